<script setup lang="ts">
import type { Point } from '@shared/geometry/point'
import { formatNumber, formatPoint } from '@shared/units'
import { useLateral } from './store'

defineProps<{ label: string; holdDowns: { wall: string; at: Point; lb: number; note?: string }[] }>()
const lateral = useLateral()
</script>

<template>
  <table class="figures" :aria-label="label">
    <thead>
      <tr>
        <th>Hold-down</th>
        <th>Tension, lb</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="({ wall, at, lb, note }, i) in holdDowns" :key="i">
        <th scope="row">
          <button type="button" class="text-button" @click="lateral.pickHoldDown(wall, at)">
            {{ note ?? `At ${formatPoint(at)}` }}
          </button>
        </th>
        <td>{{ formatNumber(lb) }}</td>
      </tr>
    </tbody>
  </table>
</template>
