<script setup lang="ts">
import { caseName } from '@shared/loads'
import { snowCaseOf, snowColor } from '@shared/picture/snow'
import { formatNumber } from '@shared/units'
import { computed } from 'vue'
import { useAnalysis } from '../stores/analysis'
import { useView } from '../stores/view'

/** With no level, it is for the whole house. */
const { level = undefined } = defineProps<{ level?: string }>()
const analysis = useAnalysis()
const view = useView()

const key = computed(() => snowCaseOf(view.loadCase.factors))
const roofs = computed(() =>
  Object.entries(analysis.results?.members ?? {}).flatMap(([id, result]) => {
    const psf = key.value && result.snow?.peaks[key.value]
    return psf !== undefined && (level ?? result.level) === result.level ? { id, psf } : []
  }),
)
</script>

<template>
  <ul
    v-if="key && roofs.length"
    class="floating results snow-key color-key"
    aria-label="Snow shown"
    :aria-busy="analysis.stale"
  >
    <li class="heading flex-row"><i :style="{ background: snowColor(view.dark) }" />Snow added: {{ caseName(key) }}</li>
    <li v-for="{ id, psf } in roofs.slice(0, 4)" :key="id" class="flex-row">
      <span class="clipped">{{ id }}</span>
      <span class="number muted at-end">up to {{ formatNumber(psf) }} psf total</span>
    </li>
  </ul>
</template>

<style scoped>
.snow-key {
  width: 236px;
  pointer-events: none;
}

.number {
  flex: none;
}

i {
  opacity: 0.7;
}
</style>
