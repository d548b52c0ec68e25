<script setup lang="ts">
import { caseName, keysOf } from '@shared/loads'
import { sentence } from '@shared/results/format'
import { computed } from 'vue'
import { useAnalysis } from '../../stores/analysis'
import FigureList from '../../ui/FigureList.vue'
import { formatDecimal } from '../../ui/format'
import GivenList from '../../ui/GivenList.vue'

const { id } = defineProps<{ id: string }>()
const analysis = useAnalysis()

const snow = computed(() => analysis.resultOf(id)?.snow)
const peaks = computed(() => {
  const all = snow.value?.peaks ?? {}
  return keysOf(all).map((key) => ({ name: sentence(caseName(key)), value: `${formatDecimal(all[key] ?? 0, 1)} psf` }))
})
</script>

<template>
  <div v-if="snow" class="results snow" :aria-busy="analysis.stale">
    <GivenList :steps="snow.steps" :aria-label="`Snow on ${id}`" />
    <template v-if="peaks.length">
      <FigureList :figures="peaks" :aria-label="`Snow cases of ${id}`" />
      <p class="fine-print">The maximum on plan in each other case, with the balanced snow. Cases are never added.</p>
    </template>
  </div>
  <p v-else-if="!analysis.stale" class="fine-print">
    Its snow load was entered directly, so it is uniform, with no minimum, drift or unbalanced case.
  </p>
</template>

<style scoped>
.snow {
  display: grid;
  gap: 6px;
}
</style>
