<script setup lang="ts">
import type { Component } from 'vue'
import { useTooltip } from './tooltip'

/** The slot is for a picture that is not one of Lucide's icons. */
const {
  label,
  icon = undefined,
  pressed = undefined,
  shortcut = '',
} = defineProps<{ label: string; icon?: Component; pressed?: boolean; shortcut?: string }>()
const listeners = useTooltip(() => (shortcut ? `${label} (${shortcut})` : label))
</script>

<template>
  <button
    type="button"
    class="icon-button toggle"
    :aria-label="label"
    :aria-pressed="pressed"
    :aria-description="shortcut || undefined"
    v-on="listeners"
  >
    <slot><component :is="icon" /></slot>
  </button>
</template>

<style>
.icon-button {
  display: inline-grid;
  flex: none;
  place-items: center;
  width: 28px;
  height: 28px;
  border-radius: var(--radius);
  color: var(--text-muted);
}

.icon-button > svg {
  width: 16px;
  height: 16px;
}

.icon-button:enabled:hover {
  background: var(--hover);
  color: var(--text);
}
</style>
