import { distance, lerp, type Point } from '@shared/geometry/point'
import { areaOf, centroidOf, signedArea, type Polygon } from '@shared/geometry/polygon'
import { sourceColor } from '@shared/picture/colors'
import type { TributaryArea } from '@shared/results/inspection'
import { memberResult, type Results } from '@shared/results/results'
import { formatNumber } from '@shared/units'
import { formatDecimal } from '../../ui/format'

/** A tributary area as the plan shades it. In feet. */
export interface Shade {
  element: string
  level: string
  color: string
  text: string
  /** Patches of about the same share, wound one way so that they fill as one shape with no seams. */
  tones: { share: number; rings: Polygon[] }[]
  /** Places for its label, each inside it, best first. */
  positions: Point[]
}

function positionsIn(patches: TributaryArea['patches']): Point[] {
  const parts = patches.map(({ outline, share }) => ({
    outline,
    at: centroidOf(outline),
    weight: areaOf(outline) * share,
  }))
  const total = parts.reduce((sum, { weight }) => sum + weight, 0)
  const mean = (axis: number): number => parts.reduce((sum, { at, weight }) => sum + at[axis] * weight, 0) / total
  const middle: Point = [mean(0), mean(1)]
  const remoteness = ({ at, weight }: (typeof parts)[0]): number => (1 + distance(at, middle)) / Math.sqrt(weight)
  return parts
    .sort((a, b) => remoteness(a) - remoteness(b))
    .slice(0, 8)
    .flatMap(({ at, outline }) => [at, ...outline.map((corner) => lerp(at, corner, 0.6))])
}

export const shadesOf = (areas: TributaryArea[], results: Results, dark: boolean): Shade[] =>
  areas.map(({ element, patches, area }, i) => ({
    element,
    level: memberResult(results, element)?.level ?? '',
    color: sourceColor(i, dark),
    text: `${Math.abs(area) < 10 ? formatDecimal(area, 1) : formatNumber(area)} sq ft`,
    tones: [...Map.groupBy(patches, ({ share }) => Math.ceil(share * 5 - 1e-6) / 5)].map(([share, group]) => ({
      share,
      rings: group.map(({ outline }) => (signedArea(outline) < 0 ? outline.toReversed() : outline)),
    })),
    positions: positionsIn(patches),
  }))
