/** Sheet S-0: the index, the design criteria, the materials and the general notes. */
import type { Drawing } from '../../drawing/drawing'
import { designCriteriaOf } from '../../design-criteria'
import { systemsTextOf } from '../../systems'
import type { SheetContext, SheetGroup } from '../context'
import { GUTTER } from '../paper'
import { notesBlock, tableBlock } from '../text-blocks'
import { materialRowsOf, standardsOf } from './materials'
import { nailingTableOf } from './nailing'
import { generalNotesOf } from './notes'
import { deferredItemsOf, errorsOf, notCheckedOf } from './open-items'
import { framingViewOf } from './view'

export const GENERAL_TITLE = 'General notes'

const ABBREVIATIONS =
  'A.B. anchor bolt · BLKG. blocking · CLR. clear · CONT. continuous · (E) existing · E.N. edge nailing · E.W. each way · FTG. footing · MIN. minimum · O.C. on center · P.T. preservative-treated · SIM. similar · T.O. top of · TYP. typical · U.N.O. unless noted otherwise'

function jobOf(context: SheetContext): Drawing[] {
  const { name, house } = context.study
  const { address, client, preparer, jobNumber } = house.project ?? {}
  const given = {
    Project: name,
    Address: address,
    Client: client,
    Firm: house.sheets?.firm,
    'Prepared by': preparer,
    'Job number': jobNumber,
  }
  const rows = Object.entries(given).flatMap(([label, value]) => (value?.trim() ? [[label, value.trim()]] : []))
  const revisions = house.sheets?.revisions?.map(({ mark, date, text }) => [mark, date, text]) ?? []
  return [
    ...tableBlock(context, { title: 'Structural drawings', rows }),
    ...tableBlock(context, { title: 'Revisions', heads: ['No.', 'Date', 'Description'], rows: revisions }),
  ]
}

function criteriaOf(context: SheetContext): Drawing[] {
  const [general, ...others] = designCriteriaOf(context.study)
  const groups = [
    { title: 'Codes and design criteria', rows: [...general.rows, ...standardsOf(context.study)] },
    ...others,
  ]
  return groups.flatMap((group) => tableBlock(context, group))
}

/** Gives the sheet for any index, since the index lists this sheet and its continuations too. */
export function generalSheetOf(context: SheetContext, ownNotes: string[]): (index: string[][]) => SheetGroup {
  const { study, column, room } = context
  const first = [...jobOf(context), ...notesBlock(context, 'Not for construction', errorsOf(study))]
  const rest = [
    ...notesBlock(context, 'The structure', [systemsTextOf(study)]),
    ...criteriaOf(context),
    ...tableBlock(context, {
      title: 'Materials',
      heads: ['Material', 'Used for', 'At least'],
      rows: materialRowsOf(study),
    }),
    ...generalNotesOf(study).flatMap(({ title, notes }) => notesBlock(context, title, notes)),
    ...notesBlock(context, 'Project notes', ownNotes),
    ...tableBlock(context, nailingTableOf(study)),
    ...notesBlock(context, 'Deferred items', deferredItemsOf(study)),
    ...notesBlock(context, 'Limits of this design', notCheckedOf(study)),
    ...notesBlock(context, 'Abbreviations', [ABBREVIATIONS]),
    ...framingViewOf(context, 2 * column + GUTTER - 4, Math.min(room.height - 90, 1.8 * column)),
  ]
  return (index) => ({
    title: GENERAL_TITLE,
    order: 'columns',
    drawings: [...first, ...tableBlock(context, { title: 'Sheet index', rows: index }), ...rest],
  })
}
