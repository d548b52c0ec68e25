/** Finds where two parallel lines are the faces of one wall. Lengths are in feet. */
import { add, dot, leftOf, scale } from '../../geometry/point'
import { directionOf, lengthOf, midpointOf } from '../../geometry/segment'
import type { Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'

const MIN_THICKNESS_FT = 2.4 / 12
export const MAX_THICKNESS_FT = 16.1 / 12
/** Lines within this of each other are one line. */
const SAME_FT = 0.02
/** The sine of half a degree. */
const PARALLEL_SINE = 0.009

export type Span = [start: number, end: number]

/** A length of wall along `way`, whose centerline is `offset` to the left of `base`. */
export interface Piece {
  base: Point
  way: Point
  offset: number
  span: Span
  thickness: number
}

type Face = Pick<Piece, 'offset' | 'span'>

export const pointOn = ({ base, way, offset }: Piece, station: number): Point =>
  add(base, add(scale(way, station), scale(leftOf(way), offset)))

export const centerlineOf = (piece: Piece): Segment => ({
  from: pointOn(piece, piece.span[0]),
  to: pointOn(piece, piece.span[1]),
})

export const sizeOf = ([start, end]: Span): number => end - start

/** Sorts the items, and starts a new group wherever two neighbors are more than `gap` apart. */
export function clusters<T>(items: T[], valueOf: (item: T) => number, gap: number): T[][] {
  const groups: T[][] = []
  let last = -Infinity
  for (const item of items.toSorted((a, b) => valueOf(a) - valueOf(b))) {
    if (valueOf(item) - last > gap) groups.push([])
    groups[groups.length - 1].push(item)
    last = valueOf(item)
  }
  return groups
}

/** Groups parallel lines. Each group takes its direction from its first line, which is its longest. */
function byDirection(lines: Segment[]): Segment[][] {
  const groups: { across: Point; lines: Segment[] }[] = []
  for (const line of lines.toSorted((a, b) => lengthOf(b) - lengthOf(a))) {
    const way = directionOf(line)
    const group = groups.find(({ across }) => Math.abs(dot(across, way)) < PARALLEL_SINE)
    if (group) group.lines.push(line)
    else groups.push({ across: leftOf(way), lines: [line] })
  }
  return groups.map((group) => group.lines)
}

/** Lines that overlap or meet end to end become one. They come in the order of their offsets. */
function facesOf(lines: Segment[], base: Point, way: Point): Face[] {
  const along = (point: Point, axis: Point): number => dot(point, axis) - dot(base, axis)
  const parts = lines.map((line): Face => {
    const [a, b] = [along(line.from, way), along(line.to, way)]
    return { offset: along(midpointOf(line), leftOf(way)), span: [Math.min(a, b), Math.max(a, b)] }
  })
  return clusters(parts, ({ offset }) => offset, SAME_FT).flatMap((row) => {
    const faces: Face[] = []
    for (const part of row.sort((a, b) => a.span[0] - b.span[0])) {
      const last = faces.at(-1)
      if (last && part.span[0] <= last.span[1] + SAME_FT) last.span[1] = Math.max(last.span[1], part.span[1])
      else faces.push(part)
    }
    return faces
  })
}

function candidatesOf(lines: Segment[]): Piece[] {
  const [base, drawn] = [lines[0].from, directionOf(lines[0])]
  const way = drawn[0] + drawn[1] * 0.9 < 0 ? scale(drawn, -1) : drawn
  const faces = facesOf(lines, base, way)
  const pieces: Piece[] = []
  for (const [i, a] of faces.entries())
    for (let j = i + 1; j < faces.length && faces[j].offset - a.offset <= MAX_THICKNESS_FT; j++) {
      const b = faces[j]
      const span: Span = [Math.max(a.span[0], b.span[0]), Math.min(a.span[1], b.span[1])]
      const thickness = b.offset - a.offset
      if (thickness >= MIN_THICKNESS_FT && sizeOf(span) > SAME_FT)
        pieces.push({ base, way, offset: (a.offset + b.offset) / 2, span, thickness })
    }
  return pieces
}

const without = ([start, end]: Span, cut: Span): Span[] =>
  [[start, Math.min(end, cut[0])] as Span, [Math.max(start, cut[1]), end] as Span].filter(
    (part) => sizeOf(part) > SAME_FT,
  )

/**
 * Returns a list for each direction. Where a line could pair with either neighbor, as beside a chase or a finish, the
 * thickness that is most common in the drawing wins.
 */
export function pairsOf(lines: Segment[]): Piece[][] {
  const groups = byDirection(lines).map(candidatesOf)
  // Thicknesses are grouped in steps of 2 in, so that a wall counts the same with or without its finishes.
  const sizeKey = ({ thickness }: Piece): number => Math.round(thickness * 6 - 0.1)
  const totals = new Map<number, number>()
  for (const piece of groups.flat()) totals.set(sizeKey(piece), (totals.get(sizeKey(piece)) ?? 0) + sizeOf(piece.span))
  const rank = (piece: Piece): number => (totals.get(sizeKey(piece)) ?? 0) / Math.sqrt(sizeKey(piece))
  return groups.map((candidates) => {
    const kept: Piece[] = []
    for (const piece of candidates.sort((a, b) => rank(b) - rank(a) || a.thickness - b.thickness)) {
      const spans = kept
        .filter((other) => Math.abs(other.offset - piece.offset) < (other.thickness + piece.thickness) / 2 + SAME_FT)
        .reduce((left, other) => left.flatMap((span) => without(span, other.span)), [piece.span])
      kept.push(...spans.map((span) => ({ ...piece, span })))
    }
    return kept
  })
}
