<script setup lang="ts">
import { Link } from '@lucide/vue'
import { pathOf } from '@shared/house/edits/paths'
import { shareSize } from '@shared/house/edits/section'
import { formatNumber } from '@shared/units'
import { computed, ref } from 'vue'
import MemberLink from '../members/MemberLink.vue'
import { useAnalysis } from '../stores/analysis'
import { useProject } from '../stores/project'
import { useSelection } from '../stores/selection'
import { useView } from '../stores/view'
import FigureTable from '../ui/FigureTable.vue'
import FoldingSection from '../ui/FoldingSection.vue'
import FieldGroup from '../ui/form/FieldGroup.vue'
import PanelFrame from '../ui/PanelFrame.vue'
import { ratioText, verdictWithJoints } from '../ui/ratio'
import SelectionButtons from './SelectionButtons.vue'
import { sharedGroups } from './shared-fields'

const analysis = useAnalysis()
const project = useProject()
const selection = useSelection()
const view = useView()

// There is no total, since one selected member may carry another.
const rows = computed(() =>
  selection.ids.map((id) => {
    const result = analysis.resultOf(id)
    return {
      id,
      result,
      pounds: result ? [view.pounds(result.load), result.design.max].map((lb) => formatNumber(lb)) : ['–', '–'],
    }
  }),
)

/** Members that the engine made have no fields. */
const contexts = computed(() => {
  const { house } = project
  const shapes = new Map(analysis.model?.shapes.map((shape) => [shape.id, shape]))
  return rows.value.flatMap(({ id, result }) => {
    const base = pathOf(house, id)
    return base ? [{ house, base, result, shape: shapes.get(id) }] : []
  })
})
const groups = computed(() => sharedGroups(contexts.value))
const canShare = computed(
  () =>
    contexts.value.length > 1 &&
    groups.value.some(({ fields }) => fields?.some(({ inputs }) => inputs[0].path.at(-1) === 'group')),
)

function share(): void {
  const bases = contexts.value.map(({ base }) => base)
  project.edit(`Give ${bases.length} members one size`, (draft) => shareSize(draft, bases))
}

/** A longer list would push the fields out of sight. */
const MAX_LISTED = 8
const listed = ref(rows.value.length <= MAX_LISTED)
const isFactored = computed(() => rows.value.some(({ result }) => result?.service))
</script>

<template>
  <PanelFrame :title="`${rows.length} members`">
    <template #buttons><SelectionButtons :what="`${rows.length} members`" /></template>
    <FoldingSection v-model:open="listed" title="Loads and ratios">
      <FigureTable
        class="results"
        aria-label="Selected members"
        :aria-busy="analysis.stale"
        :columns="['Member', 'Carried', isFactored ? 'Design*' : 'Design', 'Ratio']"
      >
        <tr v-for="{ id, pounds, result } in rows" :key="id">
          <th scope="row"><MemberLink :id /></th>
          <td v-for="(lb, i) in pounds" :key="i">{{ lb }}</td>
          <td>
            <span :class="{ fails: result && verdictWithJoints(result).status === 'fails' }">{{
              result ? ratioText(verdictWithJoints(result)) : '–'
            }}</span>
            <span v-if="result?.section" class="size fine-print clipped" :title="result.section">{{
              result.section
            }}</span>
          </td>
        </tr>
      </FigureTable>
      <p v-if="isFactored" class="fine-print">* Factored, except on footings and slabs.</p>
      <p class="fine-print">In pounds; carried under {{ view.loadCase.name }}.</p>
    </FoldingSection>
    <div class="panel-row space-between">
      <p class="muted">{{ groups.length ? 'Changes apply to all of them.' : 'They have no field in common.' }}</p>
      <button
        v-if="canShare"
        type="button"
        class="button small"
        title="Unlocks them, and puts them in one size group"
        @click="share"
      >
        <Link :size="13" />Share one size
      </button>
    </div>
    <FieldGroup v-for="group in groups" :key="`${selection.ids} ${group.title}`" :group />
  </PanelFrame>
</template>

<style scoped>
tbody > tr > * {
  vertical-align: baseline;
}

.size {
  display: block;
  max-width: 90px;
  margin: -3px 0 3px auto;
}

.figures .fails {
  color: var(--error);
  font-weight: 600;
}
</style>
