/** The tables of a spreadsheet: the schedules, the takeoff, every member, and the problems. */
import { LOAD_NAMES } from '@shared/loads'
import type { Member } from '@shared/results/results'
import { column, scheduleOf, schedulesOf, type Schedule } from '@shared/results/schedules'
import { InputError } from '../../project/errors'
import { governingCheck, kindOf } from '../format'
import { typesIn, type Study } from '../study'
import { takeoffOf } from './takeoff'

function members(study: Study): Schedule {
  const of = column<Member>
  const readers = [
    of('id', 'Mark', 'text', ({ id }) => id),
    of('level', 'Level', 'text', ({ level }) => level),
    of('kind', 'Kind', 'text', kindOf),
    of('section', 'Section', 'text', ({ section }) => section),
    of('material', 'Material', 'text', ({ material }) => material),
    of('status', 'Status', 'text', ({ status }) => status),
    of('ratio', 'Ratio', 'ratio', ({ ratio }) => ratio),
    of('governs', 'Governs', 'text', (member) => governingCheck(member)?.label),
    of('design', 'Design load', 'lb', ({ design }) => design.max),
    ...typesIn(study.members.map(({ load }) => load)).map((type) =>
      of(type, LOAD_NAMES[type], 'lb', ({ load }) => load[type] ?? 0),
    ),
    of('ownWeight', 'Own weight', 'lb', ({ ownWeight }) => ownWeight),
    of('notChecked', 'Not checked', 'text', ({ notChecked }) => notChecked.join(' ') || null),
    of('unconfirmed', 'Unconfirmed', 'text', ({ unconfirmed }) => unconfirmed),
  ]
  const note = 'Every member, from the roof down. Loads by type are unfactored.'
  return scheduleOf('Members', note, readers, study.members)
}

function problems({ results }: Study): Schedule {
  const rows = results.diagnostics.map((problem) => ({ ...problem, id: problem.elements[0] ?? '' }))
  const of = column<(typeof rows)[number]>
  const readers = [
    of('severity', 'Severity', 'text', ({ severity }) => severity),
    of('id', 'Mark', 'text', ({ id }) => id || null),
    of('message', 'Problem', 'text', ({ message }) => message),
  ]
  return scheduleOf('Problems', 'These results are for a qualified person to check.', readers, rows)
}

/** A table's key, as in `truss-loads`. */
const keyOf = (title: string): string => title.trim().toLowerCase().replaceAll(' ', '-')

/** The tables that are named, or else all that have rows. */
export function tablesOf(study: Study, names?: string[]): Schedule[] {
  const all = [...schedulesOf(study), ...takeoffOf(study), members(study), problems(study)]
  if (!names?.length) return all.filter(({ title, rows }) => rows.length || title === 'Members')
  return [...new Set(names.map(keyOf))].map((key) => {
    const found = all.find(({ title }) => keyOf(title) === key)
    if (found) return found
    throw new InputError(
      `This house has no table "${key}". Choose from ${all.map(({ title }) => keyOf(title)).join(', ')}.`,
    )
  })
}
