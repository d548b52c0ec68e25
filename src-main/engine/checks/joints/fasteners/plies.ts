/** The joints within a member of several plies: a beam, a header, a flitch beam or a post. */
import { maxBy, rangeOf, sum } from '@shared/collections'
import type { Point } from '@shared/geometry/point'
import { lengthOf, midpointOf, pointAt, stationOf } from '@shared/geometry/segment'
import { isWood } from '@shared/materials/types'
import { formatLength } from '@shared/units'
import { topOfBeam } from '../../../building/contact'
import { serviceOf } from '../../../codes/nds/service'
import { postOptions } from '../../../design/joints/fasteners/built-up-post'
import {
  factorsIn,
  greatestOf,
  loadingAlong,
  loadingOf,
  loadingUnder,
  type Loading,
} from '../../../design/joints/fasteners/cases'
import {
  groupOptions,
  lineOptions,
  screwedGroups,
  screwedLines,
  stiffnessOf,
  type BuiltUp,
} from '../../../design/joints/fasteners/plies'
import type { PlannedJoint } from '../../../design/joints/joint'
import { includesMember, isSpanning, type SpanningMember } from '../../../framing/members'
import { clustersOf, type StationLoad } from '../../../loads/load'
import { middleOf } from '../../../statics/piece'
import type { SolvedMember, Takedown } from '../../../takedown/solved'
import type { JointContext, JointPlanner } from '../context'
import { hungJoistsOf, loadingAt } from './hung'

/** Pounds at one station. */
interface Concentrated extends Loading {
  station: number
}

/** Plf on one face, somewhere within a range of stations. */
interface OnFace extends Loading {
  face: number
  range: [number, number]
}

/** Each load, with the greatest of each of the others added. */
function together(all: readonly Loading[]): Loading {
  const [demands, atService] = (['demands', 'atService'] as const).map((level) =>
    all.flatMap((own) => {
      const more = sum(all, (other) => (other === own ? 0 : greatestOf(other[level])))
      return own[level].map(({ amount, duration }) => ({ amount: amount + more, duration }))
    }),
  )
  return loadingOf(demands, atService)
}

const worstOf = (all: readonly Loading[]): Loading =>
  loadingOf(
    all.flatMap(({ demands }) => demands),
    all.flatMap(({ atService }) => atService),
  )

/** What hangs on the beam. Each face is taken by itself, with no help from the load on the other. */
function sideLoadsOn(beam: SpanningMember, { stationLoads = [] }: SolvedMember, { takedown, members }: JointContext) {
  const [faces, points]: [OnFace[], Concentrated[]] = [[], []]
  for (const id of beam.kind === 'beam' ? new Set(stationLoads.map(({ via }) => via)) : []) {
    const hung = members.get(id)
    if (!hung?.needs.some(({ kind, on }) => kind === 'hanger' && on === beam.id)) continue
    const [{ member, flexural }, loads] = [hung.solved, stationLoads.filter(({ via }) => via === id)]
    const range = rangeOf(loads.flatMap(({ from, to }) => [from, to]))
    if (member.kind === 'floor' || member.kind === 'roof') {
      const ends = hungJoistsOf(takedown)(hung.solved).filter(({ on }) => on.id === beam.id)
      for (const face of [1, -1]) {
        const plain = ends.filter((end) => end.faces.includes(face) && !end.joist.under.length)
        if (plain.length) faces.push({ ...loadingAt(plain, takedown), face, range })
      }
      // Joists under a post or a wall are alike wherever they are, so the worst of them stands for all.
      const heavy = ends.filter(({ joist }) => joist.under.length).map((end) => ({ ...end, scale: 1 }))
      if (heavy.length) {
        const { at } = maxBy(heavy, (end) => Math.round(loadingAt([end], takedown).service))
        points.push({ ...loadingAt(heavy, takedown), station: stationOf(beam, at) })
      }
    } else if (member.kind === 'beam' && flexural) {
      const ends = member.bearings.flatMap(({ on }, index) =>
        includesMember(on, beam) ? { flexure: flexural[0].flexure, index, scale: 1 } : [],
      )
      points.push({ ...loadingAt(ends, takedown), station: (range[0] + range[1]) / 2 })
    } else points.push({ ...loadingUnder([loads], takedown), station: (range[0] + range[1]) / 2 })
  }
  const overlaps = (a: OnFace, b: OnFace): boolean =>
    a === b || (a.face === b.face && Math.min(a.range[1], b.range[1]) - Math.max(a.range[0], b.range[0]) > 0.5)
  return { line: worstOf(faces.map((own) => together(faces.filter((other) => overlaps(own, other))))), points }
}

