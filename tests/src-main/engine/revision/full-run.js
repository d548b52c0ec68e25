import { expect } from 'vitest'
import { glanced } from '../../../../shared/results/glance.ts'
import { revised } from '../../../../shared/results/revision.ts'
import { analyzeWithModel, reviser } from '../../../../src-main/engine/index.ts'
import { shapesOn } from '../../../../src-renderer/plan/content/level.ts'

const plain = (value) => JSON.parse(JSON.stringify(value, (key, each) => (key === 'timing' ? undefined : each)))

/** What the plan would read from a full run. */
function planOf({ results, model }, house, { level, rated }) {
  const shapes = shapesOn(level, model, house)
  const isHere = (member) => shapes.some(({ id }) => id === member)
  const tagged = shapes.map(({ id }) => {
    const { load, section, generatedBy, status, ratio } = results.members[id]
    return [id, { load, section, generatedBy, ...(rated && { status, ratio }) }]
  })
  const arrivals = model.flows.filter(
    ({ from, to, start, end }) =>
      isHere(to) && !isHere(from) && Math.hypot(end[0] - start[0], end[1] - start[1]) < 1e-7,
  )
  return { shapes, tagged: new Map(tagged), arrivals }
}

/** To the last digit, at once and by way of a glance at each level. Gives the results before, and after each edit. */
export function equalsFullRun({ base, edits }) {
  const analysis = analyzeWithModel(base)
  const [before, revise] = [plain(analysis), reviser(base, analysis)]
  const after = edits.map((house) => {
    const full = plain(analyzeWithModel(structuredClone(house)))
    expect(revised(before, plain(revise(house)))).toEqual(full)
    for (const view of house.levels.flatMap(({ id }) => [false, true].map((rated) => ({ level: id, rated })))) {
      expect(glanced(before, plain(revise.glance(house, view)))).toEqual(planOf(full, house, view))
      expect(revised(before, plain(revise(house)))).toEqual(full)
    }
    return full.results
  })
  expect(plain(analysis)).toEqual(before)
  return [before.results, ...after]
}
