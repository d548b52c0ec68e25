<script setup lang="ts">
import type { FigureRow } from './format'

defineProps<{ figures: FigureRow[] }>()
</script>

<template>
  <table class="figures">
    <tbody>
      <tr v-for="({ name, detail, value }, i) in figures" :key="i">
        <th scope="row">
          {{ name }} <span v-if="detail" class="muted">· {{ detail }}</span>
        </th>
        <td>{{ value }}</td>
      </tr>
    </tbody>
  </table>
</template>
