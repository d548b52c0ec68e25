/** The section lines that a house keeps, and the two that are offered where it has none. */
import { maxBy, rangeOf } from '../collections'
import { between } from '../geometry/convex'
import { add, dot, leftOf, roundPoint, scale, type Point } from '../geometry/point'
import { directionOf, midpointOf, type Segment } from '../geometry/segment'
import { renameSectionOnSheets } from '../house/edits/sheets'
import { lineOf, pointOf, ringsOf } from '../house/kinds'
import type { House, SectionLine } from '../house/schema'
import { Refusal } from '../refusal'

/** An offered line runs this far past the house. */
const PAST_FT = 5
/** It keeps this far, or as far as it can, from a wall or beam that runs the same way, which it would otherwise cut lengthwise. */
const CLEAR_FT = 2.5
/** How far it may move from the middle for that, or to miss doors and windows. The nearest is tried first. */
const SHIFTS_FT = Array.from({ length: 25 }, (_, i) => (i % 2 ? -0.5 : 0.5) * Math.ceil(i / 2))

/** A to Z, and then A2 to Z2. */
function freshName({ sections = [] }: House): string {
  for (let i = 0; ; i++) {
    const name = `${String.fromCharCode(65 + (i % 26))}${i < 26 ? '' : Math.floor(i / 26) + 1}`
    if (!sections.some((line) => line.name === name)) return name
  }
}

export function addSection(house: House, { from, to }: Segment): void {
  house.sections = [...(house.sections ?? []), { name: freshName(house), from: roundPoint(from), to: roundPoint(to) }]
}

export function changeSection(house: House, name: string, change: Partial<SectionLine>): void {
  const line = house.sections?.find((each) => each.name === name)
  if (change.name === '') throw new Refusal('Give the section a name')
  if (change.name !== name && house.sections?.some((each) => each.name === change.name))
    throw new Refusal(`There is already a section called "${change.name}": choose another name`)
  if (change.name) renameSectionOnSheets(house, name, change.name)
  if (line) Object.assign(line, change)
}

export function removeSection(house: House, name: string): void {
  house.sections = house.sections?.filter((line) => line.name !== name)
  if (!house.sections?.length) delete house.sections
}

/** A line through the middle of the house each way, the shorter first. `axis` is one of the house's own directions. */
export function middleLines({ elements }: House, axis: Point): SectionLine[] {
  const runs = elements.flatMap((element) => lineOf(element) ?? [])
  const corners = [
    ...runs.flatMap(({ from, to }) => [from, to]),
    ...elements.flatMap((element) => ringsOf(element).flat()),
    ...elements.map(pointOf).filter((point) => point !== undefined),
  ]
  if (!corners.length) return []
  const openings = elements.flatMap((wall) =>
    wall.kind === 'wall' ? (wall.openings ?? []).map(({ start, width }) => between(wall, [start, start + width])) : [],
  )
  const lines = [leftOf(axis), axis].map((way) => {
    const side = leftOf(way)
    const [[first, last], [low, high]] = [way, side].map((each) => rangeOf(corners.map((point) => dot(point, each))))
    const parallel = runs.filter((run) => Math.abs(dot(directionOf(run), side)) < 0.05)
    const roomAt = (at: number): number =>
      Math.min(CLEAR_FT, ...parallel.map((run) => Math.abs(dot(midpointOf(run), side) - at)))
    const middle = (low + high) / 2
    const within = SHIFTS_FT.map((feet) => middle + feet).filter((at) => at > low && at < high)
    const most = Math.max(...within.map(roomAt))
    const tried = within.filter((at) => roomAt(at) > most - 1e-6)
    const spans = openings.map(({ from, to }) => rangeOf([from, to].map((end) => dot(end, side))))
    const openingsAt = (at: number): number => spans.filter(([a, b]) => a - 0.5 < at && at < b + 0.5).length
    const across = scale(side, tried.length ? maxBy(tried, (at) => -openingsAt(at)) : middle)
    const [from, to] = [first - PAST_FT, last + PAST_FT].map((along) => roundPoint(add(across, scale(way, along))))
    return { from, to, length: last - first }
  })
  return lines
    .sort((a, b) => a.length - b.length)
    .map(({ from, to }, i) => ({ name: i ? 'Lengthwise' : 'Crosswise', from, to }))
}
