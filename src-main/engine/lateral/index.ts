/** The lateral stage: how wind, seismic and soil loads reach the ground through diaphragms and shear walls. Forces alone. */
import type { AxisLoad, BuildingLoads, Loads } from '../loads'
import { LateralPath } from './load-path'

export interface Path extends AxisLoad {
  readonly flowPath: LateralPath
}

/** A building with its lateral loads, and the path of each. */
export interface LateralSystem extends BuildingLoads {
  readonly paths: readonly Path[]
}

export interface Lateral {
  readonly systems: readonly LateralSystem[]
  /** By id. A footing or slab is part of no building. */
  readonly byMember: ReadonlyMap<string, LateralSystem>
}

const ORIGINS = { W: 'face', E: 'mass', H: 'soil' } as const

/** Undefined where the house has no wind, seismic load or backfill. */
export function lateralPathsOf({ buildings }: Loads): Lateral | undefined {
  if (!buildings) return undefined
  const systems = buildings.map((loads) => ({
    ...loads,
    paths: loads.axisLoads.map((each) => ({
      ...each,
      flowPath: new LateralPath(loads.building, each.axis, ORIGINS[each.load], each.forces),
    })),
  }))
  const byMember = new Map(systems.flatMap((system) => system.building.members.map(({ id }) => [id, system])))
  return { systems, byMember }
}
