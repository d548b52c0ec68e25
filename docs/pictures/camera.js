import { writeFileSync } from 'node:fs'
import UPNG from 'upng-js'

/** As `docs/images/NAME.png`, in 256 colors, which makes it a third of the size. */
export function keepPicture(name, png) {
  const picture = UPNG.decode(png)
  const small = UPNG.encode(UPNG.toRGBA8(picture), picture.width, picture.height, 256)
  writeFileSync(new URL(`../images/${name}.png`, import.meta.url), Buffer.from(small))
  console.log(`docs/images/${name}.png`)
}

/** Runs in the page. The 3D view draws roughly first, and asks for frames until it has drawn well. */
async function untilStill(quietMs) {
  const request = window.requestAnimationFrame
  const frame = () => new Promise((drawn) => request(drawn))
  let isBusy = true
  window.requestAnimationFrame = (callback) => ((isBusy = true), request(callback))
  while (isBusy) {
    isBusy = false
    await frame()
    await new Promise((rested) => setTimeout(rested, quietMs))
    await frame()
  }
  window.requestAnimationFrame = request
}

export async function photograph({ page, settled }, name) {
  await page.mouse.move(page.viewportSize().width / 2, 1)
  await settled()
  await page.evaluate(untilStill, 1000)
  keepPicture(name, await page.screenshot())
}
