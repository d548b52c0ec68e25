/** Drawing in the plan, as a user does. Points are in feet. */
export function sketching({ page, settled }) {
  const plan = page.locator('[data-view=Plan]')

  /** From where the sheet's origin is, and the zoom that it is drawn at. */
  async function pixelOf([x, y]) {
    const [left, top, zoom] = await plan.locator('[data-zoom]').evaluate((sheet) => {
      const { e, f } = sheet.getScreenCTM()
      return [e, f, Number(sheet.dataset.zoom)]
    })
    return [left + x * zoom, top - y * zoom]
  }

  const point = async (at) => page.mouse.move(...(await pixelOf(at)))

  async function click(...points) {
    for (const at of points) await page.mouse.click(...(await pixelOf(at)))
  }

  /** Leaves the button down. */
  async function hold(from, to) {
    await point(from)
    await page.mouse.down()
    await page.mouse.move(...(await pixelOf(to)), { steps: 3 })
  }

  async function drag(from, to) {
    await hold(from, to)
    await page.mouse.up()
  }

  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key)
  }

  /** Each text, and Enter. */
  async function enter(...texts) {
    for (const text of texts) {
      await page.keyboard.type(text)
      await page.keyboard.press('Enter')
    }
  }

  async function tool(name, mode) {
    await page.getByRole('group', { name: 'Tools' }).getByRole('button', { name, exact: true }).click()
    if (mode) await plan.getByRole('radio', { name: mode, exact: true }).click()
  }

  async function idsOf(kind) {
    await settled()
    return plan.locator(`[data-kind=${kind}]`).evaluateAll((all) => all.map(({ dataset }) => dataset.id).sort())
  }

  /** The middle of a member as it is drawn, to the nearest 3 in. */
  const centerOf = (id) =>
    plan.locator(`[data-id="${id}"]`).evaluate((member) => {
      const { x, y, width, height } = member.getBBox()
      const { zoom } = member.closest('[data-zoom]').dataset
      return [x + width / 2, -y - height / 2].map((pixels) => Math.round((4 * pixels) / zoom) / 4 + 0)
    })

  return { centerOf, plan, pixelOf, point, click, hold, drag, press, enter, tool, idsOf }
}
