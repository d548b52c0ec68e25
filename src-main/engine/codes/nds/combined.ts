/** Bending with axial load: NDS 3.9. */
import type { Calculation, Comparison } from '../calculation'
import { formula, type Formula } from '../formula'
import type { BendingValue } from './beam'
import type { Compression } from './column'

const interaction = (text: string, clause: string, name = 'Interaction'): Formula =>
  formula(`i = ${text}`, '', name, clause)
const ONE_WAY = "(fc / Fc')^2 + fb / (Fb' * (1 - fc / FcE1))"
const UNIAXIAL = interaction(ONE_WAY, 'NDS Equation 3.9-3')
const BIAXIAL = interaction(`${ONE_WAY} + fb2 / (Fb2' * (1 - fc / FcE2 - (fb / FbE)^2))`, 'NDS Equation 3.9-3')
const LATERAL_STABILITY = formula('i2 = fc / FcE2 + (fb / FbE)^2', '', 'Lateral stability', 'NDS Equation 3.9-4')
const BUCKLED = interaction(
  "(fc / Fc')^2 + fb / Fb' + fc / FcE1",
  'NDS 3.9.2',
  'Above the buckling load, where it has no strength in bending',
)
const BUCKLED_LATERALLY = interaction("(fc / Fc')^2 + fb / Fb' + i2", 'NDS 3.9.2', 'Above the lateral buckling load')

/** Past a buckling load the equation would turn negative, so the check fails there instead. */
export function compressionWithBending(
  calc: Calculation,
  { demand: fc, capacity, strongBucklingPsi: FcE1, weakBucklingPsi: FcE2 }: Compression,
  bendingPsi: number,
  { allowablePsi, bucklingPsi: FbE }: BendingValue,
  weakAxis?: Comparison,
): Comparison {
  const inputs = { fc, "Fc'": capacity, FcE1, FcE2, fb: bendingPsi, "Fb'": allowablePsi, FbE: FbE ?? NaN }
  if (fc >= FcE1) calc.find(BUCKLED, inputs)
  else if (FbE !== undefined && calc.find(LATERAL_STABILITY, inputs) >= 1) calc.find(BUCKLED_LATERALLY)
  else if (weakAxis) calc.find(BIAXIAL, { ...inputs, fb2: weakAxis.demand, "Fb2'": weakAxis.capacity })
  else calc.find(UNIAXIAL, inputs)
  return calc.compare('i', 1, '')
}

const WITH_TENSION = interaction(
  "max(ft / Ft' + fb / min(Fb*, Fb' / CL), (fb - ft) / Fb')",
  'NDS Equations 3.9-1 and 3.9-2',
)

export function tensionWithBending(
  calc: Calculation,
  axial: Comparison,
  bendingPsi: number,
  value: BendingValue,
): Comparison {
  const bending = { fb: bendingPsi, "Fb'": value.allowablePsi, 'Fb*': value.beforeStabilityPsi, CL: value.stability }
  calc.find(WITH_TENSION, { ft: axial.demand, "Ft'": axial.capacity, ...bending })
  return calc.compare('i', 1, '')
}
