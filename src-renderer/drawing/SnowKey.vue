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
  <ul v-if="key && roofs.length" class="floating results snow-key" aria-label="Snow shown" :aria-busy="analysis.stale">
    <li class="heading"><i :style="{ background: snowColor(view.dark) }" />Snow added: {{ caseName(key) }}</li>
    <li v-for="{ id, psf } in roofs.slice(0, 4)" :key="id">
      <span class="clipped">{{ id }}</span>
      <span class="number muted">up to {{ formatNumber(psf) }} psf total</span>
    </li>
  </ul>
</template>

<style scoped>
.snow-key {
  width: 236px;
  padding: 5px 10px;
  font-size: 11px;
  pointer-events: none;
}

li {
  display: flex;
  align-items: center;
  gap: 6px;
  min-height: 18px;
}

.heading {
  font-weight: 500;
}

.number {
  flex: none;
  margin-left: auto;
}

i {
  flex: none;
  width: 10px;
  height: 10px;
  border-radius: 3px;
  opacity: 0.7;
}
</style>
