import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const QUIET = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic']
/** As on a machine with no GPU: only WebGL goes through SwiftShader, which would paint the page itself far more slowly. */
const SOFTWARE_GL = [
  '--use-gl=angle',
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-gpu-compositing',
  '--disable-gpu-rasterization',
]

/** The browser named by LOADPATH_BROWSER, and then those on this machine. */
function* candidates() {
  if (process.env.LOADPATH_BROWSER) yield { executablePath: process.env.LOADPATH_BROWSER }
  yield { channel: 'chrome' }
  yield { channel: 'msedge' }
  for (const folder of process.env.PATH.split(delimiter)) {
    for (const name of ['chromium', 'chromium-browser']) {
      if (existsSync(join(folder, name))) yield { executablePath: join(folder, name) }
    }
  }
}

export async function launchBrowser() {
  const refusals = []
  for (const candidate of candidates()) {
    try {
      return await chromium.launch({ ...candidate, args: [...QUIET, ...SOFTWARE_GL] })
    } catch (error) {
      refusals.push(error.message)
    }
  }
  const cure = 'Install Chrome, Edge or Chromium (on Debian: apt-get install chromium), or set LOADPATH_BROWSER.'
  throw new Error(`No browser would start. ${cure}\n${refusals.join('\n')}`)
}
