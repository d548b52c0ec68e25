/** The walls, beams and posts that are already in the draft, as lines with heights. */
import { maxBy, sum } from '@shared/collections'
import { oblong } from '@shared/geometry/oblong'
import type { Point } from '@shared/geometry/point'
import { distanceToOutline, edgesOf, type Polygon } from '@shared/geometry/polygon'
import { directionOf, distanceTo, lengthOf, midpointOf, pointAt, type Segment } from '@shared/geometry/segment'
import { wallValues } from '@shared/house/kinds/wall'
import { baseOf } from '@shared/house/lookup'
import type { Beam, Floor, Post, Wall } from '@shared/house/schema'
import type { Draft, DraftLevel } from '../draft'
import { filled, grown, holds, union, type Region } from './regions'

/** A post's line has no length. */
export interface Support extends Segment {
  element: Wall | Beam | Post
  thickness: number
  bottom: number
  /** As its element and level give it, before it rises to any roof. */
  top: number
  /** Its highest point in the model. */
  peak: number
}

export const plateOf = ({ elevation, height }: DraftLevel): number => elevation + height
export const deckOf = (level: DraftLevel): number => plateOf(level) + level.floorDepth

export const topOfFloor = ({ levels }: Draft, { level, offset = 0 }: Floor): number =>
  deckOf(levels.find(({ id }) => id === level) ?? levels[0]) + offset

/** To 1/1000 ft. */
export const rounded = (feet: number): number => Math.round(feet * 1000) / 1000 + 0

export const roundedPoint = ([x, y]: Point): Point => [rounded(x), rounded(y)]

/** An element's `offset`, where it is more than the thickness of a finish. */
export const offsetOf = (feet: number, leastFt = 0.3): { offset?: number } =>
  Math.abs(feet) > leastFt ? { offset: rounded(feet) } : {}

export const levelAt = ({ levels }: Draft, z: number): DraftLevel =>
  maxBy(levels, ({ elevation }) => -Math.abs(elevation - z))

export function supportsOf({ elements, levels, model }: Draft): Support[] {
  const peaks = new Map(model.products.map(({ id, max }) => [id, max[2]]))
  const levelOf = (id: string): DraftLevel => levels.find((level) => level.id === id) ?? levels[0]
  return elements.flatMap((element): Support[] => {
    if (element.kind !== 'wall' && element.kind !== 'beam' && element.kind !== 'post') return []
    const [level, offset] = [levelOf(element.level), element.offset ?? 0]
    const peakOver = (top: number): number => Math.max(top, ...(element.source ?? []).map((id) => peaks.get(id) ?? top))
    if (element.kind === 'beam') {
      const usual = (element.dropped ? plateOf(level) : deckOf(level)) + offset
      const top = element.toRoof ? peakOver(level.elevation) : usual
      return [{ element, from: element.from, to: element.to, thickness: 0.3, bottom: top - 1, top, peak: top }]
    }
    const bottom = levelOf(baseOf(element)).elevation + offset
    const top = element.height === undefined ? plateOf(level) + offset : bottom + element.height
    const { from, to } = element.kind === 'wall' ? element : { from: element.at, to: element.at }
    const thickness = element.kind === 'wall' ? wallValues(element).thicknessIn / 12 : 0.3
    return [{ element, from, to, thickness, bottom, top, peak: peakOver(top) }]
  })
}

export const isWall = ({ element }: Support): boolean => element.kind === 'wall'

/** What the walls enclose, out to their center lines. A gap as wide as a double door is closed. */
export function footprintOf(walls: Support[]): Region {
  const bands = walls.map((wall) => [oblong(midpointOf(wall), directionOf(wall), lengthOf(wall) + 6, 6)])
  return grown(filled(union(bands)), -3)
}

/** The share of an outline's length that has one of the lines within 15 in. */
export function shareAlong(outline: Polygon, lines: Segment[]): number {
  const edges = edgesOf(outline)
  const steps = [0.1, 0.3, 0.5, 0.7, 0.9]
  const covered = (edge: Segment): number =>
    steps.filter((t) => lines.some((line) => distanceTo(line, pointAt(edge, t * lengthOf(edge))) < 1.25)).length
  return sum(edges, (edge) => (lengthOf(edge) * covered(edge)) / steps.length) / sum(edges, lengthOf)
}

/** Whether the middle of a support is in the region, or within a distance of it. */
export const isWithin = (region: Region, support: Segment, feet: number): boolean =>
  holds(region, midpointOf(support)) || region.some((ring) => distanceToOutline(ring, midpointOf(support)) < feet)
