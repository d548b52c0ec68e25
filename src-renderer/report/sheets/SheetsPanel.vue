<script setup lang="ts">
import type { SetOutline } from '@shared/sheets'
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { ref, watch } from 'vue'
import type { SheetEditor } from './editor'
import NoteList from './NoteList.vue'
import TitleBlockFields from './TitleBlockFields.vue'

const { editor, outline = undefined } = defineProps<{ editor: SheetEditor; outline?: SetOutline }>()
const { index, writing } = editor
const TABS = { sheets: 'Sheets', title: 'Title block', notes: 'Notes' }
const tab = ref('sheets')
watch(writing, (id) => id && (tab.value = 'notes'))
</script>

<template>
  <TabsRoot v-model="tab" class="panel flex-column">
    <TabsList class="tab-list" aria-label="Parts of the set">
      <TabsTrigger v-for="(name, value) in TABS" :key="value" :value>{{ name }}</TabsTrigger>
    </TabsList>
    <TabsContent value="sheets" class="scrolls">
      <button
        v-for="({ number, title }, i) in outline?.sheets"
        :key="number"
        type="button"
        class="sheet list-row"
        :aria-current="i === index"
        @click="editor.turnTo(i)"
      >
        <b class="number">{{ number }}</b> <span>{{ title }}</span>
      </button>
    </TabsContent>
    <TabsContent value="title" class="scrolls"><TitleBlockFields /></TabsContent>
    <TabsContent value="notes" class="scrolls"><NoteList :editor /></TabsContent>
  </TabsRoot>
</template>

<style scoped>
.panel {
  gap: 8px;
  min-height: 0;
}

.tab-list > * {
  flex: 1;
  white-space: nowrap;
}

.sheet {
  display: grid;
  grid-template-columns: 48px minmax(0, 1fr);
  width: 100%;
  padding: 7px 8px;
  outline-offset: -2px;
  text-align: left;
}

.sheet[aria-current='true'] {
  background: var(--accent-soft);
}
</style>
