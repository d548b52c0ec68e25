import type { MenuEntry, Menus } from '@shared/menus'
import { Menu, type MenuItemConstructorOptions as Item } from 'electron'

const SEPARATOR: Item = { type: 'separator' }

/** The page reads the keys, so accelerators are only shown. macOS always registers them, so there only those with Cmd are shown. */
function itemOf({ command, label, shortcut, enabled, checked, role }: MenuEntry, send: (name: string) => void): Item {
  if (role) return { role }
  const isShown = process.platform !== 'darwin' || shortcut?.startsWith('Mod+')
  return {
    label,
    enabled,
    ...(checked !== undefined && { type: 'checkbox', checked }),
    ...(shortcut && isShown && { accelerator: shortcut.replace('Mod', 'CmdOrCtrl').replace('Arrow', '') }),
    registerAccelerator: false,
    click: () => send(command),
  }
}

/** The window's own menus, with what each system expects besides. */
export function installMenu(menus: Menus, send: (command: string) => void): void {
  const isMac = process.platform === 'darwin'
  const extras = new Map<string, Item[]>([
    ['File', [SEPARATOR, { role: isMac ? 'close' : 'quit' }]],
    ['View', [SEPARATOR, { role: 'togglefullscreen' }]],
  ])
  const template = menus.map(({ label, sections }): Item => {
    const items = sections.flatMap((section) => [SEPARATOR, ...section.map((entry) => itemOf(entry, send))])
    return { label: `&${label}`, submenu: [...items.slice(1), ...(extras.get(label) ?? [])] }
  })
  if (isMac) template.splice(-1, 0, { role: 'windowMenu' })
  if (isMac) template.unshift({ role: 'appMenu' })
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}
