import { expect, it } from 'vitest'
import { beamOnPosts, openWindow } from './window-driver.js'

const DIALOGS = [
  'New House',
  'Open…',
  'Save As',
  'Project criteria',
  'Check a header',
  'Span tables',
  'Keyboard shortcuts',
]

it.each(['light', 'dark'])(
  'axe finds nothing serious in any view, menu or dialog: %s',
  { timeout: 600_000 },
  async (theme) => {
    const app = await openWindow({ house: beamOnPosts(), dark: theme === 'dark' })
    const { page } = app
    const found = []
    const check = async (place) => found.push(...(await app.seriousViolations()).map((text) => `${place}: ${text}`))
    const palette = page.getByRole('combobox', { name: 'Command or member' })

    async function checkAndClose(role, place) {
      await page.getByRole(role).waitFor()
      await check(place)
      await page.keyboard.press('Escape')
      await page.getByRole(role).waitFor({ state: 'detached' })
    }

    try {
      await app.select('B', 'Checks')
      for (const view of ['Plan', '3D', 'Graph', 'Schedule']) {
        await app.tab(view)
        await page.locator(`[data-view="${view}"] > *`).first().waitFor()
        await check(view)
      }
      await page.getByRole('rowheader', { name: 'B', exact: true }).first().click({ button: 'right' })
      await checkAndClose('menu', 'context menu')
      await page.getByRole('menuitem', { name: 'View' }).click()
      await checkAndClose('menu', 'View menu')
      await app.button('Command palette').click()
      await checkAndClose('dialog', 'palette')
      for (const name of DIALOGS) {
        await app.button('Command palette').click()
        await palette.fill(name)
        await palette.press('Enter')
        await palette.waitFor({ state: 'detached' })
        await checkAndClose('dialog', name)
      }
      await app.button('Start screen').click()
      await page.getByRole('list', { name: 'Recent files' }).waitFor()
      found.push(...(await app.seriousViolations({ hasResults: false })))
      expect(found).toEqual([])
      expect(app.complaints).toEqual([])
    } finally {
      await app.close()
    }
  },
)

it('an icon button tells its name when it is pointed at or reached by keyboard', async () => {
  const { page, button, close } = await openWindow({ house: beamOnPosts() })
  const tip = page.locator('.tooltip')
  try {
    await button('Command palette').hover()
    expect(await tip.innerText()).toMatch(/^Command palette \(/)
    await page.mouse.move(600, 20)
    await tip.waitFor({ state: 'detached' })
    await button('Command palette').focus()
    await page.keyboard.press('Shift+Tab')
    await tip.filter({ hasText: /^\s*Calculation package/ }).waitFor()
    await page.keyboard.press('Escape')
    await tip.waitFor({ state: 'detached' })
  } finally {
    await close()
  }
})
