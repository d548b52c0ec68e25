/** The checks of footings. */
import { THICKER, type CheckTable } from './help'

const LESS_OVERTURNING = "run it farther past the shear wall's ends, or add shear wall to share the force"
const DEEPER_BEAM = 'Make it thicker, or stand a concrete wall on it'
const THICKER_WIDENING = 'Make the widening thicker'

export const FOOTING_CHECKS = {
  soil: { label: 'Soil pressure', help: 'Make it wider' },
  uplift: { label: 'Uplift', help: 'Make it larger or thicker, for its weight' },
  footingBending: { label: 'Bending', help: THICKER },
  oneWayShear: { label: 'One-way shear', help: THICKER },
  twoWayShear: { label: 'Two-way shear', help: THICKER },
  upliftBending: { label: 'Bending under uplift', help: THICKER },
  upliftShear: { label: 'Shear under uplift', help: THICKER },
  // Both are for the least length of a strip that passes, so neither is a margin.
  footingOverturning: {
    label: 'Overturning',
    isLimit: true,
    help: `Make it wider or thicker, for its weight, ${LESS_OVERTURNING}`,
  },
  overturningSoil: {
    label: 'Soil pressure under overturning',
    isLimit: true,
    help: `Make it wider, ${LESS_OVERTURNING}`,
  },
  beamBending: { label: 'Bending along its length', help: DEEPER_BEAM },
  beamShear: { label: 'Shear along its length', help: DEEPER_BEAM },
  retainingOverturning: { label: 'Overturning of the retaining wall', help: 'Make it wider' },
  toeBending: { label: 'Bending of the toe', help: THICKER },
  toeShear: { label: 'Shear in the toe', help: THICKER },
  heelBending: { label: 'Bending of the heel', help: THICKER },
  heelShear: { label: 'Shear in the heel', help: THICKER },
  stemBending: { label: 'Bending as a retaining wall', help: THICKER },
  stemShear: { label: 'Shear as a retaining wall', help: THICKER },
  stemAxial: { label: 'Load on a retaining wall', isLimit: true, help: THICKER },
  leastWidth: { label: 'Required width', help: 'Make it at least 12 in wide, and wider than what stands on it' },
  leastThickness: { label: 'Required thickness', help: 'Make it at least 6 in thick' },
  chimneyPad: { label: 'Size under a chimney', help: 'Make it 12 in thick, and 6 in beyond the chimney on each side' },
  concreteBearing: { label: 'Bearing on the concrete', help: 'Give the post a larger base' },
  wideningSoil: { label: 'Soil pressure under a widening', help: 'Make the widening larger' },
  wideningUplift: { label: 'Uplift of a widening', help: 'Make the widening larger or thicker, for its weight' },
  wideningBending: { label: 'Bending of a widening', help: THICKER_WIDENING },
  wideningOneWayShear: { label: 'One-way shear in a widening', help: THICKER_WIDENING },
  wideningTwoWayShear: { label: 'Two-way shear in a widening', help: THICKER_WIDENING },
  wideningUpliftBending: { label: 'Bending of a widening under uplift', help: THICKER_WIDENING },
  wideningUpliftShear: { label: 'Shear in a widening under uplift', help: THICKER_WIDENING },
  wideningBearing: { label: 'Bearing on a widening', help: 'Give the post a larger base' },
} satisfies CheckTable
