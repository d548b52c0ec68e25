/** The level lines at the right of a section, and the string of heights at its left. */
import { groupsBy, rangeOf } from '@shared/collections'
import type { Point } from '@shared/geometry/point'
import { polygon } from '@shared/geometry/polygon'
import type { Section } from '@shared/section/cut'
import type { Drawing } from '../../drawing/drawing'
import { LEADING, TEXT, type DrawingSymbol } from '../../drawing/items'
import { symbolShape } from '../../drawing/symbols'
import { spread } from '../grid'
import { elevationText } from '../shorthand'

const LAYER = 'S-ANNO-DIMS'
const LEVEL: DrawingSymbol = { name: 'LEVEL', parts: [symbolShape(polygon(0, 0, -3.5, 6, 3.5, 6), { fill: 'black' })] }
/** These are dimensioned. The others have only their elevation. */
const FRAMED = ['Top of footing', 'Top of wall', 'Top of subfloor', 'Top of plate', 'Underside of ridge']

const toEighth = (feet: number): number => Math.round(feet * 96) / 96

const shortName = (name: string): string =>
  name
    .replace('Top of', 'T.O.')
    // It is not the bottom of a ridge board or beam.
    .replace(/^Underside of (?=ridge|peak)/, 'Roof underside at ')
    .replace(/(Bottom|Underside) of/, 'B.O.')
    .toUpperCase()

export function drawHeights(drawing: Drawing, { heights, box }: Section): void {
  const levels = groupsBy(heights, ({ z }) => toEighth(z)).map((alike) => ({
    z: toEighth(alike[0].z),
    names: [...new Set(alike.map(({ name }) => name))],
    stations: rangeOf(alike.flatMap(({ stations }) => stations)),
  }))
  const places = spread(
    levels.map(({ z }) => z),
    drawing.points(TEXT.note.size * LEADING + 2),
  )
  const right = (points: number): number => box.maxX + drawing.points(points)
  for (const [i, { z, names, stations }] of levels.entries()) {
    drawing.line('S-GRID', polygon(stations[1], z, right(14), z))
    drawing.line(LAYER, polygon(right(14), z, right(30), z, right(44), places[i], right(48), places[i]))
    drawing.symbol(LAYER, LEVEL, [right(22), z])
    const words = `${elevationText(z)}  ${names.map(shortName).join(', ')}`
    drawing.text(LAYER, words, [right(54), places[i] - drawing.points(3.4)])
  }
  const framed = levels.filter(({ names }) => names.some((name) => FRAMED.includes(name)))
  const x = box.minX - drawing.points(12)
  for (const { z, stations } of framed) drawing.line('S-GRID', polygon(stations[0], z, x, z))
  const stops = framed.map(({ z }): Point => [x, z])
  drawing.dimensions(stops, drawing.points(14))
  if (stops.length > 2) drawing.dimension({ from: stops[0], to: stops[stops.length - 1] }, drawing.points(54))
}
