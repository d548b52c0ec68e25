/** The widenings of the strips, under their marks from the drawings. */
import { scheduleOf, type Schedule } from '@shared/results/table'
import { foundationOf } from '../sheets/foundation/parts'
import type { Study } from '../study'
import { placeAlong } from './hold-downs'

export function wideningSchedule(study: Study): Schedule {
  const { widenings, wideningMarks } = foundationOf(study)
  const rows = widenings.map((each) => ({ ...each, id: each.strip.id, mark: wideningMarks.of(each) }))
  const note =
    'Each is cast with its strip, under point loads. Its load is the most under the allowable-stress combinations.'
  return scheduleOf('Widened footings', note, rows, [
    ['id', 'Strip', 'text', ({ id }) => id],
    ['callout', 'Callout', 'text', ({ mark }) => mark],
    ['place', 'Place', 'text', ({ strip, at }) => placeAlong(strip.shape, at)],
    ['size', 'Size (in)', 'text', ({ section }) => section],
    ['what', 'Bars', 'text', ({ bars, topBars }) => [bars, topBars].filter(Boolean).join('; ') || 'None'],
    ['load', 'Load', 'lb', ({ loadLb }) => loadLb],
    ['ratio', 'Ratio', 'ratio', ({ ratio }) => ratio],
  ])
}
