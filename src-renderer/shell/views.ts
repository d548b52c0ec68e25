import { Box, GitCompareArrows, LayoutPanelLeft, Network, Table2 } from '@lucide/vue'
import { defineAsyncComponent, type Component } from 'vue'
import SceneView from '../scene/SceneView.vue'

export type ViewName = 'Plan' | '3D' | 'Graph' | 'Schedule' | 'Compare'

interface View {
  name: ViewName
  icon: Component
  component: Component
  /** It fades only its stale numbers. Any other view fades as a whole. */
  fadesItself?: boolean
}

/** A new window shows the 3D view. The others are fetched when they are wanted. */
export const VIEWS: View[] = [
  {
    name: 'Plan',
    icon: LayoutPanelLeft,
    component: defineAsyncComponent(() => import('../plan/PlanView.vue')),
    fadesItself: true,
  },
  { name: '3D', icon: Box, component: SceneView },
  { name: 'Graph', icon: Network, component: defineAsyncComponent(() => import('../graph/GraphView.vue')) },
  { name: 'Schedule', icon: Table2, component: defineAsyncComponent(() => import('../schedule/ScheduleView.vue')) },
  {
    name: 'Compare',
    icon: GitCompareArrows,
    component: defineAsyncComponent(() => import('../whatif/CompareView.vue')),
  },
]
