<script setup lang="ts">
import { sourceColor } from '@shared/picture/colors'
import { formatNumber } from '@shared/units'
import { computed } from 'vue'
import LoadLegend from '../drawing/LoadLegend.vue'
import SnowKey from '../drawing/SnowKey.vue'
import JointSymbol from '../joints/JointSymbol.vue'
import { JOINT_KEY } from '../joints/key'
import { useJoints } from '../joints/store'
import LayerChoice from '../lateral/forces/LayerChoice.vue'
import { useForces } from '../lateral/forces/store'
import LateralLegend from '../lateral/LateralLegend.vue'
import { useLateral } from '../lateral/store'
import { useAnalysis } from '../stores/analysis'
import { useView } from '../stores/view'
import { themeOf } from './gl/theme'
import type { Picture } from './picture'

defineProps<{ picture: Picture }>()
const analysis = useAnalysis()
const forces = useForces()
const lateral = useLateral()
const view = useView()
const trace = computed(() => (analysis.lit && forces.layer === 'walls' ? analysis.inspection?.trace : undefined))
/** The legend lists only the first few tributary areas. The inspector lists them all. */
const MAX_AREAS = 5

const joints = useJoints()
const jointKey = computed(() =>
  Object.entries(JOINT_KEY).filter(([, look]) =>
    joints.marked.some(({ joint, isWeakest }) => (look.isWeakest ? isWeakest : joint.status === look.status)),
  ),
)

const upliftKey = computed(() => {
  if (lateral.isUplift) return 'Path of uplift; labels give the forces'
  return `${trace.value ? 'Uplift or relief' : 'Uplift'}, running up`
})
</script>

<template>
  <div class="scene-legend wrapping-row over-view space-between">
    <LoadLegend
      v-if="picture.look.coloring === 'load'"
      :max="picture.look.heaviest"
      :title="`Members: ${view.loadCase.name}`"
    />
    <LateralLegend
      v-else-if="picture.look.coloring !== 'ratio' && (lateral.isLateral || lateral.isUplift)"
      :max="picture.heaviest"
    />
    <LoadLegend v-else-if="picture.shapes.size" :max="picture.heaviest" :title="`Streams: ${view.loadCase.name}`" />
    <LayerChoice />
    <SnowKey v-if="!trace && picture.look.coloring !== 'change'" />
    <ul v-if="trace || picture.hasUplift || jointKey.length" class="floating keys color-key" aria-label="Key">
      <li v-if="trace" class="heading flex-row">
        <span class="clipped"
          >Only the {{ lateral.isUplift ? 'path' : 'pounds' }} through {{ analysis.tracedName }}</span
        >
      </li>
      <li
        v-for="({ element, area }, i) in trace?.tributary.slice(0, lateral.isLateral ? 0 : MAX_AREAS)"
        :key="element"
        class="flex-row"
      >
        <i :style="{ background: sourceColor(i, view.dark) }" />
        <span class="clipped">{{ element }}</span>
        <span class="number muted at-end">{{ formatNumber(area) }} sq ft</span>
      </li>
      <li v-if="picture.hasUplift" class="flex-row">
        <i class="dashes" :style="{ color: themeOf(view.dark).uplift }" />{{ upliftKey }}
      </li>
      <li v-for="[name, look] in jointKey" :key="name" class="flex-row">
        <svg viewBox="-8 -8 16 16" width="10" overflow="visible" aria-hidden="true"><JointSymbol :look /></svg
        >{{ name }}
      </li>
    </ul>
  </div>
</template>

<style scoped>
.scene-legend {
  inset: auto 10px 10px;
  flex-wrap: wrap-reverse;
  align-items: flex-start;
}

.keys {
  max-width: 220px;
}

.number {
  padding-left: 6px;
}

.dashes {
  border-radius: 0;
  background: linear-gradient(currentColor 38%, transparent 0 62%, currentColor 0) center / 4px 100% no-repeat;
}
</style>
