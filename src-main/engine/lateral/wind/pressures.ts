/** The wind on one building: its velocity pressure, and each pressure that is used, with its working. */
import { clamp, dot } from '@shared/geometry/point'
import type { CriteriaValues } from '@shared/house/defaults'
import type { WindCriteria } from '@shared/house/lateral-schema'
import type { CalculationStep } from '@shared/results/checks'
import type { Pressure } from '@shared/results/lateral'
import { degreesOf } from '@shared/units'
import { formula, Working } from '../../design/working'
import { highestOf } from '../../framing/meeting'
import { outlineOf, type RoofMember } from '../../framing/members'
import { riseOf } from '../../framing/roofs/types'
import type { Building } from '../buildings'
import { rangeOf } from '../slices'
import { byArea, envelope, hudRoof, INTERNAL, WALL_CORNER } from './coefficients'

export const COURSE = 'PDH course S203'
export const ENVELOPE_FIGURE = 'ASCE 7-16 Figure 28.3-1'

const EXPOSURE = formula(
  'Kz = 2.01 * (max(h, zmin) / zg)^(2 / α)',
  '',
  'Velocity pressure exposure coefficient',
  'ASCE 7-16 Table 26.10-1',
)
const VELOCITY = formula('qh = 0.00256 * Kz * Kzt * Kd * V^2', 'psf', 'Velocity pressure', 'ASCE 7-16 Equation 26.10-1')
const HUD_BASIC = formula('qb = 0.00256 * Kz * 0.85 * V^2', 'psf', 'Basic velocity pressure', `${COURSE}, Table 1.7`)
const HUD_VELOCITY = formula('qh = qb * Kx * Kd * Kzt', 'psf', 'Adjusted velocity pressure', `${COURSE}, 1.6.2`)
const LEVELLED = formula('q = kL * qh', 'psf', 'Velocity pressure, at the level of the combinations', '')
const ZONE = formula(
  'a = max(min(0.1 * B, 0.4 * h), 0.04 * B, 3)',
  'ft',
  'Width of an edge zone; an end zone is twice this',
  ENVELOPE_FIGURE,
)
const PRESSURE = formula('p = q * (GC - GC2)', 'psf', 'Pressure', '')
const AT_LEAST = formula('p = max(kL * pmin, q * (GC - GC2))', 'psf', 'Pressure', '')
const SUCTION = formula('p = min(0 - kL * pmin, q * (GC - GC2))', 'psf', 'Pressure', '')

/** α, zg, and the least height: Chapter 28 takes Kz as 0.70 in exposure B up to 30 ft. */
const TERRAIN = { B: [7, 1200, 30], C: [9.5, 900, 15], D: [11.5, 700, 15] }
const STORY_FT = 9.5
/** ASCE 7's speeds are at strength level, and the HUD method's at allowable-stress level. */
const TO_ALLOWABLE = 0.6

const riseOfRoof = ({ planes }: RoofMember): number =>
  Math.max(0, ...planes.flatMap(({ outline, eave }) => outline.map((corner) => riseOf(eave, corner))))

/** ASCE 7, 26.2: the eave's height for a roof of 10° or less. */
export const meanHeightOf = (roof: RoofMember): number =>
  roof.plate + (degreesOf(roof.element.pitch) > 10 ? riseOfRoof(roof) / 2 : 0)

export function storiesOf({ roofs, walls, grade }: Building): number {
  const eaves = roofs.length ? roofs.map(({ plate }) => plate) : walls.map(highestOf)
  return Math.max(1, Math.round((Math.max(grade, ...eaves) - grade) / STORY_FT + 1e-6))
}

interface Coefficient {
  value: number
  clause: string
  /** What acts on the other side, or on the leeward face. */
  behind?: [value: number, name: string]
  /** The least size that the standard allows, at strength level. */
  least?: [psf: number, clause: string]
}

export const inside = (value: number): Coefficient['behind'] => [-Math.sign(value) * INTERNAL, 'Internal pressure']

export const cladding = ({ value, clause }: Coefficient): Coefficient => ({
  value,
  clause,
  behind: inside(value),
  least: [16, 'ASCE 7-16, 30.2.2'],
})

export class Wind {
  readonly steps: CalculationStep[] = []
  readonly pressures = new Map<string, Pressure>()
  readonly isHud: boolean
  readonly q: number
  /** The mean roof height, the least width, and the width of an end zone. */
  readonly height: number
  readonly width: number
  readonly endZone: number
  private readonly level: number

