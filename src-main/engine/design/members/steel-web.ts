/** The web of a steel beam under the point loads on its top flange. */
import { maxBy } from '@shared/collections'
import { lengthOf } from '@shared/geometry/segment'
import type { ByType } from '@shared/loads'
import type { WideFlange } from '@shared/materials/types'
import { webBearing, webBuckling } from '../../codes/aisc360/beam'
import { bedsOf } from '../../distribution/lines'
import type { BeamMember, Member, SpanningMember } from '../../framing/members'
import { amountsOf } from '../../loads/amounts'
import { byType, clustersOf, type StationLoad, type Tag } from '../../loads/load'
import { loadTableOfAmounts } from '../../loads/load-table'
import { overstrengthOn } from '../../loads/overstrength'
import type { Weight } from '../../statics/piece'
import type { CheckCase } from '../check-case'
import { knownSection, type DesignContext } from '../context'
import type { BearingPoint } from '../flexure/bearing'
import type { Flexure } from '../flexure/flexure'
import { endsAt, hangsOn } from '../flexure/surfaces'
import { axialCase, axialLoads, type Axial } from '../axial'
import { supportedBy } from './exposure'

/** The length of flange under a stud pack or a typed load. Loads that are closer than this act as one. */
const FOOT_IN = 3.5

/** A post is taken as turned the worse way, and with no credit for a base plate. */
function footOf(above: Member, context: DesignContext): number {
  const section = above.kind === 'post' || above.kind === 'beam' ? knownSection(above, context) : undefined
  if (!section) return FOOT_IN
  return above.kind === 'post' ? Math.min(section.widthIn, section.depthIn) : section.widthIn
}

function shortestFootOf(member: Member, loads: readonly Tag[], context: DesignContext): number {
  const feet = supportedBy(member, loads, context.framing).map((each) => footOf(each, context))
  return feet.length ? Math.min(...feet) : FOOT_IN
}

function heaviestOf(loads: readonly (Tag & Weight)[], at: number, present: ByType, context: DesignContext): Axial {
  const places = loadTableOfAmounts([{ at, amounts: amountsOf(loads) }])
  const { downward } = axialLoads(places, present, context, overstrengthOn(context.settings, loads))
  return maxBy(downward, ({ amount }) => amount)
}

const ON_TOP = ['R', 'Load on the top flange']

type Pinch = { at: number; post: Member } & Record<'through' | 'reaction', (Tag & Weight)[]>

/** Over a post: the load that passes `through` a beam from above, and that load with the beam's own `reaction` below. */
export function pinchLoads(beam: BeamMember, { at, post, through, reaction }: Pinch, context: DesignContext) {
  const all = [...through, ...reaction]
  const [top, bottom] = [through, all].map((loads) => heaviestOf(loads, at, byType(all), context))
  const [topIn, bottomIn] = [shortestFootOf(beam, through, context), beam.element.bearingIn ?? footOf(post, context)]
  return { top, bottom, topIn, bottomIn }
}

export function pinchedWebCases(
  beam: BeamMember,
  steel: WideFlange,
  pinch: Pinch,
  context: DesignContext,
): CheckCase[] {
  const [{ top, bottom, topIn, bottomIn }, { at }] = [pinchLoads(beam, pinch, context), pinch]
  const fromEndIn = endsAt(beam, at) ? 0 : Math.min(at, lengthOf(beam) - at) * 12
  return [
    axialCase('webUnderLoad', top, ON_TOP, (calc, lb, { method }) =>
      webBearing(calc, lb, steel, topIn, fromEndIn, method),
    ),
    axialCase('webUnderLoad', bottom, ['R', 'Load on the top flange, with the reaction'], (calc, lb, { method }) =>
      webBearing(calc, lb, steel, bottomIn, fromEndIn, method),
    ),
    axialCase('webBuckling', top, ON_TOP, (calc, lb, { method }) => webBuckling(calc, lb, steel, fromEndIn, method)),
  ]
}

export function webCases(
  { member, carried, above }: { member: SpanningMember; carried: readonly StationLoad[]; above: Member[] },
  { actions }: Flexure,
  steel: WideFlange,
  bearingPoints: BearingPoint[],
  context: DesignContext,
): CheckCase[] {
  const { from, to, supports } = actions.beam
  const hung = new Set(above.filter((each) => hangsOn(each, member)).map(({ id }) => id))
  const ends = [from, to, ...supports.filter((_, i) => actions.breaksAt(i))]
  const seats = bearingPoints
    .filter(({ surfaces }) => surfaces.some(({ kind }) => kind !== 'hanger'))
    .map(({ index }) => ({ from: supports[index], to: supports[index] }))
    .concat(bedsOf(member))
  const [onTop, present] = [carried.filter(({ via }) => !hung.has(via)), byType(carried)]

  return clustersOf(onTop, FOOT_IN / 12).flatMap((points) => {
    const at = (points[0].from + points[points.length - 1].from) / 2
    const load = heaviestOf(points, at, present, context)
    if (!load.amount) return []
    const lengthIn = shortestFootOf(member, points, context)
    const fromEndIn = Math.min(...ends.map((end) => Math.abs(end - at))) * 12
    const isOverSeat = seats.some((seat) => Math.max(seat.from - at, at - seat.to) * 12 <= steel.depthIn / 2)
    const local = axialCase('webUnderLoad', load, ON_TOP, (calc, lb, { method }) =>
      webBearing(calc, lb, steel, lengthIn, fromEndIn, method),
    )
    if (!isOverSeat) return [local]
    return [
      local,
      axialCase('webBuckling', load, ON_TOP, (calc, lb, { method }) => webBuckling(calc, lb, steel, fromEndIn, method)),
    ]
  })
}
