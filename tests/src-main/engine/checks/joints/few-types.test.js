import { describe, expect, it } from 'vitest'
import capeCod from '../../../../../resources/examples/cape-cod.json'
import hillside from '../../../../../resources/examples/hillside.json'
import { analyze } from '../../../../../src-main/engine/index.ts'
import { moved, valid } from '../../../../support/houses.js'

const jointsOf = (house) =>
  Object.entries(analyze(valid(house)).members).flatMap(([of, { connections }]) =>
    connections.map((joint) => ({ of, ...joint })),
  )
const typesOf = (joints, wordsOf) => [...new Set(joints.map(wordsOf))].sort()
const holdDownsIn = (joints) => joints.filter(({ kind }) => kind === 'hold-down')
const rodsIn = (joints) => joints.filter(({ name }) => name === 'Hold-down to concrete')
const sillsIn = (joints) => joints.filter(({ name, use }) => name === 'Sill bolts in the concrete' && use)
const headOf = ({ fasteners }) => fasteners.replace(/^\S+ in /, '')

describe('hold-downs and anchors under simplify', { timeout: 120_000 }, () => {
  const joints = jointsOf(hillside)

  it('are of a few types, and all pass', () => {
    expect(typesOf(holdDownsIn(joints), ({ model }) => model).length).toBeLessThanOrEqual(6)
    expect(typesOf(rodsIn(joints), ({ fasteners, use }) => fasteners + use).length).toBeLessThanOrEqual(6)
    expect(typesOf(sillsIn(joints), headOf)).toEqual(['heavy hex bolts'])
    const all = [...holdDownsIn(joints), ...rodsIn(joints), ...sillsIn(joints)]
    expect(typesOf(all, ({ status }) => status)).toEqual(['passes'])
  })

  it('are each the lightest without it', () => {
    const own = jointsOf({ ...hillside, criteria: { ...hillside.criteria, sizing: {} } })
    expect(typesOf(holdDownsIn(own), ({ model }) => model).length).toBeGreaterThan(6)
    expect(typesOf(sillsIn(own), headOf)).toEqual(['L-bolts', 'heavy hex bolts'])
  })

  it('keep a lock on a model that would have been dropped', () => {
    // The catalog rates an HDUE3 for 3,790 lb.
    const { of, kind, on, index } = holdDownsIn(joints).find(({ model, up }) => model === 'HDUE7-SDS3' && up < 2500)
    const locked = jointsOf({ ...hillside, joints: [{ of, kind, on, index, use: 'HDUE3-SDS3' }] })
    expect(locked.filter((joint) => joint.locked)).toMatchObject([{ of, model: 'HDUE3-SDS3', status: 'passes' }])
  })

  it('do not depend on how the house is drawn', () => {
    const turned = moved(valid({ ...hillside, elements: hillside.elements.toReversed() }), { degrees: 90 })
    const uses = (all) => [...holdDownsIn(all), ...rodsIn(all)].map(({ of, use }) => `${of} ${use}`).sort()
    expect(uses(jointsOf(turned))).toEqual(uses(joints))
  })
})

it("lists a coil strap's nails for the wood that it is on", { timeout: 60_000 }, () => {
  const nailsIn = (species) => {
    const criteria = { ...capeCod.criteria, sizing: { ...capeCod.criteria.sizing, species } }
    const ties = jointsOf({ ...capeCod, criteria }).filter(({ name }) => name === 'Tie at an inside corner')
    return typesOf(ties, ({ model, fasteners }) => `${model} ${fasteners}`)
  }
  // The catalog has 12 nails and 7 in for a CS20 in Douglas fir, and 14 nails and 9 in for spruce.
  expect(nailsIn('SPF')).toEqual(['CS20 (14) 0.148x2.5 total; 9 in each end'])
  expect(nailsIn('DF-L')).toEqual(['CS20 (12) 0.148x2.5 total; 7 in each end'])
})
