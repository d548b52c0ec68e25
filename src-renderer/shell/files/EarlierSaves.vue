<script setup lang="ts">
import { ref, shallowRef, watch } from 'vue'
import type { House } from '@shared/house/schema'
import type { EarlierSave } from '@shared/recovery'
import { messageOf } from '@shared/text'
import { service } from '../../host/service'
import { useFiles } from '../../stores/files'
import { useLayout } from '../../stores/layout'
import { useNotices } from '../../stores/notices'
import { useProject } from '../../stores/project'
import ModalDialog from '../../ui/ModalDialog.vue'
import SeverityNote from '../../ui/SeverityNote.vue'
import SavePreview from './SavePreview.vue'
import { formatWhen } from './when'

const emit = defineEmits<{ cancel: [] }>()
const [project, files, layout, notices] = [useProject(), useFiles(), useLayout(), useNotices()]
const path = project.path ?? ''

const saves = shallowRef<EarlierSave[]>([])
const chosen = shallowRef<EarlierSave>()
const shown = shallowRef<{ house: House; when: string } | null>(null)
const problem = ref<string | null>(null)

service.earlierSaves(path).then(
  (found) => ([saves.value, chosen.value] = [found, found[0]]),
  (error: unknown) => (problem.value = messageOf(error)),
)

watch(chosen, async (save) => {
  shown.value = problem.value = null
  if (!save) return
  const found = await service.earlierHouse(path, save.id).catch(messageOf)
  if (chosen.value !== save) return
  if (typeof found === 'string') problem.value = found
  else shown.value = { house: found, when: formatWhen(save.savedAt) }
})

function restore(house: House, when: string): void {
  project.edit(`Restore the save of ${when}`, (draft) => {
    for (const key of Object.keys(draft)) Reflect.deleteProperty(draft, key)
    Object.assign(draft, house)
  })
  notices.post('file', { severity: 'ok', title: `Restored the save of ${when}`, text: 'Undo reverses it.' })
  layout.startScreen = false
  emit('cancel')
}

function openCopy(house: House): void {
  emit('cancel')
  void files.create(house)
}
</script>

<template>
  <ModalDialog
    title="Earlier saves"
    :description="`Kept inside ${files.fileName}. Restoring one is an edit: it can be undone, and no save is lost.`"
    :width="780"
    @cancel="emit('cancel')"
  >
    <div class="saves">
      <div class="list framed scrolls" role="radiogroup" aria-label="Saves">
        <label v-for="(save, i) in saves" :key="save.id" class="quiet-button list-row">
          <input v-model="chosen" type="radio" name="save" :value="save" />
          <span class="number">{{ formatWhen(save.savedAt) }}</span>
          <span v-if="!i" class="fine-print at-end">Latest</span>
        </label>
      </div>
      <section class="preview flex-column" aria-label="Preview">
        <SeverityNote v-if="problem" severity="error" role="alert">{{ problem }}</SeverityNote>
        <SavePreview v-else-if="shown" :key="chosen?.id" :house="shown.house" />
      </section>
    </div>
    <div class="dialog-buttons">
      <button type="button" class="button" @click="emit('cancel')">Close</button>
      <button type="button" class="button" :disabled="!shown" @click="shown && openCopy(shown.house)">
        Open as a copy
      </button>
      <button
        type="button"
        class="button primary"
        :disabled="!shown"
        @click="shown && restore(shown.house, shown.when)"
      >
        Restore
      </button>
    </div>
  </ModalDialog>
</template>

<style scoped>
.saves {
  display: grid;
  grid-template: minmax(0, 1fr) / 290px minmax(0, 1fr);
  gap: 16px;
  height: min(400px, 54vh);
}

.list {
  padding: 4px;
}

label {
  display: flex;
}

label:has(:checked) {
  background: var(--accent-soft);
}

input {
  margin: 0 2px 0 0;
}

.preview {
  gap: 8px;
}
</style>
