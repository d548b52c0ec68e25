<script setup lang="ts">
import { bearingFigures, detailRows } from '@shared/results/format'
import type { MemberResult } from '@shared/results/results'
import { computed } from 'vue'
import FigureList from '../../ui/FigureList.vue'
import FoldingSection from '../../ui/FoldingSection.vue'
import { formatDecimal } from '../../ui/format'

const { result } = defineProps<{ result: MemberResult }>()
/** Squash blocks are among its joints, which give the heaviest place on each support. Only more places than that are listed here. */
const details = computed(() => {
  const others = result.details.filter(({ kind }) => kind !== 'squash blocks')
  const joints = result.connections.filter(({ use }) => use === 'squash blocks')
  return others.length + joints.length < result.details.length ? result.details : others
})
const bearings = computed(() => bearingFigures(result))
</script>

<template>
  <FoldingSection v-if="details.length" title="Framing details">
    <p v-for="({ kind, text, place }, i) in detailRows(details)" :key="i" class="detail">
      <span class="muted">{{ kind }}</span>
      <span
        >{{ text }} <span v-if="place" class="fine-print number">at {{ place }}</span></span
      >
    </p>
  </FoldingSection>
  <FoldingSection v-if="bearings.length" title="Bearing length needed"
    ><FigureList :figures="bearings"
  /></FoldingSection>
  <FoldingSection v-if="result.shrinkageIn" title="Shrinkage">
    <FigureList :figures="[{ name: 'Its top settles', value: `${formatDecimal(result.shrinkageIn, 2)} in` }]" />
    <p class="fine-print">As all of the wood under it dries and shrinks perpendicular to grain.</p>
  </FoldingSection>
</template>

<style scoped>
.detail {
  display: grid;
  grid-template-columns: 92px minmax(0, 1fr);
  overflow-wrap: anywhere;
}
</style>
