/** A member's joints, in a line each. */
import { groupsBy, maxBy } from '@shared/collections'
import { isUsual, marked, UNCONFIRMED_LOAD, usualNote } from '@shared/results/hardware-schedules'
import { jointName } from '@shared/results/joint-words'
import type { Connection } from '@shared/results/joints'
import { ALLOWABLE_LEVEL, levelOf } from '@shared/results/method'
import type { Member } from '@shared/results/results'
import { formatPoint } from '@shared/units'
import { ratioCell, whole } from '../format'
import type { Book } from '../page/book'
import { INK } from '../page/marks'
import { bold, muted, NONE, numbers, table, wide, type Row } from '../page/table'

const FORCES = { down: 'lb down', up: 'lb up', lateral: 'lb lateral', plf: 'plf' }

export function forcesText(like: Connection[]): string {
  const forces = Object.entries(FORCES).flatMap(([key, unit]) => {
    const most = Math.max(...like.map((joint) => joint[key as keyof typeof FORCES] ?? 0))
    return most >= 0.5 ? `${whole(most)} ${unit}` : []
  })
  return forces.join(', ') || 'No force'
}

/** Joints that are made alike, as at the two ends of a header, share a line. */
function rowOf(like: Connection[]): Row {
  const joint = maxBy(like, ({ ratio = 0 }) => ratio)
  return [
    jointName(joint),
    muted(like.length > 1 ? `${like.length} places` : formatPoint(joint.at)),
    forcesText(like),
    marked(joint.text, joint) + (joint.locked ? ' (locked)' : ''),
    joint.ratio === undefined ? NONE : ratioCell(joint.ratio),
    VERDICTS[joint.status],
  ]
}

const VERDICTS = { passes: { text: 'OK', color: INK.ok }, fails: bold('FAILS', INK.error), 'by others': muted('') }

/** The short form has only those that do not pass. */
export function joints(book: Book, member: Member, isShort: boolean): void {
  const { connections } = member
  const designed = connections.filter((joint) => (isShort ? joint.status !== 'passes' : !isUsual(joint)))
  if (!designed.length) return
  const aside = isShort ? 'Those that pass are in the schedules' : usualNote(connections)
  book.heading(`Joints${ALLOWABLE_LEVEL[levelOf(member)]}`, aside, 14)
  const rows = groupsBy(designed, (joint) =>
    JSON.stringify([jointName(joint), marked(joint.text, joint), joint.status, joint.locked]),
  ).map(rowOf)
  table(book, [wide('Joint'), 'At', 'Carries at most', wide('Made with'), ...numbers('Ratio'), ''], rows)
  if (designed.some(({ unconfirmed }) => unconfirmed)) book.note(UNCONFIRMED_LOAD)
}
