/** Commands on the underlay of the level that the plan shows. */
import { setUnderlay } from '@shared/house/edits/underlay'
import { houseInView } from '../stores/layout'
import { useProject } from '../stores/project'
import { useTools, type UnderlayToolName } from '../stores/tools'
import { useView } from '../stores/view'
import { chooseFile, showUnderlay } from './attach'
import { useUnderlay } from './store'

const isThere = (): boolean => houseInView() && !!useUnderlay().underlay
const isFree = (): boolean => isThere() && !useUnderlay().underlay?.locked

const tool = (label: string, name: UnderlayToolName, when = (): boolean => true) => ({
  label,
  enabled: () => isFree() && !!useUnderlay().drawing && when(),
  run(): void {
    useUnderlay().change('Show the underlay', { hidden: undefined })
    showUnderlay()
    useTools().choose(name)
  },
})

const toggle = (key: 'hidden' | 'locked', [on, off]: string[], shortcuts: string[]) => ({
  label: `${on} the underlay`,
  shortcuts,
  enabled: isThere,
  checked: () => !!useUnderlay().underlay?.[key],
  run(): void {
    const isOn = useUnderlay().underlay?.[key]
    useUnderlay().change(`${isOn ? off : on} the underlay`, { [key]: isOn ? undefined : true })
  },
})

export const UNDERLAY_COMMANDS = {
  addUnderlay: {
    label: 'Put a drawing under this level…',
    enabled: () => houseInView() && !useUnderlay().underlay?.locked,
    run: chooseFile,
  },
  boxUnderlay: tool('Box one plan of the underlay', 'boxUnderlay'),
  scaleUnderlay: tool('Scale the underlay from two points', 'scaleUnderlay'),
  moveUnderlay: tool('Move the underlay', 'moveUnderlay'),
  turnUnderlay: tool('Turn the underlay square', 'turnUnderlay'),
  alignUnderlay: tool('Line the underlay up with another level', 'alignUnderlay', () => !!useUnderlay().neighbor),
  hideUnderlay: toggle('hidden', ['Hide', 'Show'], ['U']),
  lockUnderlay: toggle('locked', ['Lock', 'Unlock'], []),
  removeUnderlay: {
    label: 'Remove the underlay',
    enabled: isFree,
    run: () => useProject().edit('Remove the underlay', (draft) => setUnderlay(draft, useView().level)),
  },
}
