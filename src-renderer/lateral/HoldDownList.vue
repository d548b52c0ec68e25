<script setup lang="ts">
import type { Point } from '@shared/geometry/point'
import { formatNumber, formatPoint } from '@shared/units'
import FigureTable from '../ui/FigureTable.vue'
import { useLateral } from './store'

defineProps<{ label: string; holdDowns: { wall: string; at: Point; lb: number; note?: string }[] }>()
const lateral = useLateral()
</script>

<template>
  <FigureTable :aria-label="label" :columns="['Hold-down', 'Tension, lb']">
    <tr v-for="({ wall, at, lb, note }, i) in holdDowns" :key="i">
      <th scope="row">
        <button type="button" class="text-button" @click="lateral.pickHoldDown(wall, at)">
          {{ note ?? `At ${formatPoint(at)}` }}
        </button>
      </th>
      <td>{{ formatNumber(lb) }}</td>
    </tr>
  </FigureTable>
</template>
