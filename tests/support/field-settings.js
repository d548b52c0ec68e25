/** Small houses that put each kind of element in the settings that decide what its fields do. */
import { LISTED_CONNECTORS } from '../../shared/materials/connectors.ts'
import { beam, box, floor, founded, pad, post, rectangle, roof, rows, slab, strip, wall } from './houses.js'
import { carport } from './open-structures.js'

const PLAN = rectangle(0, 0, 16, 12)
const WIND = { wind: {} }
const SEISMIC = { seismic: {} }
const SNOW = { groundSnowPsf: 40 }
const LOADS = [
  { type: 'L', lb: 500, at: 2 },
  { type: 'D', plf: 60 },
]
const PLAN_LOADS = [
  { type: 'D', lb: 300, at: [5, 4] },
  { type: 'D', plf: 40, from: [2, 3], to: [9, 3] },
  { type: 'D', psf: 5 },
]
/** Patterning may leave off either of these. */
const opposed = (at) => ({ loads: [900, -600].map((lb) => ({ type: 'Lr', lb, at })) })
const stresses = { fbPsi: 1000, ftPsi: 600, fvPsi: 180, fcPerpPsi: 600, fcPsi: 1300 }
const product = (family) => ({ name: 'Own', family, ...stresses, ePsi: 1.6e6, eMinPsi: 580_000, densityPcf: 32 })

const houseOf = (elements, criteria, more) => ({
  format: 'loadpath/1',
  criteria: { ...criteria },
  assemblies: [{ name: 'Tile', layers: [{ name: 'Tile', psf: 22 }] }],
  levels: [
    { id: 'below', height: 8 },
    { id: 'main', height: 8 },
  ],
  elements: elements.flat(),
  ...more,
})

const lid = (more) =>
  roof('R', PLAN, { snowPsf: undefined, roofLivePsf: undefined, deadPsf: undefined, deadOnPlan: undefined, ...more })
const ceiling = floor('C', PLAN, { use: 'ceiling', livePsf: 10 })
const door = (more) => ({ openings: [{ id: 'H', start: 5, width: 5, ...more }] })
const PANELS = { panels: [{ name: 'Narrow', start: 8, width: 2, windLb: 2800, seismicLb: 2000 }] }
const cabin = (walls, criteria) => houseOf([box(16, 12, walls), lid()], criteria)
const divided = (more, criteria) =>
  houseOf([box(16, 12), founded(wall('I', [0, 6], [16, 6], more)), floor('C', PLAN)], criteria)
const span = (more, under = {}, rest = undefined) =>
  houseOf(
    [beam('B', [0, 0], [16, 0], { loads: LOADS, ...more }), founded(post('P', [0, 0], under), post('Q', [16, 0]))],
    {},
    rest,
  )
const joists = (more, ...others) => houseOf([rows(16, 0, 12), floor('J', PLAN, more), others])
const gable = (more, criteria) => houseOf([rows(16, 0, 12), lid(more), more?.framing ? ceiling : []], criteria)
const hip = (more, ...others) => houseOf([box(16, 12), lid({ gables: [], ...more }), ...others])
/** One corner is so much heavier that its hip is larger than the others. */
const hipOfRafters = hip(
  { framing: 'rafters', loads: [{ type: 'D', psf: 150, outline: rectangle(0, 0, 6, 6) }] },
  beam('B', [6, 6], [10, 6], { toRoof: true }),
  founded(...[6, 10].map((x) => post(`P${x}`, [x, 6], { toRoof: true }))),
)
const ridged = (more) =>
  houseOf([
    rows(16, 0, 12),
    lid({ framing: 'rafters' }),
    beam('B', [0, 6], [16, 6], { toRoof: true }),
    founded(post('P', [0, 6], { toRoof: true, ...more }), post('Q', [16, 6], { toRoof: true })),
  ])
const hung = houseOf([
  beam('B', [4, 0], [4, 10], { loads: LOADS }),
  [0, 10].map((y) => beam(`G${y}`, [0, y], [8, y], { supports: [0, 8] })),
])
const stepped = (criteria) =>
  houseOf(
    [
      rows(16, 0, 12),
      lid(),
      founded(...[0, 12].map((y) => wall(`L${y}`, [16, y], [36, y], { level: 'below' }))),
      lid({ id: 'Low', level: 'below', outline: rectangle(16, 0, 36, 12), pitch: 1 }),
    ],
    criteria,
  )
