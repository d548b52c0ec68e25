import { LayoutPanelLeft } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { View } from '../stores/layout'

export const PLAN_VIEW: View = {
  name: 'Plan',
  icon: LayoutPanelLeft,
  component: defineAsyncComponent(() => import('./PlanView.vue')),
  fadesItself: true,
}
