/** What menus, buttons and shortcuts run. Each feature declares its own in its `commands.ts`. */
import { findById } from '@shared/house/lookup'
import { nextTick, type Component } from 'vue'
import { shortcutText } from '../ui/shortcuts'
import { typing } from '../ui/typing'
import { useFiles } from './files'
import { useLayout } from './layout'
import { useProject } from './project'
import { useSelection } from './selection'
import { useTools } from './tools'

export interface Command {
  label: string
  /** The first is the one shown. */
  shortcuts?: string[]
  enabled?(): boolean
  /** Given for a command that turns something on and off. */
  checked?(): boolean
  run(): unknown
  /** It works inside a dialog that edits the house. No other command does. */
  worksInDialog?: boolean
  /** While a field is being typed in, it only takes back that typing. */
  revertsTyping?: boolean
}

/** A command as a menu shows it at this moment. */
export interface MenuItem {
  name: string
  command: Command
  enabled: boolean
  checked?: boolean
}

export interface Menu {
  label: string
  sections: MenuItem[][]
}

export const isEnabled = (command: Command): boolean => command.enabled?.() ?? true

/** True while a dialog keeps the command from running. */
export function isBlocked({ worksInDialog }: Command): boolean {
  const { dialog } = useLayout()
  return useFiles().asking || (dialog !== null && !(dialog.editsHouse && worksInDialog))
}

export function runCommand(command: Command): void {
  if (isBlocked(command)) return
  if (command.revertsTyping && typing.value) return typing.value.revert()
  typing.value?.commit()
  if (isEnabled(command)) void command.run()
}

/** For `v-bind` on an `IconButton` that runs the command. */
export const buttonFor = (command: Command) => ({
  label: command.label,
  shortcut: shortcutText(command.shortcuts?.[0]),
  disabled: !isEnabled(command),
  onClick: () => runCommand(command),
})

/** Runs a command from a menu or the palette. Those take the focus back as they close, and a new tool needs it. */
export function pickCommand(command: Command): void {
  const tools = useTools()
  const before = tools.name
  runCommand(command)
  if (tools.name !== before) void nextTick(() => setTimeout(() => (tools.wantsFocus = true)))
}

export function openDialog(component: Component, props?: object): void {
  useLayout().dialog = { component, props }
}

/** The selected ids that are in the house file. A member that the engine made, such as a hip, is not. */
export const selectedPartIds = (): string[] => useSelection().ids.filter((id) => findById(useProject().house, id))
