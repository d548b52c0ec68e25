/** The earthquake on one building: its base shear, and each diaphragm's part of it. */
import { seismicValues, type SeismicCriteria } from '@shared/house/lateral-schema'
import type { CalculationStep } from '@shared/results/checks'
import type { LateralBuilding } from '@shared/results/lateral'
import { formula, Working } from '../design/working'
import type { Building, Diaphragm, Sink } from './buildings'
import type { Mass } from './masses'
import { interpolate, sum } from './slices'
import { isStud } from './walls'
import { COURSE, meanHeightOf } from './wind/pressures'

const ASCE = 'ASCE 7-16'
const SS = [0.25, 0.5, 0.75, 1, 1.25]
/** ASCE 7-16 Table 11.4-1. Class D's are also the course's Table 1.11; where the class is unknown, 11.4.4 sets a floor of 1.2. */
const FA = {
  A: [0.8, 0.8, 0.8, 0.8, 0.8],
  B: [1, 1, 1, 1, 1],
  C: [1.3, 1.3, 1.2, 1.2, 1.2],
  D: [1.6, 1.4, 1.2, 1.1, 1],
}

const DESIGN = formula('SDS = 2 / 3 * Fa * Ss', 'g', 'Design acceleration', `${ASCE} Equations 11.4-1 and 11.4-3`)
const HUD_RESPONSE = formula('Cs = 1.2 * SDS / R', '', 'Seismic response coefficient', `${COURSE}, Equation 1.8.1`)
const RESPONSE = formula(
  'Cs = max(SDS / R, 0.044 * SDS, 0.01)',
  '',
  'Seismic response coefficient, with Ie = 1',
  `${ASCE} Equations 12.8-2 and 12.8-5`,
)
const BASE_SHEAR = formula('V = Cs * W', 'lb', 'Base shear', `${ASCE} Equation 12.8-1`)
const BY_WEIGHT = formula('Fx = Cs * wx', 'lb', 'Force at this level, by its weight', '')
const BY_HEIGHT = formula(
  'Fx = V * wx * hx / Σwh',
  'lb',
  'Force at this level',
  `${ASCE} Equations 12.8-11 and 12.8-12`,
)
const ON_DIAPHRAGM = formula(
  'Fpx = max(Fx, min(max(ΣF / Σw * wx, 0.2 * SDS * wx), 0.4 * SDS * wx))',
  'lb',
  'Force for the design of the diaphragm',
  `${ASCE}, 12.10.1.1`,
)

export interface Shaking extends NonNullable<LateralBuilding['seismic']> {
  /** All that is applied: the base shear, and the force of what is below the base. */
  total: number
  /** The part of the dead load that vertical motion takes away, under E. */
  vertical: number
  /** Force over weight. */
  rateAt(sink: Sink): number
  /** `factor` is Fpx over Fx. */
  levels: Map<Diaphragm, { rate: number; factor: number; steps: CalculationStep[] }>
}

/** A floor on concrete or masonry walls, with framing above it, is at the base: its weight is not thrown upward. */
function isFoundation({ walls, level }: Diaphragm, { piers, diaphragms }: Building): boolean {
  const resisting = [...walls.keys()].filter((wall) => piers.has(wall))
  const solid = resisting.filter((wall) => !isStud(wall))
  return solid.length > resisting.length / 2 && diaphragms.some((other) => other.level > level)
}

const heightOf = ({ sheets }: Diaphragm): number =>
  sum(sheets, (sheet) => sheet.area * (sheet.kind === 'roof' ? meanHeightOf(sheet) : sheet.top)) /
  (sum(sheets, ({ area }) => area) || 1)

export function shake(building: Building, masses: Mass[], criteria: SeismicCriteria): Shaking {
  const { method, ss, r, siteClass } = seismicValues(criteria)
  const isHud = method === 'hud'
  const steps: CalculationStep[] = []
  const working = new Working(steps)
  if (criteria.sds === undefined) {
    const listed = interpolate(SS, FA[isHud || siteClass === 'unknown' ? 'D' : siteClass], ss)
    const fa = !isHud && siteClass === 'unknown' ? Math.max(1.2, listed) : listed
    working.given('Ss', ss, 'g', 'Mapped short-period acceleration', 'The criteria')
    working.given(
      'Fa',
      fa,
      '',
      'Site coefficient',
      isHud ? `${COURSE}, Table 1.11` : `${ASCE} Table 11.4-1, 11.4.3, 11.4.4`,
    )
    working.find(DESIGN)
  } else working.given('SDS', criteria.sds, 'g', 'Design acceleration', 'The criteria')
  working.given('R', r, '', 'Response modification factor', 'The criteria')
  const [sds, cs] = [working.get('SDS'), working.find(isHud ? HUD_RESPONSE : RESPONSE)]

  const weights = Map.groupBy(masses, ({ to }) => to)
  const weightAt = (sink: Sink): number => sum(weights.get(sink) ?? [], ({ weight }) => weight)
  const raised = building.diaphragms.filter((each) => isHud || !isFoundation(each, building))
  const feet = raised.flatMap(({ walls }) => [...walls.keys()].map(({ bottom }) => bottom))
  const base = feet.length ? Math.min(...feet) : building.grade
  const above = (each: Diaphragm): number => Math.max(0.1, heightOf(each) - base)
  const weight = working.given(
    'W',
    sum(raised, weightAt),
    'lb',
    'Weight above the base, with partitions and heavy snow',
  )
  const baseShear = working.find(BASE_SHEAR)
  const moment = sum(raised, (each) => weightAt(each) * above(each))
  const redundancy = criteria.redundancy ?? (!isHud && sds >= 0.5 - 1e-9 ? 1.3 : 1)
  working.given('ρ', redundancy, '', 'Redundancy factor, on shear walls and what they bear on', `${ASCE}, 12.3.4`)

  const isByHeight = (each: Diaphragm): boolean => !isHud && raised.includes(each) && moment > 0
  const forceAt = (each: Diaphragm): number =>
    weightAt(each) * (isByHeight(each) ? (baseShear * above(each)) / moment : cs)
  const levels: Shaking['levels'] = new Map()
  for (const each of building.diaphragms) {
    const own: CalculationStep[] = []
    const level = new Working(own)
    const wx = level.given('wx', weightAt(each), 'lb', 'Weight at this level')
    if (isByHeight(each)) {
      level.given('V', baseShear, 'lb', 'Base shear')
      level.given('hx', above(each), 'ft', 'Height above the base')
      level.given('Σwh', moment, 'ft-lb', 'Sum of weight times height')
    } else level.given('Cs', cs, '', 'Seismic response coefficient')
    const force = level.find(isByHeight(each) ? BY_HEIGHT : BY_WEIGHT)
    let factor = 1
    if (!isHud && force > 0) {
      const carried = building.diaphragms.filter((other) => other === each || other.level > each.level)
      level.given('SDS', sds, 'g', 'Design acceleration')
      level.given('ΣF', sum(carried, forceAt), 'lb', 'Forces at this level and above')
      level.given('Σw', sum(carried, weightAt), 'lb', 'Weight at this level and above')
      factor = level.find(ON_DIAPHRAGM) / force
    }
    levels.set(each, { rate: wx ? force / wx : 0, factor, steps: own })
  }
  return {
    method,
    sds,
    weight,
    baseShear,
    redundancy,
    steps,
    levels,
    total: cs * sum(masses, (mass) => mass.weight),
    vertical: isHud ? 0 : 0.2 * sds,
    rateAt: (sink) => levels.get(sink as Diaphragm)?.rate ?? cs,
  }
}
