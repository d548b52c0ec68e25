import { describe, expect, it } from 'vitest'
import { sum } from '../../../shared/collections.ts'
import { lengthOf } from '../../../shared/geometry/segment.ts'
import { readDxf } from '../../../shared/underlay/dxf/read.ts'
import { linesOf } from '../../../shared/underlay/near.ts'
import { block, dxfOf, entity, insert, line } from '../../support/drawings.js'
import { about } from '../../support/houses.js'

const read = (...given) => readDxf(dxfOf(...given), 'plan.dxf')
const first = (...given) => read(...given).layers[0]

describe('a layer', () => {
  const blocks = [
    block('Inner', [0, 0], line('0', 0, 0, 1, 0), line('WALL', 0, 0, 2, 0)),
    block('Outer', [0, 0], insert('0', 'INNER'), insert('Doors', 'inner')),
  ]
  const layersOf = (entities, options) =>
    Object.fromEntries(
      read(entities, { blocks, ...options }).layers.map(({ name, off, lines }) => [name, [off, lines.length / 4]]),
    )

  it('that is frozen hides all of a block and its attributes, at any depth', () => {
    const entities = [insert('OLD', 'outer'), entity('ATTRIB', 'TAGS', 1, 'D1'), line('WALL', 0, 0, 9, 9)]
    expect(layersOf(entities, { frozen: ['Old'] })).toEqual({
      Old: [true, 1],
      'Doors (in Old)': [true, 1],
      'TAGS (in Old)': [true, 0],
      'WALL (in Old)': [true, 2],
      WALL: [false, 1],
    })
    expect(layersOf([insert('A', 'outer')], { frozen: ['DOORS'] })).toEqual({
      A: [false, 1],
      WALL: [false, 1],
      DOORS: [true, 1],
      'WALL (in DOORS)': [true, 1],
    })
  })

  it('that is off hides only what a block has on layer 0, which is never hidden on its own account', () => {
    expect(layersOf([insert('A', 'outer')], { off: ['a'], frozen: ['0'] })).toEqual({
      a: [true, 1],
      Doors: [false, 1],
      WALL: [false, 2],
    })
  })

  it('is one layer in any case, whether or not the table lists it', () => {
    expect(layersOf([line('Wall', 0, 0, 1, 1), line('WALL', 0, 0, 2, 2)])).toEqual({ Wall: [false, 2] })
  })
})

describe('an extrusion direction', () => {
  // For the normal (0.6, 0, 0.8), x runs along Z × N = (0, 1, 0), and y along N × x = (-0.8, 0, 0.6).
  // So (10, 5) at a height of 20 is at (-0.8 × 5 + 0.6 × 20, 10) = (8, 10) in plan.
  const tilted = [210, 0.6, 220, 0, 230, 0.8]
  const at = [10, 10, 20, 5, 30, 20]
  const vertex = (x, y) => [0, 'VERTEX', 10, x, 20, y]
  const blocks = [block('b', [0, 0], line('0', 0, 0, 1, 0))]

  it.each([
    ['INSERT', [2, 'b', at, tilted]],
    ['LWPOLYLINE', [38, 20, 10, 10, 20, 5, 10, 0, 20, 0, tilted]],
    ['POLYLINE', [30, 20, tilted, vertex(10, 5), vertex(0, 0), 0, 'SEQEND']],
    ['ARC', [10, 9, 20, 5, 30, 20, 40, 1, 50, 0, 51, 90, tilted]],
    ['CIRCLE', [10, 9, 20, 5, 30, 20, 40, 1, tilted]],
    ['SOLID', [at, 11, 1, 12, 2, tilted]],
    ['TRACE', [at, 11, 1, 12, 2, 13, 3, tilted]],
  ])('places a %s by the arbitrary axis rule', (type, pairs) => {
    const { lines, chords } = first([entity(type, 'A', pairs)], { blocks })
    expect([...lines, ...chords].slice(0, 2)).toEqual(about([8, 10]))
  })

  it('places a text, but not a line or a paragraph, which are in world coordinates', () => {
    const { lines, texts } = first(
      ['LINE', 'TEXT', 'ATTRIB', 'MTEXT'].map((type) => entity(type, 'A', at, 1, 'x', tilted)),
    )
    expect(lines).toEqual([10, 5, 0, 0])
    expect(texts.flatMap((text) => text.at)).toEqual(about([8, 10, 8, 10, 10, 5]))
  })

  it('takes its axes from Y within 1/64 of upright, and turns the heights in a block into the plan', () => {
    const nearly = first([insert('A', 'b', 10, 100, 210, 0, 220, 0.01, 230, 1)], { blocks })
    expect(nearly.lines).toEqual(about([100, 0, 101, 0]))
    const post = block('post', [0, 0], entity('LINE', '0', 10, 0, 11, 0, 31, 10))
    expect(first([insert('A', 'post', 43, 2, tilted)], { blocks: [post] }).lines).toEqual(about([0, 0, 12, 0]))
  })
})

