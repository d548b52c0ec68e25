import { lengthOf } from '@shared/geometry/segment'
import type { BeamShape } from '@shared/results/model'
import { lineLocation, lineOutline } from './common'
import type { ReportTraits } from './kind'

export const BEAM: ReportTraits<BeamShape> = {
  describe: ({ role }) => role ?? 'beam',
  location: lineLocation,
  outline: (beam, minFt) => lineOutline(beam, beam.profile.widthIn, minFt),
  drawnAs: 'solid',
  cuts: (beam) => [{ use: 'Beams', feet: Math.hypot(lengthOf(beam), beam.top[1] - beam.top[0]) }],
}
