/** Wind square to a wall: its studs' deflection, and the king studs beside its openings. */
import { wallValues } from '@shared/house/kinds/wall'
import type { WoodSection } from '@shared/materials/types'
import type { Context } from '../../design/context'
import { durationOf, type Duration } from '../../design/duration'
import { axialLoads, type Axial } from '../../design/members/axial'
import { packOf, studBuckling } from '../../design/members/studs'
import { serviceOf } from '../../design/strength/service'
import { BENDING_STRESS, canRoll, findBendingValue } from '../../design/strength/wood-beam'
import {
  compressionWithBending,
  tensionWithBending,
  woodCompression,
  woodTension,
} from '../../design/strength/wood-column'
import { allPass, type Trial } from '../../design/trial'
import { formula, type Comparison, type Working } from '../../design/working'
import { highestOf } from '../../framing/meeting'
import type { WallMember } from '../../framing/members'
import { amountsBetween } from '../../loads/amounts'
import { byType, type StationLoad } from '../../loads/load'
import { columnsOf } from '../../loads/places'
import { isPoint } from '../../statics/piece'
import { topAt } from '../walls'
import { FOR_DEFLECTION, windFactorOf } from '../wind/keys'
import type { Addition } from './addition'

const LINE_LOAD = formula('w = fW * p * t', 'plf', 'Wind on it', '')
const MOMENT = formula('M = w * h^2 / 8', 'ft-lb', 'Moment', '')
const BOW = formula('Δ = 5 * kΔ * w * h^4 * 1728 / (384 * EI)', 'in', 'Deflection', 'NDS 3.5.1')
const LIMIT = formula('Δmax = 12 * h / n', 'in', 'Allowable deflection', 'IRC Table R301.7')
/** For an exterior wall lined with gypsum board. */
const USUAL_LIMIT = 180
const MOST_KINGS = 6

interface Exposed {
  wall: WallMember
  psf: number
  widthFt: number
  height: number
  at?: number
}

/** Under wind alone, or with the combination of an axial load. */
function trial(name: Trial['name'], stud: Exposed, context: Context, check: Trial['run'], load?: Axial): Trial {
  const factor = windFactorOf(context.settings.combinations)
  return {
    name,
    at: stud.at,
    combination: load?.duration.combination ?? (factor === 1 ? 'W' : '0.6 W'),
    run(working: Working) {
      working.given('fW', load?.factors.W ?? factor, '', "The combination's factor on wind")
      working.given('p', stud.psf, 'psf', 'Wind pressure on the wall')
      working.given('t', stud.widthFt, 'ft', 'Width of wall that it takes')
      working.given('h', stud.height, 'ft', 'Height')
      working.find(LINE_LOAD)
      return check(working)
    },
  }
}

const bowing = (name: Trial['name'], stud: Exposed, section: WoodSection, context: Context): Trial =>
  trial(name, stud, context, (working) => {
    working.given('kΔ', FOR_DEFLECTION, '', 'Share of the cladding pressure', 'IBC Table 1604.3, note f')
    working.given('EI', section.stiffness, 'lb-in²', `Stiffness of ${section.name}`, section.origin)
    working.find(BOW)
    working.given('n', stud.wall.element.member?.liveLimit ?? USUAL_LIMIT, '', 'Height over allowable deflection')
    working.find(LIMIT)
    return working.compare('Δ', 'Δmax', 'in')
  })

/** Only where the criteria give wind. */
export function studDeflection(wall: WallMember, section: WoodSection, psf: number, context: Context): Trial[] {
  if (!psf || !context.lateral?.of(wall)?.wind) return []
  const height = Math.max(0.01, highestOf(wall) - wall.bottom)
  const stud = { wall, psf, widthFt: wallValues(wall.element).spacingIn / 12, height }
  return [bowing('windDeflection', stud, section, context)]
}

/**
 * Each side takes the wind on half of the opening and half a stud space, over its whole height, with a whole stud space
 * of the wall's line load. The jack studs take the header's.
 */
export function designKingStuds(
  wall: WallMember,
  section: WoodSection,
  loads: StationLoad[],
  context: Context,
): Addition {
  const lines = loads.filter((load) => !isPoint(load))
  const { spacingIn } = wallValues(wall.element)
  const use = { service: serviceOf(wall.element.member), rules: context.rules, role: 'single' as const }
  const duration = durationOf({ name: 'W', factors: { W: 1 } }, context.rules)
  const kings = (wall.element.openings ?? []).flatMap(({ id, start, width }) => {
    const psf = wall.element.windPsf ?? context.lateral?.onStuds(wall) ?? 0
    if (!psf) return []
    const height = Math.max(0.01, Math.max(topAt(wall, start), topAt(wall, start + width)) - wall.bottom)
    const king = { wall, psf, height, widthFt: (width + spacingIn / 12) / 2, at: start + width / 2 }
    const buckling = studBuckling(wall, height)
    const bending = { hogging: false, unbracedIn: buckling.weakIn, loading: 'uniform' as const, spanFt: height }
    const jambs = [start, start + width].map((at) => ({
      amounts: amountsBetween(lines, at - spacingIn / 24, at + spacingIn / 24),
    }))
    const { pressing, pulling } = axialLoads(columnsOf(jambs), { ...byType(lines), W: 0 }, context)
    function bend(working: Working, pack: WoodSection, lasting: Duration): Comparison {
      working.find(MOMENT)
      findBendingValue(working, pack, use, bending, lasting)
      working.find(BENDING_STRESS)
      return working.compare('fb', "Fb'", 'psi')
    }
    const combined =
      (pack: WoodSection, load: Axial): Trial['run'] =>
      (working) => {
        const pulls = pulling.includes(load)
        working.given(pulls ? 'T' : 'P', load.amount, 'lb', `${pulls ? 'Pull' : 'Load'} on ${pack.name}`)
        if (pulls) woodTension(working, pack, use.service, load.duration)
        else woodCompression(working, pack, use.service, buckling, load.duration)
        bend(working, pack, load.duration)
        return pulls ? tensionWithBending(working) : compressionWithBending(working, { rolls: canRoll(pack, bending) })
      }
    const windy = [...pressing, ...pulling].filter(({ factors }) => factors.W)
    const trialsOf = (pack: WoodSection): Trial[] => [
      trial('kingStuds', king, context, (working) => bend(working, pack, duration)),
      bowing('kingStudDeflection', king, pack, context),
      ...windy.map((load) => trial('kingStudCombined', king, context, combined(pack, load), load)),
    ]
    const packed = (count: number): WoodSection => ({
      ...packOf(section, count),
      stiffness: (section.stiffness * count) / section.plies,
    })
    let count = section.plies
    while (count < MOST_KINGS && !allPass(trialsOf(packed(count)))) count++
    const text = `${count} king stud${count > 1 ? 's' : ''} at each side of ${id}`
    return { trials: trialsOf(packed(count)), detail: { kind: 'king studs' as const, count, text } }
  })
  return { trials: kings.flatMap(({ trials }) => trials), details: kings.map(({ detail }) => detail) }
}
