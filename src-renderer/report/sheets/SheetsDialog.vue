<script setup lang="ts">
import { SHEET_PAPERS, type SheetPaper } from '@shared/report'
import { messageOf } from '@shared/text'
import { DialogClose } from 'reka-ui'
import { computed, ref, watch } from 'vue'
import { useProject } from '../../stores/project'
import { useRemembered } from '../../stores/remembered'
import ModalDialog from '../../ui/ModalDialog.vue'
import SeverityNote from '../../ui/SeverityNote.vue'
import { usePreview } from '../preview'
import ProgressLine from '../ProgressLine.vue'
import { useRendering } from '../rendering'
import { useReport, type Remark } from '../store'
import { useSheetEditor } from './editor'
import SheetBar from './SheetBar.vue'
import SheetsPanel from './SheetsPanel.vue'
import SheetView from './SheetView.vue'

const emit = defineEmits<{ cancel: [] }>()
const [project, remembered, report] = [useProject(), useRemembered(), useReport()]

const paper = computed({
  get: (): SheetPaper => SHEET_PAPERS.find((each) => each === remembered.inputs.sheets?.paper) ?? SHEET_PAPERS[0],
  set: (size) => remembered.keep({ sheets: { paper: size } }),
})
const preview = usePreview(() => ({ format: 'pdf', sheets: paper.value }))
const { made, shown, pages, stale, problem, stopped } = preview
const outline = computed(() => shown.value?.outline)
const editor = useSheetEditor(() => outline.value)
const { placing, selected, refusal } = editor

const exporting = useRendering()
const progress = computed(() => exporting.progress.value ?? preview.progress.value)
const remarks = ref<Remark[]>([])
watch([() => project.house, paper], () => (remarks.value = []))

/** A PDF that is not yet that of the present house is made afresh. */
async function save(format: 'pdf' | 'dxf'): Promise<void> {
  remarks.value = []
  try {
    const file =
      (format === 'pdf' && made.value) || (await exporting.start(project.house, { format, sheets: paper.value }))
    if (!file) return
    const outcome = await report.saveFromDialog(format, 'drawings', file.base64)
    const warnings = file.warnings.filter((text) => !shown.value?.warnings.includes(text))
    remarks.value = [...outcome, ...warnings.map((text): Remark => ({ severity: 'warning', text }))]
  } catch (error) {
    remarks.value = [{ severity: 'error', text: `The file was not made. ${messageOf(error)}` }]
  }
}

const stop = (): void => (exporting.progress.value ? exporting.cancel() : preview.stop())

/** Escape gives up the placing of a note, and leaves the dialog open. */
function onEscape(event: KeyboardEvent): void {
  if (placing.value) event.stopPropagation()
  placing.value = false
}

const hint = computed(() => {
  if (placing.value) return 'Click where the note points, or press Enter to put it at the cross.'
  if (!selected.value)
    return 'Scroll to zoom, and drag to pan. Drag a tag, a note or the bubble of a grid line to move it.'
  const keys = selected.value.note ? 'Enter edits the note, and Delete removes it.' : 'Delete puts it back.'
  return `Drag it, or use the arrow keys (with Shift, farther). ${keys}`
})
</script>

<template>
  <ModalDialog
    title="Drawing set"
    description="The preview is the PDF that is saved."
    :width="2400"
    @cancel="emit('cancel')"
  >
    <div class="sheets-body" @keydown.esc="onEscape">
      <SheetsPanel :editor :outline />
      <div class="preview framed flex-column" :aria-busy="stale && !stopped && !problem">
        <SheetBar :editor />
        <SeverityNote v-if="problem" severity="error" role="alert" class="alone">{{ problem }}</SeverityNote>
        <SheetView v-else-if="pages && outline" :editor :pages :class="{ outdated: stale && stopped }" />
        <p v-else class="muted alone">{{ stopped ? 'Stopped.' : 'Drawing the sheets…' }}</p>
        <p v-if="refusal" class="hint refused" role="alert">{{ refusal }}.</p>
        <p v-else-if="pages" class="hint fine-print" aria-live="polite">{{ hint }}</p>
        <div class="remarks stack" role="status" aria-label="Warnings" tabindex="0">
          <SeverityNote v-for="{ severity, text } in remarks" :key="text" :severity>{{ text }}</SeverityNote>
          <details v-if="outline?.faults" class="faults">
            <summary>Every sheet says NOT FOR CONSTRUCTION, because the house has {{ outline.faults.count }}.</summary>
            <SeverityNote v-for="error in outline.faults.errors" :key="error" severity="error">{{
              error
            }}</SeverityNote>
          </details>
          <SeverityNote v-for="text in shown?.warnings" :key="text" severity="warning">{{ text }}</SeverityNote>
        </div>
      </div>
    </div>
    <div class="dialog-buttons last-row">
      <label class="control size">
        <span class="muted">Paper</span>
        <select v-model="paper" aria-label="Paper">
          <option v-for="size in SHEET_PAPERS" :key="size" :value="size">{{ size.replace('x', ' × ') }} in</option>
        </select>
      </label>
      <div class="state flex-row">
        <template v-if="progress">
          <button type="button" class="button" @click="stop">Stop</button>
          <ProgressLine :progress />
        </template>
        <button v-else-if="stopped" type="button" class="button" @click="preview.make">Draw the sheets</button>
      </div>
      <DialogClose class="button">Close</DialogClose>
      <button type="button" class="button" @click="save('dxf')">Save DXF…</button>
      <button type="button" class="button primary" @click="save('pdf')">Save PDF…</button>
    </div>
  </ModalDialog>
</template>

<style scoped>
.sheets-body {
  display: grid;
  grid-template: minmax(0, 1fr) / 270px minmax(0, 1fr);
  gap: 14px;
}

.preview {
  overflow: hidden;
  background: var(--hover);
}

.alone {
  margin: auto;
}

.outdated {
  opacity: 0.45;
}

.hint,
.remarks {
  flex: none;
  padding: 5px 8px;
  background: var(--panel);
}

.remarks {
  max-height: 30%;
  overflow-y: auto;
  outline-offset: -2px;
}

.remarks:not(:has(*)) {
  display: none;
}

.refused,
summary {
  color: var(--error);
  font-size: 12px;
}

summary {
  font-weight: 600;
  cursor: pointer;
}

.faults > p {
  margin-top: 4px;
}

.last-row {
  flex-wrap: wrap;
  align-items: center;
}

.size {
  flex: 0 0 150px;
}

.size > span,
.state > button {
  flex: none;
}

.state {
  flex: 1 1 0;
  gap: 12px;
  min-width: 64px;
  overflow: hidden;
}

@media (width < 760px) {
  .sheets-body {
    grid-template: minmax(0, 1fr) minmax(0, 2fr) / minmax(0, 1fr);
  }
}
</style>

<style>
.dialog:has(.sheets-body) {
  top: 16px;
  grid-template-rows: auto minmax(0, 1fr);
  gap: 10px;
  height: calc(100vh - 32px);
  padding: 14px 16px;
}
</style>
