/**
 * One plan, section, detail or schedule. It is drawn once, and painted to a PDF or written to a DXF from that.
 * A drawing to scale is in feet, and any other is in points. Both have y up.
 */
import { add, distance, scale, type Point } from '@shared/geometry/point'
import { boxOf, type Box, type Polygon } from '@shared/geometry/polygon'
import { directionOf, midpointOf, normalOf, type Segment } from '@shared/geometry/segment'
import type { PlacedGridLine, PlacedTag } from '@shared/sheets'
import { formatDistance } from '@shared/units'
import type { Face, Typesetter } from '../typesetting/typesetter'
import { flatten, readingAngle, ringOfText, turned, type Flat } from './flatten'
import {
  TEXT,
  type DimensionItem,
  type DrawingSymbol,
  type Item,
  type Look,
  type Measure,
  type TextItem,
} from './items'
import { LAYERS, type Layer } from './layers'
import { Occupancy } from './occupancy'
import { POINTS_PER_INCH } from './scales'

/** What it costs to put text over each kind of thing. Only words are never covered. */
export const COSTS = { word: 1e6, symbol: 300, line: 60, screened: 1 }

type TextOptions = Partial<Pick<TextItem, 'face' | 'align' | 'angle' | 'refers'>>

export class Drawing {
  readonly items: Item[] = []
  /** The same items as plain paths and text, in points on paper. */
  readonly flat: Flat[] = []
  readonly tags: PlacedTag[] = []
  readonly gridLines: PlacedGridLine[] = []
  readonly occupancy = new Occupancy()
  /** Points on paper in one of its units. */
  readonly zoom: number
  readonly measure: Measure = (text, face) => this.typesetter.width(text, face)
  private readonly corners: Point[] = []

  /** `key` names it in references and in saved notes and moves. `scale` is in inches to the foot. */
  constructor(
    readonly key: string,
    readonly typesetter: Typesetter,
    readonly scale?: number,
  ) {
    this.zoom = scale === undefined ? 1 : scale * POINTS_PER_INCH
  }

  /** A length on paper, in the drawing's units. */
  points(length: number): number {
    return length / this.zoom
  }

  /** The box around all that is drawn so far, in points on paper. */
  get paperBox(): Box {
    return boxOf(this.corners.length ? this.corners : [[0, 0]])
  }

  /** The same box, in the drawing's units. */
  get box(): Box {
    const { minX, minY, maxX, maxY } = this.paperBox
    return { minX: minX / this.zoom, minY: minY / this.zoom, maxX: maxX / this.zoom, maxY: maxY / this.zoom }
  }

  /** Later items are drawn over earlier ones. */
  add(item: Item): void {
    this.items.push(item)
    for (const part of flatten(item, this.zoom)) {
      this.flat.push(part)
      const ring = part.kind === 'text' ? ringOfText(part, this.measure) : part.points
      const { minX, minY, maxX, maxY } = boxOf(ring)
      this.corners.push([minX, minY], [maxX, maxY])
      if (part.kind === 'text') this.occupancy.add(ring, COSTS.word)
      else if (item.kind === 'symbol' && part.isClosed) this.occupancy.add(ring, COSTS.symbol)
      else if (part.weight !== 'none') {
        const cost = (part.screened ?? LAYERS[part.layer].screened) ? COSTS.screened : COSTS.line
        for (let i = part.isClosed ? 0 : 1; i < ring.length; i++) this.occupancy.add([ring.at(i - 1)!, ring[i]], cost)
      }
    }
  }

  line(layer: Layer, points: Point[], look?: Look): void {
    if (points.length > 1) this.add({ kind: 'path', layer, points, isClosed: false, ...look })
  }

  shape(layer: Layer, points: Polygon, look?: Look): void {
    if (points.length > 2) this.add({ kind: 'path', layer, points, isClosed: true, ...look })
  }

  circle(layer: Layer, at: Point, radius: number, look?: Look): void {
    this.add({ kind: 'circle', layer, at, radius, ...look })
  }

  symbol(layer: Layer, symbol: DrawingSymbol, at: Point, angle = 0): void {
    this.add({ kind: 'symbol', layer, symbol, at, angle })
  }

  /** One line, exactly here. Text that may be crowded is a tag. */
  text(layer: Layer, text: string, at: Point, { face = TEXT.note, ...options }: TextOptions = {}): void {
    if (text) this.add({ kind: 'text', layer, at, text, face, align: 'left', angle: 0, ...options })
  }

  /** Breaks text into lines no wider than that many points. */
  wrap(text: string, width: number, face: Face = TEXT.note): string[] {
    return this.typesetter.wrap(text, face, width)
  }

  /** Keeps tags off a convex area that has no lines in it, such as the inside of a thick wall. */
  reserve(ring: Polygon): void {
    this.occupancy.add(
      ring.map((point) => scale(point, this.zoom)),
      COSTS.symbol,
    )
  }

  /** Its line is `offset` to the left, in the drawing's units. Text that has no room over the line steps aside. */
  dimension({ from, to }: Segment, offset: number, text = formatDistance(distance(from, to))): void {
    if (distance(from, to) < 1e-4) return
    const line = { from, to }
    const middle = add(midpointOf(line), scale(normalOf(line), offset))
    const [up, along] = [turned([0, 1], readingAngle(line)), directionOf(line)]
    const [length, width] = [distance(from, to) * this.zoom, this.measure(text, TEXT.note)]
    const aside = (length + width) / 2 + 7
    const fits = width + 4 <= length
    // Text with room to spare slides along its line, off whatever crosses the middle.
    const slides = [0, 0.3, 0.6, 0.9, 1.3, 1.8]
      .map((part) => part * (width + 8))
      .filter((slide) => !slide || slide <= (length - width) / 2 - 4)
      .flatMap((slide) => (slide ? [slide, -slide] : 0))
    const steps = [7, -7, 20, -20, 33, -33, 46, -46].flatMap((rise, row) =>
      (Math.abs(rise) > 7 ? [0] : fits ? slides : [aside, -aside]).map((slide) => ({ slide, rise, row })),
    )
    let best: { item?: DimensionItem; cost: number } = { cost: Infinity }
    for (const [i, { slide, rise, row }] of steps.entries()) {
      const penalty = fits ? (row > 1 ? 2 * row : 0.8 * row) * COSTS.line + Math.abs(slide) / 100 : 4 * i
      if (penalty >= best.cost) break
      const textAt = add(middle, add(scale(along, this.points(slide)), scale(up, this.points(rise))))
      const item: DimensionItem = { kind: 'dimension', layer: 'S-ANNO-DIMS', from, to, offset, text, textAt }
      const words = flatten(item, this.zoom).find((part) => part.kind === 'text')!
      const cost = penalty + this.occupancy.costOf(ringOfText(words, this.measure))
      if (cost < best.cost) best = { item, cost }
    }
    this.add(best.item!)
  }

  /** A string of dimensions through points in line. The long ones are written first, so the short ones step aside. */
  dimensions(points: Point[], offset: number): void {
    const parts = points.slice(1).map((to, i) => ({ from: points[i], to }))
    for (const part of parts.sort((a, b) => distance(b.from, b.to) - distance(a.from, a.to)))
      this.dimension(part, offset)
  }
}
