import { GitCompareArrows } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { View } from '../stores/layout'

export const COMPARE_VIEW: View = {
  name: 'Compare',
  icon: GitCompareArrows,
  component: defineAsyncComponent(() => import('./CompareView.vue')),
}
