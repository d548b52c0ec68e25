<script setup lang="ts">
import { jointTitle } from '@shared/results/joint-words'
import { sentence } from '@shared/text'
import { formatPoint } from '@shared/units'
import { computed } from 'vue'
import type { ListedJoint } from '../../joints/sorts'
import { traceOf } from '../../joints/trace'
import MemberLink from '../../members/MemberLink.vue'
import { useAnalysis } from '../../stores/analysis'
import FigureList from '../../ui/FigureList.vue'
import FoldingSection from '../../ui/FoldingSection.vue'
import SeverityNote from '../../ui/SeverityNote.vue'
import StatusBadge from '../../ui/StatusBadge.vue'
import CheckRow from '../checks/CheckRow.vue'
import { forceFigures } from './figures'
import JointAlternatives from './JointAlternatives.vue'
import JointTitle from './JointTitle.vue'

const { listed } = defineProps<{ listed: ListedJoint }>()
defineEmits<{ back: [] }>()
const analysis = useAnalysis()

const joint = computed(() => listed.joint)
const inspected = computed(
  () => analysis.inspection?.joints[analysis.resultOf(listed.of)?.connections.indexOf(listed.joint) ?? -1],
)
const forces = computed(() => forceFigures(listed.joint))
const trace = computed(() => traceOf(listed))
const repeats = computed(() => {
  const { line, down, up, lateral } = listed.joint
  return line && (down || up || lateral)
    ? 'It repeats, and the pounds are for the worst joist, rafter, stud or fastener.'
    : ''
})
</script>

<template>
  <section aria-label="Joint">
    <JointTitle :title="jointTitle(joint)" :back="`All results of ${listed.of}`" @back="$emit('back')">
      <template #badge><StatusBadge :verdict="joint" /></template>
      <p class="place muted flex-row">
        <template v-if="joint.on !== null">On <MemberLink :id="joint.on" /></template>
        <span>{{ joint.on === null ? 'At' : 'at' }} {{ formatPoint(joint.at) }}</span>
      </p>
      <p>{{ sentence(joint.text) }}</p>
      <p v-if="joint.model && (joint.quantity ?? 0) > 1" class="fine-print">
        In all: {{ joint.quantity }} × {{ joint.model }}
      </p>
      <p v-if="joint.fasteners" class="fine-print">Fasteners: {{ joint.fasteners }}</p>
      <SeverityNote v-if="joint.unconfirmed" severity="warning">{{ joint.unconfirmed }}</SeverityNote>
    </JointTitle>
    <FoldingSection title="Forces on it">
      <FigureList v-if="forces.length" :figures="forces" aria-label="Forces on it" />
      <p v-if="forces.length" class="fine-print">The largest under the ASD combinations. {{ repeats }}</p>
      <p v-else class="muted">No force is listed for it.</p>
      <p class="fine-print">
        <button type="button" class="text-button" @click="trace.show()">Trace what loads it</button>.
        {{ trace.about }}
      </p>
    </FoldingSection>
    <p v-if="!inspected" class="muted panel-note">Analyzing…</p>
    <template v-else>
      <FoldingSection v-if="inspected.checks.length" title="Demand and capacity">
        <ul aria-label="Checks of the joint">
          <CheckRow
            v-for="check in inspected.checks"
            :key="check.name"
            :check
            :steps="inspected.workings[check.name]"
            :tag="inspected.checks.length > 1 && check.label === joint.governs ? 'governs' : undefined"
          />
        </ul>
        <p class="fine-print">Under the combination that governs. Click for the calculation.</p>
      </FoldingSection>
      <JointAlternatives :listed :alternatives="inspected.alternatives" />
    </template>
  </section>
</template>

<style scoped>
.place {
  flex-wrap: wrap;
  gap: 0 5px;
}
</style>
