/** The joints along a wall that lifts: a rake to its top, its top plates to its studs, and its studs to what is under them. */
import { groupsBy, maxBy, sum } from '@shared/collections'
import { lengthOf, midpointOf, pointAt, type Segment } from '@shared/geometry/segment'
import { wallValues } from '@shared/house/kinds/wall'
import type { JointForces } from '@shared/results/joints'
import { PLATES_TO_STUDS } from '@shared/results/uplift-chain'
import { heightsAt } from '../../../building/contact'
import { isStud } from '../../../building/parts'
import type { JointLoad } from '../../../design/joints/connectors'
import type { PlannedJoint } from '../../../design/joints/joint'
import {
  governingLifts,
  isCoil,
  narrowStraps,
  rowOptions,
  tiesFor,
  toeNailedStuds,
  worded,
  type Row,
} from '../../../design/joints/ties'
import { plateUpliftOf } from '../../../design/lateral/shear-walls/anchors'
import type { LineMember, Member, RoofMember, Stretch, WallMember } from '../../../framing/members'
import { atServiceLevel, loadAlone } from '../../../loads/combinations'
import type { SolvedMember } from '../../../takedown/solved'
import { liftsAlong, liftsOfLine, sentTo, type LineLift } from '../../../takedown/line-lifts'
import type { JointContext, JointPlanner } from '../context'
import { dowelJoint } from './concrete'
import { baseOf, forcesAlong, isSolid, isSteel, loadsOf, ON_STEEL, placesIn, TOO_WEAK, woodsOf } from './held'
import { plateBending } from './plates'

/** The width of the openings between two stations. */
const openBetween = ({ headers }: WallMember, from: number, to: number): number =>
  sum(headers, ({ element: { start, width } }) => Math.max(0, Math.min(to, start + width) - Math.max(from, start)))

const lightCoils = ({ catalog }: JointContext) => narrowStraps(catalog).filter(isCoil)

/** A wall that only the wall above lifts needs nothing here, since that wall's straps pass its plates by. */
function plateJoints({ carried }: SolvedMember, wall: WallMember, lifts: LineLift[], context: JointContext) {
  const isOnPlates = (id: string): boolean => {
    const { solved, needs = [] } = context.members.get(id) ?? {}
    const kind = solved?.member.kind
    return kind === 'roof' || (kind !== 'header' && needs.some(({ on, up }) => on === wall.id && up))
  }
  if (!lifts.length || ![...new Set(carried.map(({ via }) => via))].some(isOnPlates)) return []
  const [loads, bayIn, length] = [loadsOf(lifts, context.takedown), wallValues(wall.element).spacingIn, lengthOf(wall)]
  // Over an opening there are two: from the plates to a cripple, and from that to the header.
  const placesAt = placesIn(length + openBetween(wall, 0, length))
  const row: Row = { loads, bayIn, placesAt, woods: woodsOf(wall, wall, context.takedown) }
  const forces = forcesAlong(wall, loads, bayIn)
  const between = (spacingIn: number) => plateBending('plateBending', wall, lifts, spacingIn, context.takedown)
  const joint: PlannedJoint = {
    forces: { kind: 'tie', name: PLATES_TO_STUDS, on: null, ...forces, z: heightsAt(wall, forces.at)[1] },
    options: [
      ...toeNailedStuds(row),
      ...rowOptions(tiesFor(context.catalog), row),
      ...worded(rowOptions(lightCoils(context), row), ', wrapped over the plates'),
    ].map((option) => ({
      ...option,
      cases: () => [...option.cases(), ...between(option.spacingIn ?? bayIn)],
    })),
    otherwise: TOO_WEAK,
  }
  return [joint]
}

/** Each support of a line, with the length of it that stands there. */
function bySupport(member: LineMember, stretches: readonly Stretch[]) {
  const all = stretches.flatMap(({ from, to, on }) => on.map((support) => ({ from, to, support })))
  return groupsBy(all, ({ support }) => support.id).map((parts) => ({
    on: parts[0].support,
    parts,
    line: { from: pointAt(member, parts[0].from), to: pointAt(member, parts[parts.length - 1].to) },
  }))
}

/** A perforated shear wall pulls on its bottom plate, besides the roof (SDPWS 4.3.6.4.2.1). The worst of each are added. */
function withPlateUplift(loads: JointLoad[], wall: WallMember, { shearWalls, takedown }: JointContext): JointLoad[] {
  const plf = shearWalls.find((each) => each.wall === wall.id)?.plateUpliftPlf
  const [system, basis] = [takedown.lateral?.byMember.get(wall.id), atServiceLevel(takedown.settings)]
  if (!plf || !system) return loads
  const worst = maxBy(['W', 'E', 'H'] as const, (load) => plateUpliftOf(wall, system, basis, load))
  const combination = loadAlone(basis, worst).name
  const { W, E } = takedown.rules.duration
  const up = plf + Math.max(0, ...loads.map((load) => load.up ?? 0))
  return governingLifts([...loads, { combination, duration: Math.min(W, E), up }])
}

