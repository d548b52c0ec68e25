import fc from 'fast-check'
import { expect, test } from 'vitest'
import { revised } from '../../../shared/results/revision.ts'
import { compare } from '../../../src-main/compare/index.ts'
import { analyzeWithModel, inspect } from '../../../src-main/engine/index.ts'
import { JOBS } from '../../../src-main/service/jobs.ts'
import { valid } from '../../support/houses.js'
import { soundHouse } from '../../support/random-house.js'

const plain = (value) => JSON.parse(JSON.stringify(value, (key, each) => (key === 'timing' ? undefined : each)))

test('whatever was asked before, an answer is that of a full run', () => {
  const turns = fc.array(fc.tuple(fc.nat(1), fc.constantFrom('analyze', 'inspect', 'compare', 'revise'), fc.nat()), {
    minLength: 4,
    maxLength: 6,
  })
  fc.assert(
    fc.property(fc.tuple(soundHouse, soundHouse), turns, (houses, asked) => {
      for (const [which, job, pick] of asked) {
        const house = structuredClone(houses[which])
        const { id } = house.elements[pick % house.elements.length]
        const other = houses[1 - which]
        // Half of the revisions go on from a glance, and the others follow a glance at another house.
        if (job === 'revise')
          JOBS.glance(other, pick % 2 ? house : other, { level: house.levels.at(-1).id, rated: false })
        const { json } = job === 'compare' || job === 'revise' ? JOBS[job](other, house) : JOBS[job](house, id)
        const answer = job === 'revise' ? revised(analyzeWithModel(valid(other)), JSON.parse(json)) : JSON.parse(json)
        const fresh = {
          analyze: () => analyzeWithModel(valid(house)),
          revise: () => analyzeWithModel(valid(house)),
          inspect: () => inspect(valid(house), id),
          compare: () => compare(valid(other), valid(house)),
        }[job]()
        expect(plain(answer)).toEqual(plain(fresh))
      }
    }),
    { seed: 10, numRuns: 8 },
  )
})
