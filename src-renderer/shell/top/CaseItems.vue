<script setup lang="ts">
import { Check } from '@lucide/vue'
import { combine } from '@shared/loads'
import { formatPounds } from '@shared/units'
import { DropdownMenuLabel, DropdownMenuRadioGroup, DropdownMenuRadioItem } from 'reka-ui'
import { useAnalysis } from '../../stores/analysis'
import { balanceOf, type ViewCase } from '../../stores/lateral-cases'
import { useView } from '../../stores/view'

defineProps<{ title: string; cases: ViewCase[] }>()
const analysis = useAnalysis()
const view = useView()

function total({ factors, lateralKey, uplift }: ViewCase): string {
  if (!analysis.results || analysis.stale || uplift) return ''
  const { totals, lateral } = analysis.results
  const own = lateral?.cases.filter(({ key }) => key === lateralKey) ?? []
  return formatPounds(lateralKey ? balanceOf(own).applied : combine(totals.applied, factors))
}
</script>

<template>
  <DropdownMenuRadioGroup :model-value="view.loadCase.name">
    <DropdownMenuLabel class="fine-print section-title">{{ title }}</DropdownMenuLabel>
    <DropdownMenuRadioItem
      v-for="each in cases"
      :key="each.name"
      :value="each.name"
      @select="view.chosenCase = each.name"
    >
      <Check :size="14" :opacity="each.name === view.loadCase.name ? 1 : 0" />
      {{ each.name }}
      <span class="trailing number">{{ total(each) }}</span>
    </DropdownMenuRadioItem>
  </DropdownMenuRadioGroup>
</template>

<style scoped>
.section-title {
  padding: 6px 8px 2px 30px;
}
</style>
