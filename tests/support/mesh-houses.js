/** Houses as an architect might model them, for `meshModel`. Unless one says otherwise, its plates are 8 ft over its slab. */
import { polygon, rectangle } from '@shared/geometry/polygon'
import { block, product, sheet, slope, wallsAlong, wallsAround } from './mesh-models'

const BOX = rectangle(0, 0, 40, 24)
const slab = (...blocks) => product('IFCSLAB', 'Slab', ...blocks.map((plan) => block(...plan, -1 / 3, 0)))
const box = (top = 8) => [slab([-0.25, -0.25, 40.25, 24.25]), ...wallsAround(BOX, 0, top)]
const roof = (...slopes) => product('IFCROOF', 'Roof', ...slopes)

// Planes at 6 in 12 that pass through the plates of the box.
const south = (x, y) => 8 + y / 2
const north = (x, y) => 8 + (24 - y) / 2
const west = (x) => 8 + x / 2
const east = (x) => 8 + (40 - x) / 2
const raised = (plane, feet) => (x, y) => plane(x, y) + feet

const gableSlopes = (lift = 0) => [
  slope(rectangle(-1, -2, 41, 12), raised(south, lift)),
  slope(rectangle(-1, 12, 41, 26), raised(north, lift)),
]
const hipSlopes = [
  slope(polygon(-2, -2, 42, -2, 28, 12, 12, 12), south),
  slope(polygon(42, 26, -2, 26, 12, 12, 28, 12), north),
  slope(polygon(-2, 26, -2, -2, 12, 12), west),
  slope(polygon(42, -2, 42, 26, 28, 12), east),
]

/** A wing 16 ft wide runs north from the east end. */
const ell = () => [
  slab([-0.25, -0.25, 40.25, 24.25], [23.75, 24, 40.25, 44.25]),
  ...wallsAround(polygon(0, 0, 40, 0, 40, 44, 24, 44, 24, 24, 0, 24), 0, 8),
]
const wingWest = (x) => 8 + (x - 24) / 2

/** Its second floor is at 9 ft, with a hole from x = 10 to 22 and y = 4 to 11. */
const twoStories = (...more) => [
  ...box(),
  product(
    'IFCSLAB',
    'Upper',
    ...[
      [0.25, 0.25, 10, 23.75],
      [22, 0.25, 39.75, 23.75],
      [10, 0.25, 22, 4],
      [10, 11, 22, 23.75],
    ].map((plan) => block(...plan, 8, 9)),
  ),
  ...wallsAround(BOX, 9, 17),
  roof(...gableSlopes(9)),
  ...more,
]

/** Treads of 11 in, which begin at [x, y] and go the way of [dx, dy]. Each is 3 ft wide, and a riser is 9 / 15 ft. */
const treads = ([x, y], [dx, dy], first, count) =>
  Array.from({ length: count }, (_, i) => {
    const [near, far] = [i, i + 1].map((n) => (n * 11) / 12)
    const [xs, ys] = [
      dx ? [x + dx * near, x + dx * far] : [x - 1.5, x + 1.5],
      dy ? [y + dy * near, y + dy * far] : [y - 1.5, y + 1.5],
    ]
    const top = (first + i) * 0.6
    return block(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys), top - 0.15, top)
  })
const stair = (...parts) => product('IFCSTAIR', 'Stair', ...parts.flat())

