/** The house as buildings that stand apart, each with its axes, its diaphragms and its shear walls. */
import {
  closestApproach,
  directionOf,
  leftOf,
  lengthOf,
  midpointOf,
  pointAt,
  stationOf,
  type Point,
  type Segment,
} from '@shared/geometry/point'
import { distanceOutside, edgesOf } from '@shared/geometry/polygon'
import { wallValues } from '@shared/house/kinds/wall'
import { isCeiling } from '../design/members/exposure'
import { areParallel, gapToArea, highestOf } from '../framing/meeting'
import {
  byId,
  isLine,
  isOnLevel,
  isSheet,
  type Member,
  type RoofMember,
  type SheetMember,
  type WallMember,
} from '../framing/members'
import type { Site } from '../framing/site'
import { sum } from './slices'
import { isUnderEdgeOf, MOST_ASPECT, outwardOf, piersOf, samplesOf, type Pier } from './walls'

/** The floors and roofs of one level that touch. */
export interface Diaphragm {
  id: string
  level: number
  sheets: SheetMember[]
  z: number
  /** The walls that it holds, each with the elevation at which it pushes on them. */
  walls: Map<WallMember, number>
}

export interface Building {
  id: string
  members: Member[]
  walls: WallMember[]
  roofs: RoofMember[]
  /** From the top down. */
  diaphragms: Diaphragm[]
  axes: [Point, Point]
  grade: number
  /** The exterior walls, each with the way that it faces. */
  outward: Map<WallMember, Point>
  /** The shear walls. One whose openings leave nothing has no piers. */
  piers: Map<WallMember, Pier[]>
}

const TOUCH_FT = 1 + 1e-6
/** Room for a floor between a wall's top and what it holds. */
const STEP_FT = 1.5

const edgesOfMember = (member: Member): Segment[] => (isLine(member) ? [member] : edgesOf(member.element.outline))

const reaches = (a: Member, b: Member): boolean =>
  edgesOfMember(a).some(
    (edge) => (isLine(b) ? closestApproach(edge, b).gap : gapToArea(edge, b.element.outline)) <= TOUCH_FT,
  )

function touching<T extends Member>(members: T[], site: Site): T[][] {
  const left = new Set<Member>(members)
  return members.flatMap((first) => {
    if (!left.delete(first)) return []
    const group = [first]
    for (const member of group) {
      for (const other of site.near(member)) {
        if (left.has(other) && (reaches(member, other) || reaches(other, member)) && left.delete(other))
          group.push(other as T)
      }
    }
    return [group.sort(byId)]
  })
}

/** The pair of square directions that most of the walls' length follows. */
function axesOf(members: Member[], walls: WallMember[]): [Point, Point] {
  const lines = (walls.length ? walls : members.flatMap(edgesOfMember)).filter((line) => lengthOf(line))
  let best = { way: [1, 0] as Point, following: 0, length: 0 }
  for (const line of lines) {
    const [way, length] = [directionOf(line), lengthOf(line)]
    const follows = (other: Segment): boolean =>
      [way, leftOf(way)].some((axis) => areParallel(axis, directionOf(other)))
    const following = sum(lines.filter(follows), lengthOf)
    if (following > best.following + 1e-6 || (following > best.following - 1e-6 && length > best.length + 1e-6))
      best = { way, following, length }
  }
  return [best.way, leftOf(best.way)]
}

const under = (wall: WallMember): Member[] => wall.stretches.flatMap(({ on }) => on)

export const isGround = ({ kind }: Member): boolean => kind === 'footing' || kind === 'slab'

const largest = <T extends SheetMember>(sheets: T[]): T => sheets.reduce((a, b) => (b.area > a.area + 1e-3 ? b : a))

function diaphragmOf(sheets: SheetMember[], walls: WallMember[], site: Site): Diaphragm {
  const { id, level } = largest(sheets)
  const heightOf = (sheet: SheetMember): number =>
    sheet.kind === 'roof' ? sheet.plate : sheet.top - (isCeiling(sheet) ? site.levels[level].floorDepth : 0)
  const stems = new Set(walls.flatMap((wall) => under(wall).filter((other) => other.level === wall.base)))
  const held = walls.flatMap((wall): [WallMember, number][] => {
    // In a split-level house, a floor or roof also leans on a wall of another level that it meets.
    const mayLean = level >= wall.base || under(wall).every(isGround)
    const meets = (z: number): boolean =>
      isOnLevel(wall, level) || (mayLean && z > wall.bottom + 2 * STEP_FT && z < highestOf(wall) + STEP_FT)
    const heights = sheets
      .filter(({ element }) => samplesOf(wall).some((point) => distanceOutside(element.outline, point) <= TOUCH_FT))
      .map(heightOf)
      .filter(meets)
    if (!heights.length || stems.has(wall)) return []
    const top = highestOf(wall) + site.levels[level].floorDepth
    return [[wall, Math.max(Math.min(Math.max(...heights), top), wall.bottom + 0.01)]]
  })
  const z = sum(sheets, (sheet) => sheet.area * heightOf(sheet)) / (sum(sheets, ({ area }) => area) || 1)
  return { id, level, sheets, z, walls: new Map(held) }
}

