/** `loadpath compare`. */
import type { Command } from 'commander'
import type { Comparison } from '@shared/compare/comparison'
import {
  FLAG_RULE,
  flagsText,
  outcomeOf,
  percentText,
  ratiosText,
  remarksOf,
  SHORING_RULE,
  shoringParts,
  shoringText,
  sizeOfChange,
  summaryOf,
} from '@shared/compare/format'
import { readBaseline } from '../../project/baselines'
import { InputError } from '../../project/errors'
import { readHouse } from '../../project/files'
import { cellsOf, printable, table, typesIn } from './table'

const section = (title: string, lines: string[]): string[] =>
  lines.length ? ['', title, ...lines.map((line) => `  ${printable(line)}`)] : []

function comparisonText(title: string, comparison: Comparison): string {
  const { changes, unchanged, shoring, ends, problems, notes } = comparison
  const types = typesIn(Object.assign({}, ...ends.map(({ load }) => load)))
  const flagged = changes.filter(({ flags }) => flags.length)
  return [
    printable(title),
    `${summaryOf(comparison)}; ${unchanged} unchanged.`,
    ...notes.map(printable),
    ...table(
      'Design loads, lb',
      ['Member', 'Kind', 'Size', 'Before', 'After', 'Change', 'Result', 'Ratio', 'Flag'],
      changes.map((change) => [
        change.id,
        change.kind,
        sizeOfChange(change),
        change.before?.designLb ?? { right: '–' },
        change.after?.designLb ?? { right: '–' },
        { right: change.change === 'added' ? 'new' : percentText(change.percent) },
        outcomeOf(change),
        ratiosText(change),
        flagsText(change),
      ]),
    ),
    ...(flagged.length ? ['', FLAG_RULE] : []),
    ...section(
      'Remarks',
      changes.flatMap((change) => remarksOf(change).map((remark) => `${change.id}: ${remark}`)),
    ),
    ...section(
      'Temporary shoring',
      shoring.flatMap((each) => [shoringText(each), ...shoringParts(each).map((part) => `  ${part}`), SHORING_RULE]),
    ),
    ...table(
      'Change at the ground, unfactored lb',
      ['Member', ...types],
      ends.map(({ id, fate, load }) => [fate === 'ground' ? id : `${id} (unresolved)`, ...cellsOf(load, types)]),
    ),
    ...section(
      'Problems',
      problems.map(({ severity, message }) => `${severity}: ${message}`),
    ),
  ].join('\n')
}

export function addCompareCommand(program: Command, fileHelp: string): void {
  program
    .command('compare')
    .description('print each member whose load changed from one house to another, or since a baseline')
    .argument('<before>', fileHelp)
    .argument('[after]', 'the changed house; without it, the first is compared with its own baseline')
    .option('--baseline <name>', 'with one file, this baseline in place of its latest')
    .option('--json', 'print the comparison as JSON')
    .action(async (first: string, second: string | undefined, options: { baseline?: string; json?: boolean }) => {
      if (second !== undefined && options.baseline !== undefined)
        throw new InputError('--baseline is for one file. Leave it out, or name only the file that holds the baseline.')
      const house = await readHouse(first)
      const before = second === undefined ? readBaseline(house, options.baseline) : { name: first, house }
      const { compare } = await import('../../compare')
      const comparison = compare(before.house, second === undefined ? house : await readHouse(second))
      const title = `${second ?? first} compared with ${second === undefined ? `its baseline "${before.name}"` : first}`
      console.log(
        options.json
          ? JSON.stringify({ ...comparison, removedShapes: undefined, removedWalls: undefined })
          : comparisonText(title, comparison),
      )
      if (comparison.problems.some(({ severity }) => severity === 'error')) process.exitCode = 1
    })
}
