<script setup lang="ts">
import { Lock, LockOpen, Trash2, X } from '@lucide/vue'
import { setUnderlay } from '@shared/house/edits/underlay'
import { MAX_DRAWING_MB } from '@shared/house/underlay-schema'
import FrameOffer from '../problems/FrameOffer.vue'
import { buttonFor, isEnabled, runCommand } from '../stores/commands'
import { useProject } from '../stores/project'
import { useView } from '../stores/view'
import FoldingSection from '../ui/FoldingSection.vue'
import IconButton from '../ui/IconButton.vue'
import PanelFrame from '../ui/PanelFrame.vue'
import SeverityNote from '../ui/SeverityNote.vue'
import { UNDERLAY_COMMANDS } from './commands'
import LayerList from './LayerList.vue'
import PlaceSection from './PlaceSection.vue'
import { useUnderlay } from './store'

const project = useProject()
const store = useUnderlay()
const view = useView()

function borrow(): void {
  const { underlay } = store.neighbor ?? {}
  if (!underlay) return
  const copy = structuredClone(underlay)
  delete copy.locked
  delete copy.hidden
  project.edit(`Put an underlay under ${view.level}`, (draft) => setUnderlay(draft, view.level, copy))
}
</script>

<template>
  <PanelFrame :title="`Underlay of ${view.level}`">
    <template #buttons>
      <template v-if="store.underlay">
        <IconButton
          v-bind="buttonFor(UNDERLAY_COMMANDS.lockUnderlay)"
          :icon="store.underlay.locked ? Lock : LockOpen"
          label="Lock the underlay"
          :pressed="!!store.underlay.locked"
        />
        <IconButton v-bind="buttonFor(UNDERLAY_COMMANDS.removeUnderlay)" :icon="Trash2" />
      </template>
      <IconButton label="Back to the house" @click="store.inspecting = false"><X /></IconButton>
    </template>
    <FrameOffer v-if="store.underlay && !store.wallLayer" />
    <div class="file panel-row">
      <p v-if="store.reading" role="status" class="clipped">Reading {{ store.reading }}…</p>
      <b v-else-if="store.underlay" class="clipped" :title="store.file?.name">{{ store.file?.name }}</b>
      <p v-else class="about">
        Trace over the architect's plan: a PDF page, a PNG, a JPEG or a DXF, of up to {{ MAX_DRAWING_MB }} MB. It is
        kept inside the project. You can also drop it on the window.
      </p>
      <button
        type="button"
        class="button"
        :class="{ primary: !store.underlay }"
        :disabled="!isEnabled(UNDERLAY_COMMANDS.addUnderlay)"
        @click="runCommand(UNDERLAY_COMMANDS.addUnderlay)"
      >
        {{ store.underlay ? 'Replace…' : 'Choose a file…' }}
      </button>
      <button v-if="!store.underlay && store.neighbor" type="button" class="button" @click="borrow">
        <span class="clipped">Use the one from {{ store.neighbor.id }}</span>
      </button>
      <SeverityNote v-if="store.problem" class="about" severity="error" role="alert">{{ store.problem }}</SeverityNote>
    </div>
    <template v-if="store.underlay && store.drawing">
      <PlaceSection :underlay="store.underlay" :drawing="store.drawing" />
      <FoldingSection v-if="store.drawing.linework" title="Layers">
        <LayerList :underlay="store.underlay" :linework="store.drawing.linework" />
      </FoldingSection>
    </template>
  </PanelFrame>
</template>

<style scoped>
.file {
  flex-wrap: wrap;
  padding: 10px 14px;
}

.file > .clipped {
  flex: 1 1 0;
  font-weight: 600;
}

.about {
  width: 100%;
}

.button {
  max-width: 100%;
}
</style>
