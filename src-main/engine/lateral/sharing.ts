/** How a diaphragm shares its forces among its walls: by their spans if it is flexible, and by their stiffness if it is rigid. */
import { rangeOf, sum } from '@shared/collections'
import { add, clamp, cross, leftOf, scale, type Point } from '@shared/geometry/point'
import { forceOf, isOrigin, type LateralFlow } from '@shared/results/lateral'
import { accidentalShiftFt, driftRatio } from '../codes/asce7/torsion'
import { Calculation } from '../codes/calculation'
import type { Diaphragm } from '../framing/lateral/sheathing'
import { acrossOf, pointOf } from '../framing/lateral/slices'
import { frontsOf, isOpen } from './fronts'
import { localOf, type Plan } from './plans'
import { ACROSS, ALONG, type Heading, type Resister, type Resultant } from './rigidity'
import { gather, poundsIn, scaled, shareOut } from './stories'
import type { Arrival, Line, Shares, Spread, Story, Torsion } from './stories'

export interface Sharing {
  readonly isRigid: boolean
  /** Set for seismic load. */
  readonly accidental?: {
    /** Where a rigid diaphragm's mass is shifted: 1 to the left of the load, and -1 to the right. */
    readonly side: number
    /** Each story's ratio of drifts and its Ax, once they are known. */
    readonly known?: ReadonlyMap<Diaphragm, { ratio: number; amplifier: number }>
  }
}

/** What is yet to be resisted, for each pound of each flow. */
class Unbalance {
  readonly byFlow = new Map<LateralFlow, Resultant>()

  add(flow: LateralFlow, force: Point, moment: number): void {
    const known = this.byFlow.get(flow) ?? { force: [0, 0], moment: 0 }
    this.byFlow.set(flow, { force: add(known.force, force), moment: known.moment + moment })
  }

  addForces(forces: readonly Arrival[], heading: Heading, way: Point): this {
    for (const { flow, share, at } of forces)
      this.add(flow, scale(heading, share), share * cross(localOf(way, at), heading))
    return this
  }

  get total(): Resultant {
    const of = (part: (each: Resultant) => number) => sum(this.byFlow, ([flow, each]) => forceOf(flow) * part(each))
    return { force: [of(({ force }) => force[0]), of(({ force }) => force[1])], moment: of(({ moment }) => moment) }
  }
}

const resistersIn = ({ piers }: Line, { rigidity }: Story): Resister[] =>
  rigidity.resisters.filter((each) => piers.includes(each.piers[0]))

function give(story: Story, resister: Resister, shares: Shares, part: number, isDirect: boolean): void {
  const taken = story.taken.get(resister) ?? { shares: new Map(), direct: new Map(), directLb: 0 }
  for (const [flow, share] of shares) gather(taken.shares, flow, share * part)
  if (isDirect) for (const [flow, share] of shares) gather(taken.direct, flow, share * part)
  if (isDirect) taken.directLb += part * poundsIn(shares)
  story.taken.set(resister, taken)
}

function shareByStiffness(story: Story, { byFlow }: Unbalance): void {
  const { rigidity, isRigid } = story
  const loads = [...byFlow].filter(([, { force, moment }]) => Math.hypot(...force, moment) > 1e-9)
  for (const resister of loads.length ? rigidity.resisters : [])
    for (const part of [0, 1]) {
      const shares: Shares = new Map(loads.map(([flow, load]) => [flow, rigidity.movementOf(resister, load)[part]]))
      give(story, resister, shares, resister.stiffness, isRigid && !part)
    }
}

/** Makes each line's force what its walls really take in that direction. */
function restate(story: Story, { lines }: Spread, axis: 0 | 1): void {
  for (const line of lines.filter(({ piers }) => piers.length)) {
    line.shares = new Map()
    for (const resister of resistersIn(line, story))
      for (const [flow, share] of story.taken.get(resister)?.shares ?? [])
        gather(line.shares, flow, share * resister.heading[axis])
  }
}

