<script setup lang="ts">
defineProps<{ title: string }>()
</script>

<template>
  <div class="full-column">
    <div class="title panel-title">
      <h2>{{ title }}</h2>
      <slot name="buttons" />
    </div>
    <div class="scrolls"><slot /></div>
  </div>
</template>

<style scoped>
.title {
  border-bottom: 1px solid var(--border);
}

h2 {
  flex: 1;
}
</style>
