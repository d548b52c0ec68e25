/** The plan of a new house: a main block along x and any wings, each with a bearing line down its middle. */
import { liesOn } from '../../geometry/contact'
import type { Point } from '../../geometry/point'
import { stationOf, type Segment } from '../../geometry/segment'
import { adjacentPairs } from '../../geometry/stations'
import { polygon, rectangle, type Polygon } from '../../geometry/polygon'
import type { HouseOptions } from './options'

export interface Side extends Segment {
  /** A junction is the part of the main block's wall where a wing joins it. */
  role: 'front' | 'back' | 'end' | 'junction' | 'wing side'
  /** True if its top follows the roof, as a gable wall's does. */
  risesToRoof: boolean
}

export interface BearingLine extends Segment {
  /** Where it crosses a wall. */
  crosses?: Point
}

export interface Layout {
  outline: Polygon
  blocks: { outline: Polygon; spanAngle: number }[]
  sides: Side[]
  bearingLines: BearingLine[]
  /** The posts under the upper ends of hip and valley rafters. */
  roofPosts: Point[]
  /** True for a gable or hip roof, and false for one that has a single slope. */
  isRidged: boolean
}

function side(role: Side['role'], risesToRoof: boolean, ...ends: number[]): Side {
  const [from, to] = polygon(...ends)
  return { role, risesToRoof, from, to }
}

/** The x of the west side of each north wing, from east to west. */
function wingsOf({ footprint, length, width }: HouseOptions): number[] {
  const centered = [(length - width) / 2]
  return { rectangle: [], L: [0], T: centered, U: [length - width, 0], cross: centered }[footprint]
}

/** Adds a wing that leaves the main block at y = `base`, and runs north or south. */
function addWing(layout: Layout, { width, wing, roof, framing }: HouseOptions, west: number, base: number): void {
  const { isRidged } = layout
  const [half, way, hasRoofPosts] = [width / 2, base ? 1 : -1, isRidged && framing === 'rafters']
  const [east, middle, tip] = [west + width, west + half, base + way * wing]
  layout.sides.push(
    side('junction', !isRidged, east, base, west, base),
    side('wing side', !isRidged, east, base, east, tip),
    side('end', roof !== 'hip', east, tip, west, tip),
    side('wing side', false, west, tip, west, base),
  )
  layout.blocks.push({ outline: rectangle(west, Math.min(base, tip), east, Math.max(base, tip)), spanAngle: 0 })
  layout.bearingLines.push({
    from: [middle, hasRoofPosts ? half : base],
    to: [middle, tip],
    ...(hasRoofPosts && { crosses: [middle, base] }),
  })
  // The two wings of a cross share the post in the middle.
  if (hasRoofPosts && base) layout.roofPosts.push([middle, half])
  if (hasRoofPosts && roof === 'hip') layout.roofPosts.push([middle, tip - way * half])
}

function outlineOf({ footprint, length, width, wing }: HouseOptions, [west]: number[]): Polygon {
  const [east, north] = [west + width, width + wing]
  if (footprint === 'rectangle') return rectangle(0, 0, length, width)
  if (footprint === 'U')
    return polygon(0, 0, length, 0, length, north, west, north, west, width, width, width, width, north, 0, north)
  return [
    [0, 0],
    ...(footprint === 'cross' ? polygon(west, 0, west, -wing, east, -wing, east, 0) : []),
    ...polygon(length, 0, length, width, east, width, east, north, west, north),
    ...(west ? polygon(west, width, 0, width) : []),
  ]
}

export function layoutOf(options: HouseOptions): Layout {
  const { footprint, length, width, roof, framing } = options
  const [wings, isRidged, half] = [wingsOf(options), roof === 'gable' || roof === 'hip', width / 2]
  // An end of the main block that continues as the side of a wing has no gable or hip of its own.
  const [hasEast, hasWest] = [footprint !== 'U', !wings.includes(0)]
  const risesToRoof = (isOwn: boolean): boolean => !isRidged || (roof === 'gable' && isOwn)
  const [west = -width] = wings
  const east = west + width
  const hipPosts = polygon(...(hasEast ? [length - half, half] : []), ...(hasWest ? [half, half] : []))
  const layout: Layout = {
    outline: outlineOf(options, wings),
    blocks: [{ outline: rectangle(0, 0, length, width), spanAngle: 90 }],
    sides: [
      ...(footprint === 'cross'
        ? [side('front', false, 0, 0, west, 0), side('front', false, east, 0, length, 0)]
        : [side('front', false, 0, 0, length, 0)]),
      side('end', risesToRoof(hasEast), length, 0, length, width),
      hasEast
        ? side('back', !isRidged, length, width, east, width)
        : side('back', !isRidged, west, width, width, width),
      side('end', risesToRoof(hasWest), 0, width, 0, 0),
    ],
    bearingLines: [{ from: [0, half], to: [length, half] }],
    roofPosts: roof === 'hip' && framing === 'rafters' ? hipPosts : [],
    isRidged,
  }
  for (const each of wings) addWing(layout, options, each, width)
  if (wings.length && hasWest) layout.sides.push(side('back', !isRidged, west, width, 0, width))
  if (footprint === 'cross') addWing(layout, options, west, 0)
  return layout
}

/** The spans of a bearing line, between the stations at which a wall or a post meets it. */
export function spansAlong(bearingLine: BearingLine, { roofPosts }: Layout): [from: number, to: number][] {
  const { from, to, crosses } = bearingLine
  const points = [from, to, ...(crosses ? [crosses] : []), ...roofPosts.filter((at) => liesOn(bearingLine, at))]
  return adjacentPairs([...new Set(points.map((at) => stationOf(bearingLine, at)))].sort((a, b) => a - b))
}
