<script setup lang="ts">
import { useId } from 'vue'
import type { Amount, Amounts } from './amounts'

defineProps<{ label: string; amounts: Amount[]; form: Omit<Amounts, 'isTyped'> }>()
const id = useId()
const fieldOf = ({ target }: Event): HTMLInputElement => target as HTMLInputElement
</script>

<template>
  <span class="muted label">{{ label }}</span>
  <div class="amounts wrapping-row">
    <label v-for="amount in amounts" :key="amount.key">
      <span class="fine-print">{{ amount.label }}</span>
      <span class="control" :class="{ invalid: form.problemOf(amount) }">
        <input
          :value="form.textOf(amount)"
          :aria-label="amount.label"
          :aria-invalid="!!form.problemOf(amount)"
          :aria-describedby="id"
          autocomplete="off"
          spellcheck="false"
          @focus="fieldOf($event).select()"
          @input="form.type(amount, fieldOf($event).value)"
        />
        <span v-if="amount.codec.unit" class="muted">{{ amount.codec.unit }}</span>
      </span>
    </label>
    <p :id class="problem" aria-live="polite">{{ amounts.map(form.problemOf).find(Boolean) }}</p>
  </div>
</template>

<style scoped>
.label {
  align-self: start;
  padding-top: 22px;
}

.amounts {
  gap: 0 8px;
}

label {
  flex: 1;
}

.problem {
  width: 100%;
  color: var(--error);
  font-size: 12px;
}
</style>
