/** Draws a level faintly behind one member, to show where it is. */
import { clamp, type Point } from '@shared/geometry/point'
import { centerOf } from '@shared/geometry/polygon'
import type { TributaryArea } from '@shared/results/inspection'
import type { Shape } from '@shared/results/model'
import { isArea, outlineOf, reportTraitsOf } from '../kinds'
import { INK, type Area, type Page } from '../page/marks'
import type { Study } from '../study'
import { ringAt } from './symbols'
import { extentOf, extentOfShapes, viewOf } from './view'

/** These differ from the colors of a load diagram, which is printed beside them. */
const AREA_COLORS = ['#7a68d8', '#00a3a3', '#d55e00', '#8f8a00', '#5b6370']
export const areaColor = (index: number): string => AREA_COLORS[index % AREA_COLORS.length]

/** Draws the member on its level, over its tributary areas. */
export function drawLocator(page: Page, study: Study, shape: Shape, tributary: TributaryArea[], area: Area): void {
  const view = viewOf(extentOfShapes(study.model.shapes), area)
  const ringOf = (each: Shape, min: number): Point[] => outlineOf(each, min / view.zoom).map(view.to)
  const others = study.model.shapes.filter(({ level }) => level === shape.level)
  const areas = others.filter(isArea).map((each) => ringOf(each, 0))
  page.shapes(areas, { stroke: INK.rule, width: 0.4 })
  if (isArea(shape)) page.shapes([ringOf(shape, 0)], { fill: INK.accentWash })
  for (const [i, { element, patches }] of tributary.entries()) {
    const shades = Map.groupBy(patches, ({ share }) => Math.round(clamp(share, 0, 1) * 10))
    for (const [tenths, like] of element === shape.id ? [] : shades) {
      const rings = like.map(({ outline }) => outline.map(view.to))
      if (tenths) page.shapes(rings, { fill: areaColor(i), opacity: 0.035 * tenths })
    }
  }
  const lines = others.filter((each) => reportTraitsOf(each).drawnAs === 'solid' && each.kind !== 'header')
  const solids = lines.map((each) => ringOf(each, 0.8))
  page.shapes(solids, { fill: INK.faint })
  if (isArea(shape)) return page.shapes([ringOf(shape, 0)], { stroke: INK.accent, width: 1 })
  const ring = ringOf(shape, 2.4)
  page.shapes([ring], { fill: INK.text })
  const box = extentOf(ring)
  const reach = Math.hypot(box.maxX - box.minX, box.maxY - box.minY) / 2
  if (reach < 9) page.shapes([ringAt(centerOf(box), reach + 3)], { stroke: INK.text, width: 0.5 })
}
