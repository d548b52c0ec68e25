<script setup lang="ts">
import { FileText, Moon, Redo2, Search, Sun, Undo2 } from '@lucide/vue'
import { desktop } from '../../host/service'
import { buttonFor } from '../../stores/commands'
import { useFiles } from '../../stores/files'
import { useLayout } from '../../stores/layout'
import { useProject } from '../../stores/project'
import { useView } from '../../stores/view'
import mark from '../../style/mark.svg?no-inline'
import IconButton from '../../ui/IconButton.vue'
import { COMMANDS } from '../menus'
import LoadCasePicker from './LoadCasePicker.vue'
import MenuBar from './MenuBar.vue'

const files = useFiles()
const layout = useLayout()
const project = useProject()
const view = useView()

const HISTORY = [
  { name: 'undo', icon: Undo2, steps: 'past' },
  { name: 'redo', icon: Redo2, steps: 'future' },
] as const
</script>

<template>
  <header class="rule-below">
    <div class="side flex-row">
      <IconButton label="Start screen" @click="layout.startScreen = !layout.startScreen">
        <img :src="mark" alt="" width="22" height="22" />
      </IconButton>
      <MenuBar v-if="!desktop" />
      <span class="rule" />
      <IconButton
        v-for="{ name, icon, steps } in HISTORY"
        :key="name"
        v-bind="buttonFor(COMMANDS[name])"
        :icon
        :label="[COMMANDS[name].label, project[steps].at(-1)?.label].filter(Boolean).join(': ')"
      />
    </div>
    <div class="name" :title="project.path ?? undefined">
      <h1 class="clipped">{{ files.houseName }}</h1>
      <span v-if="files.fileName && project.house.name" class="muted clipped">{{ files.fileName }}</span>
      <span v-if="project.unsaved" class="unsaved muted">Unsaved</span>
    </div>
    <div class="side end flex-row">
      <LoadCasePicker v-if="!layout.startScreen" />
      <IconButton
        v-if="!layout.startScreen"
        v-bind="buttonFor(COMMANDS.report)"
        :icon="FileText"
        label="Calculation package"
      />
      <IconButton v-bind="buttonFor(COMMANDS.palette)" :icon="Search" label="Command palette" />
      <IconButton
        :icon="view.dark ? Sun : Moon"
        :label="view.dark ? 'Light theme' : 'Dark theme'"
        @click="view.dark = !view.dark"
      />
    </div>
  </header>
</template>

<style scoped>
header {
  display: grid;
  flex: none;
  grid-template-columns: 1fr minmax(0, auto) 1fr;
  align-items: center;
  gap: 16px;
  height: 44px;
  padding: 0 8px;
  background: var(--panel);
}

.side {
  gap: 2px;
}

.end {
  justify-content: flex-end;
}

.rule {
  width: 1px;
  height: 16px;
  margin: 0 4px;
  background: var(--border);
}

.name {
  display: flex;
  align-items: baseline;
  gap: 10px;
}

h1 {
  font-size: 13px;
}

.unsaved {
  white-space: nowrap;
}

.unsaved::before {
  display: inline-block;
  width: 6px;
  height: 6px;
  margin: 0 5px 1px 0;
  border-radius: 50%;
  background: var(--warning);
  content: '';
}
</style>
