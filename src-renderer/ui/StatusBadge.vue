<script setup lang="ts">
import { CircleCheck, CircleDashed, CircleX, UserRound } from '@lucide/vue'
import { formatRatio } from '@shared/units'
import type { StatusAndRatio } from './ratio'

defineProps<{ verdict: StatusAndRatio }>()

const LOOKS = {
  passes: { icon: CircleCheck, words: 'Passes' },
  fails: { icon: CircleX, words: 'Fails' },
  'not checked': { icon: CircleDashed, words: 'Not checked' },
  'by others': { icon: UserRound, words: 'By others' },
}
</script>

<template>
  <span class="status number muted" :data-status="verdict.status">
    <component :is="LOOKS[verdict.status].icon" :size="13" />
    {{ verdict.isJoint ? 'Joint fails' : LOOKS[verdict.status].words }}
    <b v-if="verdict.ratio !== undefined">{{ formatRatio(verdict.ratio) }}</b>
  </span>
</template>

<style scoped>
.status {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: 4px;
  height: 22px;
  padding: 0 8px 0 5px;
  border: 1px dashed var(--text-muted);
  border-radius: 11px;
  font-weight: 500;
}

[data-status='passes'] {
  border-color: transparent;
  background: color-mix(in srgb, var(--ok) 11%, var(--panel));
  color: var(--ok);
}

[data-status='fails'] {
  border: 1px solid var(--error);
  background: var(--error);
  color: var(--panel);
}
</style>