/** All of a flitch beam's load, since its plate takes a share of each. */
function allLoadsOn(loads: readonly StationLoad[], takedown: Takedown) {
  const points = clustersOf(loads, 0.5).map((cluster): Concentrated => ({
    ...loadingUnder([cluster], takedown),
    station: (middleOf(cluster[0]) + middleOf(cluster[cluster.length - 1])) / 2,
  }))
  return { line: loadingAlong(loads, takedown), points }
}

/** The fasteners along a beam carry a smaller point load than this. */
const LEAST_POINT_LB = 100

const OTHERWISE = {
  fails: true,
  cure: 'Make the beam one solid piece, or drop it so that its load is on its top',
} as const
const NO_ROOM = { byOthers: 'it is too shallow for bolts' }

function beamJoints(member: SpanningMember, solved: SolvedMember, context: JointContext): PlannedJoint[] {
  const [{ design, flexural, stationLoads = [] }, { takedown }] = [solved, context]
  const { section, service = serviceOf(undefined) } = design
  if (!section || section.plies < 2 || !flexural || !(isWood(section) || section.family === 'flitch')) return []
  const hung = sideLoadsOn(member, solved, context)
  const isFlitch = section.family === 'flitch'
  const isCentered = isFlitch && !hung.line.demands.length && !hung.points.length
  const beam: BuiltUp = {
    section,
    lengthFt: lengthOf(member),
    isHeader: member.kind === 'header',
    factors: factorsIn(service),
    isCentered,
  }
  const { line, points } = isFlitch ? allLoadsOn(stationLoads, takedown) : hung
  const shareOf = (each: BuiltUp): number => 1 - stiffnessOf(each).kept / section.stiffness
  const planned = (
    at: Point,
    forces: Partial<PlannedJoint['forces']>,
    options: PlannedJoint['options'],
  ): PlannedJoint => ({
    forces: {
      kind: 'plies',
      on: null,
      at,
      down: 0,
      up: 0,
      ...(member.kind === 'beam' && { z: topOfBeam(member, at) }),
      ...forces,
    },
    options,
    otherwise: !options.length ? NO_ROOM : isFlitch ? { byOthers: 'it needs more bolts than are listed' } : OTHERWISE,
  })
  const grouped = (
    of: BuiltUp,
    { station, demands, atService, service: lb }: Concentrated,
    what: string,
  ): PlannedJoint[] => {
    const place = `at the ${what} at ${formatLength(station)}`
    return lb * shareOf(of) < LEAST_POINT_LB
      ? []
      : [
          planned(pointAt(member, station), { down: lb * shareOf(of) }, [
            ...groupOptions(of, demands, place),
            ...screwedGroups(of, atService, place, context.catalog),
          ]),
        ]
  }
  const plf = line.service * shareOf(beam)
  const bearings = (isFlitch ? member.bearings : []).map(({ at }, index) => ({
    ...loadingAt([{ flexure: flexural[0].flexure, index, scale: 1 }], takedown),
    station: at,
  }))
  return [
    planned(
      midpointOf(member),
      { line: { from: member.from, to: member.to }, ...(plf >= 1 && { plf }) },
      plf >= 1
        ? [...lineOptions(beam, line.demands), ...screwedLines(beam, line.atService, context.catalog)]
        : lineOptions(beam, []),
    ),
    ...points
      .toSorted((a, b) => a.station - b.station || a.service - b.service)
      .flatMap((each) => grouped(beam, each, 'load')),
    ...bearings.flatMap((each) => grouped({ ...beam, isCentered: true }, each, 'bearing')),
  ]
}

export const plies: JointPlanner = ({ solved }, context) => {
  const {
    member,
    design: { section },
  } = solved
  if (isSpanning(member)) return beamJoints(member, solved, context)
  if (member.kind !== 'post' || !section || !isWood(section) || section.plies < 2) return []
  const forces = {
    kind: 'plies',
    on: null,
    at: member.from,
    down: 0,
    up: 0,
    z: (member.bottom + member.top) / 2,
  } as const
  const otherwise = { byOthers: 'NDS 15.3 has no fastening for a post of these plies' }
  return [{ forces, options: postOptions(section, member.top - member.bottom), otherwise }]
}
