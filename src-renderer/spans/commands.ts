import { openDialog, type Command } from '../stores/commands'
import SpanTableDialog from './SpanTableDialog.vue'

export const SPAN_COMMANDS = {
  spans: { label: 'Span tables…', run: () => openDialog(SpanTableDialog) },
} satisfies Record<string, Command>
