<script setup lang="ts">
import { sizingPreferencesOf } from '@shared/house/design-defaults'
import { findSawnGrade, findSpecies, SAWN_GRADES, SPECIES } from '@shared/materials/wood'
import { DialogClose } from 'reka-ui'
import { computed, reactive, ref, watch } from 'vue'
import { useProject } from '../stores/project'
import ModalDialog from '../ui/ModalDialog.vue'
import SeverityNote from '../ui/SeverityNote.vue'
import SpanGrid from './SpanGrid.vue'
import { AMOUNTS, readAmounts, USES, type Basis } from './table'

const defaults = sizingPreferencesOf(useProject().house)

const chosen = reactive({
  use: 'floor' as Basis['use'],
  species: findSpecies(defaults.species) ?? defaults.species,
  grade: findSawnGrade(defaults.grade) ?? defaults.grade,
})
const CHOICES = [
  { key: 'use', label: 'Use', options: Object.entries(USES).map(([use, { name }]) => [use, name]) },
  { key: 'species', label: 'Species', options: SPECIES.map((name) => [name, name]) },
  { key: 'grade', label: 'Grade', options: SAWN_GRADES.map((name) => [name, name]) },
] as const

const texts = ref({ ...USES[chosen.use].defaults })
watch(
  () => chosen.use,
  (use) => (texts.value = { ...USES[use].defaults }),
)

const reading = computed(() => readAmounts(texts.value))
const fault = computed(() => ('problem' in reading.value ? reading.value : undefined))
const basis = computed(() => ('problem' in reading.value ? undefined : { ...chosen, ...reading.value }))
</script>

<template>
  <ModalDialog
    title="Span tables"
    description="The longest span of sawn joists and rafters, and what governs it."
    :width="640"
  >
    <div class="span-inputs">
      <label v-for="{ key, label, options } in CHOICES" :key class="third">
        <span class="fine-print" aria-hidden="true">{{ label }}</span>
        <span class="control">
          <select v-model="chosen[key]" :aria-label="label">
            <option v-for="[value, name] in options" :key="value" :value>{{ name }}</option>
          </select>
        </span>
      </label>
      <label v-for="({ label, codec }, key) in AMOUNTS" :key>
        <span class="fine-print" aria-hidden="true">{{
          key === 'live' && chosen.use === 'rafter' ? 'Snow or roof live' : label
        }}</span>
        <span class="control" :class="{ invalid: fault?.key === key }">
          <span v-if="key === 'limit'" class="muted" aria-hidden="true">L /</span>
          <input v-model="texts[key]" :aria-label="label" :aria-invalid="fault?.key === key" autocomplete="off" />
          <span class="muted" aria-hidden="true">{{ codec.unit }}</span>
        </span>
      </label>
    </div>
    <SeverityNote v-if="fault" severity="error" role="alert">{{ fault.problem }}.</SeverityNote>
    <SpanGrid :use="chosen.use" :basis />
    <div class="foot flex-row">
      <p class="fine-print">
        As in the IRC’s tables: a level simple span under uniform load, dry and braced, to the nearest inch. Deflection
        is under live load only, and bearing is not checked. A rafter’s span is measured in plan.
      </p>
      <DialogClose class="button">Close</DialogClose>
    </div>
  </ModalDialog>
</template>

<style scoped>
.span-inputs {
  display: grid;
  grid-template-columns: repeat(12, 1fr);
  gap: 8px;
}

label {
  display: grid;
  grid-column: span 3;
  gap: 3px;
}

.third {
  grid-column: span 4;
}

option {
  background: var(--raised);
}

.foot {
  gap: 24px;
}
</style>
