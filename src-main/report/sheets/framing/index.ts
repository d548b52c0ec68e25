/** A sheet for each framing plan, with its schedules, notes and legend. */
import type { Drawing } from '../../drawing/drawing'
import type { SheetContext, SheetGroup } from '../context'
import { detailTags } from '../details/callouts'
import { drawPlan } from '../plans/plan'
import { legendBlock, notesBlock, tableBlock } from '../text-blocks'
import { drawLocations } from './dimensions'
import { viewsOf } from './dormers'
import { cornersOf, drawFraming } from './framing'
import { jointTypesOf, type JointType } from './joints'
import { framingLegend } from './legend'
import { framingNotes } from './notes'
import { drawOpenings } from './openings'
import { framingPlansOf, ofKind, type FramingPlan } from './plans'
import { drawOverhangs } from './roof-marks'
import { framingSchedules } from './schedules'

function drawView(context: SheetContext, view: FramingPlan, joints: JointType[]): Drawing[] {
  const [{ study }, { key, title, members }] = [context, view]
  const corners = cornersOf(study, view)
  return drawPlan(context, {
    key,
    title,
    corners,
    draw(drawing) {
      const tags = drawFraming(drawing, study, view, joints)
      drawOpenings(drawing, study, members)
      for (const { shape } of ofKind(members, 'roof')) drawOverhangs(drawing, shape)
      drawLocations(drawing, study, members, corners)
      return [...tags, ...detailTags(context, { kind: 'framing', members })]
    },
  })
}

export function framingSheets(context: SheetContext): SheetGroup[] {
  const { study } = context
  return framingPlansOf(study).map((plan) => {
    const joints = jointTypesOf(study, plan)
    const drawings = [
      ...viewsOf(study, plan).flatMap((view) => drawView(context, view, joints)),
      ...notesBlock(context, 'Plan notes', framingNotes(study, plan)),
      ...legendBlock(context, framingLegend(study, plan, joints)),
      ...framingSchedules(study, plan, joints).flatMap((table) => tableBlock(context, table)),
    ]
    return { title: plan.title, drawings, order: 'beside' }
  })
}
