import { z } from 'zod'
import { flag, id, inches, point } from '../../schema/fields'
import { memberLoads } from './added-loads'
import { commonFields, height, member } from './fields'
import { transformPoints } from './geometry'
import type { ElementTraits } from './kind'

export const postSchema = z.strictObject({
  ...commonFields,
  kind: z.literal('post'),
  at: point,
  height,
  baseLevel: id.optional(),
  member,
  toRoof: flag,
  blocking: height,
  eccentricityIn: inches(0, 48).optional(),
  loads: memberLoads,
})

export type Post = z.output<typeof postSchema>

export const POST: ElementTraits<Post> = {
  name: 'Post',
  idPrefix: 'P',
  loadPlacement: 'point',
  canBearOn: ['post', 'wall', 'beam', 'floor', 'footing', 'slab'],
  newSupport: ['replace'],
  geometry: ({ at }) => ({ at }),
  transform: transformPoints,
  faults: () => [],
}
