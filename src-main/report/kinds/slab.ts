import { areaOf } from '@shared/geometry/polygon'
import type { SlabShape } from '@shared/results/model'
import { thicknessSize } from './common'
import type { ReportTraits } from './kind'

export const SLAB: ReportTraits<SlabShape> = {
  describe: () => 'slab',
  size: (slab, section) => section || thicknessSize(slab),
  outline: ({ outline }) => outline,
  drawnAs: 'area',
  concreteCubicFeet: ({ outline, thicknessIn }) => (areaOf(outline) * thicknessIn) / 12,
}
