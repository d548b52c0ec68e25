/** The schedules of the short package. What they leave out passes, and is in the full package and the spreadsheets. */
import { groupsBy, maxBy } from '@shared/collections'
import { shearWallTypesOf } from '@shared/results/callouts'
import { isUsual, marked, usualNote, withDaggerNote } from '@shared/results/hardware-schedules'
import { jointTitle } from '@shared/results/joint-words'
import type { Connection } from '@shared/results/joints'
import { ALLOWABLE_NOTE, methodOf } from '@shared/results/method'
import { isFramed } from '@shared/results/shear-walls'
import { scheduleOf, type Reader, type Schedule } from '@shared/results/table'
import { compareNames } from '@shared/text'
import { holdDownsOf } from '../sheets/foundation/hold-downs'
import type { Study } from '../study'
import { forcesText } from './member-joints'

const MAX_NAMED = 3
const MAX_WORDS = 44

type Listed = { joint: Connection; id: string }

/** Members whose joints do not pass are all named. */
function membersText(like: Listed[]): string {
  const ids = [...new Set(like.map(({ id }) => id))]
  const isAll = ids.length <= MAX_NAMED || like[0].joint.status !== 'passes'
  return isAll ? ids.join(', ') : `${ids.slice(0, MAX_NAMED - 1).join(', ')} and ${ids.length - MAX_NAMED + 1} more`
}

function wordsOf(like: Listed[]): string {
  const [{ joint, id }] = like
  const { text, use = '', status } = joint
  const isOneText = like.every((each) => each.joint.text === text)
  const doubted = like.find((each) => each.joint.unconfirmed)?.joint ?? joint
  // A name with no figure in it, such as `bearing`, does not say how the joint is made.
  if (status !== 'passes' || !/\d/.test(use))
    return marked(isOneText ? text : `Each as it needs. For ${id}: ${text}`, doubted)
  return marked(isOneText && text.length <= MAX_WORDS ? text : use, doubted)
}

/** A joint that is by others says so in its words. */
const STATUS: Reader<{ worst: Connection }> = ['status', 'Status', 'text', ({ worst }) => worst.status]

/** One row for the joints that are made alike. Hold-downs have a schedule of their own. */
export function jointSchedule(study: Study): Schedule {
  const apart = new Set(holdDownsOf(study).all.flatMap(({ joint, anchor }) => [joint, anchor]))
  const all = study.members.flatMap(({ id, connections }) => connections.map((joint) => ({ id, joint })))
  const listed = all
    .filter(({ joint }) => !isUsual(joint) && !apart.has(joint))
    .sort((a, b) => (b.joint.ratio ?? 0) - (a.joint.ratio ?? 0))
  const keyOf = ({ joint }: Listed): string =>
    JSON.stringify([jointTitle(joint), (joint.status === 'passes' && joint.use) || joint.text, joint.status])
  const rows = groupsBy(listed, keyOf)
    .sort(([a], [b]) => compareNames(keyOf(a), keyOf(b)))
    .map((like) => ({ id: '', like, worst: like[0].joint }))
  const note = `Joints that are made alike, with the most on any one. The member with the highest ratio is named first.${ALLOWABLE_NOTE[methodOf(study.results)]} ${usualNote(all.map(({ joint }) => joint))}`
  return withDaggerNote(
    scheduleOf('Hardware', note.trim(), rows, [
      ['joint', 'Joint', 'text', ({ worst }) => jointTitle(worst)],
      ['what', 'Made with', 'text', ({ like }) => wordsOf(like)],
      ['forces', 'Carries at most', 'text', ({ like }) => forcesText(like.map(({ joint }) => joint))],
      ['ratio', 'Ratio', 'ratio', ({ worst }) => worst.ratio],
      ...(rows.some(({ worst }) => worst.status === 'fails') ? [STATUS] : []),
      ['members', 'Members', 'text', ({ like }) => membersText(like)],
    ]),
  )
}

export function shearWallTypeSchedule({ results }: Study): Schedule {
  const types = shearWallTypesOf(results.lateral).map((type) => ({ ...type, id: '' }))
  return scheduleOf('Shear wall types', 'As on the drawings.', types, [
    ['callout', 'Callout', 'text', ({ callout }) => callout],
    ['what', 'Built with', 'text', ({ words }) => words],
    ['count', 'Walls', 'number', ({ walls }) => walls.length],
    ['governing', 'Governed by', 'text', ({ governing }) => governing.wall],
    ['ratio', 'Ratio', 'ratio', ({ ratio }) => ratio],
  ])
}

export function without(schedule: Schedule, ...keys: string[]): Schedule {
  const isKept = (_: unknown, i: number): boolean => !keys.includes(schedule.columns[i].key)
  const rows = schedule.rows.map((row) => ({ ...row, cells: row.cells.filter(isKept) }))
  return { ...schedule, columns: schedule.columns.filter(isKept), rows }
}

/** Only the members that nothing is shown to hold down. The ties of the others are with the hardware, with their forces. */
export function unheld(whole: Schedule, { results }: Study): Schedule {
  const loose = results.lateral?.uplift.filter(({ heldBy }) => heldBy === 'nothing' || heldBy === 'not checked')
  const rows = whole.rows.filter(({ id }) => loose?.some(({ element }) => element === id))
  return {
    ...whole,
    note: 'Net uplift on the members that are too light, or not checked. The ties of the others are under Hardware.',
    rows,
  }
}

/** The framed walls alone. Their sheathing is in the schedule of types, and their bolts are with the hardware. */
export function framedShearWalls(whole: Schedule, { results }: Study): Schedule {
  const framed = new Map(results.lateral?.shearWalls.filter(isFramed).map((wall) => [wall.wall, wall]))
  const { columns, rows, title } = without(whole, 'sheathing', 'bolts', 'nailing', 'level')
  const at = columns.findIndex(({ key }) => key === 'method') + 1
  return {
    title,
    note: 'For the segment and combination with the highest ratio. The status is that of the whole wall. Concrete and masonry walls are in the summary of members.',
    columns: columns.toSpliced(
      at,
      0,
      { key: 'co', title: 'Co', unit: 'number' },
      { key: 'strap', title: 'Straps', unit: 'lb' },
    ),
    rows: rows.flatMap((row) => {
      const wall = framed.get(row.id)
      const factors = wall?.acrossOpenings?.flatMap(({ co }) => co ?? []) ?? []
      const strap = wall?.straps?.length ? maxBy(wall.straps, ({ lb }) => lb).lb : null
      return wall
        ? { ...row, cells: row.cells.toSpliced(at, 0, factors.length ? Math.min(...factors) : null, strap) }
        : []
    }),
  }
}
