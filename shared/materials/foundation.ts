/** Unit weights of concrete, masonry and backfill. */

export const CONCRETE_PCF = 150
export const GROUTED_MASONRY_PCF = 120

export const SOILS = ['sand', 'silt', 'clay-silt', 'clay'] as const

/** Equivalent fluid densities of drained, lightly compacted backfill: Table 1.5 of PDH course S203. */
export const SOIL_PCF: Record<(typeof SOILS)[number], number> = { sand: 30, silt: 35, 'clay-silt': 45, clay: 60 }

export const DEFAULT_SOIL = 'clay-silt'
