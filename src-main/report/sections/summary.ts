/** A summary with one line for each member. */
import { sentence } from '@shared/results/format'
import type { Member } from '@shared/results/results'
import {
  governingCheck,
  kindOf,
  levelName,
  muted,
  numbers,
  PAGE,
  pageOf,
  ratioCell,
  sizeOf,
  statusCell,
  UNCONFIRMED,
  whole,
} from '../format'
import type { Book } from '../page/book'
import { table, type Row } from '../page/table'
import type { Study } from '../study'

const rowOf = (member: Member): Row => [
  { text: member.id, bold: true },
  pageOf(member.id),
  muted(sentence(kindOf(member))),
  sizeOf(member),
  `${member.material ?? ''}${member.unconfirmed ? ' †' : ''}`,
  whole(member.design.max),
  muted(governingCheck(member)?.label ?? ''),
  ratioCell(member.ratio),
  statusCell(member),
]

export function summary(book: Book, { members }: Study): void {
  book.section(
    'summary',
    'From the roof down. The load is the most that a member carries under any combination, without its own weight.',
  )
  const failing = members.filter(({ status }) => status === 'fails')
  const levels = Map.groupBy(
    members.filter(({ status }) => status !== 'fails'),
    ({ level }) => level,
  )
  table(
    book,
    [
      { head: 'Member' },
      PAGE,
      { head: 'Kind' },
      { head: 'Size' },
      { head: 'Material' },
      ...numbers('Load, lb'),
      { head: 'Governs', grow: true },
      ...numbers('Ratio'),
      { head: 'Result' },
    ],
    [
      ...(failing.length ? [{ band: 'Failing' }, ...failing.map(rowOf)] : []),
      ...[...levels].flatMap(([level, all]) => [{ band: levelName(level) }, ...all.map(rowOf)]),
    ],
  )
  if (members.some(({ unconfirmed }) => unconfirmed)) book.note(UNCONFIRMED)
}
