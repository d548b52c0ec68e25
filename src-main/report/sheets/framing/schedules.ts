/** The schedules of what is on a framing plan. */
import { groupsBy } from '@shared/collections'
import { calloutGroupsOf, type CalloutGroup } from '@shared/results/callouts'
import type { Detail } from '@shared/results/checks'
import { methodOf } from '@shared/results/method'
import type { Member } from '@shared/results/results'
import { formatLength, formatNumber } from '@shared/units'
import type { Study } from '../../study'
import { shorthand } from '../shorthand'
import type { SheetTable } from '../text-blocks'
import { pliesOf, type JointType } from './joints'
import { isFoundation, ofKind, type FramingPlan } from './plans'
import { isTruss, trussMarkOf } from './supports'

const NONE = '-'
const distinct = (texts: string[]): string[] => [...new Set(texts)]

const textsOf = (members: Member[], ...kinds: Detail['kind'][]): string[] =>
  distinct(members.flatMap(({ details }) => details.filter(({ kind }) => kinds.includes(kind)).map(({ text }) => text)))

function stairNotes({ members }: CalloutGroup): string[] {
  const stairs = ofKind(members, 'stair')
  const landings = stairs.flatMap(({ shape: { landing } }) =>
    landing ? `Landing: ${landing.section} joists and rims on ${landing.postSection} posts, ${landing.material}` : [],
  )
  return distinct([...textsOf(stairs, 'note'), ...landings])
}

function remarksOf(group: CalloutGroup): string {
  const statuses = groupsBy(group.members, ({ status }) => status)
  const words = statuses.flatMap(([{ status }]) =>
    status === 'passes' ? [] : statuses.length > 1 ? `${status} where noted` : status,
  )
  const plies = pliesOf(group.members)
  const notes = [
    ...words,
    ...group.notes,
    ...(plies ? [`Join plies with ${plies}`] : []),
    ...textsOf(group.members, 'stiffeners'),
    ...stairNotes(group),
  ]
  return shorthand(notes.join('; ')) || NONE
}

type Column = [head: string, cell: (group: CalloutGroup) => string]

const STUDS: Column[] = [['Jacks, kings', ({ jacks, kings = 1 }) => (jacks ? `${jacks}J/${kings}K` : NONE)]]

function memberTable(title: string, members: Member[], more: Column[] = [], notes?: string[]): SheetTable {
  const groups = calloutGroupsOf(members)
  const all: Column[] = [
    ['Mark', ({ callout }) => callout],
    ['Size', ({ size }) => shorthand(size)],
    ['Material', ({ material }) => material?.toUpperCase() ?? NONE],
    ...more,
    ['Remarks', remarksOf],
  ]
  const columns = all.filter(([, cell]) => groups.some((group) => cell(group) !== NONE))
  const rows = groups.map((group) => columns.map(([, cell]) => cell(group)))
  return { title, heads: columns.map(([head]) => head), rows, notes }
}

function sheathingTable(members: Member[]): SheetTable {
  const areas = ofKind(members, 'floor', 'roof').flatMap((area) => {
    const [panel, nails] = [textsOf([area], 'sheathing'), textsOf([area], 'diaphragm nails', 'sheathing nails')]
    const blocked = textsOf([area], 'blocking').length
      ? ['Blocked, with closer nails, where the lateral plan shows']
      : []
    const cells = [panel, [...nails, ...blocked]].map((texts) => shorthand(texts.join('. ')) || NONE)
    return panel.length || nails.length ? { area, cells } : []
  })
  const nameOf = ({ callout, id }: Member, row: typeof areas): string =>
    areas.some((other) => other.area.callout === callout && !row.includes(other)) ? `${callout} (${id})` : callout
  const rows = groupsBy(areas, ({ cells }) => `${cells}`).map((row) => [
    distinct(row.map(({ area }) => nameOf(area, row))).join(', '),
    ...row[0].cells,
  ])
  const zones = 'ZONES ARE THOSE OF ASCE 7, CHAPTER 30: 1 IS THE FIELD, 2 THE EDGES AND RIDGES, AND 3 THE CORNERS.'
  const notes = rows.some((row) => row[2].includes('ZONE')) ? [zones] : []
  return { title: 'Sheathing schedule', heads: ['On', 'Panels', 'Nailing'], rows, notes }
}

