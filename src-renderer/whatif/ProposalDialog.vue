<script setup lang="ts">
import { summaryOf } from '@shared/compare/format'
import type { Edit } from '../stores/edit'
import ModalDialog from '../ui/ModalDialog.vue'
import SeverityNote from '../ui/SeverityNote.vue'
import ChangeTable from './ChangeTable.vue'
import ComparisonBody from './ComparisonBody.vue'
import { FIRST_BASELINE, SIZES_CAUTION } from './existing'
import { useBaselineOffer } from './offer'
import { useProposal } from './useProposal'
import './whatif.css'

const { edit } = defineProps<{
  title: string
  description: string
  action: string
  edit: Edit | null
  first: 'shoring' | 'ends'
}>()
const emit = defineEmits<{ cancel: [] }>()
const offer = useBaselineOffer()
const { isFirst, keeps, answer, last, refusal, isReady, apply } = useProposal(() => edit)
</script>

<template>
  <ModalDialog :title :description :width="900" @cancel="emit('cancel')">
    <form class="proposal" @submit.prevent="apply() && emit('cancel')">
      <div class="whatif-form scrolls stack">
        <slot :comparison="answer" />
      </div>
      <section class="outcome scrolls" aria-label="What it would do" tabindex="0">
        <SeverityNote v-if="refusal" severity="warning" role="alert">{{ refusal }}</SeverityNote>
        <template v-else>
          <SeverityNote v-if="offer.isMade" class="caution" severity="warning">
            This leaves out what taking out {{ offer.names }} needs. To include it, cancel, and first keep the earlier
            house as a baseline.
          </SeverityNote>
          <p class="summary" role="status">{{ answer ? summaryOf(answer) : 'Calculating…' }}</p>
          <div class="results" :aria-busy="!answer">
            <ComparisonBody v-if="last" :comparison="last.answer" :first>
              <ChangeTable :changes="last.answer.changes" />
            </ComparisonBody>
          </div>
        </template>
      </section>
      <div class="foot whatif-form stack">
        <label v-if="isFirst" class="tick">
          <input v-model="keeps" type="checkbox" />
          <span
            >First keep the house as the baseline “{{ FIRST_BASELINE }}”, and mark its members as existing
            <span class="fine-print">{{ SIZES_CAUTION }}</span></span
          >
        </label>
        <div class="dialog-buttons">
          <button type="button" class="button" @click="emit('cancel')">Cancel</button>
          <button type="submit" class="button primary" :disabled="!isReady">{{ action }}</button>
        </div>
      </div>
    </form>
  </ModalDialog>
</template>

<style scoped>
.proposal {
  display: grid;
  grid-template: minmax(0, 1fr) auto / 360px minmax(0, 1fr);
  gap: 12px 16px;
  height: min(720px, 86vh - 120px);
}

.outcome {
  padding-left: 16px;
  border-left: 1px solid var(--border);
}

.caution {
  margin-bottom: 8px;
}

.summary {
  margin-bottom: 8px;
  font-weight: 600;
}

.foot.foot {
  grid-column: 1 / -1;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: center;
}

.dialog-buttons {
  grid-column: 2;
}
</style>
