<script setup lang="ts">
import { Hammer } from '@lucide/vue'
import { elementsOfKind } from '@shared/house/lookup'
import { computed } from 'vue'
import { useAnalysis } from '../stores/analysis'
import { runCommand } from '../stores/commands'
import { useProject } from '../stores/project'
import { FRAME_COMMANDS } from './commands'

/** Fewer walls enclose nothing, and fewer problems are better fixed one by one. */
const [LEAST_WALLS, LEAST_PROBLEMS] = [4, 4]

const [project, analysis] = [useProject(), useAnalysis()]
const lack = computed(() => {
  const { house } = project
  if (elementsOfKind(house, 'wall').length < LEAST_WALLS) return null
  if (!house.elements.some(({ kind }) => kind === 'roof' || kind === 'floor')) return 'These walls carry nothing yet.'
  const unsupported = analysis.whole?.results.diagnostics.filter(({ code }) => code === 'unsupported') ?? []
  return unsupported.length < LEAST_PROBLEMS ? null : 'Much of this house has nothing under it yet.'
})
</script>

<template>
  <div v-if="lack" class="frame-offer wrapping-row">
    <button type="button" class="button primary" @click="runCommand(FRAME_COMMANDS.frame)">
      <Hammer :size="14" />Frame this house
    </button>
    <p>{{ lack }} Loadpath can propose the floors, roof, beams, posts and footings that are missing.</p>
  </div>
</template>

<style scoped>
.frame-offer {
  align-items: center;
  gap: 6px 10px;
  padding: 8px 12px;
  background: var(--accent-soft);
}

p {
  flex: 1 1 240px;
}
</style>
