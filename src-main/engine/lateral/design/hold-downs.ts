/** Wherever a shear wall's end, of this story or of one above, pulls harder than weight presses. */
import { lengthOf, pointAt } from '@shared/geometry/point'
import { isCase, keysOf, type ByType } from '@shared/loads'
import type { CalculationStep } from '@shared/results/checks'
import type { HoldDown } from '@shared/results/lateral'
import { formula, Working } from '../../design/working'
import { landPoint } from '../../framing/landing'
import type { WallMember } from '../../framing/members'
import { amountsBetween, amountsOf, leastOf } from '../../loads/amounts'
import { combinationsFor } from '../../loads/combinations'
import { along, byType, clustersOf, type StationLoad } from '../../loads/load'
import { isPoint } from '../../statics/piece'
import type { Takedown } from '../../takedown/pass'
import type { Destination } from '../../takedown/transfer'
import { chordsOfPier, isOverturning, type Braced } from '../plan'

const TENSION = formula('T = To - Pp - Pw', 'lb', 'Force on the hold-down', '')
/** Point loads closer than this are on one post. */
const POST_FT = 0.6
/** The sheathing's own nails hold this. */
const LEAST_LB = 50

/** A hold-down, with what its force is made of. */
export interface EndPost {
  holdDown: HoldDown
  factors: ByType
  /** The stations between which point loads are on it, and those that are not from overturning. */
  stations: [number, number]
  others: StationLoad[]
  /** The wall's line loads, and the stations between which they help; none where no segment of this wall ends here. */
  lines: StationLoad[]
  half?: [number, number]
}

export const isHeader = (to: Destination): boolean => typeof to !== 'string' && to.kind === 'header'

/** All that leaves a wall at its foot, its jack studs' loads included. */
export function loadsAtFoot(wall: WallMember, { passed }: Takedown): StationLoad[] {
  const transfers = [wall, ...wall.headers].flatMap((member) => passed.get(member)?.transfers ?? [])
  return along(
    wall,
    transfers.flatMap(({ to, load }) => (isHeader(to) ? [] : load)),
  )
}

export function endPostsOf(wall: WallMember, { building, shaking }: Braced, takedown: Takedown): EndPost[] {
  const { site, settings } = takedown
  const loads = loadsAtFoot(wall, takedown)
  const lines = loads.filter((load) => !isPoint(load))
  const ends = (building.piers.get(wall) ?? []).flatMap((pier) => {
    const middle = (pier.from + pier.to) / 2
    return chordsOfPier(pier).map((at, i) => ({
      at,
      half: (i ? [middle, pier.to] : [pier.from, middle]) as [number, number],
    }))
  })
  const combinations = combinationsFor(settings.combinations, byType(loads)).map(({ name, factors }) => ({
    name,
    factors: { ...factors, D: (factors.D ?? 0) - (factors.E ?? 0) * (shaking?.vertical ?? 0) },
  }))
  return clustersOf(loads, POST_FT).flatMap((points): EndPost[] => {
    const couples = points.filter((load) => isOverturning(load, site))
    if (!couples.length) return []
    const others = points.filter((load) => !couples.includes(load))
    const [first, last] = [points[0].from, points[points.length - 1].from]
    const own = ends.filter(({ at }) => at > first - 1e-6 && at < last + 1e-6)
    const spread = own.map(({ half }) => amountsBetween(lines, ...half))
    const [pulls, presses] = [amountsOf(couples), amountsOf(others)]
    const tried = combinations.map(({ name, factors }) => {
      const helps = spread.map((amounts) => leastOf(amounts, factors))
      const [To, Pp, Pw] = [-leastOf(pulls, factors), leastOf(presses, factors), own.length ? Math.min(...helps) : 0]
      return { name, factors, To, Pp, Pw, half: own[helps.indexOf(Pw)]?.half, net: To > 0 ? To - Pp - Pw : 0 }
    })
    const { name, factors, To, Pp, Pw, half, net } = tried.reduce((a, b) => (b.net > a.net + 1e-6 ? b : a))
    if (net < LEAST_LB) return []
    const steps: CalculationStep[] = []
    const working = new Working(steps)
    working.given('fD', factors.D, '', "The combination's factor on dead load, less any vertical earthquake")
    working.given('To', To, 'lb', 'Pull from overturning, the stories above included')
    working.given('Pp', Pp, 'lb', 'Other point loads on the end post')
    working.given('Pw', Pw, 'lb', "Load on the nearer half of its segment, net of the roof's uplift")
    const at = pointAt(wall, Math.min(own.length === 1 ? own[0].at : (first + last) / 2, lengthOf(wall)))
    const on = landPoint(wall.foot, at, wall.bottom)[0]?.id ?? null
    const key = keysOf(factors).find((each) => isCase(each) && pulls.net[each]) ?? 'H'
    const holdDown = { at, z: wall.bottom, lb: working.find(TENSION), combination: name, key, on, steps }
    return [{ holdDown, factors, stations: [first, last], others, lines, half }]
  })
}

export const holdDownsOf = (wall: WallMember, braced: Braced, takedown: Takedown): HoldDown[] =>
  endPostsOf(wall, braced, takedown).map(({ holdDown }) => holdDown)
