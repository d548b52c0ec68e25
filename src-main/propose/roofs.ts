/** Puts a bearing wall or a beam under each edge of a roof that needs one. */
import { areaOf, edgesOf } from '@shared/geometry/polygon'
import { areParallel } from '@shared/geometry/contact'
import { heading } from '@shared/geometry/point'
import { frameRoofHole } from '@shared/house/edits/roof-holes'
import { Refusal } from '@shared/refusal'
import { lengthOf, type Segment } from '@shared/geometry/segment'
import { roofEdgeValues } from '@shared/house/kinds/roof'
import { elementsOfKind } from '@shared/house/lookup'
import type { House, Roof, Wall } from '@shared/house/schema'
import { buildHouse } from '../engine/building'
import { formRoof } from '../engine/building/roofs/form'
import { addBeams, supportsAt, type Seat, type WantedBeam } from './beams'
import { choicesFor } from './floors'
import { alongOf, bareOf, bottomOf, plateOf, STEP_FT, wallsOf, wallsReaching } from './heights'
import { copyOf, noting, type Job } from './job'
import { layOut } from './joists'
import { addRidgeBeams } from './ridges'
import { coarse, forward } from './upright'
import { makeBearing, mayBear } from './walls'

export const openRoofs = ({ house, sound }: Job, level: string): Roof[] =>
  elementsOfKind(house, 'roof').filter(
    (roof) => roof.level === level && !sound.has(roof.id) && !roof.bearsOn && !roof.dormer,
  )

/** A flatter roof of rafters is framed as a floor is, and they span up to this far. */
const [FLAT_PITCH, LONGEST_RAFTER_FT] = [0.5, 22]

/** A roof sits on its highest eave wall, wherever its level's plate is. */
function seatOf(house: House, { id, level }: Roof): Seat {
  const part = buildHouse(copyOf(house)).parts.find((each) => each.id === id)
  return { level, offset: part?.kind === 'roof' ? part.plate - plateOf(house, { level }) : 0 }
}

/** The walls that the roof sits on, or hangs on. */
function wallsFor(house: House, seat: Seat): Wall[] {
  const z = plateOf(house, seat)
  const reaching = new Set(wallsReaching(house, seat.level, z))
  const isBeside = (wall: Wall): boolean => Math.abs(bottomOf(house, wall) - z) <= STEP_FT
  return wallsOf(house).filter((wall) => (reaching.has(wall) || isBeside(wall)) && mayBear(house, wall))
}

const bareEdges = (house: House, seat: Seat, edges: Segment[]): Segment[] =>
  edges
    .flatMap((edge) => bareOf(edge, [...wallsFor(house, seat), ...supportsAt(house, seat)]))
    .filter((line) => lengthOf(line) > 0.5)

const beamsOn = (
  seat: Seat,
  lines: Segment[],
  why = 'Beams were added where a roof has no wall under its edge.',
): WantedBeam[] => lines.map((line) => ({ ...seat, line, why, dropped: true, reachFt: 1.5 }))

/** Makes the walls along its edges bear, and gives the beams that its eaves, or its flat rafters, need. */
export function frameRoof(job: Job, roof: Roof): WantedBeam[] {
  const { house } = job
  const edges = edgesOf(roof.outline)
  const bear = (walls: Wall[], lines = edges): void =>
    walls.filter((wall) => lines.some((edge) => alongOf(edge, wall))).forEach((wall) => makeBearing(job, wall))
  bear(wallsOf(house).filter((wall) => wall.level === roof.level && mayBear(house, wall)))
  const seat = seatOf(house, roof)
  // A wall that only begins at the roof, as a parapet does, bears where no other is under it.
  const under = wallsReaching(house, seat.level, plateOf(house, seat)).filter((wall) => mayBear(house, wall))
  bear(under)
  bear(
    wallsFor(house, seat),
    edges.flatMap((edge) => bareOf(edge, under)),
  )
  if (roof.framing === 'rafters' && roof.pitch < FLAT_PITCH) {
    const { outline } = roof
    const choices = { ...choicesFor(house, { ...seat, outline }, []), longestFt: LONGEST_RAFTER_FT }
    const { walls, girders, rims } = layOut({ outline, holes: [], spanAngle: formRoof(roof).spanAngle }, choices)
    for (const wall of walls) makeBearing(job, wall)
    return [
      ...beamsOn(seat, girders, 'Girders were added where flat rafters would span too far.'),
      ...beamsOn(seat, bareEdges(house, seat, rims)),
    ]
  }
  const eaves = edges.filter((_, i) => roof.pitch > 0 && roofEdgeValues(roof, i).isEave)
  return beamsOn(seat, bareEdges(house, seat, eaves))
}

export function frameRoofHoles(job: Job, roof: Roof): void {
  for (const hole of (roof.holes ?? []).toSorted((a, b) => coarse(areaOf(b) - areaOf(a))))
    try {
      noting(job, 'Holes in roofs were framed with headers and trimmers.', () => frameRoofHole(job.house, roof, hole))
    } catch (error) {
      // A hole that cannot be framed stays an error in the analysis.
      if (!(error instanceof Refusal)) throw error
    }
}

/** For rafters or trusses that the analysis found to end on nothing: beams under the other edges that they run to. */
export function holdRoofEdges(job: Job, roof: Roof): void {
  const { house } = job
  const ways = formRoof(roof).fields.map(({ spanAngle }): Segment => ({ from: [0, 0], to: heading(spanAngle) }))
  const edges = edgesOf(roof.outline).filter((edge) => ways.some((way) => !areParallel(edge, way)))
  const seat = seatOf(house, roof)
  const bare = bareEdges(house, seat, edges).map(forward)
  if (roof.framing === 'rafters' && roof.pitch >= FLAT_PITCH) addRidgeBeams(job, roof, bare)
  else addBeams(job, beamsOn(seat, bare))
}
