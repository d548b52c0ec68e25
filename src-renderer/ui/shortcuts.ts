/** A shortcut is written `Mod+Shift+S`, where Mod is Command on a Mac and Control elsewhere. */

const IS_MAC = /Mac/.test(navigator.userAgent)

type Keys = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>

export function matches(shortcut: string, event: Keys): boolean {
  const parts = shortcut.split('+')
  return (
    event.key.toLowerCase() === parts.at(-1)?.toLowerCase() &&
    (IS_MAC ? event.metaKey : event.ctrlKey) === parts.includes('Mod') &&
    event.shiftKey === parts.includes('Shift') &&
    !event.altKey
  )
}

export const shortcutText = (shortcut = ''): string =>
  (IS_MAC ? shortcut.replace('Mod+Shift+', '⇧⌘').replace('Mod+', '⌘') : shortcut.replace('Mod', 'Ctrl'))
    .replace('ArrowUp', '↑')
    .replace('ArrowDown', '↓')
