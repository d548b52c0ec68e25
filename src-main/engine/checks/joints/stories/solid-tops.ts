/** The top of a concrete or masonry wall: its sill's bolts, and the clips that hold it against backfill and earthquake. */
import { rangeOf } from '@shared/collections'
import { between } from '@shared/geometry/convex'
import { lengthOf } from '@shared/geometry/segment'
import type { Connector } from '@shared/materials/connectors'
import type { WallTop } from '@shared/results/stability'
import { formatPounds } from '@shared/units'
import { highestOf } from '../../../building/parts'
import { MEET_FT } from '../../../building/tolerances'
import { isFromCategoryC } from '../../../codes/asce7/torsion'
import { Calculation } from '../../../codes/calculation'
import { allPass } from '../../../design/check-case'
import type { PlannedJoint } from '../../../design/joints/joint'
import {
  boltCases,
  clipOptions,
  nailOption,
  shearLineOf,
  toeNailsIn,
  type ClipLayout,
  type LineLoad,
} from '../../../design/joints/shear-lines'
import { BOLT_LAYOUTS, boltsText } from '../../../design/lateral/shear-walls/anchors'
import type { HeldTop } from '../../../design/lateral/wall-top'
import { restsOn } from '../../../framing/kinds'
import { lengthOfRanges, rangesOver } from '../../../framing/lateral/touching'
import { includesMember, isDeck, isFloorOrRoof, type WallMember } from '../../../framing/members'
import type { CombinationBasis } from '../../../loads/combinations'
import type { Takedown } from '../../../takedown/solved'
import { heldTopOf } from '../../lateral/wall-tops'
import type { JointContext } from '../context'
import type { Delivery } from './delivered'
import { AS_ITS_WALL, boltOption, gravityIn, heaviestOnTop, shearForces, SILL_BOLTS, TOO_MUCH, woodsOf } from './shear'

/** A flat plate has no leg on the joist. */
export const isAngle = ({ model }: Connector): boolean => !model.startsWith('LTP')

/** A wall spans between ties that are no farther apart than this (ASCE 7, 12.11.2.1). */
const WIDEST_IN = 48

/** From the fewest clips. Blocks may be added between joists, but a joist has room for only two clips. */
function layoutsOf({ isBlocked, spacingIn }: WallTop['into'][number]): ClipLayout[] {
  const wider = (isBlocked ? [] : [4, 3, 2]).map((each) => each * spacingIn).filter((each) => each <= WIDEST_IN + 0.01)
  const closer = isBlocked ? [16, 12, 8] : [spacingIn / 2]
  return [
    ...[...wider, spacingIn].map((each) => ({ spacingIn: each, count: 1 })),
    ...[spacingIn, ...closer].map((each) => ({ spacingIn: each, count: 2 })),
  ].map((each) => ({ ...each, spacingIn: Math.round(each.spacingIn * 10) / 10 }))
}

const ON_A_LEDGER = { byOthers: 'it hangs on the side of the wall, where no listed connector holds a force across it' }

/** The floors and roofs that run along it. A deck holds it only where nothing else does. */
function holdersOf(wall: WallMember, top: HeldTop, { framing }: Takedown) {
  const all = top.result.into.flatMap((into) => {
    const member = framing.get(into.member)
    if (!member || !isFloorOrRoof(member)) return []
    const ranges = rangesOver(wall, member.element.outline)
    return { into, member, ranges, isAlong: lengthOfRanges(ranges) > MEET_FT }
  })
  const along = all.filter(({ isAlong }) => isAlong)
  const indoors = along.filter(({ member }) => !isDeck(member))
  if (along.length) return indoors.length ? indoors : along
  return all.map((each) => ({ ...each, ranges: [[0, lengthOf(wall)]] as [number, number][] }))
}

