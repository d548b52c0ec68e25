import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { distance } from '../../../shared/geometry/point.ts'
import { areaOf } from '../../../shared/geometry/polygon.ts'
import { lengthOf } from '../../../shared/geometry/segment.ts'
import { newHouse } from '../../../shared/house/templates/house.ts'
import { DEFAULT_HOUSE } from '../../../shared/house/templates/options.ts'
import { analyze } from '../../../src-main/engine/index.ts'
import { proposeFraming } from '../../../src-main/propose/index.ts'
import { floor, founded, houseOf, moved, problemsOf, rectangle, roof, slab, valid, wall } from '../../support/houses.js'
import { realHouse } from '../../support/real-house.js'

const example = (name) => valid(JSON.parse(readFileSync(`resources/examples/${name}.json`, 'utf8')))
const ring = (name, corners, more) =>
  corners.map((from, i) => wall(`${name}${i}`, from, corners[(i + 1) % corners.length], { deadPsf: 10, ...more }))
const ofKind = ({ elements }, kind) => elements.filter((each) => each.kind === kind)
const named = ({ elements }, id) => elements.find((each) => each.id === id)
const bearing = (house, ...ids) => ids.filter((id) => named(house, id).bearing !== false)

/** With only those kinds, and no lateral loads, which a first framing does not answer for. */
const stripped = (house, ...kinds) =>
  valid({
    format: house.format,
    assemblies: house.assemblies,
    levels: house.levels,
    elements: house.elements
      .filter(({ kind }) => kinds.includes(kind))
      .map((each) =>
        Object.fromEntries(Object.entries(each).filter(([key]) => !/^(bearsOn|backfill|endBackfill)$/.test(key))),
      ),
  })

function framed(house, from = 'drawing') {
  const proposed = proposeFraming(house, from)
  const results = analyze(valid(proposed.house))
  expect(results.diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message)).toEqual([])
  expect(results.totals.unresolved.D ?? 0).toBeCloseTo(0)
  return { ...proposed, results }
}

describe('walls alone', () => {
  const walls = [ring('W', rectangle(0, 0, 40, 24)), wall('Hall', [0, 12], [40, 12], { deadPsf: 10 })]

  it('get trusses across the short way, strips and a slab, and the inside wall bears nothing', () => {
    const { house, results, guessed } = framed(houseOf(walls))
    expect(problemsOf(results)).toEqual([])
    expect(bearing(house, 'W0', 'W1', 'W2', 'W3', 'Hall')).toEqual(['W0', 'W1', 'W2', 'W3'])
    expect(ofKind(house, 'footing').map(lengthOf).sort()).toEqual([24, 24, 40, 40])
    expect(ofKind(house, 'slab').map(({ outline }) => areaOf(outline))).toEqual([960])
    // Half of 24 ft and a foot of overhang, by 40 ft, at 15 psf on a slope of 6 in 12.
    const { id } = ofKind(house, 'roof')[0]
    expect(results.links.find(({ from, to }) => from === id && to === 'W0').load.D).toBeCloseTo(
      13 * 40 * 15 * Math.hypot(1, 0.5),
      0,
    )
    const told = guessed.flatMap(({ ids }) => ids)
    expect(house.elements.filter((each) => !/^W\d/.test(each.id) && !told.includes(each.id))).toEqual([])
  })

  it('get a floor under a second story, on the wall that stacks and not on a closet', () => {
    const closet = [wall('C1', [4, 0], [4, 3]), wall('C2', [0, 3], [4, 3])]
    const { house } = framed(houseOf([walls, closet, ring('U', rectangle(0, 0, 40, 24), { level: 'upper' })]))
    expect(ofKind(house, 'floor')).toMatchObject([{ level: 'main', spanAngle: 90 }])
    expect(bearing(house, 'Hall', 'C1', 'C2')).toEqual(['Hall'])
    expect(ofKind(house, 'beam')).toEqual([])
  })

  it('get a low roof beside a story that is set back, and a beam under its wall', () => {
    const { house } = framed(houseOf([walls, ring('U', rectangle(0, 6, 40, 24), { level: 'upper' })]))
    const low = ofKind(house, 'roof').find(({ level }) => level === 'main')
    expect(areaOf(low.outline)).toBe(40 * 6)
    expect(ofKind(house, 'beam').map(({ from, to }) => [from[1], to[1]])).toContainEqual([6, 6])
  })

  it('get a beam across the gap of a garage door', () => {
    const open = [wall('A', [0, 0], [4, 0]), wall('B', [20, 0], [40, 0]), walls[0].slice(1)]
    const { house } = framed(houseOf(open))
    expect(ofKind(house, 'beam').map(lengthOf)).toEqual([16])
  })

  it('get no roof where they enclose nothing', () => {
    const { house } = framed(houseOf([wall('A', [0, 0], [20, 0], { deadPsf: 10 })]))
    expect(house.elements.map(({ kind }) => kind)).toEqual(['wall', 'footing'])
  })
})

