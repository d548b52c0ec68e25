/** Live-load reduction by tributary area. A member is designed for the reduced load, and passes all of it down. */
import { sum } from '@shared/collections'
import { lengthOf } from '@shared/geometry/segment'
import { adjacentPairs } from '@shared/geometry/stations'
import type { CriteriaValues } from '@shared/house/defaults'
import { floorValues } from '@shared/house/kinds/floor'
import type { Reduction } from '@shared/results/results'
import { liveReduction } from '../codes/asce7/live'
import { hudLiveReduction } from '../codes/hud/loads'
import type { Framing } from '../framing/framing'
import { isSpanning, isStripFooting, type LineMember } from '../framing/members'
import { poundsOf, type Weight } from '../statics/piece'
import { scaled, type Tag } from './load'

/** The live psf of a floor, if it may be reduced. It may not in a garage, over 100 psf, or where the floor has added live load. */
function reduciblePsf({ type, source }: Tag, framing: Framing): number | undefined {
  const floor = type === 'L' ? framing.get(source) : undefined
  if (floor?.kind !== 'floor' || floor.element.loads?.some((load) => load.type === 'L')) return undefined
  const { use, livePsf } = floorValues(floor.element)
  return use === 'garage' || livePsf > 100 ? undefined : livePsf
}

/** A beam of several spans counts the area of its shortest. */
function shareOf(member: LineMember): number {
  if (member.kind !== 'beam' || member.bearings.length < 3) return 1
  return Math.min(...adjacentPairs(member.bearings).map(([a, b]) => b.at - a.at)) / lengthOf(member)
}

/** Undefined where there is no reduction. Studs, joists and strip footings have too little tributary area for one. */
export function reductionOf(
  member: LineMember,
  carried: (Tag & Weight)[],
  settings: CriteriaValues,
  framing: Framing,
): Reduction | undefined {
  if (!settings.liveLoadReduction || member.kind === 'wall' || isStripFooting(member)) return undefined
  const counted = carried.flatMap((load) => {
    const psf = reduciblePsf(load, framing)
    return psf ? [{ area: poundsOf(load) / psf, level: framing.get(load.source)?.level }] : []
  })
  const area = sum(counted, (each) => each.area) * shareOf(member)
  const floors = new Set(counted.map(({ level }) => level)).size
  const { factor, clause } =
    settings.combinations === 'hud' ? hudLiveReduction(area) : liveReduction(area, isSpanning(member) ? 2 : 4, floors)
  return factor < 1 ? { factor, area, clause } : undefined
}

/** Upward live load is not reduced, which is conservative. */
export const reduced = <T extends Tag & Weight>(
  loads: readonly T[],
  reduction: Reduction | undefined,
  framing: Framing,
): readonly T[] =>
  reduction
    ? loads.map((load) => (reduciblePsf(load, framing) && poundsOf(load) > 0 ? scaled(load, reduction.factor) : load))
    : loads
