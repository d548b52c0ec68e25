<script setup lang="ts">
import { DOCUMENT_KINDS, type Format } from '@shared/report'
import { onMounted } from 'vue'
import { useNotices } from '../stores/notices'
import { useProject } from '../stores/project'
import ModalDialog from '../ui/ModalDialog.vue'
import ProgressLine from './ProgressLine.vue'
import { useRendering } from './rendering'
import { useReport } from './store'

const { format } = defineProps<{ format: Format }>()
const emit = defineEmits<{ cancel: [] }>()
const { save, fail } = useReport()
const { progress, start } = useRendering()
const what = format === 'dxf' ? 'plans' : format === 'ifc' ? 'framing' : 'schedules'

onMounted(async () => {
  const made = await start(useProject().house, { format }).catch(fail)
  emit('cancel')
  if (made && (await save(format, what, made.base64)) && made.warnings.length)
    useNotices().post('file', { severity: 'warning', title: `Saved the ${what}`, text: made.warnings.join(' ') })
})
</script>

<template>
  <ModalDialog :title="`Exporting the ${what}`" :description="DOCUMENT_KINDS[format]" @cancel="emit('cancel')">
    <ProgressLine v-if="progress" :progress />
    <div class="dialog-buttons"><button type="button" class="button" @click="emit('cancel')">Cancel</button></div>
  </ModalDialog>
</template>
