/** Chooses the direction of a floor's joists, splits it into fields where that is better, and finds what it needs. */
import { maxBy, sum } from '@shared/collections'
import { between } from '@shared/geometry/convex'
import { angleOf, cross } from '@shared/geometry/point'
import { areaOf, contains, distanceOutside, edgesOf, signedArea } from '@shared/geometry/polygon'
import { crossing, directionOf, lengthOf, midpointOf, type Segment } from '@shared/geometry/segment'
import { adjacentPairs } from '@shared/geometry/stations'
import { enclosuresOf } from '@shared/house/edits/enclosure'
import { pointsJustInside } from '@shared/house/edits/places'
import { normalizeSpanAngle } from '@shared/house/kinds/floor'
import { elementsOfKind } from '@shared/house/lookup'
import type { Floor, House, Wall } from '@shared/house/schema'
import { stationsOn, supportsAt, type WantedBeam } from './beams'
import { bareShare, isFoundation, passesThrough, plateOf, topOf, wallsReaching, CONTACT_FT } from './heights'
import { add, isLinkedTo, note, type Job } from './job'
import { layOut, type Choices, type Field, type Layout } from './joists'
import { tieAngleOf } from './ridges'
import { coarse, forward, mainDirection } from './upright'
import { bears, costOfBearing, makeBearing, mayBear } from './walls'

/** About the longest span of a 2x12 at 16 in under a living room, and of ceiling joists. */
const [LONGEST_FT, LONGEST_CEILING_FT] = [17.5, 22]
const SHORTENED_FT = 15.5
/** A floor is split only for a saving of this much, into fields no smaller than this. */
const [SPLIT_COST, LEAST_FIELD_SQ_FT] = [15, 60]

const SHORT_WAY = 'Joists run the way that gives short spans on the walls below, with the fewest beams.'
const TIED_WAY = 'Joists at the plates of a roof run with its rafters, to tie them.'

type Plan = Field & Layout

function bestWay(shape: Omit<Field, 'spanAngle'>, choices: Choices): Plan {
  const main = angleOf(mainDirection(edgesOf(shape.outline)))
  const angles = [main, main + 90].map(normalizeSpanAngle).map((angle) => (coarse(angle) === 180 ? 0 : angle))
  const plans = angles
    .sort((a, b) => b - a)
    .map((spanAngle) => ({ ...shape, spanAngle, ...layOut({ ...shape, spanAngle }, choices) }))
  return maxBy(plans, ({ cost }) => -coarse(cost))
}

/** Lines across the field: from each inside corner, and along each support that reaches from side to side. */
function cutsOf({ outline, holes }: Field, { supports }: Choices): Segment[] {
  const edges = edgesOf(outline)
  const turnsIn = (i: number): boolean =>
    cross(directionOf(edges[i]), directionOf(edges[(i + 1) % edges.length])) * signedArea(outline) < -1e-6
  const leads = edges.filter((_, i) => turnsIn(i) || turnsIn((i + edges.length - 1) % edges.length))
  const chordsOn = (line: Segment): Segment[] =>
    adjacentPairs(stationsOn(line, edges))
      .map((range) => forward(between(line, range)))
      .filter((chord) => lengthOf(chord) > 4 && contains(outline, midpointOf(chord)) && bareShare(chord, edges) > 0.99)
  const cuts = [
    ...leads.flatMap(chordsOn),
    ...supports.flatMap(chordsOn).filter((chord) => bareShare(chord, supports) < 0.2),
  ]
  return [...new Map(cuts.map((cut) => [[...cut.from, ...cut.to].map(coarse).join(), cut]))]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([, cut]) => cut)
    .filter((cut) => !holes.flatMap(edgesOf).some((edge) => crossing(cut, edge) !== undefined))
    .slice(0, 16)
}

function fieldsOf(whole: Plan, choices: Choices, splits: number): Plan[] {
  const pairs = (splits && whole.cost > SPLIT_COST ? cutsOf(whole, choices) : []).flatMap((cut) => {
    const { rooms } = enclosuresOf([...edgesOf(whole.outline), cut])
    const isWhole = Math.abs(sum(rooms, areaOf) - areaOf(whole.outline)) < 0.01
    if (rooms.length !== 2 || !isWhole || areaOf(rooms[0]) < LEAST_FIELD_SQ_FT) return []
    const pair = rooms.map((outline) =>
      bestWay({ outline, holes: whole.holes.filter((hole) => contains(outline, pointsJustInside(hole)[0])) }, choices),
    )
    return coarse(pair[0].spanAngle) === coarse(pair[1].spanAngle) ? [] : [pair]
  })
  const costOf = (pair: Plan[]): number => coarse(sum(pair, ({ cost }) => cost))
  const best = pairs.sort((a, b) => costOf(a) - costOf(b)).at(0)
  if (!best || costOf(best) > whole.cost - SPLIT_COST) return [whole]
  return best.toReversed().flatMap((field) => fieldsOf(field, choices, splits - 1))
}

