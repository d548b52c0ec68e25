import { maxBy } from '../../collections'
import { clamp, lerp, scale, type Point } from '../../geometry/point'
import { centroidOf, distanceOutside } from '../../geometry/polygon'
import { directionOf, lengthOf, midpointOf, normalOf, pointAt, stationOf } from '../../geometry/segment'
import {
  acrossAt,
  flightBetween,
  landingSpacesOf,
  nosingAt,
  riserOf,
  toothDepthOf,
  treadOf,
  type Flight,
  type Landing,
} from '../../house/kinds/stair-layout'
import { SUBFLOOR_FT, type Point3, type StairShape } from '../../results/model'
import { board, levelBoard, upright, type Piece } from '../pieces'
import type { ShapePicture } from './kind'

const TREAD_FT = 1 / 12

type Deep = { profile: { depthIn: number } }
type SizedStair = Deep & { flights: readonly Flight[]; landing?: Landing & Deep }

/** The plumb depth of a stringer under the inside corners of its teeth. */
function throatOf(flight: Flight, { profile }: Deep): number {
  const square = Math.max(0.05, profile.depthIn / 12 - toothDepthOf(flight))
  return (square * Math.hypot(riserOf(flight), treadOf(flight))) / treadOf(flight)
}

/** Each stringer is its throat, with a tooth under each tread. All of the pieces are convex. */
export function flightPieces(flight: Flight, stair: StairShape): Piece[] {
  const [riser, tread, length] = [riserOf(flight), treadOf(flight), lengthOf(flight)]
  const [thickness, throat] = [stair.profile.widthIn / 12, throatOf(flight, stair)]
  const by: Point3 = [...scale(normalOf(flight), thickness), 0]
  const stringers = Array.from({ length: stair.stringers }, (_, i): Piece[] => {
    const offset = (i * (flight.width - thickness)) / (stair.stringers - 1)
    const at = (station: number, z: number): Point3 => [...pointAt(acrossAt(flight, station), offset), z]
    const root = (station: number): number => nosingAt(flight, station) - riser - TREAD_FT
    const heel = Math.min(length, ((throat + TREAD_FT) * tread) / riser)
    const body = [
      at((TREAD_FT * tread) / riser, flight.bottom),
      at(heel, flight.bottom),
      at(length, Math.max(flight.bottom, root(length) - throat)),
      at(length, root(length)),
    ]
    const teeth = Array.from({ length: flight.risers - 1 }, (_, step) => {
      const [start, end] = [step * tread, (step + 1) * tread]
      return [at(start, Math.max(flight.bottom, root(start))), at(end, root(end)), at(start, root(end))]
    })
    return [body, ...teeth].map((face) => ({ role: 'body', face, by }))
  })
  const treads = Array.from({ length: flight.risers - 1 }, (_, step) => {
    const z = flight.bottom + (step + 1) * riser - TREAD_FT
    const [start, end] = [pointAt(flight, step * tread - 1 / 12), pointAt(flight, (step + 1) * tread)]
    return board('body', [...start, z], [...end, z], flight.width, TREAD_FT)
  })
  return [...stringers.flat(), ...treads]
}

export function landingPieces({ landing, flights: [lower] }: StairShape): Piece[] {
  if (!landing) return []
  const [a, b, c, d] = landing.corners
  const [width, depth] = [landing.profile.widthIn / 12, landing.profile.depthIn / 12]
  const bottom = landing.top - SUBFLOOR_FT - depth
  const spaces = landingSpacesOf(landing)
  const joists = Array.from({ length: spaces + 1 }, (_, i) => ({
    from: lerp(a, d, i / spaces),
    to: lerp(b, c, i / spaces),
  }))
  const side = landing.postIn / 12
  return [
    ...[...joists, { from: a, to: d }, { from: b, to: c }].map((line) =>
      levelBoard('body', line, bottom, width, depth),
    ),
    ...landing.corners.map((at) => upright('body', at, directionOf(lower), [side, side], lower.bottom, bottom)),
    { role: 'body', face: landing.corners.map((at): Point3 => [...at, landing.top]), by: [0, 0, -SUBFLOOR_FT] },
  ]
}

export function stairExtentAt(stair: SizedStair, point: Point): [number, number] {
  const { landing, flights } = stair
  const gapTo = (flight: Flight): number => distanceOutside(flightBetween(flight, 0, lengthOf(flight)), point)
  const flight = maxBy(flights, (each) => -gapTo(each))
  if (landing && distanceOutside(landing.corners, point) <= gapTo(flight) + 1e-6)
    return [landing.top - SUBFLOOR_FT - landing.profile.depthIn / 12, landing.top]
  const top = nosingAt(flight, clamp(stationOf(flight, point), 0, lengthOf(flight))) - riserOf(flight)
  return [Math.max(flight.bottom, top - throatOf(flight, stair)), top]
}

export const STAIR: ShapePicture<StairShape> = {
  material: () => 'lumber',
  center: ({ landing, flights }) => (landing ? centroidOf(landing.corners) : midpointOf(flights[0])),
  extentAt: stairExtentAt,
  pieces: (stair) => [...stair.flights.flatMap((flight) => flightPieces(flight, stair)), ...landingPieces(stair)],
  route: ({ landing, flights }) => (landing ? { way: 'down' } : { way: 'along', axis: flights[0] }),
}
