/** Veneer, notches and holes in plan. */
import { add, scale } from '@shared/geometry/point'
import type { Polygon } from '@shared/geometry/polygon'
import { lengthOf, normalOf, pointAt } from '@shared/geometry/segment'
import { cutMarksOf } from '@shared/picture/cuts'
import { VENEER_IN, veneerReturns } from '@shared/picture/kinds/wall-panels'
import type { Shape, WallShape } from '@shared/results/model'
import type { Drawing } from '../../drawing/drawing'
import { band } from '../../kinds/common'

/** The radius of a notch's or a hole's mark, in points. */
export const CUT_RADIUS = 2.5

/** It is at its true size and place, and runs on over the openings. */
function veneerOf(wall: WallShape, shapes: Shape[]): Polygon | undefined {
  if (!wall.veneer) return undefined
  const thickness = VENEER_IN.thickness / 12
  const reach = wall.thicknessIn / 24 + VENEER_IN.gap / 12 + thickness
  const out = scale(normalOf(wall), wall.veneer.side * (reach - thickness / 2))
  const [before, after] = veneerReturns(wall, shapes).map((turn) => turn * reach)
  const [from, to] = [-before, lengthOf(wall) + after].map((station) => add(pointAt(wall, station), out))
  return band({ from, to }, thickness)
}

export function drawFittings(drawing: Drawing, shapes: Shape[]): void {
  for (const shape of shapes) {
    const veneer = shape.kind === 'wall' && veneerOf(shape, shapes)
    if (veneer) drawing.shape('S-WALL-VENR', veneer, { fill: 'cross' })
    for (const { ring } of cutMarksOf(shape, drawing.points(CUT_RADIUS)))
      drawing.shape('S-ANNO-CUTS', ring, { fill: 'white' })
  }
}