export const MESH_HOUSES = {
  gable: [...box(), ...gableSlopes().map((each) => product('IFCSLAB', 'Part', each))],
  hip: [...box(), product('IFCBUILDINGELEMENTPROXY', 'Group 7', ...hipSlopes)],
  flat: [...box(), product('IFCSLAB', 'Part', block(-1, -1, 41, 25, 8, 9))],
  shed: [
    slab([-0.25, -0.25, 40.25, 12.25]),
    ...wallsAlong(polygon(0, 12, 0, 0, 40, 0, 40, 12), 0, 8),
    ...wallsAlong(polygon(0, 12, 40, 12), 0, 11),
    roof(slope(rectangle(-1, -2, 41, 14), (x, y) => 8 + y / 4)),
  ],
  twoPitches: [
    ...box(),
    roof(
      slope(rectangle(-1, -1, 41, 8), (x, y) => 8 + y),
      slope(rectangle(-1, 8, 41, 26), north),
    ),
  ],
  saltbox: [
    slab([-0.25, -0.25, 40.25, 24.25]),
    ...wallsAlong(polygon(0, 24, 0, 0, 40, 0, 40, 24), 0, 8),
    ...wallsAlong(polygon(0, 24, 40, 24), 0, 12),
    roof(slope(rectangle(-1, -2, 41, 16), south), slope(rectangle(-1, 16, 41, 26), raised(north, 4))),
  ],
  hippedEll: [
    ...ell(),
    roof(
      hipSlopes[0],
      hipSlopes[2],
      slope(polygon(22, 26, -2, 26, 12, 12, 28, 12, 32, 16), north),
      slope(polygon(32, 16, 28, 12, 42, -2, 42, 46, 32, 36), east),
      slope(polygon(22, 26, 32, 16, 32, 36, 22, 46), wingWest),
      slope(polygon(42, 46, 22, 46, 32, 36), (x, y) => 8 + (44 - y) / 2),
    ),
  ],
  gabledEll: [
    ...ell(),
    roof(
      gableSlopes()[0],
      slope(polygon(32, 16, 22, 26, -1, 26, -1, 12, 41, 12, 41, 25), north),
      slope(polygon(22, 26, 32, 16, 32, 45, 22, 45), wingWest),
      slope(polygon(32, 16, 42, 26, 42, 45, 32, 45), east),
    ),
  ],
  clippedGable: [
    ...box(),
    roof(
      slope(polygon(-1, -2, 41, -2, 41, 7, 36, 12, -1, 12), south),
      slope(polygon(-1, 26, -1, 12, 36, 12, 41, 17, 41, 26), north),
      slope(polygon(41, 7, 41, 17, 36, 12), raised(east, 4)),
    ),
  ],
  gambrel: [
    ...box(),
    roof(
      slope(rectangle(-1, -0.5, 41, 4), (x, y) => 8 + 2 * y),
      slope(rectangle(-1, 4, 41, 12), raised(south, 6)),
      slope(rectangle(-1, 12, 41, 20), raised(north, 6)),
      slope(rectangle(-1, 20, 41, 24.5), (x, y) => 8 + 2 * (24 - y)),
    ),
  ],
  dutchGable: [
    ...box(),
    roof(
      slope(polygon(20, -2, 42, -2, 34, 6, 34, 12, 6, 12, 6, 6, -2, -2), south),
      slope(polygon(20, 26, -2, 26, 6, 18, 6, 12, 34, 12, 34, 18, 42, 26), north),
      slope(polygon(-2, 26, -2, -2, 6, 6, 6, 18), west),
      slope(polygon(42, -2, 42, 26, 34, 18, 34, 6), east),
    ),
  ],
  /** One closed solid with a flat soffit, as SketchUp users draw it. */
  solidRoof: [
    ...box(),
    product(
      'IFCBUILDINGELEMENTPROXY',
      'Group 2',
      sheet(
        [
          [-1, -1, 8],
          [41, -1, 8],
          [41, 12, 14.5],
          [-1, 12, 14.5],
        ],
        [0, 0, 6.5, 6.5],
      ),
      sheet(
        [
          [41, 25, 8],
          [-1, 25, 8],
          [-1, 12, 14.5],
          [41, 12, 14.5],
        ],
        [0, 0, 6.5, 6.5],
      ),
    ),
  ],
  /** The plates of its wing are 2 ft higher than the rest. */
  tallWing: [
    slab([-0.25, -0.25, 40.25, 24.25], [11.75, 24, 24.25, 36.25]),
    ...wallsAround(BOX, 0, 8),
    ...wallsAlong(polygon(12, 24, 12, 36, 24, 36, 24, 24), 0, 10),
    roof(
      ...gableSlopes(),
      slope(polygon(11, 21, 18, 14, 18, 37, 11, 37), (x) => 10 + (x - 12) / 2),
      slope(polygon(18, 14, 25, 21, 25, 37, 18, 37), (x) => 10 + (24 - x) / 2),
    ),
  ],
  /** A porch 8 ft deep wraps its southwest corner. */
  wrapped: twoStories(
    slab([-8.25, -8.25, 40.25, 0], [-8.25, 0, 0, 24.25]),
    ...polygon(-8, 24, -8, 13, -8, 2, -8, -8, 4, -8, 16, -8, 28, -8, 40, -8).map(([x, y]) =>
      product('IFCCOLUMN', 'Post', block(x - 0.25, y - 0.25, x + 0.25, y + 0.25, 0, 8)),
    ),
    roof(
      slope(polygon(-9, -9, 41, -9, 41, -0.25, -0.25, -0.25), (x, y) => 8 + (y + 8) / 4),
      slope(polygon(-9, 25, -9, -9, -0.25, -0.25, -0.25, 25), (x) => 8 + (x + 8) / 4),
    ),
  ),
  shedDormer: [
    ...box(),
    ...wallsAlong(polygon(10, 6, 10, 0, 30, 0, 30, 6), 8, 11),
    roof(
      ...[rectangle(-1, -2, 10, 12), rectangle(30, -2, 41, 12), rectangle(10, -2, 30, -0.25)].map((plan) =>
        slope(plan, south),
      ),
      gableSlopes()[1],
    ),
    roof(slope(rectangle(9.5, -1, 30.5, 12), (x, y) => 11 + y / 4)),
  ],
  barrel: [
    ...box(),
    roof(
      ...Array.from({ length: 48 }, (_, i) => {
        const arch = (x, y) => 12 - (y - 12) ** 2 / 36
        return slope(rectangle(-1, i / 2, 41, (i + 1) / 2), arch)
      }),
    ),
  ],
  dormer: [
    ...box(),
    ...wallsAlong(polygon(16, 6, 16, 2, 24, 2, 24, 6), 9, 11.5),
    roof(
      ...[
        rectangle(-1, -2, 16, 12),
        rectangle(24, -2, 41, 12),
        rectangle(16, -2, 24, 2),
        polygon(20, 11, 24, 7, 24, 12, 16, 12, 16, 7),
      ].map((plan) => slope(plan, south)),
      gableSlopes()[1],
    ),
    roof(
      slope(polygon(15.5, 1.5, 20, 1.5, 20, 11, 15.5, 6.5), (x) => 11.5 + (x - 16) / 2),
      slope(polygon(20, 1.5, 24.5, 1.5, 24.5, 6.5, 20, 11), (x) => 11.5 + (24 - x) / 2),
    ),
  ],
  /** A one-story room and a porch on posts lean on the south wall, and a balcony is on the north. */
  leanTo: twoStories(
    slab([-0.25, -10.25, 40.25, 0]),
    ...wallsAlong(polygon(0, 0, 0, -10, 20, -10, 20, 0), 0, 8),
    ...[30, 40].map((x) => product('IFCCOLUMN', 'Post', block(x - 0.25, -10.25, x + 0.25, -9.75, 0, 8))),
    roof(slope(rectangle(-1, -11, 41, -0.25), (x, y) => 8 + (y + 10) / 4)),
    product('IFCSLAB', 'Part', block(10, 24.25, 20, 28, 8.2, 9)),
  ),
  straightStair: twoStories(
    stair(treads([22 - (14 * 11) / 12, 5.5], [1, 0], 1, 14)),
    product('IFCSLAB', 'Oak', block(22, 0.25, 39.75, 23.75, 9, 9.06)),
    product('IFCSLAB', 'Board', block(0.25, 0.25, 39.75, 23.75, 16.95, 17)),
    product('IFCSLAB', 'Walk', block(10, -20, 14, -0.25, -0.5, -0.2)),
  ),
  uStair: twoStories(
    stair(
      treads([10, 5.75], [1, 0], 1, 7),
      block(16.417, 4.25, 19.417, 10.75, 4.3, 4.8),
      treads([15.5, 9.25], [-1, 0], 9, 6),
      block(15.5, 7.75, 16.417, 10.75, 4.3, 4.8),
    ),
  ),
  lStair: twoStories(
    stair(
      treads([15, 1.333], [0, 1], 1, 7),
      block(13.5, 7.75, 16.5, 10.75, 4.3, 4.8),
      treads([16.5, 9.25], [1, 0], 9, 6),
    ),
  ),
  /** The east half of its floor is 2 ft lower, over a crawl space with one ring of footing and a pad. */
  splitLevel: [
    product(
      'IFCFOOTING',
      'Ring',
      ...[
        [-1, -1, 41, 1],
        [-1, 23, 41, 25],
        [-1, 1, 1, 23],
        [39, 1, 41, 23],
        [19, 1, 21, 23],
      ].map((plan) => block(...plan, -7, -6)),
    ),
    product('IFCBUILDINGELEMENTPROXY', 'Block', block(8.5, 11, 11.5, 13, -7, -6)),
    product('IFCCOLUMN', 'Post', block(9.75, 11.75, 10.25, 12.25, -6, -1)),
    product('IFCBEAM', 'Girder', block(0, 11.8, 20, 12.2, -1, 0)),
    ...wallsAround(rectangle(0, 0, 20, 24), -6, -1, 'Concrete'),
    ...wallsAlong(polygon(20, 0, 40, 0, 40, 24, 20, 24), -6, -3, 'Concrete'),
    product('IFCSLAB', 'Wood joists', block(-0.25, -0.25, 20.25, 24.25, -1, 0)),
    product('IFCSLAB', 'Wood joists', block(20.25, -0.25, 40.25, 24.25, -3, -2)),
    ...wallsAround(rectangle(0, 0, 20, 24), 0, 8),
    ...wallsAlong(polygon(20, 0, 40, 0, 40, 24, 20, 24), -2, 8),
    roof(...gableSlopes()),
  ],
  noFoundation: [
    product('IFCSLAB', 'Wood joists', block(-0.25, -0.25, 40.25, 24.25, -1, 0)),
    ...wallsAround(BOX, 0, 8),
    roof(...hipSlopes),
  ],
}
