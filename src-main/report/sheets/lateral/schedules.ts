/** The marks and schedules of the lateral plans. */
import { groupsBy } from '@shared/collections'
import type { BlockedZone } from '@shared/results/diaphragms'
import type { Connection } from '@shared/results/joints'
import { compareNames } from '@shared/text'
import { formatInches, formatNumber } from '@shared/units'
import type { Study } from '../../study'
import { holdDownTable } from '../foundation/hold-downs'
import { footnotesOf, jointText, marksOf, NONE, rowsOf } from '../marks/marks'
import { meansOf } from '../marks/sills'
import { fastenerWords, shorthand } from '../shorthand'
import type { SheetTable } from '../text-blocks'
import { deckTieOf, type BracedWall, type Diaphragm, type Story } from './stories'

export const AT_OPENINGS = 'Straps at its openings'

/** The nails in a lap, without the force that they were chosen for. */
export function lapText(joint: Connection): string {
  const [, feet, nails] = /([\d.]+ ft) at each joint, with (.*?) common nails in the lap/.exec(joint.text) ?? []
  return jointText(joint, feet ? `${feet} lap, ${nails}` : joint.text)
}

const isPlateLap = ({ kind, text }: Connection): boolean => kind === 'splice' && !/collector at|under it/.test(text)

function transferCells({ member: { connections } }: BracedWall): string[] {
  const transfers = connections.filter(({ kind }) => kind === 'shear transfer')
  const named = (pattern: RegExp): Connection[] => transfers.filter(({ name = '' }) => pattern.test(name))
  const base = [meansOf(named(/^Sole plate/)), named(/^Sill bolts/).length ? 'A.B. PER FOUNDATION PLAN' : NONE]
  return [
    meansOf(named(/^(?!Sole plate|Sill bolts)/)),
    base.filter((words) => words !== NONE).join('; ') || NONE,
    connections.some(isPlateLap) ? meansOf(connections.filter(isPlateLap), lapText) : 'PER NAILING SCHEDULE',
  ]
}

function diaphragmCells({ sheet, text }: Diaphragm): string[] {
  const panels = sheet.details.find(({ kind }) => kind === 'sheathing')?.text
  const nailing = text
    .replace(/^Panels laid across the framing with staggered joints, /, '')
    .replace(' as listed', ' where hatched')
  const chords = sheet.connections.filter(({ kind, text: words }) => kind === 'splice' && words.includes('chords'))
  return [panels ? shorthand(panels) : 'PER FRAMING PLAN', shorthand(nailing), meansOf(chords, lapText)]
}

const zoneCells = ({ text }: BlockedZone): string[] => [shorthand(text.replace(/^.*\), with /s, ''))]

export type LateralMarks = ReturnType<typeof lateralMarksOf>

export function lateralMarksOf(stories: Story[]) {
  const diaphragms = stories.flatMap((story) => story.diaphragms)
  return {
    transfers: marksOf(
      'T',
      stories.flatMap(({ walls }) => walls),
      transferCells,
      ({ unitShearPlf }) => unitShearPlf,
    ),
    diaphragms: marksOf('D', diaphragms, diaphragmCells),
    zones: marksOf(
      'BLK',
      diaphragms.flatMap(({ blocked }) => blocked),
      zoneCells,
      ({ boundarySpacingIn }) => -10 * boundarySpacingIn,
    ),
  }
}

const byMark = (a: string[], b: string[]): number => compareNames(a[0], b[0])

function shearWallRows(walls: BracedWall[]): string[][] {
  const sheathed = walls.filter(({ sheathing }) => sheathing)
  return groupsBy(sheathed, ({ callout }) => callout)
    .map((alike) => {
      const { text, nail, edgeSpacingIn } = alike[0].sheathing!
      const [, panel = text, nails] = /^(.*?),? with (.*)$/s.exec(text) ?? []
      const thick = alike.filter(({ member }) => member.details.some((each) => each.text.startsWith('Use 3x framing')))
      return [
        alike[0].callout ?? '',
        shorthand(panel),
        shorthand(nails ?? `${nail} at ${formatInches(edgeSpacingIn)}`),
        thick.length ? '3x, NAILS STAGGERED' : '2x',
        `${formatNumber(Math.max(...alike.map(({ sheathing }) => sheathing!.shearPlf)))} PLF`,
      ]
    })
    .sort(byMark)
}

