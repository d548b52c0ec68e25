import { expect, test } from 'vitest'
import { newHouse } from '../../../shared/house/templates/house.ts'
import { DEFAULT_HOUSE } from '../../../shared/house/templates/options.ts'
import { analyzeWithModel } from '../../../src-main/engine/index.ts'
import { shapesOn } from '../../../src-renderer/plan/content/level.ts'
import { upliftOverlay } from '../../../src-renderer/plan/content/uplift-overlay.ts'
import { valid } from '../../support/houses.js'

const house = valid(newHouse({ ...DEFAULT_HOUSE, roof: 'hip', framing: 'rafters', sideways: 'wind', windMph: 150 }))
const { results, model } = analyzeWithModel(house)
const level = house.levels.at(-1).id
const overlayAt = (zoom, selected) =>
  upliftOverlay(results.lateral, { level, shapes: shapesOn(level, model, house), zoom }, selected)
const poundsOf = ({ labels }) => labels.map(({ forms }) => Number(forms.at(-1)[0].replace(/\D/g, '')))

test('from far off, a hip roof shows only the worst tie on each support', () => {
  const [far, near] = [overlayAt(10, 'R1'), overlayAt(30, 'R1')]
  // Rafters bear on four walls and four hips, and each hip on a post and two walls.
  expect(far.labels.length).toBeGreaterThanOrEqual(8)
  expect(far.labels.length).toBeLessThanOrEqual(4 + 4 + 4 * 3)
  // Eight triangles of 13 ft hold nine jacks each at 16 in, and a jack has two ends.
  expect(near.labels.length).toBeGreaterThanOrEqual(8 * 9 * 2)
  expect(Math.max(...poundsOf(far))).toBe(Math.max(...poundsOf(near)))
})

test('the pounds of hold-downs are not mixed in with those of ties', () => {
  expect([overlayAt(10, 'R1').hidesHoldDownLabels, overlayAt(10, null).hidesHoldDownLabels]).toEqual([true, false])
})
