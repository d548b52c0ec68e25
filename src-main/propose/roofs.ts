/** Puts a bearing wall or a beam under each edge of a roof that needs one. */
import { areaOf, edgesOf } from '@shared/geometry/polygon'
import { areParallel } from '@shared/geometry/contact'
import { heading } from '@shared/geometry/point'
import { frameRoofHole } from '@shared/house/edits/roof-holes'
import { Refusal } from '@shared/refusal'
import { shapesOfKind } from '@shared/results/model'
import type { Analysis } from '@shared/results/results'
import { lengthOf, type Segment } from '@shared/geometry/segment'
import { roofEdgeValues } from '@shared/house/kinds/roof'
import { elementsOfKind } from '@shared/house/lookup'
import type { House, Roof } from '@shared/house/schema'
import { addBeams, supportsAt, type WantedBeam } from './beams'
import { alongOf, bareOf, bottomOf, plateOf, STEP_FT, wallsOf, wallsReaching } from './heights'
import { noting, type Job } from './job'
import { coarse } from './upright'
import { makeBearing, mayBear } from './walls'

export const openRoofs = ({ house, sound }: Job, level: string): Roof[] =>
  elementsOfKind(house, 'roof').filter(
    (roof) => roof.level === level && !sound.has(roof.id) && !roof.bearsOn && !roof.dormer,
  )

/** The walls that the roof sits on, or hangs on. */
const wallsFor = (house: House, roof: Roof) => {
  const z = plateOf(house, roof)
  const beside = wallsOf(house).filter(
    (wall) => bottomOf(house, wall) <= z + STEP_FT && bottomOf(house, wall) >= z - STEP_FT,
  )
  return [...wallsReaching(house, roof.level, z), ...beside].filter((wall) => mayBear(house, wall))
}

function beamsUnder(house: House, roof: Roof, edges: Segment[]): WantedBeam[] {
  const { level, offset } = roof
  const why = 'Beams were added where a roof has no wall under its edge.'
  return edges
    .flatMap((edge) => bareOf(edge, [...wallsFor(house, roof), ...supportsAt(house, roof)]))
    .filter((line) => lengthOf(line) > 0.5)
    .map((line) => ({ level, offset, line, why, dropped: true, reachFt: 1.5 }))
}

/** Makes the walls along its edges bear, and gives the beams that its eaves need. */
export function frameRoof(job: Job, roof: Roof): WantedBeam[] {
  const { house } = job
  const edges = edgesOf(roof.outline)
  for (const wall of wallsFor(house, roof)) if (edges.some((edge) => alongOf(edge, wall))) makeBearing(job, wall)
  return beamsUnder(
    house,
    roof,
    edges.filter((_, i) => roof.pitch > 0 && roofEdgeValues(roof, i).isEave),
  )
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

/** Beams under the edges where the analysis found rafters or trusses with nothing to bear on. */
export function roofBeamsFor(roof: Roof, { model }: Analysis): ((job: Job) => void)[] {
  const shape = shapesOfKind(model.shapes, 'roof').find(({ id }) => id === roof.id)
  const ways = (shape?.fields ?? []).map(({ spanAngle }): Segment => ({ from: [0, 0], to: heading(spanAngle) }))
  const edges = edgesOf(roof.outline).filter((edge) => ways.some((way) => !areParallel(edge, way)))
  return [(job) => addBeams(job, beamsUnder(job.house, roof, edges))]
}
