<script setup lang="ts">
import { Eye, EyeOff, Focus, Layers2 } from '@lucide/vue'
import { computed } from 'vue'
import { useProject } from '../../stores/project'
import { useView } from '../../stores/view'
import IconButton from '../../ui/IconButton.vue'

const project = useProject()
const view = useView()

const levels = computed(() => project.house.levels.map(({ id }) => id).reverse())
const isHidden = (id: string): boolean => view.hiddenLevels.has(id)
const isAlone = (id: string): boolean => levels.value.every((other) => isHidden(other) === (other !== id))

function toggle(id: string): void {
  view.hiddenLevels = new Set(levels.value.filter((other) => isHidden(other) !== (other === id)))
}

function isolate(id: string): void {
  view.hiddenLevels = new Set(isAlone(id) ? [] : levels.value.filter((other) => other !== id))
}
</script>

<template>
  <ul class="rule-below scrolls" aria-label="Levels">
    <li
      v-for="id in levels"
      :key="id"
      :data-level="id"
      class="list-row flex-row"
      :class="{ current: id === view.level, muted: isHidden(id) }"
    >
      <button type="button" class="level flex-row grows" :aria-current="id === view.level" @click="view.level = id">
        <Layers2 :size="14" class="muted" />
        <span class="clipped">{{ id }}</span>
      </button>
      <IconButton
        v-if="levels.length > 1"
        :icon="Focus"
        :label="`Show only ${id} in 3D`"
        :pressed="isAlone(id)"
        class="small"
        @click="isolate(id)"
      />
      <IconButton
        :icon="isHidden(id) ? EyeOff : Eye"
        :label="`${isHidden(id) ? 'Show' : 'Hide'} ${id} in 3D`"
        class="small"
        @click="toggle(id)"
      />
    </li>
  </ul>
</template>

<style scoped>
ul {
  flex: none;
  max-height: 30%;
  padding: 0 6px 8px;
}

li {
  padding-right: 2px;
}

.current {
  background: var(--hover);
  box-shadow: inset 0 0 0 1px var(--border);
  font-weight: 600;
}

.level {
  gap: 8px;
  height: 28px;
  padding-left: 8px;
  border-radius: var(--radius);
}

li:not(:hover, :focus-within) :deep([aria-pressed='false']) {
  opacity: 0;
}
</style>
