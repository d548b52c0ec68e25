/** What an area load covers of a floor or roof. */
import { cutsBetween, EPSILON } from '@shared/geometry/point'
import type { Polygon } from '@shared/geometry/polygon'
import type { JoistStrip } from '../framing/members'
import { sweep, toPlan, vAt, whereApart, type Bay, type Frame, type Line } from '../framing/sweep'
import { psfAt, type AreaLoad } from '../loads/load'
import { linePiece, type Piece } from '../statics/piece'

type Band = Bay & Pick<JoistStrip, 'supportLines'>

export const linesOf = (strip: Band): Line[] => [strip.low, strip.high, ...strip.supportLines.map(({ line }) => line)]

/** The parts of a strip that an outline covers, cut wherever an edge of it passes a support. */
export function baysWithin(strip: Band, covering: Bay[]): Bay[] {
  const bays: Bay[] = []
  for (const bay of covering) {
    const from = Math.max(bay.u1, strip.u1)
    const to = Math.min(bay.u2, strip.u2)
    if (to - from <= EPSILON) continue
    const crossings: number[] = []
    for (const line of linesOf(strip)) crossings.push(...whereApart(bay.low, line, 0), ...whereApart(bay.high, line, 0))
    const cuts = cutsBetween(from, to, crossings)
    for (let i = 1; i < cuts.length; i++) {
      const u = (cuts[i - 1] + cuts[i]) / 2
      const low = vAt(bay.low, u) > vAt(strip.low, u) ? bay.low : strip.low
      const high = vAt(bay.high, u) < vAt(strip.high, u) ? bay.high : strip.high
      if (vAt(high, u) > vAt(low, u)) bays.push({ u1: cuts[i - 1], u2: cuts[i], low, high })
    }
  }
  return bays
}

/** The parts of each strip that an area load covers. */
export function coverOf(outline: Polygon | undefined): (strip: JoistStrip) => Bay[] {
  if (!outline) return (strip) => [strip]
  const swept = new Map<Frame, Bay[]>()
  return (strip) => {
    if (!swept.has(strip.frame)) swept.set(strip.frame, sweep(strip.frame, outline))
    return baysWithin(strip, swept.get(strip.frame) ?? [])
  }
}

/** An area load along the joist at `u`, as if that joist took `width` of it. */
export function alongJoist(load: AreaLoad, frame: Frame, { low, high }: Bay, u: number, width: number): Piece {
  const [from, to] = [vAt(low, u), vAt(high, u)]
  if (!load.gradient) return linePiece(from, to, load.psf * width)
  return linePiece(from, to, psfAt(load, toPlan(frame, u, from)) * width, psfAt(load, toPlan(frame, u, to)) * width)
}
