/** Every link of the load graph that no other joint accounts for is plain bearing, with the code's usual nailing. */
import { groupsBy } from '@shared/collections'
import type { Point } from '@shared/geometry/point'
import { lengthOf, midpointOf } from '@shared/geometry/segment'
import { wallValues } from '@shared/house/kinds/wall'
import type { JointForces } from '@shared/results/joints'
import { heightsAt } from '../../../building/contact'
import { isStud } from '../../../building/parts'
import { roofHeightAt } from '../../../building/roofs/heights'
import { Calculation } from '../../../codes/calculation'
import { wallEdgeShear } from '../../../codes/sdpws/shear-transfer'
import type { JointOption, PlannedJoint } from '../../../design/joints/joint'
import { placesAlong, shearLineOf } from '../../../design/joints/shear-lines'
import { repeated, toeNailOption, worded } from '../../../design/joints/ties'
import { MIN_UPLIFT_LB } from '../../../design/flexure/hardware'
import { windOnWall } from '../../../design/members/stud-wind'
import { heightOfStuds } from '../../../design/members/studs'
import { headOf } from '../../../framing/kinds/header'
import { isFloorOrRoof, isLine, spacingOf, wallOf, type Member, type WallMember } from '../../../framing/members'
import { loadAlone, serviceCombinations } from '../../../loads/combinations'
import type { Load } from '../../../loads/load'
import { kingsOf } from '../../king-studs'
import { floorBetween } from '../../squash-blocks'
import type { JoinedMember, JointContext, JointPlanner } from '../context'
import { isSolid, isSteel, liftUnder, woodsOf } from '../uplift/held'
import { soleOptions } from './bases'
import { bearingOf, type Bearing } from './bearings'
import { isSpread, peaksAlong, peaksAtPoints, type Peaks } from './link-loads'

/** Concrete and masonry spread a load over at least this length. */
const SOLID_SPREAD_FT = 4

/** The length whose load comes down at one place: that of a joist, or of a stud. */
function bayOf(member: Member, on: Member): number {
  const pair = [member, on]
  if (pair.every(isSolid)) return SOLID_SPREAD_FT
  const feet = pair.flatMap((each) =>
    isFloorOrRoof(each)
      ? spacingOf(each)
      : each.kind === 'wall' && isStud(each)
        ? wallValues(each.element).spacingIn / 12
        : [],
  )
  return isFloorOrRoof(member) ? feet[0] : Math.max(1, ...feet)
}

function peaksOf(member: Member, on: Member, loads: Load[]): Peaks {
  const spread = loads.find(isSpread)
  const axis = spread && [member, on].filter(isLine).find(lengthOf)
  if (!spread) return peaksAtPoints(loads)
  return peaksAlong(axis ?? { from: spread.start, to: spread.end }, loads, bayOf(member, on))
}

/** What holds it in place, by IRC Table R602.3(1) and R403.1.6. It follows "with". */
function usualFor(member: Member, on: Member, { takedown }: JointContext): string | undefined {
  if (isSolid(member) || isSteel(member, takedown)) return undefined
  const onSteel = isSteel(on, takedown) ? ', into a nailer on the steel' : ''
  if (member.kind === 'floor') return `3 8d toe-nails at each joist${onSteel}`
  if (member.kind === 'roof') return `3 10d toe-nails at each rafter or truss${onSteel}`
  // Under wind, its ends have a joint of their own.
  if (member.kind === 'header')
    return kingsOf(member, takedown) ? undefined : '4 8d toe-nails from the header to each king stud'
  if (member.kind !== 'wall') return isSolid(on) ? undefined : `3 10d toe-nails${onSteel}`
  if (on.kind === 'header' && on.wall.id === member.id) return '4 8d toe-nails at each cripple stud'
  return isSolid(on) ? '1/2 in anchor bolts at 72 in' : `16d common nails at 16 in through its sole plate${onSteel}`
}

function bearingOption(member: Member, on: Member, { cases, needs }: Bearing, usual: string | undefined): JointOption {
  const how = member.kind === 'header' && isStud(member.wall) ? ' through its jack studs' : ''
  const text = [`Bears on ${on.id}${how}`, needs, usual && `with ${usual}`].filter(Boolean).join(', ')
  return { use: 'bearing', text, ...(!needs && { usual: true }), cases: () => cases }
}

