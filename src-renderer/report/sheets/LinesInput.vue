<script setup lang="ts">
/** Text of several lines, which goes into the house when the field is left. */
import { onBeforeUnmount, ref, useTemplateRef, watch } from 'vue'
import { typing } from '../../ui/typing'

/** With `enterEnds`, a new line takes Shift+Enter. */
const { value, enterEnds } = defineProps<{ value: string; enterEnds?: boolean }>()
const emit = defineEmits<{ enter: [text: string] }>()
const element = useTemplateRef('element')
const draft = ref<string | null>(null)

function revert(): void {
  draft.value = null
  if (typing.value?.element === element.value) typing.value = null
}

function commit(): void {
  const text = draft.value?.trim() ?? value
  revert()
  if (text !== value) emit('enter', text)
}

function type(event: Event): void {
  const target = event.target as HTMLTextAreaElement
  draft.value = target.value
  typing.value = { element: target, commit, revert }
}

function onEnter(event: KeyboardEvent): void {
  if (!enterEnds || event.isComposing) return
  event.preventDefault()
  commit()
}

watch(() => value, revert)
onBeforeUnmount(revert)
</script>

<template>
  <textarea
    ref="element"
    class="control lines"
    :value="draft ?? value"
    @input="type"
    @blur="commit"
    @keydown.enter.exact="onEnter"
    @keydown.esc="revert"
  />
</template>

<style scoped>
.lines {
  flex: none;
  width: 100%;
  height: auto;
  min-height: 48px;
  max-height: 160px;
  padding: 6px 8px;
  border: 0;
  color: inherit;
  font: inherit;
  outline: none;
  resize: none;
  field-sizing: content;
}

.lines::placeholder {
  color: var(--text-muted);
}
</style>
