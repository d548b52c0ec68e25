/** Checks and sizes a wall's studs, and the stud packs under its point loads. */
import { distance, lengthOf, pointAt } from '@shared/geometry/point'
import { wallValues } from '@shared/house/kinds/wall'
import { addInto } from '@shared/loads'
import { isWood, type Section, type WoodSection } from '@shared/materials/types'
import type { Detail } from '@shared/results/checks'
import { formatLength, formatPounds } from '@shared/units'
import { highestOf, runTogether } from '../../framing/meeting'
import type { WallMember } from '../../framing/members'
import { studDeflection } from '../../lateral/design/studs'
import { amountsBetween, amountsOf, mostOf } from '../../loads/amounts'
import { byType, clustersOf, type StationLoad } from '../../loads/load'
import { columnsOf, windowsAlong } from '../../loads/places'
import { isPoint } from '../../statics/piece'
import { knownSection, notDesigned, type Context, type Design, type Notes } from '../context'
import { contenders } from '../duration'
import { candidatesFor } from '../sizing/candidates'
import { choose, keepingLast } from '../sizing/choose'
import { serviceOf, suits } from '../strength/service'
import { BENDING_STRESS, canRoll, crushing, findBendingValue } from '../strength/wood-beam'
import {
  columnSlenderness,
  compressionWithBending,
  tensionWithBending,
  woodCompression,
  woodTension,
} from '../strength/wood-column'
import { allPass, trialOf, type Trial } from '../trial'
import { formula, type Comparison, type Working } from '../working'
import { axialLoads, type Axial } from './axial'
import { giversOf } from './exposure'
import { unsuited } from './notes'
import { packOf, studBuckling } from './studs'

const WIND_MOMENT = formula('M = fW * p * s / 12 * h^2 / 8', 'ft-lb', 'Moment from the pressure on the wall', '')

/** Point loads closer than this share one pack. */
const PACK_FT = 0.5
const MOST_STUDS = 8
/** A common stud takes a point load smaller than this, and nothing is listed for it. */
const LEAST_POINT_LB = 100

/** Point loads that share a pack, and the width of what brings them. */
interface Cluster {
  points: StationLoad[]
  at: number
  widthIn: number
}

interface Pack {
  at: number
  count: number
  trials: Trial[]
  lb: number
}

