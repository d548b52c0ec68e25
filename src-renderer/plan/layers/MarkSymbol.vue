<script setup lang="ts">
import ProblemSymbol from '../../drawing/ProblemSymbol.vue'
import type { Mark } from '../content/marks'

defineProps<{ kind: Mark['kind'] }>()
</script>

<template>
  <g stroke-linecap="round" stroke-linejoin="round">
    <path v-if="kind === 'added'" d="M0-6 6 0 0 6-6 0z" fill="var(--text)" stroke="var(--panel)" />
    <path v-else-if="kind === 'hold-down'" d="M0-6.5 6 4.5H-6z" fill="var(--text)" stroke="var(--panel)" />
    <template v-else-if="kind === 'down' || kind === 'up'">
      <circle r="4" fill="var(--panel)" stroke="var(--text)" />
      <path :d="kind === 'down' ? 'M-2.2-1.3h4.4L0 2.5z' : 'M-2.2 1.3h4.4L0-2.5z'" fill="var(--text)" />
    </template>
    <ProblemSymbol v-else :error="kind === 'error'" />
  </g>
</template>
