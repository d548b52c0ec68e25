/** Areas of the plan of any shape, and their unions, differences and offsets. */
import { Clipper, EndType, FillRule, JoinType, type Paths64 } from 'clipper2-ts'
import { sum } from '@shared/collections'
import type { Point } from '@shared/geometry/point'
import { areaOf, boxOf, contains, edgesOf, signedArea, type Polygon } from '@shared/geometry/polygon'
import { crossing, lengthOf, pointAt, type Segment } from '@shared/geometry/segment'
import { rangesBetween } from '@shared/geometry/stations'

/** Its outlines run counterclockwise, and its holes clockwise. */
export type Region = Polygon[]

const PER_FT = 10_000

const toPaths = (region: Region): Paths64 =>
  region.map((ring) => ring.map(([x, y]) => ({ x: Math.round(x * PER_FT), y: Math.round(y * PER_FT) })))
const toRegion = (paths: Paths64): Region =>
  paths.filter((path) => path.length > 2).map((path) => path.map(({ x, y }): Point => [x / PER_FT, y / PER_FT]))

export const counterclockwise = (ring: Polygon): Polygon => (signedArea(ring) < 0 ? ring.toReversed() : ring)

export const union = (regions: Region[]): Region => toRegion(Clipper.union(toPaths(regions.flat()), FillRule.NonZero))
export const common = (a: Region, b: Region): Region =>
  toRegion(Clipper.intersect(toPaths(a), toPaths(b), FillRule.NonZero))
export const minus = (a: Region, b: Region): Region =>
  toRegion(Clipper.difference(toPaths(a), toPaths(b), FillRule.NonZero))

/** With square corners. A negative distance shrinks it. */
export const grown = (region: Region, feet: number): Region =>
  toRegion(Clipper.inflatePaths(toPaths(region), feet * PER_FT, JoinType.Miter, EndType.Polygon, 10))

/** With every gap and slot that is narrower than this filled. */
export const closed = (region: Region, feet: number): Region => grown(grown(region, feet / 2), -feet / 2)

/** Without the corners that are within this distance of a straight line. */
export const simplified = (region: Region, feet: number): Region =>
  toRegion(Clipper.simplifyPaths(toPaths(region), feet * PER_FT))

export const sizeOf = (region: Region): number => sum(region, signedArea)
export const isWiderThan = (region: Region, feet: number): boolean => sizeOf(grown(region, -feet / 2)) > 0

/** Whether their bounding boxes come within a distance of each other. */
export function areNear(a: Region, b: Region, feet = 0): boolean {
  const [p, q] = [boxOf(a.flat(), feet), boxOf(b.flat())]
  return p.minX <= q.maxX && q.minX <= p.maxX && p.minY <= q.maxY && q.minY <= p.maxY
}

/** The share of a region that others cover. */
export const shareUnder = (region: Region, others: Region[]): number =>
  sizeOf(common(region, others.filter((other) => areNear(region, other)).flat())) / sizeOf(region)

export const holds = (region: Region, point: Point): boolean =>
  region.filter((ring) => contains(ring, point)).length % 2 === 1

export const filled = (region: Region): Region => union(region.map((ring) => [counterclockwise(ring)]))

/** Its separate parts, from the largest. Each is its outline, and then its holes. */
export function piecesOf(region: Region): Region[] {
  const pieces = region
    .filter((ring) => signedArea(ring) > 0)
    .sort((a, b) => areaOf(b) - areaOf(a))
    .map((ring) => [ring])
  for (const hole of region.filter((ring) => signedArea(ring) < 0))
    pieces.findLast(([ring]) => areaOf(ring) > areaOf(hole) && contains(ring, hole[0]))?.push(hole)
  return pieces
}

/** The ranges of a line's stations that are in the region. */
export function stretchesIn(region: Region, line: Segment): [number, number][] {
  const cuts = region.flatMap(edgesOf).flatMap((edge) => crossing(line, edge) ?? [])
  return rangesBetween(0, lengthOf(line), cuts).filter(([from, to]) => holds(region, pointAt(line, (from + to) / 2)))
}

/** Up to about 150 points that are spread evenly over it. */
export function pointsIn(region: Region): Point[] {
  const { minX, minY, maxX, maxY } = boxOf(region.flat())
  const steps = Array.from({ length: 12 }, (_, i) => (i + 0.47) / 12)
  return steps
    .flatMap((u) => steps.map((v): Point => [minX + (maxX - minX) * u, minY + (maxY - minY) * v]))
    .filter((point) => holds(region, point))
}
