import { lerp, type Point } from '@shared/geometry/point'
import { adjacentPairs } from '@shared/geometry/stations'
import { xy } from '../drawing/path'
import type { Layout, Ribbon } from './layout/layout'
import { GROUND } from './network/network'

/** How far a ribbon that closes a loop swings out. */
const SWING = 90

const widthOf = (ribbons: Ribbon[]): number => ribbons.reduce((sum, { width }) => sum + width, 0)

/** The ribbons that leave each card, and those that arrive at each. */
const bunches = (ribbons: Ribbon[]): Map<string, Ribbon[]>[] => [
  Map.groupBy(ribbons, ({ edge }) => edge.from),
  Map.groupBy(
    ribbons.filter(({ edge }) => edge.to !== GROUND),
    ({ edge }) => edge.to,
  ),
]

/** Sets the ribbons that meet a card side by side, in the order of where they lead. */
export function fanned(given: Ribbon[]): Ribbon[] {
  const ribbons = given.map((ribbon) => ({ ...ribbon, points: ribbon.points.map((point): Point => [...point]) }))
  bunches(ribbons).forEach((side, arriving) => {
    const [end, next] = arriving ? [-1, -2] : [0, 1]
    const lead = ({ points }: Ribbon): number => points.at(next)?.[0] ?? 0
    for (const bunch of side.values()) {
      let x = -widthOf(bunch) / 2
      for (const { points, width } of bunch.sort((a, b) => lead(a) - lead(b))) {
        points[end < 0 ? points.length - 1 : 0][0] += x + width / 2
        x += width
      }
    }
  })
  for (const { edge, points } of ribbons)
    if (edge.to === GROUND) points[points.length - 1][0] = points[points.length - 2][0]
  return ribbons
}

/** The ribbons of a trace with its pounds alone, all to one scale: the largest that their cards have room for. */
export function tracedRibbons({ ribbons, cards, pixelsPerLb }: Layout, traced: Map<string, number>): Ribbon[] {
  const inPounds = ribbons.flatMap((ribbon) => {
    const lb = traced.get(ribbon.edge.key)
    return lb === undefined ? [] : { ...ribbon, edge: { ...ribbon.edge, lb }, width: Math.abs(lb) }
  })
  const sides = bunches(inPounds)
  const room = cards.flatMap(({ node, width }) => sides.map((side) => (width - 6) / widthOf(side.get(node.key) ?? [])))
  const scale = Math.min(Math.max(1, pixelsPerLb), ...room)
  return inPounds.map((ribbon) => ({ ...ribbon, width: ribbon.width * scale }))
}

/** Leaves and arrives vertically. */
const curves = (points: Point[]): string =>
  adjacentPairs(points)
    .map(([a, b]) => `C${xy([a[0], (a[1] + b[1]) / 2])} ${xy([b[0], (a[1] + b[1]) / 2])} ${xy(b)}`)
    .join('')

export function centerlinePath({ points, back }: Ribbon): string {
  const [a, b] = points
  if (!back) return `M${xy(a)}${curves(points)}`
  return `M${xy(a)}C${xy([a[0] + SWING, a[1] + SWING])} ${xy([b[0] + SWING, b[1] - SWING])} ${xy(b)}`
}

/** Its width is measured across the page. */
export function outline({ points, width }: Ribbon): string {
  const [left, right] = [-width / 2, width / 2].map((shift) => points.map(([x, y]): Point => [x + shift, y]))
  right.reverse()
  return `M${xy(left[0])}${curves(left)}L${xy(right[0])}${curves(right)}Z`
}

/** On the centerline, halfway to the next row. */
export function badgePlace({ points: [a, b], back }: Ribbon): Point {
  const [x, y] = lerp(a, b, 0.5)
  return [back ? x + 0.75 * SWING : x, y]
}
