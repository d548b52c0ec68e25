/** One of our roofs over a set of the model's faces, held against their heights. */
import { maxBy, sum } from '@shared/collections'
import { add, dot, scale, subtract, type Point } from '@shared/geometry/point'
import {
  areaOf,
  distanceOutside,
  distanceToOutline,
  edgesOf,
  extentAlong,
  type Polygon,
} from '@shared/geometry/polygon'
import {
  directionOf,
  lengthOf,
  lineCrossing,
  midpointOf,
  normalOf,
  pointAt,
  type Segment,
} from '@shared/geometry/segment'
import type { Roof } from '@shared/house/schema'
import { LIMITS } from '@shared/schema/limits'
import { formRoof } from '../../../engine/building/roofs/form'
import { riseOf } from '../../../engine/building/roofs/types'
import { heightOn, pitchOf, type Face } from './faces'
import { linesAlong, pulled, redrawn, roundedRing, runsWith, shifted } from './pull'
import { holds, pointsIn, sizeOf, stretchesIn, type Region } from './regions'
import type { Support } from './supports'

type RoofShape = Pick<Roof, 'outline' | 'pitch' | 'gables' | 'overhang' | 'rakeOverhang' | 'edges'>

export interface Fit {
  shape: RoofShape
  faces: Face[]
  /** Its plan, with its overhangs. */
  edge: Polygon
  /** The elevation of the faces' underside at its eaves. */
  plate: number
  /** The faces that it does not follow. */
  missed: Face[]
  /** The share of the faces' area at which it has their height. */
  match: number
  /** The most by which it is above or below them. */
  worst: number
  /** Its area in plan with its overhangs, over that of the faces. */
  spread: number
}

/** Heights within this of each other match. It is what a few plates or a deeper heel make up. */
const MATCH_FT = 0.5
const MOST_OVERHANG_FT = 5

/** A solid with no underside of its own slope is taken to be this deep. */
const depthOf = ({ depth }: Face): number => (depth > 3 ? 0.5 : depth)
const undersideOf = (face: Face, point: Point): number => heightOn(face, point) - depthOf(face)
const gapTo = ({ region }: Face, point: Point): number =>
  Math.min(...region.map((ring) => distanceToOutline(ring, point)))

/** Where one face overhangs another, the lower is the one at a wall. */
function faceAt(faces: Face[], point: Point): Face {
  const over = faces.filter(({ region }) => holds(region, point))
  return over.length ? maxBy(over, (face) => -heightOn(face, point)) : maxBy(faces, (face) => -gapTo(face, point))
}

/** A dormer may break through the middle of an eave, which is still the lower face's. */
function faceBeside(faces: Face[], edge: Segment): Face {
  const inside = shifted(edge, 0.1)
  const found = [0.5, 0.1, 0.3, 0.7, 0.9].map((t) => faceAt(faces, pointAt(inside, t * lengthOf(edge))))
  const eaves = found.filter((face) => risesFrom(face, edge) && found.filter((other) => other === face).length > 1)
  return eaves.length ? maxBy(eaves, (face) => -heightOn(face, midpointOf(edge))) : found[0]
}

const isFlat = (face: Face): boolean => pitchOf(face) < 0.1
const risesFrom = (face: Face, edge: Segment): boolean =>
  !isFlat(face) && dot(face.slope, normalOf(edge)) * 12 > 0.998 * pitchOf(face)

/** How far in from an edge the outermost wall, beam or row of posts is that comes up to the roof. */
function bearingOf(edge: Segment, faces: Face[], supports: Support[], shortFt = 2.5): number | undefined {
  const reaching = supports.filter((each) => {
    const zs = [each.from, each.to].map((end) => undersideOf(faceAt(faces, end), end))
    return (
      each.bottom < Math.max(...zs) + (each.element.kind === 'wall' ? 0.5 : 1) && each.peak > Math.min(...zs) - shortFt
    )
  })
  const face = faceBeside(faces, edge)
  const isTop = dot(face.slope, normalOf(edge)) * 12 < -0.998 * pitchOf(face) && !isFlat(face)
  const across = extentAlong(
    faces.flatMap(({ region }) => region.flat()),
    normalOf(edge),
  )
  const lines = linesAlong(edge, reaching, 1.25, Math.min(MOST_OVERHANG_FT, across * 0.45)).filter(
    ({ length, inset, supports }) =>
      length > Math.min(lengthOf(edge) / 5, 8) &&
      // A wall that only passes near a ridge does not carry it.
      (!isTop || inset < 1 || supports.some(({ peak, from }) => peak > undersideOf(face, from) - 0.75)),
  )
  const most = Math.max(...lines.map(({ length }) => length))
  const line = lines.find(({ length }) => length >= most / 2)
  // A gable's wall is often modeled only as high as the plates.
  const isRake = !isFlat(face) && !isTop && !risesFrom(face, edge)
  if (!line) return isRake && shortFt < 10 ? bearingOf(edge, faces, supports, 10) : undefined
  // A wall is the better line where a plate or a furring wall lies just beside it.
  const close = lines.filter(({ inset, length }) => Math.abs(inset - line.inset) < 0.75 && length >= line.length * 0.8)
  return maxBy(close, ({ supports }) => Math.max(...supports.map(({ thickness }) => thickness))).inset
}

