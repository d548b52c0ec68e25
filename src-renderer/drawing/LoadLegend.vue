<script setup lang="ts">
import { loadColor } from '@shared/picture/colors'
import { formatNumber, formatPounds } from '@shared/units'
import { computed } from 'vue'
import { useAnalysis } from '../stores/analysis'
import { useColoring } from '../stores/coloring'
import { useCompare } from '../stores/compare'
import { useView } from '../stores/view'
import ChangeScale from './ChangeScale.vue'
import RatioScale from './RatioScale.vue'

defineProps<{ max: number; title: string }>()
const analysis = useAnalysis()
const coloring = useColoring()
const compare = useCompare()
const choices = computed(() =>
  (['load', 'ratio', 'change'] as const).filter((by) => by !== 'change' || compare.baseline),
)
const view = useView()
const ramp = computed(
  () => `linear-gradient(to right, ${[0, 0.25, 0.5, 0.75, 1].map((at) => loadColor(at, view.dark)).join()})`,
)
</script>

<template>
  <div class="floating load-legend" @pointerdown.stop @dblclick.stop>
    <template v-if="coloring.by === 'ratio'">
      <div>Demand over capacity</div>
      <RatioScale />
    </template>
    <ChangeScale v-else-if="coloring.by === 'change'" />
    <div v-else-if="max" role="img" :aria-label="`${title}: colors from 0 to ${formatPounds(max)}`">
      <div>
        <span v-for="part in title.split(/ · |: /)" :key="part" class="phrase">{{ part }}</span>
      </div>
      <div class="ramp" :style="{ background: ramp }" />
      <div class="ticks results number muted" :aria-busy="analysis.stale">
        <span>0</span>
        <!-- The scale is a square root, so its middle is a quarter of the load. -->
        <span>{{ formatNumber(max / 4) }}</span>
        <span>{{ formatPounds(max) }}</span>
      </div>
    </div>
    <div class="switch" role="group" aria-label="Color by">
      <button
        v-for="by in choices"
        :key="by"
        type="button"
        :aria-label="`Color by ${by}`"
        :aria-pressed="coloring.by === by"
        @click="coloring.by = by"
      >
        {{ by }}
      </button>
    </div>
  </div>
</template>

<style scoped>
.load-legend {
  width: 196px;
  padding: 6px 10px 5px;
  font-size: 11px;
  font-weight: 500;
  pointer-events: auto;
}

/* A combination moves to the next line whole. */
.phrase {
  display: inline-block;
}

.phrase:not(:last-child) {
  margin-right: 0.5em;
  color: var(--text-muted);
}

.switch {
  display: flex;
  margin: 0 -6px -1px;
  padding: 1px;
  border-radius: var(--radius);
  background: var(--hover);
}

div + .switch {
  margin-top: 4px;
}

.switch > button {
  flex: 1;
  height: 20px;
  border-radius: 5px;
  color: var(--text-muted);
  text-align: center;
  text-transform: capitalize;
}

.switch > [aria-pressed='true'] {
  background: var(--raised);
  box-shadow: inset 0 0 0 1px var(--border-strong);
  color: var(--text);
}

.ramp {
  height: 6px;
  margin: 4px 0 3px;
  border-radius: 3px;
}

.ticks {
  display: grid;
  grid-template-columns: 1fr auto 1fr;
  font-size: 10px;
  font-weight: 400;
}

.ticks > :last-child {
  text-align: right;
}
</style>
