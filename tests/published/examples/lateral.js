import { analyze, examine } from '../../../src-main/engine/index.ts'
import { beam, houseOf, rectangle, roof, solve, valid } from '../../support/houses.js'
import { caseOf, checkOf, pressuresOf, stack, stepOf } from '../../support/lateral.js'
import seismicEndWall from '../cases/lateral/seismic-end-wall.json'
import windEndWall from '../cases/lateral/wind-end-wall.json'
import { because, figure } from '../figures.js'

export default [
  {
    name: 'Wind on two stories, 28 by 44 ft, at 100 mph',
    source: 'PDH course S203, Example 1.2. Its net uplift is printed as 54 plf, a misprint for 207 less 0.6 × 225',
    within: 0.007,
    figures() {
      const wind = { method: 'hud', speedMph: 100, exposure: 'B', directionality: 0.9 }
      const criteria = { combinations: 'hud', distribution: 'tributary', wind }
      const house = houseOf(stack(44, 28, 2, { R: { pitch: 7, overhang: 1 } }), { criteria })
      const results = analyze(house)
      const psf = pressuresOf(results)
      const rafters = pressuresOf(solve(stack(44, 28, 2, { R: { pitch: 7, framing: 'rafters' } }), { criteria }))
      return [
        figure('Velocity pressure, psf', 13.1, results.lateral.buildings[0].wind.velocityPsf),
        figure('Shear on the lower end wall, lb', 5912, analyze(valid(windEndWall.house)).members.W1first.lateral.W),
        figure('Gross uplift, plf', 207, -results.members.S2.cases['W:from south'] / 44),
        figure('Net uplift, plf', 72, results.lateral.uplift.find(({ element }) => element === 'S2').top),
        figure("The same at a truss's tie, plf", 72, results.members.R.connections[0].up / 2),
        figure('Roof sheathing, psf', -28.8, psf['Roof sheathing']),
        figure('Withdrawal load on a nail, lb', 57.6, checkOf(results, 'R', 'sheathingNails').demand),
        figure('Truss, outward, psf', -11.8, psf['Trusses, outward']),
        figure('Truss, inward, psf', 5.2, psf['Trusses and roof beams, inward']),
        figure('Rafter, outward, psf', -15.7, rafters['Rafters, outward']),
        figure('Rafter, inward, psf', 9.2, rafters['Rafters, inward']),
        figure('Stud, psf', -15.7, psf['Studs, outward']),
        figure('Stud, plf', 20.9, stepOf(examine(house, 'S1').workings.windDeflection, 'w')),
      ]
    },
  },
  {
    name: 'Seismic load on the same house',
    source: 'PDH course S203, Example 1.3',
    within: 0.001,
    figures() {
      const { lateral, members } = analyze(valid(seismicEndWall.house))
      const rounded = because('It rounds SDS = 0.733 up to 0.74.', (4200 * 0.7333) / 0.74)
      return [
        figure('Weight, lb', 52016, lateral.buildings[0].seismic.weight),
        figure('Shear on the lower end wall, lb', 4200, members.W1first.lateral.E, rounded),
      ]
    },
  },
  {
    name: 'A 2x8 rafter under uplift, with its bottom edge free',
    source:
      'A published rafter example, to the 1997 NDS. Its moment is corrected: it prints a net 6 plf for 17 less 0.6 × 11',
    figures() {
      const member = { section: '2x8', species: 'DF-L', grade: 'No.2' }
      const house = (deadPsf) =>
        houseOf(
          [
            stack(40, 24, 1, {
              R: { pitch: 8, framing: 'rafters', spacingIn: 16, deadPsf, deadOnPlan: false, member },
            }),
            beam('Ridge', [0, 12], [40, 12], { toRoof: true, supports: [0, 10, 20, 30, 40] }),
          ],
          { criteria: { combinations: 'hud', wind: { method: 'hud', speedMph: 90 } } },
        )
      // Dead load is left light, so that the uplift governs bending.
      const steps = examine(house(2), 'R').workings.bending
      const results = analyze(house(10))
      const why = "It takes le = 1.63 lu + 3d and the 1997 NDS's buckling value. Loadpath takes 1.84 lu and Emin."
      const rounded = 'It rounds 16.9 and 11.1 plf before it takes one from the other.'
      return [
        figure('Pressure, psf', -12.7, pressuresOf(results)['Rafters, outward']),
        figure(
          'Moment, ft-lb',
          270,
          -results.members.R.forces.momentMin,
          because(rounded, ((16.92 - 0.6 * 11.09) * 14.42 ** 2) / 8),
        ),
        // le = 318.4 in, RB² = 1,026, and FbE = 678 psi on Fb* = 1,987 psi.
        figure('RB', 31, stepOf(steps, 'RB'), because(why, 32.03)),
        figure('CL', 0.36, stepOf(steps, 'CL'), because(why, 0.333)),
        figure("Fb', psi", 715, stepOf(steps, "Fb'"), because(why, 1987 * 0.333)),
      ]
    },
  },
  {
    name: 'The envelope procedure on a flat roof, at 110 mph',
    source:
      "[CalcTree](https://app.calctree.com/public/Wind-Load-Low-Rise-9YjkgeszXixfDrs1E8PHNe), to ASCE 7-10, whose figures here are those of 7-16. Loadpath raises the walls' pressure to the standard's minimum, 16 psf",
    within: 0.001,
    figures() {
      const flat = roof('R', rectangle(0, 0, 60, 20), { pitch: 0, gables: [1, 2, 3], snowPsf: 0 })
      const results = solve([stack(60, 20, 1).slice(0, -1), flat], {
        levels: [{ id: 'main', height: 12.5 }],
        criteria: { combinations: 'asce7-16', wind: { speedMph: 110, exposure: 'C' } },
      })
      const { velocityPsf, steps, pressures } = results.lateral.buildings[0].wind
      const walls = pressures.find(({ name }) => name === 'Walls under a 0:12 roof, lateral')
      return [
        figure('qh, psf', 22.35, velocityPsf),
        figure('a, ft', 3, stepOf(steps, 'a')),
        figure('Zone 2, psf', -19.45, pressuresOf(results)['A 0:12 roof, zone 2']),
        figure('Zone 3, psf', -12.29, pressuresOf(results)['A 0:12 roof, zone 3']),
        figure('Both walls, psf', 15.42, velocityPsf * (stepOf(walls.steps, 'GC') - stepOf(walls.steps, 'GC2'))),
        figure("The standard's minimum, psf", 16, walls.psf),
      ]
    },
  },
  {
    name: 'Equivalent lateral force on two stories',
    source:
      "A permit calculation to ASCE 7-16, on [Santa Ana's public record](https://publicdocs.santa-ana.org/BuildingWeblink/0/doc/548648/Page109.aspx). It caps SDS = 1.064 at 1 for Cs alone",
    within: 0.002,
    figures() {
      const more = { R: { pitch: 0, gables: [1, 2, 3], deadPsf: 20.9 }, floors: { deadPsf: 41.4 } }
      const results = solve(stack(40, 25, 2, more), {
        levels: [
          { id: 'main', height: 7 },
          { id: 'upper', height: 9 },
        ],
        criteria: { combinations: 'asce7-16', seismic: { sds: 1, partitionPsf: 0 } },
      })
      const [upper, lower] = caseOf(results, 'Seismic from west').stories
      return [
        figure('Base shear, lb', 9580, lower.shear),
        figure('Force at the roof, lb', 4960, upper.force),
        figure('Force at the floor, lb', 4620, lower.force),
        figure('Roof diaphragm, lb', 4960, stepOf(upper.steps, 'Fpx')),
        figure('Floor diaphragm, lb', 8810, stepOf(lower.steps, 'Fpx') * 1.064),
      ]
    },
  },
]
