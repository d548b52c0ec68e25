/** The schedules of what carries lateral force to the shear walls, and of what holds back soil. */
import { distance, type Point } from '../geometry/point'
import { midpointOf } from '../geometry/segment'
import { compareNames, countOf, listOf, sentence } from '../text'
import { formatInches, formatLength, formatPoint } from '../units'
import type { DiaphragmTie, Splice } from './diaphragms'
import { peakCollectorsOf } from './governing'
import { marked } from './hardware-schedules'
import type { Connection } from './joints'
import type { LateralResults } from './lateral'
import { ALLOWABLE_NOTE, methodOf } from './method'
import type { Brace, BracedBase } from './open-structures'
import { memberResult, type Results } from './results'
import type { WallTop } from './stability'
import { COMBINATION, MARK, MARK_AND_LEVEL, scheduleOf, type Schedule } from './table'

const byMark = (a: { id: string }, b: { id: string }): number => compareNames(a.id, b.id)

/** How a table says where something is in plan, with any sentence that explains it. */
export interface Places {
  of(at: Point): string
  note: string
}

const STRAPPED = 'A strap at each joint'

const spliceText = ({ nails, lapFt = 0 }: Splice): string =>
  nails ? `(${nails}) 16d in a ${formatLength(lapFt)} lap` : STRAPPED

function diaphragmSchedule({ diaphragms }: LateralResults, results: Results): Schedule {
  const rows = diaphragms.map((each) => {
    const { level = '', checks = [] } = memberResult(results, each.member) ?? {}
    return { ...each, id: each.member, level, ratio: checks.find(({ name }) => name === 'diaphragmShear')?.ratio }
  })
  const note = 'A chord is the top plates, rim or beam along an edge.' + ALLOWABLE_NOTE[methodOf(results)]
  return scheduleOf('Diaphragms', note, rows.sort(byMark), [
    ...MARK_AND_LEVEL,
    ['ratio', 'Shear ratio', 'ratio', ({ ratio }) => ratio],
    ['chord', 'Chord', 'lb', ({ chord }) => chord?.lb],
    ['splice', 'Chord splice', 'text', ({ chord }) => chord && spliceText(chord)],
    ['panels', 'Nailing', 'text', ({ text, blocked }) => [text, ...blocked.map((zone) => zone.text)].join('. ')],
  ])
}

export const TIE_NAMES: Record<DiaphragmTie['kind'], string> = {
  corner: 'Corner tie',
  drag: 'Drag tie',
  strut: 'Open strut',
}

/** The joint that is listed along a tie. */
const strapOf = ({ member, from, to, z }: DiaphragmTie, results: Results) =>
  memberResult(results, member)?.connections.find(
    ({ kind, line, z: at }) =>
      kind === 'strap' && at === z && line && distance(line.from, from) + distance(line.to, to) < 1e-3,
  )

const strapName = (strap?: Connection): string => (strap?.use ? marked(strap.use, strap) : 'A strap, by others')

function collectorSchedule(lateral: LateralResults, results: Results, places: Places): Schedule {
  const collectors = peakCollectorsOf(lateral).map((each) => {
    const details = each.walls.flatMap((wall) => memberResult(results, wall)?.details ?? [])
    const laps = details.flatMap(({ kind, count = Infinity }) => (kind === 'splice' ? count : []))
    const others = each.walls.slice(1)
    const nails = Math.max(0, ...laps)
    return {
      ...each,
      id: each.walls[0] ?? each.diaphragm,
      kind: `Collector${each.isUnder ? ' under it' : ''}${others.length ? `, with ${listOf(others)}` : ''}`,
      place: places.of(each.at),
      fastening: nails === Infinity ? STRAPPED : nails ? `(${nails}) 16d in each lap` : null,
    }
  })
  const ties = lateral.diaphragmTies.map((each) => ({
    ...each,
    id: each.member,
    kind: TIE_NAMES[each.kind],
    place: `${places.of(each.from)} to ${places.of(each.to)}`,
    fastening: strapName(strapOf(each, results)),
  }))
  const note =
    'The largest force in each, which reverses. A collector has the heaviest splice of any wall in its line, where the usual 8 nails will not do.'
  const rows = [...collectors, ...ties].sort(byMark)
  return scheduleOf('Collectors and ties', note + ALLOWABLE_NOTE[methodOf(results)] + places.note, rows, [
    MARK,
    ['kind', 'Kind', 'text', ({ kind }) => kind],
    ['diaphragm', 'Diaphragm', 'text', ({ diaphragm }) => diaphragm],
    ['lb', 'Force', 'lb', ({ lb }) => lb],
    ['at', 'At', 'text', ({ place }) => place],
    COMBINATION,
    ['fastening', 'Fastening', 'text', ({ fastening }) => fastening],
  ])
}

