<script setup lang="ts">
import type { Point } from '@shared/geometry/point'
import { floorValues } from '@shared/house/kinds/floor'
import {
  addPresetLoad,
  defaultPlacement,
  footprintOf,
  LOAD_PRESETS,
  type LoadPreset,
  type PresetKey,
} from '@shared/house/remodel/presets'
import type { Floor, Roof } from '@shared/house/schema'
import { computed, reactive, ref, watch } from 'vue'
import { ringsPath } from '../drawing/path'
import type { Edit } from '../stores/edit'
import { useProject } from '../stores/project'
import { useSelection } from '../stores/selection'
import ChoiceRow from '../ui/ChoiceRow.vue'
import { amountIn, FEET } from '../ui/codecs'
import AmountInput from './AmountInput.vue'
import PlanSketch from './PlanSketch.vue'
import ProposalDialog from './ProposalDialog.vue'

const [project, selection] = [useProject(), useSelection()]
const KEYS = Object.keys(LOAD_PRESETS) as PresetKey[]
const NAMES = Object.fromEntries(KEYS.map((each) => [each, LOAD_PRESETS[each].name]))

const floorsAndRoofs = project.house.elements.filter(
  (each): each is Floor | Roof => each.kind === 'floor' || each.kind === 'roof',
)
const selected = floorsAndRoofs.find(({ id }) => id === selection.id)
const key = ref<PresetKey>(selected?.kind === 'roof' ? 'solar' : 'hotTub')
const preset = computed((): LoadPreset => LOAD_PRESETS[key.value])
const hosts = computed(() => floorsAndRoofs.filter(({ kind }) => kind === preset.value.on))

/** A tub most often goes on a deck, and an island on a living floor. */
function likeliest(): Floor | Roof | undefined {
  const use = key.value === 'hotTub' ? 'deck' : 'living'
  const suited = hosts.value.filter((each) => each.kind === 'floor' && floorValues(each).use === use)
  const lowest = project.house.levels.flatMap(({ id }) => suited.filter(({ level }) => level === id))
  return hosts.value.find((each) => each === selected) ?? lowest.at(0) ?? hosts.value.at(0)
}

const form = reactive(defaultPlacement(key.value, likeliest()))
const host = computed(() => hosts.value.find(({ id }) => id === form.on))
watch(key, () => Object.assign(form, defaultPlacement(key.value, likeliest())), { flush: 'sync' })

function rehost(): void {
  const { at, angle } = defaultPlacement(key.value, host.value)
  Object.assign(form, { at, angle })
}

const isReadable = computed(() => [...form.amounts, ...form.at, ...form.size, form.angle].every(Number.isFinite))
const edit = computed((): Edit | null => {
  if (!isReadable.value) return null
  const placing = JSON.parse(JSON.stringify(form))
  return {
    label: `Add a load to ${form.on}: ${preset.value.name.toLowerCase()}`,
    change: (draft) => addPresetLoad(draft, placing),
  }
})
const covered = computed(() =>
  preset.value.size ? (isReadable.value ? footprintOf(form) : undefined) : host.value?.outline,
)
const place = ([x, y]: Point): Point => (form.at = [Math.round(x * 2) / 2, Math.round(y * 2) / 2])
</script>

<template>
  <ProposalDialog
    title="Add a load"
    description="Choose what to add and where, and see where its weight goes."
    action="Add it"
    :edit
    first="ends"
  >
    <div><ChoiceRow v-model="key" label="What" :choices="KEYS" :names="NAMES" /></div>
    <div :key class="amounts">
      <AmountInput
        v-for="({ label, unit }, i) in preset.amounts"
        :key="label"
        v-model="form.amounts[i]"
        :label
        :codec="amountIn(unit)"
      />
    </div>
    <p class="fine-print">{{ preset.origin }}</p>
    <template v-if="host">
      <div class="amounts">
        <label>
          <span class="muted">On</span>
          <span class="control">
            <select v-model="form.on" aria-label="On" @change="rehost">
              <option v-for="{ id } in hosts" :key="id" :value="id">{{ id }}</option>
            </select>
          </span>
        </label>
        <template v-if="preset.size">
          <AmountInput v-model="form.size[0]" label="Length in plan" :codec="FEET" />
          <AmountInput v-model="form.size[1]" label="Width in plan" :codec="FEET" />
        </template>
      </div>
      <div v-if="preset.size" class="amounts">
        <AmountInput v-model="form.at[0]" label="Center x" :codec="FEET" />
        <AmountInput v-model="form.at[1]" label="Center y" :codec="FEET" />
        <AmountInput v-model="form.angle" label="Rotation" :codec="amountIn('°')" />
      </div>
      <PlanSketch
        :level="host.level"
        :focus="host.outline"
        label="Where the load goes, over the walls and beams that support it. Click to move it"
        @drag="place"
      >
        <path v-if="covered" :d="ringsPath([covered])" fill="currentColor" fill-opacity="0.25" stroke-width="1.5" />
      </PlanSketch>
    </template>
  </ProposalDialog>
</template>
