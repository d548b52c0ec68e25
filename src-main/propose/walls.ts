/** Which walls bear. Inside walls start as partitions, and each is made to bear when something needs it. */
import { sum } from '@shared/collections'
import { contains, distanceToOutline, edgesOf, type Polygon } from '@shared/geometry/polygon'
import { lengthOf, midpointOf } from '@shared/geometry/segment'
import { baseOf, elementsOfKind } from '@shared/house/lookup'
import type { House, Wall } from '@shared/house/schema'
import { shellsOn } from './enclose'
import {
  alongOf,
  bareOf,
  bareShare,
  bottomOf,
  floorAt,
  isFoundation,
  isOnGround,
  isSolid,
  levelUnder,
  linesUnder,
  topOf,
  wallsOf,
} from './heights'
import { isLinkedTo, note, type Job } from './job'

/** A stud wall lower than this is a guard or a parapet. */
const LOW_FT = 4.5

export const bears = (wall: Wall): boolean => wall.bearing !== false

/** Whether the user has said something of the wall that depends on whether it bears. */
const isSpokenFor = (house: House, wall: Wall): boolean =>
  !!(wall.existing || wall.member || wall.loads || wall.bearsOn || wall.shearWall || wall.panels || wall.followsRoof) ||
  isLinkedTo(house, wall.id)

export const mayBear = (house: House, wall: Wall): boolean => bears(wall) || !isSpokenFor(house, wall)

export function makeBearing({ sound }: Job, wall: Wall): void {
  if (bears(wall)) return
  delete wall.bearing
  sound.delete(wall.id)
}

/** Whether footings or beams are already under most of it, directly or through bearing walls. */
function isFounded(house: House, wall: Wall): boolean {
  const { walls, beams, strips } = linesUnder(house, wall)
  const below = walls.filter((other) => bears(other) && bareShare(wall, [other]) < 1 && isFounded(house, other))
  return bareShare(wall, [...below, ...beams, ...strips]) < 0.5
}

/** What it takes to carry a foot of this wall to the ground if it bears, where a foot of strip footing is 1. */
export function costOfBearing(house: House, wall: Wall): number {
  const { walls, beams, strips } = linesUnder(house, wall)
  const level = levelUnder(house, bottomOf(house, wall))
  const beamCost = level !== undefined && isFoundation(house, level) ? 1.5 : 3.2
  const cost = sum(bareOf(wall, [...beams, ...strips]), (part) => {
    const below = walls.filter((other) => alongOf(part, other) && mayBear(house, other))
    const stacked = sum(below, (other) => (1 - bareShare(part, [other])) * costOfBearing(house, other))
    return (
      lengthOf(part) * (stacked + bareShare(part, below) * (isOnGround(house, wall, midpointOf(part)) ? 1 : beamCost))
    )
  })
  return 0.2 + cost / lengthOf(wall)
}

/** It rises to the roof from well inside a floor. */
function isKneeWall(house: House, wall: Wall): boolean {
  const middle = midpointOf(wall)
  const floor = floorAt(house, bottomOf(house, wall), middle)
  const isWithin = ({ outline }: { outline: Polygon }): boolean =>
    contains(outline, middle) && distanceToOutline(outline, middle) > 2
  return !!wall.toRoof && !!floor && isWithin(floor) && elementsOfKind(house, 'roof').some(isWithin)
}

export function sortWalls(job: Job): void {
  const { house, isModel, sound } = job
  const outsides = new Map(house.levels.map(({ id }) => [id, shellsOn(house, id).flatMap(edgesOf)]))
  const open = wallsOf(house).filter(
    (wall) =>
      !isSpokenFor(house, wall) &&
      (isModel || !(sound.has(wall.id) || wall.bearing || (bears(wall) && isFounded(house, wall)))),
  )
  for (const wall of open) {
    const outside = [...(outsides.get(wall.level) ?? []), ...(outsides.get(baseOf(wall)) ?? [])]
    // Where the walls enclose nothing, none is known to be inside.
    const isOutside =
      wall.exterior ??
      (!outside.length || (1 - bareShare(wall, outside)) * lengthOf(wall) > Math.min(2, lengthOf(wall) / 2))
    const isLow = !wall.toRoof && wall.height !== undefined && topOf(house, wall) - bottomOf(house, wall) < LOW_FT
    const isStem = isSolid(wall) && isOnGround(house, wall, midpointOf(wall))
    if (isStem || (isOutside && !isLow && !isKneeWall(house, wall)) || (wall.toRoof && !isModel && bears(wall)))
      makeBearing(job, wall)
    else wall.bearing = false
  }
}

/** Tells of the walls that now differ from the house as it came, or of all in a model. */
export function noteWalls(job: Job, bore: ReadonlySet<string>): void {
  for (const wall of wallsOf(job.house)) {
    if (!job.isModel && bears(wall) === bore.has(wall.id)) continue
    const text = bears(wall)
      ? 'These walls bear, since they are outside walls or carry a roof, joists or a bearing wall.'
      : 'These walls are partitions, since nothing needs them for support.'
    note(job, text, wall.id)
  }
}
