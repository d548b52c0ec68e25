import { analyze } from '../../../src-main/engine'
import { buildHouse } from '../../../src-main/engine/building'
import { peakOf } from '../../../src-main/engine/building/roofs/heights'
import { leftOutOf } from '../../../src-main/ifc/house/account'
import { addSurfaces } from '../../../src-main/ifc/house/surfaces'
import { readModel } from '../../../src-main/ifc/read'
import { validHouse } from '../../../src-main/project/valid'
import { proposeFraming } from '../../../src-main/propose'
import { areaOf, rectangle } from '@shared/geometry/polygon'
import { lengthOf } from '@shared/geometry/segment'
import { roofEdgeValues } from '@shared/house/kinds/roof'
import { FORMAT } from '@shared/house/schema'
import { describe, expect, it } from 'vitest'
import { MESH_HOUSES } from '../../support/mesh-houses'
import { block, meshModel, product, slope } from '../../support/mesh-models'

/** The walls and posts of these models are plain blocks, which are given here so that only the surfaces are under test. */
function draftOf(model) {
  const upright = model.products.filter(({ type }) => type === 'IfcWall' || type === 'IfcColumn')
  const stories = upright.filter(({ min, max }) => max[2] - min[2] > 4).map(({ min }) => Math.round(min[2]))
  const floors = [...new Set(stories)]
    .sort((a, b) => b - a)
    .filter((z, i, all) => !i || all[i - 1] - z > 3)
    .reverse()
  const levels = floors.map((z, i) => ({
    id: `L${i}`,
    elevation: z,
    height: (floors[i + 1] ?? z + 9) - z - 1,
    floorDepth: 1,
  }))
  const elements = upright.map(({ id, type, min, max }, i) => {
    const level = levels.findLast(({ elevation }) => elevation < min[2] + 2.5)
    const [from, to] = [
      [min[0] + 0.25, min[1] + 0.25],
      [max[0] - 0.25, max[1] - 0.25],
    ].map((end) => end.map(fine))
    const [offset, height] = [min[2] - level.elevation, max[2] - min[2]].map(fine)
    const shape = type === 'IfcWall' ? { kind: 'wall', from, to } : { kind: 'post', at: from }
    return { id: `U${i}`, level: level.id, ...shape, height, ...(offset && { offset }), source: [id] }
  })
  return { model, levels, elements, guessed: [], leftOut: new Map(), counts: {} }
}

/** What the model gives, before any framing is proposed. */
async function read(products, move) {
  const draft = draftOf(await readModel(meshModel(products, move), { name: 'test.ifc' }))
  addSurfaces(draft)
  const { levels, elements, guessed } = draft
  const house = validHouse({ format: FORMAT, name: 'Test', levels, elements })
  const { parts } = buildHouse(house)
  const all = (kind) => parts.filter((part) => part.kind === kind)
  const saidOf = (id) => guessed.flatMap(({ text, ids }) => (ids.includes(id) ? text : [])).join(' ')
  return { house, all, saidOf, leftOut: leftOutOf(draft) }
}

const fine = (feet) => Math.round(feet * 1000) / 1000
const near = (value) => Math.round(value * 10) / 10 + 0

/** Its area, its plate and its peak, and each eave as "pitch + overhang". */
function figuresOf(roof) {
  const edges = roof.element.outline.map((_, i) => roofEdgeValues(roof.element, i)).filter(({ isEave }) => isEave)
  const eaves = edges.map(({ pitch, overhang }) => `${near(pitch)}+${near(overhang)}`).sort()
  return [Math.round(areaOf(roof.element.outline)), near(roof.plate), near(peakOf(roof)), eaves.join(' ')]
}

