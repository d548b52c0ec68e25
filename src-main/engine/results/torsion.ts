/** Each wall line's force and each story's twist, as plain data. */
import { rangeOf, sum } from '@shared/collections'
import { add, dot, leftOf, scale, type Point } from '@shared/geometry/point'
import { lengthOf } from '@shared/geometry/segment'
import type { CalculationStep } from '@shared/results/checks'
import { isOrigin, type StoryShear, type WallLine } from '@shared/results/lateral'
import type { LineShare } from '@shared/results/torsion'
import { accidentalMoment, accidentalShiftFt, giveAmplifier } from '../codes/asce7/torsion'
import { Calculation } from '../codes/calculation'
import * as statics from '../codes/mechanics/torsion'
import type { Pier } from '../framing/lateral/piers'
import { acrossOf, pointOf } from '../framing/lateral/slices'
import type { WallMember } from '../framing/members'
import { edgeOf, isOpen } from '../lateral/fronts'
import { ALONG, type Resister } from '../lateral/rigidity'
import { momentOf, poundsIn, type Story } from '../lateral/stories'

/** A case of a path. `sign` is -1 where its `way` runs against the path's `axis`, and `turn` is the factor on the path's forces. */
interface Facing {
  axis: Point
  sign: number
  turn: number
}

/** Less than this is rounding. */
const LEAST_LB = 1e-6

export function shareOf(resister: Resister, story: Story, { sign, turn }: Facing): LineShare {
  const { rigidity, torsion, isRigid } = story
  const { shares = new Map(), directLb = 0 } = story.taken.get(resister) ?? {}
  const [direct, torsionLb] = [turn * directLb, turn * (poundsIn(shares) - directLb)]
  const steps: CalculationStep[] = []
  const calc = new Calculation(steps)
  if (isRigid && torsion) {
    const { stiffness, heading } = resister
    const parallel = rigidity.resisters.filter((each) => each.heading === heading)
    const shearLb = turn * sum((heading === ALONG ? story : story.across)?.forces ?? [], ({ lb }) => lb)
    statics.rigidShares(calc, {
      stiffness,
      direct: rigidity.resisters.every(({ line }) => line)
        ? { shearLb, stiffness: sum(parallel, (each) => each.stiffness) }
        : { movement: direct / stiffness },
      momentFtLb: turn * sign * momentOf(torsion),
      armFt: sign * rigidity.armOf(resister),
      polar: rigidity.polar,
    })
  } else statics.flexibleShares(calc, direct, resister.heading[0], torsionLb)
  statics.lineShearLb(calc)
  return { directLb: direct, torsionLb, steps }
}

/** `way` is the direction in which it runs. */
function outlineOf(walls: readonly WallMember[], piers: readonly Pier[], way: Point, across: number) {
  const ends = rangeOf(walls.flatMap(({ from, to }) => [dot(way, from), dot(way, to)]))
  const [from, to] = ends.map((along) => pointOf(way, across, along))
  return { from, to, walls: walls.map(({ id }) => id).sort(), length: sum(piers, lengthOf) }
}

/** It runs the way in which its force is positive. */
export function lineOf({ walls, piers, line, heading, at }: Resister, axis: Point) {
  const way = add(scale(axis, heading[0]), scale(leftOf(axis), heading[1]))
  return outlineOf(walls, piers, way, line ? (line.low + line.high) / 2 : acrossOf(way, pointOf(axis, at[1], at[0])))
}

export function wallLinesOf(story: Story, facing: Facing): Pick<StoryShear, 'lines' | 'crossLines'> {
  const [{ axis, turn }, { resisters }] = [facing, story.rigidity]
  const poundsOn = (resister: Resister): number => turn * poundsIn(story.taken.get(resister)?.shares ?? new Map())
  const loaded = resisters.filter((each) => each.heading === ALONG || Math.abs(poundsOn(each)) > LEAST_LB)
  const isPlain = !story.isRigid && loaded.every(({ heading }) => heading === ALONG)
  const lines = loaded.map((resister): WallLine => {
    const [lb, acrossLb] = resister.heading.map((part) => part * poundsOn(resister) + 0)
    const share = isPlain ? {} : { share: shareOf(resister, story, facing) }
    return { ...lineOf(resister, axis), lb, ...(acrossLb && { acrossLb }), ...share }
  })
  const empty = story.lines
    .filter(({ piers, seam }) => !piers.length && !seam)
    .map(({ walls, low, high, shares }) => ({
      ...outlineOf(walls, [], axis, (low + high) / 2),
      lb: turn * poundsIn(shares),
    }))
  const crossLines = lines.filter((_, i) => !loaded[i].heading[0])
  const placeOf = ({ from, to }: WallLine): number => acrossOf(axis, add(from, to))
  return {
    lines: [...lines.filter((line) => !crossLines.includes(line)), ...empty].sort((a, b) => placeOf(a) - placeOf(b)),
    ...(crossLines.length && { crossLines }),
  }
}

export function torsionResultOf(story: Story, { axis, sign, turn }: Facing): Pick<StoryShear, 'torsion'> {
  const [{ torsion, rigidity, isRigid }, fronts] = [story, story.fronts.filter(isOpen)]
  if (!torsion || !rigidity.isStable) return {}
  const own = story.forces.filter(({ flow }) => isOrigin(flow))
  const force = sum(own, ({ lb }) => lb)
  const centerOfRigidity = pointOf(axis, rigidity.center[1], rigidity.center[0])
  const [x, y] = [0, 1].map((i) => sum(own, ({ at, lb }) => at[i] * lb) / force)
  const centerOfMass: Point = Math.abs(force) > LEAST_LB ? [x, y] : centerOfRigidity
  const offset = acrossOf(axis, centerOfMass) - rigidity.center[1]

  const steps: CalculationStep[] = []
  const calc = new Calculation(steps)
  const overhung = sum(fronts, ({ forces }) => sum(forces, ({ lb }) => lb))
  const above = torsion.inherentFtLb + force * offset
  const inherent = isRigid
    ? statics.inherentMoment(calc, turn * force, sign * offset, Math.abs(above) > LEAST_LB ? turn * sign * above : 0)
    : statics.overhungMoment(calc, turn * overhung, overhung && (-sign * torsion.inherentFtLb) / overhung)
  const { accidental, ratio, edges } = torsion
  if (accidental) {
    giveAmplifier(calc, ratio, accidental.amplifier)
    accidentalShiftFt(calc, edges[1] - edges[0], accidental.amplifier)
  }
  const added = accidental ? accidentalMoment(calc, accidental.lb, -sign * accidental.side) : 0
  return {
    torsion: {
      rigid: isRigid,
      centerOfMass,
      centerOfRigidity,
      eccentricity: sign * offset,
      inherentMoment: inherent,
      accidentalMoment: added,
      moment: accidental ? statics.torsionalMoment(calc) : inherent,
      ...(accidental && { driftRatio: ratio, amplification: accidental.amplifier }),
      openFronts: fronts.map((each) => ({ ...edgeOf(each, axis), length: each.length, width: each.width })),
      steps,
    },
  }
}
