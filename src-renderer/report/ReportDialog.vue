<script setup lang="ts">
import { messageOf } from '@shared/text'
import { DialogClose } from 'reka-ui'
import { computed, ref } from 'vue'
import { useNotices } from '../stores/notices'
import ModalDialog from '../ui/ModalDialog.vue'
import SeverityNote from '../ui/SeverityNote.vue'
import { MAX_PRINTED, print } from './pages'
import { usePreview } from './preview'
import ProgressLine from './ProgressLine.vue'
import ReportChoices from './ReportChoices.vue'
import ReportPreview from './ReportPreview.vue'
import { packageRequest } from './request'
import { useReport } from './store'

const emit = defineEmits<{ cancel: [] }>()
const report = useReport()
const { progress, made, pages, stale, problem, stopped, make, stop } = usePreview(packageRequest)
const printing = ref(false)
const isLong = computed(() => (pages.value?.sizes.length ?? 0) > MAX_PRINTED)

async function save(): Promise<void> {
  const { members } = packageRequest()
  const what = report.single && members?.length === 1 ? members[0] : 'calculations'
  if (made.value && (await report.save('pdf', what, made.value.base64))) emit('cancel')
}

async function printPages(): Promise<void> {
  if (!pages.value) return
  printing.value = true
  await print(pages.value).catch((error: unknown) =>
    useNotices().post('file', { severity: 'error', title: 'The pages were not printed', text: messageOf(error) }),
  )
  printing.value = false
}
</script>

<template>
  <ModalDialog
    :title="report.single ? 'Print the selection' : 'Calculation package'"
    description="The preview is the PDF that is saved."
    :width="1120"
    @cancel="emit('cancel')"
  >
    <div class="report-body">
      <ReportChoices />
      <div class="preview framed flex-column">
        <SeverityNote v-if="problem" severity="error" role="alert" class="alone">{{ problem }}</SeverityNote>
        <ReportPreview v-else-if="pages" :pages :stale />
        <p v-else class="muted alone">{{ stopped ? 'Stopped.' : 'Making the pages…' }}</p>
      </div>
    </div>
    <SeverityNote v-for="warning in made?.warnings" :key="warning" severity="warning">{{ warning }}</SeverityNote>
    <div class="dialog-buttons">
      <div class="state flex-row grows">
        <template v-if="progress">
          <button type="button" class="button" @click="stop">Stop</button>
          <ProgressLine :progress />
        </template>
        <button v-else-if="stopped" type="button" class="button" @click="make">Make the pages</button>
        <span v-else-if="isLong" class="muted"
          >To print more than {{ MAX_PRINTED }} pages, save the PDF and print that.</span
        >
      </div>
      <DialogClose class="button">Close</DialogClose>
      <button type="button" class="button" :disabled="stale || printing || !pages || isLong" @click="printPages">
        Print…
      </button>
      <button type="button" class="button primary" :disabled="!made" @click="save">Save PDF…</button>
    </div>
  </ModalDialog>
</template>

<style scoped>
.report-body {
  display: grid;
  grid-template: minmax(0, 1fr) / 290px minmax(0, 1fr);
  gap: 16px;
}

.preview {
  overflow: hidden;
  background: var(--hover);
}

.alone {
  margin: auto;
}

.state {
  gap: 12px;
}

.button:disabled {
  opacity: 0.5;
}
</style>

<style>
.dialog:has(.report-body) {
  top: 24px;
  grid-template-rows: auto minmax(0, 1fr);
  height: calc(100vh - 48px);
}

.printed-sheets {
  display: none;
}

@media print {
  :root:has(.printed-sheets),
  body:has(.printed-sheets) {
    height: auto;
    overflow: visible !important;
  }

  body:has(.printed-sheets) > :not(.printed-sheets) {
    display: none !important;
  }

  .printed-sheets {
    display: block;
  }

  /* Slightly shorter than the paper, so that rounding adds no blank page. */
  .printed-sheets canvas {
    display: block;
    height: 99.8vh;
    break-inside: avoid;
  }
}
</style>
