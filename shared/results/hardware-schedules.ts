/** The joints of a house as tables: each of them, each sort of them, and what there is to buy. */
import { groupsBy, sum } from '../collections'
import type { Method } from '../loads'
import { compareNames, countOf } from '../text'
import { formatPoint } from '../units'
import { jointTitle } from './joint-words'
import type { Connection } from './joints'
import { ALLOWABLE_NOTE } from './method'
import type { Member } from './results'
import { MARK_AND_LEVEL, scheduleOf, type Reader, type Schedule } from './table'

type Listed = Connection & { id: string; level: string }

const jointsOf = (members: readonly Member[]): Listed[] =>
  members.flatMap(({ id, level, connections }) => connections.map((joint) => ({ ...joint, id, level })))

/** Plain bearing and the code's usual nailing are counted, and not listed, unless they fail or are locked. */
export const isUsual = ({ usual, status, locked }: Connection): boolean => !!usual && status === 'passes' && !locked

/** A sentence that counts them, or nothing. */
export function usualNote(joints: readonly Connection[]): string {
  const count = joints.filter(isUsual).length
  return count ? `${countOf(count, 'joint')} of plain bearing or usual nailing ${count > 1 ? 'pass' : 'passes'}.` : ''
}

export const UNCONFIRMED_LOAD =
  '† Its load rests on one public transcription, or none. Confirm it in its maker’s catalog.'

/** The words, with a dagger after a model whose load is unconfirmed. */
export function marked(words: string, { model = '', unconfirmed }: Pick<Connection, 'model' | 'unconfirmed'>): string {
  if (!unconfirmed) return words
  return model && words.includes(model) ? words.replace(model, () => `${model} †`) : `${words} †`
}

const noteOf = (joints: Listed[], ...sentences: string[]): string =>
  [...sentences, joints.some(({ unconfirmed }) => unconfirmed) && UNCONFIRMED_LOAD].filter(Boolean).join(' ')

/** The schedule, with the dagger explained if it has one. */
export function withDaggerNote(schedule: Schedule): Schedule {
  const isMarked = schedule.rows.some(({ cells }) => cells.some((cell) => `${cell}`.includes(' †')))
  return isMarked ? { ...schedule, note: `${schedule.note} ${UNCONFIRMED_LOAD}` } : schedule
}

const FORCES = 'Forces under the combinations; for a floor or roof, on each joist or rafter.'

/** Other programs read the first seven columns by their places. */
export function hardwareSchedule(members: readonly Member[], method: Method): Schedule {
  const all = jointsOf(members)
  const joints = all.filter((joint) => !isUsual(joint))
  const note = noteOf(joints, FORCES + ALLOWABLE_NOTE[method], usualNote(all))
  const schedule = scheduleOf('Hardware', note, joints, [
    ...MARK_AND_LEVEL,
    ['kind', 'Hardware', 'text', ({ kind }) => kind],
    ['on', 'On', 'text', ({ on, name }) => on ?? (name ? null : 'not modeled')],
    ['down', 'Down', 'lb', ({ down }) => down],
    ['up', 'Uplift', 'lb', ({ up }) => up],
    ['at', 'At', 'text', ({ at }) => formatPoint(at)],
    ['joint', 'Joint', 'text', jointTitle],
    ['lateral', 'Lateral', 'lb', ({ lateral }) => lateral],
    ['plf', 'Along it', 'plf', ({ plf }) => plf],
    ['status', 'Status', 'text', ({ status }) => status],
    ['ratio', 'Ratio', 'ratio', ({ ratio }) => ratio],
    ['made', 'Made with', 'text', (joint) => marked(joint.text, joint)],
    ['model', 'Model', 'text', ({ model }) => model],
    ['unconfirmed', 'Confirm', 'text', ({ unconfirmed }) => unconfirmed && 'in the catalog'],
    ['quantity', 'Quantity', 'number', ({ quantity }) => quantity],
    ['combination', 'Combination', 'text', ({ combination }) => combination],
    ['fasteners', 'Fasteners', 'text', ({ fasteners }) => fasteners],
  ])
  return { ...schedule, leading: ['id', 'joint', 'on', 'made', 'status', 'ratio', 'down', 'up', 'lateral', 'plf'] }
}

