import { emptyHouse } from '@shared/house/defaults'
import { desktop } from '../host/service'
import { openDialog, type Command } from '../stores/commands'
import { useFiles } from '../stores/files'
import { useLayout } from '../stores/layout'
import NewHouseDialog from './NewHouseDialog.vue'

async function startEmpty(): Promise<void> {
  if (await useFiles().create(emptyHouse())) useLayout().bringUp('Plan')
}

export const NEW_HOUSE_COMMANDS = {
  // A browser keeps Mod+N for itself.
  new: {
    label: 'New House…',
    shortcuts: desktop ? ['Mod+N'] : [],
    run: () => openDialog(NewHouseDialog, { start: 'house' }),
  },
  newBeam: { label: 'New single beam…', run: () => openDialog(NewHouseDialog, { start: 'beam' }) },
  newEmpty: { label: 'New empty house', run: startEmpty },
} satisfies Record<string, Command>
