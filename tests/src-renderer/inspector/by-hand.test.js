import { expect, test } from 'vitest'
import { summedLoads } from '../../../src-renderer/inspector/diagrams/summed.ts'
import { pointLoadSourcesOf } from '../../../src-renderer/inspector/results/point-load-sources.ts'

const line = (type, from, to, plf, endPlf = plf) => ({ type, from, to, plf, endPlf })

test('loads are added by type and place, and a stretch ends only where the load changes', () => {
  expect(
    summedLoads([
      { type: 'L', at: 4, lb: 300 },
      line('D', 0, 6, 100),
      line('D', 6, 20, 100),
      line('D', 10, 20, 0, 50),
      line('D', 15, 20, 10),
      line('L', 0, 2, 40),
      line('L', 8, 10, 40),
      { type: 'L', at: 4, lb: 200 },
      { type: 'D', at: 9, lb: 0.2 },
    ]),
  ).toEqual([
    line('D', 0, 10, 100),
    line('D', 10, 15, 100, 125),
    line('D', 15, 20, 135, 160),
    line('L', 0, 2, 40),
    line('L', 8, 10, 40),
    { type: 'L', at: 4, lb: 500 },
  ])
})

test('a point load on a strip is put down to members only if their pounds make it up', () => {
  const flow = (from, to, x, D) => ({ from, to, start: [x, 0], end: [x, 0], load: { D } })
  const upstream = [flow('Roof', 'H', 5, 900), flow('H', 'W', 5, 1000), flow('B', 'W', 9, 700), flow('W', 'F', 5, 1000)]
  const giving = (D, spreadFt) =>
    pointLoadSourcesOf({ at: 3, whole: { D }, spreadFt }, { from: [2, 0], to: [20, 0] }, { id: 'F', upstream })
  expect(giving(1000, 8)).toEqual(['H'])
  expect(giving(1000, 0)).toEqual(['W'])
  expect(giving(1200, 8)).toEqual([])
})
