import { appendAt, removeAt } from '@shared/house/edits/paths'
import type { House } from '@shared/house/schema'
import { fieldsAt, withInput, type Group } from '../../ui/form/form'
import { coverGroup } from '../cover-fields'

const REVISIONS = ['sheets', 'revisions']

function revisionCard(house: House, index: number): Group {
  const [path, title] = [[...REVISIONS, index], `Revision ${index + 1}`]
  const f = fieldsAt(house, path)
  return {
    title,
    fields: [f.text('mark', 'Mark'), f.text('date', 'Date'), f.text('text', 'What changed')].map((field) =>
      withInput(field, { name: `${title}: ${field.label.toLowerCase()}` }),
    ),
    actions: [{ label: `Remove ${title.toLowerCase()}`, icon: 'remove', change: (draft) => removeAt(draft, path) }],
  }
}

/** The fields of the title block, apart from the firm and its logo. */
export function titleGroups(house: House): Group[] {
  const revisions = house.sheets?.revisions ?? []
  const date = new Date().toLocaleDateString('en-US', { dateStyle: 'medium' })
  const next = { mark: `${Math.max(0, ...revisions.map(({ mark }) => Number(mark) || 0)) + 1}`, date, text: '' }
  const north = fieldsAt(house, ['sheets']).amount('northDeg', 'North', '°', 0)
  return [
    { ...coverGroup(house, true), title: 'Job', note: 'The calculation package has these too.', badge: undefined },
    {
      title: 'Revisions',
      cards: revisions.map((_, i) => revisionCard(house, i)),
      actions: [{ label: 'Add a revision', icon: 'add', change: (draft) => appendAt(draft, REVISIONS, next) }],
    },
    { title: 'North arrow', fields: [{ ...north, note: 'Clockwise from the top of the plan to true north.' }] },
  ]
}
