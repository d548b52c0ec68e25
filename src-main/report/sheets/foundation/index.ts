/** The foundation plan, with its schedules, notes and legend. */
import type { Point } from '@shared/geometry/point'
import { boxOf, centerOf } from '@shared/geometry/polygon'
import type { Drawing } from '../../drawing/drawing'
import type { Tag } from '../../drawing/tags'
import { outlineOf } from '../../kinds'
import type { Study } from '../../study'
import type { SheetContext, SheetGroup } from '../context'
import { detailTags } from '../details/callouts'
import { drawPlan } from '../plans/plan'
import { legendBlock, notesBlock, tableBlock } from '../text-blocks'
import { drawConcrete } from './concrete'
import { drawDimensions } from './dimensions'
import { foundationLegend, foundationNotes } from './notes'
import { foundationOf, type Foundation } from './parts'
import { foundationTables } from './schedules'
import { foundationTags } from './tags'

const cornersOf = ({ strips, pads, walls, slabs }: Foundation): Point[] =>
  [...strips, ...pads, ...walls, ...slabs].flatMap(({ shape }) => outlineOf(shape))

/** Draws what the plan shows, and gives its tags. */
function drawFoundation(drawing: Drawing, study: Study): Tag[] {
  const foundation = foundationOf(study)
  const middle = centerOf(boxOf(cornersOf(foundation)))
  drawConcrete(drawing, foundation)
  drawDimensions(drawing, study, foundation, middle)
  return foundationTags(drawing, foundation, middle)
}

export function foundationSheets(context: SheetContext): SheetGroup[] {
  const { study } = context
  const foundation = foundationOf(study)
  if (!cornersOf(foundation).length) return []
  const drawings = [
    ...drawPlan(context, {
      key: 'foundation',
      title: 'Foundation plan',
      draw: (drawing) => [...drawFoundation(drawing, study), ...detailTags(context, { kind: 'foundation' })],
    }),
    ...foundationTables(study, foundation).flatMap((table) => tableBlock(context, table)),
    ...notesBlock(context, 'Foundation notes', foundationNotes(study, foundation)),
    ...legendBlock(context, foundationLegend(foundation)),
  ]
  return [{ title: 'Foundation plan', drawings, order: 'beside' }]
}
