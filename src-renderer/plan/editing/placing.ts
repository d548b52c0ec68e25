/** Where dimensions are drawn, in pixels on the sheet. */
import { add, leftOf, scale, type Point } from '@shared/geometry/point'
import { directionOf, lengthOf, pointAt } from '@shared/geometry/segment'
import type { Box } from '@shared/geometry/polygon'
import { overlaps, type Measure } from '@shared/picture/labels'
import { formatLength } from '@shared/units'
import { linesPath } from '../../drawing/path'
import { segmentOnSheet, toSheet } from '../../drawing/sheet'
import type { Dimension } from './dimensions'

export interface PlacedDimension {
  dimension: Dimension
  /** Its index among all of the part's dimensions, including those that found no room. */
  index: number
  text: string
  /** The middle of its text. */
  at: Point
  box: Box
  path: string
}

/** The padding and border on each side of a dimension's text. */
const MARGIN = 8

const boxAbout = ([x, y]: Point, across: number, down = 10): Box => ({
  minX: x - across,
  maxX: x + across,
  minY: y - down,
  maxY: y + down,
})

/**
 * A dimension's text keeps clear of the tags if it can. It is left out rather than cover another dimension or the
 * place where its member is gripped.
 */
export function placeDimensions(
  dimensions: Dimension[],
  zoom: number,
  tags: Box[],
  measure: Measure,
): PlacedDimension[] {
  const taken = dimensions.flatMap(({ from, side }) => (side ? [] : boxAbout(toSheet(from, zoom), 12, 12)))
  return dimensions.flatMap((dimension, index) => {
    const { from, to } = segmentOnSheet(dimension, zoom)
    if (lengthOf({ from, to }) < 1) return []
    const text = formatLength(lengthOf(dimension))
    const across = measure(text, true) / 2 + MARGIN
    const side = toSheet(dimension.side ?? [0, 0], 1)
    // The text is wider than it is tall, so it is set farther from a wall that runs up the screen.
    const choices = (dimension.side ? [28, 56] : [0]).flatMap((pixels) => {
      const shift = scale(side, pixels + 16 * Math.abs(side[0]))
      const line = { from: add(from, shift), to: add(to, shift) }
      const stations = [0.5, 0.7, 0.3].map((part) => part * lengthOf(line))
      return [...stations, ...(dimension.side ? [] : [Math.min(across + 16, lengthOf(line))])].map((station) => ({
        line,
        at: pointAt(line, station),
      }))
    })
    const isClear = (at: Point, boxes: Box[]): boolean => !boxes.some((box) => overlaps(box, boxAbout(at, across)))
    const free = choices.filter(({ at }) => isClear(at, taken))
    const best = free.find(({ at }) => isClear(at, tags)) ?? free.at(0)
    if (!best) return []
    const box = boxAbout(best.at, across)
    taken.push(box)
    const ends = [best.line.from, best.line.to]
    const tick = scale(leftOf(directionOf(best.line)), 4)
    const ticks = ends.map((end) => [add(end, tick), add(end, scale(tick, -1))])
    return { dimension, index, text, at: best.at, box, path: linesPath([ends, ...ticks]) }
  })
}
