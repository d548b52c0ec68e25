import { expect, test } from 'vitest'
import { analyze } from '../../../src-main/engine/index.ts'
import { designCriteriaOf } from '../../../src-main/report/design-criteria.ts'
import { studyOf } from '../../../src-main/report/study.ts'
import { systemsTextOf } from '../../../src-main/report/systems.ts'
import { carport, SITE } from '../../support/open-structures.js'
import { houseOf } from '../../support/houses.js'
import { stack } from '../../support/lateral.js'

function studied(criteria, more = {}) {
  const R = { snowPsf: undefined, roofLivePsf: undefined, ...more.R }
  const options = { criteria: { combinations: 'asce7-16', selfWeight: true, ...criteria } }
  const house = houseOf(stack(24, 16, 2, { ...more, R }), options)
  return { house, results: analyze(house) }
}
const rowsOf = (study) => Object.fromEntries(designCriteriaOf(study).flatMap(({ rows }) => rows))
const factOf = (name, criteria) => rowsOf(studied(criteria))[name]
const departuresOf = (...given) =>
  studied(...given).results.diagnostics.flatMap(({ code, message }) => (code === 'departure' ? message : []))

const SEISMIC_ROWS = [
  'Mapped accelerations',
  'Site class',
  'Design acceleration, SDS',
  'Design acceleration, SD1',
  'Seismic design category',
  'System factors',
]

test.each([
  [
    { sds: 1 },
    ['None given', 'Not used', '1, as entered', 'None given', 'D, by SDS alone', 'R = 6.5, Ω0 = 2.5, Cd = 4, ρ = 1.3'],
  ],
  // 2/3 x 2.2 x 0.2.
  [{ sds: 0.4, s1: 0.2 }, ['S1 = 0.2', 'Unknown', '0.4, as entered', '0.293', 'D']],
  [{ sds: 0.4, ss: 2, siteClass: 'C' }, ['Not used', 'Not used', '0.4, as entered', 'None given', 'C, by SDS alone']],
  // 2/3 x 1.2 x 1.5, 2/3 x 1.4 x 0.5, and 2/3 x 1.0 x 1.5.
  [{ ss: 1.5, siteClass: 'C' }, ['Ss = 1.5', 'C', '1.2']],
  [{}, ['None given', 'Unknown', '0.467 (assumed']],
  [{ method: 'hud', ss: 1.5, siteClass: 'A' }, ['Ss = 1.5', 'Firm soil', '1', 'None given', 'D', 'R = 6, ρ = 1']],
])('seismic criteria of %j print as they were used', (seismic, starts) => {
  const rows = rowsOf(studied({ seismic }))
  expect(starts.map((start, i) => rows[SEISMIC_ROWS[i]].slice(0, start.length))).toEqual(starts)
})

test('what the method leaves out is not printed as a criterion', () => {
  const given = { combinations: 'sum', wind: { speedMph: 130 }, seismic: { sds: 1 } }
  for (const name of ['Wind load', 'Seismic load'])
    expect(factOf(name, given)).toBe('The hand method leaves it out: not checked')
  expect(factOf('Seismic design category', given)).toBe('Not determined')
  expect(factOf('Exposure factor, Ce', { combinations: 'hud', groundSnowPsf: 30 })).toBeUndefined()
  // ASCE 7-22 Table 7.3-2 gives a vented roof 1.2.
  expect(factOf('Thermal factor, Ct', { combinations: 'asce7-22', groundSnowPsf: 30, snow: { vented: true } })).toBe(
    '1.2',
  )
  expect(factOf('Ground snow load, pg', {})).toBe('None')
})

