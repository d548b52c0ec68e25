<script setup lang="ts">
import { splitPath } from '../host/paths'
import ProgressLine from '../report/ProgressLine.vue'
import { useProject } from '../stores/project'
import ModalDialog from '../ui/ModalDialog.vue'
import SeverityNote from '../ui/SeverityNote.vue'
import { useReading } from './reading'
import ReviewDialog from './ReviewDialog.vue'

const { file } = defineProps<{ file: File | string }>()
const emit = defineEmits<{ close: [] }>()
const name = typeof file === 'string' ? splitPath(file).name : file.name
const { progress, imported, refusal } = useReading(file, useProject().house)
</script>

<template>
  <ReviewDialog v-if="imported" :imported :name @close="emit('close')" />
  <ModalDialog
    v-else
    :title="refusal ? `${name} was not imported` : `Importing ${name}`"
    :description="refusal ? 'The open house has not been changed.' : 'You will review it before anything is changed.'"
    :width="480"
    holds
    @cancel="emit('close')"
  >
    <SeverityNote v-if="refusal" severity="error" role="alert">{{ refusal }}</SeverityNote>
    <ProgressLine v-else :progress />
    <div class="dialog-buttons">
      <button type="button" class="button" @click="emit('close')">{{ refusal ? 'Close' : 'Stop' }}</button>
    </div>
  </ModalDialog>
</template>
