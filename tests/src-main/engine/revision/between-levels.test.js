import { describe, expect, test } from 'vitest'
import { moveParts } from '../../../../shared/house/edits/move.ts'
import { beam, edited, floor, founded, houseOf, post, rectangle, wall } from '../../../support/houses.js'
import { equalsFullRun } from './full-run.js'

const part = (house, id) => house.elements.find((element) => element.id === id)
const run = (base, change) => equalsFullRun({ base, edits: [edited(base, change)] })
const dead = (lb) => [{ type: 'D', lb }]

describe('a wall that takes the same load as before', () => {
  /** Beam B ends under the upper wall, 5 ft along it. */
  const under = (upper) =>
    houseOf([
      wall('U', [0, 0], [12, 0], { level: 'upper', ...upper }),
      floor('F', rectangle(0, 0, 12, 8), { deadPsf: 0, livePsf: 0 }),
      beam('B', [5, 0], [5, 8]),
      founded(wall('S', [0, 0], [12, 0]), wall('N', [0, 8], [12, 8])),
    ])
  const pointLoaded = under({ loads: [{ type: 'D', lb: 1000, at: 5 }] })
  const slide = (house) => moveParts(house, ['B'], [5, 0], true)
  const onBeam = ({ members }) => Math.round(members.B.load.D ?? 0)

  test('hands a point load to the wall below once the beam under it has gone', () =>
    expect(run(pointLoaded, slide).map(onBeam)).toEqual([1000, 0]))

  test('stands a jack stud on the wall below once the beam under it has gone', () => {
    // Only a bearing of several jacks comes within 3 in of the beam, and it takes about half of the load.
    const opening = { id: 'H', start: 0.65, width: 4, loads: [{ type: 'D', lb: 8000, at: 2 }] }
    const [before, after] = run(under({ openings: [opening] }), slide).map(onBeam)
    expect(Math.abs(before - 4000)).toBeLessThan(300)
    expect(after).toBe(0)
  })

  test('needs squash blocks once the beam under it is dropped below the floor', () => {
    const hasBlocks = ({ members }) => members.U.details.some(({ kind }) => kind === 'squash blocks')
    expect(run(pointLoaded, (house) => (part(house, 'B').dropped = true)).map(hasBlocks)).toEqual([false, true])
  })
})

describe('the verdicts of an upper level follow', () => {
  const tall = founded(post('Tall', [0, 0], { level: 'upper', baseLevel: 'main', loads: dead(500) }))
  const statusOfTall = ({ members }) => members.Tall.status

  test('the wood of a beam below, on which a post is checked', () => {
    const base = houseOf([
      post('P', [5, 0], { level: 'upper', loads: dead(1000), member: { section: '6x6' } }),
      beam('B', [0, 0], [10, 0]),
      founded(post('P0', [0, 0]), post('P1', [10, 0])),
    ])
    const [before, after] = run(base, (house) => (part(house, 'P').loads = dead(6000)))
    expect(after.members.B.section).not.toBe(before.members.B.section)
    expect(after.members.P.checks.find(({ name }) => name === 'bearing').where).toBe('on B')
  })

  test('a beam below that comes to have only their post', () => {
    const base = houseOf([
      tall,
      beam('B', [0, 0], [8, 0], { loads: [{ type: 'D', plf: 50 }] }),
      founded(post('P', [8, 0])),
    ])
    expect(run(base, (house) => moveParts(house, ['P'], [0, 5], true)).map(statusOfTall)).toEqual([
      'passes',
      'not checked',
    ])
  })

  test('such a beam on three that hold each other up', () => {
    const base = houseOf([
      beam('A', [0, 0], [8, 0], { bearsOn: ['Tall', 'C'] }),
      beam('C', [6, -4], [6, 8], { bearsOn: ['D', 'X'] }),
      beam('D', [2, 0], [8, 6], { bearsOn: ['A', 'Z'] }),
      beam('B', [6, 2], [12, 2], { bearsOn: ['C', 'Y'], loads: [{ type: 'D', plf: 50 }] }),
      tall,
      founded(post('X', [6, 8]), post('Y', [12, 2]), post('Z', [8, 6])),
    ])
    expect(run(base, (house) => (part(house, 'B').bearsOn = ['C'])).map(statusOfTall)).toEqual([
      'passes',
      'not checked',
    ])
  })
})
