/** Brings footings to a few sizes, in the dimensions that builders use, for the least added concrete. */
import { groupsBy } from '@shared/collections'
import type { CrossSection } from './strip-pressure'

/** Pads, and strips from 24 in, go by half feet. */
export const STEP_IN = 6
const NARROW_STRIPS_IN = [16, 18, 20]
const THICKNESSES_IN = [8, 10, 12, 16, 18]

export const stepUp = (inches: number): number => STEP_IN * Math.ceil(inches / STEP_IN - 1e-6)

const firstOf = (usual: number[], inches: number): number =>
  usual.find((each) => each >= inches - 1e-6) ?? stepUp(inches)

export const usualThickness = (inches: number): number => firstOf(THICKNESSES_IN, inches)

export const usualStrip = ({ widthIn, thicknessIn }: CrossSection): CrossSection => ({
  widthIn: firstOf(NARROW_STRIPS_IN, widthIn),
  thicknessIn: usualThickness(thicknessIn),
})

export const atLeast = (size: CrossSection, least = size): CrossSection => ({
  widthIn: Math.max(size.widthIn, least.widthIn),
  thicknessIn: Math.max(size.thicknessIn, least.thicknessIn),
})

export const isSameSize = (a: CrossSection, b: CrossSection): boolean =>
  a.widthIn === b.widthIn && a.thicknessIn === b.thicknessIn

/** One size fewer is worth this much concrete, even in a house that has few enough. */
const WORTH_CUBIC_FEET = 7

interface Sharing<Item> {
  /** The number of sizes to come down to. */
  most: number
  cubicFeet(item: Item, size: CrossSection): number
  /** The size, no less than `size`, that all of the items can take while the others have theirs in `sizes`. */
  settle?(items: Item[], size: CrossSection, sizes: ReadonlyMap<Item, CrossSection>): CrossSection | undefined
}

/** Joins two sizes at a time, the cheapest pair first. Ties go by size, so the order of the items does not matter. */
export function fewSizes<Item>(
  needs: ReadonlyMap<Item, CrossSection>,
  { most, cubicFeet, settle = (_, size) => size }: Sharing<Item>,
): Map<Item, CrossSection> {
  const sizes = new Map(needs)
  function merger(entries: [Item, CrossSection][], size: CrossSection) {
    const added = entries.reduce((total, [item, own]) => total + cubicFeet(item, size) - cubicFeet(item, own), 0)
    return { entries, size, cost: Math.round(added * 10) / 10 }
  }
  for (;;) {
    const groups = groupsBy(sizes, ([, { widthIn, thicknessIn }]) => `${widthIn} ${thicknessIn}`).sort(
      ([[, a]], [[, b]]) => a.widthIn - b.widthIn || a.thicknessIn - b.thicknessIn,
    )
    const pairs = groups
      .flatMap((a, i) => groups.slice(i + 1).map((b) => merger([...a, ...b], atLeast(a[0][1], b[0][1]))))
      .sort((a, b) => a.cost - b.cost)
    let best: ReturnType<typeof merger> | undefined
    const limit = groups.length > most ? Infinity : WORTH_CUBIC_FEET
    for (const { entries, size, cost } of pairs) {
      if (cost >= (best?.cost ?? limit)) break
      const items = entries.map(([item]) => item)
      const settled = settle(items, size, sizes)
      const tried = settled && merger(entries, settled)
      if (tried && tried.cost < (best?.cost ?? limit)) best = tried
    }
    if (!best) return sizes
    for (const [item] of best.entries) sizes.set(item, best.size)
  }
}
