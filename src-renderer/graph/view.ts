import { Network } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { View } from '../stores/layout'

export const GRAPH_VIEW: View = {
  name: 'Graph',
  icon: Network,
  component: defineAsyncComponent(() => import('./GraphView.vue')),
}
