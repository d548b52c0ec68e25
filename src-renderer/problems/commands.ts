import { openDialog, type Command } from '../stores/commands'
import { houseInView } from '../stores/layout'
import { useProject } from '../stores/project'
import FrameDialog from './FrameDialog.vue'

export const FRAME_COMMANDS = {
  frame: {
    label: 'Frame this house',
    enabled: () => houseInView() && useProject().house.elements.length > 0,
    run: () => openDialog(FrameDialog),
  },
} satisfies Record<string, Command>
