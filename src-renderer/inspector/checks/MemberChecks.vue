<script setup lang="ts">
import { CircleDashed } from '@lucide/vue'
import type { Check } from '@shared/results/checks'
import type { Inspection } from '@shared/results/inspection'
import type { MemberResult } from '@shared/results/results'
import { computed } from 'vue'
import FoldingSection from '../../ui/FoldingSection.vue'
import SeverityNote from '../../ui/SeverityNote.vue'
import CheckRow from './CheckRow.vue'
import MemberDetails from './MemberDetails.vue'

const { result, calculations = {} } = defineProps<{ result: MemberResult; calculations?: Inspection['workings'] }>()

const governing = computed(() => result.checks.find(({ ratio }) => ratio === result.ratio))
/** A check whose ratio is above the member's own can only be a limit, such as slenderness. */
const isLimit = ({ ratio }: Check): boolean => ratio > (result.ratio ?? Infinity)
const tagOf = (check: Check): string | undefined =>
  check === governing.value ? 'governs' : isLimit(check) ? 'limit' : undefined

const caveat = computed(() => {
  const rest = result.checks.length ? ' The checks below cover only a part of it.' : ''
  if (result.status === 'by others') return `Others must design this for the loads under Results.${rest}`
  return result.status === 'not checked' ? `Loadpath cannot say whether this is strong enough.${rest}` : undefined
})

/** For a member that is not checked or is by others, what is left out comes first. */
const order = computed(() => (caveat.value ? ['left out', 'checks'] : ['checks', 'left out']))
</script>

<template>
  <template v-for="part in order" :key="part">
    <FoldingSection v-if="part === 'checks' && result.checks.length" title="Demand and capacity">
      <SeverityNote v-if="result.unconfirmed" severity="warning">{{ result.unconfirmed }}</SeverityNote>
      <ul aria-label="Checks">
        <CheckRow
          v-for="check in result.checks"
          :key="check.name"
          :check
          :steps="calculations[check.name]"
          :tag="tagOf(check)"
        />
      </ul>
      <p class="fine-print">
        Under the combination that governs. Click for the calculation.
        {{
          result.checks.some(isLimit) ? 'A limit, such as slenderness, sets the ratio only when it is exceeded.' : ''
        }}
      </p>
    </FoldingSection>
    <FoldingSection
      v-if="part === 'left out' && (caveat || result.notChecked.length)"
      :title="result.status === 'by others' ? 'By others' : 'Not checked'"
    >
      <p v-for="words in result.notChecked" :key="words" class="left-out icon-line">
        <CircleDashed :size="14" class="muted" />{{ words }}
      </p>
      <p v-if="caveat" class="muted">{{ caveat }}</p>
    </FoldingSection>
  </template>
  <MemberDetails :result />
</template>
