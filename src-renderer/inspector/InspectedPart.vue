<script setup lang="ts">
/** Fades what comes from the inspection while that trails the results around it. */
import { useAnalysis } from '../stores/analysis'

const analysis = useAnalysis()
</script>

<template>
  <div class="results overtaken" :aria-busy="analysis.inspectionStale && !analysis.stale"><slot /></div>
</template>

<style scoped>
/* Its section lays out what is in it. */
div {
  display: inherit;
  flex-direction: inherit;
  grid-template-columns: inherit;
  gap: inherit;
}
</style>
