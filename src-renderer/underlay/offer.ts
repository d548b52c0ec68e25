import { midpointOf } from '@shared/geometry/segment'
import { linesOf } from '@shared/underlay/near'
import { lineInPlan } from '@shared/underlay/place'
import { buildWalls, proposeWalls, type ProposedWall, type WallChoices } from '@shared/underlay/walls/build'
import { findWalls } from '@shared/underlay/walls/find'
import { formatNumber } from '@shared/units'
import { defineStore } from 'pinia'
import { computed, reactive, ref, shallowRef, watch } from 'vue'
import { commit } from '../stores/edit'
import { useProject } from '../stores/project'
import { wallTypeFor } from '../stores/tool-options'
import { useView } from '../stores/view'
import { useUnderlay } from './store'

/** A house's wall layer has only a few hundred lines. */
const MAX_LINES = 4000

const keyOf = (wall: ProposedWall): string => midpointOf(wall).join()

/** The walls that a layer would make. Nothing is in the house until they are accepted. */
export const useWallOffer = defineStore('wallOffer', () => {
  const project = useProject()
  const store = useUnderlay()
  const view = useView()

  const choices = reactive<WallChoices>({ type: 'outside', openings: true, footings: false })
  const leftOut = shallowRef<ReadonlySet<string>>(new Set())
  const refusal = ref<string | null>(null)

  const lines = computed(
    () => store.drawing?.linework?.layers.find(({ name }) => name === store.wallLayer)?.lines ?? [],
  )
  const isTooMany = computed(() => lines.value.length / 4 > MAX_LINES)
  const found = computed(() => {
    const { underlay } = store
    return underlay && !isTooMany.value ? findWalls(linesOf(lines.value).map((line) => lineInPlan(underlay, line))) : []
  })
  const proposed = computed(() =>
    found.value.length ? proposeWalls(project.house, view.level, found.value, choices) : [],
  )
  const isKept = (wall: ProposedWall): boolean => !leftOut.value.has(keyOf(wall))
  const kept = computed(() => proposed.value.filter(isKept))

  const problem = computed(() => {
    if (isTooMany.value)
      return `It has over ${formatNumber(MAX_LINES)} lines. Box one plan, or trace its walls with the Wall tool.`
    if (!found.value.length)
      return 'No two of its lines run 2 1/2" to 16" apart. Check the units, or try another layer.'
    return proposed.value.length ? refusal.value : 'This level has all of those walls already.'
  })

  function toggle(wall: ProposedWall): void {
    const next = new Set(leftOut.value)
    if (!next.delete(keyOf(wall))) next.add(keyOf(wall))
    leftOut.value = next
  }

  function accept(): void {
    const [walls, level] = [kept.value, view.level]
    refusal.value = commit({ label: 'Make walls', change: (draft) => buildWalls(draft, level, walls, choices) })
    if (!refusal.value) store.wallLayer = null
  }

  watch(
    () => store.wallLayer,
    (layer) => {
      const levelType = wallTypeFor(project.house, view.level)
      const solid =
        levelType === 'concrete' || levelType === 'masonry'
          ? levelType
          : /stem|f(ou)?nd|conc/i.test(layer ?? '') && 'concrete'
      // A gap in a foundation wall is a notch for a door, and the wall goes on under it.
      Object.assign(choices, {
        type: solid || 'outside',
        openings: !solid,
        footings: view.level === project.house.levels[0].id,
      })
      leftOut.value = new Set()
      refusal.value = null
    },
    { immediate: true },
  )

  return { choices, proposed, kept, problem, isKept, toggle, accept }
})
