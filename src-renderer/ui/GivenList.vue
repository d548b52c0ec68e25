<script setup lang="ts">
import type { CalculationStep } from '@shared/results/checks'
import { formatQuantity } from '@shared/results/format'

defineProps<{ steps: CalculationStep[] }>()
</script>

<template>
  <ul>
    <li v-for="({ symbol, value, unit, name, clause }, i) in steps" :key="i">
      <span class="given"
        ><var>{{ symbol }}</var> = {{ formatQuantity(value, unit) }}</span
      >
      <span class="muted"
        >{{ name
        }}<template v-if="clause">
          · <cite>{{ clause }}</cite></template
        ></span
      >
    </li>
  </ul>
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: minmax(104px, max-content) minmax(0, 1fr);
  column-gap: 8px;
  align-items: baseline;
  padding: 1px 0;
}

.muted {
  font-size: 10.5px;
  line-height: 1.3;
}
</style>
