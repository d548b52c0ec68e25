/** A floor's or roof's nailing as a diaphragm: unblocked where that passes, and blocked only where it does not. */
import { groupsBy, maxBy } from '@shared/collections'
import { dot, type Point } from '@shared/geometry/point'
import { boardNailing, isBoards, panelNailings, type DiaphragmNailing } from '@shared/materials/diaphragms'
import type { BlockedZone } from '@shared/results/diaphragms'
import { formatPoint } from '@shared/units'
import { areParallel } from '../../../building/meeting'
import { TOUCH_FT } from '../../../building/tolerances'
import { Calculation } from '../../../codes/calculation'
import { webShear } from '../../../codes/mechanics/diaphragms'
import { diaphragmCapacity, MAX_SPAN_RATIO, spanRatio } from '../../../codes/sdpws/diaphragm'
import { pointOf } from '../../../framing/lateral/slices'
import { joinedRanges } from '../../../framing/lateral/touching'
import type { FloorOrRoof } from '../../../framing/members'
import { isIn, middleOf } from '../../../lateral/diaphragm/grid'
import type { Loading } from '../../../lateral/diaphragm/loadings'
import type { Spot } from '../../../lateral/diaphragm/stresses'
import { allPass, isWithin, type CheckCase } from '../../check-case'
import type { DesignContext } from '../../context'
import { giveFactors } from './factors'

/** One member's part of a diaphragm, under one loading. */
export interface Loaded {
  readonly loading: Loading
  readonly spots: readonly Spot[]
}

/** The spots that one nailing is the lightest for. */
interface Need extends Loaded {
  readonly nailing: DiaphragmNailing
}

export interface Sheathing {
  readonly member: FloorOrRoof
  readonly nailings: readonly DiaphragmNailing[]
  readonly specificGravity: number
}

const STRONGEST = panelNailings(Infinity).filter(({ nail }) => nail === '10d')

const OVER_BOARDS = 'Lay structural panels over its boards, and give their span rating as its sheathing'

/** Empty where its sheathing is not known. */
export const nailingsOf = ({ element: { sheathing } }: FloorOrRoof, panelIn?: number): DiaphragmNailing[] =>
  isBoards(sheathing) ? [boardNailing(sheathing)] : panelIn ? panelNailings(panelIn) : []

function needsOf(
  { member, nailings, specificGravity }: Sheathing,
  { loading, spots }: Loaded,
  { settings }: DesignContext,
): Need[] {
  const isWithJoists = member.strips.every(({ frame }) => areParallel(frame.along, loading.axis))
  const calc = new Calculation()
  const options = nailings
    .filter((nailing) => (nailing.isWithJoists ?? isWithJoists) === isWithJoists)
    .map((nailing) => ({
      nailing,
      plf: diaphragmCapacity(calc, loading.load, nailing, specificGravity, settings.method),
    }))
  const lightestFor = (spot: Spot): DiaphragmNailing => {
    const ratio = Math.min(
      MAX_SPAN_RATIO.blocked,
      Math.max(0, ...spot.spans.map(({ proportions: size }) => (size ? size.spanFt / size.depthFt : 0))),
    )
    const fits = options.find(
      ({ nailing, plf }) => isWithin(Math.abs(spot.plf) / plf) && isWithin(ratio / MAX_SPAN_RATIO[nailing.form]),
    )
    return (fits ?? options[options.length - 1]).nailing
  }
  return [...Map.groupBy(spots, lightestFor)].map(([nailing, some]) => ({ loading, nailing, spots: some }))
}

/** Its shear, and then the proportions of its spans. */
function casesOf(
  { loading, nailing, spots }: Need,
  { specificGravity }: Sheathing,
  { settings }: DesignContext,
): CheckCase[] {
  const { shear, basicPlf, plf, at } = maxBy(spots, (spot) => Math.abs(spot.plf))
  const common = { combination: loading.combination, cure: isBoards(nailing.form) ? OVER_BOARDS : undefined }
  const inShear: CheckCase = {
    ...common,
    name: 'diaphragmShear',
    where: `near ${formatPoint(at)}`,
    run(calc) {
      giveFactors(calc, loading)
      const demand = webShear(calc, shear, shear / basicPlf || 1, plf - basicPlf)
      return {
        demand,
        capacity: diaphragmCapacity(calc, loading.load, nailing, specificGravity, settings.method),
        unit: 'plf',
      }
    },
  }
  const spans = [...new Set(spots.flatMap((spot) => spot.spans))].flatMap((span): CheckCase[] => {
    const size = span.proportions
    const where = `between walls ${span.left?.walls[0]?.id} and ${span.right?.walls[0]?.id}`
    const isNamed = span.left?.walls.length && span.right?.walls.length
    return size
      ? [
          {
            ...common,
            name: 'diaphragmSpan',
            where: isNamed ? where : undefined,
            run: (calc) => spanRatio(calc, size.spanFt, size.depthFt, nailing),
          },
        ]
      : []
  })
  return [inShear, ...spans]
}

