<script setup lang="ts">
import { computed, ref, useId, useTemplateRef, watch } from 'vue'
import SeverityNote from '../SeverityNote.vue'
import ActionButtons from './ActionButtons.vue'
import ChoiceInput from './ChoiceInput.vue'
import type { Field } from './form'
import { useFormHost } from './host'
import TypedInput from './TypedInput.vue'

const { field } = defineProps<{ field: Field }>()
const { project } = useFormHost()
const row = useTemplateRef('row')
const problemId = useId()
const problems = ref<(string | undefined)[]>([])
const refusal = ref<string>()
const problem = computed(() => problems.value.find(Boolean) ?? refusal.value)

watch(
  () => project.house,
  () => (refusal.value = undefined),
)

// Scrolls only while the field has the focus, so that the panel does not move under a click elsewhere.
watch(
  problem,
  (text) => text && row.value?.matches(':focus-within') && row.value.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
)
</script>

<template>
  <div ref="row" class="field stack">
    <div class="row flex-row">
      <span
        v-if="!field.unlabeled"
        class="label muted clipped"
        :title="field.label"
        :class="{ short: field.actions?.length === 2 }"
        >{{ field.label }}</span
      >
      <template v-for="(input, i) in field.inputs" :key="i">
        <TypedInput v-if="input.codec" v-model:problem="problems[i]" :input :codec="input.codec" :problem-id />
        <ChoiceInput v-else v-model:problem="problems[i]" :input :problem-id />
      </template>
      <ActionButtons v-if="field.actions" :actions="field.actions" @done="(_, why) => (refusal = why)" />
    </div>
    <SeverityNote v-if="problem" :id="problemId" severity="error" role="alert">
      {{ problem }}. Nothing was changed.
    </SeverityNote>
    <p v-else-if="field.note" class="note fine-print">{{ field.note }}</p>
    <SeverityNote v-if="field.warning" severity="warning">{{ field.warning }}</SeverityNote>
  </div>
</template>

<style scoped>
.field {
  gap: 4px;
  scroll-margin: 8px;
}

.row {
  gap: 4px;
}

.label {
  flex: none;
  width: var(--label-width);
}

.label.short {
  width: 56px;
}

.note {
  padding: 0 0 2px calc(var(--label-width) + 4px);
}
</style>
