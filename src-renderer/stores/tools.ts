import type { Point } from '@shared/geometry/point'
import type { CopiedParts } from '@shared/house/edits/copy'
import type { MemberKind } from '@shared/house/kinds/kind'
import { defineStore } from 'pinia'
import { computed, reactive, ref, shallowRef, watch } from 'vue'
import { useLayout } from './layout'
import { useProject } from './project'
import { useSelection } from './selection'
import { defaultOptions, wallTypeFor } from './tool-options'
import { useView } from './view'

/** These act once on the selection or the clipboard, and then hand back to Select. */
const EDITING_TOOLS = [
  'move',
  'stretch',
  'paste',
  'duplicate',
  'mirror',
  'array',
  'addCorner',
  'dropCorner',
  'pushEdge',
] as const

export type UnderlayToolName = 'boxUnderlay' | 'scaleUnderlay' | 'moveUnderlay' | 'turnUnderlay' | 'alignUnderlay'

/** The tool that draws a kind of member goes by that kind's name. */
export type ToolName =
  | 'select'
  | MemberKind
  | 'dormer'
  | 'bay'
  | 'porch'
  | 'deck'
  | 'load'
  | 'tape'
  | 'section'
  | (typeof EDITING_TOOLS)[number]
  | UnderlayToolName

/** What the user is in the middle of. */
export type Activity =
  | { kind: 'idle' }
  | { kind: 'placing'; points: Point[] }
  | { kind: 'dragging'; from: Point; to: Point }
  | { kind: 'nudging'; by: Point }
  | { kind: 'boxing'; from: Point; to: Point }

/** The plan's tool, its options, and the gesture under way. None of it is part of the house. */
export const useTools = defineStore('tools', () => {
  const layout = useLayout()
  const project = useProject()
  const selection = useSelection()
  const view = useView()

  const name = ref<ToolName>('select')
  const activity = shallowRef<Activity>({ kind: 'idle' })
  const points = computed(() => (activity.value.kind === 'placing' ? activity.value.points : []))
  const options = reactive(defaultOptions())
  const clipboard = shallowRef<CopiedParts | null>(null)
  /** Where the pointer or the arrow keys last were in the plan. */
  const cursor = shallowRef<Point | null>(null)
  /** Why the last step changed nothing. */
  const problem = ref<string | null>(null)
  /** Set when the plan should take the keyboard, which it does as soon as it is on view. */
  const wantsFocus = ref(false)

  function cancel(): void {
    activity.value = { kind: 'idle' }
    problem.value = null
    project.endPreview()
  }

  function choose(next: ToolName, from?: Point): void {
    cancel()
    name.value = next
    if (from) activity.value = { kind: 'placing', points: [from] }
    // A trace fades most of the plan, which is then hard to draw on.
    if (next !== 'select' && !EDITING_TOOLS.some((tool) => tool === next)) selection.select(null)
    if (next !== 'select') layout.bringUp('Plan')
    wantsFocus.value = layout.panes.includes('Plan')
  }

  watch(
    () => project.opened,
    () => {
      cancel()
      name.value = 'select'
      cursor.value = null
      if (project.opened && !project.house.elements.length) layout.bringUp('Plan')
    },
    { immediate: true },
  )
  watch(
    () => view.level,
    () => {
      cancel()
      // These options are reset, since a footing drawn upstairs by mistake would take its load straight to the ground.
      options.wallBase = 'none'
      options.postType = 'post'
      options.floorUse = 'living'
    },
    { flush: 'sync' },
  )
  watch(
    () => `${project.opened} ${view.level} ${wallTypeFor(project.house, view.level)}`,
    () => (options.wallType = wallTypeFor(project.house, view.level)),
    { immediate: true },
  )

  return { name, activity, points, options, clipboard, cursor, problem, wantsFocus, choose, cancel }
})
