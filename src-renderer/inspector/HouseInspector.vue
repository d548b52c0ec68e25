<script setup lang="ts">
import { computed } from 'vue'
import HouseLateral from '../lateral/HouseLateral.vue'
import TotalsTable from '../members/TotalsTable.vue'
import { useAnalysis } from '../stores/analysis'
import { useFiles } from '../stores/files'
import { useProject } from '../stores/project'
import FoldingSection from '../ui/FoldingSection.vue'
import FieldGroup from '../ui/form/FieldGroup.vue'
import PanelFrame from '../ui/PanelFrame.vue'
import RemodelOffer from '../whatif/RemodelOffer.vue'
import { houseGroups } from './house/groups'

const analysis = useAnalysis()
const files = useFiles()
const project = useProject()
const groups = computed(() => houseGroups(project.house, analysis.results))
</script>

<template>
  <PanelFrame title="House">
    <RemodelOffer />
    <FoldingSection v-if="files.aboutExample" title="This example"
      ><p>{{ files.aboutExample }}</p></FoldingSection
    >
    <FoldingSection v-if="analysis.results && project.house.elements.length" title="Totals">
      <TotalsTable :totals="analysis.results.totals" />
      <p class="fine-print">Click any member to trace its load.</p>
    </FoldingSection>
    <div v-if="analysis.results && project.house.elements.length" class="results" :aria-busy="analysis.stale">
      <HouseLateral />
    </div>
    <FieldGroup v-for="group in groups" :key="group.title" :group />
  </PanelFrame>
</template>
