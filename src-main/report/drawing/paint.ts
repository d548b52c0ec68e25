/** Paints a drawing on a page of a PDF. */
import type { Point } from '@shared/geometry/point'
import type { Page, Pen } from '../page/marks'
import type { Drawing } from './drawing'
import { ringOfText, type Flat } from './flatten'
import { hatchOf, isPattern } from './hatch'
import type { PathItem, TextItem } from './items'
import { LAYERS, LINE_TYPES, SCREENED, TONES, WEIGHTS } from './layers'

const HATCH: Pen = { stroke: '#555555', width: 0.35 }

export interface Painting {
  /** Where the drawing's origin is, in points from the page's top left corner. */
  origin: Point
  /** Less than 1 for a drawing that is printed smaller than it was drawn, with its text and lines. */
  reduction?: number
  wordsOf?(item: TextItem): string
}

function penOf(item: PathItem, reduction: number): Pen {
  const { weight, lineType, screened, fill } = { ...LAYERS[item.layer], ...item }
  const dash = LINE_TYPES[lineType].map((length) => length * reduction)
  return {
    fill: fill && !isPattern(fill) ? TONES[fill] : undefined,
    ...(weight !== 'none' && { stroke: screened ? SCREENED : TONES.black, width: WEIGHTS[weight] * reduction }),
    dash: dash.length ? dash : undefined,
  }
}

export function paint(page: Page, drawing: Drawing, { origin, reduction = 1, wordsOf }: Painting): void {
  const to = ([x, y]: Point): Point => [origin[0] + x * reduction, origin[1] - y * reduction]
  const onPage = (paths: Point[][]): Point[][] => paths.map((path) => path.map(to))
  // The figures of dimensions go last, on white, so that no line runs through one.
  const isFigure = ({ kind, layer }: Flat): boolean => kind === 'text' && layer === 'S-ANNO-DIMS'
  const figures = drawing.flat.filter(isFigure)
  const backings = figures.flatMap((item): Flat[] => {
    if (item.kind !== 'text') return []
    const points = ringOfText(item, drawing.measure)
    return [{ kind: 'path', layer: item.layer, points, isClosed: true, fill: 'white', weight: 'none' }]
  })
  for (const item of [...drawing.flat.filter((each) => !isFigure(each)), ...backings, ...figures]) {
    if (item.kind === 'text') {
      const { face, align, angle } = item
      const style = { ...face, size: face.size * reduction, align, angle, color: TONES.black }
      page.text(wordsOf?.(item) ?? item.text, to(item.at), style)
      continue
    }
    const [rings, pen] = [[item.points, ...(item.holes ?? [])], penOf(item, reduction)]
    if (isPattern(item.fill)) page.lines(onPage(hatchOf(item.fill, rings)), HATCH)
    if (pen.fill || pen.stroke)
      page[item.isClosed ? 'shapes' : 'lines'](onPage(rings), { ...pen, hasHoles: rings.length > 1 })
  }
}