function footJoints(wall: WallMember, lifts: LineLift[], context: JointContext): PlannedJoint[] {
  const [{ takedown, catalog }, own, bayIn] = [
    context,
    loadsOf(lifts, context.takedown),
    wallValues(wall.element).spacingIn,
  ]
  const whole = withPlateUplift(own, wall, context)
  return (whole.length ? bySupport(wall, wall.stretches) : []).flatMap(({ on, parts, line }) => {
    const { to, how, straps, crossesFloor, isOnSill } = baseOf(wall, on, midpointOf(line), catalog)
    // The sheathing is nailed to a sill that it stands on, and takes its own pull straight there.
    const loads = isOnSill ? own : whole
    if (!loads.length) return []
    const name = `Studs to ${to}`
    const forces: JointForces = { kind: 'strap', name, on: on.id, ...forcesAlong(line, loads, bayIn), z: wall.bottom }
    if (isSteel(on, takedown)) return { forces, options: [], otherwise: ON_STEEL }
    const placesAt = placesIn(
      Math.max(
        0,
        sum(parts, ({ from, to }) => to - from - openBetween(wall, from, to)),
      ),
    )
    const row: Row = { loads, bayIn, placesAt, crossesFloor, woods: woodsOf(wall, on, takedown) }
    const fitting = straps.filter((each) => !isCoil(each) || lightCoils(context).includes(each))
    const options = [...(isOnSill ? toeNailedStuds(row) : []), ...worded(rowOptions(fitting, row), how)]
    return { forces, options, otherwise: TOO_WEAK }
  })
}

/** Where a member has no studs or joists to space its ties by. */
const BAY_IN = 24

/** A member that lies along a wall, and has no bearing on it: a roof's rake, or a beam. */
function lyingOn(member: Member, on: Member, line: Segment, lifts: LineLift[], context: JointContext): PlannedJoint[] {
  if (!lifts.length) return []
  const [{ takedown, catalog }, loads] = [context, loadsOf(lifts, context.takedown)]
  const bayIn = on.kind === 'wall' && isStud(on) ? wallValues(on.element).spacingIn : BAY_IN
  const forces: JointForces = { kind: 'tie', on: on.id, ...forcesAlong(line, loads, bayIn) }
  if (on.kind === 'wall' || on.kind === 'beam') forces.z = heightsAt(on, forces.at)[1]
  if (member.kind === 'roof') forces.name = `Rake to ${on.kind}`
  if (isSteel(on, takedown) || isSteel(member, takedown)) return [{ forces, options: [], otherwise: ON_STEEL }]
  const row: Row = { loads, bayIn, placesAt: placesIn(lengthOf(line)), woods: woodsOf(member, on, takedown) }
  const straps = rowOptions(lightCoils(context), row)
  const options = isSolid(on)
    ? worded(straps, ', wrapped under the sill')
    : [...rowOptions(tiesFor(catalog), row), ...straps]
  return [{ forces, options, otherwise: TOO_WEAK }]
}

function rakeJoints(roof: RoofMember, solved: SolvedMember, context: JointContext): PlannedJoint[] {
  const needs = context.members.get(roof.id)?.needs ?? []
  const supports = new Set(roof.rakes.flatMap(({ stretches }) => stretches.flatMap(({ on }) => on)))
  return [...supports].flatMap((on) => {
    if ((on.kind !== 'wall' && on.kind !== 'beam') || needs.some((need) => need.on === on.id && need.up)) return []
    return lyingOn(roof, on, on, liftsAlong(on, sentTo(on, solved), context.takedown), context)
  })
}

export const lineTies: JointPlanner = ({ solved }, context) => {
  const [{ member }, { takedown }] = [solved, context]
  if (member.kind === 'roof') return rakeJoints(member, solved, context)
  if (member.kind === 'beam' && !solved.reactions?.length)
    return bySupport(member, member.beds).flatMap(({ on, line }) =>
      lyingOn(member, on, line, liftsOfLine(member, solved, takedown).foot, context),
    )
  if (member.kind !== 'wall') return []
  const { top, foot } = liftsOfLine(member, solved, takedown)
  if (isStud(member)) return [...plateJoints(solved, member, top, context), ...footJoints(member, foot, context)]
  return (foot.length ? bySupport(member, member.stretches) : []).map(({ on, line }) => {
    const forces = { on: on.id, ...forcesAlong(line, loadsOf(foot, context.takedown), 12), z: member.bottom }
    return dowelJoint(member, on, { kind: 'tie', name: `Wall to ${on.kind}`, ...forces }, takedown)
  })
}
