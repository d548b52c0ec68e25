/** Sheet S-0: the index, the design criteria, the materials and the general notes. */
import type { Drawing } from '../../drawing/drawing'
import { designCriteriaOf } from '../../design-criteria'
import type { Area } from '../../page/marks'
import { systemsTextOf } from '../../systems'
import type { SheetContext } from '../context'
import { layOut, type Sheet } from '../layout'
import { GUTTER } from '../paper'
import { notesBlock, tableBlock } from '../text-blocks'
import { abbreviationsIn } from './abbreviations'
import { materialRowsOf, standardsOf } from './materials'
import { nailingTableOf } from './nailing'
import { generalNotesOf } from './notes'
import { deferredItemsOf, errorsOf, notCheckedOf, warningsOf } from './open-items'
import { framingViewOf } from './view'

const TITLE = 'General notes'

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

function notesOf(context: SheetContext, ownNotes: string[]): Drawing[] {
  const { study } = context
  return [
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
    ...notesBlock(context, 'To be resolved', warningsOf(study)),
    ...notesBlock(context, 'Limits of this design', notCheckedOf(study)),
  ]
}

/** `others` are the sheets that follow, for the index. */
export function generalSheetsOf(context: SheetContext, field: Area, others: Sheet[], ownNotes: string[]): Sheet[] {
  const first = [...jobOf(context), ...notesBlock(context, 'Not for construction', errorsOf(context.study))]
  const written = notesOf(context, ownNotes)
  const drawn = others.flatMap(({ drawings }) => drawings.map(({ drawing }) => drawing))
  const notes = [...written, ...notesBlock(context, 'Abbreviations', abbreviationsIn([...written, ...drawn]))]
  const laidOut = (drawings: Drawing[]): Sheet[] => layOut({ title: TITLE, order: 'reading', drawings }, 0, field)
  // The index lists these sheets too, and a longer index may make one more of them.
  for (let own = laidOut([...first, ...notes]); ;) {
    const rows = [...own, ...others].map(({ number, title }) => [number, title])
    const texts = [
      ...first,
      ...tableBlock(context, { title: 'Sheet index', heads: ['Sheet', 'Title'], rows }),
      ...notes,
    ]
    const right = Math.max(
      ...laidOut(texts)
        .at(-1)!
        .drawings.map(({ area }) => area.x + area.width),
    )
    const free = field.x + field.width - right - GUTTER - 8
    const view = framingViewOf(context, free > 0.9 * context.column ? free : field.width - 8, field.height - 90)
    const sheets = laidOut([...texts, ...view])
    if (sheets.length <= own.length) return sheets
    own = sheets
  }
}