const MEMBERS: Reader<{ like: Listed[] }> = [
  'members',
  'Members',
  'text',
  ({ like }) => [...new Set(like.map(({ id }) => id))].join(', '),
]

const doubtOf = (like: Listed[]): string | undefined => like.find(({ unconfirmed }) => unconfirmed)?.unconfirmed

/** For paper: one row for the joints that are made alike, with the most that any of them carries. */
export function connectorSchedule(members: readonly Member[], method: Method): Schedule {
  const all = jointsOf(members)
  const joints = all.filter((joint) => !isUsual(joint))
  const rows = groupsBy(joints, (joint) => JSON.stringify([jointTitle(joint), joint.use ?? joint.text, joint.status]))
    .map((like) => ({ ...like[0], id: '', like, title: jointTitle(like[0]), unconfirmed: doubtOf(like) }))
    .sort((a, b) => compareNames(a.title, b.title) || compareNames(a.use ?? '', b.use ?? ''))
  const most =
    (key: 'down' | 'up' | 'lateral' | 'plf' | 'ratio') =>
    ({ like }: { like: Listed[] }) =>
      Math.max(...like.map((joint) => joint[key] ?? 0)) || null
  const wordsOf = ({ like, use, text }: (typeof rows)[number]): string =>
    like.every((joint) => joint.text === text) ? text : `${use}, as each member’s page describes`
  const alike = 'Joints that are made alike, with the most on any one. Each is on its member’s page.'
  return scheduleOf('Hardware', noteOf(joints, alike + ALLOWABLE_NOTE[method], usualNote(all)), rows, [
    ['joint', 'Joint', 'text', ({ title }) => title],
    ['what', 'Made with', 'text', (row) => marked(wordsOf(row), row)],
    ['down', 'Down', 'lb', most('down')],
    ['up', 'Uplift', 'lb', most('up')],
    ['lateral', 'Lateral', 'lb', most('lateral')],
    ['plf', 'Along it', 'plf', most('plf')],
    ['ratio', 'Ratio', 'ratio', most('ratio')],
    ['status', 'Status', 'text', ({ status }) => status],
    MEMBERS,
  ])
}

/** `4 8d common toe-nails` and `8d common nail` are bought as one thing. */
const itemOf = ({ model, fasteners = '' }: Connection): string =>
  model ??
  fasteners
    .replace(/^(?:two |\d+ (?=\d+d ))/, '')
    .replace('toe-nail', 'nail')
    .replace(/\b(nail|screw|bolt|dowel|rod)s\b/, '$1')

/** A strap's nails differ with the wood that it is on. */
const fastenersAmong = (joints: Connection[]): string | undefined =>
  [...new Set(joints.flatMap(({ fasteners }) => fasteners ?? []))].join(', or by its joint ') || undefined

/** Each model, and then each fastener that is designed. A joint that fails is not counted, since it is not to be built. */
export function hardwareTakeoff(members: readonly Member[]): Schedule {
  const all = jointsOf(members)
  const joints = all.filter((joint) => joint.status === 'passes' && joint.quantity && itemOf(joint))
  const rows = groupsBy(joints, (joint) => JSON.stringify([!joint.model, itemOf(joint)]))
    .map((like) => ({ ...like[0], id: '', like, item: itemOf(like[0]), unconfirmed: doubtOf(like) }))
    .sort((a, b) => Number(!a.model) - Number(!b.model) || compareNames(a.item, b.item))
  const open = all.filter(({ status }) => status !== 'passes').length
  const note = noteOf(
    joints,
    'With no waste. A coil strap is counted in pieces. Not counted: the connectors’ own fasteners, and usual nailing that needs no check.',
    open ? `Also not counted: ${countOf(open, 'joint')} failing or by others.` : '',
  )
  return scheduleOf('Hardware take-off', note, rows, [
    ['item', 'Item', 'text', (row) => marked(row.item, row)],
    ['quantity', 'Quantity', 'number', ({ like }) => sum(like, ({ quantity = 0 }) => quantity)],
    ['what', 'Fasteners of each', 'text', ({ model, like }) => model && fastenersAmong(like)],
    ['uses', 'Joints', 'text', ({ like }) => [...new Set(like.map(jointTitle))].join(', ')],
    MEMBERS,
  ])
}
