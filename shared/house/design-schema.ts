/** The parts of a house file that say how members are checked and sized. */
import { z } from 'zod'
import { spanRatio } from '../materials/schema'
import { between, flag, inches } from '../schema/fields'

export const PRODUCTS = ['sawn', 'timber', 'i-joist', 'lvl', 'psl', 'lsl', 'glulam', 'steel', 'plywood'] as const

const duration = between(0.5, 2).optional()

export const designCriteria = z.strictObject({
  duration: z
    .strictObject({ D: duration, L: duration, Lr: duration, S: duration, W: duration, E: duration })
    .optional(),
  limits: z
    .strictObject({ floorLive: spanRatio, floorTotal: spanRatio, roofLive: spanRatio, roofTotal: spanRatio })
    .optional(),
  creep: z.enum(['nds', 'ibc', 'none']).optional(),
  reduceShear: flag,
  vibration: flag,
  systemFactors: flag,
  headerFactor: between(1, 1.8).optional(),
  plyAction: between(0, 1).optional(),
  wheelLb: between(0, 20_000, 'lb').optional(),
  concretePsi: between(2000, 8000, 'psi').optional(),
  concreteCode: z.enum(['aci318-19', 'aci318-14']).optional(),
  moistureLoss: between(0, 30, '%').optional(),
})

export const sizingCriteria = z.strictObject({
  species: z.string().optional(),
  grade: z.string().optional(),
  products: z.array(z.enum(PRODUCTS)).min(1, 'needs at least one product').optional(),
  maxDepthIn: inches(1, 120).optional(),
  fitWall: flag,
  simplify: flag,
})

export const SPAN_USES = ['floor', 'ceiling', 'rafter'] as const

/** One cell of a span table. */
export const spanQuery = z.strictObject({
  use: z.enum(SPAN_USES),
  species: z.string(),
  grade: z.string(),
  size: z.string(),
  spacing: between(1, 240, 'in'),
  live: between(0, 1000, 'psf'),
  dead: between(0.1, 1000, 'psf'),
  /** The n of the deflection limit L/n. By default it is 360 for floors, 240 for ceilings and 180 for rafters. */
  limit: spanRatio,
  /** The load duration factor. By default it is 1.15 for rafters, and otherwise 1. */
  duration,
})

export type SpanQuery = z.output<typeof spanQuery>
export type DesignCriteria = z.output<typeof designCriteria>
export type SizingCriteria = z.output<typeof sizingCriteria>
export type Product = (typeof PRODUCTS)[number]
