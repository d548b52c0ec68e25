<script setup lang="ts" generic="T extends string | number">
import { useId } from 'vue'

const { names = undefined } = defineProps<{
  label: string
  choices: readonly T[]
  names?: Partial<Record<T, string>>
}>()
const chosen = defineModel<T>({ required: true })
const id = useId()

const nameOf = (choice: T): string => names?.[choice] ?? String(choice).replace(/^./, (letter) => letter.toUpperCase())
</script>

<template>
  <span :id class="muted">{{ label }}</span>
  <div class="choices" role="radiogroup" :aria-labelledby="id">
    <label v-for="choice in choices" :key="choice">
      <input v-model="chosen" type="radio" :name="id" :value="choice" class="fills-parent" />{{ nameOf(choice) }}
    </label>
  </div>
</template>

<style scoped>
.choices {
  display: flex;
  padding: 2px;
  border-radius: var(--radius);
  background: var(--hover);
}

label {
  position: relative;
  flex: 1;
  padding: 0 6px;
  border-radius: 5px;
  color: var(--text-muted);
  line-height: 24px;
  text-align: center;
  white-space: nowrap;
}

label:has(:checked) {
  background: var(--raised);
  box-shadow: 0 0 0 1px var(--border-strong);
  color: var(--text);
  font-weight: 500;
}

label:has(:focus-visible) {
  box-shadow: 0 0 0 2px var(--accent);
}

input {
  cursor: pointer;
  opacity: 0;
}
</style>
