import { footingBending, oneWayShear, twoWayShear } from '../../../src-main/engine/codes/aci318/footing.ts'
import { Calculation } from '../../../src-main/engine/codes/calculation.ts'
import { pad, post, strip, wall } from '../../support/houses.js'
import { because, figure, solved } from '../figures.js'

const ACI_14 = { concreteCode: 'aci318-14' }

/** With #4 bars, d is the thickness less 3.75 in. */
function reinforced(sideIn, postIn, thicknessIn, concretePsi, factoredLb, spacingIn = 6) {
  const slab = { thicknessIn, bars: { size: 4, spacingIn }, rules: { ...ACI_14, concretePsi } }
  const [calc, psi] = [new Calculation(), factoredLb / sideIn ** 2]
  const cantilever = { sideIn, breadthIn: sideIn, loadedIn: postIn }
  const [bending, oneWay] = [footingBending, oneWayShear].map((check) => check(calc, psi, slab, cantilever))
  const twoWay = twoWayShear(calc, psi, slab, { pad: [sideIn, sideIn], post: [postIn, postIn] })
  return { bending, oneWay, twoWay, perimeterIn: calc.get('bo'), areaIn2: calc.get('bo') * calc.get('d') }
}

export default [
  {
    name: 'A reinforced pad under a 6x6',
    source:
      "StruCalc 9, on [Tigard's public record](http://publicrecords.tigard-or.gov/Public/DocView.aspx?dbid=0&repo=CityOfTigard&id=700061). The dead load is inferred",
    figures() {
      const loads = [
        { type: 'D', lb: 6141 },
        { type: 'L', lb: 10456 },
      ]
      const elements = [
        post('P', [0, 0], { member: { section: '6x6' }, loads }),
        pad('M', [0, 0], { widthIn: 42.12, lengthIn: 42.12, thicknessIn: 12 }),
      ]
      const [{ check }, heavy] = [solved(elements), solved(elements, { selfWeight: true })]
      const { oneWay, twoWay, perimeterIn } = reinforced(42.12, 5.5, 12, 2500, check('concreteBearing').demand)
      const netPsf = 1500 - heavy.ownWeight / 3.51 ** 2
      const center =
        "StruCalc takes it at d from the post's center. ACI 318 takes it at d from the face, as Loadpath does."
      const plain = 'Plain concrete passes here, so Loadpath adds no bars, and takes φ = 0.6 for their 0.65.'
      return [
        figure('Soil pressure, without its weight, psf', 1347, check('soil').demand),
        figure('Net allowable pressure, psf', 1350, netPsf),
        figure('Area needed, sq ft', 12.29, (check('soil').demand * 3.51 ** 2) / netPsf),
        figure('Factored load, lb', 24099, check('concreteBearing').demand),
        figure('Bearing strength, lb', 83566, check('concreteBearing').capacity, because(plain, (83566 * 0.6) / 0.65)),
        figure('One-way shear, lb', 7329, oneWay.demand, because(center, (24099 / 42.12) * (21.06 - 2.75 - 8.25))),
        figure('Design strength, lb', 26062, oneWay.capacity),
        figure('Perimeter, in', 55, perimeterIn),
        figure('Two-way shear, lb', 21531, twoWay.demand),
        figure(
          'Design strength, lb',
          102094,
          twoWay.capacity,
          because(
            "The figure is that of one of ACI's three equations, with 6√fc'. Loadpath gives the least of them, with 4√fc'.",
            (102094 * 4) / 6,
          ),
        ),
      ]
    },
  },
  {
    name: 'The width of a strip',
    source:
      'Wight, 7th edition, Example 15-1, as [ClearCalcs](https://clearcalcs.mintlify.dev/docs/calculations/us/wall_footing_to_aci_318_14___design_example) gives it. Loadpath counts no soil on a footing, so its 480 psf is taken off the allowable 5,000',
    figures() {
      const loads = [
        { type: 'D', plf: 10_000 },
        { type: 'L', plf: 12_500 },
      ]
      const line = [
        [0, 0],
        [10, 0],
      ]
      const elements = [
        wall('W', ...line, { material: 'concrete', thicknessIn: 12, loads }),
        strip('M', ...line, { thicknessIn: 12 }),
      ]
      const { section, check, ownWeight } = solved(elements, { selfWeight: true, soilBearingPsf: 4520 })
      const widthFt = parseFloat(section) / 12
      const ownPsf = ownWeight / 10 / widthFt
      return [
        figure('Net allowable pressure, psf', 4370, 4520 - ownPsf),
        figure('Width needed, ft', 5.15, (widthFt * (check('soil').demand - ownPsf)) / (4520 - ownPsf)),
        figure('Width chosen, in', 62, parseFloat(section)),
      ]
    },
  },
  {
    name: 'An 11 ft reinforced pad',
    source:
      'Wight, 7th edition, Example 15-2, to ACI 318-14, as [ClearCalcs](https://app.clearcalcs.com/docs/calculations/us_based_calculations/spread_footing_to_aci_318_14___validation_examples) gives it',
    figures() {
      // The #4 bars have the area of its eleven #8.
      const { bending, oneWay, twoWay, areaIn2 } = reinforced(134, 18, 31.75, 3000, 912_000, (134 * 0.2) / (11 * 0.79))
      return [
        figure('Moment, kip-ft', 954, bending.demand / 1000),
        figure('Design strength, kip-ft', 1070, bending.capacity / 1000),
        figure('Two-way shear, kips', 805, twoWay.demand / 1000),
        figure('As a stress, psi', 156, twoWay.demand / areaIn2),
        figure('Design strength, psi', 164, twoWay.capacity / areaIn2),
        figure('One-way shear, kips', 204, oneWay.demand / 1000),
        figure('Design strength, kips', 308, oneWay.capacity / 1000),
      ]
    },
  },
]
