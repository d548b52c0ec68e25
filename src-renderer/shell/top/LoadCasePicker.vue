<script setup lang="ts">
import { ChevronDown } from '@lucide/vue'
import { keysOf, typeOf, type Combination } from '@shared/loads'
import { DropdownMenuContent, DropdownMenuPortal, DropdownMenuRoot, DropdownMenuTrigger } from 'reka-ui'
import { computed } from 'vue'
import { useAnalysis } from '../../stores/analysis'
import type { ViewCase } from '../../stores/lateral-cases'
import { useView } from '../../stores/view'
import CaseItems from './CaseItems.vue'

const analysis = useAnalysis()
const view = useView()

const isCombined = ({ factors }: Combination): boolean => new Set(keysOf(factors).map(typeOf)).size > 1
const sections = computed(() => {
  const titleOf = (each: ViewCase): string => {
    if (each.lateralKey || each.uplift) return 'Lateral and uplift'
    if (!isCombined(each)) return 'One type of load'
    return analysis.results?.lateral && (each.factors.W || each.factors.E)
      ? 'Vertical load, with wind or seismic'
      : 'Combinations'
  }
  return [...Map.groupBy(view.loadCases, titleOf)].map(([title, cases]) => ({ title, cases }))
})
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger class="button picker">
      <span class="muted">Load case</span>
      <b>{{ view.loadCase.name }}</b>
      <ChevronDown :size="13" class="muted" />
    </DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent class="floating menu load-cases" :collision-padding="8" align="end" :side-offset="6">
        <CaseItems v-for="{ title, cases } in sections" :key="title" :title :cases />
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style scoped>
.picker {
  height: 28px;
  margin-right: 4px;
  padding: 0 8px 0 10px;
  border-color: var(--border);
  font-weight: 400;
}

:global(.menu.load-cases) {
  max-height: var(--reka-dropdown-menu-content-available-height);
  overflow-y: auto;
}
</style>
