/** Makes as few roofs of the faces as will follow them: the whole, or else its wings, or else a shed for each plane. */
import { linkedGroups, maxBy, rangeOf, sum } from '@shared/collections'
import { add, dot, leftOf, scale, subtract, type Point } from '@shared/geometry/point'
import { areaOf, centroidOf, clipConvex, rectangle, type Polygon } from '@shared/geometry/polygon'
import { areParallel, heightOn, pitchOf, type Face } from './faces'
import { areNear, closed, common, grown, piecesOf, pointsIn, simplified, sizeOf, union, type Region } from './regions'
import { fitRoof, type Fit } from './roof-fit'
import { regionsOf } from './sort'
import type { Support } from './supports'

export interface FoundRoof extends Fit {
  /** It is one part of a shape that no single roof could follow. */
  isPart: boolean
  /** Those that are too large to roof over. */
  holes: Polygon[]
  hasFilledHoles: boolean
}

/** A hole that is larger than this is a court or an upper story, not a skylight. */
const SKYLIGHT_SQ_FT = 60

type Meeting = 'flush' | 'ridge' | 'valley'

/** How two faces meet, if they do along a line. A hip counts as a ridge. */
function meetingOf(a: Face, b: Face): Meeting | undefined {
  if (!areNear(a.region, b.region, 0.5)) return undefined
  const gap = (point: Point): number => heightOn(a, point) - heightOn(b, point)
  const touching = common(grown(a.region, 0.25), grown(b.region, 0.25))
  if (areParallel(a, b)) return touching.length && Math.abs(gap(touching[0][0])) < 0.1 ? 'flush' : undefined
  const fold = subtract(a.slope, b.slope)
  const width = 0.25 * Math.hypot(...fold) + 0.1
  const seam = touching.map((ring) =>
    clipConvex(
      clipConvex(ring, (at) => width - gap(at)),
      (at) => width + gap(at),
    ),
  )
  const long = seam.filter((ring) => ring.length > 2 && areaOf(ring) > 1)
  if (!long.length) return undefined
  // Beside a ridge, each face is below the other's plane.
  const middle = centroidOf(maxBy(long, areaOf))
  const around = [rectangle(middle[0] - 3, middle[1] - 3, middle[0] + 3, middle[1] + 3)]
  const lean = (face: Face): number => {
    const points = pointsIn(common(face.region, around))
    return sum(points, gap) / (points.length || 1)
  }
  return lean(a) < lean(b) ? 'ridge' : 'valley'
}

function groupsOf(faces: Face[], joins: (meeting: Meeting) => boolean): Face[][] {
  const links = faces.flatMap((a, i) =>
    faces.slice(i + 1).flatMap((b) => {
      const meeting = meetingOf(a, b)
      return meeting && joins(meeting) ? [[a, b]] : []
    }),
  )
  return linkedGroups(faces, links).sort((a, b) => areaOfAll(b) - areaOfAll(a))
}

const areaOfAll = (faces: Face[]): number => sum(faces, ({ region }) => sizeOf(region))
const planOf = (faces: Face[]): Region => simplified(closed(union(regionsOf(faces)), 0.6), 0.08)

/** The rectangle around a face, square to its slope. */
function boxAround({ slope, region }: Face): Polygon {
  const up: Point = Math.hypot(...slope) > 1e-3 ? scale(slope, 1 / Math.hypot(...slope)) : [1, 0]
  const [[x1, x2], [y1, y2]] = [up, leftOf(up)].map((way) => rangeOf(region.flat().map((at) => dot(at, way))))
  return rectangle(x1, y1, x2, y2).map(([x, y]) => add(scale(up, x), scale(leftOf(up), y)))
}

