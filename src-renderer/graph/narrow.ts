/** A view that is too narrow for the whole graph shows a readable part of it, rather than all of it in tiny type. */
import type { Point } from '@shared/geometry/point'
import type { Box } from '@shared/geometry/polygon'

/** Pixels. Each of two views side by side on a laptop is narrower than this. */
export const NARROW = 580
/** At this scale the cards' 11 px type is still over 9 px. */
export const READABLE_SCALE = 0.85

/** The box, cut down about its middle to the width that `room` pixels can show at a readable scale. */
export function readablePart(box: Box, [room]: Point): Box {
  const excess = box.maxX - box.minX - room / READABLE_SCALE
  return excess > 0 ? { ...box, minX: box.minX + excess / 2, maxX: box.maxX - excess / 2 } : box
}
