/** `sizing.simplify` for pads: square, in half feet, and of at most three sizes. */
import { memoize } from '@shared/collections'
import { distance } from '@shared/geometry/point'
import { allPass } from '../check-case'
import type { DesignContext } from '../context'
import { cubicFeetOf, designAt, footingName, isFree, type FootingDesign } from './footing'
import { loadsFinder, type FootingSize } from './footing-cases'
import { tryFooting } from './footing-strength'
import { fewSizes, STEP_IN, stepUp, usualThickness } from './shared-sizes'
import type { CrossSection } from './strip-pressure'
import { SAME_SOIL_FT } from './widening-loads'

const MOST_SIZES = 3

export const square = ({ widthIn, thicknessIn }: CrossSection): FootingSize => ({
  widthIn,
  lengthIn: widthIn,
  thicknessIn,
})

/** Whether two pads could overlap, however they are turned. */
function mayTouch(a: FootingDesign, sizeOfA: FootingSize, b: FootingDesign, sizeOfB: FootingSize): boolean {
  const radiusOf = ({ widthIn, lengthIn }: FootingSize): number => Math.hypot(widthIn, lengthIn) / 24
  if (Math.abs(a.footing.top - b.footing.top) > SAME_SOIL_FT) return false
  return distance(a.footing.from, b.footing.from) < radiusOf(sizeOfA) + radiusOf(sizeOfB)
}

/** `pads` are each at their own least size. One that fails, or would grow into another, keeps that size. */
export function simplePads(pads: FootingDesign[], context: DesignContext): FootingDesign[] {
  const loadsOf = memoize((pad: FootingDesign) => loadsFinder(pad, context))
  const passes = (pad: FootingDesign, size: FootingSize): boolean =>
    size.thicknessIn === (pad.footing.element.thicknessIn ?? size.thicknessIn) &&
    allPass(tryFooting(pad, size, loadsOf(pad)(size), context).cases)
  const isClear = (pad: FootingDesign, size: FootingSize, sizeOf: (other: FootingDesign) => FootingSize): boolean =>
    pads.every((other) => other === pad || !mayTouch(pad, size, other, sizeOf(other)))
  /** A thicker pad is heavier, and a wider one bends more, so the next size up each way is tried too. */
  const tries = ({ widthIn, lengthIn, thicknessIn }: FootingSize): FootingSize[] =>
    [0, STEP_IN].flatMap((by) =>
      [thicknessIn, usualThickness(thicknessIn + 1)].map((each) => ({
        widthIn: widthIn + by,
        lengthIn: lengthIn + by,
        thicknessIn: each,
      })),
    )
  const roundedOf = ({ footing, size }: FootingDesign): FootingSize => ({
    widthIn: stepUp(size.widthIn),
    lengthIn: stepUp(size.lengthIn),
    thicknessIn: footing.element.thicknessIn ?? usualThickness(size.thicknessIn),
  })
  const usual = new Map<FootingDesign, FootingSize>()
  for (const pad of pads.filter(({ footing }) => isFree(footing))) {
    const size = tries(roundedOf(pad)).find((each) => passes(pad, each))
    if (size && isClear(pad, size, (other) => (isFree(other.footing) ? roundedOf(other) : other.size)))
      usual.set(pad, size)
  }
  const ownOf = (pad: FootingDesign): FootingSize => usual.get(pad) ?? pad.size
  const squares = new Map([...usual].filter(([, { widthIn, lengthIn }]) => widthIn === lengthIn))
  const apart = pads.filter((pad) => !squares.has(pad) && !pad.footing.element.existing)
  const shared = fewSizes<FootingDesign>(squares, {
    most: Math.max(2, MOST_SIZES - new Set(apart.map((pad) => footingName(pad.footing, ownOf(pad)))).size),
    cubicFeet: (_, size) => cubicFeetOf(square(size)),
    settle: (group, least, sizes) =>
      tries(square(least)).find((size) => {
        const sizeOf = (other: FootingDesign): FootingSize => {
          const known = group.includes(other) ? size : sizes.get(other)
          return known ? square(known) : ownOf(other)
        }
        return group.every((pad) => isClear(pad, size, sizeOf) && passes(pad, size))
      }),
  })
  return pads.map((pad) => {
    const size = shared.get(pad)
    return { ...designAt(pad, size ? square(size) : ownOf(pad), loadsOf(pad), context), sizeAlone: pad.size }
  })
}
