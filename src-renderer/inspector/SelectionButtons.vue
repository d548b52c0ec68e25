<script setup lang="ts">
import { Printer, Trash2, X } from '@lucide/vue'
import { SELECTION_COMMANDS } from '../plan/commands'
import { REPORT_COMMANDS } from '../report/commands'
import { isEnabled, runCommand } from '../stores/commands'
import IconButton from '../ui/IconButton.vue'

defineProps<{ what: string }>()
</script>

<template>
  <IconButton :icon="Printer" :label="`Print ${what}`" @click="runCommand(REPORT_COMMANDS.printMember)" />
  <IconButton
    v-if="isEnabled(SELECTION_COMMANDS.delete)"
    :icon="Trash2"
    :label="`Delete ${what}`"
    @click="runCommand(SELECTION_COMMANDS.delete)"
  />
  <IconButton label="Clear the selection" shortcut="Esc" @click="runCommand(SELECTION_COMMANDS.deselect)"
    ><X
  /></IconButton>
</template>
