/** The ties of a building's diaphragms: at the corners of holes and notches, and where a wall line runs on with no wall. */
import { groupsBy, maxBy, memoize } from '@shared/collections'
import type { Point } from '@shared/geometry/point'
import { contains, distanceToOutline, edgesOf } from '@shared/geometry/polygon'
import { crossing, lengthOf, pointAt, type Segment } from '@shared/geometry/segment'
import { adjacentPairs, cutsBetween } from '@shared/geometry/stations'
import type { CalculationStep } from '@shared/results/checks'
import type { DiaphragmTie } from '@shared/results/diaphragms'
import { ALLOWABLE_LEVEL } from '@shared/results/method'
import { formatLength, formatPoint, formatPounds } from '@shared/units'
import { CONTACT_FT, SLACK_FT, TOUCH_FT } from '../../../building/tolerances'
import { Calculation } from '../../../codes/calculation'
import { durationOf } from '../../../codes/nds/duration'
import { collectorForce, cornerForce } from '../../../codes/mechanics/diaphragms'
import type { JointLoad } from '../../../design/joints/connectors'
import { giveFactors } from '../../../design/lateral/diaphragm/factors'
import { LEAST_TIE_LB } from '../../../design/lateral/diaphragm/splices'
import type { Diaphragm } from '../../../framing/lateral/sheathing'
import { pointOf } from '../../../framing/lateral/slices'
import { joinedRanges, lengthOfRanges, rangesWithin } from '../../../framing/lateral/touching'
import { holesOf, type Member } from '../../../framing/members'
import type { LateralSystem } from '../../../lateral'
import { peakOf, pullAt, rangeAlong, wallsAt, type Diagram } from '../../../lateral/diaphragm/collectors'
import { cornersOf, nameOfTie, poundsAt } from '../../../lateral/diaphragm/corners'
import { isSheathed } from '../../../lateral/diaphragm/grid'
import type { Loading } from '../../../lateral/diaphragm/loadings'
import type { Stresses } from '../../../lateral/diaphragm/stresses'
import type { Takedown } from '../../../takedown/solved'
import { forcesOf } from './forces'

interface Candidate extends Segment, Pick<DiaphragmTie, 'kind' | 'lb'> {
  readonly member: Member
  readonly loading: Loading
  /** Where it pulls hardest, and how many of its ends meet a wall or a corner. */
  readonly at: Point
  readonly straps: number
  /** For all but a corner: its wall line, and the station that is at `at`. */
  readonly onLine?: { diagram: Diagram; peak: Diagram['points'][number] }
  force(calc: Calculation): number
}

const atCorners = (stresses: Stresses): Candidate[] =>
  cornersOf(stresses).flatMap((corner) =>
    corner.members.filter(isSheathed).map((member) => ({
      ...{ kind: 'corner' as const, member, loading: stresses.loading, from: corner.from, to: corner.to },
      ...{ lb: poundsAt(corner), at: corner.from, straps: 1 },
      force: (calc: Calculation) => cornerForce(calc, corner.sides),
    })),
  )

/** Each stretch with no wall is listed once, on the wall that it pulls hardest on. */
function alongLine(diagram: Diagram): Candidate[] {
  const { loading, across, walls, points, sheathed } = diagram
  const built = joinedRanges(
    walls.map((wall) => rangeAlong(wall, loading.axis)),
    TOUCH_FT,
  )
  const ends = [points[0].along, ...built.flat(), points[points.length - 1].along]
  return adjacentPairs(ends)
    .filter(([first, last], i) => i % 2 === 0 && last - first > TOUCH_FT)
    .map(([first, last]) => {
      const peak = peakOf(points.filter(({ along }) => first - SLACK_FT <= along && along <= last + SLACK_FT))
      const isOverAir = last - first - lengthOfRanges(rangesWithin(sheathed, first, last)) > TOUCH_FT
      const [from, to] = [first, last].map((along) => pointOf(loading.axis, across, along))
      return {
        ...{ kind: isOverAir ? 'strut' : 'drag', member: wallsAt(diagram, peak.along)[0], loading, from, to },
        lb: Math.abs(pullAt(peak)),
        at: pointOf(loading.axis, across, peak.along),
        straps: Math.max(1, [first, last].filter((end) => built.flat().includes(end)).length),
        onLine: { diagram, peak },
        force: (calc) => collectorForce(calc, peak.delivered, peak.taken, peak.co),
      }
    })
}

