import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { distance } from '../../../shared/geometry/point.ts'
import { lengthOf } from '../../../shared/geometry/segment.ts'
import { readDxf } from '../../../shared/underlay/dxf/read.ts'
import { linesOf, nearby } from '../../../shared/underlay/near.ts'
import { inDrawing, inPlan, lineInPlan, scaledTo, turnedOnto } from '../../../shared/underlay/place.ts'
import { buildWalls, proposeWalls } from '../../../shared/underlay/walls/build.ts'
import { findWalls } from '../../../shared/underlay/walls/find.ts'
import { snap, snapText, targetsOf } from '../../../src-renderer/plan/snaps/snap.ts'
import { CABIN, cabinDxf } from '../../support/drawings.js'
import { about, houseOf, valid, wall } from '../../support/houses.js'

const INCHES = { origin: [0, 0], feetPerUnit: 1 / 12 }
const wallsOf = (faces, place = INCHES) => findWalls(linesOf(faces.flat()).map((line) => lineInPlan(place, line)))
const boxAt = (x, y, width, depth) => [
  [x, y, x + width, y],
  [x + width, y, x + width, y + depth],
  [x, y + depth, x + width, y + depth],
  [x, y, x, y + depth],
]

describe('walls from a layer', () => {
  it('lie on the centerlines, meet at the corners and have an opening at each gap', () => {
    const walls = wallsOf(CABIN)
    expect(walls).toHaveLength(5)
    expect(walls).toEqual(
      expect.arrayContaining(
        about([
          { from: [0, 0], to: [24, 0], thickness: 0.5, openings: [{ start: 4, width: 3 }] },
          { from: [0, 16], to: [24, 16], thickness: 0.5, openings: [] },
          { from: [0, 0], to: [0, 16], thickness: 0.5, openings: [] },
          { from: [24, 0], to: [24, 16], thickness: 0.5, openings: [] },
          { from: [15, 0], to: [15, 16], thickness: 1 / 3, openings: [{ start: 6, width: 2.5 }] },
        ]),
      ),
    )
  })

  it('are the same at any angle and place, in any order', () => {
    const far = fc.integer({ min: -5000, max: 5000 })
    const faces = fc.shuffledSubarray(CABIN, { minLength: CABIN.length })
    const check = (shuffled, angle, x, y) => {
      const walls = wallsOf(shuffled, { ...INCHES, angle, origin: [x, y] })
      expect(walls.map(lengthOf).sort((a, b) => a - b)).toEqual(about([16, 16, 16, 24, 24]))
      expect(walls.flatMap(({ openings }) => openings.map(({ width }) => width)).sort()).toEqual(about([2.5, 3]))
    }
    fc.assert(fc.property(faces, fc.integer({ min: -180, max: 180 }), far, far, check), { seed: 8, numRuns: 60 })
  })

  it('are not doubled by the lines of their finishes', () => {
    const faces = [-0.5, 0, 3.5, 4].map((y) => [0, y, 120, y])
    expect(wallsOf(faces)).toMatchObject([about({ from: [0, 1.75 / 12], to: [10, 1.75 / 12] })])
  })

  it('are not made of a row of posts, nor across a court', () => {
    expect(wallsOf([...CABIN, ...[0, 96, 192].flatMap((x) => boxAt(x, -100, 6, 6))])).toHaveLength(5)
    const twins = wallsOf([...CABIN, ...CABIN.map(([a, b, c, d]) => [a + 384, b, c + 384, d])])
    expect(Math.max(...twins.map(lengthOf))).toBeCloseTo(24)
  })

  it('bear around the outside, stand on strips, and are added only where there is none', () => {
    const house = houseOf([wall('Old', [0, 16], [24, 16])])
    const choices = { type: 'outside', openings: true, footings: true }
    buildWalls(house, 'main', proposeWalls(house, 'main', wallsOf(CABIN), choices), choices)
    const { wall: walls, footing: strips } = Object.groupBy(valid(house).elements, ({ kind }) => kind)
    expect([walls.length, strips.length]).toEqual([5, 3])
    expect(walls.filter(({ bearing }) => bearing === false)).toMatchObject([{ from: [15, 0], to: [15, 16] }])
    expect(proposeWalls(house, 'main', wallsOf(CABIN), choices)).toEqual([])
  })
})

describe('snaps to a DXF', () => {
  const linework = readDxf(cabinDxf(), 'cabin.dxf')
  function on(at, zoom, underlay = INCHES, house = houseOf([])) {
    const traced = (aim) => nearby(linework, underlay, aim.at, 12 / aim.zoom)
    const found = snap({ ...targetsOf(house, 'main'), traced }, { at, zoom })
    return [found.at, snapText(found)]
  }

  it.each([
    [[24.2, 16.2], 16, [24, 16], 'Where walls meet'],
    [[15.1, 15.8], 16, [15, 16], 'Where walls meet'],
    [[8, 16.2], 16, [7.75, 16], 'Between the faces'],
    [[24.26, 16.26], 100, [24.25, 16.25], 'End of the underlay'],
    [[7.76, -3.3], 16, [7.75, -40 / 12], 'Line of the underlay'],
  ])('from %j at %d pixels to the foot', (pointer, zoom, at, text) => {
    const [[x, y], words] = on(pointer, zoom)
    expect([y, words]).toEqual(about([at[1], text]))
    expect(Math.abs(x - at[0])).toBeLessThan(text.startsWith('Between') ? 0.6 : 1e-6)
  })

  it('pass over a hidden layer, and give way to the house', () => {
    expect(on([8, -3.3], 16, { ...INCHES, hiddenLayers: ['NOTES'] })).toEqual([[8, -3], ''])
    expect(on([24.1, 16.1], 16, INCHES, houseOf([wall('W', [24.3, 16.3], [40, 30])]))).toEqual([
      [24.3, 16.3],
      'End of W',
    ])
  })
})

it('scales and turns an underlay about the first point', () => {
  const place = { origin: [3, -2], feetPerUnit: 0.1, angle: 30 }
  const line = { from: [5, 5], to: [8, 9] }
  const [a, b] = [line.from, line.to].map((at) => inDrawing(place, at))
  const scaled = scaledTo(place, line, 20)
  expect([inPlan(scaled, a), inPlan(scaled, b), distance(line.from, line.to)]).toEqual(about([[5, 5], [17, 21], 5]))
  expect(inPlan(turnedOnto(place, line, { from: [5, 5], to: [6, 5] }), b)).toEqual(about([10, 5]))
})
