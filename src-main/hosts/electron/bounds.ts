import { screen, type BrowserWindow, type Rectangle } from 'electron'
import { changeSettings, readSettings } from '../../project/settings'

/** Where the window last was, moved to fit on the nearest screen that is still connected. */
export function lastBounds(): { bounds: Partial<Rectangle>; maximized: boolean } {
  const last = readSettings().window
  const { maximized, ...wanted } = last ?? { x: 0, y: 0, width: 1440, height: 900, maximized: false }
  const room = screen.getDisplayMatching(wanted).workArea
  const [width, height] = [Math.min(wanted.width, room.width), Math.min(wanted.height, room.height)]
  const x = Math.max(room.x, Math.min(wanted.x, room.x + room.width - width))
  const y = Math.max(room.y, Math.min(wanted.y, room.y + room.height - height))
  return { bounds: { width, height, ...(last && { x, y }) }, maximized }
}

export const rememberBounds = (window: BrowserWindow): void =>
  changeSettings({ window: { ...window.getNormalBounds(), maximized: window.isMaximized() } })