// The box is 40 x 24 = 960 sq ft, and 6 in 12 rises 6 ft over half of it. The wing of the L adds 16 x 20 = 320 sq ft.
const ROOFS = {
  gable: [[960, 8, 14, '6+2 6+2']],
  hip: [[960, 8, 14, '6+2 6+2 6+2 6+2']],
  flat: [[960, 8, 8, '0+1 0+1']],
  shed: [[480, 8, 11.5, '3+2']],
  twoPitches: [[960, 8, 16, '12+1 6+2']],
  hippedEll: [[1280, 8, 14, '6+2 6+2 6+2 6+2 6+2 6+2']],
  gabledEll: [[1280, 8, 14, '6+2 6+2 6+2 6+2']],
  solidRoof: [[960, 8, 14, '6+1 6+1']],
  saltbox: [
    [640, 8, 16, '6+2'],
    [320, 12, 16, '6+2'],
  ],
  // The wing is 12 x 16 ft to the foot of its valleys, and a triangle of 12 x 6 / 2 beyond.
  tallWing: [
    [960, 8, 14, '6+2 6+2'],
    [228, 10, 13, '6+1 6+1'],
  ],
  // The dormer is 8 x 5 ft, and a triangle of 8 x 4 / 2.
  dormer: [
    [960, 8, 14, '6+2 6+2'],
    [56, 11.5, 13.5, '6+0.5 6+0.5'],
  ],
  shedDormer: [
    [960, 8, 14, '6+2 6+2'],
    [20 * 12, 11, 14, '3+1'],
  ],
  leanTo: [
    [960, 17, 23, '6+2 6+2'],
    [400, 8, 10.5, '3+1'],
  ],
  // 48 x 8 + 24 x 8
  wrapped: [
    [960, 17, 23, '6+2 6+2'],
    [576, 8, 10, '3+1 3+1'],
  ],
  gambrel: [
    [640, 16, 20, '6+0 6+0'],
    [160, 8, 16, '24+0.5'],
    [160, 8, 16, '24+0.5'],
  ],
}

/** Turned 25 degrees, mirrored, which winds every triangle the wrong way, and far from the origin. */
const askew = ([x, y, z]) => {
  const [cos, sin] = [Math.cos(0.4363), Math.sin(0.4363)]
  return [900 - (x * cos - y * sin), 400 + x * sin + y * cos, z]
}

