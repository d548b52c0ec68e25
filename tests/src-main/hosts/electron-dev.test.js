// The Electron host's guards under `npm run dev`, against a fake of Electron.
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { BrowserWindow, ipcRenderer, session, world } from './fake-electron.ts'

vi.mock('electron', () => import('./fake-electron.ts'))
vi.stubEnv('MODE', 'development')
vi.stubEnv('ELECTRON_RENDERER_URL', 'http://127.0.0.1:5173')
const { guardContents, guardSession } = await import('../../../src-main/hosts/electron/guards.ts')
const { answering, PAGE } = await import('../../../src-main/hosts/electron/messages.ts')

await world.start()
const window = new BrowserWindow({})

const VITE = ['http://127.0.0.1:5173/', 'http://127.0.0.1:5173/main.ts', 'ws://127.0.0.1:5173/?token=a']
const OTHERS = ['http://127.0.0.1:51730/', 'https://a.invalid/', 'http://127.0.0.1:5173@a.invalid/', 'file:///a']

test('requests may go to Vite, and nowhere else', () => {
  guardSession(session.defaultSession)
  function isAllowed(url) {
    const answer = vi.fn()
    world.guards.network({ url }, answer)
    return !answer.mock.calls[0][0].cancel
  }
  expect([...VITE, ...OTHERS].filter(isAllowed)).toEqual(VITE)
})

test('Vite may reload its page, which can go nowhere else', () => {
  guardContents(window.webContents)
  function isAllowed(url) {
    const preventDefault = vi.fn()
    window.webContents.emit('will-navigate', { url, preventDefault })
    return !preventDefault.mock.calls.length
  }
  expect([PAGE, ...OTHERS].filter(isAllowed)).toEqual([VITE[0]])
})

test('only the page from Vite is answered', async () => {
  answering(window.webContents)('greet', z.tuple([]), () => 'hello')
  await window.loadURL(PAGE)
  expect(await ipcRenderer.invoke('greet')).toBe('hello')
  for (const url of OTHERS) {
    await window.loadURL(url)
    await expect(ipcRenderer.invoke('greet')).rejects.toThrow('Not the Loadpath window')
  }
})
