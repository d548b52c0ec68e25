/** Wind, earthquake and soil: where each force begins, and how each story takes it to the ground. */
import { seismicValues, windValues } from '@shared/house/lateral-schema'
import type { CalculationStep } from '@shared/results/checks'
import { holdDownWallsOf, type LateralCase, type LateralResults } from '@shared/results/lateral'
import { formatLength, formatPoint } from '@shared/units'
import { decimal, minus, muted, numbers, PAGE, pageOf, whole } from '../format'
import type { Book } from '../page/book'
import { INK } from '../page/marks'
import { table, type Row } from '../page/table'
import type { Study } from '../study'
import { stepTable } from './member-checks'

const METHODS = { asce7: 'ASCE 7', hud: 'the simplified method of PDH course S203' }

/** The lateral rows of the design criteria. */
export function lateralFacts({ house: { criteria }, results }: Study): [string, string][] {
  const wind = criteria?.wind && windValues(criteria.wind)
  const seismic = criteria?.seismic && seismicValues(criteria.seismic)
  const sds = results.lateral?.buildings.find((building) => building.seismic)?.seismic?.sds
  const densities = new Set(results.lateral?.soil.map(({ soilPcf }) => soilPcf))
  const speed = wind?.method === 'hud' ? 'nominal' : 'ultimate'
  return [
    [
      'Wind',
      wind
        ? `${wind.speedMph} mph ${speed} gust, exposure ${wind.exposure}, directionality ${wind.directionality}, Kzt = ${wind.topography}; by ${METHODS[wind.method]}`
        : 'None given: not checked',
    ],
    [
      'Seismic',
      seismic
        ? `Ss = ${seismic.ss}, site class ${seismic.siteClass}${sds === undefined ? '' : `, SDS = ${decimal(sds, 3)}`}, R = ${seismic.r}, partitions ${seismic.partitionPsf} psf; by ${METHODS[seismic.method]}`
        : 'None given: not checked',
    ],
    [
      'Backfill',
      densities.size ? `Equivalent fluid of ${[...densities].join(' and ')} pcf` : 'None given: not checked',
    ],
  ]
}

function calculationTable(book: Book, title: string, groups: [string, CalculationStep[]][]): void {
  if (!groups.length) return
  book.heading(title, '', 60)
  stepTable(book, groups)
}

function storyRows({ name, stories, balance }: LateralCase, building: string): Row[] {
  const isShort = Math.abs(balance.unresolved) >= 0.5
  const rows = stories.flatMap(({ level, diaphragm, force, shear, lines }) =>
    (lines.length ? lines : [undefined]).map((line, i): Row => [
      ...(i ? ['', '', '', ''] : [{ text: level, bold: true }, diaphragm, whole(force), whole(shear)]),
      ...(line
        ? [
            line.walls.join(', '),
            line.walls.length ? pageOf(line.walls[0]) : '',
            formatLength(line.length),
            whole(line.lb),
          ]
        : [{ text: 'No shear wall', color: INK.error }, '', '', '']),
    ]),
  )
  const sums = `${whole(balance.applied)} lb applied, ${whole(balance.ground)} lb at the ground${isShort ? `, ${whole(balance.unresolved)} lb UNRESOLVED` : ''}`
  return [{ band: `${name}${building}: ${sums}` }, ...rows]
}

function diaphragms(book: Book, cases: LateralCase[]): void {
  const spans = cases.flatMap(({ name, stories }) =>
    stories.flatMap(({ diaphragm, level, sheets, spans: own }) =>
      own.map((span) => ({ ...span, name, diaphragm, level, sheets })),
    ),
  )
  if (!spans.length) return
  const rows = [...Map.groupBy(spans, ({ diaphragm }) => diaphragm).values()].map((like): Row => [
    { text: like[0].sheets.join(', '), bold: true },
    like[0].level,
    ...(['unitShearPlf', 'chordLb'] as const).flatMap((key) => {
      const worst = like.reduce((max, next) => (Math.abs(next[key]) > Math.abs(max[key]) ? next : max))
      return [whole(worst[key]), muted(worst.name)]
    }),
  ])
  book.heading('Diaphragms', 'The largest of any span, before any combination factor')
  table(
    book,
    [
      { head: 'Floors and roofs', grow: true },
      { head: 'Level' },
      ...numbers('Unit shear, plf'),
      { head: 'Under' },
      ...numbers('Chord force, lb'),
      { head: 'Under' },
    ],
    rows,
  )
}

