/** The limits on an open front, on the floor or roof at its edge, and what a rigid diaphragm takes for granted. */
import { maxBy, memoize, sum } from '@shared/collections'
import { distanceOutside } from '@shared/geometry/polygon'
import { midpointOf } from '@shared/geometry/segment'
import { isBoards } from '@shared/materials/diaphragms'
import { formatPoint } from '@shared/units'
import { isTorsionallyIrregular } from '../../codes/asce7/torsion'
import { openFrontAspect, openFrontLength } from '../../codes/sdpws/open-front'
import type { CheckCase } from '../../design/check-case'
import { isDeck, isFloorOrRoof, type FloorOrRoof } from '../../framing/members'
import type { LateralSystem } from '../../lateral'
import { edgeOf, isOpen } from '../../lateral/fronts'
import { isHeldByPosts } from '../../lateral/open-structures'
import { loadAlone } from '../../loads/combinations'
import { storyCountOf } from '../../loads/wind/pressures'
import type { Takedown } from '../../takedown/solved'
import { merged, type BuildingChecks, type FullChecks } from '../full-checks'
import { driftPathsOf } from '../../takedown/wall-deflection'
import { edgeDriftOf, type LoadedFront } from './edge-drift'

/** Each open front that has a force on it, by the floor or roof that reaches its edge. */
const frontsByMember = memoize(({ paths }: LateralSystem) => {
  const all = paths.flatMap((path) =>
    path.flowPath.stories.flatMap((story) =>
      story.fronts
        .filter((front) => isOpen(front) && Math.abs(sum(front.forces, ({ lb }) => lb)) >= 0.5)
        .map((front): LoadedFront => ({ front, story, path })),
    ),
  )
  return Map.groupBy(all, ({ front, story, path }) => {
    const middle = midpointOf(edgeOf(front, path.axis))
    const rooms = story.diaphragm.floorsAndRoofs.filter((each) => !isDeck(each))
    return maxBy(rooms, ({ element }) => -Math.round(Math.max(0, distanceOutside(element.outline, middle)))).id
  })
})

const BOARDS =
  'It has an open front, and is sheathed with boards. SDPWS 4.2.6 allows no horizontal boards there, and the drift of diagonal ones is not checked. Lay structural panels over them.'
const NO_DRIFT =
  'The drift at its open front is not checked. That needs the ASCE 7 method, structural panels, and walls of known stiffness in both directions.'
const NOT_RIGID =
  'SDPWS 4.2.6 asks that an open front be modeled as rigid or semirigid, and this one is taken as flexible. Choose the envelope of diaphragms to check both.'

function frontChecks(
  member: FloorOrRoof,
  panelIn: number | undefined,
  system: LateralSystem,
  takedown: Takedown,
): FullChecks {
  // Braced posts hold the open edge of a porch roof.
  const fronts = isHeldByPosts(member, system) ? [] : (frontsByMember(system).get(member.id) ?? [])
  const checks = fronts.map((loaded) => {
    const { front, story, path } = loaded
    const where = `at the edge through ${formatPoint(midpointOf(edgeOf(front, path.axis)))}`
    const shared = { combination: loadAlone(takedown.settings, path.load).name, where }
    const stories = isTorsionallyIrregular(story.torsion?.ratio ?? 1) ? storyCountOf(system.building) : 0
    const drift = driftPathsOf(system).includes(path) && edgeDriftOf(loaded, { member, panelIn }, system, takedown)
    const cases: CheckCase[] = [
      { ...shared, name: 'openFrontLength', run: (calc) => openFrontLength(calc, front.length) },
      { ...shared, name: 'openFrontAspect', run: (calc) => openFrontAspect(calc, front.length, front.width, stories) },
    ]
    if (drift) cases.push({ where, combination: 'E', name: 'openFrontDrift', run: drift })
    // With one wall line, a flexible diaphragm and a rigid one share the force alike.
    const isAssumed = system.diaphragms === 'flexible' && story.lines.length > 1
    return { cases, notes: path.load === 'E' ? [...(drift ? [] : [NO_DRIFT]), ...(isAssumed ? [NOT_RIGID] : [])] : [] }
  })
  const cases = checks.flatMap((each) => each.cases)
  if (cases.length && isBoards(member.element.sheathing)) return { cases, status: 'not checked', notChecked: [BOARDS] }
  return { cases, notChecked: [...new Set(checks.flatMap(({ notes }) => notes))] }
}

const NOTES = {
  flexible:
    'It is taken as flexible, since only a sheathed floor or roof on stud walls that hold it in both directions can be rigid',
  rigid:
    'That it is stiff enough to be taken as rigid (SDPWS 4.2.5) is not checked. The envelope of flexible and rigid diaphragms needs no such check.',
  wind: "Wind's torsional load cases, which ASCE 7 Figure 28.3-1 requires over two stories, are not checked.",
}

/** On the largest floor or roof of each diaphragm. */
function methodNotes(id: string, { paths, diaphragms, building, wind }: LateralSystem): Partial<FullChecks> {
  const stories = paths.flatMap(({ flowPath }) => flowPath.stories.filter(({ diaphragm }) => diaphragm.id === id))
  if (diaphragms === 'flexible' || !stories.length) return {}
  if (!stories.some(({ isRigid }) => isRigid)) return { details: [{ kind: 'note', text: NOTES.flexible }] }
  const isTall = wind?.method === 'asce7' && storyCountOf(building) > 2
  return { notChecked: [...(diaphragms === 'rigid' ? [NOTES.rigid] : []), ...(isTall ? [NOTES.wind] : [])] }
}

export const torsionChecks: BuildingChecks = ({ member }, { panelIn }, system, takedown) =>
  isFloorOrRoof(member) ? merged(frontChecks(member, panelIn, system, takedown), methodNotes(member.id, system)) : {}
