/** A sheet for each framing plan, with its schedules, notes and legend. */
import type { SheetContext, SheetGroup } from '../context'
import { detailTags } from '../details/callouts'
import { drawPlan } from '../plans/plan'
import { legendBlock, notesBlock, tableBlock } from '../text-blocks'
import { drawLocations } from './dimensions'
import { drawFraming } from './framing'
import { framingLegend, framingNotes } from './notes'
import { framingPlansOf } from './plans'
import { framingSchedules } from './schedules'

export function framingSheets(context: SheetContext): SheetGroup[] {
  const { study } = context
  return framingPlansOf(study).map((plan) => ({
    title: plan.title,
    order: 'columns',
    drawings: [
      ...drawPlan(context, {
        ...plan,
        draw(drawing) {
          drawLocations(drawing, study, plan)
          return [
            ...drawFraming(drawing, study, plan),
            ...detailTags(context, { kind: 'framing', members: plan.members }),
          ]
        },
      }),
      ...notesBlock(context, 'Plan notes', framingNotes(study, plan)),
      ...legendBlock(context, framingLegend(study, plan)),
      ...framingSchedules(study, plan).flatMap((table) => tableBlock(context, table)),
    ],
  }))
}
