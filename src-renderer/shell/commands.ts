/** The shell's own commands, on files and on the history. */
import { openDialog, type Command } from '../stores/commands'
import { useFiles } from '../stores/files'
import { houseInView, useLayout } from '../stores/layout'
import { useProject } from '../stores/project'
import { downloadHouse } from './files/download'
import EarlierSaves from './files/EarlierSaves.vue'
import { useRecovery } from './files/recovery'

export const FILE_COMMANDS = {
  open: { label: 'Open…', shortcuts: ['Mod+O'], run: () => useFiles().open() },
  import: { label: 'Import an IFC model…', run: () => useFiles().chooseImport() },
  save: { label: 'Save', shortcuts: ['Mod+S'], worksInDialog: true, run: () => useFiles().save() },
  saveAs: { label: 'Save As…', shortcuts: ['Mod+Shift+S'], run: () => useFiles().saveAs() },
  earlierSaves: {
    label: 'Earlier saves…',
    enabled: () => useProject().path !== null,
    run: () => openDialog(EarlierSaves),
  },
  recover: { label: 'Recover unsaved work', run: () => useRecovery().lookOnRequest() },
  download: { label: 'Download as JSON', run: () => downloadHouse(useProject().house, useFiles().houseName) },
  examples: { label: 'Recent files and examples…', run: () => (useLayout().startScreen = true) },
} satisfies Record<string, Command>

export const HISTORY_COMMANDS = {
  undo: {
    label: 'Undo',
    shortcuts: ['Mod+Z'],
    worksInDialog: true,
    revertsTyping: true,
    enabled: () => houseInView() && useProject().past.length > 0,
    run: () => useProject().undo(),
  },
  redo: {
    label: 'Redo',
    shortcuts: ['Mod+Shift+Z', 'Mod+Y'],
    worksInDialog: true,
    enabled: () => houseInView() && useProject().future.length > 0,
    run: () => useProject().redo(),
  },
} satisfies Record<string, Command>
