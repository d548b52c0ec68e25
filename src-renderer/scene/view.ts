import { Box } from '@lucide/vue'
import type { View } from '../stores/layout'
import SceneView from './SceneView.vue'

/** A new window shows this view, so it is loaded with the page. The other views are fetched when they are opened. */
export const SCENE_VIEW: View = { name: '3D', icon: Box, component: SceneView }
