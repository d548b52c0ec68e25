/** The parts of a house file that wind, earthquake and soil read, and what their absent fields stand for. */
import table from '@resources/materials/shear-walls.json'
import { z } from 'zod'
import { between, feet, psf } from '../schema/fields'

const LATERAL_METHODS = ['asce7', 'hud'] as const
const EXPOSURES = ['B', 'C', 'D'] as const
export const SITE_CLASSES = ['unknown', 'A', 'B', 'C', 'D'] as const
export const SOILS = ['sand', 'silt', 'clay-silt', 'clay'] as const

/** Nominal unit shears of blocked panels on one side, each under a name such as `7/16 Sheathing, 8d at 6`. */
export const SHEAR_PANELS = table.rows.map((row) => ({
  name: `${row.panel_thickness_in} ${row.panel_grade}, ${row.common_nail} at ${row.edge_spacing_in}`,
  grade: row.panel_grade,
  thicknessIn: row.panel_thickness_in,
  nail: row.common_nail,
  edgeSpacingIn: row.edge_spacing_in,
  nominalPlf: row.vn_nominal_plf,
  origin: table.origin,
}))

const method = z.enum(LATERAL_METHODS).optional()

export const windCriteria = z.strictObject({
  method,
  speedMph: between(0, 300, 'mph').optional(),
  exposure: z.enum(EXPOSURES).optional(),
  directionality: between(0, 1).optional(),
  topography: between(1, 3).optional(),
})

export const seismicCriteria = z.strictObject({
  method,
  ss: between(0, 10).optional(),
  r: between(1, 10).optional(),
  partitionPsf: psf.optional(),
  siteClass: z.enum(SITE_CLASSES).optional(),
  sds: between(0, 5).optional(),
  redundancy: between(1, 1.3).optional(),
})

export const lateralWallFields = {
  exterior: z.boolean().optional(),
  shearWall: z.boolean().optional(),
  shearPanel: z.enum(SHEAR_PANELS.map(({ name }) => name)).optional(),
  shearSides: z.int().min(1, 'must be 1 or 2').max(2, 'must be 1 or 2').optional(),
  backfill: feet(0, 200).optional(),
  soil: z.enum(SOILS).optional(),
  soilPcf: between(10, 200, 'pcf').optional(),
}

export type WindCriteria = z.output<typeof windCriteria>
export type SeismicCriteria = z.output<typeof seismicCriteria>

/** Which wind speed each method wants. The two are not interchangeable. */
export const WIND_SPEED_BASIS = {
  asce7: 'The strength-level (ultimate) 3-second gust of ASCE 7-10 or later',
  hud: 'The nominal 3-second gust of ASCE 7-98 to 7-05: about 0.78 of the ultimate speed',
}

/** `directionality` is Kd under `asce7`. Under `hud` it multiplies pressures that already hold a Kd of 0.85. */
export function windValues(wind: WindCriteria): Required<WindCriteria> {
  const { method = 'asce7', topography = 1 } = wind
  const isHud = method === 'hud'
  const { speedMph = isHud ? 90 : 115, exposure = isHud ? 'B' : 'C', directionality = isHud ? 1 : 0.85 } = wind
  return { method, speedMph, exposure, directionality, topography }
}

/** `sds` and `redundancy` follow from the rest, and so come from the engine with the results. */
export function seismicValues(seismic: SeismicCriteria): Required<Omit<SeismicCriteria, 'sds' | 'redundancy'>> {
  const { method = 'asce7', ss = 0.5, siteClass = 'unknown' } = seismic
  const { r = method === 'hud' ? 6 : 6.5, partitionPsf = method === 'hud' ? 6 : 10 } = seismic
  return { method, ss, r, partitionPsf, siteClass }
}

/** Equivalent fluid densities of drained, lightly compacted backfill: Table 1.5 of PDH course S203. */
export const SOIL_PCF: Record<(typeof SOILS)[number], number> = { sand: 30, silt: 35, 'clay-silt': 45, clay: 60 }
export const DEFAULT_SOIL = 'clay-silt'
