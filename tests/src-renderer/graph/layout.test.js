import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { combine } from '../../../shared/loads.ts'
import { analyzeWithModel, inspect } from '../../../src-main/engine/index.ts'
import { layoutOf } from '../../../src-renderer/graph/layout/layout.ts'
import { networkOf, tracedPart } from '../../../src-renderer/graph/network/network.ts'
import { fanned, tracedRibbons } from '../../../src-renderer/graph/ribbon.ts'
import { beam, floor, founded, houseOf, post, rectangle, valid, wall } from '../../support/houses.js'

const pounds = (load) => combine(load, { D: 1, L: 1 })
const lay = (network) => layoutOf(network, [1000, 800], () => 50)
const byEnds = ({ edges }) => Object.fromEntries(edges.map(({ from, to, lb }) => [`${from} ${to}`, Math.round(lb)]))
const sketch = (...links) => ({
  nodes: [...new Set(links.join(''))].sort().map((key) => ({ key, id: key, kind: 'beam', level: 0, lb: 1 })),
  edges: links.map((key) => ({ key, from: key[0], to: key[1], lb: 100, set: false })),
})

// 50 psf on 20 x 12 ft: 6,000 lb on each side. The beam's id is also the ground's key.
const house = houseOf([
  floor('Deck', rectangle(0, 0, 20, 12)),
  founded(wall('W', [0, 0], [20, 0], { openings: [{ id: 'H', start: 2, width: 4 }] }), post('P', [0, 12])),
  beam('ground', [0, 12], [20, 12]),
  post('Lost', [20, 12]),
])
const showing = { pounds, folds: new Map([['H', 'W']]) }
const whole = networkOf(analyzeWithModel(house), showing)

test('folding a header into its wall loses no pound', () => {
  expect(byEnds(whole)).toEqual({
    '#Deck #W': 6000,
    '#W #F-W': 6000,
    '#F-W ground': 6000,
    '#Deck #ground': 6000,
    '#ground #P': 3000,
    '#P #F-P': 3000,
    '#F-P ground': 3000,
    '#ground #Lost': 3000,
    '#Lost unresolved': 3000,
  })
})

test('a trace holds only the pounds that pass through its member, all drawn to one scale', () => {
  const part = tracedPart(whole, inspect(house, 'P').trace, showing)
  expect(Object.values(byEnds(part))).toEqual([3000, 3000, 3000, 3000])
  expect(part.nodes.map(({ lb }) => Math.round(lb))).toEqual([3000, 3000, 3000, 3000, 3000])
  const widths = tracedRibbons(lay(whole), new Map(part.edges.map(({ key, lb }) => [key, lb]))).map(
    ({ width }) => width,
  )
  expect(widths).toEqual(Array(4).fill(expect.closeTo(widths[0])))
})

test('in a whole house load runs down, no cards overlap, and each ribbon is as wide as its load and meets its cards', () => {
  const typical = valid(JSON.parse(readFileSync(new URL('../../fixtures/typical-house.json', import.meta.url), 'utf8')))
  const { cards, ribbons, bands, pixelsPerLb } = lay(networkOf(analyzeWithModel(typical), { pounds, folds: new Map() }))
  expect(bands.map(({ level }) => level)).toEqual([2, 1, 0])
  for (const [i, card] of cards.entries()) {
    const next = cards[i + 1]
    if (next?.y === card.y) expect(next.x - card.x).toBeGreaterThan((next.width + card.width) / 2)
  }
  for (const { edge, width, points } of fanned(ribbons)) {
    const [from, to] = [edge.from, edge.to].map((key) => cards.find(({ node }) => node.key === key))
    expect(to.y).toBeGreaterThan(from.y)
    expect(width).toBeCloseTo(Math.abs(edge.lb) * pixelsPerLb)
    expect(Math.abs(points[0][0] - from.x) + width / 2).toBeLessThan(from.width / 2)
    expect(Math.abs(points.at(-1)[0] - to.x) + width / 2).toBeLessThan(to.width / 2 + 1e-6)
  }
})

test('links that need not cross do not', () => {
  const { ribbons } = lay(sketch('az', 'by', 'cx', 'ay', 'bx'))
  const ends = ribbons.map(({ points }) => [points[0][0], points.at(-1)[0]])
  expect(ends.some((a) => ends.some((b) => a[0] < b[0] && a[1] > b[1]))).toBe(false)
})

test('a loop has one link that runs back up', () => {
  const { cards, ribbons } = lay(sketch('ab', 'bc', 'ca'))
  expect(new Set(cards.map(({ y }) => y)).size).toBe(3)
  expect(ribbons.filter(({ back }) => back)).toHaveLength(1)
})

test('an empty house has an empty layout that can still be fitted', () => {
  const { cards, box } = lay(networkOf(analyzeWithModel(houseOf([])), { pounds, folds: new Map() }))
  expect(cards).toEqual([])
  expect(box.maxX > box.minX && box.maxY > box.minY).toBe(true)
})
