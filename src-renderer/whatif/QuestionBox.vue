<script setup lang="ts">
defineProps<{ question: string }>()
</script>

<template>
  <section :aria-label="question">
    <div>
      <h3>{{ question }}</h3>
      <slot name="button" />
    </div>
    <slot />
  </section>
</template>

<style scoped>
section {
  display: grid;
  gap: 4px;
  padding: 8px 14px 10px;
  border-bottom: 1px solid var(--border);
  overflow-wrap: anywhere;
}

div {
  display: flex;
  align-items: center;
  justify-content: space-between;
}
</style>
