/** The material take-off: pieces by length, board feet and concrete, counted from the framing that the 3D view draws. */
import { adjacentPairs, crossing, cutsBetween, distance, lengthOf, type Segment } from '@shared/geometry/point'
import { areaOf } from '@shared/geometry/polygon'
import { floorValues } from '@shared/house/kinds/floor'
import { readSize } from '@shared/materials/section'
import { studWallPieces } from '@shared/picture/kinds/wall'
import type { FloorShape, Point3, RoofShape, Shape, WallShape } from '@shared/results/model'
import { column, compareCells, scheduleOf, type Schedule } from '@shared/results/schedules'
import { stockFor } from '../stock'
import type { Member, Study } from '../study'

interface Cut {
  use: string
  feet: number
  /** Of the member's own size, each with all of its plies. */
  count?: number
  /** One ply, whatever the member has. */
  single?: boolean
}

const LONGEST_PLATE_FT = 16
const CUBIC_FEET_A_YARD = 27
/** A piece shorter than this is an offcut. */
const SCRAP_FT = 0.25

const lengthIn3d = ([a, b]: [Point3, Point3]): number => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2])
const headersIn = ({ model }: Study, wall: WallShape) =>
  model.shapes.filter((shape) => shape.kind === 'header').filter((header) => header.wall === wall.id)

function wallCuts(study: Study, member: Member, wall: WallShape): Cut[] {
  const pieces = studWallPieces(wall, headersIn(study, wall)).filter((piece) => 'edges' in piece)
  const studs = pieces.filter(({ role }) => role !== 'plate')
  const plates = pieces
    .filter(({ role }) => role === 'plate')
    .reduce((sum, { edges }) => sum + Math.hypot(...edges[0]), 0)
  const tallest = Math.max(0, ...studs.map(({ edges }) => edges[2][2]))
  const packs = member.details.filter(({ kind }) => kind === 'stud pack')
  return [
    ...studs.map(({ role, edges }) => ({
      use: role === 'jack' ? 'Jack studs' : role === 'cripple' ? 'Cripples' : 'Studs',
      feet: edges[2][2],
      single: role !== 'stud',
    })),
    ...packs.map(({ count }) => ({ use: 'Studs', feet: tallest, count, single: true })),
    { use: 'Plates', feet: LONGEST_PLATE_FT, count: Math.ceil(plates / LONGEST_PLATE_FT - 1e-6), single: true },
  ]
}

/** Joists break over each support, unless they are continuous. An overhang stays with the span beside it. */
function joistCuts({ house, model }: Study, floor: FloorShape): Cut[] {
  const isContinuous = house.elements.some(
    (each) => each.id === floor.id && each.kind === 'floor' && floorValues(each).continuous,
  )
  const supports = model.flows
    .filter(({ from, fate, start, end }) => from === floor.id && fate === 'member' && distance(start, end) > 1e-6)
    .map(({ start, end }): Segment => ({ from: start, to: end }))
  return floor.joists.flatMap((joist) => {
    const length = lengthOf(joist)
    const stations = supports.flatMap((support) => crossing(joist, support) ?? [])
    const inner = cutsBetween(-1, length + 1, stations).slice(2, -2)
    const stops = cutsBetween(0, length, isContinuous ? [] : inner)
    return adjacentPairs(stops).map(([from, to]) => ({ use: 'Joists', feet: to - from }))
  })
}

const rafterCuts = (roof: RoofShape): Cut[] =>
  roof.framing === 'rafters' ? roof.rafters.map((ends) => ({ use: 'Rafters', feet: lengthIn3d(ends) })) : []

function cutsOf(study: Study, member: Member, shape: Shape): Cut[] {
  switch (shape.kind) {
    case 'wall':
      return shape.material === 'stud' ? wallCuts(study, member, shape) : []
    case 'header':
      return [{ use: 'Headers', feet: shape.width + shape.bearingIn / 6 }]
    case 'beam':
      return [{ use: 'Beams', feet: Math.hypot(lengthOf(shape), shape.top[1] - shape.top[0]) }]
    case 'post':
      return [{ use: 'Posts', feet: shape.top - shape.bottom }]
    case 'floor':
      return joistCuts(study, shape)
    case 'roof':
      return rafterCuts(shape)
    default:
      return []
  }
}

/** Lumber is sold in even feet. */
const stockLength = (feet: number): number => 2 * Math.ceil(feet / 2 - 0.002)

