import { expect, test } from 'vitest'
import { EXAMPLES } from '../../../../../resources/examples/index.ts'
import { analyze } from '../../../../../src-main/engine/index.ts'
import { valid } from '../../../../support/houses.js'

const SITES = {
  'its own site': {},
  'wind and earthquake': { wind: { speedMph: 115, exposure: 'B' }, seismic: { sds: 0.5 } },
}

const OF_A_JOINT =
  /\b(anchor|bearing|bolt|clip|connect|crush|fasten|hanger|hold-down|joint|ledger|nail|screw|seat|splice|strap|ties\b|weld)/i

const cases = EXAMPLES.flatMap(({ id, house }) => Object.keys(SITES).map((site) => [id, site, house]))

test.each(cases)('%s, at %s, lists no joint as not checked, and none fails', (_, site, house) => {
  const { members } = analyze(valid({ ...house, criteria: { ...house.criteria, ...SITES[site] } }))
  const all = Object.values(members)
  expect(all.flatMap(({ notChecked }) => notChecked).filter((note) => OF_A_JOINT.test(note))).toEqual([])
  const joints = all.flatMap(({ connections }) => connections)
  expect(joints.filter(({ status }) => status === 'fails')).toEqual([])
  expect(joints.filter(({ status }) => status === 'passes').length).toBeGreaterThan(0.9 * joints.length)
})
