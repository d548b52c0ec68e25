/** Follows the load in one joint up to its sources and down to the ground. */
import { maxBy } from '@shared/collections'
import { lengthOf, stationOf, type Segment } from '@shared/geometry/segment'
import type { JointTrace, Trace } from '@shared/results/inspection'
import type { JointForces } from '@shared/results/joints'
import { isOrigin, type LateralFlow } from '@shared/results/lateral'
import { AT_OPENINGS } from '../../checks/joints/hold-downs/straps'
import { holdsOn } from '../../framing/lateral/supports'
import { isFloorOrRoof, type Member, type WallMember } from '../../framing/members'
import type { LateralSystem } from '../../lateral'
import type { SolvedMember, Takedown } from '../../takedown/solved'
import { traceThrough } from './gravity'
import { jointPassageOf } from './joint-passage'
import { lateralTracesOf, lateralTracesThrough } from './lateral'

type Sideways = Pick<JointTrace, 'lateral' | 'aboutLateral'>

const NONE: Sideways = { lateral: [] }

function isAlong(line: Segment | undefined, { start: [x, y] }: LateralFlow): boolean {
  return !line || Math.abs(stationOf(line, [x, y]) - lengthOf(line) / 2) <= lengthOf(line) / 2 + 1e-6
}

/** The joints that pass a wall's shear in at its top, or out at its foot. */
function alongWall(wall: WallMember, { on, line, lateral, z = wall.bottom }: JointForces, system: LateralSystem) {
  const through = (isOwn: (flow: LateralFlow) => boolean): Sideways => ({
    lateral: lateralTracesThrough(system, isOwn),
    aboutLateral: 'The force that passes through it, along the whole of its line.',
  })
  const { id } = wall
  const diaphragm = system.building.diaphragms.find(({ floorsAndRoofs }) =>
    floorsAndRoofs.some((each) => each.id === on),
  )
  const isPressed = (flow: LateralFlow): boolean => isOrigin(flow) && flow.from === id && flow.fate === 'diaphragm'
  if (lateral) return through(isPressed)
  if (on === null) return through((flow) => flow.to === id || (flow.kind === 'soil' && isPressed(flow)))
  if (diaphragm && z > wall.bottom + 1e-6)
    return through(({ kind, from, to }) => kind === 'diaphragm' && from === diaphragm.id && to === id)
  return through((flow) => flow.kind === 'wall' && flow.from === id && isAlong(line, flow))
}

function sidewaysOf(member: Member, forces: JointForces, { lateral, framing }: Takedown): Sideways {
  const [system, { kind, name, z = 0 }] = [lateral?.byMember.get(member.id), forces]
  if (!system) return NONE
  const causedBy = (cause: Member, aboutLateral: string) => ({ lateral: lateralTracesOf(cause, system), aboutLateral })
  const inDiaphragm = (cause: Member): Sideways =>
    causedBy(cause, `The force in the diaphragm of ${cause.id}, from which its own follows.`)
  if (member.kind === 'wall' && (kind === 'shear transfer' || kind === 'anchor')) {
    const [own, on] = [alongWall(member, forces, system), framing.get(forces.on ?? '')]
    // The sheathing may give its shear to plates that only collect it for another wall.
    return !own.lateral.length && on && isFloorOrRoof(on) ? inDiaphragm(on) : own
  }
  if (member.kind === 'wall' && kind === 'nailing')
    return {
      lateral: lateralTracesThrough(system, (flow) => flow.kind === 'face' && flow.from === member.id),
      aboutLateral: 'The wind on its wall, of which it takes the lower half.',
    }
  if (kind === 'heel' || (!forces.lateral && kind !== 'ledger') || kind === 'tie') return NONE
  if (name === AT_OPENINGS) return causedBy(member, "Its wall's shear, which it carries around the openings.")
  if (isFloorOrRoof(member)) return inDiaphragm(member)
  if (member.kind === 'post') return causedBy(member, 'The force that passes through it.')
  const post = system.building.members.find(({ id }) => id === forces.on)
  if (kind === 'post cap' && post) return causedBy(post, "Its post's shear, from which its own force follows.")
  const holds = member.kind === 'wall' ? [...holdsOn(member, system.building)] : []
  const all = holds.length ? holds : system.building.diaphragms.map((each) => [each, each.z] as const)
  if (!all.length) return NONE
  const [{ floorsAndRoofs, id }] = maxBy(all, ([, at]) => -Math.abs(at - z))
  return inDiaphragm(floorsAndRoofs.find((each) => each.id === id) ?? floorsAndRoofs[0])
}

const emptyTrace = (id: string): Trace => ({
  ...{ id, load: {}, ownWeight: 0, sources: [] },
  ...{ upstream: [], downstream: [], ends: [], tributary: [] },
})

/** Undefined for a hold-down and its anchor, whose trace is among their wall's `holdDowns`. */
export function jointTraceOf(solved: SolvedMember, forces: JointForces, takedown: Takedown): JointTrace | undefined {
  if (forces.kind === 'hold-down' || (forces.kind === 'anchor' && !forces.line)) return undefined
  const [{ member }, passage] = [solved, jointPassageOf(solved, forces, takedown)]
  return {
    trace: passage ? traceThrough(passage, member, takedown) : emptyTrace(member.id),
    ...(passage && { about: passage.about }),
    ...sidewaysOf(member, forces, takedown),
  }
}
