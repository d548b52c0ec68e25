/** A roof that is curved, ribbed or modeled tile by tile has no large planes. It is read as the shed or gable that is nearest. */
import { maxBy, rangeOf, sum } from '@shared/collections'
import { dot, heading, leftOf, scale, type Point } from '@shared/geometry/point'
import { boxOf, clipConvex, rectangle } from '@shared/geometry/polygon'
import { heightOn, planesOf, type Face, type Solid } from './faces'
import { closed, common, holds, isWiderThan, piecesOf, pointsIn, sizeOf, union, type Region } from './regions'

interface Sample {
  at: Point
  /** The elevation of the solid's underside there. */
  z: number
}

/** The plane of least squares, of those that slope only along `way`. */
function planeThrough(samples: Sample[], way: Point): Pick<Face, 'slope' | 'z'> {
  const meanOf = (valueOf: (sample: Sample) => number): number => sum(samples, valueOf) / samples.length
  const [u, z] = [meanOf(({ at }) => dot(at, way)), meanOf((each) => each.z)]
  const spread = meanOf(({ at }) => (dot(at, way) - u) ** 2)
  const rise = spread > 1e-6 ? meanOf((each) => (dot(each.at, way) - u) * (each.z - z)) / spread : 0
  return { slope: scale(way, rise), z: z - rise * u }
}

function facesOver(solid: Solid, plan: Region, samples: Sample[]): Face[] {
  const { minX, minY, maxX, maxY } = boxOf(plan.flat(), 1)
  const face = { depth: 0, solids: [solid], isRough: true }
  const options = [heading(0), leftOf(heading(0))].flatMap((way): Face[][] => {
    const shed = [{ ...face, ...planeThrough(samples, way), region: plan }]
    const middle = sum(rangeOf(plan[0].map((at) => dot(at, way))), (end) => end / 2)
    const halves = [1, -1].map((side) => samples.filter(({ at }) => side * (dot(at, way) - middle) < 0))
    if (halves.some((half) => half.length < 4)) return [shed]
    const planes = halves.map((half) => planeThrough(half, way))
    if (dot(planes[0].slope, way) < 0.04 || dot(planes[1].slope, way) > -0.04) return [shed]
    const gable = planes.map((plane, i) => {
      const lower = clipConvex(
        rectangle(minX, minY, maxX, maxY),
        (at) => heightOn(planes[1 - i], at) - heightOn(plane, at),
      )
      return { ...face, ...plane, region: common(plan, [lower]) }
    })
    return gable.every(({ region }) => isWiderThan(region, 1)) ? [shed, gable] : [shed]
  })
  const errorOf = (faces: Face[]): number =>
    sum(samples, ({ at, z }) => (Math.min(...faces.map((each) => heightOn(each, at))) - z) ** 2)
  return maxBy(options, (faces) => -errorOf(faces))
}

/** A face as narrow as this is a strip of a curve, or a course of tiles. */
const STRIP_FT = 2.5

/** The solid's own faces, where they are broad enough to frame. */
export function roughFaces(solid: Solid, faces: Face[]): Face[] {
  const planes = planesOf(solid.triangles)
  const whole = closed(union(planes.map(({ region }) => region)), STRIP_FT)
  const broad = faces.filter(({ region }) => isWiderThan(region, STRIP_FT))
  if (!isWiderThan(whole, 6) || sum(broad, ({ region }) => sizeOf(region)) > sizeOf(whole) / 2) return faces
  return piecesOf(whole).flatMap((plan) => {
    const samples = pointsIn(plan).flatMap((at) => {
      const zs = planes
        .filter(({ region }) => region.some((ring) => holds([ring], at)))
        .map((plane) => heightOn(plane, at))
      return zs.length ? { at, z: Math.min(...zs) } : []
    })
    return samples.length > 8 ? facesOver(solid, plan, samples) : []
  })
}
