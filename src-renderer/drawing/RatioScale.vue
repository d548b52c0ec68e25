<script setup lang="ts">
import { computed } from 'vue'
import { useView } from '../stores/view'
import { RATIO_BANDS, RATIO_COLORS } from '../ui/ratio'

const view = useView()
const colors = computed(() => RATIO_COLORS[view.dark ? 'dark' : 'light'])
</script>

<template>
  <div role="img" aria-label="Demand over capacity: blue is up to 1, orange fails, gray is not checked or by others">
    <div class="bands number muted">
      <span v-for="(top, i) in RATIO_BANDS" :key="top"><i :style="{ background: colors.bands[i] }" />≤{{ top }}</span>
      <span><i class="fails" :style="{ color: colors.fails }" />Fails</span>
    </div>
    <div class="unknown muted flex-row"><i :style="{ background: colors.unknown }" />Not checked, or by others</div>
  </div>
</template>

<style scoped>
[role='img'] {
  font-size: 10px;
  font-weight: 400;
}

.bands {
  display: grid;
  grid-template-columns: repeat(5, 1fr);
  gap: 2px;
  text-align: center;
}

i {
  display: block;
  height: 6px;
  margin: 4px 0 3px;
  border-radius: 2px;
}

.fails {
  background: repeating-linear-gradient(90deg, currentColor 0 3px, transparent 0 4.5px);
}

.unknown {
  gap: 6px;
}

.unknown > i {
  width: 16px;
  outline: 1px dotted var(--text-muted);
  outline-offset: 1px;
}
</style>
