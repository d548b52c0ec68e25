<script setup lang="ts">
defineProps<{ title: string }>()
</script>

<template>
  <div class="full-column">
    <div class="panel-title rule-below">
      <h2>{{ title }}</h2>
      <slot name="buttons" />
    </div>
    <div class="scrolls"><slot /></div>
  </div>
</template>

<style scoped>
h2 {
  flex: 1;
}
</style>
