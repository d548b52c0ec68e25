import { differOnlyOnPaper } from '@shared/house/on-paper'
import { describe, expect, it } from 'vitest'
import { elementOf } from '../../../shared/house/lookup.ts'
import { keepBaseline } from '../../../shared/house/remodel/baselines.ts'
import { newHouse } from '../../../shared/house/templates/house.ts'
import { DEFAULT_HOUSE } from '../../../shared/house/templates/options.ts'
import { cutSection } from '../../../shared/section/cut.ts'
import { setHeight } from '../../../shared/section/edits.ts'
import { addSection, changeSection, middleLines, removeSection } from '../../../shared/section/lines.ts'
import { analyzeWithModel } from '../../../src-main/engine/index.ts'
import { produce } from 'immer'
import { edited, rectangle, valid } from '../../support/houses.js'
import { splitLevel, tiedHouse } from './houses.js'

const ACROSS = { from: [15.5, 0], to: [15.5, 24] }
const controlsOf = (house, line = ACROSS) =>
  cutSection(house, analyzeWithModel(house).model, line).heights.flatMap(({ control }) => control ?? [])
const heightsOf = (house) => Object.fromEntries(controlsOf(house).map(({ kind, z }) => [kind, Number(z.toFixed(4))]))
const errorsOf = (house) =>
  analyzeWithModel(house).results.diagnostics.filter(({ severity, code }) => severity === 'error' && code !== 'fails')

function set(house, kind, of, z, line) {
  const control = controlsOf(house, line).find((each) => each.kind === kind && each.of === of)
  return edited(house, (draft) => setHeight(draft, { house, model: analyzeWithModel(house).model }, control, z))
}

describe('a plate', () => {
  it('takes the roof and its ties along', () => {
    const house = set(tiedHouse(), 'plate', 'main', 9.5)
    expect(house.levels[0].height).toBe(9.5)
    expect(heightsOf(house)).toEqual({ plate: 9.5, tie: 11.5, ridge: 15.5 })
  })

  it('of walls with a height of their own changes them, and not the level', () => {
    const house = set(tiedHouse({ offset: 4 }, { S: { height: 10 }, N: { height: 10 } }), 'plate', 'main', 11)
    expect([house.levels[0].height, elementOf(house, 'S').height, elementOf(house, 'N').height]).toEqual([8, 11, 11])
    expect(heightsOf(house)).toEqual({ plate: 11, tie: 13, ridge: 17 })
  })

  it('lifts the story on it, and not the level beside it', () => {
    const house = set(splitLevel(), 'plate', 'lower', 9, { from: [0, 5], to: [40, 5] })
    expect(house.levels.map(({ height, elevation }) => [height, elevation])).toEqual([
      [9, undefined],
      [8, 4],
      [8, 10],
    ])
  })

  it('keeps a stem wall under the garage that it lifts', () => {
    const before = valid(newHouse({ ...DEFAULT_HOUSE, foundation: 'basement', additions: 'both' }))
    const house = set(before, 'plate', 'Basement', 9)
    // The stem walls start 5 ft up, and reach the plate.
    expect(house.elements.filter(({ kind, offset }) => kind === 'wall' && offset).map(({ height }) => height)).toEqual([
      4, 4, 4,
    ])
    expect(errorsOf(house)).toEqual([])
  })

  it('does not come down into an opening', () => {
    const house = tiedHouse({}, { S: { openings: [{ id: 'Door', start: 4, width: 3 }] } })
    expect(() => set(house, 'plate', 'main', 6.5)).toThrow('into the opening Door')
  })
})

describe('a ridge', () => {
  it('8 ft above the plate on a 12 ft run is a pitch of 8', () => {
    const house = set(tiedHouse(), 'ridge', 'R', 16)
    expect(elementOf(house, 'R').pitch).toBe(8)
    expect(heightsOf(house)).toEqual({ plate: 8, tie: 10, ridge: 16 })
  })

  it('keeps ties that stop at the rafters on them: 2 ft up is 3 ft in at 8 in 12', () => {
    const house = set(tiedHouse({ outline: rectangle(0, 4, 30, 20) }), 'ridge', 'R', 16)
    expect(elementOf(house, 'Ties').outline).toEqual(rectangle(0, 3, 30, 21))
    expect(errorsOf(house)).toEqual([])
  })

  it('does not come down on the ties', () => {
    expect(() => set(tiedHouse(), 'ridge', 'R', 10.5)).toThrow('lower the ties first')
  })
})

