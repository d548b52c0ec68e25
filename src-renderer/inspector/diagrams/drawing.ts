/** Lays a stack of loads out as a picture: point loads at the top, then line loads, the member and its supports. */
import type { Layer, PointLoad, Stack } from '@shared/picture/stack'
import { formatNumber, formatPounds } from '@shared/units'
import { acrossFor, fitLabels } from './frame'

const TEXT_HEIGHT = 16
const LINE_LOADS_HEIGHT = 64
const [SHORTEST_ARROW, LONGEST_ARROW] = [12, 38]

/** The place for a layer's number: the middle of its roomiest band, if one is large enough to hold it. */
function tagOf({ bands }: Layer, x: (station: number) => number, y: (plf: number) => number) {
  const [best] = bands
    .map(({ from, to, low, high }) => {
      const [bottom, top] = [y((low[0] + low[1]) / 2), y((high[0] + high[1]) / 2)]
      return { x: x((from + to) / 2), y: (bottom + top) / 2, width: x(to) - x(from), height: Math.abs(bottom - top) }
    })
    .filter(({ width, height }) => width >= 9 && height >= 9)
    .sort((a, b) => b.width * b.height - a.width * a.height)
  return best as typeof best | undefined
}

/** An arrow's shaft is divided among its sources. */
function arrowOf({ lb, parts }: PointLoad, x: number, foot: number, largest: number) {
  const length = Math.max(SHORTEST_ARROW, (LONGEST_ARROW * Math.abs(lb)) / largest)
  const size = parts.reduce((sum, part) => sum + Math.abs(part), 0)
  const [tip, back] = lb > 0 ? [foot, -6] : [foot - length, 6]
  let top = lb > 0 ? foot - 6 : foot
  const shaft = parts.map((part) => {
    const height = ((length - 6) * Math.abs(part)) / size
    return { y: (top -= height), height }
  })
  return { x, shaft, head: `M${x},${tip}l-4,${back}h8z`, top: foot - length, text: formatPounds(lb) }
}

export function drawStack({ layers, points, peak }: Stack, length: number) {
  const x = acrossFor(length)
  const edges = layers.flatMap(({ bands }) => bands.flatMap(({ high }) => high))
  const [largest, smallest] = [Math.max(0, ...edges), Math.min(0, ...edges)]
  const arrowsFoot = points.length ? TEXT_HEIGHT + LONGEST_ARROW : 0
  const linesTop = arrowsFoot + (edges.length ? 2 : 0)
  const y = (plf: number): number => linesTop + (LINE_LOADS_HEIGHT * (largest - plf)) / (largest - smallest || 1)
  const arrows = points.map((point) => arrowOf(point, x(point.at), arrowsFoot, Math.abs(points[0].lb)))
  return {
    x,
    memberTop: linesTop + (edges.length ? LINE_LOADS_HEIGHT + 2 : 1),
    /** The zero line, which is drawn only if some line load is upward. */
    zero: smallest < 0 ? y(0) : undefined,
    fills: layers.map((layer) => ({
      tag: tagOf(layer, x, y),
      d: layer.bands
        .map(({ from, to, low, high }) => `M${x(from)},${y(low[0])}V${y(high[0])}L${x(to)},${y(high[1])}V${y(low[1])}z`)
        .join(''),
    })),
    arrows,
    arrowLabels: fitLabels(arrows),
    peak: edges.length ? `${formatNumber(peak)} plf` : undefined,
  }
}
