<script setup lang="ts">
import { Check } from '@lucide/vue'
import type { Alternative } from '@shared/results/checks'
import { sentence, sizeText } from '@shared/results/format'
import type { MemberKind } from '@shared/results/results'
import { formatPounds } from '@shared/units'
import { computed } from 'vue'
import { formatDecimal } from '../../ui/format'
import RatioBar from '../checks/RatioBar.vue'
import { useRatings, type LockSize } from './ratings'

const props = defineProps<{ id: string; alternatives: Alternative[]; kind: MemberKind; lock: LockSize }>()
defineEmits<{ choose: [alternative: Alternative] }>()

const ratings = useRatings(props)
const rows = computed(() => props.alternatives.map((size) => ({ size, rating: ratings.get(size) })))
const byMaterial = computed(() => Map.groupBy(rows.value, ({ size }) => size.material))
const weightOf = ({ weight }: Alternative): string =>
  props.kind === 'footing' ? formatPounds(weight) : `${formatDecimal(weight, 1)} plf`
</script>

<template>
  <div v-for="[material, sizes] in byMaterial" :key="material" role="group" :aria-label="material">
    <h4 class="fine-print clipped rule-below">{{ sentence(material) }}</h4>
    <button
      v-for="{ size, rating } in sizes"
      :key="size.section"
      type="button"
      class="list-row ratio-row"
      :aria-current="size.current"
      :aria-busy="rating === undefined"
      @click="$emit('choose', size)"
    >
      <span><Check v-if="size.current" :size="13" /></span>
      <span class="name clipped">{{ sizeText(kind, size.section) }}</span>
      <RatioBar v-if="rating" :ratio="rating.ratio" />
      <span v-else class="muted">{{ rating === null ? 'No ratio' : '…' }}</span>
      <span class="facts fine-print clipped">{{ weightOf(size) }}{{ rating ? ` · ${rating.governs}` : '' }}</span>
    </button>
  </div>
</template>

<style scoped>
h4 {
  margin-bottom: 3px;
  padding-bottom: 3px;
  font-weight: 500;
}

button {
  grid-template-columns: 18px minmax(0, 1fr) auto;
  padding: 2px 6px;
}

button[aria-current='true'] {
  background: var(--accent-soft);
}

button > span > svg {
  display: block;
  color: var(--accent);
  stroke-width: 2.5;
}
</style>