describe('ties', () => {
  it.each(['gable', 'hip'])('of a new L under a %s roof take along the inside wall that they end on', (roof) => {
    const before = valid(newHouse({ ...DEFAULT_HOUSE, footprint: 'L', framing: 'rafters', roof }))
    const [main, wing] = [
      { from: [28, 0], to: [28, 26] },
      { from: [0, 26.5], to: [26, 26.5] },
    ]
    // The plate is 12 ft up, on 8 ft walls.
    const raised = set(before, 'tie', 'FL3', 13.5, main)
    const both = set(raised, 'tie', 'FL4', 13.5, wing)
    expect([elementOf(raised, 'W17').height, elementOf(both, 'W18').height]).toEqual([9.5, 9.5])
    expect([errorsOf(raised), errorsOf(both)]).toEqual([[], []])
    expect(set(raised, 'tie', 'FL3', 12, main)).toEqual(before)
  })

  it('take an offset, and lose it on the plate', () => {
    expect(elementOf(set(tiedHouse(), 'tie', 'Ties', 10.5), 'Ties').offset).toBe(2.5)
    expect(elementOf(set(tiedHouse(), 'tie', 'Ties', 8), 'Ties')).not.toHaveProperty('offset')
  })

  it('that stop at the rafters grow as they come down: 1 ft up is 2 ft in', () => {
    const house = set(tiedHouse({ outline: rectangle(0, 4, 30, 20) }), 'tie', 'Ties', 9)
    expect(elementOf(house, 'Ties').outline).toEqual(rectangle(0, 2, 30, 22))
  })

  it('stay between the plate and the ridge', () => {
    expect(() => set(tiedHouse(), 'tie', 'Ties', 7)).toThrow('below the plate')
    expect(() => set(tiedHouse(), 'tie', 'Ties', 13.5)).toThrow(`at most 5'-0" above the plate`)
  })
})

it.each(['gable', 'hip', 'shed'])('raises each plate and ridge of a new %s house with no new error', (form) => {
  const options = { footprint: 'L', stories: 2, framing: 'rafters', additions: 'garage', roof: form }
  const house = valid(newHouse({ ...DEFAULT_HOUSE, ...options }))
  const { model } = analyzeWithModel(house)
  const controls = controlsOf(house, middleLines(house, [1, 0])[0]).filter(({ kind }) => kind !== 'tie')
  expect(controls.length).toBeGreaterThan(2)
  for (const control of controls) {
    const raised = edited(house, (draft) => setHeight(draft, { house, model }, control, control.z + 1))
    expect(errorsOf(raised), `${control.kind} ${control.of}`).toEqual([])
  }
})

describe('section lines', () => {
  const plain = tiedHouse()
  const house = produce(plain, (draft) => [ACROSS, ACROSS].forEach((line) => addSection(draft, line)))

  it('are lettered, and change no result or baseline', () => {
    expect(valid(house).sections.map(({ name }) => name)).toEqual(['A', 'B'])
    expect(differOnlyOnPaper(plain, house)).toBe(true)
    expect(differOnlyOnPaper(plain, { ...house, name: 'Another' })).toBe(false)
    expect(analyzeWithModel(house).results.members).toEqual(analyzeWithModel(plain).results.members)
    expect(edited(house, (draft) => keepBaseline(draft, 'Before', house)).baselines[0].house).toEqual(plain)
  })

  it('need a name of their own and a length', () => {
    expect(() => edited(house, (draft) => changeSection(draft, 'B', { name: 'A' }))).toThrow('already a section')
    expect(() => edited(house, (draft) => changeSection(draft, 'B', { to: ACROSS.from }))).toThrow('give it a length')
  })

  it('leave no trace when the last is deleted', () => {
    expect(edited(house, (draft) => ['A', 'B'].forEach((name) => removeSection(draft, name)))).toEqual(plain)
  })

  it('are offered through the middle, the short way first', () => {
    expect(middleLines(plain, [1, 0])).toEqual([
      { name: 'Crosswise', from: [15, -5], to: [15, 29] },
      { name: 'Lengthwise', from: [-5, 12], to: [35, 12] },
    ])
  })
})
