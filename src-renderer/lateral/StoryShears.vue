<script setup lang="ts">
import { lengthOf } from '@shared/geometry/segment'
import type { StoryShear } from '@shared/results/lateral'
import { formatLength, formatNumber, formatPounds } from '@shared/units'
import FigureTable from '../ui/FigureTable.vue'
import StepsFold from './StepsFold.vue'

defineProps<{ stories: { name: string; story: StoryShear }[] }>()
</script>

<template>
  <div>
    <StepsFold
      v-for="({ name, story }, i) in stories"
      :key="i"
      :name
      :value="formatPounds(story.shear)"
      :steps="story.steps"
    >
      <FigureTable aria-label="Wall lines" :columns="['Wall line', 'Full height', 'Pounds']">
        <tr v-for="({ walls, length, lb }, j) in story.lines" :key="j">
          <th scope="row">{{ walls.join(', ') }}</th>
          <td>{{ formatLength(length) }}</td>
          <td>{{ formatNumber(lb) }}</td>
        </tr>
      </FigureTable>
      <FigureTable
        v-if="story.spans.length"
        aria-label="Diaphragm spans"
        :columns="['Diaphragm span', 'Shear, plf', 'Chord, lb']"
      >
        <tr v-for="(span, j) in story.spans" :key="j">
          <th scope="row">{{ formatLength(lengthOf(span)) }}{{ span.cantilever ? ', cantilever' : '' }}</th>
          <td>{{ formatNumber(span.unitShearPlf) }}</td>
          <td>{{ formatNumber(span.chordLb) }}</td>
        </tr>
      </FigureTable>
    </StepsFold>
  </div>
</template>

<style scoped>
table {
  margin-bottom: 8px;
}
</style>
