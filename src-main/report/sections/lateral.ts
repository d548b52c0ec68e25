/** Wind, seismic and soil loads: where each force begins, and how each story takes it to the ground. */
import { groupsBy, maxBy } from '@shared/collections'
import type { Point } from '@shared/geometry/point'
import { buildingTables } from '@shared/results/building-tables'
import {
  forceOf,
  holdDownWallsOf,
  nameOfLine,
  wallLinesIn,
  type LateralCase,
  type LateralFlow,
  type LateralResults,
  type WallLine,
} from '@shared/results/lateral'
import { driftFigures, partFigures, stabilityFigures, type WorkedFigure } from '@shared/results/lateral-figures'
import { methodOf } from '@shared/results/method'
import type { BuildingSeismic } from '@shared/results/seismic'
import { compareNames, listOf } from '@shared/text'
import { formatLength, formatPoint } from '@shared/units'
import { minus, pageOf, whole } from '../format'
import type { Book } from '../page/book'
import { INK } from '../page/marks'
import { bold, muted, numbers, PAGE, table, wide, type Cell, type Row } from '../page/table'
import type { Study } from '../study'
import { placeAlong } from './hold-downs'
import { stepTable, type StepGroup } from './member-checks'
import { schedule } from './schedules'

function calculationTable(book: Book, title: string, groups: StepGroup[]): void {
  if (!groups.length) return
  book.heading(title, '', 60)
  stepTable(book, groups)
}

type CalloutsOf = (line: WallLine) => string

const lineCells = (line: WallLine, withTwist: boolean, calloutsOf: CalloutsOf): Cell[] => [
  nameOfLine(line),
  muted(calloutsOf(line)),
  formatLength(line.length),
  whole(forceOf(line)),
  ...(withTwist ? [line.share ? whole(line.share.torsionLb) : ''] : []),
]

/** Where the force of a story with no wall line goes: to braced posts, say, or to the house that it leans on. */
function withoutWalls(diaphragm: string, flows: LateralFlow[]): Cell {
  const own = flows.filter(({ kind, from }) => kind === 'diaphragm' && from === diaphragm)
  if (own.some(({ fate }) => fate === 'unresolved')) return { text: 'No shear wall', color: INK.error }
  const takers = new Set(own.flatMap(({ to }) => to ?? []))
  return takers.size ? `No wall line: to ${listOf([...takers].sort(compareNames))}` : 'No wall line'
}

function storyRows({ stories, flows }: LateralCase, withTwist: boolean, calloutsOf: CalloutsOf): Row[] {
  return stories.flatMap((story) => {
    const [{ level, diaphragm, force, shear }, lines] = [story, wallLinesIn(story)]
    return (lines.length ? lines : [undefined]).map((line, i): Row => [
      ...(i ? ['', '', '', ''] : [bold(level), diaphragm, whole(force), whole(shear)]),
      ...(line ? lineCells(line, withTwist, calloutsOf) : [withoutWalls(diaphragm, flows)]),
    ])
  })
}

const balanceText = ({ balance: { applied, ground, unresolved } }: LateralCase): string =>
  `${whole(applied)} lb applied, ${whole(ground)} lb at the ground${Math.abs(unresolved) >= 0.5 ? `, ${whole(unresolved)} lb UNRESOLVED` : ''}`

/** Cases with the same figures, as those from opposite sides often have, are printed once. */
function storyShears(book: Book, { cases, shearWalls }: LateralResults, of: (building: string) => string): void {
  if (!cases.length) return
  const types = new Map(shearWalls.map(({ wall, callout }) => [wall, callout]))
  const calloutsOf: CalloutsOf = ({ walls }) => [...new Set(walls.flatMap((wall) => types.get(wall) ?? []))].join(', ')
  const withTwist = cases.some(({ stories }) => stories.flatMap(wallLinesIn).some(({ share }) => share))
  const printed = cases.map((each) => ({
    name: each.name,
    sums: `${of(each.building)}: ${balanceText(each)}`,
    rows: storyRows(each, withTwist, calloutsOf),
    load: each.load,
  }))
  const rows = groupsBy(printed, ({ load, sums, rows: own }) => JSON.stringify([load, sums, own])).flatMap((like) => [
    { band: like.map(({ name }) => name).join('; ') + like[0].sums },
    ...like[0].rows,
  ])
  book.heading('Story shears and wall lines', 'From the top down', 60)
  const story = ['Level', 'Diaphragm', ...numbers('Applied here, lb', 'Story shear, lb')]
  const line = numbers('Full-height length', 'Resists, lb', ...(withTwist ? ['Of that, from twist'] : []))
  table(book, [...story, wide('Wall line'), 'Callout', ...line], rows)
}

const groupsOf = ({ name, value, note, steps, parts = [] }: WorkedFigure): StepGroup[] => [
  { name: `${name}: ${value}. ${note}`, steps },
  ...parts.flatMap(groupsOf),
]

/** Each twisting story's moment, and each line's shares, under the case in which they are largest. */
function torsionGroups(cases: LateralCase[]): StepGroup[] {
  const all = cases.flatMap(({ name, load, stories }) =>
    stories.flatMap((story) => {
      const group = (what: string, size: number, steps: StepGroup['steps'] = []) => ({
        key: JSON.stringify([load, story.diaphragm, what]),
        name: `${name}, at ${story.diaphragm}: ${what}`,
        size: steps.length ? Math.abs(size) : 0,
        steps,
      })
      return [
        group('torsion', story.torsion?.moment ?? 0, story.torsion?.steps),
        ...wallLinesIn(story).map((line) => group(line.walls.join(', '), forceOf(line), line.share?.steps)),
      ]
    }),
  )
  return groupsBy(all, ({ key }) => key).map((like) => maxBy(like, ({ size }) => size))
}

