<script setup lang="ts">
import { DialogClose, TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { computed } from 'vue'
import { useAnalysis } from '../stores/analysis'
import { useProject } from '../stores/project'
import FieldGroup from '../ui/form/FieldGroup.vue'
import ModalDialog from '../ui/ModalDialog.vue'
import { houseGroups } from './house/groups'

const analysis = useAnalysis()
const project = useProject()
const groups = computed(() =>
  houseGroups(project.house, analysis.results).map((group) => ({ ...group, folded: false })),
)
</script>

<template>
  <ModalDialog
    title="Project criteria"
    description="Each change takes effect at once, and can be undone. A value in gray italics is the default."
    :width="720"
  >
    <TabsRoot :default-value="0" orientation="vertical" class="pages">
      <TabsList class="tab-list scrolls" aria-label="Criteria">
        <TabsTrigger v-for="({ title }, i) in groups" :key="i" :value="i">{{ title }}</TabsTrigger>
      </TabsList>
      <TabsContent v-for="(group, i) in groups" :key="i" :value="i" class="framed grows scrolls"
        ><FieldGroup :group
      /></TabsContent>
    </TabsRoot>
    <div class="dialog-buttons"><DialogClose class="button primary">Done</DialogClose></div>
  </ModalDialog>
</template>

<style scoped>
.pages {
  display: flex;
  gap: 14px;
  height: min(560px, 86vh - 165px);
  font-size: 12px;
}

.tab-list {
  flex: none;
  flex-direction: column;
  width: 210px;
}

.tab-list > [role='tab'] {
  flex: none;
  justify-content: flex-start;
  height: auto;
  padding: 6px 10px;
}
</style>
