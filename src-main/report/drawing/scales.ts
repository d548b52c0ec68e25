/** The architectural scales, as inches on paper to the foot. */
import { formatInches } from '@shared/units'

export const POINTS_PER_INCH = 72

/** From the largest. The last ones are for a site of many houses. */
export const PLAN_SCALES = [1 / 2, 3 / 8, 1 / 4, 3 / 16, 1 / 8, 3 / 32, 1 / 16, 1 / 32, 1 / 64, 1 / 128]

/** Plans are larger than this only where their schedules still fit beside them. */
export const USUAL_SCALE = 1 / 4

export function scaleName(scale: number): string {
  const inches = Number.isInteger(scale * 16) ? formatInches(scale) : scale === 3 / 32 ? '3/32"' : `1/${1 / scale}"`
  return `${inches} = 1'-0"`
}
