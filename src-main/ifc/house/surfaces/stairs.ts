/** Stairs, as center lines and widths, with the holes that they come up through. */
import { maxBy } from '@shared/collections'
import { add, cross, dot, scale, subtract, type Point } from '@shared/geometry/point'
import { distanceOutside, edgesOf } from '@shared/geometry/polygon'
import { crossing, directionOf, lengthOf, pointAt, type Segment } from '@shared/geometry/segment'
import { stairHoleIn } from '@shared/house/edits/stair-holes'
import { layOutStair } from '@shared/house/kinds/stair-layout'
import { FORMAT, type Floor, type Stair } from '@shared/house/schema'
import { Refusal } from '@shared/refusal'
import { guess, leaveOut, newId, type Draft } from '../draft'
import { isStair, unusedSolids, type Solid } from './faces'
import { runsOf, type Run } from './flights'
import { levelAt, offsetOf, rounded, roundedPoint, topOfFloor } from './supports'

type Plan = Pick<Stair, 'from' | 'to' | 'width' | 'form' | 'turn' | 'upperRun'>

const riserOf = ({ first, last, treads }: Run): number => (last - first) / (treads - 1)

/** Our landing is as deep as a flight is wide, so a flight grows or shrinks to meet it. */
function planOf([lower, upper, ...more]: Run[], head: Point): Plan | undefined {
  const { from, width } = lower
  const way = directionOf(lower)
  const inLine = (point: Point, more = 0): Point => add(from, scale(way, dot(subtract(point, from), way) + more))
  if (!upper) return { from, to: inLine(head), width }
  const [along, aside] = [dot(way, directionOf(upper)), cross(way, subtract(head, from))]
  if (more.length) return undefined
  if (along > 0.99) return Math.abs(aside) < 1 ? { from, to: inLine(head), width } : undefined
  const turn = aside > 0 ? 'left' : 'right'
  if (along < -0.99) return { from, to: lower.to, width, form: 'U', turn, upperRun: dot(subtract(lower.to, head), way) }
  if (Math.abs(along) > 0.1) return undefined
  return { from, to: inLine(head, -width / 2), width, form: 'L', turn, upperRun: Math.abs(aside) - width / 2 }
}

/** A flight's last riser goes to the edge of the floor, which has moved to the center of what carries it. */
function headOn(floor: Floor, run: Run): Point {
  const reach: Segment = { from: pointAt(run, lengthOf(run) - 1.5), to: pointAt(run, lengthOf(run) + 1.5) }
  const stations = [floor.outline, ...(floor.holes ?? [])]
    .flatMap(edgesOf)
    .flatMap((edge) => crossing(reach, edge) ?? [])
  return pointAt(reach, stations.length ? maxBy(stations, (station) => -Math.abs(station - 1.5)) : 1.5)
}

function cutHole(draft: Draft, floor: Floor, stair: Stair, bottom: number, top: number): void {
  const { levels, elements } = draft
  try {
    const hole = stairHoleIn({ format: FORMAT, name: '', levels, elements }, floor, layOutStair(stair, bottom, top))
    if (!hole) return
    floor.holes = [...(floor.holes ?? []), hole]
    guess(draft, 'The model has no hole over a stair, so one was cut for its headroom.', stair.id, floor.id)
  } catch (error) {
    // The model's own hole stays, and the analysis tells of any headroom that it lacks.
    if (!(error instanceof Refusal)) throw error
  }
}

function addStair(draft: Draft, solid: Solid): string | undefined {
  const runs = runsOf(solid)
  const odd =
    'Only straight, L and U stairs are imported. Any hole for it is kept: draw a stair there, or add its load.'
  if (!runs.length) return odd
  const [lower, upper] = [runs[0], runs[runs.length - 1]]
  const riser = riserOf(maxBy(runs, ({ treads }) => treads))
  const floor = draft.elements
    .filter((each) => each.kind === 'floor')
    .find(
      (each) =>
        Math.abs(topOfFloor(draft, each) - upper.last - riser / 2) < 2 * riser &&
        distanceOutside(each.outline, upper.to) < 2,
    )
  if (!floor)
    return 'It rises to no framed floor, so it was taken as steps on the ground. Draw it if the house carries it.'
  const plan = planOf(runs, headOn(floor, upper))
  if (!plan || plan.width < 1 || plan.width > 20 || lengthOf(plan) < 0.5 || (plan.upperRun ?? 1) < 0.5) return odd
  const [bottom, top] = [lower.first - riser, topOfFloor(draft, floor)]
  const level = levelAt(draft, bottom)
  const stair: Stair = {
    id: newId(draft, 'stair'),
    kind: 'stair',
    level: level.id,
    ...plan,
    from: roundedPoint(plan.from),
    to: roundedPoint(plan.to),
    width: rounded(plan.width),
    ...(plan.upperRun && { upperRun: rounded(plan.upperRun) }),
    risers: Math.min(100, Math.max(plan.form ? 4 : 2, Math.round((top - bottom) / riser))),
    ...offsetOf(bottom - level.elevation, 1),
    source: solid.products.map(({ id }) => id),
  }
  draft.elements.push(stair)
  guess(draft, 'Each stair is framed on wood stringers, with any turn as one square landing on posts.', stair.id)
  cutHole(draft, floor, stair, bottom, top)
  return undefined
}

export function addStairs(draft: Draft): void {
  for (const solid of unusedSolids(draft).filter(isStair)) {
    const why = addStair(draft, solid)
    if (why) leaveOut(draft, why, ...solid.products)
  }
}
