<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { Codec } from '../ui/codecs'

const { codec } = defineProps<{ label: string; codec: Codec }>()
/** NaN while what is typed cannot be read. */
const amount = defineModel<number>({ required: true })
const text = ref(codec.show(amount.value))
const reading = computed(() => codec.read(text.value.trim()))
const typed = computed(() => ('value' in reading.value ? Number(reading.value.value) : NaN))

watch(typed, (value) => (amount.value = value))
watch(amount, (value) => Object.is(value, typed.value) || (text.value = codec.show(value)))
</script>

<template>
  <label>
    <span class="muted clipped">{{ label }}</span>
    <span class="control" :class="{ invalid: 'problem' in reading }">
      <input
        v-model="text"
        :aria-label="label"
        :aria-invalid="'problem' in reading"
        autocomplete="off"
        spellcheck="false"
        @focus="($event.target as HTMLInputElement).select()"
      />
      <span v-if="codec.unit" class="muted">{{ codec.unit }}</span>
    </span>
    <span v-if="'problem' in reading" class="problem" role="alert">{{ reading.problem }}</span>
  </label>
</template>

<style scoped>
.problem {
  color: var(--error);
  font-size: 11px;
}
</style>
