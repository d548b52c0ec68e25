/** The framing of the whole house, in an axonometric view. */
import { scale } from '@shared/geometry/point'
import { boxOf } from '@shared/geometry/polygon'
import { frame } from '@shared/picture/frame'
import { middleOf } from '@shared/picture/kinds'
import type { Shape } from '@shared/results/model'
import type { Drawing } from '../../drawing/drawing'
import { drawTitle } from '../../drawing/titles'
import { flat, strokesOf } from '../../figures/axonometric'
import { newDrawing, type SheetContext } from '../context'

const LAYER = 'S-DETL-BYND'

/** Its masonry is veneer, which would hide the framing. */
const isStudWall = (shape: Shape): boolean => shape.kind === 'wall' && shape.material === 'stud'

/** It is no larger than that width and height, in points, apart from its title. */
export function framingViewOf(context: SheetContext, width: number, height: number): Drawing[] {
  const members = frame(context.study.model)
    .filter(({ shape, material }) => material !== 'void' && !(material === 'masonry' && isStudWall(shape)))
    .sort((a, b) => middleOf(a.shape)[2] - middleOf(b.shape)[2])
    .map(({ material, pieces }) => ({ material, strokes: pieces.flatMap(strokesOf).map((stroke) => stroke.map(flat)) }))
  const points = members.flatMap(({ strokes }) => strokes.flat())
  if (!points.length) return []
  const { minX, minY, maxX, maxY } = boxOf(points, 0.01)
  const zoom = Math.min(width / (maxX - minX), height / (maxY - minY))
  const drawing = newDrawing(context, 'framing view')
  for (const { material, strokes } of members)
    for (const stroke of strokes) {
      const onPaper = stroke.map((point) => scale(point, zoom))
      if (stroke.length === 2) drawing.line(LAYER, onPaper, { screened: true })
      else drawing.shape(LAYER, onPaper, { fill: material === 'timber' || material === 'steel' ? 'gray' : 'light' })
    }
  drawTitle(drawing, 'The framing', 'detail')
  return [drawing]
}
