/** The weight that an earthquake shakes, each part with the diaphragm that it is fixed to. */
import { lengthOf, lerp, midpointOf, pointAt, stationOf, type Point } from '@shared/geometry/point'
import { floorValues } from '@shared/house/kinds/floor'
import { wallValues } from '@shared/house/kinds/wall'
import { isLine, isSheet, outlineOf, type LineMember, type SheetMember, type WallMember } from '../framing/members'
import type { AreaLoad, Load } from '../loads/load'
import { sheetLoads, typedLoads } from '../loads/own-loads'
import type { Weather } from '../loads/snow/cases'
import { givenLoads } from '../loads/uniform'
import { bandsOf, diaphragmAt, isDiaphragm, sinkUnder, type Building, type Sink } from './buildings'
import type { Force } from './carry'
import { acrossOf, chordsOf, pointOf, rangeOf, slicesBetween } from './slices'
import { topAt } from './walls'

export type Mass = Omit<Force, 'lb'> & { weight: number }

export interface Weighing {
  weather: Weather
  isHud: boolean
  partitionPsf: number
  /** Of beams, headers and posts, by id, from a pass without lateral loads. */
  ownWeights: ReadonlyMap<string, number>
}

/** ASCE 7, 12.7.2, and Equation 1.8.1 of PDH course S203. */
function snowShare(psf: number, { isHud, weather: { settings } }: Weighing): number {
  const isStrength = settings.combinations === 'asce7-22'
  const deciding = (isHud ? 1 : 0.7) * settings.groundSnowPsf
  return Math.max(psf, deciding) > (isStrength ? 45 : 30) + 1e-9 ? (isStrength ? 0.15 : 0.2) : 0
}

const deadOf = (loads: Load[]): { at: Point; weight: number }[] =>
  loads
    .filter(({ type }) => type === 'D')
    .flatMap(({ start, end, startLb, endLb }) => [
      { at: lerp(start, end, 1 / 3), weight: startLb },
      { at: lerp(start, end, 2 / 3), weight: endLb },
    ])

function sheetMasses(sheet: SheetMember, building: Building, way: Point, weighing: Weighing): Mass[] {
  const typed = sheetLoads(sheet)
  const psfOf = ({ type, psf }: AreaLoad): number =>
    type === 'D' ? psf : type === 'S' ? psf * snowShare(psf, weighing) : 0
  const isRoom = sheet.kind === 'floor' && ['living', 'sleeping'].includes(floorValues(sheet.element).use)
  const holes = sheet.kind === 'floor' ? (sheet.element.holes ?? []) : []
  const patches = [
    ...[...givenLoads(sheet, weighing.weather), ...typed.areas].map((load) => ({ ...load, psf: psfOf(load) })),
    { psf: isRoom ? weighing.partitionPsf : 0, outline: undefined },
  ].flatMap(({ psf, outline }) =>
    !psf
      ? []
      : outline
        ? [{ psf, outline }]
        : [{ psf, outline: outlineOf(sheet) }, ...holes.map((hole) => ({ psf: -psf, outline: hole }))],
  )
  const lines = [...building.piers.keys()].map((wall) => acrossOf(way, midpointOf(wall)))
  const spread = patches.flatMap(({ psf, outline }) => {
    const corners = outline.map((corner) => acrossOf(way, corner))
    return slicesBetween(...rangeOf(corners), [...corners, ...lines]).flatMap(({ at, width }) =>
      chordsOf(way, outline, at).map(([from, to]) => ({
        at: pointOf(way, at, (from + to) / 2),
        weight: psf * width * (to - from),
      })),
    )
  })
  const [to, z] = [diaphragmAt(sheet, building), sheet.kind === 'roof' ? sheet.plate : sheet.top]
  return [...spread, ...deadOf(typed.loads)].map((mass) => ({ ...mass, source: sheet.id, z, to }))
}

function wallMasses(wall: WallMember, building: Building): Mass[] {
  const { deadPsf } = wallValues(wall.element)
  const cuts = [...wall.top.map(([station]) => station), ...wall.stretches.map(({ to }) => to)]
  return slicesBetween(0, deadPsf ? lengthOf(wall) : 0, cuts).flatMap(({ at, width }) =>
    bandsOf(wall, at, building).flatMap((band) => {
      const [low, high] = [Math.max(band.low, wall.bottom), Math.min(band.high, topAt(wall, at))]
      const weight = deadPsf * width * (high - low)
      return weight > 0 ? { source: wall.id, at: pointAt(wall, at), z: (low + high) / 2, weight, to: band.to } : []
    }),
  )
}

function lineMasses(member: LineMember, building: Building, { ownWeights, weather }: Weighing): Mass[] {
  const own = member.kind === 'wall' ? [] : [{ at: midpointOf(member), weight: ownWeights.get(member.id) ?? 0 }]
  const wall = member.kind === 'header' ? member.wall : member.kind === 'wall' ? member : undefined
  const sinkAt = (at: Point): Sink =>
    diaphragmAt(member, building) ?? (wall && sinkUnder(wall, Math.min(stationOf(wall, at), lengthOf(wall)), building))
  const z = weather.site.plateOf(member.level)
  return [...own, ...deadOf(typedLoads(member).on)]
    .filter(({ weight }) => weight)
    .map((mass) => ({ ...mass, source: member.id, z, to: sinkAt(mass.at) }))
}

/** What the ground itself holds, as the lower half of the lowest walls, is no part of it. */
export const massesOf = (building: Building, way: Point, weighing: Weighing): Mass[] =>
  building.members
    .flatMap((member) => [
      ...(isSheet(member) ? sheetMasses(member, building, way, weighing) : []),
      ...(member.kind === 'wall' ? wallMasses(member, building) : []),
      ...(isLine(member) ? lineMasses(member, building, weighing) : []),
    ])
    .filter(({ to }) => !to || isDiaphragm(to))