describe('roofs from meshes', () => {
  it.each(Object.entries(ROOFS))('%s has its outline on the walls, its pitches and its heights', async (name, want) => {
    for (const move of [undefined, askew]) {
      const { all } = await read(MESH_HOUSES[name], move)
      expect(
        all('roof')
          .map(figuresOf)
          .sort(([a], [b]) => b - a),
      ).toEqual(want)
    }
  })

  it.each([
    ['gable', /dead load of each roof is a guess: 15 psf/],
    ['saltbox', /each is a shed of its own/],
    ['dutchGable', /above or below the model's/],
    ['clippedGable', /above or below the model's/],
    ['barrel', /nearest gable or shed/],
  ])('says what it made of %s', async (name, words) => {
    const { all, saidOf } = await read(MESH_HOUSES[name])
    expect(saidOf(all('roof')[0].id)).toMatch(words)
  })
})

describe('the framing of a roof from meshes', () => {
  it('is rafters over a room that is under the slopes, and else trusses', async () => {
    const attic = product('IFCSLAB', 'Wood joists', block(0.25, 0.25, 39.75, 23.75, 7, 8))
    const steep = product(
      'IFCROOF',
      'Roof',
      slope(rectangle(0, 0, 40, 12), (x, y) => 8 + y),
      slope(rectangle(0, 12, 40, 24), (x, y) => 32 - y),
    )
    const bare = [...MESH_HOUSES.hip.slice(0, -1), steep]
    const framingOf = async (products) => (await read(products)).all('roof')[0].element.framing
    expect([await framingOf(bare), await framingOf([...bare, attic])]).toEqual([undefined, 'rafters'])
  })
})

describe('floors and slabs from meshes', () => {
  it('pulls a floor from the faces of its walls to their centers, and keeps its hole', async () => {
    const { all } = await read(MESH_HOUSES.straightStair)
    expect(
      all('floor').map(({ top, element }) => [
        near(top),
        ...[element.outline, ...element.holes].map((ring) => near(areaOf(ring))),
      ]),
    ).toEqual([[9, 960, 12 * 7]])
    expect(
      all('slab').map(({ top, element }) => [near(top), near(areaOf(element.outline)), element.thicknessIn]),
    ).toEqual([[0, 960, 4]])
  })

  it('leaves out a finish, a ceiling and a walk that are drawn as slabs, each with its reason', async () => {
    const { leftOut } = await read(MESH_HOUSES.straightStair)
    expect(leftOut.map(({ what, why }) => `${what}: ${why.split(/[.,]/)[0]}`).sort()).toEqual([
      '1 slab: A ceiling',
      '1 slab: A finish or a layer',
      '1 slab: Paving outside the house',
    ])
  })

  it('keeps each half of a split level at its own height, as framed floors', async () => {
    const { all } = await read(MESH_HOUSES.splitLevel)
    expect(
      all('floor')
        .map(({ top, element }) => [near(top), near(areaOf(element.outline))])
        .sort(),
    ).toEqual([
      [-2, 480],
      [0, 480],
    ])
    expect(all('slab')).toEqual([])
  })

  it('tells a balcony from the floor that it is beside', async () => {
    const { all } = await read(MESH_HOUSES.leanTo)
    expect(
      all('floor')
        .map(({ element }) => [element.use ?? 'living', near(areaOf(element.outline))])
        .sort(),
    ).toEqual([
      ['balcony', 10 * 4],
      ['living', 960],
    ])
  })

  it('frames a wood floor that has no foundation in the model', async () => {
    const { all } = await read(MESH_HOUSES.noFoundation)
    expect(all('floor').map(({ top }) => near(top))).toEqual([0])
  })
})

describe('stairs from their treads', () => {
  // Each tread is 11 in: 14 of them are 12.8 ft, 7 are 6.4 ft, and 6 are 5.5 ft.
  it.each([
    ['straightStair', undefined, undefined, [12.8]],
    ['lStair', 'L', 'right', [6.4, 5.5]],
    ['uStair', 'U', 'left', [6.4, 6.4]],
  ])('%s', async (name, form, turn, runs) => {
    const [{ element, flights, bottom, top }] = (await read(MESH_HOUSES[name])).all('stair')
    expect([element.form, element.turn, element.width, element.risers]).toEqual([form, turn, 3, 15])
    expect([flights.map((flight) => near(lengthOf(flight))), near(bottom), near(top)]).toEqual([runs, 0, 9])
  })

  it('cuts the hole that the model lacks', async () => {
    const whole = product('IFCSLAB', 'Upper', block(0.25, 0.25, 39.75, 23.75, 8, 9))
    const { all, saidOf } = await read(MESH_HOUSES.straightStair.map((each) => (each.name === 'Upper' ? whole : each)))
    expect(all('floor')[0].element.holes).toHaveLength(1)
    expect(saidOf(all('stair')[0].id)).toMatch(/no hole over a stair/)
  })
})

describe('footings from meshes', () => {
  it('lays a ring as a strip under each wall, and a block under a post as a pad', async () => {
    const footings = (await read(MESH_HOUSES.splitLevel)).all('footing')
    const [pads, strips] = [true, false].map((isPad) => footings.filter((each) => each.isPad === isPad))
    expect(pads.map(({ element }) => [element.lengthIn, element.widthIn, element.thicknessIn])).toEqual([[36, 24, 12]])
    expect(near(strips.reduce((total, strip) => total + lengthOf(strip), 0))).toBe(2 * 40 + 3 * 24)
    expect(new Set(strips.map(({ element, top }) => `${element.widthIn} ${near(top)}`))).toEqual(new Set(['24 -6']))
  })
})

describe('the imported house', () => {
  it.each(Object.keys(MESH_HOUSES))('%s takes all of its load to the ground, and its parts touch', async (name) => {
    const { house } = proposeFraming((await read(MESH_HOUSES[name])).house, 'model')
    const { totals, diagnostics } = analyze(house)
    expect(totals.unresolved.D ?? 0).toBeLessThan(1)
    expect(
      diagnostics
        .filter(({ code, severity }) => code === 'no-contact' && severity === 'error')
        .map(({ message }) => message),
    ).toEqual([])
  })
})
