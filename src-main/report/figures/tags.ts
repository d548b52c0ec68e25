/** The labels on the picture of the load path. */
import { scale, type Point } from '@shared/geometry/point'
import type { Box } from '@shared/geometry/polygon'
import { LINE_HEIGHT, placeLabels, type Label, type Measure } from '@shared/picture/labels'
import { INK, type Area, type Page } from '../page/marks'
import type { Typesetter } from '../typesetting/typesetter'
import type { View } from './view'

/** Labels are placed as 11 px text, and printed at this size. */
const TAG_SIZE = 6
const PIXELS = 11 / TAG_SIZE
const MAX_TAG_WIDTH = 90

/** Places labels that were made in pixels, and prints them. One that finds no room is left out. */
export function drawLabels(page: Page, typesetter: Typesetter, labels: Label[], area: Area): void {
  const measure: Measure = (text, bold) => typesetter.width(text, { size: 11, bold })
  const [left, top, right, bottom] = [area.x, area.y, area.x + area.width, area.y + area.height].map((n) => n * PIXELS)
  const fit = (line: string): string => typesetter.fit(line, { size: TAG_SIZE, bold: true }, MAX_TAG_WIDTH)
  const fitted = labels.map((label) => ({ ...label, forms: label.forms.map((lines) => lines.map(fit)) }))
  const isOutside = (box: Box): boolean => box.minX < left || box.maxX > right || box.minY < top || box.maxY > bottom
  const placed = placeLabels(fitted, isOutside, measure)
  const back = ([x, y]: Point): Point => [x / PIXELS, y / PIXELS]
  const leaders = placed.flatMap(({ leader }) => (leader ? [leader.map(back)] : []))
  page.lines(leaders, { stroke: INK.muted, width: 0.3 })
  for (const { lines, box } of placed) {
    const [[x, y], [farX, farY]] = [back([box.minX, box.minY]), back([box.maxX, box.maxY])]
    page.box({ x, y, width: farX - x, height: farY - y }, { fill: INK.paper, opacity: 0.9 })
    for (const [i, line] of lines.entries()) {
      const bold = i === 0
      const at: Point = [(x + farX) / 2, y + ((i + 0.78) * LINE_HEIGHT) / PIXELS]
      const color = bold ? INK.text : INK.muted
      page.text(line, at, { size: TAG_SIZE, bold, align: 'center', color })
    }
  }
}

/** The same view, in the pixels that labels are placed in. */
export const inPixels = ({ to, zoom }: View): View => ({ zoom: zoom * PIXELS, to: (at) => scale(to(at), PIXELS) })
