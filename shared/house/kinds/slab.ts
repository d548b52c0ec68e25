import { z } from 'zod'
import { inches, outline } from '../../schema/fields'
import { commonFields } from './fields'
import { extentFaults, transformPoints } from './geometry'
import type { ElementTraits } from './kind'

export const slabSchema = z.strictObject({
  ...commonFields,
  kind: z.literal('slab'),
  outline,
  thicknessIn: inches(1, 60).optional(),
})

export type Slab = z.output<typeof slabSchema>

export const SLAB_THICKNESS_IN = 4

export const SLAB: ElementTraits<Slab> = {
  name: 'Slab',
  idPrefix: 'S',
  loadPlacement: 'none',
  canBearOn: [],
  newSupport: [],
  geometry: ({ outline }) => ({ rings: [outline] }),
  transform: transformPoints,
  faults: ({ outline }) => extentFaults(outline, 'outline'),
}