/** One tie for all of the loadings. */
function tieOf(same: Candidate[], takedown: Takedown): DiaphragmTie {
  const [{ kind, member, loading, from, lb, force }, { to }] = [maxBy(same, (each) => each.lb), maxBy(same, lengthOf)]
  const steps: CalculationStep[] = []
  const calc = new Calculation(steps)
  giveFactors(calc, loading)
  force(calc)
  const strap = `for ${formatPounds(lb)}${ALLOWABLE_LEVEL[takedown.settings.method]}, with a strap`
  const run = `from ${formatPoint(from)} to ${formatPoint(to)}`
  const text = {
    corner: `Tie the corner at ${formatPoint(from)} to a joist or blocking that runs ${formatLength(lengthOf({ from, to }))} toward ${formatPoint(to)}, ${strap}`,
    drag: `Carry its line on ${run} with plates, a beam, a joist, a truss or blocking that the sheathing is nailed to, tied to the wall ${strap}`,
    strut: `Carry its line across the open ${run} with a strut, tied to the wall ${strap}`,
  }[kind]
  const { diaphragm, combination, cases } = loading
  const place = { member: member.id, diaphragm: diaphragm.id, z: diaphragm.z, from, to }
  return { kind, ...place, lb, key: cases[0].key, combination, text, steps }
}

interface PulledTie extends Pick<Candidate, 'at' | 'straps'> {
  readonly tie: DiaphragmTie
  /** What each loading puts on it. */
  readonly under: readonly Candidate[]
  /** The tension in its strap under each loading. */
  readonly loads: JointLoad[]
  /** The floors and roofs whose holes it crosses, where no framing can carry it. */
  readonly holed: string[]
}

/** A line along a hole's edge has its trimmer, and one over another floor or roof of the diaphragm has that framing. */
function holedBy(tie: DiaphragmTie, { floorsAndRoofs }: Diaphragm): string[] {
  const edges = tie.kind === 'corner' ? [] : floorsAndRoofs.flatMap(holesOf).flatMap(edgesOf)
  if (!edges.length) return []
  const cuts = cutsBetween(
    0,
    lengthOf(tie),
    edges.flatMap((edge) => crossing(tie, edge) ?? []),
  )
  const holed = adjacentPairs(cuts).flatMap(([from, to]) => {
    const at = pointAt(tie, (from + to) / 2)
    const over = floorsAndRoofs.filter(({ element }) => contains(element.outline, at))
    const isOpen = (member: Member): boolean =>
      holesOf(member).some((hole) => contains(hole, at) && distanceToOutline(hole, at) > CONTACT_FT)
    return to - from > TOUCH_FT && over.every(isOpen) ? over.map(({ id }) => id) : []
  })
  return [...new Set(holed)].sort()
}

function pulledTieOf(same: Candidate[], takedown: Takedown): PulledTie {
  const { at, straps } = maxBy(same, ({ lb }) => Math.round(lb * 1e6))
  const loads = same.map(({ lb: up, loading: { combination, alone } }) => ({
    combination,
    duration: durationOf(alone, takedown.rules).factor,
    up,
  }))
  const tie = tieOf(same, takedown)
  return { tie, under: same, at, straps, loads, holed: holedBy(tie, same[0].loading.diaphragm) }
}

export const pulledTiesOf = memoize((takedown: Takedown) =>
  memoize((system: LateralSystem): PulledTie[] => {
    const { stresses, diagrams } = forcesOf(takedown)(system).service
    const all = [...stresses.flatMap(atCorners), ...diagrams.flatMap(alongLine)].filter(({ lb }) => lb >= LEAST_TIE_LB)
    const nameOf = (tie: Candidate): string =>
      `${tie.kind === 'corner' ? tie.member.id : ''} ${tie.loading.diaphragm.id} ${nameOfTie(tie)}`
    return groupsBy(all, nameOf).map((same) => pulledTieOf(same, takedown))
  }),
)

export const tiesOf = (takedown: Takedown) => (system: LateralSystem) =>
  pulledTiesOf(takedown)(system).map(({ tie }) => tie)