function framing(study: Study): Schedule {
  const pieces = study.members.flatMap((member) => {
    const { id, shape, section, material = '' } = member
    if (!shape || !section) return []
    const stock = stockFor(study, member)
    const plies = stock && stock.family !== 'flitch' ? stock.plies : 1
    const size = plies > 1 ? section.replace(/^\d+-/, '') : section
    const [, thick = 0, wide = 0] = (stock?.family === 'sawn' && readSize(size)) || []
    return cutsOf(study, member, shape)
      .filter(({ feet, count }) => feet >= SCRAP_FT && count !== 0)
      .map(({ use, feet, count = 1, single }) => ({
        id,
        use,
        size,
        material,
        length: stockLength(feet),
        count: count * (single ? 1 : plies),
        perFoot: (thick * wide) / 12,
      }))
  })
  const rows = [
    ...Map.groupBy(pieces, ({ use, size, material, length }) => `${material}|${size}|${use}|${length}`).values(),
  ]
    .map((like) => ({
      ...like[0],
      count: like.reduce((sum, { count }) => sum + count, 0),
      ids: [...new Set(like.map(({ id }) => id))],
    }))
    .sort(
      (a, b) =>
        compareCells(a.material, b.material) ||
        compareCells(a.size, b.size) ||
        compareCells(a.use, b.use) ||
        a.length - b.length,
    )
  const of = column<(typeof rows)[number]>
  return scheduleOf(
    'Take-off',
    'Lengths are rounded up to even feet, with no waste. Board feet are of sawn lumber, by nominal size. Not counted: trusses, rims, ridge boards, sills, blocking, doubled joists, sheathing and hardware.',
    [
      of('material', 'Material', 'text', ({ material }) => material),
      of('size', 'Size', 'text', ({ size }) => size),
      of('use', 'Use', 'text', ({ use }) => use),
      of('length', 'Length', 'ft', ({ length }) => length),
      of('count', 'Pieces', 'number', ({ count }) => count),
      of('total', 'Total length', 'ft', ({ count, length }) => count * length),
      of('boardFeet', 'Board feet', 'number', ({ count, length, perFoot }) => count * length * perFoot || null),
      of('members', 'Members', 'text', ({ ids }) => ids.join(', ')),
    ],
    rows,
  )
}

function cubicFeetOf(shape: Shape | undefined): number {
  if (shape?.kind === 'slab') return (areaOf(shape.outline) * shape.thicknessIn) / 12
  if (shape?.kind === 'footing')
    return ((shape.form === 'pad' ? shape.lengthIn / 12 : lengthOf(shape)) * shape.widthIn * shape.thicknessIn) / 144
  if (shape?.kind !== 'wall' || shape.material !== 'concrete') return 0
  const face = adjacentPairs(shape.top).reduce(
    (sum, [[from, low], [to, high]]) => sum + (to - from) * ((low + high) / 2 - shape.bottom),
    0,
  )
  return (face * shape.thicknessIn) / 12
}

function concrete(study: Study): Schedule {
  const rows = study.members
    .map((member) => ({ ...member, cubicFeet: cubicFeetOf(member.shape) }))
    .filter(({ cubicFeet }) => cubicFeet > 0)
  const of = column<(typeof rows)[number]>
  return scheduleOf(
    'Concrete',
    'Along centre lines, with no waste. Openings and overlaps are not deducted.',
    [
      of('id', 'Mark', 'text', ({ id }) => id),
      of('level', 'Level', 'text', ({ level }) => level),
      of('kind', 'Kind', 'text', ({ kind }) => kind),
      of('section', 'Size (in)', 'text', ({ section }) => section),
      of('feet', 'Cubic feet', 'number', ({ cubicFeet }) => cubicFeet),
      of('yards', 'Cubic yards', 'number', ({ cubicFeet }) => cubicFeet / CUBIC_FEET_A_YARD),
    ],
    rows,
  )
}

function withTotal(schedule: Schedule, keys: string[]): Schedule {
  const { columns, rows } = schedule
  const cells = columns.map(({ key }, i) =>
    keys.includes(key) ? rows.reduce((sum, row) => sum + Number(row.cells[i]), 0) : i ? null : 'Total',
  )
  return rows.length ? { ...schedule, rows: [...rows, { id: '', cells }] } : schedule
}

export const takeoffOf = (study: Study): Schedule[] => [
  withTotal(framing(study), ['count', 'boardFeet']),
  withTotal(concrete(study), ['feet', 'yards']),
]