/** A hall with a floor large enough for its live load to be reduced, and a pad that needs bars. */
const hall = houseOf(
  [
    floor('J', rectangle(0, 0, 40, 32), { continuous: true, loads: [{ type: 'S', psf: 20 }] }),
    rows(40, 0),
    founded(wall('N', [0, 32], [40, 32], { ...door({ width: 9 }), thicknessIn: 3.5 })),
    beam('B', [0, 16], [40, 16]),
    founded(...[0, 20, 40].map((x) => post(`P${x}`, [x, 16], { loads: [{ type: 'D', lb: 30_000 }] }))),
  ],
  {},
)
const ownProduct = (family, section) =>
  houseOf(
    [
      beam('B', [0, 0], [20, 0], { loads: LOADS, member: { grade: 'Own', section } }),
      founded(post('P', [0, 0]), post('Q', [14, 0], { member: { grade: 'Own', section } })),
      founded(post('T', [5, 5], { member: { grade: 'Own', section }, loads: [{ type: 'D', lb: -900 }] })),
    ],
    {},
    { materials: [product(family)] },
  )

const OWN_HANGER = {
  ...{ model: 'Own', kind: 'hanger', width_in: 3, min_depth_in: 3.5, max_depth_in: 14 },
  ...{ down_100_lb: 500, down_115_lb: 550, down_125_lb: 600, up_160_lb: 400, spf_down_100_lb: 450, spf_up_160_lb: 350 },
}
const hungByOwn = (species, loads) =>
  houseOf(
    [
      beam('B', [4, 0], [4, 10], {
        member: { section: '2-2x8' },
        loads: Object.entries({ D: 100, ...loads }).map(([type, lb]) => ({ type, lb, at: 5 })),
      }),
      [0, 10].map((y) => beam(`G${y}`, [0, y], [8, y], { supports: [0, 8], member: { section: '2-2x10' } })),
    ],
    { sizing: { species } },
    { hardware: [OWN_HANGER] },
  )
/** Two stories in a high wind, whose only connectors of that kind are its own copies of the listed ones. */
const heldByOwn = (species, kind, load = { wind: { speedMph: 170 } }) =>
  houseOf(
    [
      box(16, 12)
        .flat()
        .map((part) => ({ ...part, level: 'below' })),
      floor('J', PLAN, { level: 'below' }),
      PLAN.map((corner, i) => wall(`U${i}`, corner, PLAN[(i + 1) % 4])),
      lid(),
    ],
    { ...load, sizing: { species } },
    { hardware: LISTED_CONNECTORS.filter((each) => each.kind === kind) },
  )

/** From a slab to a wall at the edge of the floor above. */
const stairwell = (more) =>
  houseOf([
    slab('G', PLAN),
    { id: 'ST', kind: 'stair', level: 'main', from: [1, 2], to: [12, 2], width: 3, ...more },
    floor('J', rectangle(12, 0, 16, 12), { spanAngle: 0 }),
    founded(...[12, 16].map((x) => wall(`W${x}`, [x, 0], [x, 12]))),
  ])

const SECTIONS = {
  sawn: { section: '3-2x12' },
  timber: { section: '6x12' },
  LVL: { section: '2-1.75x14', grade: '2.0E LVL' },
  glulam: { section: '5.125x12', grade: '24F-V4' },
  steel: { section: 'W8x18' },
  flitch: { section: '2-2x10+1/2x9' },
}

