/** A member's checks, its notes and their working, as the engine recorded them. */
import { groupsBy, maxBy } from '@shared/collections'
import type { CalculationStep, Check, Detail } from '@shared/results/checks'
import { detailRows, formatQuantity, locationOf } from '@shared/results/format'
import { isUsual, marked, usualNote } from '@shared/results/hardware-schedules'
import type { MemberCalculations } from '@shared/results/inspection'
import { jointName } from '@shared/results/joint-words'
import type { Member } from '@shared/results/results'
import { formatInches, formatPoint, formatRatio, isOverCapacity } from '@shared/units'
import { decimal, governingCheck, minus, ratioCell, whole } from '../format'
import type { Book } from '../page/book'
import { INK } from '../page/marks'
import { muted, numbers, table, wide, type Row } from '../page/table'

const quantity = (value: number, unit = ''): string => minus(formatQuantity(value, unit))

export function checks(book: Book, member: Member): void {
  if (!member.checks.length) return
  book.heading('Checks', 'Each under the combination that governs it')
  const rows = member.checks.map((check) => [
    { text: check.label, bold: check === governingCheck(member) },
    check.combination,
    muted(locationOf(check)),
    quantity(check.demand),
    quantity(check.capacity),
    muted(check.unit),
    ratioCell(check.ratio),
    isOverCapacity(check.ratio) ? { text: 'FAILS', bold: true, color: INK.error } : { text: 'OK', color: INK.ok },
  ])
  const figures = [...numbers('Demand', 'Capacity'), '', ...numbers('Ratio'), '']
  table(book, ['Check', 'Combination', wide('Place'), ...figures], rows)
}

/** The short form leaves these to the schedules. */
const SCHEDULED: Detail['kind'][] = [
  'shear panel',
  'anchor bolts',
  'hold-down',
  'diaphragm nails',
  'blocking',
  'splice',
  'strap',
]

/** Of its stud packs and of its squash blocks, only the one that carries the most is kept. */
const shortDetails = (details: Detail[]): Detail[] =>
  groupsBy(details, ({ kind }) => kind).flatMap((like) => {
    const [{ kind }] = like
    if (SCHEDULED.includes(kind)) return []
    if (like.length === 1 || (kind !== 'stud pack' && kind !== 'squash blocks')) return like
    const most = maxBy(like, ({ lb = 0 }) => lb)
    return { ...most, text: `${most.text} (the most loaded of ${like.length} places)` }
  })

export function notes(book: Book, member: Member, isShort: boolean): void {
  const details = isShort ? shortDetails(member.details) : member.details
  const { connections, notChecked, unconfirmed, shrinkageIn } = member
  const departures = new Set(member.checks.flatMap((check) => check.departures ?? []))
  const warn = (text: string) => ({ text, color: INK.warning, bold: true })
  const shears = Object.entries(member.lateral ?? {}).filter(([, lb]) => Math.abs(lb) >= 0.5)
  const rows: Row[] = [
    ...(unconfirmed ? [[warn('Unconfirmed'), unconfirmed]] : []),
    ...notChecked.map((text) => [warn('Not checked'), text]),
    ...[...departures].map((text) => [warn('Departure'), `${text}.`]),
    ...[...Map.groupBy(detailRows(details), ({ kind }) => kind)].map(([kind, like]) => [
      muted(kind),
      like.map(({ text, place }) => (place ? `${text}, at ${place}` : text)).join('\n'),
    ]),
    ...(!isShort && connections.length && connections.every(isUsual)
      ? [[muted('Joints'), usualNote(connections)]]
      : []),
  ]
  const shearText = shears.map(([type, lb]) => `${type} ${whole(lb)} lb`).join(', ')
  if (shearText) rows.push([muted('In-plane'), `${shearText} of shear, unfactored`])
  if (shrinkageIn && shrinkageIn > 1 / 32) {
    const amount = `${decimal(shrinkageIn, 2)} in (${formatInches(shrinkageIn)})`
    rows.push([muted('Shrinkage'), `Its top settles ${amount} as the wood under it dries`])
  }
  if (!rows.length) return
  if (isShort) book.y += 3
  else book.heading('Notes', '', 14)
  table(book, ['', wide('')], rows)
}

function stepRow({ symbol, name, formula, numbers: filled, value, unit, clause }: CalculationStep): Row {
  const lines = formula ? [...new Set([formula, filled ?? formula])].map((line) => `= ${line}`).join('\n') : ''
  const bold = !!formula
  return [muted(name), { text: symbol, bold }, lines, { text: quantity(value), bold }, muted(unit), muted(clause)]
}

const bandOf = (check: Check): string =>
  `${check.label}, under ${[check.combination, locationOf(check)].filter(Boolean).join(', ')}: ${quantity(check.demand)} of ${quantity(check.capacity, check.unit)}, ratio ${formatRatio(check.ratio)}${isOverCapacity(check.ratio) ? ', FAILS' : ''}`

export type StepGroup = { name: string; steps: CalculationStep[] }

/** Prints each group of steps under its own band. */
export function stepTable(book: Book, groups: StepGroup[]): void {
  const rows = groups.flatMap(({ name, steps }) => [{ band: name }, ...steps.map(stepRow)])
  table(book, ['Quantity', 'Symbol', wide('Formula'), ...numbers('Value'), '', 'Source'], rows)
}

/** Those of its checks, and then those of its designed joints. */
export function calculations(book: Book, member: Member, { workings, joints }: MemberCalculations): void {
  const own = member.checks.map((check) => ({ name: bandOf(check), steps: workings[check.name] ?? [] }))
  const ofJoints = member.connections.flatMap((joint, i) =>
    (isUsual(joint) ? [] : joints[i].checks).map((check) => ({
      name: `${jointName(joint)} at ${formatPoint(joint.at)}, ${marked(joint.use ?? '', joint)}. ${bandOf(check)}`,
      steps: joints[i].workings[check.name] ?? [],
    })),
  )
  if (!own.length && !ofJoints.length) return
  book.heading(`Calculation for ${member.id}`, 'Every step, as it was computed', 70)
  stepTable(book, [...own, ...ofJoints])
}
