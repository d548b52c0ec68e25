/** What is over and under what, by elevation, and where the ground is. */
import { sum } from '@shared/collections'
import { areParallel, TOUCH_FT } from '@shared/geometry/contact'
import { between } from '@shared/geometry/convex'
import type { Point } from '@shared/geometry/point'
import { distanceOutside } from '@shared/geometry/polygon'
import { distanceTo, lengthOf, midpointOf, sideOf, stationOf, type Segment } from '@shared/geometry/segment'
import { rangesBetween } from '@shared/geometry/stations'
import { stackLevels } from '@shared/house/defaults'
import { isCrawlSpace } from '@shared/house/edits/levels'
import { lineOf } from '@shared/house/kinds'
import { wallValues } from '@shared/house/kinds/wall'
import { baseOf, elementsOfKind, levelIndex } from '@shared/house/lookup'
import type { Beam, Element, Floor, House, Post, Wall } from '@shared/house/schema'

/** As in the engine: plates fill a gap of 6 in, and a floor or a stem one of 18 in. */
export const [CONTACT_FT, STEP_FT] = [0.501, 1.501]

export const levelOf = (house: House, id: string) => stackLevels(house.levels)[levelIndex(house, id)]

export const bottomOf = (house: House, element: Element): number =>
  levelOf(house, baseOf(element)).elevation + (element.offset ?? 0)

/** The top of its level's walls, where a floor or a roof has its underside. */
export function plateOf(house: House, { level, offset = 0 }: Pick<Element, 'level' | 'offset'>): number {
  const { elevation, height } = levelOf(house, level)
  return elevation + height + offset
}

export const deckOf = (house: House, floor: Floor | Beam): number =>
  plateOf(house, floor) + ('dropped' in floor && floor.dropped ? 0 : levelOf(house, floor.level).floorDepth)

export const topOf = (house: House, upright: Wall | Post): number =>
  upright.height === undefined ? plateOf(house, upright) : bottomOf(house, upright) + upright.height

export const isSolid = (wall: Wall): boolean => wallValues(wall).material !== 'stud'

export const wallsOf = (house: House): Wall[] => elementsOfKind(house, 'wall').filter(({ dormer }) => !dormer)

export const passesThrough = (house: House, element: Element, level: string): boolean =>
  levelIndex(house, baseOf(element)) <= levelIndex(house, level) &&
  levelIndex(house, level) <= levelIndex(house, element.level)

/** How far from its center line a member meets another. */
export const reachOf = (line: Segment | Element): number =>
  'kind' in line && line.kind === 'wall' ? Math.max(TOUCH_FT, wallValues(line).thicknessIn / 24) : TOUCH_FT

/** The stations of a line that another runs along, within `reach` of it. */
export function alongOf(line: Segment, other: Segment, reach = Math.max(reachOf(line), reachOf(other))) {
  if (!areParallel(line, other)) return undefined
  const stations = [stationOf(line, other.from), stationOf(line, other.to)]
  const range: [number, number] = [Math.max(0, Math.min(...stations)), Math.min(lengthOf(line), Math.max(...stations))]
  const isNear = Math.abs(sideOf(other, midpointOf(between(line, range)))) <= reach + 1e-6
  return isNear && range[1] - range[0] > TOUCH_FT ? range : undefined
}

/** The parts of a line that none of the others runs along. */
export function bareOf(line: Segment, others: Segment[], reach?: number): Segment[] {
  const ranges = others.map((other) => alongOf(line, other, reach)).filter((range) => !!range)
  return rangesBetween(0, lengthOf(line), ranges.flat())
    .filter(([from, to]) => !ranges.some(([low, high]) => low < (from + to) / 2 && (from + to) / 2 < high))
    .filter(([from, to]) => to - from > TOUCH_FT + 1e-6)
    .map((range) => between(line, range))
}

export const bareShare = (line: Segment, others: Segment[], reach?: number): number =>
  sum(bareOf(line, others, reach), lengthOf) / lengthOf(line)

export const meets = (line: Segment, at: Point): boolean => distanceTo(line, at) <= reachOf(line) + 1e-6

/** The walls, of any kind, that can carry something of that level whose underside is at `z`. */
export const wallsReaching = (house: House, level: string, z: number): Wall[] =>
  wallsOf(house).filter((wall) => {
    const isOwn = passesThrough(house, wall, level)
    const rises = wall.toRoof || (isOwn && wall.height === undefined)
    const rim = isOwn ? 0 : levelOf(house, wall.level).floorDepth
    return bottomOf(house, wall) < z - TOUCH_FT && ((rises && isOwn) || topOf(house, wall) + rim >= z - CONTACT_FT)
  })

