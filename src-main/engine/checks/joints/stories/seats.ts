/** Bearings that a member's own design leaves open: a stringer's foot, a header with no given bearing, and a beam between two posts. */
import { midpointOf, pointAt } from '@shared/geometry/segment'
import { woodOf } from '@shared/materials/types'
import type { JointForces } from '@shared/results/joints'
import { formatInches } from '@shared/units'
import { woodBearing } from '../../../codes/nds/beam'
import { axialCase } from '../../../design/axial'
import type { CheckCase } from '../../../design/check-case'
import { beamBearing, endsAt, woodUnder } from '../../../design/flexure/surfaces'
import type { JointOption, PlannedJoint } from '../../../design/joints/joint'
import { loadsAtBearing, mostOf } from '../../../design/joints/reactions'
import { JACK_IN, jacksNeeded } from '../../../design/members/jacks'
import { supportCases } from '../../../design/members/spanning'
import { pinchLoads } from '../../../design/members/steel-web'
import { atServiceLevel, designRange } from '../../../loads/combinations'
import { pinchesOf } from '../../between-posts'
import type { JointPlanner } from '../context'
import { isSolid } from '../uplift/held'
import { softestOf } from './rims'

/** From the least of IRC R502.6. */
const SEATS_IN = [1.5, 3.5, 5.5]

/** The level cut at the foot of the stringer that carries most. It is checked as if it bore across the grain. */
export const stringerSeats: JointPlanner = ({ solved: { member, design, flexural } }, { takedown }) => {
  if (member.kind !== 'stair' || design.type !== 'stair' || !flexural) return []
  const [stringer, { service }] = [woodOf(design.section), design]
  if (!stringer) return []
  const loads = loadsAtBearing(flexural[0].flexure, { index: 0, surfaces: [{ kind: 'hanger' }] })
  const down = mostOf(loads, 'down')
  const { combination = 'D' } = loads.find((each) => each.down === down) ?? {}
  const { foot } = member
  return [...new Set(foot.stretches.flatMap(({ on }) => on))].map((on): PlannedJoint => {
    const under = isSolid(on) ? undefined : woodUnder(on, takedown)
    const softest = softestOf([{ wood: stringer, service }, under], takedown.lumber)
    const held = isSolid(on) ? 'on a moisture barrier, against a 2x4 that is anchored to it' : 'with 3 10d toe-nails'
    const options = SEATS_IN.map((lengthIn, i): JointOption => {
      const patch = { lengthIn, widthIn: stringer.widthIn, inner: false }
      const run: CheckCase['run'] = (calc) => {
        const lb = calc.given('R', down, 'lb', 'Reaction of one stringer, at allowable-stress level')
        return woodBearing(calc, lb, softest.wood, softest.service, patch, 'asd')
      }
      const cases: CheckCase[] = [{ name: 'bearing', combination, run }]
      const text = `Each stringer bears on ${on.id} for ${formatInches(lengthIn)} or more at the heel of its cut, ${held}`
      return { use: i ? `seat of ${lengthIn} in` : 'bearing', text, ...(!i && { usual: true }), cases: () => cases }
    })
    const place = { on: on.id, at: midpointOf(foot), line: { from: foot.from, to: foot.to }, z: member.bottom }
    return {
      forces: { kind: 'bearing', ...place, down, up: 0 },
      options,
      otherwise: { byOthers: 'a stringer would crush on its seat' },
    }
  })
}

/** A header whose span is its opening has no bearing of its own, and takes the jack studs that it needs. */
export const headerSeats: JointPlanner = ({ solved: { member, design, reactions = [] }, found }, { takedown }) => {
  if (member.kind !== 'header' || member.bearingIn || design.type !== 'spanning' || !found.bearingsIn?.length) return []
  if (!woodUnder(member.wall, takedown)) return []
  const least = jacksNeeded(found.bearingsIn)
  const options = [0, 1, 2].map((more): JointOption => {
    const count = least + more
    const cases = supportCases({ ...design, member: { ...member, bearingIn: count * JACK_IN } }, takedown)
    const text = `Bears on ${count} jack stud${count > 1 ? 's' : ''} at each end`
    return { use: `${count} jack studs`, text, ...(!more && { usual: true }), cases: () => cases }
  })
  const down = Math.max(0, ...reactions.map((loads) => designRange(atServiceLevel(takedown.settings), loads).max))
  const place = { on: null, at: midpointOf(member) }
  return [
    {
      forces: { kind: 'bearing', name: 'Header on jack studs', ...place, down, up: 0 },
      options: options.filter((option) => option.cases().length),
      otherwise: { byOthers: 'its jack studs cannot carry it. Give it a bearing length, or posts' },
    },
  ]
}

/** The wood of a beam is crushed between what stands on it and the post under it. A wide flange has checks of its own. */
export const pinchedBeams: JointPlanner = ({ solved: { member, design } }, { takedown }) => {
  if (member.kind !== 'beam' || design.type !== 'spanning') return []
  const [{ section }, { service }] = [design, design.conditions.use]
  if (section.family === 'steel' && section.form === 'W') return []
  const wood = woodOf(section)
  return pinchesOf(member, takedown).map((pinch): PlannedJoint => {
    const { at, post, through, reaction } = pinch
    const down = designRange(atServiceLevel(takedown.settings), [...through, ...reaction]).max
    const forces: JointForces = {
      ...{ kind: 'bearing', name: 'Load through it from above', on: post.id },
      ...{ at: pointAt(member, at), z: post.top, down, up: 0 },
    }
    if (!wood) return { forces, options: [], otherwise: { byOthers: 'the beam is not solid wood' } }
    const { top, bottom, topIn, bottomIn } = pinchLoads(member, pinch, takedown)
    const { lengthIn = bottomIn, widthIn = bottomIn } = beamBearing(member, section, post, at, takedown)
    const inner = !endsAt(member, at)
    const faces = [
      { load: top, name: 'Load on its top', lengthIn: topIn, widthIn: topIn },
      { load: bottom, name: 'Load on its top, with its own reaction', lengthIn, widthIn },
    ]
    const cases = faces.map(({ load, name, ...size }) =>
      axialCase('bearing', load, ['R', name], (calc, lb, { method }) => {
        const patch = { ...size, widthIn: Math.min(size.widthIn, wood.widthIn), inner }
        return woodBearing(calc, lb, wood, service, patch, method)
      }),
    )
    const text = `Plain bearing, under the load from above and on ${post.id}`
    return {
      forces,
      options: [{ use: 'bearing', text, usual: true, cases: () => cases }],
      otherwise: { byOthers: 'the beam would be crushed. Carry the load past it on steel, or use wider posts' },
    }
  })
}
