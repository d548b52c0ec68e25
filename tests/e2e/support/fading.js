/** Keeps a route from answering until the function that this returns is called. */
export async function holdBack(page, method) {
  const { promise, resolve } = Promise.withResolvers()
  await page.route(`**/api/${method}`, (route) => promise.then(() => route.continue()))
  return () => {
    resolve()
    return page.unrouteAll({ behavior: 'wait' })
  }
}

/** As the eye sees it: its own opacity times that of everything that it is inside. */
export const opacityOf = (locator) =>
  locator.evaluate((node) => {
    let opacity = 1
    for (; node; node = node.parentElement) opacity *= getComputedStyle(node).opacity
    return opacity
  })
