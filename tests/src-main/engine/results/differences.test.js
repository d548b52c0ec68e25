import fc from 'fast-check'
import { expect, test } from 'vitest'
import { analyzeWithModel, reviser } from '../../../../src-main/engine/index.ts'
import { beam, edited, founded, houseOf, post, wall } from '../../../support/houses.js'
import { withEdits } from '../../../support/random-edit.js'
import { soundHouse } from '../../../support/random-house.js'

const asSent = (value) => JSON.parse(JSON.stringify(value))

test('a revision, laid over the analysis before the edit, is the analysis after it', () =>
  fc.assert(
    fc.property(withEdits(soundHouse, 1), ({ base, edits: [house] }) => {
      const [before, after] = [base, house].map((each) => asSent(analyzeWithModel(each)))
      const revision = asSent(reviser(base, before)(house))
      const parts = revision.members.map(([id, part]) => ({
        result: before.results.members[id],
        shape: before.model.shapes.find((shape) => shape.id === id),
        links: before.results.links.filter(({ from }) => from === id),
        flows: before.model.flows.filter(({ from }) => from === id),
        ...part,
      }))
      expect(parts.map(({ result }) => result)).toEqual(Object.values(after.results.members))
      expect(parts.map(({ shape }) => shape)).toEqual(after.model.shapes)
      expect(parts.flatMap(({ links }) => links)).toEqual(after.results.links)
      expect(parts.flatMap(({ flows }) => flows)).toEqual(after.model.flows)
      expect(revision.results.totals).toEqual(after.results.totals)
    }),
    { seed: 10, numRuns: 8, endOnFailure: true },
  ))

const levels = ['main', 'upper'].map((id) => ({ id, height: 8 }))
const upstairs = { level: 'upper' }
const base = houseOf(
  [
    ...founded(wall('W', [0, 0], [20, 0]), post('Tall', [10, 5], { ...upstairs, baseLevel: 'main' })).map((each) =>
      each.kind === 'footing' ? { ...each, level: 'main' } : each,
    ),
    post('P', [10, 0], upstairs),
    beam('B', [10, 0], [10, 5], { ...upstairs, loads: [{ type: 'D', plf: 100 }] }),
  ],
  { levels },
)
const heavier = edited(base, ({ elements }) => (elements.at(-1).loads[0].plf = 200))

test('a revision says nothing of a member that the edit does not reach', () => {
  const house = edited(base, ({ elements }) => (elements[0].loads = [{ type: 'D', plf: 50 }]))
  const { members } = reviser(base, analyzeWithModel(base))(house)
  expect(members.filter(([, part]) => !part).map(([id]) => id)).toEqual(['Tall', 'F-Tall', 'P', 'B'])
})

test('a glance has the members of one level, a post that passes through it, and the point loads from above', () => {
  const { members, arrivals } = reviser(base, analyzeWithModel(base)).glance(heavier, { level: 'main', rated: false })
  expect(members.map(([id]) => id).sort()).toEqual(['F-Tall', 'F-W', 'Tall', 'W'])
  // Half of 200 plf on 5 ft.
  expect(arrivals.map(({ from, to, load }) => [from, to, Math.round(load.D)])).toEqual([
    ['P', 'W', 500],
    ['B', 'Tall', 500],
  ])
  expect(members.every(([, { status }]) => status === undefined)).toBe(true)
})

test('a glance gives ratios when they are asked for', () => {
  const { members } = reviser(base, analyzeWithModel(base)).glance(heavier, { level: 'upper', rated: true })
  const [, figures] = members.find(([id]) => id === 'B')
  expect(figures).toMatchObject({ status: 'passes', ratio: analyzeWithModel(heavier).results.members.B.ratio })
})
