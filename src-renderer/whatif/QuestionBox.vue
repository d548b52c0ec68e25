<script setup lang="ts">
defineProps<{ question: string }>()
</script>

<template>
  <section class="rule-below" :aria-label="question">
    <div class="flex-row space-between">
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
  overflow-wrap: anywhere;
}
</style>
