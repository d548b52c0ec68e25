<script setup lang="ts">
/** A joint's heading, with the way back to its member. */
import { ChevronLeft } from '@lucide/vue'

defineProps<{ title: string; back: string }>()
defineEmits<{ back: [] }>()
</script>

<template>
  <div class="title rule-below">
    <button type="button" class="back text-button flex-row" @click="$emit('back')">
      <ChevronLeft :size="13" /><span class="clipped">{{ back }}</span>
    </button>
    <div class="flex-row space-between">
      <h3>{{ title }}</h3>
      <slot name="badge" />
    </div>
    <slot />
  </div>
</template>

<style scoped>
.title {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
  padding: 8px 14px 12px;
  overflow-wrap: anywhere;
}

.back {
  gap: 2px;
  min-height: 24px;
  margin-left: -3px;
}

h3 {
  color: var(--text);
  font-size: 14px;
  letter-spacing: normal;
  text-transform: none;
}
</style>