/** The wind on a wall's face crosses its sole plate. */
function soleNailing(wall: WallMember, on: Member, { line }: Peaks, context: JointContext): JointOption[] {
  const { takedown } = context
  const psf = windOnWall(wall, takedown.lateral?.byMember.get(wall.id)?.wind)
  if (!psf || !line || !isStud(wall) || isSolid(on) || isSteel(on, takedown) || on.kind === 'header') return []
  const shear = shearLineOf(
    (basis) => {
      const { name, factors } = loadAlone(basis, 'W')
      const find = (calc: Calculation): number => wallEdgeShear(calc, factors.W ?? 0, psf, heightOfStuds(wall))
      return [{ load: 'W', combination: name, plf: find(new Calculation()), find }]
    },
    lengthOf(line),
    takedown,
  )
  return shear ? soleOptions(wall, floorBetween(wall, on, midpointOf(line), takedown) ?? on, shear, context) : []
}

function elevationOf(member: Member, on: Member, at: Point): number {
  if (on.kind === 'header') return on.wall.bottom + headOf(on)
  const wall = wallOf(member)
  if (wall) return wall.bottom
  if (on.kind === 'roof') return roofHeightAt(on, at)
  return on.kind === 'wall' || on.kind === 'beam' ? heightsAt(on, at)[1] : on.top
}

const USUAL_NAILING = ['3 10d common toe-nails', '16d common nails at 16 in']

const CRUSHED = 'Spread its load with a steel plate or a wider support'

function linkJoint(joined: JoinedMember, on: Member, loads: Load[], context: JointContext): PlannedJoint {
  const [{ member }, { takedown }] = [joined.solved, context]
  const peaks = peaksOf(member, on, loads)
  const { down, up } = peaks.under((present) => serviceCombinations(takedown.settings, present))
  const { line, widthFt } = peaks
  const at = line ? midpointOf(line) : down.at
  const forces: JointForces = {
    ...{ kind: 'bearing', on: on.id, at, down: line && isSolid(member) ? 0 : down.lb, up: 0 },
    ...(line && { line, plf: down.lb / widthFt }),
    z: elevationOf(member, on, at),
  }
  const bearing = bearingOf(joined, on, peaks, takedown)
  const { isMembersCheck, cases, needs } = bearing
  const nailed = (options: JointOption[], more: Partial<JointForces>): PlannedJoint => ({
    forces: { ...forces, kind: 'nailing', ...more },
    options: options.map((each) => ({
      ...each,
      ...(!needs && USUAL_NAILING.includes(each.use) && { usual: true }),
      text: needs ? `${each.text}, ${needs}` : each.text,
      cases: () => [...each.cases(), ...(isMembersCheck ? [] : cases)],
    })),
    otherwise: { byOthers: 'nails alone cannot hold it' },
  })
  // A wall's own ties and hold-downs take what lifts it.
  if (up && up.lb >= MIN_UPLIFT_LB && member.kind !== 'wall') {
    const lifts = [liftUnder(up.combination, up.lb, takedown)]
    const isWood = ![member, on].some((each) => isSolid(each) || isSteel(each, takedown))
    const nails = isWood ? [toeNailOption([3, '10d'], lifts, woodsOf(member, on, takedown))] : []
    const options = line ? repeated(worded(nails, ' at each piece'), placesAlong(lengthOf(line), widthFt * 12)) : nails
    return nailed(options, { up: up.lb, upCombination: up.combination.name })
  }
  const nails = member.kind === 'wall' ? soleNailing(member, on, peaks, context) : []
  if (nails.length) return nailed(nails, {})
  // A wall that only touches a support, as at a corner, is fastened where it runs on.
  const usual = member.kind === 'wall' && !line && on.kind !== 'header' ? undefined : usualFor(member, on, context)
  const options = [bearingOption(member, on, bearing, usual)]
  return { forces, options, otherwise: { fails: true, cure: CRUSHED }, isMembersCheck }
}

export const remainingLinks: JointPlanner = (joined, context, before) => {
  const listed = new Set([...joined.needs, ...before.map(({ forces }) => forces)].map(({ on }) => on))
  const left = joined.solved.transfers.filter(({ to }) => typeof to !== 'string' && !listed.has(to.id))
  return groupsBy(left, ({ to }) => (to as Member).id).map((sent) =>
    linkJoint(
      joined,
      sent[0].to as Member,
      sent.map(({ load }) => load),
      context,
    ),
  )
}
