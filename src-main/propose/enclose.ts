/** Gives a floor or a roof to each area that walls enclose and nothing covers. */
import { linkedGroups, maxBy, sum } from '@shared/collections'
import { areInLine, liesOn, runsAlong, TOUCH_FT } from '@shared/geometry/contact'
import { distance, type Point } from '@shared/geometry/point'
import { areaOf, contains, edgesOf, type Polygon } from '@shared/geometry/polygon'
import { distanceTo, lengthOf, midpointOf, type Segment } from '@shared/geometry/segment'
import { enclosuresOf } from '@shared/house/edits/enclosure'
import { unionOf } from '@shared/house/edits/join'
import { isCrawlSpace } from '@shared/house/edits/levels'
import { pointsJustInside } from '@shared/house/edits/places'
import { shapeRoof, type RoofForm } from '@shared/house/edits/roof-forms'
import { elementsOfKind } from '@shared/house/lookup'
import type { House } from '@shared/house/schema'
import {
  bareOf,
  bareShare,
  bottomOf,
  deckOf,
  isAtGrade,
  levelOf,
  levelUnder,
  meets,
  passesThrough,
  plateOf,
  STEP_FT,
  topOf,
  wallsOf,
} from './heights'
import { add, type Job } from './job'
import { compareKeys } from './upright'

/** A gap in a line of walls may be as wide as a garage door, and one at a corner this small is a slip. */
const [DOOR_FT, SLIP_FT] = [18.5, 1.5]
/** A smaller or narrower area is a chase, or the thickness of a wall. */
const [LEAST_SQ_FT, LEAST_WIDTH_FT] = [12, 1.5]
/** A roof against a taller wall is a shed up to this depth. */
const SHED_FT = 13

function closingLines(walls: Segment[]): Segment[] {
  const loose = walls.flatMap((wall) =>
    [wall.from, wall.to]
      .filter((at) => !walls.some((other) => other !== wall && meets(other, at)))
      .map((at) => ({ wall, at })),
  )
  return loose.flatMap((a, i) =>
    loose.slice(i + 1).flatMap((b) => {
      const most = a.wall === b.wall ? 0 : areInLine(a.wall, b.wall) ? DOOR_FT : SLIP_FT
      return distance(a.at, b.at) <= most ? { from: a.at, to: b.at } : []
    }),
  )
}

/** The outsides of groups of walls. One that is inside another, as a closet may be, is left out. */
function shellsOf(walls: Segment[]): Polygon[] {
  const lines = [...walls, ...closingLines(walls)]
  const rough = enclosuresOf(lines).shells.flatMap(edgesOf)
  // Traced again without the partitions, since one that ends an inch from a corner would pull that corner out of square.
  const outside = lines.filter((line) =>
    rough.some(
      (edge) =>
        distanceTo(line, midpointOf(edge)) <= TOUCH_FT || liesOn(edge, midpointOf(line)) || runsAlong(edge, line),
    ),
  )
  const { shells } = enclosuresOf(outside)
  return shells.filter((shell, i) => !shells.slice(0, i).some((larger) => isIn([larger], shell)))
}

/** A wing, or half of a split level, may be closed on one side by the walls of another level. */
export function shellsOn(house: House, level: string): Polygon[] {
  const { elevation, height } = levelOf(house, level)
  const own = wallsOf(house).filter((wall) => passesThrough(house, wall, level))
  const shells = shellsOf(own)
  const loose = own
    .flatMap((wall) => bareOf(wall, shells.flatMap(edgesOf)))
    .filter((part) => lengthOf(part) > SLIP_FT && !shells.some((shell) => contains(shell, midpointOf(part))))
  const beside = wallsOf(house).filter(
    (wall) =>
      !own.includes(wall) &&
      bottomOf(house, wall) < elevation + height - STEP_FT &&
      topOf(house, wall) > elevation + STEP_FT,
  )
  if (!loose.length || !beside.length) return shells
  const edges = enclosuresOf([...own, ...beside])
    .rooms.filter(
      (room) =>
        !isIn(shellsOf(beside), room) && edgesOf(room).some((edge) => loose.some((part) => runsAlong(edge, part))),
    )
    .flatMap(edgesOf)
  return shellsOf([...own, ...edges])
}

function isIn(outlines: Polygon[], piece: Polygon): boolean {
  const points = pointsJustInside(piece)
  return points.filter((at) => outlines.some((outline) => contains(outline, at))).length > points.length / 2
}

const widthOf = (ring: Polygon): number => areaOf(ring) / lengthOf(maxBy(edgesOf(ring), lengthOf))

function fromLeast(ring: Polygon): Polygon {
  const first = ring.indexOf(ring.toSorted(compareKeys)[0])
  return [...ring.slice(first), ...ring.slice(0, first)]
}

/** Pieces that lie side by side become one, unless they surround something. */
function merged(pieces: Polygon[]): Polygon[] {
  const adjoin = (a: Polygon, b: Polygon): boolean => edgesOf(a).some((x) => edgesOf(b).some((y) => runsAlong(x, y)))
  const links = pieces.flatMap((a, i) => pieces.slice(i + 1).flatMap((b) => (adjoin(a, b) ? [[a, b]] : [])))
  return linkedGroups(pieces, links)
    .flatMap((group) => {
      const union = unionOf(group)
      return union && !union.gaps.length ? [union.outline] : group
    })
    .filter((ring) => areaOf(ring) >= LEAST_SQ_FT && widthOf(ring) >= LEAST_WIDTH_FT)
    .map(fromLeast)
    .sort((a, b) => compareKeys(a[0], b[0]))
}

