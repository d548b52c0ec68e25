import { areaOf } from '@shared/geometry/polygon'
import type { SlabShape } from '@shared/results/model'
import { thicknessSize } from './common'
import type { ReportTraits } from './kind'
import { PENS } from './styles'

export const SLAB: ReportTraits<SlabShape> = {
  describe: () => 'slab',
  size: (slab, section) => section || thicknessSize(slab),
  outline: ({ outline }) => outline,
  drawnAs: 'area',
  pen: () => PENS.slab,
  dxfLayer: () => 'S-SLAB',
  tagPlacement: ({ outline }) => ({ inside: outline }),
  concreteCubicFeet: ({ outline, thicknessIn }) => (areaOf(outline) * thicknessIn) / 12,
}
