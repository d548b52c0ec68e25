/** What a footing carries, as the soil feels it. */
import { clamp, distance, lengthOf, lerp, stationOf } from '@shared/geometry/point'
import { openingValues } from '@shared/house/kinds/opening'
import { wallValues } from '@shared/house/kinds/wall'
import { woodOf } from '@shared/materials/types'
import { lowestOf } from '../../framing/meeting'
import type { FootingMember, Member } from '../../framing/members'
import { isOverturning } from '../../lateral/plan'
import { amountsOf } from '../../loads/amounts'
import { atStations, type Load, type StationLoad, type Tag } from '../../loads/load'
import { columnsOf, windowsAlong, type Places } from '../../loads/places'
import { isPoint, poundsOf } from '../../statics/piece'
import { knownSection, type Context } from '../context'
import { giversOf } from '../members/exposure'

const STUD_IN = 3.5
/** A steel post's base plate is taken as this much wider than the post. */
const PLATE_IN = 2
/** The length of strip that a post or a stud pack stands on. */
const FOOT_IN = 6

const wallOf = (member: Member) =>
  member.kind === 'header' ? member.wall : member.kind === 'wall' ? member : undefined

/**
 * The sides of the smallest thing that stands on it, between its critical sections (ACI 318, Table 13.2.7.1). For masonry
 * they are halfway to its middle, and for a steel post halfway to the edge of its plate.
 */
export function loadedSides(footing: FootingMember, loads: StationLoad[], context: Context): [number, number] {
  const sides = giversOf(footing, loads, context.site).map((giver): [number, number] => {
    const wall = wallOf(giver)
    if (wall) {
      const { thicknessIn, material } = wallValues(wall.element)
      return [thicknessIn / (material === 'masonry' ? 2 : 1), footing.isPad ? STUD_IN : Infinity]
    }
    const section = giver.kind === 'post' ? knownSection(giver, context) : undefined
    const plate = section && !woodOf(section) ? PLATE_IN / 2 : 0
    return section ? [section.widthIn + plate, section.depthIn + plate] : [STUD_IN, STUD_IN]
  })
  const walls = sides.filter(([, along]) => along === Infinity)
  return (
    (walls.length ? walls : sides).sort((a, b) => a[0] * Math.min(a[1], 99) - b[0] * Math.min(b[1], 99))[0] ?? [
      STUD_IN,
      STUD_IN,
    ]
  )
}

/** How far the load on a pad is from its centre, in inches. */
export function eccentricityOf(pad: FootingMember, landed: Load[]): number {
  let [total, x, y] = [0, 0, 0]
  for (const load of landed) {
    const [lb, at] = [Math.abs(poundsOf(load)), lerp(load.start, load.end, 0.5)]
    total += lb
    x += lb * (at[0] - pad.from[0])
    y += lb * (at[1] - pad.from[1])
  }
  const inches = total ? (distance([0, 0], [x, y]) / total) * 12 : 0
  return inches < 0.01 ? 0 : inches
}

/** `bearsOn` can send a pad a load from far off. Past a foot, and past the pad's own edge, something else must bring it. */
export const isBrought = ({ element: { widthIn = 0, lengthIn = 0 } }: FootingMember, offsetIn: number): boolean =>
  offsetIn > Math.max(12, Math.hypot(widthIn, lengthIn) / 2) + 1e-6

/** A point load spreads at 45 degrees each way down a concrete or masonry wall, and one way from the jamb of an opening in it. */
export function spread(load: StationLoad, strip: FootingMember, { site }: Context): StationLoad {
  const giver = site.get(load.via)
  const wall = giver && wallOf(giver)
  if (!wall || wallValues(wall.element).material === 'stud') return load
  const height = lowestOf(wall) - wall.bottom
  const reach = giver.kind === 'header' ? Math.min(height, openingValues(giver.element).headHeight) / 2 : height
  const first = clamp(stationOf(strip, wall.from), 0, lengthOf(strip))
  const last = clamp(stationOf(strip, wall.to), 0, lengthOf(strip))
  const from = clamp(load.from - reach, Math.min(first, last), Math.max(first, last))
  const to = clamp(load.from + reach, Math.min(first, last), Math.max(first, last))
  return to > from ? atStations(load, from, to) : load
}

/** What a member is sized for. A strip spreads a shear wall's overturning as a beam does, and not over the short length that takes a post. */
export const localLoads = <T extends Tag>(member: Member, loads: T[], { lateral, site }: Context): T[] =>
  lateral && member.kind === 'footing' && !member.isPad ? loads.filter((load) => !isOverturning(load, site)) : loads

/** The length of strip, in feet, over which the strip itself evens out its load: 45 degrees through its thickness. */
export const evenedFt = (strip: FootingMember, thicknessIn: number): number =>
  Math.min(lengthOf(strip), (FOOT_IN + 2 * thicknessIn) / 12)

/** For any thickness: all of a pad, or each piece of a strip, with the load on it. */
export function partsOf(
  footing: FootingMember,
  loads: StationLoad[],
  context: Context,
): (thicknessIn: number) => Places {
  const whole = footing.isPad && columnsOf([{ amounts: amountsOf(loads) }])
  if (whole) return () => whole
  const onStrip = loads.map((load) => (isPoint(load) ? spread(load, footing, context) : load))
  return (thicknessIn) => windowsAlong(onStrip, lengthOf(footing), evenedFt(footing, thicknessIn))
}