/** A rake that flares toward the ridge, as on a prow, is squared up to run with the slope. */
function squared(edge: Segment, faces: Face[]): Segment {
  const face = faceBeside(faces, edge)
  const cosine = isFlat(face) ? 0 : (dot(face.slope, directionOf(edge)) * 12) / pitchOf(face)
  if (Math.abs(cosine) < 0.975) return edge
  const half = scale(face.slope, (6 * cosine * lengthOf(edge)) / pitchOf(face))
  return { from: subtract(midpointOf(edge), half), to: add(midpointOf(edge), half) }
}

/** An edge is cut where it changes from a gable to an eave, as it does along the flush side of an L. */
function cutByFaces(outline: Polygon, faces: Face[], plate: number): Polygon {
  const edges = edgesOf(outline)
  const corners = edges.flatMap((edge) => {
    const inside = shifted(edge, 0.02)
    const sloping = faces.filter(
      (face) => risesFrom(face, edge) && Math.abs(undersideOf(face, edge.from) - plate) < MATCH_FT,
    )
    const eaves = sloping.flatMap(({ region }) => stretchesIn(region, inside))
    const isEave = (station: number): boolean => risesFrom(faceAt(faces, pointAt(inside, station)), edge)
    const lines = edges.flatMap((other) => (runsWith(edge, other) ? [] : (lineCrossing(edge, other) ?? [])))
    const cuts = eaves
      .flat()
      .filter((at) => at > 1.5 && at < lengthOf(edge) - 1.5 && isEave(at - 1) !== isEave(at + 1))
      .map((at) => lines.find((line) => Math.abs(line - at) < 1.25) ?? at)
      .sort((a, b) => a - b)
    return [edge.from, ...cuts.map((at) => pointAt(edge, at))]
  })
  return roundedRing(corners)
}

/** To the nearest half inch, over most of the edge. */
function overhangOf(edge: Segment, plan: Polygon): number {
  const reaches = [0.15, 0.3, 0.5, 0.7, 0.85].map((t) => {
    const from = pointAt(shifted(edge, 0.01), t * lengthOf(edge))
    const [first] = stretchesIn([plan], { from, to: add(from, scale(normalOf(edge), -2 * MOST_OVERHANG_FT)) })
    return first && first[0] < 0.1 ? first[1] - 0.01 : 0
  })
  return Math.round(Math.round(reaches.sort((a, b) => a - b)[2] * 24) * (1000 / 24)) / 1000
}

function shapeOf(outline: Polygon, plan: Polygon, faces: Face[], isEave: (edge: Segment) => boolean): RoofShape {
  const sides = edgesOf(outline).map((line, edge) => ({
    edge,
    length: lengthOf(line),
    isEave: isEave(line),
    pitch: faces.every(isFlat) ? 0 : Math.round(pitchOf(faceBeside(faces, line)) * 100) / 100,
    overhang: overhangOf(line, plan),
  }))
  const [eaves, gables] = [true, false].map((kind) => sides.filter((side) => side.isEave === kind))
  const { pitch, overhang } = maxBy(eaves, ({ length }) => length)
  const rakeOverhang = gables.length ? maxBy(gables, ({ length }) => length).overhang : 0
  const edges = sides
    .map((side) => ({
      edge: side.edge,
      ...(side.isEave && Math.abs(side.pitch - pitch) > 0.05 && { pitch: side.pitch }),
      ...(Math.abs(side.overhang - (side.isEave ? overhang : rakeOverhang)) > 0.13 && { overhang: side.overhang }),
    }))
    .filter((side) => Object.keys(side).length > 1)
  return {
    outline,
    pitch,
    ...(gables.length && { gables: gables.map(({ edge }) => edge) }),
    ...(overhang && { overhang }),
    ...(rakeOverhang && { rakeOverhang }),
    ...(edges.length && { edges }),
  }
}

