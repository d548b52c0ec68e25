<script setup lang="ts">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { computed } from 'vue'
import type { Diagnostic } from '@shared/results/results'
import type { Path } from '@shared/schema/paths'
import ProblemList from '../problems/ProblemList.vue'
import { useAnalysis } from '../stores/analysis'
import { useLayout } from '../stores/layout'
import MemberHeading from './MemberHeading.vue'
import MemberTab from './MemberTab.vue'

const { id, path = undefined } = defineProps<{ id: string; path?: Path }>()
const analysis = useAnalysis()
const layout = useLayout()

const RESULT_TABS = ['Trace', 'Results', 'Checks', 'Sizes']
const NONE: Diagnostic[] = []

const problems = computed(() => {
  const own = analysis.results?.diagnostics.filter(({ elements }) => elements.includes(id))
  return own?.length ? own : NONE
})
</script>

<template>
  <TabsRoot v-model="layout.inspectorTab" class="full-column">
    <MemberHeading :id />
    <TabsList class="tab-list tabs rule-below" aria-label="Inspector">
      <TabsTrigger v-for="tab in [...RESULT_TABS, 'Edit']" :key="tab" :value="tab">{{ tab }}</TabsTrigger>
    </TabsList>
    <div class="scrolls">
      <ProblemList v-if="problems.length && layout.inspectorTab !== 'Edit'" :problems class="own-problems" />
      <TabsContent v-for="tab in RESULT_TABS" :key="tab" :value="tab" class="results" :aria-busy="analysis.stale">
        <MemberTab :id :path :tab />
      </TabsContent>
      <TabsContent value="Edit" tabindex="-1"><MemberTab :id :path tab="Edit" /></TabsContent>
    </div>
  </TabsRoot>
</template>

<style scoped>
.tabs {
  padding: 0 14px 8px;
}

.tabs > [role='tab'] {
  flex: auto;
  padding: 0 4px;
}

.own-problems {
  max-height: 132px;
  padding: 6px;
  overflow-y: auto;
  border-bottom: 1px solid var(--border);
}
</style>
