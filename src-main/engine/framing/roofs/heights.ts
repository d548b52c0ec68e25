/** The heights of a roof, and of the members that rise to it. */
import type { Point } from '@shared/geometry/point'
import { distanceTo, lengthOf, lineCrossing, midpointOf, pointAt } from '@shared/geometry/segment'
import { adjacentPairs, cutsBetween } from '@shared/geometry/stations'
import { distanceOutside, edgesOf } from '@shared/geometry/polygon'
import type { Framing } from '../framing'
import { gapBetween, gapToArea, highestOf, inLine } from '../meeting'
import { complete, type BeamMember, type Member, type PostMember, type RoofMember, type WallMember } from '../members'
import { roofEdges } from './edges'
import { riseOf, type RoofPlane } from './types'

type ToRoofMember = WallMember | BeamMember | PostMember

/** A roof starts from the top of its highest eave wall. Its own `offset` takes the place of that wall's. */
export function plateOfRoof(roof: RoofMember, framing: Framing): number {
  const eaves = roofEdges(roof.element).filter((edge) => edge.isEave)
  const tops = framing.near(roof).flatMap((wall) => {
    if (wall.kind !== 'wall' || wall.level !== roof.level || !wall.bearing) return []
    if (!eaves.some((eave) => inLine(eave, wall, wall.reach))) return []
    const { offset } = roof.element
    return highestOf(wall) + (offset === undefined ? 0 : offset - (wall.element.offset ?? 0))
  })
  return tops.length ? Math.max(...tops) : roof.plate
}

export const heightOn = (roof: RoofMember, plane: RoofPlane | undefined, point: Point): number =>
  plane ? roof.plate + riseOf(plane.eave, point) : roof.plate

export const roofHeightAt = (roof: RoofMember, point: Point): number => heightOn(roof, planeNearest(roof, point), point)

export function planeNearest(roof: RoofMember, point: Point): RoofPlane | undefined {
  const gaps = roof.planes.map((plane) => distanceOutside(plane.outline, point))
  const min = Math.min(...gaps)
  const tied = roof.planes.filter((_, i) => gaps[i] <= min + 1e-6)
  return tied.sort((a, b) => heightOn(roof, b, point) - heightOn(roof, a, point))[0]
}

/** The roofs that a `toRoof` member serves: those of its own level that it is under, or else those of the level below. */
export function roofsOver(member: ToRoofMember, framing: Framing): RoofMember[] {
  if (member.kind === 'beam' && member.roof) return [member.roof]
  const roofs = framing.near(member).filter((other) => other.kind === 'roof')
  const on = (level: number): RoofMember[] =>
    roofs.filter((roof) => roof.level === level && gapBetween(member, roof) <= member.reach)
  const [own, below] = [on(member.level), on(member.level - 1)]
  const isUnder = (roof: RoofMember): boolean =>
    distanceOutside(roof.element.outline, midpointOf(member)) <= member.reach
  const served = own.some(isUnder) || !below.length ? own : below
  // A member within one roof's outline does not also support the overhang of another.
  const within = served.filter((roof) => gapToArea(member, roof.element.outline) <= member.reach)
  return within.length ? within : served
}

/** The height of the highest roof surface around a point, as a function of the plan. */
function surfaceAt(roofs: RoofMember[], point: Point, reach: number): ((at: Point) => number) | undefined {
  const over = (outlineOf: (roof: RoofMember) => Point[]): RoofMember[] =>
    roofs.filter((roof) => distanceOutside(outlineOf(roof), point) <= reach)
  const within = over((roof) => roof.element.outline)
  const surfaces = (within.length ? within : over((roof) => roof.edge)).flatMap((roof) => {
    const plane = planeNearest(roof, point)
    return plane ? [(at: Point): number => heightOn(roof, plane, at)] : []
  })
  return surfaces.sort((a, b) => b(point) - a(point))[0]
}

function followRoof(wall: WallMember, roofs: RoofMember[]): WallMember['top'] {
  const outlines = roofs.flatMap(({ element, edge, planes }) => [
    element.outline,
    edge,
    ...planes.map((each) => each.outline),
  ])
  const cuts = outlines
    .flatMap(edgesOf)
    .flatMap((edge) => (lengthOf(edge) > 1e-6 ? (lineCrossing(wall, edge) ?? []) : []))
  const top: [number, number][] = []
  for (const [from, to] of adjacentPairs(cutsBetween(0, lengthOf(wall), cuts))) {
    const surface = surfaceAt(roofs, pointAt(wall, (from + to) / 2), wall.reach) ?? (() => highestOf(wall))
    const [first, last] = [from, to].map((station) => surface(pointAt(wall, station)) - wall.bottom)
    const dips = first * last < 0 ? [from + ((to - from) * first) / (first - last)] : []
    for (const station of cutsBetween(from, to, dips)) {
      const z = Math.max(wall.bottom, surface(pointAt(wall, station)))
      const before = top.at(-1)
      if (before?.[0] !== station || Math.abs(before[1] - z) > 1e-6) top.push([station, z])
    }
  }
  return top
}

/** A `toRoof` wall or post with no height of its own, and a `toRoof` beam, reach the underside of the roof. */
export function raiseToRoof(member: ToRoofMember, framing: Framing): void {
  const roofs = roofsOver(member, framing)
  const heightAt = (point: Point): number | undefined => surfaceAt(roofs, point, member.reach)?.(point)
  if (member.kind === 'beam') {
    const middle = surfaceAt(roofs, midpointOf(member), member.reach)
    const topAt = (end: Point): number => heightAt(end) ?? middle?.(end) ?? member.top[0]
    const plate = member.roof?.plate ?? 0
    complete(member, { top: member.role === 'girder truss' ? [plate, plate] : [topAt(member.from), topAt(member.to)] })
  } else if (member.element.height !== undefined) return
  else if (member.kind === 'wall') complete(member, { top: followRoof(member, roofs) })
  else complete(member, { top: Math.max(member.bottom, heightAt(member.from) ?? member.top) })
}

/** Whether a roof meets the face of that wall, or of one over it, and so hangs on a ledger. */
export function meetsFace(roof: RoofMember, wall: WallMember, point: Point, framing: Framing): boolean {
  const z = roofHeightAt(roof, point)
  const isOver = (other: Member): other is WallMember =>
    other.kind === 'wall' && distanceTo(other, point) <= other.reach && !!inLine(wall, other, other.reach)
  return [wall, ...framing.near(wall).filter(isOver)].some((each) => each.bottom <= z + 1.5 && highestOf(each) > z + 1)
}
