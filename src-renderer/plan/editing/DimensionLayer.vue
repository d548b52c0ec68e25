<script setup lang="ts">
import { add } from '@shared/geometry/point'
import { readLength } from '@shared/units'
import { computed, ref, watch } from 'vue'
import { toScreen, type Camera } from '../../drawing/camera'
import { commit } from '../../stores/edit'
import { useSelection } from '../../stores/selection'
import { useTools } from '../../stores/tools'
import { useView } from '../../stores/view'
import type { Dimension } from './dimensions'
import type { PlacedDimension } from './placing'

const { camera, dimensions } = defineProps<{ camera: Camera; dimensions: PlacedDimension[] }>()
const emit = defineEmits<{ done: [] }>()
const selection = useSelection()
const tools = useTools()
const view = useView()

const editing = ref<{ index: number; text: string; problem?: string | null } | null>(null)

const origin = computed(() => toScreen(camera, [0, 0]))

const placed = computed(() =>
  dimensions
    .map((each) => ({ ...each, at: add(each.at, origin.value) }))
    .filter(({ at }) => at.every((pixel, axis) => pixel > 20 && pixel < camera.size[axis] - 20)),
)

function apply(dimension: Dimension, shown: string): void {
  if (!editing.value) return
  const { text } = editing.value
  const reading = readLength(text)
  if ('problem' in reading) editing.value.problem = reading.problem
  else if (reading.value < 0) editing.value.problem = 'A dimension cannot be negative'
  else editing.value.problem = text === shown ? null : commit(dimension.set(reading.value))
  if (!editing.value?.problem) close()
}

function close(): void {
  editing.value = null
  emit('done')
}

const vTake = { mounted: (input: HTMLInputElement): void => (input.focus(), input.select()) }
watch([() => selection.id, () => view.level], () => (editing.value = null))
</script>

<template>
  <div class="dimensions over-view" :class="{ busy: tools.activity.kind !== 'idle' }">
    <div
      v-for="{ dimension, index, at, text } in placed"
      :key="index"
      class="figure"
      :class="{ open: editing?.index === index }"
      :style="{ left: `${at[0]}px`, top: `${at[1]}px` }"
    >
      <template v-if="editing?.index === index">
        <input
          v-model="editing.text"
          v-take
          :aria-label="dimension.name"
          :aria-invalid="!!editing.problem"
          autocomplete="off"
          @keydown.enter.prevent="apply(dimension, text)"
          @keydown.esc.prevent="close"
          @blur="editing = null"
        />
        <p v-if="editing.problem" class="floating" role="alert">{{ editing.problem }}</p>
      </template>
      <button
        v-else
        type="button"
        class="number"
        :aria-label="`${dimension.name}: ${text}`"
        :title="dimension.name"
        @click="editing = { index, text }"
      >
        {{ text }}
      </button>
    </div>
  </div>
</template>

<style scoped>
.dimensions {
  inset: 0;
}

.figure {
  position: absolute;
  display: flex;
  transform: translate(-50%, -50%);
  pointer-events: auto;
}

.open {
  z-index: 1;
}

.busy .figure {
  pointer-events: none;
}

button,
input {
  height: 20px;
  padding: 0 5px;
  border: 1px solid color-mix(in srgb, var(--accent) 45%, var(--panel));
  border-radius: 5px;
  background: var(--raised);
  color: var(--accent);
  font-size: 11px;
  font-weight: 600;
  cursor: text;
}

button:hover {
  background: var(--accent-soft);
}

input {
  width: 84px;
  height: 24px;
  color: var(--text);
  text-align: center;
}

input[aria-invalid='true'] {
  outline-color: var(--error);
}

p {
  position: absolute;
  top: 28px;
  left: 50%;
  width: max-content;
  max-width: 220px;
  padding: 4px 8px;
  color: var(--error);
  transform: translateX(-50%);
}
</style>
