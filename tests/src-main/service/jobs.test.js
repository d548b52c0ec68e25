import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compare } from '../../../src-main/compare/index.ts'
import { analyzeWithModel, inspect, reviser } from '../../../src-main/engine/index.ts'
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
        const answer = job === 'compare' || job === 'revise' ? JOBS[job](other, house) : JOBS[job](house, id)
        const fresh = {
          analyze: () => analyzeWithModel(valid(house)),
          revise: () => reviser(valid(other), analyzeWithModel(valid(other)))(valid(house)),
          inspect: () => inspect(valid(house), id),
          compare: () => compare(valid(other), valid(house)),
        }[job]()
        expect(plain(answer)).toEqual(plain(fresh))
      }
    }),
    { seed: 10, numRuns: 8 },
  )
})
