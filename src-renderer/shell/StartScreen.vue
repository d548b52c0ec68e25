<script setup lang="ts">
import { ArrowLeft, DoorOpen, FileBox, FilePlus, FolderOpen, HousePlus, Minus } from '@lucide/vue'
import { messageOf } from '@shared/text'
import { useAsyncState, useEventListener } from '@vueuse/core'
import { service } from '../host/service'
import { runCommand } from '../stores/commands'
import { useFiles } from '../stores/files'
import { useLayout } from '../stores/layout'
import SeverityNote from '../ui/SeverityNote.vue'
import ExampleSketch from './ExampleSketch.vue'
import RecentFiles from './files/RecentFiles.vue'
import { COMMANDS } from './menus'

const STARTS = [
  ['new', HousePlus],
  ['header', DoorOpen],
  ['newBeam', Minus],
  ['newEmpty', FilePlus],
  ['open', FolderOpen],
  ['import', FileBox],
] as const

const files = useFiles()
const layout = useLayout()
const { state: examples, error } = useAsyncState(() => service.examples(), [], { onError: () => {} })

// This listens in the capture phase, before an open menu or dialog closes on the same key.
useEventListener(
  'keydown',
  ({ key }) =>
    key === 'Escape' && !document.querySelector('[role=dialog], [role=menu]') && (layout.startScreen = false),
  { capture: true },
)
</script>

<template>
  <main class="scrolls" aria-label="Start">
    <div class="sheet">
      <button type="button" class="quiet-button back muted" @click="layout.startScreen = false">
        <ArrowLeft :size="14" /><span class="clipped">Back to {{ files.houseName }}</span>
      </button>
      <h2>Loadpath</h2>
      <p class="muted lead">Follow every pound of a wood-framed house from the roof to the footings.</p>
      <div class="buttons">
        <button
          v-for="([name, icon], i) in STARTS"
          :key="name"
          type="button"
          class="button"
          :class="{ primary: !i }"
          @click="runCommand(COMMANDS[name])"
        >
          <component :is="icon" :size="15" />{{ COMMANDS[name].label }}
        </button>
      </div>
      <RecentFiles />
      <h3>Examples</h3>
      <SeverityNote v-if="error" severity="error" role="alert">{{ messageOf(error) }}</SeverityNote>
      <ul aria-label="Examples">
        <li v-for="{ id, name, about } in examples" :key="id">
          <button type="button" class="card flex-column" @click="files.openExample({ id, name, about })">
            <ExampleSketch :id />
            <b>{{ name }}</b>
            <span class="muted">{{ about }}</span>
          </button>
        </li>
      </ul>
      <p class="muted">Loadpath’s results are for a qualified person to check before anything is built.</p>
    </div>
  </main>
</template>

<style scoped>
main {
  display: flex;
  flex: 1;
}

.sheet {
  width: min(1080px, 100%);
  margin: auto;
  padding: 24px 32px 48px;
  font-size: 13px;
}

.back {
  max-width: 100%;
  margin: 0 0 16px -8px;
}

h2 {
  font-size: 28px;
  font-weight: 650;
  letter-spacing: -0.02em;
}

.lead {
  font-size: 15px;
}

.buttons {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
  margin: 20px 0 32px;
}

ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(220px, 1fr));
  gap: 14px;
  margin: 10px 0 24px;
}

.card {
  gap: 4px;
  width: 100%;
  height: 100%;
  padding: 6px 6px 14px;
  border: 1px solid var(--border);
  border-radius: 12px;
  background: var(--panel);
}

.card:hover {
  border-color: var(--accent);
  box-shadow: var(--shadow);
}

.card > :is(b, span) {
  padding: 0 8px;
}

.card > span {
  font-size: 12px;
}
</style>
