import { expect, it } from 'vitest'
import { cropped, originOver, sharedCorners } from '../../../shared/underlay/crop.ts'
import { readDxf } from '../../../shared/underlay/dxf/read.ts'
import { inPlan } from '../../../shared/underlay/place.ts'
import { cabinAt, dxfOf, entity, line, sheetDxf } from '../../support/drawings.js'
import { about } from '../../support/houses.js'

const box = (minX, minY, maxX, maxY) => ({ minX, minY, maxX, maxY })
const boxed = (crop, angle) => ({ origin: [5, 7], feetPerUnit: 1 / 12, angle, crop })

it('keeps what is in a box, and cuts lines at its sides', () => {
  const entities = [
    [line('A', -10, 0, 30, 20), line('A', 0, 11, 10, 11), line('A', 2, -5, 2, 4), line('B', 9, 20, 20, 9)],
    [5, 50].map((x) => [entity('TEXT', 'A', 10, x, 20, 5, 1, x), entity('CIRCLE', 'A', 10, x, 20, 6, 40, 1)]),
  ]
  const [a, b] = cropped(readDxf(dxfOf(entities), 'plan.dxf'), box(0, 0, 10, 10)).layers
  expect(a).toMatchObject({ lines: about([0, 5, 10, 10, 2, 0, 2, 4]), snapPoints: [5, 6], texts: [{ lines: ['5'] }] })
  expect(b.lines).toEqual([])
})

it.each([0, 30])('puts one plan on the walls of another, however it is boxed, on a sheet turned %d°', (angle) => {
  const linework = readDxf(sheetDxf(), 'sheet.dxf')
  const [lower, upper] = [box(1100, 300, 1600, 700), box(4500, 100, 5500, 800)].map((crop) => boxed(crop, angle))
  const moved = { ...upper, origin: originOver(upper, lower, linework) }
  expect(inPlan(moved, [4801.3, 500.7])).toEqual(about(inPlan(lower, [1200, 360])))
  // The cabin has 4 outside corners, and 4 in each of its 2 rooms.
  expect([upper, moved].map((own) => sharedCorners(linework, own, lower))).toEqual([0, 12])
})

it('goes by the middles of the boxes where two places are as good', () => {
  const linework = readDxf(dxfOf([cabinAt(0, 0), cabinAt(600, 0), cabinAt(3000, 0)]), 'twins.dxf')
  const [lower, upper] = [boxed(box(-100, -100, 1000, 300)), boxed(box(2900, -100, 3400, 300))]
  // The middles are at x = 450 and 3150 in, which are 225 ft apart.
  expect(originOver(upper, lower, linework)).toEqual(about([5 - 225, 7]))
})