/** `[name, the id of the element or the top-level key whose fields are changed, house, only the fields that match]` */
export const SETTINGS = [
  ['a stud wall', 'S', cabin({ S: { loads: LOADS } })],
  ['a wall under roof live load', 'S', cabin({ S: opposed(2) }), /pattern/],
  ['a header under roof live load', 'H', cabin({ S: door(opposed(2)) }), /pattern/],
  ['a beam under roof live load', 'B', span(opposed(2)), /pattern/],
  ['a post under roof live load', 'P', span({}, opposed()), /pattern/],
  ['a floor under roof live load', 'J', joists(opposed([5, 4])), /pattern/],
  ['a roof under added live load', 'R', gable(opposed([5, 4])), /pattern/],
  ['a stud wall in the wind', 'S', cabin({}, WIND)],
  ['an unsheathed wall', 'S', cabin({ S: { sheathed: false } }, SEISMIC), /blocking|shear|sheathed|windPsf/],
  ['a locked stud wall', 'S', cabin({ S: { member: { section: '2x6' } } }), /member|thickness/],
  ['a wall under the hand method', 'S', cabin({}, { combinations: 'sum', ...WIND }), /wind|shear|exterior|Limit/],
  ['a gable wall', 'E', cabin({ E: { toRoof: true } }), /height|offset|toRoof|bearing|baseLevel/],
  ['a concrete wall', 'I', divided({ material: 'concrete' })],
  ['a masonry wall under seismic load', 'S', cabin({ S: { material: 'masonry' } }, SEISMIC), /shear|sheathed|exterior/],
  ['a wall with backfill', 'S', cabin({ S: { material: 'concrete', backfill: 6 } }), /soil|backfill|shear|exterior/],
  ['a wall with a typed soil', 'S', cabin({ S: { backfill: 3, soilPcf: 50 } }), /soil|backfill|shear/],
  ['a partition', 'I', divided({ bearing: false, deadPsf: undefined })],
  ['an interior wall in the wind', 'I', divided({}, WIND), /shear|exterior|windPsf|Limit/],
  ['a wall with a window', 'S', cabin({ S: door({ sillHeight: 3, headHeight: 6 }) }, WIND), /shear/],
  ['a wall with a maker’s panel', 'S', cabin({ S: PANELS }, { ...WIND, ...SEISMIC }), /panels/],
  ['a garage door', 'H', cabin({ S: door({ start: 2, width: 12 }) }, WIND), /portal/],
  ['a header', 'H', cabin({ S: door({ loads: LOADS }) })],
  ['a lintel', 'H', cabin({ S: { material: 'concrete', ...door() } })],
  ['a locked lintel', 'H', cabin({ S: { material: 'masonry', ...door({ member: SECTIONS.steel }) } }, SNOW), /member/],
  ['a beam', 'B', span()],
  ...Object.entries(SECTIONS).map(([name, member]) => [`a ${name} beam`, 'B', span({ member }), /member|braced/]),
  ['a beam on three posts', 'B', hall, /continuous|braced|dropped/],
  ['a ridge beam', 'B', ridged(), /offset|dropped|toRoof|bearingIn|supports/],
  ['a beam in hangers', 'B', hung, /bearingIn|dropped/],
  ['a post', 'P', span({}, { loads: [{ type: 'D', lb: 900 }] })],
  ['a post of a carport', 'P0', houseOf(carport('knee'), WIND), /bracing/],
  ['a built-up post', 'P', span({}, { member: { section: '2-2x6' } }), /member|blocking|eccentricity/],
  ['a masonry pier', 'P', span({}, { masonry: 'brick' }), /member|blocking|eccentricity|masonry|In$/],
  ['a pipe', 'P', span({}, { member: { section: 'Pipe3STD' } }), /member|blocking|eccentricity/],
  ['a jack post', 'P', span({}, { member: { section: 'jack post', ratedLb: 9000 } }), /member|blocking|eccentricity/],
  ['a post under a ridge', 'P', ridged(), /height|offset/],
  ['a post under two hips', 'P6', hipOfRafters, /toRoof/],
  ['a floor', 'J', joists({ loads: PLAN_LOADS, deadPsf: undefined })],
  ['a floor of I-joists', 'J', joists({ member: { section: '11.875 TJI 230' } }), /member/],
  ['a floor over three walls', 'J', joists({ continuous: true }, ...rows(16, 6)), /continuous|braced/],
  [
    'a floor under a post',
    'J',
    joists({ level: 'below' }, ...rows(16, 1, 11).map((each) => ({ ...each, level: 'below' })), post('P', [8, 6])),
    /doubled/,
  ],
  ['a gable of trusses', 'R', gable({ loads: PLAN_LOADS, edges: [{ edge: 0, overhang: 1 }] })],
  [
    'a gable of rafters in snow',
    'R',
    gable({ framing: 'rafters', overhang: 2, edges: [{ edge: 1, overhang: 1 }] }, SNOW),
  ],
  ['a roof with typed snow', 'R', gable({ snowPsf: 30 }, SNOW), /slippery|thermal|snow/],
  ['a roof under the HUD method', 'R', gable({}, { ...SNOW, combinations: 'hud' }), /slippery|thermal|snow/],
  [
    'continuous rafters',
    'R',
    gable({ framing: 'rafters', overhang: 5, member: { section: '11.875 TJI 230' } }),
    /braced/,
  ],
  ['a hip of trusses', 'R', hip({ hipSetback: 4 }), /hip|rake|ceiling|framing/],
  ['a hip of rafters', 'R', hipOfRafters, /hip|rake|ceiling/],
  ['a flat roof', 'R', gable({ pitch: 0, edges: [{ edge: 0, overhang: 1 }] }), /edges|hip|verhang|ceiling/],
  ['a stair', 'ST', stairwell({ stringers: 8 })],
  ['a stair with a landing', 'ST', stairwell({ form: 'L', to: [7, 2] }), /form|turn|upperRun|rise/],
  ['a pad', 'F-P', span()],
  ['a strip', 'F-W0', joists()],
  [
    'a widened strip',
    'F',
    houseOf([
      wall('W', [0, 0], [16, 0], door({ loads: LOADS })),
      strip('F', [0, 0], [16, 0], { widenings: [{ at: [4, 0], widthIn: 30, lengthIn: 30, thicknessIn: 12 }] }),
    ]),
    /widenings/,
  ],
  ['a slab', 'G', houseOf([slab('G', PLAN), post('P', [4, 4]), pad('F', [30, 4]), strip('T', [0, 20], [9, 20])])],
  ['a hall', 'criteria', hall, /^(?!.*((wind|seismic)\.|soilFriction|soilPassivePcf))/],
  ['a house on its soil', 'criteria', cabin({}, WIND), /soilFriction|soilPassivePcf/],
  ['a house in snow', 'criteria', stepped(SNOW), /snow/i],
  ['a house in the snow of ASCE 7-22', 'criteria', stepped({ ...SNOW, combinations: 'asce7-22' }), /snow/i],
  ['a house in HUD snow', 'criteria', gable({}, { ...SNOW, combinations: 'hud' }), /snow/i],
  ['a house with typed snow', 'criteria', gable({ snowPsf: 30 }, SNOW), /snow/i],
  ...['asce7', 'hud'].flatMap((method) => [
    [`a house in ${method} wind`, 'criteria', cabin({}, { wind: { method } }), /wind\./],
    [
      `a house under ${method} seismic load`,
      'criteria',
      houseOf([box(16, 12), floor('J', PLAN)], { seismic: { method } }),
      /seismic\./,
    ],
  ]),
  ['a house that twists', 'criteria', cabin({ S: door() }, SEISMIC), /diaphragms/],
  ['a house with a window', 'criteria', cabin({ S: door({ sillHeight: 3, headHeight: 6 }) }, WIND), /shearMethod/],
  ['a house with no openings', 'criteria', cabin({}, WIND), /shearMethod/],
  ['a house with a typed SDS', 'criteria', cabin({}, { seismic: { sds: 0.8 } }), /seismic\.s/],
  ['a story under a floor', 'levels', joists()],
  ['a story under a roof', 'levels', gable()],
  [
    'a locked tie',
    'joints',
    { ...cabin({}, WIND), joints: [{ of: 'R', kind: 'tie', on: 'S', use: 'H1A with 3 10d common toe-nails' }] },
  ],
  ['an assembly', 'assemblies', gable({ assembly: 'Tile' })],
  [
    'a hanger of its own',
    'hardware',
    hungByOwn('DF-L', { L: 500 }),
    /model|width|depth|wood|\.down_100|fasteners|sources|unconfirmed/,
  ],
  ['a hanger of its own in snow', 'hardware', hungByOwn('DF-L', { S: 500 }), /down_115/],
  ['a hanger of its own under a roof', 'hardware', hungByOwn('DF-L', { Lr: 500 }), /down_125/],
  ['a hanger of its own in wind', 'hardware', hungByOwn('DF-L', { W: -900 }), /\.up_160/],
  ['a hanger of its own in SPF', 'hardware', hungByOwn('SPF', { W: -900 }), /spf_(down|up)/],
  ['a clip of its own', 'hardware', heldByOwn('DF-L', 'clip'), /\.lateral/],
  ['a clip of its own in SPF', 'hardware', heldByOwn('SPF', 'clip'), /spf_lateral/],
  ['a strap of its own', 'hardware', heldByOwn('DF-L', 'strap'), /\.floor_up/],
  ['a strap of its own in SPF', 'hardware', heldByOwn('SPF', 'strap'), /spf_floor_up/],
  [
    'a hold-down of its own',
    'hardware',
    heldByOwn('DF-L', 'hold-down', { seismic: { sds: 1.5 } }),
    /deflection|anchor/,
  ],
  ['sawn lumber of its own', 'materials', ownProduct('sawn', '4x10')],
  ['a composite of its own', 'materials', ownProduct('composite', '3.5x14'), /size|depth|Negative/],
]
