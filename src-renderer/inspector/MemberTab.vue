<script setup lang="ts">
/** One tab of a member's inspector. It is a component of its own, so that new results redraw only the tab. */
import { pathOf } from '@shared/house/edits/paths'
import { memberResult } from '@shared/results/results'
import type { Path } from '@shared/schema/paths'
import { computed } from 'vue'
import { generatedGroups } from '../kinds/roof-fields'
import LateralForceTrace from '../lateral/LateralForceTrace.vue'
import MemberLateral from '../lateral/MemberLateral.vue'
import { useLateral } from '../lateral/store'
import MemberLink from '../members/MemberLink.vue'
import { useAnalysis } from '../stores/analysis'
import { useProject } from '../stores/project'
import FieldGroup from '../ui/form/FieldGroup.vue'
import ExistingSwitch from '../whatif/ExistingSwitch.vue'
import WallAnswer from '../whatif/WallAnswer.vue'
import MemberChecks from './checks/MemberChecks.vue'
import { partGroups } from './part-fields'
import MemberResults from './results/MemberResults.vue'
import MemberTrace from './results/MemberTrace.vue'
import MemberSizes from './sizes/MemberSizes.vue'

const { id, path = undefined } = defineProps<{ id: string; path?: Path; tab: string }>()
const analysis = useAnalysis()
const lateral = useLateral()
const project = useProject()

const result = computed(() => (analysis.results ? memberResult(analysis.results, id) : undefined))
const shape = computed(() => analysis.model?.shapes.find((candidate) => candidate.id === id))
const groups = computed(() => {
  const house = project.shown
  if (path) return partGroups({ house, base: path, result: result.value, shape: shape.value })
  const roof = result.value?.generatedBy && pathOf(house, result.value.generatedBy)
  return roof && result.value ? generatedGroups(result.value, { house, base: roof }) : []
})
const waiting = computed(() => (analysis.failure ? 'No results: the analysis failed.' : 'Analysing…'))
</script>

<template>
  <template v-if="tab === 'Trace'">
    <WallAnswer v-if="shape?.kind === 'wall' && !lateral.holdDown" :wall="shape" />
    <LateralForceTrace v-if="lateral.isLateral && analysis.inspection" :id />
    <MemberTrace v-else-if="result && analysis.inspection" :result :inspection="analysis.inspection" />
    <p v-else class="waiting muted">{{ waiting }}</p>
  </template>
  <template v-else-if="tab === 'Results'">
    <MemberLateral v-if="lateral.isLateral || lateral.isUplift" :id />
    <MemberResults v-if="result" :id :result :diagram="analysis.inspection?.diagram" />
    <p v-else class="waiting muted">{{ waiting }}</p>
    <MemberLateral v-if="!lateral.isLateral && !lateral.isUplift" :id />
  </template>
  <template v-else-if="tab === 'Checks'">
    <MemberChecks v-if="result" :result :calculations="analysis.inspection?.workings" />
    <p v-else class="waiting muted">{{ waiting }}</p>
  </template>
  <template v-else-if="tab === 'Sizes'">
    <ExistingSwitch v-if="path" />
    <MemberSizes
      v-if="result && analysis.inspection"
      :id
      :path
      :result
      :alternatives="analysis.inspection.alternatives"
    />
    <p v-else class="waiting muted">{{ waiting }}</p>
  </template>
  <template v-else>
    <p v-if="result?.generatedBy" class="origin muted">
      It follows its roof, whose fields these are: <MemberLink :id="result.generatedBy" />
    </p>
    <FieldGroup v-for="group in groups" :key="group.title" :group />
  </template>
</template>

<style scoped>
.origin {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  column-gap: 6px;
  padding: 8px 14px;
  border-bottom: 1px solid var(--border);
}

.waiting {
  padding: 12px 14px;
}
</style>
