/** Flags area loads on part of a floor or roof, which can be a small share of the total yet overload a few joists. */
import { sum } from '@shared/collections'
import { GRAVITY_TYPES, INCREASE_LIMIT_PERCENT, type Change, type LoadIncrease } from '@shared/compare/comparison'
import { lerp } from '@shared/geometry/point'
import { centroidOf, contains, type Polygon } from '@shared/geometry/polygon'
import { elementOf } from '@shared/house/lookup'
import type { House, PlanLoad } from '@shared/house/schema'
import type { LoadType } from '@shared/loads'
import type { MemberResult } from '@shared/results/results'

interface State {
  house: House
  result: MemberResult | undefined
}

interface Patch {
  psf: number
  outline: Polygon
}

function addedLoadsOn({ house }: State, id: string, type: LoadType): PlanLoad[] {
  const element = elementOf(house, id)
  const loads = ((element?.kind === 'floor' || element?.kind === 'roof') && element.loads) || []
  return loads.filter((load) => load.type === type)
}

const patchesIn = (loads: PlanLoad[]): Patch[] =>
  loads.flatMap(({ psf = 0, outline }) => (outline && psf > 0 ? { psf, outline } : []))

/** The psf that covers the whole floor or roof. */
const uniformPsf = (state: State, id: string, type: LoadType): number =>
  addedLoadsOn(state, id, type).reduce(
    (sum, { psf = 0, outline }) => sum + (outline ? 0 : psf),
    state.result?.uniform?.psf[type] ?? 0,
  )

/** The peak psf. Overlapping patches add up, so each is sampled at its middle and just inside its corners. */
function peakPsf(patches: Patch[]): number {
  const samples = patches.flatMap(({ outline }) => {
    const middle = centroidOf(outline)
    return [middle, ...outline.map((corner) => lerp(corner, middle, 1e-3))]
  })
  const totals = samples.map((at) => sum(patches, ({ psf, outline }) => (contains(outline, at) ? psf : 0)))
  return [...totals, ...patches.map(({ psf }) => psf)].reduce((max, psf) => Math.max(max, psf), 0)
}

/** The increase in psf where the new area loads are heaviest, for each load type that is not already flagged. */
export function patchIncreases({ id, existing, flags }: Change, old: State, now: State): LoadIncrease[] {
  if (!existing || !old.result?.uniform || !now.result?.uniform) return []
  return GRAVITY_TYPES.filter((type) => !flags.some((flag) => flag.type === type)).flatMap((type): LoadIncrease[] => {
    const known = patchesIn(addedLoadsOn(old, id, type)).map((patch) => JSON.stringify(patch))
    // Each old patch matches only one, so a second identical patch counts as new.
    const added = patchesIn(addedLoadsOn(now, id, type)).filter((patch) => {
      const match = known.indexOf(JSON.stringify(patch))
      if (match >= 0) known.splice(match, 1)
      return match < 0
    })
    const [before, after] = [uniformPsf(old, id, type), uniformPsf(now, id, type) + peakPsf(added)]
    if (!added.length || after - before <= (before * INCREASE_LIMIT_PERCENT) / 100 + 1e-9) return []
    return [{ type, before, after, percent: before ? (100 * (after - before)) / before : null, inPsf: true }]
  })
}
