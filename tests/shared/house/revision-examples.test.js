import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { changedBy } from '../../../shared/house/edits/follow'
import { idsIn, namedParts } from '../../../shared/house/lookup'
import { revise, withRecord } from '../../../shared/house/revision'
import { valid } from '../../support/houses.js'
import { withEdits } from '../../support/random-edit.js'

/** The example as if it had been imported, with the parts that `isModeled` from an architect's model. */
function asImported(name, isModeled) {
  const house = valid(JSON.parse(readFileSync(`resources/examples/${name}.json`, 'utf8')))
  for (const part of namedParts(house)) if (isModeled(part)) part.source = [`from ${part.id}`]
  return withRecord({ ...house, imported: { turnDeg: 0, shift: [0, 0, 0] } })
}

/** A part that is proposed where there is one already is not added, so each place is listed once. */
const placesOf = (house) =>
  namedParts(house)
    .map(({ source, from, to, at, outline, start, width }) => [at ? null : source, from, to, at, outline, start, width])
    .map((place) => JSON.stringify(place, (_, value) => (typeof value === 'number' ? +value.toFixed(3) : value)))
    .filter((place, i, all) => all.indexOf(place) === i)
    .sort()

describe.each(['two-story', 'hillside', 'cape-cod', 'l-shaped'])('revisions of %s', (name) => {
  const RUNS = { numRuns: 15, seed: 27, endOnFailure: true }

  it('put every part of an unedited house where the new file has it', () => {
    const base = asImported(name, () => true)
    function check({ edits: [next] }) {
      expect(placesOf(revise(base, withRecord(next)).house)).toEqual(placesOf(next))
    }
    fc.assert(fc.property(withEdits(fc.constant(base), 1), check), RUNS)
  })

  it('lose none of the user’s parts in silence, and change nothing when they are repeated', () => {
    const base = asImported(name, ({ kind }) => !['beam', 'post', 'footing'].includes(kind))
    function check({ edits: [own, next] }) {
      expect(revise(own, base).house).toBe(own)
      const { house, changes } = revise(own, withRecord(next))
      const told = new Set([...idsIn(house), ...changes.flatMap(({ ids }) => ids)])
      expect([...idsIn(own)].filter((id) => !told.has(id))).toEqual([])
      const kept = valid(changedBy(own, (draft) => Object.assign(draft, house)))
      expect(revise(kept, withRecord(next)).house).toBe(kept)
    }
    fc.assert(fc.property(withEdits(fc.constant(base), 2), check), RUNS)
  })
})