describe("an architect's model", () => {
  const story = (outline, more) => [
    ring('W', outline, { bearing: false }),
    floor('Floor', outline, { spanAngle: 0, ...more }),
  ]

  it('has its joists turned the short way, and its flags ignored', () => {
    const { house } = framed(houseOf(story(rectangle(0, 0, 30, 14))), 'model')
    expect(named(house, 'Floor').spanAngle).toBe(90)
    expect(bearing(house, 'W0', 'W1', 'W2', 'W3')).toHaveLength(4)
  })

  it('gets a girder on posts and pads where no wall divides a long span', () => {
    const { house } = framed(houseOf(story(rectangle(0, 0, 36, 28))), 'model')
    expect(ofKind(house, 'beam')).toHaveLength(1)
    expect(ofKind(house, 'post').map(({ at }) => at)).toEqual([[18, 14]])
    expect(ofKind(house, 'footing').flatMap(({ at }) => (at ? [at] : []))).toEqual([[18, 14]])
  })

  it('has an L split into two fields, each spanning its own short way', () => {
    const outline = [
      [0, 0],
      [50, 0],
      [50, 14],
      [15, 14],
      [15, 50],
      [0, 50],
    ]
    const { house } = framed(houseOf(story(outline)), 'model')
    const fields = ofKind(house, 'floor')
    expect(fields.map(({ spanAngle }) => spanAngle).sort()).toEqual([0, 90])
    expect(areaOf(fields[0].outline) + areaOf(fields[1].outline)).toBeCloseTo(50 * 14 + 15 * 36)
    expect(ofKind(house, 'post')).toEqual([])
  })

  it('keeps a slab that stops at the faces of its walls, and lays no other', () => {
    const { house } = framed(
      houseOf([ring('W', rectangle(0, 0, 20, 20)), slab('Slab', rectangle(0.5, 0.5, 19.5, 19.5))]),
      'model',
    )
    expect(ofKind(house, 'slab').map(({ id }) => id)).toEqual(['Slab'])
  })

  it('gets two trimmers and a header at a stair hole against a wall', () => {
    const { house } = framed(houseOf(story(rectangle(0, 0, 30, 14), { holes: [rectangle(10, 0, 14, 10)] })), 'model')
    expect(
      ofKind(house, 'beam')
        .map(lengthOf)
        .sort((a, b) => a - b),
    ).toEqual([4, 14, 14])
  })

  it('gets a ridge beam under open rafters, and none where a floor can tie them', () => {
    const outline = rectangle(0, 0, 18, 16)
    const rafters = roof('Roof', outline, { framing: 'rafters' })
    const open = framed(houseOf([ring('W', outline), rafters]), 'model').house
    expect(ofKind(open, 'beam')).toMatchObject([{ toRoof: true }])
    const tied = framed(houseOf([story(outline), rafters]), 'model').house
    expect(ofKind(tied, 'beam')).toEqual([])
    expect(named(tied, 'Floor').spanAngle).toBe(90)
  })
})

describe('what the user has set', () => {
  it.each(['two-story', 'l-shaped', 'overhang'])('is all that %s needs', (name) => {
    expect(proposeFraming(example(name), 'drawing')).toEqual({ house: example(name), guessed: [] })
  })

  it('stays: a joist direction, a locked size and an existing partition', () => {
    const outline = rectangle(0, 0, 24, 20)
    const own = [
      floor('Floor', outline, { spanAngle: 0 }),
      wall('Old', [12, 0], [12, 20], { bearing: false, existing: true }),
      wall('Locked', [0, 10], [6, 10], { member: { section: '2x4' } }),
    ]
    const given = houseOf([ring('W', outline), own])
    const before = structuredClone(given)
    const { house } = framed(given)
    expect(house.elements.slice(0, 7)).toEqual(given.elements)
    expect(given).toEqual(before)
  })

  it('gives a strip to a partition on a slab, once a new floor needs it', () => {
    const outline = rectangle(0, 0, 40, 24)
    const lower = [
      founded(...ring('W', outline)),
      slab('Slab', outline),
      wall('Hall', [0, 12], [40, 12], { bearing: false }),
    ]
    const { results } = framed(houseOf([lower, ring('U', outline, { level: 'upper' })]))
    expect(problemsOf(results)).toEqual([])
    expect(results.links.filter(({ from }) => from === 'Hall').map(({ to }) => results.members[to].kind)).toEqual([
      'footing',
    ])
  })
})

describe('real houses', () => {
  const HOUSES = {
    ...Object.fromEntries(['two-story', 'l-shaped', 'hillside', 'cape-cod'].map((name) => [name, example(name)])),
    'split level': newHouse({ ...DEFAULT_HOUSE, style: 'split level' }),
    'T with hip rafters': newHouse({ ...DEFAULT_HOUSE, footprint: 'T', stories: 2, roof: 'hip', framing: 'rafters' }),
  }

  it.each(Object.keys(HOUSES))('%s is framed from its walls, floors and roofs', (name) => {
    const { house } = framed(stripped(HOUSES[name], 'wall', 'floor', 'roof'), 'model')
    expect(proposeFraming(house, 'drawing').house).toEqual(house)
  })

  it('have one framing however they are turned, mirrored and ordered', () => {
    const marksOf = (house) => {
      const origin = named(house, 'Main S').from
      const far = ({ at, from = at, to = at, outline = [from, to] }) =>
        outline.map((each) => distance(each, origin).toFixed(2)).sort()
      return house.elements.map((each) => [each.kind, each.level, each.bearing, far(each)].join()).sort()
    }
    const check = (whole, kinds, degrees, mirror) => {
      const house = stripped(whole, ...kinds)
      const from = kinds.length > 1 ? 'model' : 'drawing'
      const turned = moved(house, { degrees, mirror, shift: [31, -7] })
      expect(marksOf(proposeFraming(turned, from).house)).toEqual(marksOf(proposeFraming(house, from).house))
    }
    const kinds = fc.constantFrom(['wall'], ['wall', 'floor', 'roof'])
    fc.assert(fc.property(realHouse, kinds, fc.integer({ min: 0, max: 359 }), fc.boolean(), check), {
      seed: 27,
      numRuns: 12,
      endOnFailure: true,
    })
  })
})
