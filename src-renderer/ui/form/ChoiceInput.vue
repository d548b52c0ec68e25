<script setup lang="ts">
import { ChevronDown } from '@lucide/vue'
import { computed, watch } from 'vue'
import { enter } from './enter'
import type { Input, Option } from './form'
import { useFormHost } from './host'

const { input, problemId } = defineProps<{ input: Input; problemId: string }>()
const problem = defineModel<string | undefined>('problem', { required: true })
const { project } = useFormHost()

/** A file may spell a choice in its own way, such as `syp` for a species. */
const options = computed((): Option[] => {
  const { value, options = [] } = input
  return value === undefined || options.some(([known]) => known === value) ? options : [[value, `${value}`], ...options]
})
const sections = computed(() =>
  Map.groupBy(
    options.value.map(([, label, heading], i) => ({ label, heading, value: String(i) })),
    ({ heading }) => heading,
  ),
)
const chosen = computed(() =>
  input.mixed ? 'mixed' : String(options.value.findIndex(([value]) => value === input.value)),
)

function choose(event: Event): void {
  const select = event.target as HTMLSelectElement
  const [before, next] = [chosen.value, options.value[Number(select.value)]]
  problem.value = enter(project, input, next?.[0])
  // The select goes back to the house's value, so that a refused choice does not stay in it.
  select.value = before
}

watch(
  () => input.value,
  () => (problem.value = undefined),
)
</script>

<template>
  <span class="control choice" :class="{ invalid: problem }">
    <select
      :value="chosen"
      :class="{ absent: input.value === undefined }"
      :aria-label="input.name"
      :aria-describedby="problem ? problemId : undefined"
      @change="choose"
      @blur="problem = undefined"
    >
      <option v-if="input.mixed" value="mixed" disabled>Mixed</option>
      <option v-if="input.fallback !== undefined" value="-1">{{ input.fallback }}</option>
      <option v-for="{ label, value } in sections.get(undefined)" :key="value" :value>{{ label }}</option>
      <template v-for="[heading, own] in sections" :key="heading">
        <optgroup v-if="heading" :label="heading">
          <option v-for="{ label, value } in own" :key="value" :value>{{ label }}</option>
        </optgroup>
      </template>
    </select>
    <ChevronDown :size="13" class="muted" />
  </span>
</template>

<style scoped>
.choice {
  position: relative;
  padding: 0;
}

select {
  padding: 0 22px 0 8px;
  appearance: none;
  text-overflow: ellipsis;
}

option,
optgroup {
  background: var(--raised);
  color: var(--text);
  font-style: normal;
}

svg {
  position: absolute;
  right: 7px;
  pointer-events: none;
}
</style>
