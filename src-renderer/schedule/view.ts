import { Table2 } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { View } from '../stores/layout'

export const SCHEDULE_VIEW: View = {
  name: 'Schedule',
  icon: Table2,
  component: defineAsyncComponent(() => import('./ScheduleView.vue')),
}
