/** How far the shear walls deflect under one path of seismic load, at strength level. */
import { maxBy, memoize, sum } from '@shared/collections'
import { directionOf, lengthOf, stationOf } from '@shared/geometry/segment'
import { isWood } from '@shared/materials/types'
import { areParallel } from '../building/meeting'
import { isStud } from '../building/parts'
import { CONTACT_FT } from '../building/tolerances'
import { tabulatedDeflectionIn, tabulatedShearLb } from '../codes/apa/portal-frame'
import { storyDrift, type DriftRule } from '../codes/asce7/drift'
import { Calculation } from '../codes/calculation'
import { anchorageStretch, lineDeflection, portalDeflection, wallDeflection } from '../codes/sdpws/deflection'
import { openingAdjustment } from '../codes/sdpws/perforated'
import type { Pier } from '../framing/lateral/piers'
import { piersInLine } from '../framing/lateral/supports'
import type { WallMember } from '../framing/members'
import type { LateralSystem, Path } from '../lateral'
import { endsOfPier } from '../lateral/overturning'
import type { StationLoad } from '../loads/load'
import { storyCountOf } from '../loads/wind/pressures'
import { isPoint, poundsOf } from '../statics/piece'
import type { Takedown } from './solved'

/** A house with one choice of sheathing for its shear walls. */
export interface Sheathed {
  readonly takedown: Takedown
  readonly gaOf: (wall: WallMember) => number | undefined
  /** The loads on a wall, where its overturning is not that of the takedown. */
  readonly loadsOn?: (wall: WallMember) => readonly StationLoad[]
}

/** An existing wall's is unknown until it is named. */
export const hasKnownSheathing = (wall: WallMember): boolean =>
  isStud(wall) && (!wall.element.existing || !!wall.element.shearPanel)

/** The HUD method has no drift. */
export const driftPathsOf = ({ seismic, paths }: LateralSystem): Path[] =>
  seismic?.method === 'hud' ? [] : paths.filter(({ load }) => load === 'E')

export const driftRuleOf = ({ seismic, building }: LateralSystem): DriftRule => ({
  cd: seismic?.cd ?? 1,
  isTolerant: storyCountOf(building) <= 4 && !building.walls.some(({ element }) => element.veneerPsf),
})

type Deflect = (calc: Calculation) => number

/** The larger force that overturning puts on either of its end posts, without ρ. */
function tensionIn(pier: Pier, { directions, redundancy }: Path, { takedown, loadsOn }: Sheathed): number {
  const forces = endsOfPier(pier).map(({ wall, at }) => {
    const station = stationOf(wall, at)
    return sum(loadsOn?.(wall) ?? takedown.solved.get(wall.id)?.stationLoads ?? [], (load) =>
      load.type === directions[0].key && isPoint(load) && Math.abs(load.from - station) <= CONTACT_FT
        ? poundsOf(load)
        : 0,
    )
  })
  return Math.max(...forces.map(Math.abs)) / redundancy
}

/** Undefined for a maker's panel, and for concrete or masonry. Of the drawn walls that it is in, the softest is taken. */
function deflectorOf(pier: Pier, shearLb: number, path: Path, sheathed: Sheathed): Deflect | undefined {
  const { takedown, gaOf } = sheathed
  const { form, height: heightFt, parts, solid } = pier
  if (form.method === 'portal') {
    const [lb, inches] = [tabulatedShearLb, tabulatedDeflectionIn].map((of) => of(lengthOf(pier), heightFt))
    return (calc) => portalDeflection(calc, shearLb, { lb, inches })
  }
  const built = parts.flatMap(({ wall }) => {
    const [stud, gaKipsPerIn] = [takedown.solved.get(wall.id)?.design.section, gaOf(wall)]
    return stud && isWood(stud) && gaKipsPerIn ? { stud, gaKipsPerIn } : []
  })
  if (form.method === 'panel' || !built.length) return undefined
  const { stud } = maxBy(built, (each) => -each.stud.stiffness)
  const wall = {
    shearLb,
    heightFt,
    modulusPsi: stud.values.E,
    postSqIn: (2 * stud.widthIn * stud.depthIn) / stud.plies,
    gaKipsPerIn: Math.min(...built.map(({ gaKipsPerIn }) => gaKipsPerIn)),
  }
  const tensionLb = tensionIn(pier, path, sheathed)
  return (calc) => {
    const lengths =
      form.method === 'perforated'
        ? { lengthFt: form.segmentsFt, adjustment: openingAdjustment(calc, form) }
        : { lengthFt: sum(solid, lengthOf), armFt: form.method === 'strapped' ? lengthOf(pier) : undefined }
    return wallDeflection(calc, { ...wall, ...lengths, stretchIn: anchorageStretch(calc, tensionLb) })
  }
}

export interface Deflected {
  readonly pier: Pier
  readonly lb: number
  readonly lbPerIn: number
  readonly deflect: Deflect
}

/** Each pier that takes shear and has a known stiffness, as it would deflect alone. */
const deflectedUnder = memoize((sheathed: Sheathed) =>
  memoize((path: Path) => {
    const calc = new Calculation()
    return memoize((pier: Pier): Deflected[] => {
      const lb = Math.abs(path.flowPath.piers.get(pier)?.shear ?? 0)
      const deflect = lb > 1e-3 && deflectorOf(pier, lb, path, sheathed)
      return deflect ? [{ pier, lb, deflect, lbPerIn: lb / deflect(calc.cleared()) }] : []
    })
  }),
)

export const deflectedAmong = (piers: Iterable<Pier>, path: Path, sheathed: Sheathed): Deflected[] =>
  [...piers].flatMap((pier) => deflectedUnder(sheathed)(path)(pier))

/** The piers that a collector or a plate makes move with one. */
export function matesOf(pier: Pier, { flowPath: { stories, building } }: Path): Pier[] {
  const lines = stories.flatMap((story) => [...story.lines, ...(story.across?.lines ?? [])])
  const all = lines.find(({ piers }) => piers.includes(pier))?.piers ?? piersInLine(pier.parts[0].wall, building)
  return all.filter((other) => other !== pier && areParallel(directionOf(other), directionOf(pier)))
}

/** The deflection of the wall line that a pier is in, in inches, without Cd. */
export function lineDeflectionAt(
  calc: Calculation,
  { pier, deflect }: Deflected,
  path: Path,
  sheathed: Sheathed,
): number {
  const [alone, others] = [deflect(calc), deflectedAmong(matesOf(pier, path), path, sheathed)]
  if (!others.length) return alone
  return lineDeflection(calc, { lb: sum(others, ({ lb }) => lb), lbPerIn: sum(others, ({ lbPerIn }) => lbPerIn) })
}

/** A pier's drift over its limit. It is 0 where its stiffness is not known. */
export function driftRatioOf(pier: Pier, path: Path, rule: DriftRule, sheathed: Sheathed): number {
  const calc = new Calculation()
  const [one] = deflectedAmong([pier], path, sheathed)
  if (!one) return 0
  const { demand, capacity } = storyDrift(calc, lineDeflectionAt(calc, one, path, sheathed), pier.height, rule)
  return demand / capacity
}