  constructor(
    readonly building: Building,
    readonly criteria: Required<WindCriteria>,
    set: CriteriaValues['combinations'],
  ) {
    const { method, speedMph, exposure, directionality, topography } = criteria
    const { roofs, walls, members, axes, grade } = building
    const working = new Working(this.steps)
    const corners = walls.length > 2 ? walls.flatMap(outlineOf) : members.flatMap(outlineOf)
    const sides = axes.map((axis) => rangeOf(corners.map((corner) => dot(axis, corner))))
    this.isHud = method === 'hud'
    this.height = Math.max(grade, ...(roofs.length ? roofs.map(meanHeightOf) : walls.map(highestOf))) - grade
    this.width = Math.min(...sides.map(([low, high]) => high - low))
    working.given('V', speedMph, 'mph', this.isHud ? 'Nominal peak gust' : 'Strength-level gust', 'The criteria')
    working.given('Kd', directionality, '', 'Directionality factor', 'The criteria')
    working.given('Kzt', topography, '', 'Topographic factor', 'The criteria')
    if (this.isHud) {
      const stories = clamp(storiesOf(building), 1, 3)
      working.given('Kz', [0.6, 0.67, 0.75][stories - 1], '', `For a ${stories}-story building`, `${COURSE}, Table 1.7`)
      working.find(HUD_BASIC)
      working.given('Kx', exposure === 'B' ? 1 : 1.4, '', 'For suburban or open terrain', `${COURSE}, 1.6.2`)
      working.find(HUD_VELOCITY)
      this.endZone = 0
    } else {
      const [alpha, gradient, lowest] = TERRAIN[exposure]
      working.given('h', this.height, 'ft', 'Mean roof height above grade')
      working.given('α', alpha, '', `Power of exposure ${exposure}`, 'ASCE 7-16 Table 26.11-1')
      working.given('zg', gradient, 'ft', 'Gradient height', 'ASCE 7-16 Table 26.11-1')
      working.given('zmin', lowest, 'ft', 'Least height', 'ASCE 7-16 Table 26.10-1')
      working.find(EXPOSURE)
      working.find(VELOCITY)
      working.given('B', this.width, 'ft', 'Least width of the building')
      this.endZone = 2 * working.find(ZONE)
    }
    this.level = this.isHud === (set === 'hud') ? 1 : this.isHud ? 1 / TO_ALLOWABLE : TO_ALLOWABLE
    working.given('kL', this.level, '', `From the method's level to that of the ${set} combinations`, 'ASCE 7, 2.4.1')
    this.q = working.find(LEVELLED)
  }

  /** The name must tell it from every other. */
  pressure(name: string, { value, clause, behind, least }: Coefficient): number {
    const known = this.pressures.get(name)
    if (known) return known.psf
    const steps: CalculationStep[] = []
    const working = new Working(steps)
    working.given('q', this.q, 'psf', 'Velocity pressure')
    working.given('GC', value, '', 'Pressure coefficient', clause)
    working.given('GC2', behind?.[0] ?? 0, '', behind?.[1] ?? 'Nothing more: the coefficient is a net one')
    if (least) {
      working.given('pmin', least[0], 'psf', 'Least pressure', least[1])
      working.given('kL', this.level, '', 'To the level of the combinations')
    }
    const isSuction = value < 0 && behind?.[0] === INTERNAL
    const psf = working.find(!least ? PRESSURE : isSuction ? SUCTION : AT_LEAST)
    this.pressures.set(name, { name, psf, steps })
    return psf
  }

  hud(name: string, value: number, table = '1.9'): number {
    return this.pressure(name, { value, clause: `${COURSE}, Table ${table}` })
  }

  /** Windward and leeward together, on a vertical projection. A wall's `pitch` is that of the roof which faces the wind. */
  sideways(surface: 'wall' | 'roof', pitch: number, isEnd: boolean): number {
    const isWall = surface === 'wall'
    if (this.isHud && isWall) return this.hud('Walls, sideways', 1.2, '1.8')
    const name = `${isWall ? 'Walls under a' : 'A'} ${pitch}:12 roof, sideways`
    if (this.isHud) return this.hud(name, hudRoof(pitch), '1.8')
    return this.pressure(`${name}${isEnd ? ', end zone' : ''}`, {
      value: envelope(isWall ? 1 : 2, isEnd, pitch),
      clause: ENVELOPE_FIGURE,
      behind: [envelope(isWall ? 4 : 3, isEnd, pitch), 'Leeward coefficient'],
      least: [isWall ? 16 : 8, 'ASCE 7-16, 28.3.4'],
    })
  }

  /** The suction, by size, on a stud that tall at a corner. */
  onStuds(height: number, spacingFt: number): number {
    if (this.isHud) return -this.hud('Studs, outward', -1.2)
    const area = effectiveArea(height, spacingFt)
    const value = byArea(WALL_CORNER, area)
    return -this.pressure(`Studs of ${area} sq ft, zone 5`, cladding({ value, clause: 'ASCE 7-16 Figure 30.3-1' }))
  }
}

/** ASCE 7, 26.2, in whole square feet. */
export const effectiveArea = (span: number, width: number): number =>
  Math.max(1, Math.floor(span * Math.max(width, span / 3) + 1e-6))
