/** Backfill against a wall, as an equivalent fluid. The wall spans from its foot to the floor that holds its top. */
import { dot, lengthOf, pointAt, type Point } from '@shared/geometry/point'
import { DEFAULT_SOIL, SOIL_PCF } from '@shared/materials/foundation'
import type { CalculationStep } from '@shared/results/checks'
import type { SoilWall } from '@shared/results/lateral'
import { formula, Working } from '../design/working'
import { highestOf } from '../framing/meeting'
import type { WallMember } from '../framing/members'
import type { Site } from '../framing/site'
import { holdsOn, sinkUnder, type Building, type Diaphragm } from './buildings'
import type { Force } from './carry'
import { acrossOf, slicesBetween } from './slices'
import { COURSE } from './wind/pressures'

const PRESSURE = formula('p = γ * hb', 'psf', 'Pressure at the foot', `${COURSE}, Equation 1.5.2`)
const TOTAL = formula('H = γ * hb^2 / 2', 'plf', 'Force of the soil', `${COURSE}, Equation 1.5.3`)
const ON_FLOOR = formula('Rt = H * hb / (3 * L)', 'plf', 'Force on the floor', '')
const ON_FOOTING = formula('Rb = H - Rt', 'plf', 'Force on the footing or slab', '')
const ZERO_SHEAR = formula('y = sqrt(2 * Rt / γ)', 'ft', 'Depth of the largest moment, below grade', '')
const SPANNING = formula('M = Rt * (L - hb + y) - γ * y^3 / 6', 'ft-lb/ft', 'Largest moment', '')
const FREE = formula('M = H * hb / 3', 'ft-lb/ft', 'Moment at the foot', '')

export interface Backfill {
  result: SoilWall
  floor?: Diaphragm
}

export function backfillOn(wall: WallMember, building: Building, site: Site): Backfill | undefined {
  const { backfill: typed = 0, soil = DEFAULT_SOIL, soilPcf = SOIL_PCF[soil] } = wall.element
  const backfill = Math.min(typed, highestOf(wall) - wall.bottom)
  if (backfill <= 0) return undefined
  const hold = holdsOn(wall, building.diaphragms).find(({ z }) => z >= wall.bottom + backfill - 1e-6)
  const steps: CalculationStep[] = []
  const working = new Working(steps)
  const origin = wall.element.soilPcf ? 'The wall' : `${COURSE}, Table 1.5`
  working.given('γ', soilPcf, 'pcf', 'Equivalent fluid density', origin)
  working.given('hb', backfill, 'ft', 'Height of the backfill')
  working.given('L', (hold?.z ?? highestOf(wall)) - wall.bottom, 'ft', 'Height of the wall')
  const [basePsf, totalPlf] = [working.find(PRESSURE), working.find(TOTAL)]
  const floorPlf = hold ? working.find(ON_FLOOR) : working.given('Rt', 0, 'plf', 'No floor holds its top')
  const footingPlf = working.find(ON_FOOTING)
  if (hold) working.find(ZERO_SHEAR)
  const moment = working.find(hold ? SPANNING : FREE)
  const amounts = { backfill, soilPcf, basePsf, totalPlf, floorPlf, footingPlf, moment }
  return { result: { wall: wall.id, level: site.levels[wall.level].id, ...amounts, steps }, floor: hold?.by }
}

/** Opposite walls cancel through the floor. What is left, as in a walk-out basement, goes to the shear walls. */
export function soilForces(fills: Map<WallMember, Backfill>, building: Building, way: Point): Force[] {
  const ends = building.walls.flatMap(({ from, to }) => [acrossOf(way, from), acrossOf(way, to)])
  return building.walls.flatMap((wall) => {
    const [fill, share] = [fills.get(wall), -dot(building.outward.get(wall) ?? [0, 0], way)]
    if (!fill || Math.abs(share) < 1e-6) return []
    const [first, last] = [acrossOf(way, wall.from), acrossOf(way, wall.to)]
    const cuts = ends.map((end) => (lengthOf(wall) * (end - first)) / (last - first))
    return slicesBetween(0, lengthOf(wall), cuts).flatMap(({ at, width }) => {
      const common = { source: wall.id, at: pointAt(wall, at), z: wall.bottom + fill.result.backfill / 3 }
      return [
        ...(fill.floor ? [{ ...common, lb: fill.result.floorPlf * width * share, to: fill.floor }] : []),
        { ...common, lb: fill.result.footingPlf * width * share, to: sinkUnder(wall, at, building) },
      ]
    })
  })
}
