import { Box, GitCompareArrows, LayoutPanelLeft, Network, Table2 } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import SceneView from '../scene/SceneView.vue'

/** A new window shows the 3D view. The others are fetched when they are wanted. */
export const VIEWS = [
  { name: 'Plan', icon: LayoutPanelLeft, component: defineAsyncComponent(() => import('../plan/PlanView.vue')) },
  { name: '3D', icon: Box, component: SceneView },
  { name: 'Graph', icon: Network, component: defineAsyncComponent(() => import('../graph/GraphView.vue')) },
  { name: 'Schedule', icon: Table2, component: defineAsyncComponent(() => import('../schedule/ScheduleView.vue')) },
  {
    name: 'Compare',
    icon: GitCompareArrows,
    component: defineAsyncComponent(() => import('../whatif/CompareView.vue')),
  },
] as const

export type ViewName = (typeof VIEWS)[number]['name']
