import { expect, test } from 'vitest'
import { loadpath } from '../../support/command.js'

const span = (...more) => loadpath('span', '--use', 'floor', '--live', '40', '--dead', '10', ...more)

test('gives the span of a DF-L No.2 2x10 at 16 in', async () => {
  const { code, stdout } = await span('--size', '2x10', '--json')
  // L² = 8 Fb' S / w, with Fb' = 900 x 1.1 x 1.15 psi and w = 50 x 16 / 144 lb an inch.
  const spanIn = Math.sqrt((8 * 1138.5 * ((1.5 * 9.25 ** 2) / 6)) / (800 / 144))
  expect([code, JSON.parse(stdout)]).toEqual([0, { spanIn: expect.closeTo(spanIn, 1), governs: 'bending' }])
})

test('prints lists as a table, with the spans of IRC Table R502.3.1(2)', async () => {
  const { stdout } = await span('--size', '2x8,2x10', '--spacing', '12,16')
  expect(stdout.match(/\d+'-\d+"/g)).toEqual([`14'-2"`, `12'-9"`, `18'-0"`, `15'-7"`])
})

test('answers the rest of a list that has one bad size', async () => {
  const [good, bad] = JSON.parse((await span('--size', '2x10,2x11', '--json')).stdout)
  expect(good).toMatchObject({ species: 'DF-L', grade: 'No.2', size: '2x10', spacing: '16', governs: 'bending' })
  expect(bad).toMatchObject({ size: '2x11', spanIn: null, problem: expect.stringContaining('not a nominal size') })
})

test.each([
  [['--size', '2x10', '--species', 'Balsa'], /"Balsa" is not a known species/],
  [['--size', '2x10', '--spacing', 'wide'], /--spacing must be a number/],
])('refuses %j in one line', async (args, message) => {
  const { code, stdout, stderr } = await span(...args)
  expect([code, stdout, stderr.trim().split('\n')]).toEqual([2, '', [expect.stringMatching(message)]])
})
