/** The table of a member's adjustment factors, laid out as the NDS lays out its own, and the key to their symbols. */
import { groupsBy } from '@shared/collections'
import type { CalculationStep } from '@shared/results/checks'
import { sentence } from '@shared/results/format'
import type { Calculations } from '@shared/results/inspection'
import type { Member } from '@shared/results/results'
import { LEADING, NOTE, type Book } from '../page/book'
import { bold, muted, NONE, numbers, table, wide } from '../page/table'
import type { Study } from '../study'

/** Leaves out intermediate values such as CP1. */
const factorsIn = (steps: CalculationStep[] = []): CalculationStep[] =>
  steps.filter(({ factor, symbol }) => factor && !/\d$/.test(symbol))

/** `CM_c` and `CM_E` are CM, for another property. `C_E` is a product of several, and has a column of its own. */
const columnOf = ({ symbol }: CalculationStep): string => symbol.replace(/(?<=..|φ)_\w+$/, '')
const isOfModulus = (step: CalculationStep): boolean => step.symbol === `${columnOf(step)}_E`

const figureOf = ({ value }: CalculationStep): string => value.toFixed(3).replace(/0$/, '')

/** Checks that use the same factors share a row. A factor that a check takes twice shows both of its values. */
export function factors(book: Book, member: Member, workings: Calculations): void {
  const all = member.checks.map(({ name, label }) => ({ label, steps: factorsIn(workings[name]) }))
  const used = [
    ...all.map(({ label, steps }) => ({ label, steps: steps.filter((step) => !isOfModulus(step)) })),
    { label: 'Modulus, for stability', steps: all.flatMap(({ steps }) => steps.filter(isOfModulus)) },
  ].filter(({ steps }) => steps.length)
  const columns = [...new Set(used.flatMap(({ steps }) => steps.map(columnOf)))]
  if (!columns.length) return
  const valuesOf = (steps: CalculationStep[]): string[] =>
    columns.map((column) => {
      const values = steps.filter((step) => columnOf(step) === column).map(figureOf)
      return [...new Set(values)].join(' / ')
    })
  const rows = groupsBy(used, ({ steps }) => valuesOf(steps).join())
  book.heading('Adjustment factors', '', rows.length * 10)
  table(
    book,
    [wide('For'), ...numbers(...columns)],
    rows.map((like) => [
      like.map(({ label }) => label).join('; '),
      ...valuesOf(like[0].steps).map((text) => (!text ? NONE : text === '1.00' ? muted(text) : { text, bold: true })),
    ]),
  )
}

/** The factors that are not 1, in a paragraph. */
export function factorLines(book: Book, member: Member, workings: Calculations): void {
  const all = member.checks.map(({ name, label }) => {
    const steps = factorsIn(workings[name]).filter((step) => !isOfModulus(step) && figureOf(step) !== '1.00')
    return { label, text: [...new Set(steps.map((step) => `${columnOf(step)} ${figureOf(step)}`))].join(', ') }
  })
  const groups = groupsBy(
    all.filter(({ text }) => text),
    ({ text }) => text,
  ).map((like) => `${like.map(({ label }) => label).join('; ')}: ${like[0].text}.`)
  if (groups.length) book.note(`Adjustment factors other than 1. ${groups.join(' ')}`)
}

const meaningOf = ({ name }: CalculationStep): string => name.replace(/:.*|(?<=factor),.*/, '')

/** A symbol that two standards use, as wood and steel do Cb, is listed with each of its meanings. */
function symbolsIn(workings: Calculations[]): { symbol: string; name: string; clauses: string }[] {
  const steps = workings.flatMap((each) => Object.values(each).flatMap((list) => factorsIn(list)))
  return groupsBy(steps, (step) => `${columnOf(step)} ${meaningOf(step)}`).map((like) => ({
    symbol: columnOf(like[0]),
    name: meaningOf(like[0]),
    clauses: [...new Set(like.map(({ clause }) => clause).filter(Boolean))].join('; '),
  }))
}

/** Prints a short key at the bottom of a member's page, if there is room. The criteria always have the whole key. */
export function factorKey(book: Book, workings: Calculations): void {
  const text = symbolsIn([workings])
    .map(({ symbol, name }) => `${symbol} ${name.toLowerCase()}`)
    .join(' · ')
  if (text && book.y + 4 + book.typesetter.wrap(text, NOTE, book.width).length * NOTE.size * LEADING < book.bottom)
    book.note(text)
}

export function factorLegend(book: Book, study: Study): void {
  const symbols = symbolsIn(study.members.map(({ id }) => study.examine(id).workings))
  if (!symbols.length) return
  book.heading('Adjustment factors', "Their values are on each member's page")
  const rows = symbols.map(({ symbol, name, clauses }) => [bold(symbol), sentence(name), muted(clauses)])
  table(book, ['Symbol', 'Factor', wide('Source')], rows)
}