export const holderText = ({ isBlocked, spacingIn }: WallTop['into'][number]): string =>
  `${isBlocked ? 'Blocks' : 'Joists'} at ${formatInches(spacingIn)}`

function wallTopSchedule({ wallTops }: LateralResults): Schedule {
  const rows = wallTops.flatMap((top) =>
    (top.into.length ? top.into : [undefined]).map((into) => ({ ...top, id: top.wall, into })),
  )
  const note = 'The force across the top of each concrete or masonry wall, at allowable-stress level.'
  return scheduleOf('Wall tops', note, rows.sort(byMark), [
    MARK,
    ['across', 'Across it', 'plf', ({ acrossPlf }) => acrossPlf],
    ['bolts', 'Sill bolts', 'text', ({ bolts }) => bolts?.text],
    ['into', 'Into', 'text', ({ into, diaphragm }) => into?.member ?? diaphragm],
    ['by', 'By', 'text', ({ into }) => into && holderText(into)],
    ['lb', 'On each', 'lb', ({ into }) => into?.lb],
    COMBINATION,
  ])
}

function retainingSchedule({ retainingWalls }: LateralResults, results: Results): Schedule {
  const rows = retainingWalls.map((each) => ({ ...each, id: each.wall }))
  const barsOf = (id: string): string | null =>
    memberResult(results, id)
      ?.details.flatMap(({ kind, text }) => (kind === 'bars' ? text : []))
      .join('; ') || null
  const note = 'Cantilevers, where the backfill is deepest. Each factor of safety must be 1.5 or more.'
  return scheduleOf('Retaining walls', note, rows.sort(byMark), [
    MARK,
    ['footing', 'Footing', 'text', ({ footing }) => footing],
    ['toe', 'Toe', 'ft', ({ toeFt }) => toeFt],
    ['heel', 'Heel', 'ft', ({ heelFt }) => heelFt],
    ['push', 'Push', 'plf', ({ pushPlf }) => pushPlf],
    ['overturning', 'Safety, overturning', 'number', ({ overturning }) => overturning],
    ['sliding', 'Safety, sliding', 'number', ({ sliding }) => sliding],
    ['slab', 'Foot held by', 'text', ({ slab }) => slab],
    ['bars', 'Bars in the wall', 'text', ({ wall }) => barsOf(wall)],
  ])
}

export const braceText = ({ section, bolts, strut }: Brace): string =>
  `${section}, with ${countOf(bolts.count, 'bolt')} of ${formatInches(bolts.diameterIn)} at each end${strut ? `, to a ${strut.section} strut` : ''}`

export const baseText = ({ isEmbedded, diameterIn, depthFt }: BracedBase): string =>
  `${isEmbedded ? 'embedded in concrete' : 'on a pier'} ${formatInches(diameterIn)} across and ${formatLength(depthFt)} deep`

function openSchedule({ openStructures }: LateralResults, results: Results, places: Places): Schedule {
  const inPlan = ([x, y]: readonly number[]): string => places.of([x, y])
  const row = (id: string, kind: string, at: string, of: { combination: string; lb?: number; plf?: number }) => ({
    ...of,
    id,
    kind,
    at,
  })
  const rows = openStructures.flatMap(({ id, ledgers, braces, bases }) => [
    ...ledgers.flatMap((ledger) => [
      { ...row(id, 'Ledger', inPlan(midpointOf(ledger)), ledger), text: `along ${ledger.walls.join(', ')}` },
      ...ledger.ties.map((tie) => ({
        ...row(id, 'Tension tie', inPlan(tie.at), tie),
        text: tie.lb > tie.calculatedLb ? 'the minimum of IRC R507.9.2' : 'as calculated',
      })),
    ]),
    ...braces.map((brace) => ({ ...row(brace.post, 'Knee brace', inPlan(brace.end), brace), text: braceText(brace) })),
    ...bases.map((base) => ({ ...row(base.post, 'Post base', inPlan(base.at), base), text: baseText(base) })),
  ])
  const levels = methodOf(results) === 'lrfd' ? ' A brace’s force is factored, and the others are by ASD.' : ''
  return scheduleOf(
    'Decks and porches',
    `Their ties to the house, and their braced posts.${levels}${places.note}`,
    rows,
    [
      MARK,
      ['kind', 'Kind', 'text', ({ kind }) => kind],
      ['at', 'At', 'text', ({ at }) => at],
      ['lb', 'Force', 'lb', ({ lb }) => lb],
      ['plf', 'Shear', 'plf', ({ plf }) => plf],
      COMBINATION,
      ['text', 'Details', 'text', ({ text }) => sentence(text)],
    ],
  )
}

export function tieSchedules(results: Results, places: Places = { of: formatPoint, note: '' }): Schedule[] {
  const { lateral } = results
  const makers = [diaphragmSchedule, collectorSchedule, wallTopSchedule, retainingSchedule, openSchedule]
  return lateral ? makers.map((make) => make(lateral, results, places)) : []
}