test('the criteria have what IBC 1603.1 asks for, and no Ss that nobody gave', () => {
  const rows = rowsOf(studied({ groundSnowPsf: 30, wind: {}, seismic: { sds: 0.65 }, frostDepthIn: 42 }))
  expect(rows).toMatchObject({
    'Risk category': expect.stringMatching(/^II,/),
    // 0.7 x 30; 115 x √0.6; 0.65 / 6.5.
    'Flat-roof snow load, pf': '21 psf',
    'Basic wind speed, V': '115 mph ultimate gust (assumed); Vasd = 89 mph',
    'Response coefficient, Cs': '0.1',
    'Importance factor, Is': '1.0',
    'Importance factor, Ie': '1.0',
    'Internal pressure, GCpi': '±0.18 where enclosed',
    'Components and cladding': expect.stringMatching(/roof sheathing −\d.*studs −\d/),
    'Frost depth': '42" below grade',
  })
  expect(factOf('Internal pressure, GCpi', { wind: { method: 'hud' } })).not.toContain('0.18')
  expect(factOf('Frost depth', {})).toBe('None given: not checked')
  for (const seismic of [{}, { sds: 1 }, { s1: 0.2 }])
    expect(JSON.stringify(rowsOf(studied({ seismic })))).not.toMatch(/\bSs\b/)
})

test.each([
  [undefined, 'asce7-16', '2021 IBC (assumed: none was entered)'],
  [undefined, 'asce7-22', '2024 IBC (assumed: none was entered)'],
  [undefined, 'sum', 'None entered'],
  ['2018 IRC', 'asce7-16', '2018 IRC'],
  ['2024 IRC', 'asce7-16', '2024 IRC. It refers to ASCE 7-22, but these loads are by ASCE 7-16'],
])('a building code of %s under %s is printed as "%s"', (buildingCode, combinations, words) => {
  const { house, results } = studied({ combinations })
  expect(rowsOf({ house: { ...house, project: { buildingCode } }, results })['Building code']).toBe(words)
})

test('the systems are described from what the house has', () => {
  const walled = systemsTextOf(studyOf(studied({ wind: {} }).house))
  expect(walled).toMatch(/wood stud bearing walls.*Wind forces pass .* flexible, to segmented shear walls/)
  expect(walled).toContain('It is not checked for seismic load.')
  const [braced, loose] = ['knee', undefined].map((bracing) =>
    systemsTextOf(studyOf(houseOf(carport(bracing), { criteria: SITE }))),
  )
  expect(braced).toContain('to knee-braced posts')
  expect(braced).not.toMatch(/wall/)
  expect(loose).toMatch(/find no shear wall.*does not reach the ground/)
})

test('a house at the standards has no departures', () => {
  expect(departuresOf({ groundSnowPsf: 30, wind: { speedMph: 130 }, seismic: { sds: 1 } })).toEqual([])
})

test.each([
  [{ wind: { method: 'hud' } }, {}, /^Wind is by the simplified/],
  [{ wind: { directionality: 0.5 } }, {}, /is 0.5, not 0.85/],
  [{ seismic: { method: 'hud' } }, {}, /^Seismic load is by the simplified/],
  [{ seismic: { r: 8 } }, {}, /^R is 8, above the 6.5/],
  [{ seismic: { sds: 1, redundancy: 1 } }, {}, /is 1, not 1.3/],
  [{ seismic: { partitionPsf: 0 } }, {}, /0 psf to the seismic weight, not 10/],
  [{ design: { limits: { floorLive: 240 } } }, {}, /L\/240.*floor live/],
  [{}, { floors: { member: { liveLimit: 240 } } }, /L\/240, not the IBC's L\/360: Floor2.$/],
  [{}, { floors: { livePsf: 20 } }, /20 psf, not the 40.*: Floor2.$/],
  [{ wind: {} }, { S1: { member: { liveLimit: 120 } } }, /h\/120.*: S1.$/],
  [{}, { S1: { windPsf: 5 }, N1: { windPsf: 5 } }, /as entered: N1, S1.$/],
  [{}, { S1: { material: 'concrete', backfill: 5, soilPcf: 20 } }, /20 pcf.*: S1.$/],
  [{}, { R: { snowPsf: 10 } }, /^Snow is as entered.*: R.$/],
])('%j with %j is one departure', (criteria, more, words) => {
  expect(departuresOf(criteria, more)).toEqual([expect.stringMatching(words)])
})