/** The elevations at which diaphragms hold a wall's studs, from the lowest. */
export function holdsOn(wall: WallMember, diaphragms: Diaphragm[]): { z: number; by: Diaphragm }[] {
  return diaphragms
    .flatMap((by) => (by.walls.has(wall) ? { z: Math.min(by.walls.get(wall) ?? 0, highestOf(wall)), by } : []))
    .sort((a, b) => a.z - b.z)
}

function buildingOf(members: Member[], site: Site): Building {
  const walls = members.filter((member) => member.kind === 'wall')
  const sheets = members.filter(isSheet)
  const roofs = sheets.filter((sheet) => sheet.kind === 'roof')
  const diaphragms = [...Map.groupBy(sheets, ({ level }) => level).values()]
    .flatMap((alike) => touching(alike, site))
    .map((group) => diaphragmOf(group, walls, site))
    .sort((a, b) => b.level - a.level)
  const outward = new Map<WallMember, Point>()
  const piers = new Map<WallMember, Pier[]>()
  const continued = new Set<Member>()
  for (const wall of walls.toSorted((a, b) => b.bottom - a.bottom)) {
    const way = outwardOf(wall, walls, sheets)
    if (way) outward.set(wall, way)
    const heights = [wall.bottom, ...holdsOn(wall, diaphragms).map(({ z }) => z)]
    const isHeld = heights.length > 1
    const height = isHeld ? Math.max(...heights.slice(1).map((z, i) => z - heights[i])) : highestOf(wall) - wall.bottom
    const isUsual =
      (continued.has(wall) || (isHeld && (!!way || roofs.some((roof) => isUnderEdgeOf(wall, roof))))) &&
      wallValues(wall.element).sheathed &&
      height / lengthOf(wall) <= MOST_ASPECT + 1e-6
    if (!(wall.element.shearWall ?? isUsual)) continue
    piers.set(wall, piersOf(wall, Math.max(height, 0.01)))
    for (const other of under(wall)) continued.add(other)
  }
  const founded = [...outward.keys()].filter((wall) => under(wall).some(isGround))
  const grade = founded.length
    ? sum(founded, (wall) => lengthOf(wall) * (wall.bottom + (wall.element.backfill ?? 0))) / sum(founded, lengthOf)
    : Math.min(...members.map(({ base }) => site.levels[base].elevation))
  const { id } = roofs.length ? largest(roofs) : members[0]
  return { id, members, walls, roofs, diaphragms, axes: axesOf(members, walls), grade, outward, piers }
}

export const buildingsOf = (site: Site): Building[] =>
  touching(
    site.members.filter((member) => !isGround(member)),
    site,
  ).map((members) => buildingOf(members, site))

/** Where a sideways force goes. A member here is a footing or slab. */
export type Sink = Diaphragm | Member | undefined

export const isDiaphragm = (sink: Sink): sink is Diaphragm => !!sink && 'sheets' in sink

/** The diaphragm that a member is part of, or is held by. With `below`, only one of a lower level than that. */
export function diaphragmAt(member: Member, { diaphragms }: Building, below = Infinity): Diaphragm | undefined {
  const held = member.kind === 'header' ? member.wall : member
  return diaphragms.find(({ level, sheets, walls }) => {
    if (level >= below) return false
    if (held.kind === 'wall') return walls.has(held)
    const isOver = level === held.level || ('toRoof' in held && held.toRoof && level === held.level - 1)
    return isSheet(held) ? sheets.includes(held) : isOver && sheets.some((sheet) => reaches(held, sheet))
  })
}

/** What holds the foot of a wall sideways. */
export function sinkUnder(wall: WallMember, station: number, building: Building, seen: Member[] = []): Sink {
  const on = wall.stretches.find(({ to }) => station <= to)?.on[0]
  if (!on || isGround(on)) return on
  const diaphragm = diaphragmAt(on, building, wall.base)
  if (diaphragm || on.kind !== 'wall' || seen.includes(on)) return diaphragm
  const there = Math.min(stationOf(on, pointAt(wall, station)), lengthOf(on) - 1e-6)
  return sinkUnder(on, there, building, [...seen, wall])
}

/** The bands of a wall's height, each with what takes its wind or its mass: the nearest of the things that hold it. */
export function bandsOf(
  wall: WallMember,
  station: number,
  building: Building,
): { low: number; high: number; to: Sink }[] {
  const holds = [{ z: wall.bottom, by: sinkUnder(wall, station, building) }, ...holdsOn(wall, building.diaphragms)]
  return holds.map(({ z, by }, i) => ({
    low: i ? (holds[i - 1].z + z) / 2 : -Infinity,
    high: i + 1 < holds.length ? (z + holds[i + 1].z) / 2 : Infinity,
    to: by,
  }))
}

export const middleOfPier = ({ wall, from, to }: Pier): Point =>
  midpointOf({ from: pointAt(wall, from), to: pointAt(wall, to) })