function zoneOf(outline: Point[], { nail, spacingsIn = [6, 6] }: DiaphragmNailing): BlockedZone {
  const [boundarySpacingIn, edgeSpacingIn] = spacingsIn
  const nails =
    boundarySpacingIn === edgeSpacingIn
      ? `${edgeSpacingIn} in on every edge`
      : `${boundarySpacingIn} in on boundaries and continuous panel edges and ${edgeSpacingIn} in on other edges`
  const framing = boundarySpacingIn < 3 ? ', staggered, in 3x framing where panels meet' : ''
  const text = `Block all panel edges from ${formatPoint(outline[0])} to ${formatPoint(outline[2])}, with ${nail} common nails at ${nails}${framing}`
  return { outline, boundarySpacingIn, edgeSpacingIn, text }
}

/** Neighboring patches make one rectangle, with the closest nails that any of them needs. */
function zonesOf(needs: readonly Need[]): BlockedZone[] {
  const blocked = needs.filter(({ nailing }) => nailing.form === 'blocked')
  const axes = groupsBy(blocked, ({ loading }) => Math.abs(dot(loading.axis, blocked[0].loading.axis)) > 0.5)
  return axes.flatMap((some) => {
    const { axis } = some[0].loading
    const all = some.flatMap(({ spots, nailing }) => spots.map(({ column, row }) => ({ column, row, nailing })))
    return joinedRanges(
      all.map(({ column }) => column),
      TOUCH_FT,
    ).flatMap(([low, high]) => {
      const inBand = all.filter(({ column }) => isIn([low, high], middleOf(column)))
      return joinedRanges(
        inBand.map(({ row }) => row),
        TOUCH_FT,
      ).map(([from, to]) => {
        const inZone = inBand.filter(({ row }) => isIn([from, to], middleOf(row)))
        const outline = [
          pointOf(axis, low, from),
          pointOf(axis, low, to),
          pointOf(axis, high, to),
          pointOf(axis, high, from),
        ]
        return zoneOf(outline, maxBy(inZone, ({ nailing }) => nailing.nominalPlf).nailing)
      })
    })
  })
}

/** The smaller nail is used unless it would need blocking. A thicker panel is the last resort, where none was named. */
export function sizeNailing(sheathing: Sheathing, loaded: readonly Loaded[], context: DesignContext) {
  const needsWith = (nailings: readonly DiaphragmNailing[]): Need[] =>
    loaded.flatMap((each) => needsOf({ ...sheathing, nailings }, each, context))
  let needs: Need[] = []
  for (const nailings of groupsBy(sheathing.nailings, ({ nail }) => nail)) {
    needs = needsWith(nailings)
    if (needs.every(({ nailing }) => nailing.form !== 'blocked')) break
  }
  const isTooWeak = needs.some((need) => !allPass(casesOf(need, sheathing, context).slice(0, 1)))
  const isThickened =
    isTooWeak && !sheathing.member.element.sheathing && needs[0].nailing.thickness !== STRONGEST[0].thickness
  if (isThickened) needs = needsWith(STRONGEST)
  const [{ nail, form, thickness }, blocked] = [needs[0].nailing, zonesOf(needs)]
  const panels = isThickened ? `Panels of at least ${thickness} in, which is more than its span needs,` : 'Panels'
  const text = isBoards(form)
    ? 'Two 8d common nails in each 1x6 board at each support, and three at boundaries; one more in wider boards, and 16d in 2x decking'
    : `${panels} laid across the framing with staggered joints, ${blocked.length ? 'unblocked except as listed' : 'unblocked'}, with ${nail} common nails at 6 in on supported edges and boundaries`
  // Outside the zones with the closest nails, each part has been given a nailing that passes, so those zones are the ones reported.
  const closest = Math.max(0, ...needs.map(({ nailing }) => (nailing.form === 'blocked' ? nailing.nominalPlf : 0)))
  const cases = needs.flatMap((need) =>
    casesOf(need, sheathing, context).filter(
      ({ name }) =>
        name !== 'diaphragmShear' ||
        !closest ||
        (need.nailing.form === 'blocked' && need.nailing.nominalPlf === closest),
    ),
  )
  return { nail, text, blocked, cases, ...(isThickened && { leastPanel: `${thickness} in` }) }
}
