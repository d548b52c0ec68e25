/** The title under a drawing, with its number and its scale. */
import { polygon, rectangle, type Box } from '@shared/geometry/polygon'
import type { Point } from '@shared/geometry/point'
import type { Drawing } from './drawing'
import { LEADING, TEXT } from './items'
import { scaleName } from './scales'
import { BUBBLE_RADIUS } from './symbols'
import { drawBubble } from './tags'

const LAYER = 'S-ANNO-TTLB'
const BAR_FEET = [1, 2, 4, 8, 16, 32, 64, 128, 256]

function drawBar(drawing: Drawing, place: (x: number, y: number) => Point): void {
  const feet = BAR_FEET.find((each) => each * drawing.zoom >= 72) ?? 512
  const stops = [0, 0.25, 0.5, 1].map((part) => part * feet)
  for (const [i, stop] of stops.entries()) {
    const x = stop * drawing.zoom
    const ring = rectangle(stops[i - 1] * drawing.zoom, 0, x, 5).map((corner) => place(...corner))
    if (i) drawing.shape(LAYER, ring, { fill: i % 2 ? 'black' : 'white', weight: 'fine' })
    const words = Number.isInteger(stop) ? `${stop}${stop ? "'" : ''}` : `${stop * 12}"`
    drawing.text(LAYER, words, place(x, -10), { align: 'center' })
  }
}

/** Call it last: it goes under all that is drawn, or under a box on paper. A detail has a smaller title than a plan or a section. */
export function drawTitle(
  drawing: Drawing,
  title: string,
  size: 'plan' | 'detail' = 'plan',
  { minX, minY, maxX }: Omit<Box, 'maxY'> = drawing.paperBox,
): void {
  const face = size === 'plan' ? TEXT.title : TEXT.heading
  const left = 2 * BUBBLE_RADIUS + 8
  const lines = drawing.wrap(title.toUpperCase(), Math.max(maxX - minX - left, 260), face)
  const rule = minY - 18 - lines.length * face.size * LEADING
  const place = (x: number, y: number): Point => [drawing.points(minX + x), drawing.points(rule + y)]
  drawBubble(drawing, drawing.key, place(BUBBLE_RADIUS, 0))
  for (const [i, line] of lines.toReversed().entries())
    drawing.text(LAYER, line, place(left, 6 + i * face.size * LEADING), { face })
  const scale = drawing.scale ? `SCALE: ${scaleName(drawing.scale)}` : 'NOT TO SCALE'
  const bar = left + drawing.measure(scale, TEXT.note) + 18
  const right = Math.max(bar + 84, ...lines.map((line) => left + drawing.measure(line, face)))
  const underline = polygon(2 * BUBBLE_RADIUS, 0, right, 0).map((end) => place(...end))
  drawing.line(LAYER, underline, { weight: 'heavy' })
  drawing.text(LAYER, scale, place(left, -13))
  if (drawing.scale) drawBar(drawing, (x, y) => place(bar + x, y - 12))
}
