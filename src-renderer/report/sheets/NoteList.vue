<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { resetMoves, setNote } from '@shared/house/edits/sheets'
import { MAX_NOTE_LENGTH, type SheetNote } from '@shared/house/sheets-schema'
import { countOf } from '@shared/text'
import { computed, onMounted, useTemplateRef, watch } from 'vue'
import { useProject } from '../../stores/project'
import IconButton from '../../ui/IconButton.vue'
import type { SheetEditor } from './editor'
import LinesInput from './LinesInput.vue'

const { editor } = defineProps<{ editor: SheetEditor }>()
const { writing, selected } = editor
const project = useProject()
const list = useTemplateRef('list')
const notes = computed(() => project.house.sheets?.notes ?? [])
const moves = computed(() => (project.house.sheets?.moves?.length ?? 0) + (project.house.sheets?.grid?.length ?? 0))

const sheetOf = ({ id }: SheetNote) => editor.drawingWithNote(id)?.number

function reword(note: SheetNote, text: string): void {
  if (text) editor.edit('Change the note', (draft) => setNote(draft, { ...note, text }))
  else editor.deleteNote(note.id)
}

function takeFocus(): void {
  const field = list.value?.querySelectorAll('textarea')[notes.value.findIndex(({ id }) => id === writing.value)]
  field?.focus()
  field?.select()
  writing.value = null
}
onMounted(takeFocus)
watch(writing, takeFocus, { flush: 'post' })
</script>

<template>
  <div ref="list" class="notes stack">
    <p class="fine-print">
      A general note is printed on S-0. For one that points to a place on a drawing, use “Add a note” over the preview.
    </p>
    <div v-for="note in notes" :key="note.id" :class="{ current: selected?.note?.id === note.id }">
      <div class="flex-row space-between">
        <button v-if="sheetOf(note)" type="button" class="link" @click="editor.showNote(note.id)">
          {{ note.id }}, on {{ sheetOf(note) }}
        </button>
        <span v-else class="muted">{{ note.id }}{{ note.drawing === undefined ? ', general' : '' }}</span>
        <IconButton
          :icon="Trash2"
          :label="`Delete note ${note.id}`"
          class="small"
          @click="editor.deleteNote(note.id)"
        />
      </div>
      <LinesInput
        :value="note.text"
        :aria-label="`Note ${note.id}`"
        :maxlength="MAX_NOTE_LENGTH"
        enter-ends
        @enter="reword(note, $event)"
      />
    </div>
    <button type="button" class="button small" @click="editor.addNote()">Add a general note</button>
    <button v-if="moves" type="button" class="button small" @click="editor.edit('Reset the moves', resetMoves)">
      Reset {{ countOf(moves, 'move') }}
    </button>
  </div>
</template>

<style scoped>
.notes {
  gap: 10px;
  padding: 4px 2px;
}

.current textarea {
  background: var(--accent-soft);
}
</style>
