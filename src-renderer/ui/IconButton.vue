<script setup lang="ts">
import { useTooltip } from './tooltip'

const {
  label,
  pressed = undefined,
  shortcut = '',
} = defineProps<{ label: string; pressed?: boolean; shortcut?: string }>()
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
    <slot />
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
