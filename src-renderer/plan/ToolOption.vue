<script setup lang="ts">
import { ref } from 'vue'
import type { Control } from '../drafting/controls'
import { useTools } from '../stores/tools'

const { control } = defineProps<{ control: Control }>()
const emit = defineEmits<{ done: [] }>()
const tools = useTools()
/** The text that is being typed, or that could not be read. */
const text = ref<string | null>(null)
const isInvalid = ref(false)
/** A list that is stepped through with the arrow keys keeps the focus. */
const byPointer = ref(false)

function set(value: string | number, isDone = true): void {
  Object.assign(tools.options, { [control.key]: value })
  if (isDone) emit('done')
}

function problemOf(value: unknown): string | null {
  if (control.kind !== 'amount') return null
  const [low, high] = control.range
  if (typeof value === 'number' && value >= low && value <= high && (!control.whole || Number.isInteger(value)))
    return null
  return `${control.label} must be ${control.whole ? 'a whole number ' : ''}from ${control.codec.show(low)} to ${control.codec.show(high)}`
}

function revert(): void {
  text.value = tools.problem = null
  isInvalid.value = false
}

/** What cannot be read is explained, and the option stays as it was. */
function read(isDone: boolean): void {
  if (control.kind !== 'amount' || text.value === null) return isDone ? emit('done') : undefined
  const reading = control.codec.read(text.value.trim())
  const problem = 'problem' in reading ? reading.problem : problemOf(reading.value)
  if (!problem || !isDone) revert()
  tools.problem = problem
  isInvalid.value = isDone && !!problem
  if (!problem && 'value' in reading) set(Number(reading.value), isDone)
}

function leave(): void {
  revert()
  emit('done')
}

const valueOf = (event: Event): string => (event.target as HTMLInputElement).value
</script>

<template>
  <label v-if="control.kind === 'amount'" class="amount" :class="control.key" :title="control.label">
    <span v-if="control.codec.unit !== ':12'" class="muted">{{ control.label }}</span>
    <span class="control" :class="{ invalid: isInvalid }">
      <input
        :value="text ?? control.codec.show(tools.options[control.key])"
        :aria-label="control.label"
        :aria-invalid="isInvalid"
        autocomplete="off"
        @focus="($event.target as HTMLInputElement).select()"
        @input="text = valueOf($event)"
        @blur="read(false)"
        @keydown.enter.prevent="read(true)"
        @keydown.esc.prevent="leave"
      />
      <span v-if="control.codec.unit" class="muted">{{ control.codec.unit }}</span>
    </span>
  </label>
  <select
    v-else-if="control.kind === 'list'"
    :value="tools.options[control.key]"
    :aria-label="control.label"
    @pointerdown="byPointer = true"
    @keydown="byPointer = false"
    @keydown.esc.prevent="emit('done')"
    @change="set(valueOf($event), byPointer)"
  >
    <option v-for="[value, label] in control.choices" :key="value" :value>{{ label }}</option>
  </select>
  <div v-else class="modes" role="radiogroup" :aria-label="control.label" title="Press X to cycle through these">
    <button
      v-for="[value, label] in control.choices"
      :key="value"
      type="button"
      role="radio"
      class="quiet-button toggle"
      :aria-checked="tools.options[control.key] === value"
      @click="set(value)"
    >
      {{ label }}
    </button>
  </div>
</template>

<style scoped>
.amount,
.modes {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
}

.amount {
  gap: 6px;
  padding-left: 4px;
}

.control,
button,
select {
  height: 24px;
}

.control {
  flex: none;
  gap: 2px;
  width: 64px;
  padding: 0 6px;
}

.pitch > .control,
.overhang > .control {
  width: 54px;
}

select {
  padding: 0 4px;
  border: 0;
  border-radius: var(--radius);
  background: var(--hover);
}
</style>
