<script setup lang="ts">
import { ChevronDown, ChevronUp } from '@lucide/vue'
import { computed } from 'vue'
import { useProject } from '../stores/project'
import { useView } from '../stores/view'
import IconButton from '../ui/IconButton.vue'

const project = useProject()
const view = useView()
const index = computed(() => project.house.levels.findIndex(({ id }) => id === view.level))

function step(by: number): void {
  view.level = project.house.levels[index.value + by]?.id ?? view.level
}
defineExpose({ step })
</script>

<template>
  <div class="floating flex-row">
    <b class="clipped">{{ view.level }}</b>
    <IconButton
      class="small"
      :icon="ChevronUp"
      label="Level above"
      shortcut="Page Up"
      :disabled="index === project.house.levels.length - 1"
      @click="step(1)"
    />
    <IconButton
      class="small"
      :icon="ChevronDown"
      label="Level below"
      shortcut="Page Down"
      :disabled="index === 0"
      @click="step(-1)"
    />
  </div>
</template>

<style scoped>
b {
  min-width: 76px;
  padding: 0 7px;
}
</style>
