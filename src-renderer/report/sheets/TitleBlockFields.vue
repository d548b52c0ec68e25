<script setup lang="ts">
import { setAt } from '@shared/house/edits/paths'
import { setLogo } from '@shared/house/edits/sheets'
import type { House } from '@shared/house/schema'
import { MAX_FIRM_LENGTH } from '@shared/house/sheets-schema'
import { messageOf } from '@shared/text'
import { computed, ref, useTemplateRef } from 'vue'
import { useProject } from '../../stores/project'
import FoldingSection from '../../ui/FoldingSection.vue'
import FieldGroup from '../../ui/form/FieldGroup.vue'
import SeverityNote from '../../ui/SeverityNote.vue'
import LinesInput from './LinesInput.vue'
import { logoFrom } from './logo'
import { titleGroups } from './title-fields'

const project = useProject()
const chooser = useTemplateRef('chooser')
const open = ref(true)
const refusal = ref<string>()
const logo = computed(() => {
  const { sheets, attachments } = project.house
  return sheets?.logo && (attachments?.find(({ id }) => id === sheets.logo)?.name ?? 'Its file is missing')
})

function edit(label: string, change: (draft: House) => void): void {
  refusal.value = project.edit(label, change)[0]?.message
}

const setFirm = (text: string): void =>
  edit('Change the firm', (draft) => setAt(draft, ['sheets', 'firm'], text || undefined))

async function choose({ target }: Event): Promise<void> {
  const [input, { opened }] = [target as HTMLInputElement, project]
  try {
    const file = input.files?.[0] && (await logoFrom(input.files[0]))
    if (file && project.opened === opened) edit('Change the logo', (draft) => setLogo(draft, file))
  } catch (error) {
    refusal.value = messageOf(error)
  }
  // The same file can then be chosen again.
  input.value = ''
}
</script>

<template>
  <FoldingSection v-model:open="open" title="Firm">
    <div class="stack">
      <LinesInput
        :value="project.house.sheets?.firm ?? ''"
        aria-label="Firm"
        placeholder="Its name, and then its address on the lines below"
        :maxlength="MAX_FIRM_LENGTH"
        @enter="setFirm"
      />
      <div class="logo flex-row">
        <span class="muted clipped grows" :title="logo">{{ logo || 'No logo' }}</span>
        <button
          v-if="logo"
          type="button"
          class="button small"
          @click="edit('Remove the logo', (draft) => setLogo(draft))"
        >
          Remove logo
        </button>
        <button v-else type="button" class="button small" @click="chooser?.click()">Choose a logo…</button>
        <input ref="chooser" type="file" accept=".png,.jpg,.jpeg" hidden @change="choose" />
      </div>
      <SeverityNote v-if="refusal" severity="error" role="alert">{{ refusal }}</SeverityNote>
    </div>
  </FoldingSection>
  <FieldGroup v-for="group in titleGroups(project.house)" :key="group.title" :group />
</template>

<style scoped>
.logo {
  gap: 6px;
}

.logo > button {
  flex: none;
}
</style>
