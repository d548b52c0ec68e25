/** The hung ends of beams and of stair stringers. */
import { distance, dot } from '@shared/geometry/point'
import { directionOf, lengthOf, pointAt } from '@shared/geometry/segment'
import { stairValues } from '@shared/house/kinds/stair'
import type { JointForces } from '@shared/results/joints'
import { NAILS } from '../../../codes/nds/dowel-sizes'
import { faceNailed } from '../../../codes/nds/dowels'
import { allPass, firstPassing } from '../../../design/check-case'
import type { BearingPoint } from '../../../design/flexure/bearing'
import type { JointLoad } from '../../../design/joints/connectors'
import { byOthersSince, type Header, type Ways } from '../../../design/joints/hangers'
import type { PlannedJoint } from '../../../design/joints/joint'
import { nailCases } from '../../../design/joints/nailed-ends'
import { loadsAtBearing } from '../../../design/joints/reactions'
import { spanBearingPoints } from '../../../design/members/spanning-requirements'
import { isLine, type BeamMember, type Member } from '../../../framing/members'
import type { SolvedMember, Takedown } from '../../../takedown/solved'
import type { JointContext, JointPlanner } from '../context'
import { boardOf, headerOf, repeated, SQUARE, waysOn, withUpliftOf } from './supports'

/** The bearing of a beam at which it asks for that hardware, with its loads. Undefined for a truss. */
export function bearingFor(need: JointForces, { member, design }: SolvedMember, takedown: Takedown) {
  if (member.kind !== 'beam' || design.type !== 'spanning') return undefined
  const flexure = ((member.leans && design.seated) || design.flexural)?.flexure
  const isThere = ({ index }: BearingPoint): boolean =>
    distance(pointAt(member, member.bearings[index].at), need.at) < 1e-6
  const bearingPoint = spanBearingPoints(design, design.section, takedown).find(isThere)
  if (!flexure || !bearingPoint) return undefined
  return { design, bearingPoint, loads: withUpliftOf(need, loadsAtBearing(flexure, bearingPoint), takedown) }
}

export const topAt = (beam: BeamMember, { at }: JointForces): number =>
  beam.top[0] + ((beam.top[1] - beam.top[0]) * distance(beam.from, at)) / lengthOf(beam)

/** A girder truss or a hip jack is taken as one ply. The girder that it hangs on is doubled where one ply holds too few nails. */
function trussWays(
  need: JointForces,
  on: Member,
  isSkewed: boolean,
  solved: SolvedMember,
  context: JointContext,
): Ways {
  const [{ member, flexural }, { takedown }] = [solved, context]
  const flexure = flexural?.[0]?.flexure
  const index =
    member.kind === 'beam' ? member.bearings.findIndex(({ at }) => distance(pointAt(member, at), need.at) < 1e-6) : -1
  if (!flexure || index < 0) return byOthersSince('the load on its end is not known')
  const loads = withUpliftOf(need, loadsAtBearing(flexure, { index, surfaces: [{ kind: 'hanger' }] }), takedown)
  const [header, end] = [headerOf(on, takedown), { service: flexure.conditions.use.service, slope: 1, isSkewed }]
  const single = waysOn(header, end, loads, context)
  if (typeof header === 'string' || takedown.sizes.get(on.id)?.section) return single
  const doubled = waysOn({ ...header, thicknessIn: 2 * header.thicknessIn }, end, loads, context).options.map(
    (option) => ({
      ...option,
      use: `${option.use} on two plies`,
      text: `${option.text}. ${on.id} must have two plies or more`,
    }),
  )
  return { ...single, options: [...single.options, ...doubled] }
}

export const beamHangers: JointPlanner = ({ solved, needs }, context) => {
  const [{ member }, { takedown }] = [solved, context]
  if (member.kind !== 'beam') return []
  return needs.flatMap((need): PlannedJoint[] => {
    const on = need.kind === 'hanger' && takedown.framing.get(need.on ?? '')
    if (!on || !isLine(on)) return []
    const [forces, bearing] = [{ ...need, z: topAt(member, need) }, bearingFor(need, solved, takedown)]
    const isSkewed = Math.abs(dot(directionOf(member), directionOf(on))) > SQUARE
    if (!bearing) return [{ forces, need, ...trussWays(need, on, isSkewed, solved, context) }]
    const { section, conditions } = bearing.design
    const end = { section, service: conditions.use.service, slope: conditions.slope, isSkewed }
    const ways = waysOn(headerOf(on, takedown), end, bearing.loads, context)
    return [
      {
        forces,
        need,
        ...repeated(ways, bearing.design.flexural?.flexure.actions.breaksAt(bearing.bearingPoint.index) ? 2 : 1),
      },
    ]
  })
}

/** A drop has three nails across it in each row, and its rows are this far apart. */
const ROW_IN = 2

/**
 * A stringer's head is a riser below the floor, and so below its header. Its hanger is on an upright 2x8 that is nailed to
 * that header.
 */
function onDrop(hung: Ways, drop: Header, header: Header, loads: JointLoad[]): Ways {
  const joint = faceNailed(
    NAILS['10d'],
    drop.thicknessIn,
    drop.specificGravity,
    header.specificGravity,
    header.thicknessIn,
  )
  const casesOf = (count: number) => nailCases({ joint, count, factors: { wet: drop.isWet || header.isWet } }, loads)
  const most = 3 * Math.max(2, Math.floor(header.depthIn / ROW_IN) - 1)
  const count = firstPassing(6, most, (each) => allPass(casesOf(each)))
  const nails = casesOf(count)
  const options = hung.options.map((option) => ({
    ...option,
    text: `${option.text}, on an upright 2x8 with ${count} 10d common nails into the header`,
    cases: () => [...option.cases(), ...nails],
  }))
  return { ...hung, options }
}

export const stringerHangers: JointPlanner = ({ solved, needs }, context) => {
  const [{ member, flexural = [] }, { takedown }] = [solved, context]
  const { flexure, section } = flexural.at(-1) ?? {}
  if (member.kind !== 'stair' || !flexure) return []
  const { slope, use } = flexure.conditions
  const loads = loadsAtBearing(flexure, { index: 1, surfaces: [{ kind: 'hanger' }] })
  function waysTo(on: Member): Ways {
    if (on.kind === 'wall') return byOthersSince("the ledger for a stair's head is not designed")
    if (!section) return byOthersSince('its stringers have no section to hang')
    const header = headerOf(on, takedown)
    if (typeof header === 'string') return byOthersSince(header)
    const drop = boardOf(takedown, use.service.wet)
    const end = { section, service: use.service, slope, isSkewed: false, isStringer: true }
    return onDrop(waysOn(drop, end, loads, context), drop, header, loads)
  }
  return needs.flatMap((need): PlannedJoint[] => {
    const on = takedown.framing.get(need.on ?? '')
    const forces = { ...need, z: member.top, line: { from: member.head.from, to: member.head.to } }
    return on ? [{ forces, need, ...repeated(waysTo(on), stairValues(member.element).stringers) }] : []
  })
}
