/** Finds the outline that one click inside the walls fills. */
import { contains, edgesOf, type Polygon } from '@shared/geometry/polygon'
import { enclosuresOf, ringAround, type Enclosures } from '@shared/house/edits/enclosure'
import { floorSupportsOn, isStoryFloor, pointsJustInside, wallsAbove } from '@shared/house/edits/places'
import type { House } from '@shared/house/schema'
import { allOf, type ToolContext } from './step'

interface Survey {
  walls: Enclosures
  bearing: Enclosures
  /** For each room between the walls, what it has already: a slab, a floor, a roof, a story above. */
  covers: Map<Polygon, string[]>
  /** The outlines that a click in each room has filled. */
  fills: Map<Polygon, Polygon[]>
}

function surveyOf(context: ToolContext): Survey {
  const { house, level } = context
  const walls = enclosuresOf(allOf(context, 'wall'))
  const areas = [
    ...allOf(context, 'slab', 'roof'),
    ...allOf(context, 'floor').filter(isStoryFloor),
    ...enclosuresOf(wallsAbove(house, level)).shells.map((outline) => ({ kind: 'story', outline })),
  ]
  const coversOf = (room: Polygon): string[] =>
    areas.filter(({ outline }) => pointsJustInside(room).every((at) => contains(outline, at))).map(({ kind }) => kind)
  return {
    walls,
    bearing: enclosuresOf(floorSupportsOn(house, level)),
    covers: new Map(walls.rooms.map((room) => [room, coversOf(room)])),
    fills: new Map(),
  }
}

const surveys = new WeakMap<House, Map<string, Survey>>()

/** The survey is cached, since every move of the pointer asks for it. */
function surveyed(context: ToolContext): Survey {
  const byLevel = surveys.get(context.house) ?? new Map<string, Survey>()
  const survey = byLevel.get(context.level) ?? surveyOf(context)
  surveys.set(context.house, byLevel.set(context.level, survey))
  return survey
}

/** Leaves out any room that has a cover which the clicked room lacks. That separates a garage from its house. */
export function insideWalls(context: ToolContext): Polygon | undefined {
  const { walls, bearing, covers, fills } = surveyed(context)
  const room = ringAround(walls.rooms, context.pointer)
  if (room && !fills.has(room)) {
    const like = walls.rooms.filter((other) => covers.get(other)?.every((kind) => covers.get(room)?.includes(kind)))
    fills.set(room, like.length < walls.rooms.length ? enclosuresOf(like.flatMap(edgesOf)).shells : [])
  }
  return ringAround([...((room && fills.get(room)) ?? []), ...walls.shells, ...bearing.rooms], context.pointer)
}

export function bayAround(context: ToolContext): Polygon | undefined {
  const { walls, bearing } = surveyed(context)
  return ringAround([...bearing.rooms, ...walls.rooms], context.pointer)
}
