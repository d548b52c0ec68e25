<script setup lang="ts">
import { LOAD_NAMES } from '@shared/loads'
import { computed } from 'vue'
import FoldingSection from '../../ui/FoldingSection.vue'
import PoundsTable from '../PoundsTable.vue'
import StepsFold from '../StepsFold.vue'
import type { KeyedForce } from './force'
import { useForces } from './store'

const { id } = defineProps<{ id: string }>()
const forces = useForces()

const own = computed(() => forces.shown.filter(({ members }) => members.includes(id)))
const isPicked = ({ key }: KeyedForce): boolean => key === forces.picked?.key
const sources = computed(() => {
  const all = forces.trace?.sources ?? []
  const isMixed = all.some(({ load }) => load !== all[0].load)
  return all.map(({ element, load, value }) => ({
    id: element,
    note: isMixed ? LOAD_NAMES[load].toLowerCase() : undefined,
    lb: value,
  }))
})

/** To open a force is to trace it. */
function toggled(force: KeyedForce, event: Event): void {
  const fold = event.target as HTMLDetailsElement
  if (fold.open !== isPicked(force)) forces.choose(fold.open ? force : undefined)
  if (fold.open) fold.scrollIntoView({ block: 'nearest' })
}
</script>

<template>
  <FoldingSection v-if="own.length" title="Forces drawn">
    <div>
      <StepsFold
        v-for="force in own"
        :key="force.key"
        :name="force.name"
        :value="force.value"
        :steps="(isPicked(force) && forces.trace?.steps) || force.steps"
        :note="force.about"
        :open="isPicked(force)"
        @toggle="toggled(force, $event)"
      >
        <template v-if="isPicked(force) && force.traced">
          <PoundsTable
            v-if="forces.trace"
            label="Where this force comes from"
            heading="Comes from"
            :unit="force.traced.unit"
            :rows="sources"
            total="Total"
          />
          <p v-else class="fine-print">{{ forces.failure ?? 'Tracing…' }}</p>
        </template>
      </StepsFold>
    </div>
  </FoldingSection>
</template>
