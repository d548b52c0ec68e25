/** Live loads: ASCE 7 chapter 4. */
import { clamp } from '@shared/geometry/point'
import type { Reduction } from '@shared/results/results'

/** Equation 4.8-1, reduced for slope (R2) but not for area. */
export const roofLivePsf = (pitch: number): number => 20 * clamp(1.2 - 0.05 * pitch, 0.6, 1)

/** `kll` is the live load element factor of Table 4.7-1. */
export const liveReduction = (areaSqFt: number, kll: number, floorCount: number): Omit<Reduction, 'area'> => ({
  factor: Math.max(floorCount > 1 ? 0.4 : 0.5, 0.25 + 15 / Math.sqrt(kll * areaSqFt)),
  clause: `ASCE 7 Equation 4.7-1, with KLL = ${kll}`,
})
