<script setup lang="ts">
import type { Severity } from './severity'
import SeverityIcon from './SeverityIcon.vue'

defineProps<{ severity: Severity }>()
</script>

<template>
  <p class="severity-note icon-line" :class="severity">
    <SeverityIcon :severity />
    <span><slot /></span>
  </p>
</template>

<style scoped>
.severity-note {
  padding: 6px 8px;
  border-radius: var(--radius);
  background: color-mix(in srgb, var(--tint, var(--text-muted)) 10%, var(--panel));
  font-size: 11.5px;
}

.error {
  --tint: var(--error);
}

.warning {
  --tint: var(--warning);
}

svg {
  margin-top: 1px;
}
</style>