/** Cuts a ring-shaped area, which one outline cannot hold, along the longest sides of the story that it surrounds. */
function cutsAround(shell: Polygon, inner: Polygon): Segment[] {
  if (edgesOf(inner).some((edge) => bareShare(edge, edgesOf(shell)) < 1)) return []
  const [ys, xs] = [inner.map(([, y]) => y), shell.map(([x]) => x)]
  return [Math.min(...ys), Math.max(...ys)].map((y) => ({
    from: [Math.min(...xs), y] as Point,
    to: [Math.max(...xs), y] as Point,
  }))
}

function addRoof(job: Job, level: string, outline: Polygon, taller: Segment[], form: RoofForm): void {
  const against = edgesOf(outline).flatMap((edge, i) => (bareShare(edge, taller) < 0.5 ? i : []))
  const abuts = against.length > 0 && against.length < outline.length
  const depth = areaOf(outline) / (sum(against, (i) => lengthOf(edgesOf(outline)[i])) || 1)
  const shape = abuts && depth <= SHED_FT && outline.length === 4 ? 'shed' : form
  const pitch = shape === 'flat' ? 0 : abuts ? 4 : 6
  const what = shape === 'flat' ? 'a flat trussed roof' : `a trussed ${shape} roof at ${pitch} in 12`
  const why = `Walls with nothing over them were given ${what}. Set its real shape, pitch and overhang.`
  const roof = add(job, why, { kind: 'roof', level, outline, pitch, overhang: 1 })
  if (roof.kind === 'roof') shapeRoof(job.house, roof, shape, abuts ? against : [])
}

function coverLevel(job: Job, level: string, form: RoofForm): void {
  const { house } = job
  const { elevation, height, floorDepth } = levelOf(house, level)
  const deck = elevation + height + floorDepth
  const own = shellsOn(house, level)
  const over = house.levels.filter(
    ({ id }) => id !== level && levelUnder(house, levelOf(house, id).elevation) === level,
  )
  const stories = over.flatMap(({ id }) => shellsOn(house, id).map((shell) => ({ id, shell })))
  const upper = stories.map(({ shell }) => shell)
  const higher = house.levels
    .filter(({ id }) => plateOf(house, { level: id }) > elevation + height + STEP_FT)
    .flatMap(({ id }) => shellsOn(house, id))
  const floors = elementsOfKind(house, 'floor').filter((floor) => deckOf(house, floor) > elevation + STEP_FT)
  const decks = floors.filter((floor) => Math.abs(deckOf(house, floor) - deck) <= 3).map(({ outline }) => outline)
  const slabs = elementsOfKind(house, 'slab').filter((slab) => bottomOf(house, slab) > elevation + STEP_FT)
  // Walls that stand on a flat roof are its parapets.
  const roofs = elementsOfKind(house, 'roof').filter(
    (roof) => job.isModel || plateOf(house, roof) > elevation - (roof.pitch < 1 ? 3 : 0),
  )
  const flats = roofs.flatMap((roof) =>
    roof.level === level && roof.pitch < 1 && job.given.has(roof.id) ? [roof.outline] : [],
  )
  const covers = [...floors, ...slabs, ...roofs].map(({ outline }) => outline)
  const cuts = own.flatMap((shell) =>
    upper.filter((inner) => isIn([shell], inner)).flatMap((inner) => cutsAround(shell, inner)),
  )
  const pieces = enclosuresOf([...[...own, ...higher, ...covers].flatMap(edgesOf), ...cuts]).rooms.filter(
    (piece, _, all) => !all.some((inner) => areaOf(inner) < areaOf(piece) && isIn([inner], piece)),
  )

  // A story that has part of a floor is open to below elsewhere.
  const bare = stories.filter(
    ({ shell }) => !pieces.some((piece) => isIn([shell], piece) && isIn(decks, piece) && widthOf(piece) > 2),
  )
  const needsFloor = (piece: Polygon): boolean =>
    !isIn([...decks, ...flats, ...slabs.map(({ outline }) => outline)], piece) &&
    (bare.some(({ id, shell }) => isIn([shell], piece) && (isIn(own, piece) || !isAtGrade(house, id))) ||
      (isCrawlSpace(levelOf(house, level)) && isIn(own, piece) && !isIn([...covers, ...higher], piece)))
  const floored = pieces.filter(needsFloor)
  for (const outline of merged(floored))
    add(job, 'Where a story had no floor, one was added for living rooms, with no stair hole.', {
      kind: 'floor',
      level,
      outline,
      spanAngle: 0,
    })
  const open = pieces.filter(
    (piece) => !floored.includes(piece) && isIn(own, piece) && !isIn([...covers, ...higher], piece),
  )
  for (const outline of merged(open)) addRoof(job, level, outline, higher.flatMap(edgesOf), form)
}

export function enclose(job: Job, form: RoofForm): void {
  for (const { id } of job.house.levels.toReversed()) coverLevel(job, id, form)
}

/** The areas within a level's walls that have no floor or slab, and no lower story under them. */
export function groundAreas(house: House, level: string): Polygon[] {
  const { elevation } = levelOf(house, level)
  const own = shellsOn(house, level)
  const taken = [
    ...house.levels
      .filter(({ id }) => levelOf(house, id).elevation < elevation - STEP_FT && !isCrawlSpace(levelOf(house, id)))
      .flatMap(({ id }) => shellsOn(house, id)),
    ...elementsOfKind(house, 'floor').flatMap((floor) =>
      deckOf(house, floor) <= elevation + STEP_FT ? [floor.outline] : [],
    ),
    ...elementsOfKind(house, 'slab').map(({ outline }) => outline),
  ]
  return merged(
    enclosuresOf([...own, ...taken].flatMap(edgesOf)).rooms.filter(
      (piece) => isIn(own, piece) && !isIn(taken, piece) && !taken.some((inner) => isIn([piece], inner)),
    ),
  )
}
