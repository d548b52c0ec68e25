import { sum } from '@shared/collections'
import { lengthOf } from '@shared/geometry/segment'
import { sizeText } from '@shared/results/format'
import type { FootingShape } from '@shared/results/model'
import { formatPoint } from '@shared/units'
import { lineLocation, lineOutline, pointOutline, thicknessSize } from './common'
import type { ReportTraits } from './kind'

const isPad = ({ form }: FootingShape): boolean => form === 'pad'

export const FOOTING: ReportTraits<FootingShape> = {
  describe: ({ form, steps }) => `${steps ? 'stepped ' : ''}${form} footing`,
  size: (footing, section) => (section ? sizeText('footing', section) : thicknessSize(footing)),
  location: (footing) => (isPad(footing) ? `at ${formatPoint(footing.from)}` : lineLocation(footing)),
  hasTakedown: true,
  outline(footing, minFt) {
    const { from, angle, lengthIn, widthIn } = footing
    return isPad(footing) ? pointOutline(from, angle, lengthIn, widthIn, minFt) : lineOutline(footing, widthIn, minFt)
  },
  drawnAs: 'foundation',
  concreteCubicFeet(footing) {
    const risersFt = sum(footing.steps ?? [], ({ dropFt }) => dropFt)
    const lengthFt = isPad(footing) ? footing.lengthIn / 12 : lengthOf(footing) + risersFt
    const widened = sum(footing.widenings ?? [], ({ addedCubicFeet }) => addedCubicFeet)
    return (lengthFt * footing.widthIn * footing.thicknessIn) / 144 + widened
  },
}
