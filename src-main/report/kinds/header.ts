import type { HeaderShape } from '@shared/results/model'
import { formatLength } from '@shared/units'
import { lineOutline } from './common'
import type { ReportTraits } from './kind'

/** A concrete or masonry lintel has no section, so it is drawn this wide. */
const LINTEL_WIDTH_IN = 6

export const HEADER: ReportTraits<HeaderShape> = {
  describe: ({ profile }) => (profile ? 'header' : 'lintel'),
  location: ({ width, wall }) => `over a ${formatLength(width)} opening in ${wall}`,
  outline: (header, minFt) => lineOutline(header, header.profile?.widthIn ?? LINTEL_WIDTH_IN, minFt),
  drawnAs: 'solid',
  cuts: ({ width, bearingIn, profile }) => (profile ? [{ use: 'Headers', feet: width + (2 * bearingIn) / 12 }] : []),
}
