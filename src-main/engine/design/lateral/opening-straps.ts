/** The straps that carry a wall's shear around its openings. Like all hardware, they are chosen at allowable-stress level. */
import type { Point } from '@shared/geometry/point'
import { pointAt } from '@shared/geometry/segment'
import type { DesignRules } from '@shared/house/design-defaults'
import type { Connector } from '@shared/materials/connectors'
import type { Detail } from '@shared/results/checks'
import type { OpeningStrap } from '@shared/results/shear-walls'
import { formatLength, formatPoint, formatPounds } from '@shared/units'
import { Calculation } from '../../codes/calculation'
import { strapForce, type StrappedWall } from '../../codes/sdpws/force-transfer'
import { wallAt, type Pier } from '../../framing/lateral/piers'
import type { WallMember } from '../../framing/members'
import { stationIn } from '../../framing/lateral/whole-walls'
import { allPass, type CheckCase, type Run } from '../check-case'
import type { DesignContext } from '../context'
import { connectorOption, ofKind, type JointLoad } from '../joints/connectors'
import { isCoil } from '../joints/ties'
import type { Loading } from './shear-walls/loadings'
import { baseShear } from './shear-walls/zones'

/** Each pier's edge at an opening, where that is in this drawn wall. */
const cornersOf = (wall: WallMember, pier: Pier, { openingsFt }: StrappedWall) =>
  openingsFt
    .flatMap((_, opening) =>
      [pier.solid[opening].to, pier.solid[opening + 1].from].map((at, side) => ({ opening, side, at })),
    )
    .filter(({ at }) => wallAt(pier, at) === wall)

interface Corner {
  loading: Loading
  /** Which opening of its wall, and 0 or 1 for the pier before or after that. */
  opening: number
  side: number
  at: Point
  lb: number
  find(calc: Calculation): number
}

export const cornersIn = (wall: WallMember, atService: readonly Loading[]): Corner[] =>
  atService.flatMap((loading) => {
    const { form } = loading.pier
    if (form.method !== 'strapped') return []
    return cornersOf(wall, loading.pier, form).map(({ opening, side, at }) => {
      function find(calc: Calculation): number {
        baseShear(calc, loading)
        return strapForce(calc, form as StrappedWall, opening, side)
      }
      return { loading, opening, side, at, find, lb: find(new Calculation()) }
    })
  })

/** Soil pushes for good. */
const durationUnder = ({ load }: Loading, { duration }: DesignRules): number => duration[load === 'H' ? 'D' : load]

const pullOf = ({ loading, lb }: Corner, rules: DesignRules): JointLoad => ({
  combination: loading.combination,
  duration: durationUnder(loading, rules),
  up: lb,
})

export const cornerPullsOf = (wall: WallMember, atService: readonly Loading[], rules: DesignRules): JointLoad[] =>
  cornersIn(wall, atService).map((corner) => pullOf(corner, rules))

/** The catalog's straps have no loads for lighter wood, so there this check takes Spruce-Pine-Fir's, and the joint is by others. */
const LIGHTEST_G = 0.42

function casesOf(wall: WallMember, corners: Corner[], strap: Connector, gravity: number, rules: DesignRules) {
  return corners.flatMap((corner): CheckCase[] => {
    const pull = { ...pullOf(corner, rules), up: Math.max(1, corner.lb) }
    const [rated] = connectorOption(strap, [pull], { specificGravity: Math.max(gravity, LIGHTEST_G) })?.cases() ?? []
    if (!rated) return []
    const place = { at: stationIn(wall, corner.at), where: `at the corners by ${formatPoint(corner.at)}` }
    const run: Run = (calc) => ({ demand: corner.find(calc), capacity: rated.run(calc).capacity, unit: 'lb' })
    return [{ name: 'strap', combination: pull.combination, ...place, run }]
  })
}

/** The wall is checked with the lightest coil strap that passes, along its openings' heads and again along their sills. */
export function strapsOf(
  wall: WallMember,
  atService: Loading[],
  specificGravity: number,
  { catalog, rules }: DesignContext,
): { cases: CheckCase[]; details: Detail[]; straps: OpeningStrap[] } {
  const corners = cornersIn(wall, atService)
  let [model, cases] = ['', [] as CheckCase[]]
  for (const strap of corners.length ? ofKind(catalog, 'strap').filter(isCoil) : []) {
    const tried = strap.sources === 0 ? [] : casesOf(wall, corners, strap, specificGravity, rules)
    if (!tried.length) continue
    ;[model, cases] = [strap.model, tried]
    if (allPass(cases)) break
  }
  const straps = [...Map.groupBy(corners, ({ loading }) => loading.pier)].flatMap(([pier, own]): OpeningStrap[] => {
    const lb = Math.max(0, ...own.map((each) => each.lb))
    if (pier.form.method !== 'strapped' || !lb) return []
    const [from, to] = [pier.from, pier.to].map((end) => pointAt(wall, stationIn(wall, end)))
    return [
      {
        from,
        to,
        sillZ: pier.bottom + pier.form.sillFt,
        headZ: pier.bottom + pier.form.headFt,
        lb,
        model,
      },
    ]
  })
  const details = straps.map(({ from, to, sillZ, headZ, lb }): Detail => {
    const [low, high] = [sillZ, headZ].map((z) => formatLength(z - wall.bottom))
    const text = `Straps over blocking, ${low} and ${high} up, from ${formatPoint(from)} to ${formatPoint(to)}, for ${formatPounds(lb)}`
    return { kind: 'straps', text, lb }
  })
  return { cases, details, straps }
}
