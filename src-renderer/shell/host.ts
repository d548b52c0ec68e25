import { useEventListener, useTitle } from '@vueuse/core'
import { computed, watchEffect } from 'vue'
import { desktop } from '../host/service'
import { EDIT_COMMANDS } from '../plan/commands'
import { isBlocked, runCommand } from '../stores/commands'
import { useFiles } from '../stores/files'
import { useProject } from '../stores/project'
import { useTools } from '../stores/tools'
import { matches } from '../ui/shortcuts'
import { typing } from '../ui/typing'
import { COMMANDS, type CommandName } from './menus'
import { connectDesktop, TEXT_FIELDS } from './native'
import { LEVEL_COMMANDS } from './side/levels'

const NAMES = Object.keys(COMMANDS) as CommandName[]

function onKey(event: KeyboardEvent): void {
  const name = NAMES.find((candidate) => COMMANDS[candidate].shortcuts?.some((keys) => matches(keys, event)))
  if (!name || event.defaultPrevented) return
  const within = (selector: string): boolean =>
    event.composedPath().some((e) => e instanceof Element && e.matches(selector))
  const isBare = !event.ctrlKey && !event.metaKey
  if (isBare && within('input, textarea, select, [role=menu], [role=dialog]')) return
  // Escape closes an open menu or popover first, wherever the focus is.
  if (isBare && document.querySelector('[aria-haspopup][aria-expanded=true]')) return
  // While drawing, Backspace takes back a point, and must never delete.
  if (event.key === 'Backspace' && useTools().name !== 'select') return
  if (name in EDIT_COMMANDS && within(`${TEXT_FIELDS}, [role=dialog]`)) return
  if (
    (name === 'undo' || name === 'redo') &&
    (within('input[type=search]') || (within('[role=dialog]') && isBlocked(COMMANDS[name])))
  )
    return
  if (name in LEVEL_COMMANDS && within(TEXT_FIELDS)) return
  // This also keeps the key from Electron's menu, which would run the command again.
  if (!isBare) event.preventDefault()
  runCommand(COMMANDS[name])
}

/** Connects the page to the keyboard, the title bar, the native menu and the close button. */
export function connectHost(): void {
  const project = useProject()
  const files = useFiles()
  const atRisk = computed(() => project.unsaved || typing.value !== null)

  useTitle(() =>
    project.opened ? `${project.unsaved ? '• ' : ''}${files.fileName ?? files.houseName} – Loadpath` : 'Loadpath',
  )
  useEventListener('keydown', onKey)
  // A press in a view may change the selection without moving the focus, so the field is blurred here first.
  useEventListener(
    'pointerdown',
    (event) => typing.value && event.target !== typing.value.element && typing.value.element.blur(),
    { capture: true },
  )

  if (!desktop) {
    useEventListener('beforeunload', (event) => atRisk.value && event.preventDefault())
    return
  }
  watchEffect(() => desktop?.setUnsaved(atRisk.value))
  connectDesktop(desktop)
}
