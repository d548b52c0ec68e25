<script setup lang="ts">
import type { Results } from '@shared/results/results'
import { formatPounds } from '@shared/units'
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui'
import { computed } from 'vue'
import LateralTotals from '../../lateral/LateralTotals.vue'
import { useLateral } from '../../lateral/store'
import { hasUnresolved, wholePounds } from '../../members/balance'
import TotalsTable from '../../members/TotalsTable.vue'
import { useAnalysis } from '../../stores/analysis'
import { useView } from '../../stores/view'
import SeverityIcon from '../../ui/SeverityIcon.vue'

const { results } = defineProps<{ results: Results }>()
const analysis = useAnalysis()
const view = useView()
const lateral = useLateral()

const whole = computed(() => (lateral.isLateral ? lateral.balance : wholePounds(results.totals, view.loadCase.factors)))
const pounds = (part: keyof Results['totals']): string => formatPounds(whole.value[part])

const trouble = computed(() => {
  if (results.diagnostics.some(({ code }) => code === 'imbalance')) return 'out of balance'
  const hasUnresolvedLateral = results.lateral?.cases.some(({ balance }) => Math.abs(balance.unresolved) >= 0.5)
  if (!hasUnresolved(results.totals) && !hasUnresolvedLateral) return null
  return Math.abs(whole.value.unresolved) >= 0.5 ? `${pounds('unresolved')} unresolved` : 'other load unresolved'
})
</script>

<template>
  <PopoverRoot>
    <PopoverTrigger class="quiet-button results number" :aria-busy="analysis.stale">
      <SeverityIcon :severity="trouble ? 'error' : 'ok'" />
      <span>
        {{ pounds('applied') }} applied{{ lateral.isLateral ? ' laterally' : '' }}, {{ pounds('ground') }} at the
        ground{{ trouble ? ',' : '' }}
        <b v-if="trouble">{{ trouble }}</b>
      </span>
      <span class="muted">{{ view.loadCase.name }}</span>
    </PopoverTrigger>
    <PopoverPortal>
      <PopoverContent class="floating by-type" side="top" align="end" :side-offset="8" :collision-padding="8">
        <TotalsTable :totals="results.totals" />
        <LateralTotals class="results" :aria-busy="analysis.stale" />
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style scoped>
b {
  color: var(--error);
}

:global(.floating.by-type) {
  z-index: 20;
  width: 380px;
  padding: 8px 14px;
  outline: none;
}
</style>
