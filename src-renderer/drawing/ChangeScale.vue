<script setup lang="ts">
import { CHANGE_CATEGORIES } from '@shared/compare/format'
import { useCompare } from '../stores/compare'
import { useView } from '../stores/view'
import { toneColor } from './change-colors'

const [compare, view] = [useCompare(), useView()]
</script>

<template>
  <div class="change-scale">
    <p class="clipped">
      {{ compare.drawn ? `Since ${compare.baseline?.name}` : compare.failure ? 'No comparison' : 'Comparing…' }}
    </p>
    <ul class="muted">
      <li v-for="(name, tone) in CHANGE_CATEGORIES" :key="tone" class="flex-row">
        <i :style="{ background: toneColor(tone, view.dark) }" />{{ name }}
      </li>
    </ul>
  </div>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: 1fr 1fr;
  margin: 2px 0 0;
  font-size: 10px;
  font-weight: 400;
}

li {
  gap: 5px;
}

i {
  width: 10px;
  height: 6px;
  border-radius: 2px;
}
</style>
