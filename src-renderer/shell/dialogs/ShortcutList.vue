<script setup lang="ts">
import { DialogClose } from 'reka-ui'
import type { Menu } from '../../stores/commands'
import ModalDialog from '../../ui/ModalDialog.vue'
import { shortcutText } from '../../ui/shortcuts'

const { menus } = defineProps<{ menus: Menu[] }>()

/** Keys that a view reads for itself. */
const IN_THE_PLAN = [
  { label: 'Nudge, or move the cursor', keys: ['Arrows'] },
  { label: 'Previous, next element', keys: ['[', ']'] },
  { label: 'Type a length', keys: ['0–9'] },
  { label: 'Place a point', keys: ['Enter'] },
  { label: 'Remove the last point', keys: ['Backspace'] },
  { label: 'Context menu', keys: ['Shift+F10'] },
]

const groups = [
  ...menus.map(({ label, sections }) => ({
    title: label,
    rows: sections
      .flat()
      .flatMap(({ command: { label, shortcuts } }) =>
        shortcuts?.length ? { label, keys: shortcuts.map((keys) => shortcutText(keys)) } : [],
      ),
  })),
  { title: 'In the plan', rows: IN_THE_PLAN },
].filter(({ rows }) => rows.length)
</script>

<template>
  <ModalDialog
    title="Keyboard shortcuts"
    description="Shortcuts that a text field needs are off while you type in it."
    :width="920"
  >
    <div class="scroller scrolls" tabindex="0" role="group" aria-label="Shortcuts">
      <div class="columns">
        <section v-for="{ title, rows } in groups" :key="title">
          <h3>{{ title }}</h3>
          <p v-for="{ label, keys } in rows" :key="label" class="flex-row">
            <span>{{ label }}</span><kbd v-for="key in keys" :key>{{ key }}</kbd>
          </p>
        </section>
      </div>
    </div>
    <div class="dialog-buttons"><DialogClose class="button">Close</DialogClose></div>
  </ModalDialog>
</template>

<style scoped>
.scroller {
  max-height: calc(86vh - 165px);
  outline: none;
}

.columns {
  columns: 3;
  column-gap: 32px;
  font-size: 12px;
}

section {
  padding-bottom: 12px;
  break-inside: avoid;
}

p {
  gap: 4px;
  min-height: 22px;
}

span {
  flex: 1;
}
</style>
