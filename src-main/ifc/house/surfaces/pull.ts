/** An architect's outline follows faces and fascias. Ours follows the center lines of what carries it. */
import { groupsBy, maxBy, sum } from '@shared/collections'
import { add, distance, dot, scale, type Point } from '@shared/geometry/point'
import { areaOf, edgesOf, selfCrossing, signedArea, type Polygon } from '@shared/geometry/polygon'
import {
  directionOf,
  lengthOf,
  lineCrossing,
  midpointOf,
  nearestOn,
  normalOf,
  pointAt,
  sideOf,
  sineBetween,
  stationOf,
  type Segment,
} from '@shared/geometry/segment'
import { grown, piecesOf, simplified, union } from './regions'
import { roundedPoint, type Support } from './supports'

export const runsWith = (a: Segment, b: Segment): boolean => Math.abs(sineBetween(a, b)) < 0.035

/** How much of an edge's length a line is beside. */
export function lengthBeside(edge: Segment, line: Segment): number {
  const ends = [stationOf(edge, line.from), stationOf(edge, line.to)]
  return Math.max(0, Math.min(lengthOf(edge), Math.max(...ends)) - Math.max(0, Math.min(...ends)))
}

/** The edge, moved this far to its left. */
export function shifted(edge: Segment, feet: number): Segment {
  const by = scale(normalOf(edge), feet)
  return { from: add(edge.from, by), to: add(edge.to, by) }
}

export interface Line {
  /** How far it is to the left of the edge. */
  inset: number
  /** How much of the edge it is beside. */
  length: number
  supports: Support[]
}

/** A post stands for this much of the beam that it must carry. */
const POST_FT = 4

/** The lines of support along an edge, from `outFt` on its right to `inFt` on its left, in that order. */
export function linesAlong(edge: Segment, supports: Support[], outFt: number, inFt: number): Line[] {
  const insetOf = (support: Support): number => sideOf(edge, nearestOn(support, midpointOf(edge)))
  const share = (support: Support): number => {
    if (lengthOf(support)) return runsWith(edge, support) ? lengthBeside(edge, support) : 0
    const station = stationOf(edge, support.from)
    return station > -0.5 && station < lengthOf(edge) + 0.5 ? POST_FT : 0
  }
  const near = supports
    .filter((each) => insetOf(each) >= -outFt && insetOf(each) <= inFt && share(each) > Math.min(1, lengthOf(edge) / 2))
    .sort((a, b) => insetOf(a) - insetOf(b))
  let start = -Infinity
  return groupsBy(near, (each) => (insetOf(each) - start > 0.25 ? (start = insetOf(each)) : start)).map((group) => ({
    inset: insetOf(maxBy(group, (each) => (lengthOf(each) ? share(each) : 0))),
    length: Math.min(lengthOf(edge), sum(group, share)),
    supports: group,
  }))
}

/** Where one line ends and the next begins. Two that run together are joined by a step. */
function cornerOf(a: Segment, b: Segment): Point[] {
  const station = Math.abs(sineBetween(a, b)) > 0.1 ? lineCrossing(a, b) : undefined
  return station === undefined ? [a.to, b.from] : [pointAt(a, station)]
}

/** A step that is smaller than this is within the reach of one wall. */
const JOG_FT = 0.3

function joined(lines: Segment[]): Polygon {
  if (lines.length < 3) return []
  const at = (i: number): Segment => lines[(i + lines.length) % lines.length]
  const corners = lines.map((line, i) => cornerOf(line, at(i + 1)))
  const runs = lines.map((line, i) => {
    const before = corners[(i + lines.length - 1) % lines.length]
    return stationOf(line, corners[i][0]) - stationOf(line, before[before.length - 1])
  })
  const shortest = runs.indexOf(Math.min(...runs))
  if (runs[shortest] < JOG_FT && lines.length > 3) return joined(lines.toSpliced(shortest, 1))
  const jog = lines.findIndex(
    (line, i) =>
      runsWith(line, at(i + 1)) &&
      dot(directionOf(line), directionOf(at(i + 1))) > 0 &&
      Math.abs(sideOf(line, at(i + 1).from)) < JOG_FT,
  )
  if (jog < 0) return corners.flat()
  const longer = maxBy([at(jog), at(jog + 1)], lengthOf)
  const [from, to] = [at(jog).from, at(jog + 1).to].map((end) => pointAt(longer, stationOf(longer, end)))
  return joined(lines.with(jog, { from, to }).toSpliced((jog + 1) % lines.length, 1))
}

const isSound = (ring: Polygon): boolean => ring.length > 2 && signedArea(ring) > 0.5 && !selfCrossing(ring)

export const roundedRing = (ring: Polygon): Polygon =>
  ring.map(roundedPoint).filter((corner, i, all) => distance(corner, all[(i + 1) % all.length]) > 0.01)

/** A counterclockwise outline with each edge on a new line, and with no small steps. Empty if nothing is left. */
export function redrawn(ring: Polygon, lineOf: (edge: Segment) => Segment): Polygon {
  const moved = roundedRing(joined(edgesOf(ring).map(lineOf)))
  if (isSound(moved)) return moved
  // Edges have passed each other. What they still enclose is kept.
  const [[largest] = []] = piecesOf(simplified(grown(grown(union([[moved]]), -0.05), 0.05), 0.02))
  const kept = largest && areaOf(largest) > areaOf(ring) / 2 ? largest : ring
  return [roundedRing(kept)].find(isSound) ?? []
}

/** With each edge moved in by its inset. */
export const pulled = (ring: Polygon, insetOf: (edge: Segment) => number): Polygon =>
  redrawn(ring, (edge) => shifted(edge, insetOf(edge)))
