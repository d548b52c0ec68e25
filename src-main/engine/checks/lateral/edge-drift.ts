/** The drift at the free edge of an open front: that of its wall line, with the story's twist and the cantilever's own deflection. */
import { maxBy, sum } from '@shared/collections'
import { areParallel } from '../../building/meeting'
import { isStud } from '../../building/parts'
import { storyDrift } from '../../codes/asce7/drift'
import type { Calculation } from '../../codes/calculation'
import { cantileverDeflection, edgeDeflection, equivalentShearPlf, spliceSlips } from '../../codes/sdpws/open-front'
import type { Run } from '../../design/check-case'
import { nailingsOf } from '../../design/lateral/diaphragm/nailing'
import { acrossOf } from '../../framing/lateral/slices'
import type { FloorOrRoof } from '../../framing/members'
import type { LateralSystem, Path } from '../../lateral'
import { ACROSS, ALONG, Rigidity, type Resister } from '../../lateral/rigidity'
import { poundsIn, type Front, type Story } from '../../lateral/stories'
import type { Takedown } from '../../takedown/solved'
import { deflectedAmong, driftRuleOf } from '../../takedown/wall-deflection'
import { sheathedIn } from './shear-walls'

export interface LoadedFront {
  front: Front
  story: Story
  path: Path
}

/** In inches, with the sign of its force. Concrete and masonry do not move. It is NaN where a wall's stiffness is not known. */
function movementOf(resister: Resister, { story, path }: LoadedFront, takedown: Takedown): number {
  const lb = poundsIn(story.taken.get(resister)?.shares ?? new Map())
  if (Math.abs(lb) < 0.5 || !resister.walls.some(isStud)) return 0
  const known = deflectedAmong(resister.piers, path, sheathedIn(takedown))
  return (Math.sign(lb) * sum(known, (each) => each.lb)) / sum(known, ({ lbPerIn }) => lbPerIn)
}

/** The turn of the rigid body that best fits some walls' movements, counterclockwise, in inches for each foot. */
function turnOf(resisters: readonly Resister[], moved: ReadonlyMap<Resister, number>): number[] {
  const rigidity = new Rigidity(resisters)
  const moment = sum(resisters, (each) => each.stiffness * rigidity.armOf(each) * (moved.get(each) ?? 0))
  return rigidity.polar ? [moment / rigidity.polar] : []
}

/** That of unblocked panels, which is the least. */
function stiffnessOf(member: FloorOrRoof, panelIn: number | undefined, { axis }: Path): number | undefined {
  const isWithJoists = member.strips.every(({ frame }) => areParallel(frame.along, axis))
  const all = nailingsOf(member, panelIn).flatMap((each) =>
    each.isWithJoists === isWithJoists ? (each.gaKipsPerIn ?? []) : [],
  )
  return all.length ? Math.min(...all) : undefined
}

/** Undefined where the stiffness of its walls or of its sheathing is not known. */
export function edgeDriftOf(
  loaded: LoadedFront,
  { member, panelIn }: { member: FloorOrRoof; panelIn?: number },
  system: LateralSystem,
  takedown: Takedown,
): Run | undefined {
  const { front, story, path } = loaded
  const { resisters, isStable } = story.rigidity
  const moved = new Map(resisters.map((each) => [each, movementOf(each, loaded, takedown)]))
  const atRoot = resisters.filter(({ piers }) => front.line.piers.includes(piers[0]))
  const gaKipsPerIn = stiffnessOf(member, panelIn, path)
  if (!isStable || !atRoot.length || !gaKipsPerIn || [...moved.values()].some(Number.isNaN)) return undefined

  const root = atRoot.find(({ heading }) => heading === ALONG) ?? maxBy(atRoot, ({ stiffness }) => stiffness)
  const lineIn = (moved.get(root) ?? 0) / root.heading[0]
  // A wing may turn on its cross walls more than the whole story does. A turn that would lessen the drift is left out.
  const turns = [resisters, resisters.filter(({ heading }) => heading === ACROSS)].flatMap((some) =>
    turnOf(some, moved),
  )
  const inchesPerFt = Math.max(0, ...turns.map((turn) => -front.side * turn))
  const lengthFt = Math.abs(front.edge - front.root)
  const momentFtLb = Math.abs(sum(front.forces, ({ at, lb }) => lb * (acrossOf(path.axis, at) - front.root)))
  const { values, widthIn, depthIn } = takedown.lumber
  const heightFt = Math.max(...root.piers.map(({ height }) => height))
  return (calc: Calculation) => {
    const size = { lengthFt, widthFt: front.width }
    const plf = equivalentShearPlf(calc, momentFtLb, size)
    const chordLb = values.E * widthIn * depthIn
    cantileverDeflection(calc, { ...size, plf, chordLb, gaKipsPerIn, slips: spliceSlips(lengthFt) })
    return storyDrift(calc, edgeDeflection(calc, lineIn, inchesPerFt), heightFt, driftRuleOf(system))
  }
}
