/** The chord forces and the unit shears of each load case. They are those that the checks read. */
import { groupsBy, maxBy } from '@shared/collections'
import { add, scale } from '@shared/geometry/point'
import { contains } from '@shared/geometry/polygon'
import type { CaseForce } from '@shared/results/case-forces'
import type { DiaphragmDesign } from '@shared/results/diaphragms'
import { SLACK_FT } from '../../building/tolerances'
import { diaphragmDesignsOf } from '../../checks/lateral/diaphragms'
import { forcesOf } from '../../checks/lateral/diaphragm/forces'
import { chordForce, webShear } from '../../codes/mechanics/diaphragms'
import { giveFactors } from '../../design/lateral/diaphragm/factors'
import type { Building } from '../../framing/lateral/buildings'
import { pointOf } from '../../framing/lateral/slices'
import { joinedRanges } from '../../framing/lateral/touching'
import { middleOf } from '../../lateral/diaphragm/grid'
import type { SolvedSpan, Spot, Stresses } from '../../lateral/diaphragm/stresses'
import { levelOf, runOf, type Finder, type Found, type Run } from './found'
import { causesIn } from './in-diaphragm'

interface Loaded {
  stresses: Stresses
  building: Building
  level: string
}

type Own = Pick<CaseForce, 'kind' | 'name' | 'members' | 'note' | 'runs' | 'outline'>

/** The chord force or the unit shear at the worst of those spots. */
function worstOf(spots: Spot[], of: 'chordLb' | 'plf', own: (spot: Spot) => Own, loaded: Loaded): Found[] {
  const spot = spots.length ? maxBy(spots, (each) => Math.abs(each[of])) : undefined
  if (!spot || Math.abs(spot[of]) < 0.5) return []
  const [{ stresses, building, level }, isChord] = [loaded, of === 'chordLb']
  const { loading } = stresses
  const { shear, basicPlf, plf, moment, basicLb, chordLb, at, chordAt } = spot
  const force: CaseForce = {
    ...{ ...own(spot), level, keys: loading.cases.map(({ key }) => key), combination: loading.combination },
    ...{ value: Math.abs(spot[of]), unit: isChord ? 'lb' : 'plf' },
    at: [...((isChord && chordAt) || at), loading.diaphragm.z],
  }
  const write: Found['write'] = (calc) => {
    giveFactors(calc, loading)
    if (isChord) chordForce(calc, moment, moment / basicLb || 1, chordLb - basicLb)
    else webShear(calc, shear, shear / basicPlf || 1, plf - basicPlf)
  }
  // The spots depend on the diaphragm's shape, and not on its load.
  const causes = () => causesIn(loading, building, ({ spots: all }) => all[stresses.spots.indexOf(spot)][of])
  return [{ force, write, causes }]
}

/** The outer edges of a span's sheathing that cross the force. */
function chordLines({ columns, slices }: SolvedSpan, { grid, loading }: Stresses, lb: number): Run[] {
  const edges = slices.flatMap(({ isWithin }, i) =>
    grid.rows.flatMap((row, j) =>
      row.flatMap((along, end) => (isWithin[j] && !isWithin[j + 2 * end - 1] ? { along, column: columns[i] } : [])),
    ),
  )
  return groupsBy(edges, ({ along }) => along).flatMap((same) =>
    joinedRanges(
      same.map(({ column }) => [column.low, column.high]),
      SLACK_FT,
    ).map((range) => {
      const [from, to] = range.map((across) => pointOf(loading.axis, across, same[0].along))
      return runOf({ from, to }, loading.diaphragm.z, lb)
    }),
  )
}

const chordsIn = (loaded: Loaded): Found[] =>
  loaded.stresses.spans.flatMap((span) => {
    const { spots, loading } = loaded.stresses
    const own = ({ members, chordLb }: Spot): Own => ({
      ...{ kind: 'chord', name: 'Chords', runs: chordLines(span, loaded.stresses, Math.abs(chordLb)) },
      members: [...new Set([...members, ...loading.diaphragm.floorsAndRoofs].map(({ id }) => id))],
      note: `The largest chord force of a ${span.left && span.right ? 'span' : 'cantilever'}.`,
    })
    return worstOf(
      spots.filter(({ chordAt, spans }) => chordAt && spans.includes(span)),
      'chordLb',
      own,
      loaded,
    )
  })

/** The length of sheathing that a unit shear is drawn along in 3D. */
const SHEAR_FT = 4

function shearAt({ at, plf }: Spot, { axis, diaphragm }: Stresses['loading']): Run {
  const [from, to] = [-0.5, 0.5].map((part) => add(at, scale(axis, part * SHEAR_FT)))
  return runOf({ from, to }, diaphragm.z, Math.abs(plf) * SHEAR_FT)
}

function sheathingOf({ member, text, blocked, chord }: DiaphragmDesign, loaded: Loaded): Found[] {
  const { loading, spots: all } = loaded.stresses
  const [spots, members] = [all.filter((spot) => spot.members.some(({ id }) => id === member)), [member]]
  const zoneOf = ({ column, row }: Spot) =>
    blocked.find(({ outline }) => contains(outline, pointOf(loading.axis, middleOf(column), middleOf(row))))
  const inShear = [...Map.groupBy(spots, zoneOf)].flatMap(([zone, some]) => {
    const own: Own = zone
      ? { kind: 'blocked', name: 'Blocked', members, note: `${zone.text}.`, outline: zone.outline }
      : { kind: 'shear', name: 'Unblocked', members, note: `${text}.` }
    return worstOf(some, 'plf', (spot) => ({ ...own, runs: [shearAt(spot, loading)] }), loaded)
  })
  const edges = chord ? spots.filter(({ chordAt }) => chordAt) : []
  const splice: Own = { kind: 'splice', name: 'Chord splice', members, note: `${chord?.text}.` }
  return [...inShear, ...worstOf(edges, 'chordLb', () => splice, loaded)]
}

export const sheathingForces: Finder = (system, takedown) => {
  const designs = diaphragmDesignsOf(system, takedown)
  const all = forcesOf(takedown)(system).design.stresses.map((stresses): Loaded => {
    return { stresses, building: system.building, level: levelOf(stresses.loading.diaphragm, takedown) }
  })
  const inSheathing = all.flatMap((loaded) => designs.flatMap((design) => sheathingOf(design, loaded)))
  // A load case may also load a diaphragm across itself.
  const nameOf = ({ force }: Found): string => JSON.stringify([force.keys, force.kind, force.members, force.outline])
  return [
    ...all.flatMap(chordsIn),
    ...groupsBy(inSheathing, nameOf).map((same) => maxBy(same, ({ force }) => force.value)),
  ]
}
