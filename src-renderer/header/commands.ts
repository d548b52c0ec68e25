import { openDialog, type Command } from '../stores/commands'
import HeaderDialog from './HeaderDialog.vue'

export const HEADER_COMMANDS = {
  header: { label: 'Check a header…', run: () => openDialog(HeaderDialog) },
} satisfies Record<string, Command>