/** A face runs on under the dormers and smaller wings that stand on it, which the model has cut out of it. */
function runOnUnder(face: Face, others: Face[]): Face {
  const box = [boxAround(face)]
  const over = others.flatMap((other) => {
    const points = pointsIn(common(other.region, box))
    const rises = points.map((point) => heightOn(other, point) - heightOn(face, point))
    return rises.length && Math.min(...rises) > -0.5 ? [other.region] : []
  })
  if (!over.length) return face
  const [region] = piecesOf(closed(union([face.region, common(union(over), box)]), 1))
  return { ...face, region }
}

const isExact = ({ match, missed, spread }: Fit): boolean =>
  match > 0.95 && !missed.length && Math.abs(spread - 1) < 0.12

function found(fit: Fit, plan: Region, isPart: boolean): FoundRoof {
  const holes = plan.slice(1).filter((ring) => areaOf(ring) > SKYLIGHT_SQ_FT)
  return { ...fit, isPart, holes, hasFilledHoles: holes.length < plan.length - 1 }
}

/** A plane that comes to a point at its foot, as between two valleys, is cut off just above it to give it an eave. */
function withEave(face: Face): Face {
  const lowest = Math.min(...face.region[0].map((at) => heightOn(face, at))) + pitchOf(face) / 24
  return { ...face, region: common(face.region, [clipConvex(boxAround(face), (at) => heightOn(face, at) - lowest)]) }
}

function fitted(faces: Face[], supports: Support[]): { fit?: Fit; plan: Region } {
  const [plan, ...apart] = piecesOf(planOf(faces))
  return { plan, fit: plan && !apart.length ? fitRoof(faces, plan, supports) : undefined }
}

function shedOf(face: Face, supports: Support[], isPart: boolean): FoundRoof[] {
  // At the last it is taken out to its fascias, whatever walls are under it.
  for (const under of [supports, []])
    for (const each of [face, withEave(face)]) {
      const { fit, plan } = fitted([each], under)
      if (fit && fit.match > 0.7) return [found(fit, plan, isPart)]
    }
  return []
}

function roofsOfGroup(faces: Face[], supports: Support[], isPart = false): FoundRoof[] {
  if (faces.length === 1) return shedOf(faces[0], supports, isPart)
  const { fit, plan } = fitted(faces, supports)
  if (fit && isExact(fit)) return [found(fit, plan, isPart)]
  const wings = groupsOf(faces, (meeting) => meeting !== 'valley')
  if (wings.length > 1) return roofsOfParts(wings, supports)
  const kept = faces.filter((face) => !fit?.missed.includes(face))
  if (fit && kept.length && fit.missed.length) {
    // A clipped gable is lower than the plain one, and too small to be framed by itself.
    const isClipped = (face: Face): boolean =>
      kept.every((other) => meetingOf(face, other) !== 'valley') &&
      kept.some((other) => meetingOf(face, other) === 'ridge' && Math.abs(dot(face.slope, other.slope)) < 1e-3)
    if (fit.match > 0.88 && fit.missed.every(isClipped)) return [found(fit, plan, isPart)]
    return roofsOfParts(
      [kept, fit.missed].flatMap((some) => groupsOf(some, () => true)),
      supports,
    )
  }
  return faces.flatMap((face) => shedOf(face, supports, true))
}

const roofsOfParts = (parts: Face[][], supports: Support[]): FoundRoof[] =>
  parts
    .toSorted((a, b) => areaOfAll(b) - areaOfAll(a))
    .flatMap((faces, i, sorted) => {
      const smaller = sorted.slice(i + 1).flat()
      return roofsOfGroup(
        faces.map((face) => runOnUnder(face, smaller)),
        supports,
        true,
      )
    })

export function roofsOf(faces: Face[], supports: Support[]): FoundRoof[] {
  const planes = groupsOf(faces, (meeting) => meeting === 'flush').map((flush) => ({
    ...maxBy(flush, ({ region }) => sizeOf(region)),
    region: flush.length > 1 ? planOf(flush) : flush[0].region,
    solids: flush.flatMap(({ solids }) => solids),
  }))
  return groupsOf(planes, () => true).flatMap((group) => roofsOfGroup(group, supports))
}
