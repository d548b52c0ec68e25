import * as snow from '../../../src-main/engine/codes/asce7/snow.ts'
import { figure } from '../figures.js'

const climate = (groundPsf, more) => ({ edition: 'asce7-16', groundPsf, exposureFactor: 1, thermalFactor: 1, ...more })
const guide = (number, page) =>
  `Example ${number} of a [guide to ASCE 7's snow loads](http://what-when-how.com/Tutorial/topic-995b1cj0/Snow-Loads-${page}.html)`

export default [
  {
    name: 'A drift at a 4 ft step',
    source: '[SKA Engineers](https://skaengineers.com/insights/snow-drift-loadsasce-7-16-vs-7-22), to ASCE 7-16',
    figures() {
      const site = climate(25)
      const [{ peakPsf }] = snow.driftsOf(site, snow.flatPsf(site), 4, { upper: 40, lower: 20 })
      return [
        figure('Flat-roof load, psf', 17.5, snow.flatPsf(site)),
        figure('Density, pcf', 17.25, snow.densityOf(site)),
        figure('Drift height, ft', 2.08, snow.driftHeightOf(site, 40)),
        figure('Drift, psf', 35.8, peakPsf),
        figure('With the balanced load, psf', 53.3, peakPsf + snow.balancedPsf(site, 0)),
      ]
    },
  },
  {
    name: 'An unheated low-slope roof',
    source: guide('4-3', 35),
    figures: () => [
      figure('Balanced load, psf', 25.2, snow.balancedPsf(climate(30, { thermalFactor: 1.2 }), 0.5)),
      figure('Minimum load, psf', 20, snow.minimumPsf(climate(30), 0.5)),
    ],
  },
  {
    name: 'Unbalanced snow on a wide gable',
    source: guide('6-2', 54),
    figures() {
      const site = climate(30, { thermalFactor: 1.2 })
      const { windwardPsf, surchargePsf } = snow.unbalancedOf(site, 0.5, 130, false)
      return [
        figure('Windward, psf', 7.5, windwardPsf),
        figure('Drift height, ft', 3.97, snow.driftHeightOf(site, 130)),
        figure('Density, pcf', 17.9, snow.densityOf(site)),
        figure('Leeward surcharge, psf', 14.5, surchargePsf),
      ]
    },
  },
  {
    name: 'Unbalanced snow on a small gable',
    source:
      '[ClearCalcs](https://clearcalcs.mintlify.dev/docs/calculations/us/us_snow_loads_calculator_worked_example), to ASCE 7-16',
    figures() {
      const site = climate(25, { exposureFactor: 1.2 })
      const [rafters, trusses] = [true, false].map((isSimple) => snow.unbalancedOf(site, 2, 10.7, isSimple))
      return [
        figure('Balanced load, psf', 21, snow.balancedPsf(site, 2)),
        figure('Leeward rafters, psf', 25, rafters.leewardPsf),
        figure('Surcharge on trusses, psf', 9.43, trusses.surchargePsf),
        figure('Its width, in', 105, trusses.surchargeWidth * 12),
      ]
    },
  },
]
