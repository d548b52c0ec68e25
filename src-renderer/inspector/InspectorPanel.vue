<script setup lang="ts">
import { pathOf } from '@shared/house/edits/paths'
import { computed } from 'vue'
import { useProject } from '../stores/project'
import { useSelection } from '../stores/selection'
import { useUnderlay } from '../underlay/store'
import UnderlayInspector from '../underlay/UnderlayInspector.vue'
import HouseInspector from './HouseInspector.vue'
import MemberInspector from './MemberInspector.vue'
import SelectionInspector from './SelectionInspector.vue'

const project = useProject()
const selection = useSelection()
const underlay = useUnderlay()

/** Absent for a member that the engine made, which has results and no fields. */
const path = computed(() => (selection.id === null ? undefined : pathOf(project.house, selection.id)))
</script>

<template>
  <aside aria-label="Inspector">
    <SelectionInspector v-if="selection.ids.length > 1" />
    <UnderlayInspector v-else-if="selection.id === null && underlay.inspecting" />
    <HouseInspector v-else-if="selection.id === null" :key="project.opened" />
    <!-- Keyed by place and not by id, so that renaming keeps the focus. -->
    <MemberInspector v-else :id="selection.id" :key="path?.join() ?? selection.id" :path />
  </aside>
</template>

<style scoped>
aside {
  flex: none;
  width: clamp(340px, 23vw, 400px);
  border-left: 1px solid var(--border);
  background: var(--panel);
  /* Containment keeps the browser from painting the panel again at each frame of a drag. */
  contain: strict;
}
</style>