function diaphragms(book: Book, cases: LateralCase[]): void {
  const spans = cases.flatMap(({ name, stories }) =>
    stories.flatMap(({ diaphragm, level, sheets, spans: own }) =>
      own.map((span) => ({ ...span, name, diaphragm, level, sheets })),
    ),
  )
  if (!spans.length) return
  const rows = groupsBy(spans, ({ diaphragm }) => diaphragm).map((like): Row => [
    { text: like[0].sheets.join(', '), bold: true },
    like[0].level,
    ...(['unitShearPlf', 'chordLb'] as const).flatMap((key) => {
      const worst = maxBy(like, (span) => Math.abs(span[key]))
      return [whole(worst[key]), muted(worst.name)]
    }),
  ])
  book.heading('Diaphragm forces', 'The largest of any span, before any combination factor')
  table(
    book,
    [wide('Floors and roofs'), 'Level', ...numbers('Unit shear, plf'), 'Under', ...numbers('Chord force, lb'), 'Under'],
    rows,
  )
}

/** Where no acceleration was given, SDS is said to be assumed, and is not worked from an Ss that nobody gave. */
function seismicSteps({ steps, sds }: BuildingSeismic, { house }: Study): StepGroup['steps'] {
  const { ss, sds: given } = house.criteria?.seismic ?? {}
  if (ss !== undefined || given !== undefined) return steps
  const assumed = {
    symbol: 'SDS',
    name: 'Design acceleration',
    value: sds,
    unit: 'g',
    clause: 'Assumed: none was given',
  }
  return [assumed, ...steps.filter(({ symbol }) => !['Ss', 'Fa', 'SDS'].includes(symbol))]
}

function placeIn(study: Study, wall: string, at: Point): string {
  const shape = study.member(wall)?.shape
  return shape?.kind === 'wall' ? placeAlong(shape, at).toLowerCase() : formatPoint(at)
}

/** The criteria have the first, and each strip's checks have the second. */
const SAID_ELSEWHERE = ['Seismic design', 'Strips under uplift']

export function lateral(
  book: Book,
  study: Study,
  results: LateralResults,
  { full, working }: { full: boolean; working: boolean },
): void {
  const { buildings, cases, soil } = results
  const of = (id: string): string => (buildings.length > 1 ? `, on the building of ${id}` : '')
  book.section(
    'lateral',
    'Forces are before any combination factor, unless a combination is named. Force that goes directly to a footing, from the lowest walls or a wing, is not included in the story shears below it. Shear walls, hold-downs, diaphragm nailing, collectors, ties and uplift are in the schedules.',
  )
  for (const { id, wind, seismic } of buildings) {
    if (wind) {
      const velocity = { name: 'Velocity pressure', steps: wind.steps }
      calculationTable(book, `Wind${of(id)}`, [velocity, ...(working ? wind.pressures : [])])
      book.heading('Wind pressures', 'Positive toward the surface')
      const cells = wind.pressures.map(({ name, psf }) => [name, minus(psf.toFixed(1))])
      const [half, heads] = [Math.ceil(cells.length / 2), [wide('Surface'), ...numbers('psf')]]
      const rows = cells.slice(0, half).map((first, i) => [...first, ...(cells[i + half] ?? [])])
      table(book, [...heads, ...heads], rows)
    }
    if (seismic)
      calculationTable(book, `Seismic${of(id)}`, [
        { name: `Base shear ${whole(seismic.baseShear)} lb`, steps: seismicSteps(seismic, study) },
      ])
  }
  if (soil.length) {
    book.heading('Walls against backfill', 'Per foot of wall')
    const pressures = numbers('Backfill', 'Fluid, pcf', 'At the base, psf')
    const forces = numbers('Total, plf', 'To the floor, plf', 'To the footing, plf', 'Moment, ft-lb')
    const rows = soil.map(({ wall, backfill, soilPcf, basePsf, totalPlf, floorPlf, footingPlf, moment }) => {
      const values = [soilPcf, basePsf, totalPlf, floorPlf, footingPlf, moment].map(whole)
      return [bold(wall), pageOf(wall), muted(study.member(wall)?.callout ?? ''), formatLength(backfill), ...values]
    })
    table(book, ['Wall', PAGE, wide('Callout'), ...pressures, ...forces], rows)
  }
  storyShears(book, results, of)
  diaphragms(book, cases)
  for (const each of buildingTables(results))
    if (full || !SAID_ELSEWHERE.includes(each.title)) schedule(book, study, each, full)
  if (full || working)
    calculationTable(book, 'Calculation of sliding and overturning', stabilityFigures(results).flatMap(groupsOf))
  if (!working) return
  const groups = [
    ...soil.map(({ wall, steps }) => ({ name: `Backfill on ${wall}`, steps })),
    ...cases.flatMap(({ name, stories }) =>
      stories.map(({ diaphragm, steps }) => ({ name: `${name}, at ${diaphragm}`, steps })),
    ),
    ...torsionGroups(cases),
    ...driftFigures(results).flatMap(groupsOf),
    ...holdDownWallsOf(results).flatMap(({ wall, holdDowns }) =>
      holdDowns.map(({ at, combination, steps }) => ({
        name: `Hold-down of ${wall}: ${placeIn(study, wall, at)}, under ${combination}`,
        steps,
      })),
    ),
  ]
  const filled = groups.filter(({ steps }) => steps.length)
  calculationTable(book, 'Calculation', filled)
  for (const { title, figures } of partFigures(results, methodOf(study.results)))
    calculationTable(book, `Calculation: ${title}`, figures.flatMap(groupsOf))
}
