/** The hatch patterns, as families of parallel lines in points on paper. A DXF defines its patterns the same way. */
import { add, dot, heading, leftOf, scale, type Point } from '@shared/geometry/point'
import { edgesOf, type Polygon } from '@shared/geometry/polygon'
import type { Fill, Pattern } from './items'

/** Each line is `spacing` from the last and slid `shift` along it. `dash` is a length drawn and a length skipped. */
export interface Family {
  angle: number
  origin: Point
  spacing: number
  shift: number
  dash?: [number, number]
}

const solid = (angle: number, spacing: number): Family => ({ angle, origin: [0, 0], spacing, shift: 0 })
const speck = (angle: number, origin: Point, spacing: number, shift: number, dash: [number, number]): Family => ({
  angle,
  origin,
  spacing,
  shift,
  dash,
})

export const PATTERNS: Record<Pattern, Family[]> = {
  diagonal: [solid(45, 5)],
  cross: [solid(45, 5), solid(135, 5)],
  concrete: [
    speck(20, [0, 0], 7, 4.3, [0.6, 10.4]),
    speck(-35, [2, 3], 11, 7.7, [0.6, 16.4]),
    speck(60, [5, 1], 17, 9.1, [2.4, 26.6]),
  ],
  earth: [0, 3, 6].flatMap((at) => [speck(0, [0, at + 1.5], 9, 9, [9, 9]), speck(90, [at + 1.5, 9], 9, 9, [9, 9])]),
}

export const isPattern = (fill: Fill | undefined): fill is Pattern => !!fill && fill in PATTERNS

function* dashesOf(from: number, to: number, phase: number, dash: Family['dash']): Generator<[number, number]> {
  if (!dash) return yield [from, to]
  const period = dash[0] + dash[1]
  for (let at = phase + Math.floor((from - phase) / period) * period; at < to; at += period)
    if (at + dash[0] > from) yield [Math.max(at, from), Math.min(at + dash[0], to)]
}

/** The lines that fill an outline, less its holes. */
export function hatchOf(pattern: Pattern, rings: Polygon[]): Point[][] {
  return PATTERNS[pattern].flatMap(({ angle, origin, spacing, shift, dash }) => {
    const along = heading(angle)
    const across = leftOf(along)
    const local = (point: Point): Point => [
      dot(point, along) - dot(origin, along),
      dot(point, across) - dot(origin, across),
    ]
    const edges = rings.flatMap((ring) => edgesOf(ring.map(local)))
    const heights = edges.map(({ from }) => from[1])
    const lines: Point[][] = []
    for (let row = Math.ceil(Math.min(...heights) / spacing); row * spacing < Math.max(...heights); row++) {
      const y = row * spacing
      const cuts = edges
        .filter(({ from, to }) => from[1] > y !== to[1] > y)
        .map(({ from, to }) => from[0] + ((y - from[1]) * (to[0] - from[0])) / (to[1] - from[1]))
        .sort((a, b) => a - b)
      for (let i = 1; i < cuts.length; i += 2)
        for (const ends of dashesOf(cuts[i - 1], cuts[i], row * shift, dash))
          lines.push(ends.map((x) => add(origin, add(scale(along, x), scale(across, y)))))
    }
    return lines
  })
}
