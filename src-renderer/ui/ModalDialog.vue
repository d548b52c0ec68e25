<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import { DialogContent, DialogDescription, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui'
import { typing } from './typing'

const { width = 420 } = defineProps<{
  title: string
  description: string
  width?: number
  /** A click outside does not close it, since what it shows took long to get. */
  holds?: boolean
}>()
/** A `DialogClose` button inside it cancels too. */
const emit = defineEmits<{ cancel: [] }>()

function cancel(): void {
  typing.value?.commit()
  emit('cancel')
}

/** Escape in a field that is being typed in only puts its old value back. */
let wasTyping = false
useEventListener('keydown', () => (wasTyping = typing.value !== null), { capture: true })
</script>

<template>
  <DialogRoot open @update:open="cancel">
    <DialogPortal>
      <DialogOverlay class="dialog-overlay" />
      <DialogContent
        class="dialog"
        :style="{ width: `${width}px` }"
        @escape-key-down="wasTyping && $event.preventDefault()"
        @interact-outside="holds && $event.preventDefault()"
      >
        <div>
          <DialogTitle class="dialog-title">{{ title }}</DialogTitle>
          <DialogDescription class="muted">{{ description }}</DialogDescription>
        </div>
        <slot />
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
/* It shares the dialogs' layer, so that a second dialog dims the first. */
.dialog-overlay {
  position: fixed;
  z-index: 31;
  inset: 0;
  background: rgb(8 10 14 / 45%);
}

.dialog {
  position: fixed;
  z-index: 31;
  top: 14%;
  left: 50%;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 14px;
  max-width: calc(100vw - 32px);
  padding: 20px;
  border: 1px solid var(--border);
  border-radius: 12px;
  background: var(--panel);
  box-shadow: 0 16px 48px rgb(0 0 0 / 28%);
  font-size: 13px;
  outline: none;
  overflow-wrap: anywhere;
  translate: -50%;
}

.dialog-title {
  margin-bottom: 4px;
  font-size: 15px;
}

.dialog-buttons {
  display: flex;
  justify-content: flex-end;
  gap: 8px;
}
</style>