/** What passes through each span because the lines do not take a simple span's reactions. Cross walls take its moment evenly. */
function addTransfers(story: Story, simple: { at: number; lb: number }[]): void {
  const real = [...story.taken].flatMap(([{ at, heading, piers }, { shares }]) => {
    const line = story.lines.find((each) => each.piers.includes(piers[0]))
    return heading[0] ? { at: line ? (line.low + line.high) / 2 : at[1], lb: heading[0] * poundsIn(shares) } : []
  })
  const changes = [...real, ...simple.map(({ at, lb }) => ({ at, lb: -lb }))]
  const [first, last] = rangeOf(changes.map(({ at }) => at))
  const bending = (station: number): number => sum(changes, ({ at, lb }) => lb * Math.max(0, station - at))
  for (const bay of story.bays) {
    if (!bay.left || !bay.right) continue
    const [from, to] = [bay.left.high, bay.right.low]
    const [atLeft, atRight] = [from, to].map((at) => bending(at) - (bending(last) * (at - first)) / (last - first))
    bay.transfer = { lb: sum(changes, ({ at, lb }) => (at < (from + to) / 2 ? lb : 0)), ftLb: [atLeft, atRight] }
  }
}

function torsionOf(story: Story, { layout, way }: Plan, load: Resultant, { accidental }: Sharing): Torsion {
  const [{ rigidity, isRigid, forces, diaphragm }, fronts] = [story, story.fronts.filter(isOpen)]
  const edges = rangeOf(layout.cells.flatMap(({ low, high }) => [low, high]))
  const inherentFtLb = isRigid
    ? rigidity.twistOf(load)
    : -sum(fronts, (front) => sum(front.forces, ({ at, lb }) => lb * (acrossOf(way, at) - front.root)))
  if (!accidental) return { inherentFtLb, edges }
  const ownIn = (some: readonly Arrival[]): number => sum(some, ({ flow, lb }) => (isOrigin(flow) ? lb : 0))
  const shift = (amplifier: number): number => accidentalShiftFt(new Calculation(), edges[1] - edges[0], amplifier)
  const overhung = fronts.flatMap((front) => front.forces)
  // A flexible story's mass is shifted the way that adds to the twist of its open fronts.
  const side = isRigid ? accidental.side : inherentFtLb > 0 ? -1 : 1
  const ratios = (isRigid ? [side * ownIn(forces)] : [load.force[0], -load.force[0]]).map((lb) => {
    const shifted = { ...load, moment: load.moment - lb * shift(1) }
    const [a, b] = edges.map((at) => sum(rigidity.movementOf({ at: [0, at], heading: ALONG }, shifted), (each) => each))
    return driftRatio(a, b)
  })
  const found = { ratio: rigidity.isStable ? Math.max(...ratios) : undefined, amplifier: 1 }
  const { ratio, amplifier } = accidental.known?.get(diaphragm) ?? found
  const lb = ownIn(isRigid ? forces : overhung)
  return { inherentFtLb, edges, ratio, accidental: { side, amplifier, lb, ft: side * shift(amplifier) } }
}

/** How far a force is shifted to the left. The force from a story above has been shifted there. */
const shiftOf = ({ flow }: Arrival, { torsion }: Story): number => (isOrigin(flow) && torsion?.accidental?.ft) || 0

function shareRigid(story: Story, plan: Plan, crossForces: Arrival[], load: Unbalance): void {
  const simple = story.lines.map(({ low, high, shares }) => ({ at: (low + high) / 2, lb: poundsIn(shares) }))
  for (const force of story.forces) load.add(force.flow, [0, 0], -force.share * shiftOf(force, story))
  shareByStiffness(story, load)
  const { lines, bays } = shareOut(plan.crossLayout, crossForces, leftOf(plan.way))
  if (lines.length) story.across = { forces: crossForces, lines, bays, leansOn: [] }
  addTransfers(story, simple)
}

