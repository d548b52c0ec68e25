<script setup lang="ts">
import { MAX_JOB_LENGTH, type CalculatorInputs } from '@shared/results/calculators'
import { messageOf } from '@shared/text'
import { ref, watch } from 'vue'
import { service } from '../host/service'
import { useRemembered } from '../stores/remembered'
import SeverityNote from '../ui/SeverityNote.vue'
import { openPages, print } from './pages'
import { useReport, type Remark } from './store'

/** The last row of a calculator's dialog. There is no calculation while an entry cannot be read. */
const { name, calculation = undefined } = defineProps<{ name: string; calculation?: CalculatorInputs }>()
const [report, remembered] = [useReport(), useRemembered()]

const job = ref(`${remembered.inputs[name]?.job ?? ''}`.slice(0, MAX_JOB_LENGTH))
watch(job, () => remembered.keep({ [name]: { job: job.value } }))

const busy = ref(false)
const notes = ref<Remark[]>([])
watch([() => calculation, job], () => (notes.value = []))

async function makePage(use: (base64: string) => Promise<unknown>): Promise<void> {
  if (!calculation || busy.value) return
  busy.value = true
  try {
    const made = await service.renderCalculator({ calculation, paper: report.paper, job: job.value })
    notes.value = made.warnings.map((text) => ({ severity: 'warning', text }))
    await use(made.base64)
  } catch (error) {
    notes.value = [{ severity: 'error', text: `The page was not made. ${messageOf(error)}` }]
  }
  busy.value = false
}

async function printPage(base64: string): Promise<void> {
  const pages = await openPages(base64)
  await print(pages).finally(pages.close)
}

async function savePage(base64: string): Promise<void> {
  notes.value.push(...(await report.saveFromDialog('pdf', name, base64, job.value)))
}
</script>

<template>
  <SeverityNote v-for="{ severity, text } in notes" :key="text" :severity role="alert">{{ text }}</SeverityNote>
  <div class="dialog-buttons print-buttons" :aria-busy="busy">
    <span class="control job">
      <input
        v-model.trim="job"
        aria-label="Job, for the printed page"
        placeholder="Job or address, for the printed page"
        :maxlength="MAX_JOB_LENGTH"
        autocomplete="off"
      />
    </span>
    <button type="button" class="button" :disabled="!calculation" @click="makePage(printPage)">Print…</button>
    <button type="button" class="button" :disabled="!calculation" @click="makePage(savePage)">Save PDF…</button>
    <slot />
  </div>
</template>

<style scoped>
.job {
  flex: 1;
  height: auto;
}

.button:disabled {
  opacity: 0.5;
}

[aria-busy='true'] .button {
  cursor: progress;
}
</style>

<style>
/* In a short window the dialog moves up, so that these buttons stay in view. */
.dialog:has(.print-buttons) {
  top: clamp(8px, 50vh - 320px, 14vh);
  max-height: calc(100vh - 16px);
  overflow-y: auto;
}
</style>
