/** The piers of one whole wall, by each method that it may be designed with. */
import { SHEAR_METHODS, type ShearMethod } from '@shared/house/kinds/wall'
import { isStud } from '../../../building/parts'
import { MIN_PIER_FT, MIN_SPANDREL_FT } from '../../../codes/sdpws/force-transfer'
import type { Stacks } from '../hinges'
import type { HeldWall } from '../holds'
import { piersOf, type Pier } from '../piers'
import { carriersOfInnerEnds } from './carriers'
import { elevationOf } from './elevation'
import { makersPanelsOf, portalsOf, type Portals } from './frames'
import { segmentsOf } from './segments'
import { perforated, strapped } from './with-openings'

export type WallMethod = Exclude<ShearMethod, 'best'>

export interface WallLayout {
  readonly whole: HeldWall
  readonly asked: ShearMethod
  /** True where one of its drawn walls names the method, and false where the criteria do. */
  readonly isOwn: boolean
  /** Those by segments, and by each other method that was asked for and makes a difference. */
  readonly options: ReadonlyMap<WallMethod, Pier[]>
  readonly method: WallMethod
  /** Why some or all of it cannot be designed by the method that was asked for. Each follows "since". */
  readonly limits: readonly string[]
  readonly idlePortals: Portals['idle']
  /** Under `best`, the sentence that compares its options. */
  readonly why?: string
}

const JOINERS = { perforated, strapped }

const ON_FRAMING = 'the framing under it could not all be checked for a perforated wall'

const NEEDS = {
  perforated: 'no opening has a segment on each side that is at least 2/7 as long as it is high',
  strapped: `no opening has a pier of ${MIN_PIER_FT} ft on each side, and ${MIN_SPANDREL_FT} ft of wall both above it and below its sill`,
}

/** Walls in line are one wall, so a method that one of them names holds for all. Of several, the plainest does. */
const ownMethodOf = ({ pieces }: HeldWall): ShearMethod | undefined =>
  SHEAR_METHODS.find((method) => pieces.some(({ wall }) => wall.element.shearMethod === method))

export function layoutOf(
  whole: HeldWall,
  resisting: readonly [number, number][],
  stacks: Stacks,
  usual: ShearMethod,
): WallLayout {
  const own = ownMethodOf(whole)
  // What is built has no straps, and may have no sheathing around its openings, unless the user says so.
  const isBuilt = whole.pieces.some(({ wall }) => wall.element.existing)
  const asked = !isStud(whole.pieces[0].wall) ? 'segmented' : (own ?? (isBuilt ? 'segmented' : usual))
  const elevation = elevationOf(whole, resisting, stacks)
  const { legs, idle } = portalsOf(elevation)
  const framed = [...legs.values(), ...makersPanelsOf(elevation)]
  const solids = elevation.solids.filter((solid) => !legs.has(solid))
  const options = new Map<WallMethod, Pier[]>([
    ['segmented', piersOf(whole, [...framed, ...segmentsOf(elevation, solids)])],
  ])
  const limits: string[] = []
  for (const method of ['perforated', 'strapped'] as const) {
    if (asked !== method && asked !== 'best') continue
    const { piers, rest, limits: met } = JOINERS[method](elevation, solids)
    const made = piers.length ? piersOf(whole, [...framed, ...piers, ...segmentsOf(elevation, rest)]) : []
    if (asked === 'best' && made.some((pier) => carriersOfInnerEnds(pier).length)) limits.push(ON_FRAMING)
    else if (made.length) options.set(method, made)
    const hasOpenings = resisting.length > 0 && elevation.openings.length > 0
    const isPointless = !piers.length && !met.length && hasOpenings && (own || asked === 'best')
    limits.push(...met, ...(isPointless && (asked !== 'best' || !limits.length) ? [NEEDS[method]] : []))
  }
  const layout = { whole, asked, isOwn: !!own, options, idlePortals: idle }
  if (asked !== 'best')
    return { ...layout, method: options.has(asked) ? asked : 'segmented', limits: [...new Set(limits)] }
  const isForced = options.size === 1 && limits.length > 0 && !framed.length
  const why = isForced ? `It is designed by segments, since ${limits[0]}` : undefined
  return { ...layout, method: 'segmented', limits: [], why }
}
