<script setup lang="ts">
import { Check } from '@lucide/vue'
import { DropdownMenuCheckboxItem, DropdownMenuItem, DropdownMenuSeparator } from 'reka-ui'
import { pickCommand, type MenuItem } from '../stores/commands'
import { shortcutText } from '../ui/shortcuts'

defineProps<{ sections: MenuItem[][] }>()
</script>

<template>
  <template v-for="(items, i) in sections" :key="i">
    <DropdownMenuSeparator v-if="i" />
    <component
      :is="checked === undefined ? DropdownMenuItem : DropdownMenuCheckboxItem"
      v-for="{ name, command, enabled, checked } in items"
      :key="name"
      :model-value="checked"
      :disabled="!enabled"
      @select="pickCommand(command)"
    >
      {{ command.label }}<Check v-if="checked" :size="13" />
      <span class="trailing" aria-hidden="true">{{ shortcutText(command.shortcuts?.[0]) }}</span>
    </component>
  </template>
</template>
