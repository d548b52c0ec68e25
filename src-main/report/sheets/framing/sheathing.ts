/** The panels of a floor or roof and their nails, as a schedule. */
import { groupsBy } from '@shared/collections'
import type { Member } from '@shared/results/results'
import type { Study } from '../../study'
import { detailOf, diaphragmOf, panelWords } from '../member-words'
import { shorthand } from '../shorthand'
import type { SheetTable } from '../text-blocks'
import { ofKind } from './plans'

/** In inches. Where nothing is designed, these are the nails of IRC Table R602.3(1). */
const [EDGE, FLOOR_FIELD, ROOF_FIELD] = [6, 12, 6]

/**
 * A roof's nails are as close everywhere as its worst wind zone needs, so that no zone has to be laid out. Overhangs,
 * which anyone can find, keep a spacing of their own.
 */
function nailCells(study: Study, member: Member): string[] {
  const design = diaphragmOf(study, member)
  if (design && !design.text.startsWith('Panels')) return [shorthand(design.text), '-', '-']
  const zones = detailOf(member, 'sheathing nails')?.zones ?? []
  const closestOf = (some: typeof zones): number =>
    Math.min(member.kind === 'roof' ? ROOF_FIELD : FLOOR_FIELD, ...some.map(({ spacingIn }) => spacingIn))
  const [field, overhangs] = [closestOf(zones.filter(({ where }) => where !== 'on overhangs')), closestOf(zones)]
  const spacings = [EDGE, Infinity].map((most) => {
    const [usual, outer] = [field, overhangs].map((each) => Math.min(each, most))
    return `${usual}" O.C.${outer < usual ? `; ${outer}" ON OVERHANGS` : ''}`
  })
  return [`${design?.nail ?? '8d'} COMMON`, ...spacings]
}

export function sheathingTable(study: Study, members: Member[]): SheetTable {
  const areas = ofKind(members, 'floor', 'roof').flatMap((area) => {
    const panels = panelWords(study, area)
    const isSheathed = panels ?? diaphragmOf(study, area) ?? detailOf(area, 'sheathing nails')
    return isSheathed ? { area, cells: [panels ?? '-', ...nailCells(study, area)] } : []
  })
  const nameOf = ({ callout, id }: Member, row: typeof areas): string =>
    areas.some((other) => other.area.callout === callout && !row.includes(other)) ? `${callout} (${id})` : callout
  const rows = groupsBy(areas, ({ cells }) => `${cells}`).map((row) => [
    [...new Set(row.map(({ area }) => nameOf(area, row)))].join(', '),
    ...row[0].cells,
  ])
  const isBlocked = areas.some(({ area }) => detailOf(area, 'blocking'))
  const notes = [
    'LAY PANELS ACROSS THE FRAMING, WITH STAGGERED JOINTS. EDGE NAILING IS AT SUPPORTED EDGES AND AT BOUNDARIES.',
    ...(isBlocked ? ['BLOCK THE JOINTS, AND NAIL CLOSER, WHERE THE LATERAL PLAN SHOWS.'] : []),
  ]
  return { title: 'Sheathing schedule', heads: ['On', 'Panels', 'Nails', 'Edges', 'Field'], rows, notes }
}