export function choicesFor(
  house: House,
  floor: Partial<Floor> & Pick<Floor, 'level' | 'outline'>,
  planned: Segment[],
): Choices {
  const [z, edges] = [plateOf(house, floor), edgesOf(floor.outline)]
  const isNear = (line: Segment): boolean =>
    [line.from, midpointOf(line), line.to].some((at) => distanceOutside(floor.outline, at) < 1) ||
    stationsOn(line, edges).some((at) => at > 0 && at < lengthOf(line))
  // Joists hang on a wall of another level that runs on past them only at their ends.
  const canCarry = (wall: Wall): boolean =>
    passesThrough(house, wall, floor.level) || topOf(house, wall) <= z + CONTACT_FT || bareShare(wall, edges) < 1
  const walls = wallsReaching(house, floor.level, z)
  const passing = new Set<Segment>(walls.filter((wall) => !canCarry(wall)))
  const partitions = walls.filter((wall) => !bears(wall) && mayBear(house, wall) && canCarry(wall) && isNear(wall))
  const isSized = floor.existing || floor.member?.section
  return {
    supports: [...supportsAt(house, floor), ...planned].filter((line) => !passing.has(line) && isNear(line)),
    partitions: new Map(partitions.map((wall) => [wall, costOfBearing(house, wall)])),
    beamCost: isFoundation(house, floor.level) ? 2.5 : 4.5,
    longestFt: isSized ? 32 : floor.use === 'ceiling' || floor.use === 'attic' ? LONGEST_CEILING_FT : LONGEST_FT,
  }
}

function applyFields(job: Job, floor: Floor, fields: Plan[], way: string): void {
  const [first, ...others] = fields.map(({ outline, holes, spanAngle }) => ({
    outline,
    spanAngle,
    ...(holes.length && { holes }),
  }))
  delete floor.holes
  const { id, ...rest } = structuredClone(floor)
  Object.assign(floor, first)

  note(job, way, id)
  for (const field of others) {
    const other = add(job, way, { ...rest, ...field })
    note(job, 'A floor was split into fields whose joists run different ways.', id, other.id)
  }
}

function needsOf(job: Job, { level, offset }: Floor, fields: Layout[]): WantedBeam[] {
  for (const wall of fields.flatMap(({ walls }) => walls)) makeBearing(job, wall)
  const beams = (lines: Segment[], why: string, reachFt: number): WantedBeam[] =>
    lines.map((line) => ({ level, offset, line, why, reachFt }))
  return fields.flatMap(({ girders, rims }) => [
    ...beams(girders, 'Girders were added where joists would span too far.', 6),
    ...beams(rims, 'Beams were added where joists end with no wall under them.', 1.5),
  ])
}

/** The beams that a floor needs, besides those that are `planned`. The partitions that it needs are made to bear. */
export function frameFloor(job: Job, floor: Floor, planned: Segment[]): WantedBeam[] {
  const { house } = job
  const choices = choicesFor(house, floor, planned)
  const { outline, holes = [], spanAngle } = floor
  const isFree = (job.isModel || !job.given.has(floor.id)) && !floor.member?.section
  const tieAngle = isFree ? tieAngleOf(house, floor) : undefined
  const kept = { outline, holes, spanAngle: tieAngle ?? spanAngle }
  const isPlain = !floor.loads && !isLinkedTo(house, floor.id)
  const fields =
    isFree && tieAngle === undefined
      ? fieldsOf(bestWay({ outline, holes }, choices), choices, isPlain ? 2 : 0)
      : [{ ...kept, ...layOut(kept, choices) }]
  if (isFree) applyFields(job, floor, fields, tieAngle === undefined ? SHORT_WAY : TIED_WAY)
  return needsOf(job, floor, fields)
}

/** For joists that fail as they are: the walls and girders that would cut their spans down. */
export function shortenSpans(job: Job, floor: Floor): WantedBeam[] {
  const choices = { ...choicesFor(job.house, floor, []), longestFt: SHORTENED_FT }
  return needsOf(job, floor, [layOut({ holes: [], ...floor }, choices)])
}

/** The floors of a level whose joists are open to framing. Those that hang in a roof are not. */
export const openFloors = ({ house, sound }: Job, level: string): Floor[] =>
  elementsOfKind(house, 'floor').filter(
    (floor) =>
      floor.level === level &&
      !sound.has(floor.id) &&
      !floor.bearsOn &&
      !floor.dormer &&
      !floor.followsRoof &&
      !floor.collarTies,
  )
