import { describe, expect, it } from 'vitest'
import { stackLoads } from '../../../shared/picture/stack'
import { fitLabels, staggerLabels, WIDTH } from '../../../src-renderer/inspector/diagrams/frame'

const line = (source, type, from, to, plf, endPlf = plf) => ({ source, via: source, type, from, to, plf, endPlf })
const point = (source, type, at, lb) => ({ source, via: source, type, at, lb })
const stack = (loads, factors = { D: 1 }) => stackLoads({ length: 10, loads }, factors)

describe('stacking loads', () => {
  it('piles sources up under the case on view', () => {
    const loads = [line('Floor', 'D', 0, 10, 100), line('Floor', 'L', 0, 10, 400), line('Wall', 'D', 4, 10, 80)]
    const { layers, peak } = stack([...loads, line('Roof', 'S', 0, 10, 999)], { D: 1, L: 0.75 })
    // 100 + 0.75 x 400 = 400 plf over 10 ft, and 80 plf over 6 ft on top of it.
    expect(layers.map(({ sources, lb }) => [sources, lb])).toEqual([
      [['Floor'], 4000],
      [['Wall'], 480],
    ])
    expect(layers[1].bands).toEqual([{ from: 4, to: 10, low: [400, 400], high: [480, 480] }])
    expect(peak).toBe(480)
  })

  it('draws a load that changes sign on both sides of the line, though it adds up to nothing', () => {
    expect(stack([line('Deck', 'D', 0, 10, 50, -50)]).layers[0].bands).toEqual([
      { from: 0, to: 5, low: [0, 0], high: [50, 0] },
      { from: 5, to: 10, low: [0, 0], high: [0, -50] },
    ])
  })

  it('joins point loads at one place', () => {
    const { points } = stack([point('A', 'D', 3, 700), point('B', 'D', 3.001, 200), point('B', 'D', 8, -100)])
    expect(points).toEqual([
      { at: 3, lb: 900, parts: [700, 200] },
      { at: 8, lb: -100, parts: [0, -100] },
    ])
  })

  it('puts the smallest of many sources together, and loses no pound', () => {
    const { layers, peak } = stack(Array.from({ length: 40 }, (_, i) => line(`W${i}`, 'D', 0, 10, i + 1)))
    // 1 + 2 + ... + 40 = 820 plf, of which the 35 smallest are 630.
    expect(layers.map(({ lb }) => lb)).toEqual([400, 390, 380, 370, 360, 6300])
    expect(peak).toBe(820)
  })
})

it('keeps labels inside the frame and off each other', () => {
  const labels = fitLabels([0, WIDTH, 20, 150].map((x, i) => ({ x, text: `label ${i}` })))
  expect(labels.map(({ text }) => text)).toEqual(['label 0', 'label 1', 'label 3'])
  expect(labels.every(({ x }) => x > 15 && x < WIDTH - 15)).toBe(true)
})

it('puts a reaction that would run into its neighbor on a second row', () => {
  const labels = [100, 120, 200].map((x) => ({ x, text: '11,568 lb' }))
  expect(staggerLabels(labels).map(({ x, row }) => [x, row])).toEqual([
    [100, 0],
    [200, 0],
    [120, 1],
  ])
})
