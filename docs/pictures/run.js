// `npm run pictures`: drives the built app, and makes the docs' pictures and the icon again.
import { openWindow } from '../../tests/e2e/window-driver.js'
import { photograph } from './camera.js'
import { drawIcon } from './icon.js'
import { followTutorial } from './tutorial.js'

async function inWindow(options, steps) {
  const app = await openWindow(options)
  try {
    await steps(app, (name) => photograph(app, name))
    if (app.complaints.length) throw new Error(app.complaints.join('\n'))
  } finally {
    await app.close()
  }
}

await inWindow({ viewport: { width: 1440, height: 860 }, dark: true }, async (app, picture) => {
  await app.select('F8', 'Trace')
  await app.tab('3D')
  await app.page.getByText('Only the pounds through F8').waitFor()
  await picture('window')
})
await inWindow({}, followTutorial)
await import('./documents.js')
await drawIcon()