function acrossJoints(wall: WallMember, top: HeldTop, context: JointContext): PlannedJoint[] {
  const { takedown, catalog } = context
  const loadsUnder = (basis: CombinationBasis): LineLoad[] =>
    top.forcesUnder(basis).across.map((each) => ({ ...each, plf: each.find(new Calculation()) }))
  return holdersOf(wall, top, takedown).flatMap(({ into, member, ranges }): PlannedJoint | [] => {
    const shear = shearLineOf(loadsUnder, lengthOfRanges(ranges), takedown)
    if (!shear) return []
    const line = between(wall, rangeOf(ranges.flat()))
    const forces = {
      ...shearForces(member.id, line, top.result.at[2], shear.plf),
      lateral: into.lb,
      name: 'Across its top',
    }
    if (!top.cases.length) return { forces, options: [], otherwise: ON_A_LEDGER }
    const woods = woodsOf(member, wall, context)
    const usual = { ...toeNailsIn(woods), count: 3, spacingIn: into.spacingIn }
    const use = `3 8d toe-nails at each ${into.isBlocked ? 'block' : 'joist'}`
    const whereAt = (spacingIn: number): string => {
      const blocks = `nailed to the sheathing for ${formatPounds((shear.plf * spacingIn) / 12)} each`
      const pieces = into.isBlocked
        ? `lines of full-depth blocks in ${member.id}, ${blocks}`
        : `the joists of ${member.id}${spacingIn < into.spacingIn - 0.1 ? ` and blocks between them, ${blocks}` : ''}`
      return `for the force across the wall, from its sill to ${pieces}`
    }
    const options = layoutsOf(into).flatMap((layout) =>
      clipOptions(shear, [layout], catalog.filter(isAngle), woods, whereAt(layout.spacingIn)),
    )
    // ASCE 7, 12.11.2.2.3 allows no toe-nails from category C.
    if (!isFromCategoryC(takedown.category))
      options.unshift(nailOption(shear, { ...usual, use }, whereAt(into.spacingIn)))
    return { forces, options, otherwise: TOO_MUCH }
  })
}

const hasBoltedWall = (wall: WallMember, { shearWalls, takedown }: JointContext): boolean =>
  shearWalls.some(({ wall: id, anchorBolts }) => {
    const over = anchorBolts && takedown.framing.get(id)
    return over && includesMember(restsOn(over), wall)
  })

/** Where the usual bolts will do, a shear wall on the sill lists its own, which are no fewer. */
function sillJoints(wall: WallMember, top: HeldTop | undefined, delivery: Delivery | undefined, context: JointContext) {
  const forcesOf = (plf: number) => ({ ...shearForces(null, wall, highestOf(wall), plf), name: SILL_BOLTS })
  const optionOf = (layout: (typeof BOLT_LAYOUTS)[number], cases: HeldTop['cases']) =>
    boltOption(layout, lengthOf(wall), `${boltsText(layout)} along its top`, cases)
  if (top?.result.bolts)
    return [
      { forces: forcesOf(top.result.acrossPlf), options: [optionOf(top.result.bolts, top.cases)], ...AS_ITS_WALL },
    ]
  if (!delivery) return []
  const options = BOLT_LAYOUTS.map((layout, i) =>
    optionOf(layout, [
      ...boltCases(delivery.shear, layout, gravityIn(wall, context)),
      ...(i ? [] : (top?.cases ?? [])),
    ]),
  )
  if (allPass(options[0].cases()) && hasBoltedWall(wall, context)) return []
  return [{ forces: forcesOf(delivery.shear.plf), options, otherwise: TOO_MUCH }]
}

export function solidTopJoints(
  wall: WallMember,
  deliveries: readonly Delivery[],
  context: JointContext,
): PlannedJoint[] {
  const top = heldTopOf(wall, context.takedown)
  return [
    ...(top ? acrossJoints(wall, top, context) : []),
    ...sillJoints(wall, top, heaviestOnTop(deliveries), context),
  ]
}
