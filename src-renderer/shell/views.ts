import { Box, GitCompareArrows, LayoutPanelLeft, Network, Table2 } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'

/** A new window shows this view, which is the largest, so it is fetched while the house is. */
const scene = import('../scene/SceneView.vue')

export const VIEWS = [
  { name: 'Plan', icon: LayoutPanelLeft, component: defineAsyncComponent(() => import('../plan/PlanView.vue')) },
  { name: '3D', icon: Box, component: defineAsyncComponent(() => scene) },
  { name: 'Graph', icon: Network, component: defineAsyncComponent(() => import('../graph/GraphView.vue')) },
  { name: 'Schedule', icon: Table2, component: defineAsyncComponent(() => import('../schedule/ScheduleView.vue')) },
  {
    name: 'Compare',
    icon: GitCompareArrows,
    component: defineAsyncComponent(() => import('../whatif/CompareView.vue')),
  },
] as const

export type ViewName = (typeof VIEWS)[number]['name']