/** `solid` is the load on it that is not over an opening, its own weight included. */
export function designWall(wall: WallMember, solid: StationLoad[], context: Context): Design {
  const { member: spec, windPsf = context.lateral?.onStuds(wall) ?? 0 } = wall.element
  const { material, spacingIn, thicknessIn } = wallValues(wall.element)
  if (material !== 'stud') return notDesigned(`A ${material} wall's strength is not checked.`)
  const service = serviceOf(spec)
  const height = Math.max(highestOf(wall) - wall.bottom, 0.01)
  const buckling = studBuckling(wall, height)
  const lines = solid.filter((load) => !isPoint(load))
  const present = { ...byType(solid), ...(windPsf && { W: 0 }) }
  const common = axialLoads(windowsAlong(lines, lengthOf(wall), spacingIn / 12), present, context)

  const trial = (
    name: Trial['name'],
    load: Axial,
    symbol: string,
    what: string,
    check: (working: Working) => Comparison,
  ): Trial => {
    const run: Trial['run'] = (working) => {
      working.given(symbol, load.amount, 'lb', what)
      return check(working)
    }
    return trialOf(name, load.duration.combination, run, load.at)
  }

  function bend(working: Working, stud: WoodSection, { factors, duration }: Axial): boolean {
    const bending = { hogging: false, unbracedIn: buckling.weakIn, loading: 'uniform' as const, spanFt: height }
    working.given('fW', factors.W ?? 0, '', "The combination's factor on wind")
    working.given('p', windPsf, 'psf', 'Wind pressure on the wall')
    working.given('s', spacingIn, 'in', 'Spacing of the studs')
    working.given('h', height, 'ft', 'Height')
    working.find(WIND_MOMENT)
    working.find(BENDING_STRESS)
    findBendingValue(
      working,
      stud,
      { service, rules: context.rules, role: spacingIn <= 24 ? 'repetitive' : 'single' },
      bending,
      duration,
    )
    return canRoll(stud, bending)
  }

  const studTrials = keepingLast((stud: Section): Trial[] => {
    if (!isWood(stud) || !suits(stud, service)) return []
    const patch = { lengthIn: stud.widthIn, widthIn: stud.depthIn, inner: true }
    const press = (working: Working, load: Axial): Comparison =>
      woodCompression(working, stud, service, buckling, load.duration)
    const pull = (working: Working, load: Axial): Comparison => woodTension(working, stud, service, load.duration)
    const isWindy = ({ factors }: Axial): boolean => windPsf > 0 && !!factors.W
    return [
      ...contenders(common.pressing).flatMap((load) => [
        trial('compression', load, 'P', 'Load on one stud', (working) => press(working, load)),
        trial('bearing', load, 'R', 'Load of one stud on its plate', (working) =>
          crushing(working, stud, service, patch),
        ),
      ]),
      trialOf('slenderness', 'D', (working) => columnSlenderness(working, stud, buckling)),
      ...contenders(common.pulling).map((load) =>
        trial('tension', load, 'T', 'Pull on one stud', (working) => pull(working, load)),
      ),
      ...studDeflection(wall, stud, windPsf, context),
      ...common.pressing.filter(isWindy).map((load) =>
        trial('combined', load, 'P', 'Load on one stud', (working) => {
          press(working, load)
          return compressionWithBending(working, { rolls: bend(working, stud, load) })
        }),
      ),
      ...common.pulling.filter(isWindy).map((load) =>
        trial('combined', load, 'T', 'Pull on one stud', (working) => {
          pull(working, load)
          bend(working, stud, load)
          return tensionWithBending(working)
        }),
      ),
    ]
  })

  /** As many studs as it takes to be under the whole of a beam's bearing or a post. */
  function widthUnder(points: StationLoad[], at: number, stud: Section): number {
    const widths = giversOf(wall, points, context.site).map((giver) => {
      if (giver.kind !== 'beam' && giver.kind !== 'post') return 0
      const { widthIn = 0, depthIn = 0 } = knownSection(giver, context) ?? {}
      if (giver.kind === 'post') return Math.min(widthIn, depthIn) - 0.5
      const isHere = (station: number): boolean => distance(pointAt(giver, station), pointAt(wall, at)) < 1
      const index = giver.bearings.findIndex((bearing) => isHere(bearing.at))
      return runTogether(giver, wall)
        ? (context.designs.get(giver)?.bearingsIn?.({ support: wall, section: stud })[index] ?? 0)
        : widthIn
    })
    return Math.max(0, ...widths)
  }

  /** A pack takes its point loads, and one stud's share of the line load. */
  function packUnder({ points, at, widthIn }: Cluster, stud: WoodSection): Pack {
    const half = spacingIn / 24
    const middle = Math.max(half, Math.min(at, lengthOf(wall) - half))
    const [own, line] = [amountsOf(points), amountsBetween(lines, middle - half, middle + half)]
    const places = [{ at, amounts: { net: addInto(line.net, own.net), lift: line.lift + own.lift } }]
    const { pressing, pulling } = axialLoads(columnsOf(places), present, context)
    const loads = contenders(pressing)
    const trialsOf = keepingLast((count: number): Trial[] => {
      const pack = packOf(stud, count)
      const patch = { lengthIn: pack.widthIn, widthIn: pack.depthIn, inner: false }
      const pulls = contenders(pulling).map((load) =>
        trial('tension', load, 'T', `Pull on ${pack.name}`, (working) =>
          woodTension(working, pack, service, load.duration),
        ),
      )
      const presses = loads.flatMap((load) => [
        trial('studPack', load, 'P', `Load on ${pack.name}`, (working) =>
          woodCompression(working, pack, service, buckling, load.duration),
        ),
        trial('studPackBearing', load, 'R', `Load of ${pack.name} on its plate`, (working) =>
          crushing(working, pack, service, patch),
        ),
      ])
      return presses.concat(pulls)
    })
    let count = Math.min(MOST_STUDS, Math.max(stud.plies, Math.ceil(widthIn / (stud.widthIn / stud.plies) - 1e-6)))
    while (count < MOST_STUDS && !allPass(trialsOf(count))) count++
    return {
      at,
      count,
      trials: trialsOf(count),
      lb: Math.max(...pressing.map(({ factors }) => mostOf(own, factors))),
    }
  }

  const allows = ({ depthIn }: Section): boolean =>
    wall.element.thicknessIn === undefined
      ? depthIn >= thicknessIn
      : depthIn <= thicknessIn + 0.01 && depthIn > thicknessIn - 1.75
  const prefers = ({ depthIn }: Section): boolean => depthIn <= thicknessIn + 0.01
  const candidates = (): Section[] => candidatesFor({ role: 'stud', spec, service, allows, prefers }, context)
  const chosen = choose(wall, { candidates, trials: studTrials }, context)
  const stud = isWood(chosen.section) && suits(chosen.section, service) ? chosen.section : undefined
  const clusters = (stud ? clustersOf(solid, PACK_FT) : []).map((points): Cluster => {
    const at = (points[0].from + points[points.length - 1].from) / 2
    return { points, at, widthIn: widthUnder(points, at, chosen.section) }
  })
  // No load or size depends on them, so a drag's glance at the loads need not wait for them.
  let sized: Pack[] | undefined
  const packs = (): Pack[] => (sized ??= stud ? clusters.map((cluster) => packUnder(cluster, stud)) : [])

  function notes(): Notes {
    if (!stud) return unsuited(chosen.section, service, 'stud')
    const details = packs()
      .filter(({ lb, count }) => lb >= LEAST_POINT_LB || count > stud.plies)
      .map(({ at, count, lb }): Detail => ({
        kind: 'stud pack',
        count,
        at: pointAt(wall, at),
        text: `${packOf(stud, count).name} under ${formatPounds(lb)} at ${formatLength(at)}`,
      }))
    return { details }
  }

  return {
    ...chosen,
    service,
    notes,
    trials: () => studTrials(chosen.section).concat(...packs().map(({ trials }) => trials)),
  }
}
