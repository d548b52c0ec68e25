<script setup lang="ts">
import { defineAsyncComponent } from 'vue'
import { useFiles } from '../../stores/files'
import ModalDialog from '../../ui/ModalDialog.vue'
import FilePicker from './FilePicker.vue'

const ImportDialog = defineAsyncComponent(() => import('../../importing/ImportDialog.vue'))
const files = useFiles()
</script>

<template>
  <ImportDialog v-if="files.importing" :file="files.importing" @close="files.importing = null" />
  <ModalDialog
    v-if="files.answerUnsaved"
    title="Save your changes?"
    :description="`“${files.houseName}” has changes that are not saved.`"
    @cancel="files.answerUnsaved('cancel')"
  >
    <!-- Save comes first so that it has the focus, and is drawn last. -->
    <div class="dialog-buttons answers">
      <button type="button" class="button primary" @click="files.answerUnsaved('save')">Save</button>
      <button type="button" class="button" @click="files.answerUnsaved('cancel')">Cancel</button>
      <button type="button" class="button discard" @click="files.answerUnsaved('discard')">Discard changes</button>
    </div>
  </ModalDialog>
  <ModalDialog
    v-if="files.answerChanged"
    title="The file has changed on disk"
    :description="`Another window or program has changed “${files.fileName}” since you opened or saved it. If you replace it, a save from another Loadpath stays among its earlier saves.`"
    :width="460"
    @cancel="files.answerChanged('cancel')"
  >
    <div class="dialog-buttons answers">
      <button type="button" class="button primary" @click="files.answerChanged('copy')">Save a copy…</button>
      <button type="button" class="button" @click="files.answerChanged('cancel')">Cancel</button>
      <button type="button" class="button discard" @click="files.answerChanged('replace')">Replace it</button>
    </div>
  </ModalDialog>
  <FilePicker v-if="files.picking" :picking="files.picking" />
</template>

<style scoped>
.answers {
  flex-direction: row-reverse;
  margin-top: 6px;
}

.discard {
  margin-right: auto;
}
</style>