function judged(shape: RoofShape, plate: number, faces: Face[], plan: Region): Fit | undefined {
  const { planes, edge, fault } = formRoof({ ...shape, id: '', kind: 'roof', level: '' })
  if (fault) return undefined
  const shares = faces.map((face) => {
    const gaps = pointsIn(face.region).map((point) => {
      const over = planes.filter(({ outline }) => distanceOutside(outline, point) < 0.5)
      return Math.min(...over.map(({ eave }) => Math.abs(plate + riseOf(eave, point) - undersideOf(face, point))))
    })
    const share = gaps.filter((gap) => gap < MATCH_FT).length / (gaps.length || 1)
    return { face, area: sizeOf(face.region), share, worst: Math.max(0, ...gaps.filter(Number.isFinite)) }
  })
  return {
    shape,
    faces,
    plate,
    missed: shares.filter(({ share }) => share < 0.7).map(({ face }) => face),
    match: sum(shares, ({ area, share }) => area * share) / sum(shares, ({ area }) => area),
    worst: Math.max(...shares.map(({ worst }) => worst)),
    edge,
    spread: areaOf(edge) / sizeOf(plan),
  }
}

/** The nearest that one roof comes to the faces. `plan` is their outline to the fascias, and its holes. */
export function fitRoof(faces: Face[], plan: Region, supports: Support[]): Fit | undefined {
  const isOnWall = (edge: Segment): boolean => bearingOf(edge, faces, supports) !== undefined
  const ring = redrawn(plan[0], (edge) => (isOnWall(edge) ? edge : squared(edge, faces)))
  const heightOf = (edge: Segment): number => undersideOf(faceBeside(faces, edge), midpointOf(edge))
  const isLow = (edge: Segment): boolean => risesFrom(faceBeside(faces, edge), edge)
  const bearings = new Map(edgesOf(ring).map((edge) => [edge.from, bearingOf(edge, faces, supports)]))
  const heightAtBearing = (edge: Segment): number =>
    undersideOf(faceBeside(faces, edge), midpointOf(shifted(edge, bearings.get(edge.from) ?? 0)))
  const lows = edgesOf(ring).filter((edge) => faces.every(isFlat) || isLow(edge))
  const borne = lows.filter(({ from }) => bearings.get(from) !== undefined)
  const plates = (borne.length ? borne : lows)
    .sort((a, b) => lengthOf(b) - lengthOf(a))
    .map(heightAtBearing)
    .filter((z, i, all) => all.findIndex((other) => Math.abs(other - z) < MATCH_FT / 2) === i)
  const fits = plates.slice(0, 3).flatMap((plate) => {
    // An eave with nothing under it is put where the roof is as high as at the others.
    const atPlate = (edge: Segment): number => {
      const inset = isLow(edge) ? ((plate - heightOf(edge)) * 12) / pitchOf(faceBeside(faces, edge)) : 0
      return inset > 0 && inset < MOST_OVERHANG_FT ? inset : 0
    }
    const outline = cutByFaces(
      pulled(ring, (edge) => bearings.get(edge.from) ?? atPlate(edge)),
      faces,
      plate,
    )
    const edges = edgesOf(outline)
    if (edges.length < 3 || edges.length > LIMITS.roofCorners) return []
    const isEave = (edge: Segment): boolean =>
      faces.every(isFlat)
        ? runsWith(edge, maxBy(edges, lengthOf))
        : isLow(edge) && Math.abs(heightOf(edge) - plate) < MATCH_FT
    if (!edges.some(isEave)) return []
    const shape = shapeOf(outline, ring, faces, isEave)
    // Overhangs that differ from edge to edge may not close at a corner.
    const even = { ...shape, edges: shape.edges?.flatMap(({ edge, pitch }) => (pitch ? { edge, pitch } : [])) }
    return judged(shape, plate, faces, plan) ?? judged(even, plate, faces, plan) ?? []
  })
  return fits.length ? maxBy(fits, ({ match }) => Math.round(match * 50)) : undefined
}
