/** The outlines and phrases that several kinds share. */
import { add, heading, scale, type Point } from '@shared/geometry/point'
import { lengthOf, normalOf, type Segment } from '@shared/geometry/segment'
import type { Polygon } from '@shared/geometry/polygon'
import { formatInches, formatLength, formatPoint } from '@shared/units'

/** A rectangle of that width about a centerline. */
export function band({ from, to }: Segment, width: number): Polygon {
  const side = scale(normalOf({ from, to }), width / 2)
  return [add(from, side), add(to, side), add(to, scale(side, -1)), add(from, scale(side, -1))]
}

export const lineOutline = (line: Segment, widthIn: number, minFt: number): Polygon =>
  band(line, Math.max(minFt, widthIn / 12))

/** A rectangle about a point, with its length at `angle` degrees. */
export function pointOutline(at: Point, angle: number, lengthIn: number, widthIn: number, minFt: number): Polygon {
  const half = scale(heading(angle), Math.max(minFt, lengthIn / 12) / 2)
  return lineOutline({ from: add(at, scale(half, -1)), to: add(at, half) }, widthIn, minFt)
}

export const lineLocation = (line: Segment): string =>
  `${formatLength(lengthOf(line))} long, from ${formatPoint(line.from)} to ${formatPoint(line.to)}`

export const spacedSize = ({ spacingIn }: { spacingIn: number }, section: string | undefined): string =>
  section ? `${section} at ${formatInches(spacingIn)}` : ''

export const thicknessSize = ({ thicknessIn }: { thicknessIn: number }): string => `${formatInches(thicknessIn)} thick`
