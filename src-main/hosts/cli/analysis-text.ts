/** What `loadpath analyze` prints for people. */
import { criteriaValues } from '@shared/house/defaults'
import type { House } from '@shared/house/schema'
import type { Results } from '@shared/results/results'
import { formatLength, formatPoint, formatRatio } from '@shared/units'
import { lateralLines } from './lateral-text'
import { cellsOf, printable, table, typesIn, type Cell } from './table'

export function problemLines({ diagnostics }: Pick<Results, 'diagnostics'>): string[] {
  const lines = diagnostics.map(({ severity, message }) => `  ${severity}: ${printable(message)}`)
  return lines.length ? ['', 'Problems', ...lines] : []
}

export function analysisText(house: House, results: Results): string {
  const { combinations, distribution } = criteriaValues(house)
  const types = typesIn(results.totals.applied)
  const members = Object.entries(results.members)

  const levels = house.levels.toReversed().flatMap((level) =>
    table(
      `Level ${level.id}: load carried, lb`,
      ['Member', 'Kind', ...types, 'Self-weight', 'Max', 'Under', 'Min'],
      members
        .filter(([, member]) => member.level === level.id)
        .map(([id, { kind, load, ownWeight, design }]) => [
          id,
          kind,
          ...cellsOf(load, types),
          ownWeight,
          design.max,
          design.maxCombination,
          design.min,
        ]),
    ),
  )
  const reactions = members.flatMap(([id, member]) =>
    (member.reactions ?? []).map(({ at, on, load, max, min }): Cell[] => [
      id,
      { right: formatLength(at) },
      on ?? '(not modeled)',
      ...cellsOf(load, types),
      max,
      min,
    ]),
  )
  const forces = members.flatMap(([id, { forces }]): Cell[][] => {
    if (!forces) return []
    const deflection = { right: forces.deflectionIn?.toFixed(3) ?? 'not checked' }
    return [[id, forces.momentMax, forces.momentMin, forces.shear, deflection]]
  })
  const checks = members.map(([id, { section = '', material = '', sized, status, ratio, checks }]): Cell[] => {
    const worst = checks.find((check) => check.ratio === ratio)
    const verdict = status === 'fails' ? 'FAILS' : status
    return [
      id,
      section + (sized ? ' *' : ''),
      material,
      verdict,
      { right: ratio === undefined ? '' : formatRatio(ratio) },
      worst?.label ?? '',
      worst?.combination ?? '',
    ]
  })
  const notes = members.flatMap(([id, { details, notChecked, unconfirmed }]) =>
    [...details.map(({ text }) => text), ...notChecked, ...(unconfirmed ? [unconfirmed] : [])].map((text) => [
      id,
      text,
    ]),
  )
  const hardware = members.flatMap(([id, { connections }]) =>
    connections.map(({ kind, on, at, down, up }): Cell[] => [
      id,
      kind,
      on ?? '(not modeled)',
      formatPoint(at),
      down,
      up,
    ]),
  )
  const { applied, ground, unresolved } = results.totals

  return [
    `${printable(house.name ?? 'House')}: combinations ${combinations}, distribution ${distribution}`,
    ...levels,
    ...table('Reactions, lb', ['Member', 'At', 'On', ...types, 'Max', 'Min'], reactions),
    ...table(
      'Forces',
      ['Member', 'Positive moment, ft-lb', 'Negative moment, ft-lb', 'Shear, lb', 'Deflection, in'],
      forces,
    ),
    ...table('Checks (* sized by Loadpath)', ['Member', 'Size', 'Material', '', 'Ratio', 'Governs', 'Under'], checks),
    ...table('Details, and what is not checked', ['Member', 'Note'], notes),
    ...table('Hardware must carry, lb', ['Member', 'Kind', 'On', 'At', 'Down', 'Up'], hardware),
    ...table(
      'Balance, lb',
      ['', ...types],
      [
        ['Applied', ...cellsOf(applied, types)],
        ['At the ground', ...cellsOf(ground, types)],
        ['Unresolved', ...cellsOf(unresolved, types)],
      ],
    ),
    ...lateralLines(results.lateral),
    ...problemLines(results),
    '',
    'These results are for a qualified person to check.',
  ].join('\n')
}