function frameRows(walls: BracedWall[]): string[][] {
  return groupsBy(
    walls.flatMap(({ frames = [] }) => frames),
    ({ callout }) => callout,
  )
    .map((alike) => {
      const [{ callout = '', name, method }] = alike
      const how = method === 'portal' ? 'BUILD PER ITS ELEVATION' : "INSTALL AND ANCHOR PER THE MAKER'S INSTRUCTIONS"
      return [callout, name, how, `${formatNumber(Math.max(...alike.map(({ shearLb }) => shearLb)))} LB`]
    })
    .sort(byMark)
}

function strapRows(stories: Story[]): string[][] {
  const straps = stories.flatMap(({ walls, ties }) => [
    ...walls.flatMap(({ member }) => member.connections.filter(({ name }) => name === AT_OPENINGS)),
    ...ties.flatMap(({ strap }) => strap ?? []),
  ])
  return groupsBy(
    straps.filter(({ model }) => model),
    ({ model, fasteners }) => `${model} ${fasteners}`,
  )
    .map((alike) => {
      const joint = alike.find(({ unconfirmed }) => unconfirmed) ?? alike[0]
      const uses = [...new Set(alike.map(({ name = '' }) => name.replace('Straps at its', 'At').toUpperCase()))]
      return [
        jointText({ ...joint, status: 'passes' }, joint.model),
        joint.fasteners ? fastenerWords(joint.fasteners) : NONE,
        uses.join('; '),
      ]
    })
    .sort(byMark)
}

function deckTieRows(stories: Story[]): string[][] {
  const joints = stories.flatMap(({ ledgers }) =>
    ledgers.flatMap(({ sheet, ties }) => ties.flatMap(({ at }) => deckTieOf(sheet, at) ?? [])),
  )
  return groupsBy(joints, ({ text }) => text).map(([joint]) => [
    joint.model ? jointText({ ...joint, status: 'passes' }, joint.use) : 'BY OTHERS',
    jointText(joint),
    joint.fasteners ? fastenerWords(joint.fasteners) : NONE,
  ])
}

export function lateralTables(study: Study, stories: Story[], marks: LateralMarks): SheetTable[] {
  const walls = stories.flatMap((story) => story.walls)
  const level = study.results.serviceCombinations ? 'LRFD' : 'ASD'
  const tables: SheetTable[] = [
    {
      title: 'Shear wall schedule',
      span: 2,
      heads: ['Mark', 'Sheathing', 'Nailing', 'Joint framing', `Design shear (${level})`],
      rows: shearWallRows(walls),
      notes: [
        'SHEATHING IS WOOD STRUCTURAL PANEL (PLYWOOD OR OSB), NAILED DIRECTLY TO THE STUDS OF THE FRAMING PLANS.',
      ],
    },
    {
      title: 'Portal frame and panel schedule',
      heads: ['Mark', 'Type', 'Remarks', 'Design shear (ASD)'],
      rows: frameRows(walls),
    },
    {
      title: 'Shear transfer schedule',
      span: 2,
      heads: ['Mark', 'Rim, blocking or rafter to the wall', 'Sole plate', 'Top plate splice'],
      rows: rowsOf(marks.transfers),
    },
    holdDownTable(
      study,
      stories.flatMap(({ holdDowns }) => holdDowns),
    ),
    { title: 'Strap schedule', heads: ['Model', 'Fasteners', 'Used'], rows: strapRows(stories) },
    {
      title: 'Tension tie schedule',
      span: 2,
      heads: ['Tie', 'How it is made', 'Fasteners, each'],
      rows: deckTieRows(stories),
    },
    {
      title: 'Diaphragm schedule',
      span: 2,
      heads: ['Mark', 'Floor or roof', 'Sheathing', 'Nailing', 'Chord splice'],
      rows: marks.diaphragms.types.map(({ mark, cells, things }) => [
        mark,
        things.map(({ member }) => member.toUpperCase()).join(', '),
        ...cells,
      ]),
    },
    {
      title: 'Blocked area schedule',
      heads: ['Mark', 'Block all panel edges, and nail with'],
      rows: rowsOf(marks.zones),
    },
  ]
  return tables.map((table) => ({
    ...table,
    notes: [...new Set([...(table.notes ?? []), ...footnotesOf(table.rows)])],
  }))
}