export function lateral(
  book: Book,
  { buildings, cases, soil, ...walls }: LateralResults,
  withCalculations: boolean,
): void {
  const of = (id: string): string => (buildings.length > 1 ? `, on the building of ${id}` : '')
  book.section(
    'lateral',
    'Forces are before any combination factor. What goes straight to a footing, from the lowest walls or a wing, is in no story below it. Shear walls, hold-downs, roof ties and uplift are in the schedules.',
  )
  for (const { id, wind, seismic } of buildings) {
    if (wind) {
      calculationTable(book, `Wind${of(id)}`, [
        ['Velocity pressure', wind.steps],
        ...(withCalculations
          ? wind.pressures.map(({ name, steps }): [string, CalculationStep[]] => [name, steps])
          : []),
      ])
      book.heading('Wind pressures', 'Positive toward the surface')
      const cells = wind.pressures.map(({ name, psf }) => [name, minus(psf.toFixed(1))])
      const [half, heads] = [Math.ceil(cells.length / 2), [{ head: 'Surface', grow: true }, ...numbers('psf')]]
      table(
        book,
        [...heads, ...heads],
        cells.slice(0, half).map((first, i) => [...first, ...(cells[i + half] ?? [])]),
      )
    }
    if (seismic)
      calculationTable(book, `Earthquake${of(id)}`, [[`Base shear ${whole(seismic.baseShear)} lb`, seismic.steps]])
  }
  if (soil.length) {
    book.heading('Walls against backfill', 'For each foot of wall')
    table(
      book,
      [
        { head: 'Wall' },
        PAGE,
        { head: '', grow: true },
        ...numbers(
          'Backfill',
          'Fluid, pcf',
          'At the base, psf',
          'In all, plf',
          'To the floor, plf',
          'To the footing, plf',
          'Moment, ft-lb',
        ),
      ],
      soil.map((each) => [
        { text: each.wall, bold: true },
        pageOf(each.wall),
        '',
        formatLength(each.backfill),
        ...[each.soilPcf, each.basePsf, each.totalPlf, each.floorPlf, each.footingPlf, each.moment].map(whole),
      ]),
    )
  }
  if (cases.length) {
    book.heading('Story shears and wall lines', 'From the top down', 60)
    table(
      book,
      [
        { head: 'Level' },
        { head: 'Diaphragm' },
        ...numbers('Begins here, lb', 'Story shear, lb'),
        { head: 'Wall line', grow: true },
        PAGE,
        ...numbers('Full-height length', 'Takes, lb'),
      ],
      cases.flatMap((each) => storyRows(each, of(each.building))),
    )
  }
  diaphragms(book, cases)
  if (!withCalculations) return
  const groups = [
    ...soil.map(({ wall, steps }) => ({ name: `Backfill on ${wall}`, steps })),
    ...cases.flatMap(({ name, stories }) =>
      stories.map(({ diaphragm, steps }) => ({ name: `${name}, at ${diaphragm}`, steps })),
    ),
    ...holdDownWallsOf(walls).flatMap(({ wall, holdDowns }) =>
      holdDowns.map(({ at, combination, steps }) => ({
        name: `Hold-down of ${wall} at ${formatPoint(at)}, under ${combination}`,
        steps,
      })),
    ),
  ]
  calculationTable(
    book,
    'Working',
    groups.flatMap(({ name, steps }): [string, CalculationStep[]][] => (steps.length ? [[name, steps]] : [])),
  )
}
