<script setup lang="ts">
/** The Trace tab while a joint is selected. */
import type { Inspection, JointTrace } from '@shared/results/inspection'
import { jointName } from '@shared/results/joint-words'
import type { MemberResult } from '@shared/results/results'
import { computed, onMounted, useTemplateRef } from 'vue'
import type { ListedJoint } from '../../joints/sorts'
import { traceOf } from '../../joints/trace'
import LateralForceTrace from '../../lateral/LateralForceTrace.vue'
import { useLateral } from '../../lateral/store'
import { useSelection } from '../../stores/selection'
import MemberTrace from '../results/MemberTrace.vue'
import JointTitle from './JointTitle.vue'

const { listed, traced } = defineProps<{
  listed: ListedJoint
  traced: JointTrace
  result: MemberResult
  inspection: Inspection
}>()
const [lateral, selection] = [useLateral(), useSelection()]

const root = useTemplateRef('root')
onMounted(() => root.value?.scrollIntoView({ block: 'start' }))

const about = computed(() => (lateral.isLateral ? traced.aboutLateral : traced.about))
</script>

<template>
  <section ref="root" aria-label="Trace of the joint">
    <JointTitle
      :title="jointName(listed.joint)"
      :back="`Whole trace of ${listed.of}`"
      @back="selection.select(listed.of)"
    >
      <p v-if="about" class="fine-print">{{ about }}</p>
      <p v-else-if="traced.about ?? traced.aboutLateral" class="fine-print">
        This load case puts nothing on it.
        <button type="button" class="text-button" @click="traceOf(listed).show()">Show the case that does</button>
      </p>
      <p v-else class="fine-print">No load is assigned to it.</p>
    </JointTitle>
    <template v-if="about">
      <LateralForceTrace v-if="lateral.isLateral" :id="listed.of" />
      <MemberTrace v-else :result :inspection is-joint />
    </template>
  </section>
</template>
