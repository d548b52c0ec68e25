import { sectionOf } from '../../../shared/materials/section.ts'
import { Calculation } from '../../../src-main/engine/codes/calculation.ts'
import { bendingStress, bendingValue } from '../../../src-main/engine/codes/nds/beam.ts'
import { woodCompression } from '../../../src-main/engine/codes/nds/column.ts'
import { compressionWithBending } from '../../../src-main/engine/codes/nds/combined.ts'
import { founded, post, wall } from '../../support/houses.js'
import { because, DRY, figure, lasting, QUOTED, solved, useAs } from '../figures.js'

const awc = (number) => `AWC's Structural Wood Design Examples, ${number}, ${QUOTED}`
const labelOf = (symbol) => (symbol === 'i' ? 'Interaction' : /^f/i.test(symbol) ? `${symbol}, psi` : symbol)
const pine = (section, grade = 'No.2') => ({ section, species: 'Southern Pine', grade })
const studs = (height, fields, type, plf, combinations = 'asce7-16') =>
  solved(founded(wall('M', [0, 0], [12, 0], { height, ...fields, loads: [{ type, plf }] })), { combinations })

function postFigures(height, member, loads, areaIn2, [FcE, CP, allowable]) {
  const { check, step } = solved(founded(post('M', [0, 0], { height, member, loads })))
  return [
    figure('FcE, psi', FcE, step('compression', 'FcE1')),
    figure('CP', CP, step('compression', 'CP')),
    figure('Allowable load, lb', allowable, check('compression').capacity * areaIn2),
  ]
}

/** A 3 ft 2x4 under 900 lb, with 150 lb at the middle of its wide face and `windLb` on its edge. */
function bentBothWays(CD, windLb) {
  function bend(calc, section, unbracedIn, momentFtLb) {
    const wood = sectionOf(pine(section))
    const bending = { negative: false, unbracedIn, loading: 'center point', spanFt: 3 }
    return [bendingStress(calc, momentFtLb, wood), bendingValue(calc, wood, useAs('single'), bending, lasting(CD))]
  }
  const [demand, flat] = bend(new Calculation(), '4x2', 0, (150 * 3) / 4)
  const calc = new Calculation()
  const axial = woodCompression(calc, 900, sectionOf(pine('2x4')), DRY, { strongIn: 36, weakIn: 36 }, lasting(CD))
  compressionWithBending(calc, axial, ...bend(calc, '2x4', 36, (windLb * 3) / 4), {
    demand,
    capacity: flat.allowablePsi,
  })
  return (symbol) => calc.get(symbol)
}

export default [
  {
    name: 'A 10 ft 4x4 post',
    source: awc('E1.4'),
    figures: () => postFigures(10, pine('4x4'), [{ type: 'L', lb: 4000 }], 3.5 ** 2, [357, 0.232, 4120]),
  },
  {
    name: 'A 12 ft 6x6 post under snow',
    source:
      'Aghayere and Vigil, 2nd edition, Example 5.6, as [ClearCalcs](https://app.clearcalcs.com/docs/calculations/us_based_calculations/wood_column_to_nds_2018___validation_examples) gives it',
    figures() {
      const loads = [
        { type: 'D', lb: 6800 },
        { type: 'S', lb: 10200 },
      ]
      return postFigures(12, { section: '6x6', species: 'DF-L', grade: 'No.1' }, loads, 5.5 ** 2, [695, 0.502, 17463])
    },
  },
  {
    name: 'A 2x6 stud under snow',
    source: awc('E1.5a'),
    within: 0.005,
    figures() {
      const { check, step } = studs(91.5 / 12, { member: { section: '2x6', species: 'SPF', grade: 'No.2' } }, 'S', 2000)
      return [
        figure('Fc*, psi', 1455, step('compression', 'Fc*')),
        figure('FcE, psi', 1515, step('compression', 'FcE1')),
        figure('CP', 0.705, step('compression', 'CP')),
        figure("Fc', psi", 1025, check('compression').capacity),
        figure('Allowable load, lb', 8458, check('compression').capacity * 8.25),
        figure('Cb', 1.25, step('bearing', 'Cb')),
        figure('Allowable load on the plate, lb', 4383, check('bearing').capacity * 8.25),
      ]
    },
  },
  {
    name: 'A 2x6 under 1,400 lb and 25 psf of wind',
    source: awc('E1.7'),
    within: 0.005,
    figures() {
      const { step } = studs(9, { member: pine('2x6', 'No.1'), spacingIn: 48, windPsf: 25 }, 'D', 350, 'hud')
      const published = { FcE1: 1236, CP: 0.433, "Fc'": 1073, fc: 170, "Fb'": 2160, fb: 1607, i: 0.89 }
      return Object.entries(published).map(([symbol, value]) =>
        figure(labelOf(symbol), value, step('combined', symbol)),
      )
    },
  },
  {
    name: 'A 2x4 in compression and biaxial bending',
    source: `${awc('E1.8')}. No member of a house has biaxial bending, so this tests the equation alone`,
    figures() {
      const [windy, calm] = [bentBothWays(1.6, 120), bentBothWays(1.15, 0)]
      const column = { FcE1: 3963, FcE2: 728, CP: 0.29, "Fc'": 673, fc: 171 }
      const bending = { RB: 9.65, FbE: 6577, CL: 0.982, "Fb'": 1729, "Fb2'": 1936, fb: 353, fb2: 1029, i: 0.98 }
      return [
        ...Object.entries({ ...column, ...bending }).map(([symbol, value]) =>
          figure(labelOf(symbol), value, windy(symbol)),
        ),
        figure('CP without wind', 0.387, calm('CP')),
        figure('Interaction without wind', 1.04, calm('i')),
      ]
    },
  },
  {
    name: 'A 19 ft stud',
    source: awc('E1.9'),
    within: 0.005,
    figures() {
      const { step } = studs(19, { member: pine('2x8'), windPsf: 28.85 }, 'D', 362.25)
      const why = "It takes the SDPWS factor of 1.25 for sheathed studs. Loadpath takes the NDS's Cr of 1.15."
      const published = { FcE1: 424, CP: 0.188, "Fc'": 405, fc: 44, fb: 951 }
      return [
        ...Object.entries(published).map(([symbol, value]) => figure(labelOf(symbol), value, step('combined', symbol))),
        figure("Fb', psi", 1850, step('combined', "Fb'"), because(why, (1850 * 1.15) / 1.25)),
        figure(
          'Interaction',
          0.59,
          step('combined', 'i'),
          because(why, (44 / 405) ** 2 + 951 / (1702 * (1 - 44 / 424))),
        ),
      ]
    },
  },
]
