import { describe, expect, it } from 'vitest'
import { frameOf, SQUARE } from '../../../src-renderer/drafting/axes.ts'
import { snap, snapText, stepFrom, targetsOf } from '../../../src-renderer/plan/snaps/snap.ts'
import { readEntry } from '../../../src-renderer/plan/tools/entry.ts'
import { about, beam, houseOf, moved, post, wall } from '../../support/houses.js'

const house = houseOf([
  wall('W', [0, 0], [20.4, 0]),
  beam('B', [4.3, -5], [4.3, 8]),
  post('P', [30.2, 12.6]),
  post('Up', [30.6, 12.6], { level: 'upper' }),
])
/** At 16 pixels to the foot, so that the grid is 1 ft. */
const on = (level, at, more) => snap(targetsOf(house, level), { at, zoom: 16, ...more })

describe('snaps', () => {
  it.each([
    ['end', [20.1, 0.3], [20.4, 0], 'End of W'],
    ['crossing', [4.5, 0.2], [4.3, 0], 'Crossing'],
    ['midpoint', [10, 0.2], [10.2, 0], 'Middle of W'],
    ['line', [15.2, 0.2], [15, 0], 'On W'],
    ['aligned', [30.1, 25.2], [30.2, 25], 'In line with P'],
    ['grid', [40.3, 25.8], [40, 26], ''],
  ])('to %s', (kind, pointer, at, text) => {
    expect(on('main', pointer)).toMatchObject({ kind, at: about(at) })
    expect(snapText(on('main', pointer))).toBe(text)
  })

  it('to an angle at a round length, and with Shift from afar', () => {
    expect(on('main', [47.6, 20.7], { from: [40.5, 20.5] })).toMatchObject({ kind: 'angle', at: about([47.5, 20.5]) })
    expect(on('main', [47.6, 22], { from: [40.5, 20.5], locked: true }).at).toEqual(about([47.5, 20.5]))
  })

  it('to the level below before what is a little nearer, but not to the one under that', () => {
    expect(snapText(on('upper', [30.45, 12.6]))).toBe('On P, below')
    expect(on('top', [20.1, 0.3]).kind).toBe('grid')
  })

  it('by pixels, so that zooming in frees the pointer', () => {
    expect(on('main', [20.1, 0.3], { zoom: 200 }).kind).toBe('grid')
  })

  it('to the grid of a house that is turned', () => {
    const turned = moved(houseOf([wall('W', [0, 0], [20, 0])]), { degrees: 120 })
    expect(frameOf(turned).way).toEqual(about([Math.sqrt(3) / 2, 0.5]))
    // 6 ft at 30° and 4 ft at 120° is (5.196 - 2, 3 + 3.464).
    expect(snap(targetsOf(turned, 'main'), { at: [3.3, 6.3], zoom: 16 }).at).toEqual(about([3.196, 6.464]))
  })

  it('the arrows stop at each foot, and level with each corner', () => {
    const right = (x) => stepFrom(targetsOf(house, 'main'), [x, 3], [1, 0], 1)[0]
    expect([3, 4, 4.3].map(right)).toEqual(about([4, 4.3, 5]))
  })
})

describe('typing', () => {
  const read = (text, more) => readEntry(text, { from: [1, 1], toward: [1, -5], frame: SQUARE, ...more })

  it.each([
    [`12'-6"`, [1, -11.5]],
    ['150"', [1, -11.5]],
    ['10 < 30', [9.66, 6]],
    ['10<-90°', [1, -9]],
    ['24 x 20', [25, -19]],
    [`@3, -6"`, [4, 0.5]],
    [`(12'6, 4 ft)`, [12.5, 4]],
    ['0,0', [0, 0]],
    ['40,0', [40, 0]],
  ])('reads %s', (text, at) => expect(read(text).at).toEqual(about(at)))

  it.each([
    ['12,5', 'ambiguous'],
    ['12 6', 'ambiguous'],
    ['12 < east', 'degrees'],
    ['0', 'more than 0'],
    ['1, 2, 3', 'two lengths'],
    ['long', 'not a length'],
  ])('explains %s', (text, words) => expect(read(text).problem).toContain(words))

  it('needs a first point for a length, and squares a rough direction', () => {
    expect(read('12', { from: undefined }).problem).toContain('first point')
    expect(read('12', { toward: [11, 2], isRough: true }).at).toEqual(about([13, 1]))
  })
})