function connectorRow({ mark, title, text, joints, isImplied }: JointType): string[] {
  const [{ model, fasteners, status }] = joints
  const dagger = joints.some(({ unconfirmed }) => unconfirmed) ? ' †' : ''
  const how = [text !== model && text, model && fasteners].filter(Boolean).join('; ')
  const words = `${title}${isImplied ? ', U.N.O.' : ''}${status === 'fails' ? ', fails' : ''}: ${how}`
  return [mark, model ? model + dagger : NONE, shorthand(words) + (model ? '' : dagger)]
}

function connectorTable(types: JointType[]): SheetTable {
  const notes = [
    types.some(({ isImplied }) => isImplied) && 'A ROW MARKED U.N.O. HOLDS WHEREVER THAT JOINT HAS NO OTHER MARK.',
    types.some(({ joints }) => joints.some(({ unconfirmed }) => unconfirmed)) &&
      '† CONFIRM ITS LOAD IN ITS MAKER’S CURRENT CATALOG.',
  ].filter((note) => note !== false)
  const heads = ['Mark', 'Model', 'Joint and fasteners']
  return { title: 'Connection schedule', heads, rows: types.map(connectorRow), notes }
}

const loadsOf = (reactions: { max: number; min: number }[]): string[] =>
  [reactions.map(({ max }) => max), reactions.map(({ min }) => -min)].map((all) =>
    all.length ? formatNumber(Math.max(0, ...all)) : NONE,
  )

function trussTable(study: Study, members: Member[]): SheetTable {
  const roofs = ofKind(members, 'roof')
  const sets = roofs.flatMap(({ id, callout, trusses = [] }) =>
    groupsBy(trusses, ({ kind }) => kind).map((alike) => [
      roofs.some((other) => other.id !== id && other.callout === callout) ? `${callout} (${id})` : callout,
      alike[0].kind.toUpperCase(),
      formatLength(Math.max(...alike.map(({ span }) => span))),
      ...loadsOf(alike.flatMap(({ reactions }) => reactions)),
    ]),
  )
  const girders = groupsBy(members.filter(isTruss), (truss) => trussMarkOf(study, truss)).map((alike) => [
    trussMarkOf(study, alike[0]),
    alike[0].build.size.toUpperCase(),
    formatLength(Math.max(...alike.map(({ reactions = [] }) => (reactions.at(-1)?.at ?? 0) - (reactions[0]?.at ?? 0)))),
    ...loadsOf(alike.flatMap(({ reactions = [] }) => reactions)),
  ])
  const level = { asd: 'ALLOWABLE-STRESS (ASD)', lrfd: 'FACTORED (LRFD)' }[methodOf(study.results)]
  return {
    title: 'Truss reactions',
    heads: ['Mark', 'Type', 'Longest span', 'Down, lb', 'Uplift, lb'],
    rows: [...sets, ...girders],
    notes: [
      `THE MOST AT ANY ONE BEARING, UNDER THE ${level} COMBINATIONS. THE SUPPORTS AND TIES ARE SIZED FOR THIS LAYOUT. REPORT ANY GREATER REACTION, OR ANY OTHER LAYOUT, BEFORE THE TRUSSES ARE MADE.`,
    ],
  }
}

export function framingSchedules(study: Study, plan: FramingPlan, joints: JointType[]): SheetTable[] {
  const members = plan.members.filter((member) => !isFoundation(study, member))
  const beams = ofKind(members, 'beam').filter((beam) => !isTruss(beam))
  return [
    memberTable('Framing schedule', [...ofKind(members, 'floor', 'roof', 'stair'), ...members.filter(isTruss)]),
    memberTable('Beam schedule', beams),
    memberTable('Header schedule', ofKind(members, 'header'), STUDS, ['JACK AND KING STUDS ARE AT EACH END.']),
    memberTable('Post schedule', ofKind(members, 'post')),
    memberTable('Wall schedule', ofKind(members, 'wall')),
    sheathingTable(members),
    trussTable(study, members),
    connectorTable(joints),
  ]
}
