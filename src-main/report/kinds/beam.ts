import { lengthOf } from '@shared/geometry/segment'
import type { BeamShape } from '@shared/results/model'
import { lineLocation, lineOutline } from './common'
import type { ReportTraits } from './kind'
import { PENS } from './styles'

export const BEAM: ReportTraits<BeamShape> = {
  describe: ({ role }) => role ?? 'beam',
  location: lineLocation,
  outline: (beam, minFt) => lineOutline(beam, beam.profile.widthIn, minFt),
  drawnAs: 'solid',
  pen: () => PENS.beam,
  dxfLayer: () => 'S-BEAM',
  tagPlacement: (beam) => ({ beside: beam, side: 'inward' }),
  cuts: (beam) => [{ use: 'Beams', feet: Math.hypot(lengthOf(beam), beam.top[1] - beam.top[0]) }],
}
