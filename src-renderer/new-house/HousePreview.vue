<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import type { House } from '@shared/house/schema'
import { BEAM_ID } from '@shared/house/templates/beam'
import { memberResult, type Analysis } from '@shared/results/results'
import { countOf, messageOf } from '@shared/text'
import { formatPounds, formatRatio } from '@shared/units'
import { service } from '../host/service'
import ModelSketch from '../members/ModelSketch.vue'
import SeverityIcon from '../ui/SeverityIcon.vue'

const { house } = defineProps<{ house: House | null }>()
const shown = shallowRef<{ house: House; analysis: Analysis } | null>(null)
const failure = ref<string | null>(null)
let asking = false

/** One question at a time, so that quick changes never queue up. */
async function catchUp(): Promise<void> {
  const asked = house
  if (asking || !asked) return
  asking = true
  try {
    shown.value = { house: asked, analysis: await service.analyze(asked) }
    failure.value = null
  } catch (error) {
    failure.value = messageOf(error)
  }
  asking = false
  if (house !== asked) await catchUp()
}
watch(() => house, catchUp, { immediate: true })

const summary = computed(() => {
  const results = shown.value?.analysis.results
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
  <figure class="results" aria-label="Preview" :aria-busy="shown?.house !== house && !failure">
    <ModelSketch v-if="summary" class="sketch" :shapes="shown?.analysis.model.shapes" />
    <p v-else class="sketch muted">{{ shown && 'One empty level. Draw its walls in the plan.' }}</p>
    <figcaption role="status">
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
  margin: 0;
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
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 6px;
  font-size: 12px;
}
</style>
