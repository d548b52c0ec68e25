<script setup lang="ts">
import { X } from '@lucide/vue'
import { openDialog } from '../stores/commands'
import IconButton from '../ui/IconButton.vue'
import BaselineDialog from './BaselineDialog.vue'
import { useBaselineOffer } from './offer'
import QuestionBox from './QuestionBox.vue'

const offer = useBaselineOffer()
const take = (): void => openDialog(BaselineDialog, { fromOffer: true })
</script>

<template>
  <QuestionBox v-if="offer.isMade" class="offer" question="Is this house already built?">
    <template #button>
      <IconButton label="No, it is a new design" class="small" @click="offer.decline"><X /></IconButton
    ></template>
    <p>
      You took out {{ offer.names }}. Every member with no size given was resized, so one that passes here may be larger
      than the one that is built.
    </p>
    <button type="button" class="button primary" @click="take">See what has to be added…</button>
  </QuestionBox>
</template>

<style scoped>
.offer {
  background: var(--accent-soft);
}

.small {
  margin-right: -6px;
}

.button {
  justify-self: start;
  margin-top: 4px;
}
</style>
