<script setup lang="ts">
import { Search } from '@lucide/vue'
import { ListboxContent, ListboxFilter, ListboxItem, ListboxRoot } from 'reka-ui'
import { computed, ref } from 'vue'
import { splitPath } from '../../host/paths'
import { useAnalysis } from '../../stores/analysis'
import { pickCommand, type Menu } from '../../stores/commands'
import { useFiles } from '../../stores/files'
import { useLayout } from '../../stores/layout'
import { useSelection } from '../../stores/selection'
import { kindName } from '../../ui/format'
import ModalDialog from '../../ui/ModalDialog.vue'
import { shortcutText } from '../../ui/shortcuts'
import { search } from './search'

interface Row {
  label: string
  about: string
  keys?: string
  run(): unknown
}

const MAX_ROWS = 80
const { menus } = defineProps<{ menus: Menu[] }>()
const emit = defineEmits<{ cancel: [] }>()
const files = useFiles()
const text = ref('')
void files.listRecent()

function jumpTo(id: string, level: string): void {
  useLayout().startScreen = false
  useSelection().reveal({ id, level })
}

const all = computed((): Row[] => [
  ...menus.flatMap(({ label: about, sections }) =>
    sections
      .flat()
      .filter(({ enabled, name }) => enabled && name !== 'palette')
      .map(({ command }) => ({
        label: command.label,
        about,
        keys: shortcutText(command.shortcuts?.[0]),
        run: () => pickCommand(command),
      })),
  ),
  ...Object.entries(useAnalysis().results?.members ?? {}).map(([id, { kind, role, level }]) => ({
    label: id,
    about: `${kindName({ kind, role })} on ${level}`,
    run: () => jumpTo(id, level),
  })),
  ...files.recent.map((path) => ({
    label: splitPath(path).name,
    about: 'Recent file',
    run: () => files.openPath(path),
  })),
])
const rows = computed(() => search(all.value, text.value).slice(0, MAX_ROWS))

function choose(row: Row): void {
  emit('cancel')
  row.run()
}
</script>

<template>
  <ModalDialog
    title="Commands"
    description="Run a command, or jump to a member by its id, kind or level."
    :width="520"
    @cancel="emit('cancel')"
  >
    <ListboxRoot highlight-on-hover>
      <label class="control">
        <Search :size="14" class="muted" />
        <ListboxFilter
          v-model="text"
          role="combobox"
          aria-label="Command or member"
          aria-controls="palette-rows"
          :aria-expanded="rows.length > 0"
          autocomplete="off"
          spellcheck="false"
        />
      </label>
      <ListboxContent v-show="rows.length" id="palette-rows" as="ul" aria-label="Matches">
        <ListboxItem
          v-for="(row, i) in rows"
          :key="i"
          :value="i"
          as="li"
          class="flex-row"
          @select.prevent="choose(row)"
        >
          <span class="clipped">{{ row.label }}</span>
          <span class="fine-print clipped">{{ row.about }}</span>
          <kbd v-if="row.keys" class="at-end">{{ row.keys }}</kbd>
        </ListboxItem>
      </ListboxContent>
    </ListboxRoot>
    <p v-if="!rows.length" class="muted" role="status">
      Nothing matches. A command is listed only while it can be run.
    </p>
  </ModalDialog>
</template>

<style scoped>
.control {
  height: 34px;
}

ul {
  max-height: min(352px, 50vh);
  margin: 8px 0 -6px;
  overflow-y: auto;
}

li {
  gap: 10px;
  height: 32px;
  padding: 0 8px;
  border-radius: var(--radius);
  cursor: default;
}

[data-highlighted] {
  background: var(--accent-soft);
}
</style>
