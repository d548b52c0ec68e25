/** Stud packs in the walls of a plan, and squash blocks in its floors. */
import { groupsBy, maxBy } from '@shared/collections'
import type { Point } from '@shared/geometry/point'
import { distanceOutside, polygon, rectangle } from '@shared/geometry/polygon'
import type { Member } from '@shared/results/results'
import type { Drawing } from '../../drawing/drawing'
import type { DrawingSymbol } from '../../drawing/items'
import { symbolShape } from '../../drawing/symbols'
import { around, type Tag } from '../../drawing/tags'
import type { Study } from '../../study'
import { shorthand } from '../shorthand'
import { ofKind, type FramingPlan } from './plans'
import { isTerse } from './words'

type PackKind = 'stud pack' | 'squash blocks'

interface Pack {
  id: string
  at: Point
  count: number
  size: string
}

export interface Packs {
  kind: PackKind
  places: Pack[]
  /** How many pieces those have that have no tag. */
  usual: number
}

export const PACK_SYMBOLS: Record<PackKind, DrawingSymbol> = {
  'stud pack': {
    name: 'STUD_PACK',
    parts: [symbolShape(rectangle(-2.4, -2.4, 2.4, 2.4), { fill: 'black', weight: 'none' })],
  },
  'squash blocks': {
    name: 'SQUASH_BLOCKS',
    parts: [symbolShape(polygon(5, 0, 0, 5, -5, 0, 0, -5), { fill: 'white', weight: 'thin' })],
  },
}

function packsOf(kind: PackKind, all: Pack[]): Packs[] {
  // Where two walls meet at one place, the larger pack serves both.
  const places = groupsBy(all, ({ at }) => `${at.map((feet) => Math.round(feet * 12))}`).map((alike) =>
    maxBy(alike, ({ count }) => count),
  )
  const counts = groupsBy(places, ({ count }) => count)
  return counts.length ? [{ kind, places, usual: maxBy(counts, ({ length }) => length)[0].count }] : []
}

const packsIn = ({ id, details }: Member, wanted: PackKind): Pack[] =>
  details.flatMap(({ kind, at, count = 1, section, isEndPost }) => {
    const size = section && shorthand(count > 1 ? section : `(1) ${section}`)
    // The lateral plans have the end posts of hold-downs.
    return kind === wanted && at && size && !isEndPost ? { id, at, count, size } : []
  })

export function packsOn(study: Study, { members }: FramingPlan): Packs[] {
  const floors = ofKind(members, 'floor').map(({ shape }) => shape)
  const blocks = ofKind(study.members, 'wall', 'header', 'post').flatMap((member) => {
    const { shape } = member
    const standing = shape.kind === 'header' ? study.member(shape.wall)?.shape : shape
    const under = floors.filter(({ top }) => standing && 'bottom' in standing && Math.abs(top - standing.bottom) < 1.5)
    return packsIn(member, 'squash blocks').filter(({ at }) =>
      under.some(({ outline }) => distanceOutside(outline, at) < 0.75),
    )
  })
  const studs = ofKind(members, 'wall').flatMap((wall) => packsIn(wall, 'stud pack'))
  return [...packsOf('squash blocks', blocks), ...packsOf('stud pack', studs)]
}

export function drawPacks(drawing: Drawing, { kind, usual, places }: Packs): Tag[] {
  return places.flatMap(({ at, size, id, count }, i) => {
    drawing.symbol('S-COLS', PACK_SYMBOLS[kind], at)
    const index = places.slice(0, i).filter((other) => other.id === id).length
    const lines = [
      kind === 'squash blocks' ? `${size} SB` : isTerse(drawing) ? size : `${size} ${count > 1 ? 'STUDS' : 'STUD'}`,
    ]
    // A spare squash block costs less than a note for each place that needs fewer.
    const isUsual = kind === 'squash blocks' ? count <= usual : count === usual
    return isUsual ? [] : { key: `${kind} ${index + 1} ${id}`, lines, places: around(at, 11), points: true }
  })
}
