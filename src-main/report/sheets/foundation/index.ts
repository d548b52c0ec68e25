/** The foundation plan, with its schedules, notes and legend. */
import { boxOf, centerOf } from '@shared/geometry/polygon'
import { outlineOf } from '../../kinds'
import type { SheetContext, SheetGroup } from '../context'
import { detailTags } from '../details/callouts'
import { drawPlan } from '../plans/plan'
import { legendBlock, notesBlock, tableBlock } from '../text-blocks'
import { drawConcrete } from './concrete'
import { drawDimensions } from './dimensions'
import { foundationLegend, foundationNotes } from './notes'
import { foundationOf } from './parts'
import { foundationTables } from './schedules'
import { foundationTags } from './tags'

export function foundationSheets(context: SheetContext): SheetGroup[] {
  const { study } = context
  const foundation = foundationOf(study)
  const { strips, pads, walls, slabs } = foundation
  const corners = [...strips, ...pads, ...walls, ...slabs].flatMap(({ shape }) => outlineOf(shape))
  if (!corners.length) return []
  const middle = centerOf(boxOf(corners))
  const plans = drawPlan(context, {
    key: 'foundation',
    title: 'Foundation plan',
    draw(drawing) {
      drawConcrete(drawing, foundation)
      drawDimensions(drawing, study, foundation, middle)
      return [...foundationTags(drawing, foundation, middle), ...detailTags(context, { kind: 'foundation' })]
    },
  })
  const drawings = [
    ...plans,
    ...foundationTables(study, foundation).flatMap((table) => tableBlock(context, table)),
    ...notesBlock(context, 'Foundation notes', foundationNotes(study, foundation)),
    ...legendBlock(context, foundationLegend(foundation)),
  ]
  return [{ title: 'Foundation plan', drawings, order: 'columns' }]
}
