/** Turns a layer's paired lines into walls that meet on their centerlines, with an opening at each gap. In feet. */
import { maxBy } from '../../collections'
import { cross } from '../../geometry/point'
import { distanceTo, lineCrossing, type Segment } from '../../geometry/segment'
import { centerlineOf, clusters, pairsOf, pointOn, sizeOf, type Piece, type Span } from './pairs'

export interface FoundWall extends Segment {
  thickness: number
  openings: { start: number; width: number }[]
}

/** A narrower gap is where another wall joins. */
const MIN_OPENING_FT = 1.4
/** This is a little wider than a double garage door. */
const MAX_OPENING_FT = 20
/** The widest door in a corner, between the end of one wall and the side of another. */
const MAX_CORNER_DOOR_FT = 4.1
const MIN_WALL_FT = 1
/** Centerlines this close count as one line, as for a 2x4 and a 2x6 wall with one face flush. */
const IN_LINE_FT = 0.11

interface Run extends Piece {
  gaps: Span[]
}

/** The stations where other walls cross this one's centerline, each with half of its thickness along this wall. */
function crossingsOf(piece: Piece, others: Piece[]): { station: number; half: number }[] {
  const line = centerlineOf(piece)
  return others.flatMap((other) => {
    const sine = Math.abs(cross(piece.way, other.way))
    const along = sine > 0.2 ? lineCrossing(line, centerlineOf(other)) : undefined
    if (along === undefined) return []
    const station = piece.span[0] + along
    const reach = (piece.thickness / 2 + other.thickness / 2) / sine + 0.05
    return distanceTo(centerlineOf(other), pointOn(piece, station)) <= reach
      ? [{ station, half: other.thickness / 2 / sine }]
      : []
  })
}

/** The two ends of a short wall also form a pair of lines. Such a false pair is shorter than it is thick. */
const isLong = (piece: Piece): boolean => sizeOf(piece.span) > piece.thickness * 1.05

/** The pieces of one line, joined across the walls that meet them and across their openings. */
function runsOf(row: Piece[], solid: Piece[]): Run[] {
  const runs: Piece[][] = []
  const gaps: Span[] = []
  for (const piece of row.sort((a, b) => a.span[0] - b.span[0])) {
    const run = runs.at(-1)
    const last = run?.at(-1)
    if (!run || !last) {
      runs.push([piece])
      continue
    }
    const gap: Span = [last.span[1], piece.span[0]]
    const isAlike = Math.abs(last.thickness - piece.thickness) < 0.07
    const met = crossingsOf(piece, solid).filter(({ station }) => station > gap[0] - 0.05 && station < gap[1] + 0.05)
    const atEnds = gap.map((end) => met.find(({ station, half }) => Math.abs(station - end) <= half + 0.35))
    const clear = gap.map((end, i) => (atEnds[i] ? atEnds[i].station + (i ? -1 : 1) * atEnds[i].half : end)) as Span
    // If both walls turn a corner at the gap, it is a room or a courtyard and not an opening.
    const corners = atEnds.filter(Boolean).length
    const widest = [MAX_OPENING_FT, MAX_OPENING_FT / 2, 0][corners]
    const isOpening =
      sizeOf(clear) >= MIN_OPENING_FT &&
      sizeOf(clear) <= widest &&
      met.every((each) => atEnds.some((end) => end && Math.abs(end.station - each.station) < 0.3))
    if (isOpening) gaps.push(clear)
    if (isOpening || (isAlike && sizeOf(gap) < MIN_OPENING_FT)) run.push(piece)
    else runs.push([piece])
  }
  // Short pieces in a row are the jambs of a door if they touch a wall, and otherwise posts.
  const touchesWall = (piece: Piece): boolean =>
    crossingsOf(piece, solid).some(({ station }) => piece.span.some((end) => Math.abs(station - end) < 0.7))
  return runs
    .filter((run) => run.some(isLong) || (run.length > 1 && run.some(touchesWall)))
    .map((run) => {
      const longest = maxBy(run, (piece) => sizeOf(piece.span))
      const span: Span = [run[0].span[0], Math.max(...run.map((piece) => piece.span[1]))]
      return { ...longest, span, gaps: gaps.filter((gap) => gap[0] >= span[0] && gap[1] <= span[1]) }
    })
}

/** Extends each end to the centerline of the wall that it meets, across a door if there is one in the corner. */
function joined(run: Run, all: Run[]): Run {
  const met = crossingsOf(run, all)
  const gaps = [...run.gaps]
  const span = run.span.map((end, i) => {
    const outward = i ? 1 : -1
    const [next] = met
      .map(({ station, half }) => ({ station, half, clear: (station - end) * outward - half }))
      .filter(({ clear, half }) => clear > -2 * half - run.thickness / 2 && clear <= MAX_CORNER_DOOR_FT)
      .sort((a, b) => Math.abs(a.clear) - Math.abs(b.clear))
    if (!next) return inLineEnd(run, end, outward, all)
    if (next.clear >= MIN_OPENING_FT) gaps.push(i ? [end, end + next.clear] : [end - next.clear, end])
    return next.station
  }) as Span
  return { ...run, span, gaps: gaps.sort((a, b) => a[0] - b[0]) }
}

/** Where a wall changes its thickness, the two parts meet halfway. */
function inLineEnd(run: Run, end: number, outward: number, all: Run[]): number {
  const facing = all
    .filter((other) => other !== run && other.way === run.way && Math.abs(other.offset - run.offset) < 0.25)
    .map((other) => other.span[outward > 0 ? 0 : 1])
    .find((station) => (station - end) * outward >= 0 && Math.abs(station - end) < MIN_OPENING_FT)
  return (end + (facing ?? end)) / 2
}

export function findWalls(lines: Segment[]): FoundWall[] {
  const directions = pairsOf(lines)
  const solid = directions.flat().filter(isLong)
  const isWallThick = ({ thickness }: Piece): boolean => solid.some((own) => Math.abs(own.thickness - thickness) < 0.02)
  const runs = directions
    .flatMap((pieces) => clusters(pieces.filter(isWallThick), ({ offset }) => offset, IN_LINE_FT))
    .flatMap((row) => runsOf(row, solid))
  return runs
    .map((run) => joined(run, runs))
    .filter(({ span }) => sizeOf(span) >= MIN_WALL_FT)
    .map((run) => ({
      ...centerlineOf(run),
      thickness: run.thickness,
      openings: run.gaps
        .filter((gap) => gap[0] >= run.span[0] && gap[1] <= run.span[1])
        .map((gap) => ({ start: gap[0] - run.span[0], width: sizeOf(gap) })),
    }))
}