describe('an entity', () => {
  const corners = [[0, 0], [4, 0], [4, 3], [0, 3]] // prettier-ignore
  const vertices = (flags, points) => points.map(([x, y]) => [0, 'VERTEX', 10, x, 20, y, 70, flags])
  const listed = (points) => points.map(([x, y], i) => [10 + i, x, 20 + i, y])
  const zigzag = [0, 1, 3, 2].map((i) => corners[i])
  const miter = (x) => [11, x, 21, 0, 13, 0, 23, 1, [0, 3].map((offset) => [74, 2, 41, offset, 41, 0, 75, 0])]

  // Each is a rectangle of 4 x 3, less any side that it hides.
  it.each([
    ['3DFACE', [listed(corners), 70, 2], 11],
    ['TRACE', listed(zigzag), 14],
    ['POLYLINE', [70, 64, vertices(192, corners), 0, 'VERTEX', 70, 128, 71, -1, 72, 2, 73, 3, 74, 4], 10],
    ['POLYLINE', [70, 16, 71, 2, 72, 2, vertices(64, zigzag)], 14],
    ['MESH', [92, 4, corners.map(([x, y]) => [10, x, 20, y]), 93, 5, [4, 0, 1, 2, 3].map((n) => [90, n]), 94, 0], 14],
    ['MLINE', [miter(0), miter(4)], 8],
  ])('of the type %s is drawn by its edges', (type, pairs, length) => {
    const { layers, box, leftOut } = read([entity(type, 'A', pairs)])
    expect([sum(linesOf(layers[0].lines), lengthOf), box, leftOut]).toEqual([
      length,
      { minX: 0, minY: 0, maxX: 4, maxY: 3 },
      [],
    ])
  })

  it('is listed if it is not drawn, whatever it is, but not if it is in a block that is never used', () => {
    const blocks = [
      block('plan', [0, 0], 70, 4, 1, 'C:\\Jobs\\plan.dwg'),
      block('used', [0, 0], entity('3DSOLID', '0'), entity('POINT', 'Defpoints')),
      block('unused', [0, 0], entity('HATCH', '0')),
    ]
    const others = [
      ['plan', 'used', 'used', 'gone'].map((name) => insert('A', name)),
      ['AEC_WALL', 'AEC_DOOR', 'NEWFANGLED', 'DIMENSION'].map((type) => entity(type, 'A')),
      line('A', 0, 0, '1.#QNAN', 0),
    ]
    expect(read([line('A', 0, 0, 1, 1), others], { blocks })).toMatchObject({
      linked: ['plan.dwg'],
      leftOut: [
        'the missing block gone',
        '1 3D solid',
        '2 add-on objects',
        '1 NEWFANGLED object',
        '1 unrendered dimension',
        '1 damaged object',
      ],
    })
    expect(() => read([insert('A', 'plan')], { blocks })).toThrow('only a link to plan.dwg. Bind')
  })
})
