/** The material takeoff: pieces by length, board feet and concrete, counted from the framing that the 3D view draws. */
import { groupsBy, sum } from '@shared/collections'
import { stockOf } from '@shared/house/defaults'
import { sectionOf } from '@shared/materials/section'
import { nominalOf, readSize } from '@shared/materials/size'
import { hardwareTakeoff } from '@shared/results/hardware-schedules'
import { compareCells, scheduleOf, type Schedule } from '@shared/results/schedules'
import { MARK_AND_LEVEL } from '@shared/results/table'
import { reportTraitsOf } from '../kinds'
import { sectionOfMember } from '../member-section'
import type { Study } from '../study'
import { plywoodPieces } from './plywood-pieces'

const CUBIC_FEET_PER_YARD = 27
/** A piece shorter than this is scrap, and is not counted. */
const SCRAP_FT = 0.25

/** Lumber is sold in even feet. */
const stockLength = (feet: number): number => 2 * Math.ceil(feet / 2 - 0.002)

function framing(study: Study): Schedule {
  const pieces = study.members.flatMap((member) => {
    const { id, shape } = member
    if (!member.section) return []
    const own = sectionOfMember(study, member)
    return (reportTraitsOf(shape).cuts?.(shape, member, study) ?? [])
      .filter(({ feet, count }) => feet >= SCRAP_FT && count !== 0)
      .flatMap(({ use, feet, count = 1, singlePly, stock }) => {
        if (!stock && own?.family === 'plywood')
          return plywoodPieces(own, feet, member).map(({ feet, ...piece }) => ({
            id,
            ...piece,
            length: stockLength(feet),
          }))
        const { section = '', material = '' } = stock ?? member
        const found = stock ? sectionOf({ section }, stockOf(study.house)) : own
        const plies = found && found.family !== 'flitch' ? found.plies : 1
        const size = plies > 1 ? section.replace(/^\d+-/, '') : section
        const written = found?.family === 'sawn' && readSize(size)
        const { thickness = 0, width = 0 } = (written && nominalOf(written)) || {}
        const perFoot = (thickness * width) / 12
        return { id, use, size, material, length: stockLength(feet), count: count * (singlePly ? 1 : plies), perFoot }
      })
  })
  const groups = groupsBy(pieces, ({ use, size, material, length }) => `${material}|${size}|${use}|${length}`)
  const rows = groups
    .map((like) => ({
      ...like[0],
      count: sum(like, ({ count }) => count),
      ids: [...new Set(like.map(({ id }) => id))],
    }))
    .sort(
      (a, b) =>
        compareCells(a.material, b.material) ||
        compareCells(a.size, b.size) ||
        compareCells(a.use, b.use) ||
        a.length - b.length,
    )
  const note =
    'Lengths are rounded up to even feet, with no waste. Board feet are of sawn lumber, by nominal size. Not counted: trusses, rims, ridge boards, sills, blocking, doubled joists and sheathing. Hardware has a take-off of its own.'
  return scheduleOf('Take-off', note, rows, [
    ['material', 'Material', 'text', ({ material }) => material],
    ['size', 'Size', 'text', ({ size }) => size],
    ['use', 'Use', 'text', ({ use }) => use],
    ['length', 'Length', 'ft', ({ length }) => length],
    ['count', 'Pieces', 'number', ({ count }) => count],
    ['total', 'Total length', 'ft', ({ count, length }) => count * length],
    ['boardFeet', 'Board feet', 'number', ({ count, length, perFoot }) => count * length * perFoot || null],
    ['members', 'Members', 'text', ({ ids }) => ids.join(', ')],
  ])
}

function concrete(study: Study): Schedule {
  const rows = study.members
    .map((member) => {
      const deepened = sum(member.details, ({ cubicFeet = 0 }) => cubicFeet)
      return { ...member, cubicFeet: (reportTraitsOf(member).concreteCubicFeet?.(member.shape) ?? 0) + deepened }
    })
    .filter(({ cubicFeet }) => cubicFeet > 0)
  const note =
    'Along center lines, with no waste. Openings and overlaps are not deducted. Deepening at anchors is included.'
  return scheduleOf('Concrete', note, rows, [
    ...MARK_AND_LEVEL,
    ['kind', 'Kind', 'text', ({ kind }) => kind],
    ['section', 'Size (in)', 'text', ({ section }) => section],
    ['feet', 'Cubic feet', 'number', ({ cubicFeet }) => cubicFeet],
    ['yards', 'Cubic yards', 'number', ({ cubicFeet }) => cubicFeet / CUBIC_FEET_PER_YARD],
  ])
}

function withTotal(schedule: Schedule, keys: string[]): Schedule {
  const { columns, rows } = schedule
  const cells = columns.map(({ key }, i) =>
    keys.includes(key) ? sum(rows, (row) => Number(row.cells[i])) : i ? null : 'Total',
  )
  return rows.length ? { ...schedule, rows: [...rows, { id: '', cells }] } : schedule
}

export const takeoffOf = (study: Study): Schedule[] => [
  withTotal(framing(study), ['count', 'boardFeet']),
  withTotal(concrete(study), ['feet', 'yards']),
  hardwareTakeoff(study.members),
]
