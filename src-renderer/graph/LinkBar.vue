<script setup lang="ts">
import { X } from '@lucide/vue'
import { linkRefusal, setLinksOf, supportsOf } from '@shared/cures/links'
import { memberResult } from '@shared/results/results'
import { computed, ref, useTemplateRef, watch } from 'vue'
import { useAnalysis } from '../stores/analysis'
import { useProject } from '../stores/project'
import IconButton from '../ui/IconButton.vue'
import EdgeBadge from './EdgeBadge.vue'
import { removeLink, setLink } from './links'

const { id } = defineProps<{ id: string }>()
const analysis = useAnalysis()
const project = useProject()
const picker = useTemplateRef('picker')

const set = computed(() => setLinksOf(project.house, id))
const supports = computed(() => [
  ...new Set([...(analysis.results ? supportsOf(project.house, analysis.results, id) : []), ...set.value]),
])

/** By level, from the top down. */
const candidates = computed(() => {
  const { results } = analysis
  if (!results) return []
  const ids = Object.keys(results.members).filter((other) => !linkRefusal(project.house, results, id, other))
  const byLevel = Map.groupBy(ids, (other) => memberResult(results, other)?.level)
  return project.house.levels
    .toReversed()
    .flatMap(({ id: level }) => (byLevel.has(level) ? { level, ids: byLevel.get(level) } : []))
})

const chosen = ref('')
watch([() => id, set], () => (chosen.value = ''))

/** The button that was pressed is about to be removed, so the focus moves to the list. */
const keepFocus = (): void => picker.value?.focus()
</script>

<template>
  <form
    v-if="supports.length || candidates.length"
    class="floating links flex-row"
    :aria-label="`Supports of ${id}`"
    @submit.prevent="(keepFocus(), setLink(id, chosen))"
  >
    <span class="muted">{{ id }} bears on{{ supports.length ? '' : ' nothing' }}</span>
    <span v-for="support in supports" :key="support" class="support flex-row" :class="{ set: set.includes(support) }">
      <svg v-if="set.includes(support)" viewBox="-6 -6 12 12" width="12" aria-hidden="true">
        <EdgeBadge kind="set" />
      </svg>
      {{ support }}
      <IconButton
        v-if="set.includes(support)"
        class="small"
        :label="`Remove the link to ${support}`"
        @click="(keepFocus(), removeLink(id, support))"
        ><X
      /></IconButton>
    </span>
    <label class="control">
      <select ref="picker" v-model="chosen" aria-label="Link to a support">
        <option value="">Link to…</option>
        <optgroup v-for="{ level, ids } in candidates" :key="level" :label="level">
          <option v-for="other in ids" :key="other" :value="other">{{ other }}</option>
        </optgroup>
      </select>
    </label>
    <button v-if="chosen" type="submit" class="button primary">Link</button>
  </form>
</template>

<style scoped>
.links {
  flex-wrap: wrap;
  gap: 4px 6px;
  padding: 4px 4px 4px 10px;
}

.support {
  gap: 4px;
  height: 26px;
  padding: 0 8px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

.set {
  padding-right: 0;
  border: 1px dashed var(--text-muted);
}

.control,
.button {
  flex: none;
  height: 26px;
}

.control {
  width: 104px;
}
</style>
