/** A drawing under a level. Its file is a separate attachment, so levels can share it and edits do not copy it. */
import { z } from 'zod'
import { between, id } from '../schema/fields'

export const MAX_DRAWING_MB = 20
export const MAX_TOTAL_DRAWINGS_MB = 60
export const DEFAULT_OPACITY = 0.5

/** A survey's coordinates put a drawing's own origin very far from the house. */
const far = between(-1e12, 1e12, 'ft')

const inDrawing = between(-1e15, 1e15)
const crop = z
  .strictObject({ minX: inDrawing, minY: inDrawing, maxX: inDrawing, maxY: inDrawing })
  .refine((box) => box.minX < box.maxX && box.minY < box.maxY, 'must have minX under maxX, and minY under maxY')

export const attachment = z.strictObject({ id, name: z.string(), data: z.string() })

export const underlay = z.strictObject({
  file: id,
  page: z.int().min(1).optional(),
  origin: z.tuple([far, far]),
  feetPerUnit: z.number().min(1e-9, 'must be more than 0').max(1e6, 'must be at most 1,000,000'),
  angle: between(-360, 360, 'degrees').optional(),
  crop: crop.optional(),
  unscaled: z.boolean().optional(),
  opacity: between(0.05, 1).optional(),
  locked: z.boolean().optional(),
  hidden: z.boolean().optional(),
  hiddenLayers: z.array(z.string()).optional(),
})

export type Attachment = z.output<typeof attachment>
export type Underlay = z.output<typeof underlay>
