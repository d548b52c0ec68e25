/** `loadpath report`, `sheets` and `export`. The report code is loaded only when one of them runs. */
import { InvalidArgumentError, Option, type Command } from 'commander'
import {
  documentKindOf,
  PAPERS,
  SECTION_KEYS,
  SHEET_PAPERS,
  type SheetPaper,
  type Format,
  type ReportRequest,
  type Section,
} from '@shared/report'
import { replaceWhole } from '../../project/disk'
import { InputError } from '../../project/errors'
import { readHouse } from '../../project/files'
import { print, printError } from './output'
import { printable } from './table'

type ReportOptions = Omit<ReportRequest, 'format' | 'members'> & { output: string; member?: string[] }

const repeated = (value: string, before: string[] = []): string[] => [...before, value]

function sectionList(value: string, before: Section[] = []): Section[] {
  const named = value.split(',').map((name) => {
    const section = SECTION_KEYS.find((key) => key === name.trim().toLowerCase())
    if (section) return section
    throw new InvalidArgumentError(`Choose from ${SECTION_KEYS.join(', ')}.`)
  })
  return [...before, ...named]
}

function formatOf(path: string, allowed: Format[]): Format {
  const format = allowed.find((each) => each === documentKindOf(path))
  if (format) return format
  throw new InputError(`Cannot write ${path}: end its name with ${allowed.map((each) => `.${each}`).join(' or ')}.`)
}

async function write(file: string, path: string, request: ReportRequest): Promise<void> {
  const house = await readHouse(file)
  const { bytes, warnings, results } = await (await import('../../report')).render(house, request)
  await replaceWhole(path, bytes)
  const errors = results.diagnostics.filter(({ severity }) => severity === 'error')
  for (const warning of warnings) printError(`warning: ${warning}`)
  for (const { message } of errors) printError(`error: ${printable(message)}`)
  print(`Wrote ${printable(path)}`)
  if (errors.length) process.exitCode = 1
}

export function addDocumentCommands(program: Command, fileHelp: string): void {
  program
    .command('report')
    .description('write the calculation package as a PDF')
    .argument('<file>', fileHelp)
    .requiredOption('-o, --output <file>', 'the .pdf file to write')
    .addOption(new Option('--paper <size>', 'the size of the pages').choices(PAPERS).default('letter'))
    .option('--sections <list>', `only these, with commas: ${SECTION_KEYS.join(', ')}`, sectionList)
    .option('--member <id>', 'a page and a takedown only for this member; may be repeated', repeated)
    .option('--full', 'a page for every member, not only the one that governs each callout, and every schedule whole')
    .option('--baseline <name>', 'compare with this baseline, in place of the latest')
    .option('--working', 'print every step of every check of the members that have a page')
    .action((file: string, { output, member: members, ...rest }: ReportOptions) =>
      write(file, output, { format: formatOf(output, ['pdf']), members, ...rest }),
    )

  program
    .command('sheets')
    .description('write the drawing set as a PDF or a DXF')
    .argument('<file>', fileHelp)
    .requiredOption('-o, --output <file>', 'the .pdf or .dxf file to write')
    .addOption(new Option('--paper <size>', 'the size of the sheets, in inches').choices(SHEET_PAPERS).default('24x36'))
    .action((file: string, { output, paper }: { output: string; paper: SheetPaper }) =>
      write(file, output, { format: formatOf(output, ['pdf', 'dxf']), sheets: paper }),
    )

  program
    .command('export')
    .description(
      'write the schedules and the take-off (.xlsx, .csv), the framing plans (.dxf) or the framed model (.ifc)',
    )
    .argument('<file>', fileHelp)
    .requiredOption('-o, --output <file>', 'the file to write; its extension gives the format')
    .option('--table <name>', 'only this table, such as headers or take-off; may be repeated', repeated)
    .option('--level <id>', 'only the plan of this level; may be repeated', repeated)
    .action((file: string, { output, table, level }: { output: string; table?: string[]; level?: string[] }) => {
      const format = formatOf(output, ['csv', 'xlsx', 'dxf', 'ifc'])
      if ((table && !['csv', 'xlsx'].includes(format)) || (level && format !== 'dxf'))
        throw new InputError('--table is for .csv and .xlsx, and --level for .dxf.')
      return write(file, output, { format, tables: table, levels: level })
    })
}
