/** The messages that the window may send. Each is checked for its sender and its arguments. */
import { ipcMain, type WebContents } from 'electron'
import type { z } from 'zod'
import { DEV_SERVER } from './dev-server'

export const SCHEME = 'app'
/** It ends in a slash, so no other host's address begins with it. */
export const PAGE = DEV_SERVER?.href ?? `${SCHEME}://loadpath/`

export const answering =
  (contents: WebContents) =>
  <Args extends unknown[]>(channel: string, shape: z.ZodType<Args>, handler: (...args: Args) => unknown): void =>
    ipcMain.handle(channel, ({ sender, senderFrame }, ...args: unknown[]) => {
      if (sender !== contents || senderFrame?.parent !== null || !senderFrame.url.startsWith(PAGE))
        throw new Error('Not the Loadpath window.')
      const checked = shape.safeParse(args)
      if (!checked.success) throw new Error(`The message "${channel}" came with the wrong arguments.`)
      return handler(...checked.data)
    })
