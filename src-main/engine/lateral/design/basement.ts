/** A foot of concrete wall against backfill: plain (ACI 318 Chapter 14) where that will do, and else with vertical bars. */
import { lengthOf } from '@shared/geometry/point'
import { wallValues } from '@shared/house/kinds/wall'
import { strengthCombinations } from '../../design/concrete/combinations'
import type { Context, Design } from '../../design/context'
import { allPass, type Trial } from '../../design/trial'
import { formula, type Formula } from '../../design/working'
import type { WallMember } from '../../framing/members'
import { byType, type StationLoad } from '../../loads/load'
import { windowsAlong, worstOver } from '../../loads/places'
import type { Backfill } from '../soil'

const MOMENT = formula('Mu = 1.6 * M', 'ft-lb/ft', 'Factored moment', 'ASCE 7, 2.3.1')
const SHEAR = formula('Vu = 1.6 * Rb', 'plf', 'Factored shear', 'ASCE 7, 2.3.1')
const PLAIN_MOMENT = formula('φMn = 0.6 * 5 * sqrt(fc) * t^2 / 6', 'ft-lb/ft', 'Design moment', 'ACI 318, 14.5.2.1')
const PLAIN_SHEAR = formula('φVn = 0.6 * 4 / 3 * sqrt(fc) * 12 * t', 'plf', 'Design shear', 'ACI 318, 14.5.5.1')
const BARRED_MOMENT = formula(
  'φMn = 0.9 * As * fy * (t / 2 - As * fy / (1.7 * fc * 12)) / 12',
  'ft-lb/ft',
  'Design moment, with the bars at the middle',
  'ACI 318, 22.2',
)
const BARRED_SHEAR = formula(
  'φVn = 0.75 * 8 * (As / (6 * t))^(1 / 3) * sqrt(fc) * 6 * t',
  'plf',
  'Design shear',
  'ACI 318-19 Table 22.5.5.1',
)
const AXIAL = formula(
  'φPn = 0.6 * 0.6 * fc * 12 * t * max(0.001, 1 - (12 * L / (32 * t))^2)',
  'plf',
  'Design axial load, as plain concrete',
  'ACI 318, 14.5.3.1',
)
const TOGETHER = formula(
  'r = Pu / φPn + Mu / (0.6 * 0.85 * fc * t^2 / 6)',
  '',
  'The compression face',
  'ACI 318 Table 14.5.4.1',
)

const BARS = [
  { text: '#4 at 18 in', area: (0.2 * 12) / 18 },
  { text: '#4 at 12 in', area: 0.2 },
  { text: '#5 at 12 in', area: 0.31 },
  { text: '#6 at 12 in', area: 0.44 },
]
/** ACI 318 Table 11.6.1; and a share of steel past which a section of 2,500 psi is no longer sure to yield first. */
const [LEAST_STEEL, MOST_STEEL] = [0.0012, 0.0055]
/** A point load is spread over this many thicknesses (ACI 318, 14.5.7.1). */
const SPREAD = 4

export function designBasement(wall: WallMember, fill: Backfill, loads: StationLoad[], context: Context): Design {
  const { thicknessIn } = wallValues(wall.element)
  const width = Math.min(lengthOf(wall), (SPREAD * thicknessIn) / 12)
  const windows = windowsAlong(loads, lengthOf(wall), width)
  const heaviest = worstOver(windows, strengthCombinations(context.settings.combinations, byType(loads)))
    .pressing.map(({ combination, lb }) => ({ name: combination.name, plf: lb / width }))
    .reduce((a, b) => (b.plf > a.plf + 1e-6 ? b : a))

  function trialsOf(area: number): Trial[] {
    const trial = (name: Trial['name'], steps: Formula[], sides: [string, string | number, string]): Trial => ({
      name,
      combination: name === 'combined' ? `${heaviest.name} + 1.6 H` : '1.6 H',
      run(working) {
        for (const { symbol, value, unit, name: what, clause } of fill.result.steps)
          working.given(symbol, value, unit, what, clause)
        working.given('t', thicknessIn, 'in', 'Thickness')
        working.given('fc', context.rules.concretePsi, 'psi', 'Strength of the concrete', 'The criteria')
        if (name === 'combined') working.given('Pu', heaviest.plf, 'plf', 'Factored load on it')
        else if (area) {
          working.given('As', area, 'in²/ft', 'Vertical bars')
          working.given('fy', 60000, 'psi', 'Yield strength of the bars')
        }
        for (const each of steps) working.find(each)
        return working.compare(...sides)
      },
    })
    return [
      trial('wallBending', [MOMENT, area ? BARRED_MOMENT : PLAIN_MOMENT], ['Mu', 'φMn', 'ft-lb/ft']),
      trial('wallShear', [SHEAR, area ? BARRED_SHEAR : PLAIN_SHEAR], ['Vu', 'φVn', 'plf']),
      trial('combined', [MOMENT, AXIAL, TOGETHER], ['r', 1, '']),
    ]
  }

  const gross = 12 * thicknessIn
  const options = [
    { text: '', area: 0 },
    ...BARS.filter(({ area }) => area >= LEAST_STEEL * gross && area <= MOST_STEEL * gross),
  ]
  const { text, area } = options.find((each) => allPass(trialsOf(each.area))) ?? options[options.length - 1]
  const words = area
    ? `Vertical Grade 60 bars, ${text}, at the middle of the wall`
    : 'Plain concrete carries the backfill'
  return {
    sized: false,
    alternatives: () => [],
    trials: () => trialsOf(area),
    notes: () => ({
      details: [{ kind: area ? 'bars' : 'note', text: words }],
      notChecked: ['Water, surcharge, earthquake on the soil, openings, horizontal bars and sliding are not checked.'],
    }),
  }
}