/** The beams among the joists, or just under them, of a floor whose underside is at `z`. */
export const beamsAt = (house: House, z: number): Beam[] =>
  elementsOfKind(house, 'beam').filter((beam) => !beam.toRoof && Math.abs(plateOf(house, beam) - z) <= 1)

/** The walls of any kind, the beams and the strips that are at the right height to be under a wall or post. */
export function linesUnder(house: House, standing: Wall | Post) {
  const z = bottomOf(house, standing)
  const isAt = (top: number, room = STEP_FT): boolean => top <= z + STEP_FT && top >= z - room
  return {
    walls: wallsOf(house).filter(
      (wall) =>
        bottomOf(house, wall) < z - TOUCH_FT &&
        isAt(topOf(house, wall), levelOf(house, wall.level).floorDepth + STEP_FT),
    ),
    beams: elementsOfKind(house, 'beam').filter((beam) => !beam.toRoof && isAt(deckOf(house, beam))),
    strips: footingsUnder(house, standing).flatMap((footing) => lineOf(footing) ?? []),
  }
}

export const footingsUnder = (house: House, standing: Wall | Post) =>
  elementsOfKind(house, 'footing').filter(
    (footing) =>
      footing.level === baseOf(standing) || Math.abs(bottomOf(house, footing) - bottomOf(house, standing)) <= STEP_FT,
  )

/** The floor whose top is at about `z`. Its holes count as part of it. */
export const floorAt = (house: House, z: number, at: Point): Floor | undefined =>
  elementsOfKind(house, 'floor').find(
    (floor) => Math.abs(deckOf(house, floor) - z) <= STEP_FT && distanceOutside(floor.outline, at) <= TOUCH_FT,
  )

const hasSlabAt = (house: House, z: number, at: Point): boolean =>
  elementsOfKind(house, 'slab').some(
    (slab) => Math.abs(bottomOf(house, slab) - z) <= STEP_FT && distanceOutside(slab.outline, at) <= TOUCH_FT,
  )

/** A crawl space, or a lowest level whose walls are largely concrete or masonry, where those over it are not. */
export function isFoundation(house: House, level: string): boolean {
  if (isCrawlSpace(levelOf(house, level))) return true
  const [walls, index] = [wallsOf(house), levelIndex(house, level)]
  const areSolid = (some: Wall[]): boolean => sum(some.filter(isSolid), lengthOf) > sum(some, lengthOf) / 3
  const [own, over] = [walls.filter((wall) => wall.level === level), walls.filter((wall) => wall.level !== level)]
  const isBelowGrade = levelOf(house, level).elevation < -STEP_FT
  return (
    !walls.some((wall) => levelIndex(house, baseOf(wall)) < index) && areSolid(own) && (isBelowGrade || !areSolid(over))
  )
}

/** The level that carries a floor at `z`. */
export const levelUnder = (house: House, z: number): string | undefined =>
  stackLevels(house.levels).findLast(
    ({ elevation, height, floorDepth }) =>
      elevation < z - TOUCH_FT && Math.abs(elevation + height + floorDepth - z) <= STEP_FT,
  )?.id

/** Whether the ground comes up to that level wherever no lower part of the house is under it. */
export function isAtGrade(house: House, level: string): boolean {
  const below = levelUnder(house, levelOf(house, level).elevation)
  if (below === undefined || isFoundation(house, below)) return true
  const kindsOn = (id: string): string[] => house.elements.flatMap((each) => (baseOf(each) === id ? each.kind : []))
  return !kindsOn(below).includes('wall') || kindsOn(level).some((kind) => kind === 'slab' || kind === 'footing')
}

/** Whether a wall or post would stand on the ground at that place. */
export function isOnGround(house: House, standing: Wall | Post, at: Point): boolean {
  const z = bottomOf(house, standing)
  const isOverWall = wallsOf(house).some((other) => bottomOf(house, other) < z - STEP_FT && meets(other, at))
  if (isOverWall || hasSlabAt(house, z, at)) return !isOverWall
  const isOverHouse = house.elements.some((other) => {
    if (other.kind === 'floor')
      return deckOf(house, other) <= z + STEP_FT && distanceOutside(other.outline, at) <= TOUCH_FT
    return other.kind === 'slab' && bottomOf(house, other) < z - STEP_FT && !distanceOutside(other.outline, at)
  })
  const isStem = standing.kind === 'wall' && isSolid(standing)
  return !isOverHouse && (isStem || ((standing.offset ?? 0) < 4 && isAtGrade(house, baseOf(standing))))
}
