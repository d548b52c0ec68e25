<script setup lang="ts">
import { ArrowUp, File, Folder } from '@lucide/vue'
import { DOCUMENT_KINDS } from '@shared/report'
import { RovingFocusGroup, RovingFocusItem } from 'reka-ui'
import { splitPath } from '../../host/paths'
import type { Picking } from '../../stores/files'
import IconButton from '../../ui/IconButton.vue'
import ModalDialog from '../../ui/ModalDialog.vue'
import SeverityNote from '../../ui/SeverityNote.vue'
import { usePicker } from './picker'

const { picking } = defineProps<{ picking: Picking }>()
const { kind, listing, typed, problem, replacing, busy, browse, submit, replace } = usePicker(picking)

const WORDS = {
  open: { title: 'Open a house', about: 'A .loadpath project, a house in .json, or an .ifc model.', verb: 'Open' },
  import: { title: 'Import an IFC model', about: 'An .ifc file, in IFC2X3 or IFC4.', verb: 'Import' },
  save: { title: 'Save the house', about: 'As a .loadpath project.', verb: 'Save' },
}
const words =
  kind && picking.mode === 'save'
    ? { title: `Save the ${DOCUMENT_KINDS[kind]}`, about: `As a .${kind} file.`, verb: 'Save' }
    : WORDS[picking.mode]
</script>

<template>
  <ModalDialog :title="words.title" :description="words.about" :width="560" @cancel="picking.finish(false)">
    <form id="file-picker" class="control name" @submit.prevent="submit">
      <input
        v-model="typed"
        aria-label="File name or path"
        placeholder="A file name, or the path of a file or folder"
        autocomplete="off"
        spellcheck="false"
        @input="problem = replacing = null"
      />
    </form>
    <div class="framed">
      <div class="where panel-row">
        <IconButton
          :icon="ArrowUp"
          label="Up one folder"
          :disabled="!listing?.parent"
          @click="browse(listing?.parent ?? '')"
        />
        <span class="clipped muted" :title="listing?.path">{{ listing?.path }}</span>
      </div>
      <RovingFocusGroup :key="listing?.path" class="entries" orientation="vertical" role="group" aria-label="Files">
        <RovingFocusItem
          v-for="entry in listing?.entries"
          :key="entry.path"
          as="button"
          type="button"
          class="quiet-button"
          :class="{ chosen: entry.name === typed }"
          @click="entry.isFolder ? browse(entry.path) : ([typed, replacing] = [entry.name, null])"
          @dblclick="entry.isFolder || submit()"
        >
          <component :is="entry.isFolder ? Folder : File" :size="15" :class="entry.isFolder ? 'muted' : 'house'" />
          <span class="clipped">{{ entry.name }}</span>
        </RovingFocusItem>
        <p v-if="listing && !listing.entries.length" class="muted none">
          No folders or {{ kind ? `.${kind} files` : 'houses' }} here.
        </p>
      </RovingFocusGroup>
    </div>
    <SeverityNote v-if="problem" severity="error" role="alert" class="problem">{{ problem }}</SeverityNote>
    <SeverityNote v-if="replacing" severity="warning" role="alert">
      {{ splitPath(replacing).name }} exists already. Replace it?
    </SeverityNote>
    <div class="dialog-buttons">
      <button type="button" class="button" @click="picking.finish(false)">Cancel</button>
      <button v-if="replacing" type="button" class="button primary" @click="replace(replacing)">Replace</button>
      <button v-else type="submit" form="file-picker" class="button primary" :aria-busy="busy">{{ words.verb }}</button>
    </div>
  </ModalDialog>
</template>

<style scoped>
.name {
  height: 34px;
}

.where {
  gap: 4px;
  padding: 3px 10px 3px 4px;
}

.entries {
  height: min(260px, 30vh);
  padding: 4px;
  overflow-y: auto;
}

.entries button {
  display: flex;
  gap: 8px;
  width: 100%;
}

.entries button.chosen {
  background: var(--accent-soft);
}

.house {
  color: var(--accent);
}

.none {
  padding: 32px;
  text-align: center;
}

.problem {
  max-height: 110px;
  overflow-y: auto;
  white-space: pre-line;
}
</style>