/** A line's force goes to its walls by their length and angle. Returns the cross forces that the skewed ones put on the sheathing. */
function shareInLine(story: Story, line: Line, way: Point, rest: Unbalance): Arrival[] {
  const resisters = resistersIn(line, story)
  const lengthIn = ({ piers }: Resister): number => sum(piers, ({ effective }) => effective)
  const total = sum(resisters, (each) => lengthIn(each) * each.heading[0] ** 2)
  return resisters.flatMap((resister) => {
    const [[cosine, sine], [u, v]] = [resister.heading, resister.at]
    const part = (lengthIn(resister) * cosine) / total
    give(story, resister, line.shares, part, true)
    if (!sine) return []
    const at = pointOf(way, v, u)
    return [...line.shares].map(([flow, share]) => {
      rest.add(flow, [0, 0], share * part * cosine * (v - clamp(v, line.low, line.high)))
      return scaled({ at, lb: forceOf(flow) * share, flow, share }, -part * sine)
    })
  })
}

/** The twist of each cantilever, as the pull and push of its two chords. */
const chordForcesOf = (story: Story, way: Point): Arrival[] =>
  story.fronts.flatMap((front) =>
    front.chords.flatMap((chord, i) =>
      front.forces.map((force) => {
        const { root, chords } = front
        const arm = acrossOf(way, force.at) + (isOpen(front) ? shiftOf(force, story) : 0) - root
        const own = { at: pointOf(way, root, chord), lb: force.lb, flow: force.flow, share: force.share }
        return scaled(own, ((i ? -1 : 1) * arm) / (chords[1] - chords[0]))
      }),
    ),
  )

/** Cross forces span between the cross walls. Whatever that leaves out of balance goes to all of the walls by their stiffness. */
function shareFlexible(story: Story, { crossLayout, way }: Plan, fromAbove: Arrival[]): void {
  const [{ rigidity }, rest] = [story, new Unbalance()]
  const pushes = [...fromAbove, ...story.lines.flatMap((line) => shareInLine(story, line, way, rest))]
  const forces = [...pushes, ...chordForcesOf(story, way)]
  if (!forces.length) return
  const { lines, bays } = shareOut(crossLayout, forces, leftOf(way))
  const isHeld = lines.length > 0 || (rigidity.polar > 0 && (rigidity.holdsBothWays || !pushes.length))
  if (lines.length || !isHeld) story.across = { forces, lines, bays, leansOn: [] }
  if (isHeld) rest.addForces(forces, ACROSS, way)
  for (const line of lines) {
    const resister = resistersIn(line, story).at(0)
    if (resister) give(story, resister, line.shares, 1, false)
    for (const [flow, share] of line.shares) rest.add(flow, [0, -share], -share * (resister?.at[0] ?? -line.low))
  }
  shareByStiffness(story, rest)
  if (!rigidity.polar) story.looseFtLb = rigidity.twistOf(rest.total)
}

/** `crossForces` act to the left of the load. */
export function shareStory(plan: Plan, forces: Arrival[], crossForces: Arrival[], sharing: Sharing): Story {
  const { diaphragm, layout, way, rigidity, isRigid } = plan
  const { lines, bays } = shareOut(layout, forces, way)
  const spread = { forces, lines, bays, leansOn: [] }
  const fronts = frontsOf(bays, plan)
  const story: Story = { diaphragm, ...spread, isRigid, rigidity, taken: new Map(), fronts, looseFtLb: 0 }
  if (isRigid || fronts.some(isOpen)) {
    const load = new Unbalance().addForces(forces, ALONG, way).addForces(crossForces, ACROSS, way)
    story.torsion = torsionOf(story, plan, load.total, sharing)
    if (isRigid) shareRigid(story, plan, crossForces, load)
  }
  if (!isRigid) shareFlexible(story, plan, crossForces)
  restate(story, story, 0)
  if (story.across) restate(story, story.across, 1)
  return story
}
