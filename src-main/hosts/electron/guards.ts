/** What no page may do, whatever the content security policy lets through. docs/security.md gives the checklist. */
import type { Session, WebContents } from 'electron'
import { isDevServer } from './dev-server'

const OUTSIDE = /^(https?|wss?|ftp|file):/i

/** Copy Table writes to the clipboard. */
const isAllowed = (permission: string): boolean => permission === 'clipboard-sanitized-write'

export function guardSession(session: Session): void {
  session.setPermissionRequestHandler((_, permission, answer) => answer(isAllowed(permission)))
  session.setPermissionCheckHandler((_, permission) => isAllowed(permission))
  session.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: OUTSIDE.test(url) && !isDevServer(url) }))
  // A session downloads its languages' dictionaries even if no window checks spelling.
  session.setSpellCheckerLanguages([])
}

export function guardContents(contents: WebContents): void {
  // Vite reloads its page by navigating.
  contents.on('will-navigate', (event) => isDevServer(event.url) || event.preventDefault())
  contents.on('will-attach-webview', (event) => event.preventDefault())
  contents.setWindowOpenHandler(() => ({ action: 'deny' }))
}
