<script setup lang="ts">
import type { House } from '@shared/house/schema'
import { computed, onBeforeUnmount, ref, useId, useTemplateRef, watch } from 'vue'
import type { Codec } from '../codecs'
import { typing } from '../typing'
import { enter } from './enter'
import type { Input } from './form'
import { useFormHost } from './host'

const { input, codec, problemId } = defineProps<{ input: Input; codec: Codec; problemId: string }>()
const problem = defineModel<string | undefined>('problem', { required: true })
const element = useTemplateRef('element')
const listId = useId()
const { project, warn } = useFormHost()

const shown = computed(() => (input.value === undefined ? '' : codec.show(input.value)))
/** What has been typed. Only this is ever read back, so a value that is merely shown is never rounded. */
const draft = ref<string | null>(null)
let refusedIn: House | undefined

function release(): void {
  if (typing.value?.element === element.value) typing.value = null
}

function revert(): void {
  draft.value = null
  problem.value = undefined
  release()
}

function refusalOf(text: string): string | undefined {
  if (text === shown.value) return undefined
  if (!text)
    return input.fallback === undefined ? `This needs a value: it is ${shown.value}` : enter(project, input, undefined)
  const reading = codec.read(text)
  return 'problem' in reading ? reading.problem : enter(project, input, reading.value)
}

function commit(): void {
  const refusal = draft.value === null ? undefined : refusalOf(draft.value.trim())
  if (refusal === undefined) revert()
  else [problem.value, refusedIn] = [refusal, project.house]
}

function type(event: Event): void {
  const target = event.target as HTMLInputElement
  draft.value = target.value
  typing.value = { element: target, commit, revert }
}

function leave(): void {
  if (typing.value?.element === element.value) commit()
  release()
}

watch(() => input.value, revert)

// The click that leaves a field may also take it off the screen, before its problem has been read.
onBeforeUnmount(() => {
  release()
  if (!problem.value || refusedIn !== project.house) return
  warn(`${input.name} was not changed`, `${problem.value}.`)
})
</script>

<template>
  <label
    class="control"
    :class="{ invalid: problem }"
    :style="input.width ? { flex: `0 0 ${input.width}px` } : undefined"
  >
    <span v-if="input.prefix" class="muted" aria-hidden="true">{{ input.prefix }}</span>
    <input
      ref="element"
      :value="draft ?? shown"
      :placeholder="input.mixed ? 'Mixed' : input.fallback"
      :title="shown.length > 16 ? shown : undefined"
      :list="input.suggestions && listId"
      :aria-label="input.name"
      :aria-invalid="problem ? true : undefined"
      :aria-describedby="problem ? problemId : undefined"
      autocomplete="off"
      spellcheck="false"
      @input="type"
      @focus="element?.select()"
      @blur="leave"
      @keydown.enter="commit"
      @keydown.esc="draft === null ? element?.blur() : revert()"
    />
    <datalist v-if="input.suggestions" :id="listId">
      <option v-for="value in input.suggestions" :key="value" :value />
    </datalist>
    <span v-if="codec.unit" class="muted number" aria-hidden="true">{{ codec.unit }}</span>
  </label>
</template>
