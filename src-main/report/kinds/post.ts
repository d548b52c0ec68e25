import type { PostShape } from '@shared/results/model'
import { formatLength, formatPoint } from '@shared/units'
import { pointOutline } from './common'
import type { ReportTraits } from './kind'

export const POST: ReportTraits<PostShape> = {
  describe: ({ isMasonry }) => (isMasonry ? 'masonry pier' : 'post'),
  location: ({ top, bottom, at }) => `${formatLength(top - bottom)} high, at ${formatPoint(at)}`,
  hasTakedown: true,
  outline: ({ at, angle, profile }, minFt) => pointOutline(at, angle, profile.depthIn, profile.widthIn, minFt),
  drawnAs: 'solid',
  cuts: ({ top, bottom, isMasonry }) => (isMasonry ? [] : [{ use: 'Posts', feet: top - bottom }]),
}
