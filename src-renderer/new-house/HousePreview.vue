<script setup lang="ts">
import type { House } from '@shared/house/schema'
import { BEAM_ID } from '@shared/house/templates/beam'
import { memberResult } from '@shared/results/results'
import { countOf } from '@shared/text'
import { formatPounds, formatRatio } from '@shared/units'
import { computed } from 'vue'
import { service } from '../host/service'
import ModelSketch from '../members/ModelSketch.vue'
import { useAnswer } from '../stores/answer'
import SeverityIcon from '../ui/SeverityIcon.vue'

const { house } = defineProps<{ house: House | null }>()
const { last, answer, failure } = useAnswer(() => house, service.analyze)

const summary = computed(() => {
  const results = last.value?.answer.results
  const count = Object.keys(results?.members ?? {}).length
  if (!results || !count) return null
  const problems = results.diagnostics.filter(({ severity }) => severity !== 'info').length
  const beam = count === 1 ? memberResult(results, BEAM_ID) : undefined
  const facts = beam
    ? [`${beam.section} ${beam.material}`, `ratio ${formatRatio(beam.ratio ?? NaN)}`]
    : [countOf(count, 'member'), `${formatPounds(results.totals.ground.D ?? 0)} dead load`]
  return { problems, text: [...facts, problems ? countOf(problems, 'problem') : 'no problems'].join(' · ') }
})
</script>

<template>
  <figure class="results" aria-label="Preview" :aria-busy="!answer && !failure">
    <ModelSketch v-if="summary" class="sketch" :shapes="last?.answer.model.shapes" />
    <p v-else class="sketch muted">{{ last && 'One empty level. Draw its walls in the plan.' }}</p>
    <figcaption class="flex-row" role="status">
      <template v-if="failure"><SeverityIcon severity="error" />{{ failure }}</template>
      <template v-else-if="summary && house"
        ><SeverityIcon :severity="summary.problems ? 'warning' : 'ok'" aria-hidden="true" />{{ summary.text }}</template
      >
    </figcaption>
  </figure>
</template>

<style scoped>
figure {
  display: grid;
  grid-template: 320px 36px / minmax(0, 1fr);
  align-self: start;
  border-radius: 8px;
  background: var(--canvas);
}

.sketch {
  width: 100%;
  height: 100%;
  place-content: center;
  text-align: center;
}

figcaption {
  justify-content: center;
  gap: 6px;
  font-size: 12px;
}
</style>
