import { expect, test } from 'vitest'
import { analyze } from '../../src-main/engine/index.ts'
import { ratioText, verdictWithJoints } from '../../src-renderer/ui/ratio.ts'
import { beam, founded, houseOf, post } from '../support/houses.js'

test('a member that passes is shown as failing while one of its joints fails', () => {
  const { G, P } = analyze(
    houseOf([
      beam('G', [0, 0], [6, 0], { member: { section: '4-2x12' } }),
      beam('H', [3, 0], [3, 8], { loads: [{ type: 'L', lb: 8000, at: 2 }] }),
      founded(post('P', [0, 0]), post('Q', [6, 0]), post('R', [3, 8])),
    ]),
  ).members
  expect(G.status).toBe('passes')
  expect(ratioText(verdictWithJoints(G))).toMatch(/^joint fails 1\.\d\d$/)
  expect(verdictWithJoints(P).status).toBe('passes')
})
