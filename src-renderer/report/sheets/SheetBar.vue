<script setup lang="ts">
/** The tools over the preview. Its list lets the keyboard select all that the pointer can. */
import { MessageSquarePlus, Redo2, Undo2 } from '@lucide/vue'
import { moveGridLine } from '@shared/house/edits/sheets'
import { compareNames } from '@shared/text'
import { computed } from 'vue'
import { useProject } from '../../stores/project'
import { FEET } from '../../ui/codecs'
import FieldRow from '../../ui/form/FieldRow.vue'
import type { Field } from '../../ui/form/form'
import IconButton from '../../ui/IconButton.vue'
import type { SheetEditor } from './editor'
import type { Handle } from './handles'

const { editor } = defineProps<{ editor: SheetEditor }>()
const { sheet, handles, selected, placing } = editor
const project = useProject()

const KINDS: Record<Handle['kind'], [heading: string, before: string]> = {
  'grid line': ['Grid lines', 'Grid line'],
  note: ['Notes', 'Note:'],
  arrow: ['Arrows of notes', 'Arrow:'],
  tag: ['Tags', ''],
}
const lists = computed(() =>
  Object.entries(KINDS).flatMap(([kind, [heading, before]]) => {
    const options = handles.value
      .filter((handle) => handle.kind === kind)
      .map(({ id, name, reset }) => ({ id, label: `${before} ${name.slice(0, 60)}${reset ? ' (moved)' : ''}`.trim() }))
    return options.length ? { heading, options: options.sort((a, b) => compareNames(a.label, b.label)) } : []
  }),
)

const offset = computed((): Field | undefined => {
  const grid = selected.value?.grid
  if (!grid) return undefined
  const input: Field['inputs'][number] = {
    name: 'Offset of the grid line',
    path: ['sheets', 'grid'],
    value: grid.movedBy,
    codec: FEET,
    prefix: 'Offset',
    fallback: '0',
    write: (draft, feet) => moveGridLine(draft, grid.key, Number(feet ?? 0)),
  }
  return { label: input.name, unlabeled: true, inputs: [input] }
})
</script>

<template>
  <div class="bar wrapping-row rule-below">
    <IconButton :icon="Undo2" label="Undo" :disabled="!project.past.length" @click="project.undo" />
    <IconButton :icon="Redo2" label="Redo" :disabled="!project.future.length" @click="project.redo" />
    <button
      type="button"
      class="button small toggle flex-row"
      :aria-pressed="placing"
      :disabled="!sheet?.drawings.length"
      @click="placing = !placing"
    >
      <MessageSquarePlus :size="14" />Add a note
    </button>
    <label class="control list">
      <select
        :value="selected?.id ?? ''"
        aria-label="Tag, note or grid line"
        :disabled="!handles.length"
        @change="editor.reveal(($event.target as HTMLSelectElement).value)"
      >
        <option value="">{{ handles.length ? 'Select a tag, note or grid line' : 'Nothing to move here' }}</option>
        <optgroup v-for="{ heading, options } in lists" :key="heading" :label="heading">
          <option v-for="{ id, label } in options" :key="id" :value="id">{{ label }}</option>
        </optgroup>
      </select>
    </label>
    <FieldRow v-if="offset" :key="selected?.id" :field="offset" class="offset" />
    <button type="button" class="button small" :disabled="!selected?.reset" @click="selected && editor.reset(selected)">
      Put back
    </button>
  </div>
</template>

<style scoped>
.bar {
  flex: none;
  align-items: center;
  gap: 6px;
  padding: 6px;
  background: var(--panel);
}

.toggle {
  gap: 6px;
}

.list {
  flex: 1 1 110px;
  max-width: 320px;
}

.offset {
  width: 140px;
}

button:disabled {
  opacity: 0.5;
}
</style>
