/** A check writes its own working: each formula is one piece of text, which is both computed and printed. */
import type { CalculationStep } from '@shared/results/checks'
import { formatFigures } from '@shared/units'

/** A figure of a working. */
export interface Figure {
  symbol: string
  name: string
  unit: string
  factor: boolean
  /** Its place among a working's values. */
  slot: number
}

export interface Formula extends Figure {
  text: string
  clause: string
  compute(values: Float64Array): number
}

/** A symbol may end in a star, as `Fb*` does, so a star that multiplies has a space before it. */
const SYMBOL = /\p{L}[\p{L}\d_'⊥]*\*?/gu
const FUNCTIONS = ['sqrt', 'min', 'max', 'abs']

/** Each symbol has one place, the same in every working. */
const slots = new Map<string, number>()

const MOST_SYMBOLS = 1024

function slotOf(symbol: string): number {
  const slot = slots.get(symbol)
  if (slot !== undefined) return slot
  if (slots.size === MOST_SYMBOLS) throw new Error('the checks have too many symbols')
  return slots.set(symbol, slots.size).size - 1
}

const isFactor = (symbol: string): boolean => /^(C[A-Za-z_]+|Kf|Kcr)\d?$/.test(symbol)

/** For what nearly every check is given, so that its symbol is looked up once. */
export function figure(symbol: string, unit: string, name: string): Figure {
  return { symbol, name, unit, factor: isFactor(symbol), slot: slotOf(symbol) }
}

const isInput = (word: string): boolean => word !== 'π' && !FUNCTIONS.includes(word)

function compile(text: string): Formula['compute'] {
  const code = text
    .replace(SYMBOL, (word) => (word === 'π' ? 'Math.PI' : isInput(word) ? `v[${slotOf(word)}]` : `Math.${word}`))
    .replaceAll('^', '**')
  return new Function('v', `return ${code}`) as Formula['compute']
}

/** `formula("FbE = 1.2 * Emin' / RB^2", 'psi', 'Buckling value', 'NDS 3.3.3.8')`. Never made from a user's text. */
export function formula(equation: string, unit: string, name: string, clause: string): Formula {
  const [symbol, text] = equation.split(' = ')
  // A house uses few of the formulas, so each is compiled when it is first computed.
  const compute: Formula['compute'] = (values) => (made.compute = compile(text))(values)
  const made = { symbol, name, unit, factor: isFactor(symbol), slot: slotOf(symbol), text, clause, compute }
  return made
}

const typeset = (text: string): string =>
  text
    .replaceAll(' * ', ' × ')
    .replaceAll('sqrt', '√')
    .replace(/\^2(?![\d.])/g, '²')
    .replace(/\^3(?![\d.])/g, '³')
    .replaceAll(' - ', ' − ')

/** The two sides of a check. */
export interface Comparison {
  demand: number
  capacity: number
  unit: string
}

/** Sizes are searched without `steps`; the winner is run again with them. */
export class Working {
  private readonly values = new Float64Array(MOST_SYMBOLS).fill(NaN)
  private readonly used: number[] = []
  private usedCount = 0
  departures: string[] = []

  constructor(readonly steps?: CalculationStep[]) {}

  /** Forgets everything, which costs less than a new one. */
  cleared(): this {
    while (this.usedCount) this.values[this.used[--this.usedCount]] = NaN
    if (this.departures.length) this.departures = []
    return this
  }

  private set(slot: number, value: number): number {
    this.used[this.usedCount++] = slot
    return (this.values[slot] = value)
  }

  peek(symbol: string): number | undefined {
    const value = this.values[slotOf(symbol)]
    return Number.isNaN(value) ? undefined : value
  }

  get(symbol: string): number {
    const value = this.peek(symbol)
    if (value === undefined) throw new Error(`${symbol} has no value`)
    return value
  }

  give({ symbol, name, unit, factor, slot }: Figure, value: number, clause = ''): number {
    if (this.steps && this.values[slot] !== value)
      this.steps.push({ symbol, name, value, unit, clause, ...(factor && { factor }) })
    return this.set(slot, value)
  }

  given(symbol: string, value: number, unit: string, name: string, clause = ''): number {
    return this.steps ? this.give(figure(symbol, unit, name), value, clause) : this.set(slotOf(symbol), value)
  }

  find(formula: Formula): number {
    const value = formula.compute(this.values)
    // An input that was never given makes the value NaN, and is named here.
    if (Number.isNaN(value)) for (const word of formula.text.match(SYMBOL) ?? []) if (isInput(word)) this.get(word)
    if (this.steps) {
      const { symbol, name, unit, factor, text, clause } = formula
      const shown = (number: number): string => (number < 0 ? `(${formatFigures(number)})` : formatFigures(number))
      const numbers = text.replace(SYMBOL, (word) => (isInput(word) ? shown(this.get(word)) : word))
      this.steps.push({
        symbol,
        name,
        formula: typeset(text),
        numbers: typeset(numbers),
        value,
        unit,
        clause,
        ...(factor && { factor }),
      })
    }
    return this.set(formula.slot, value)
  }

  /** Notes that this check rests on a setting which departs from the standard. */
  departs(words: string | undefined): void {
    if (words && !this.departures.includes(words)) this.departures.push(words)
  }

  compare(demand: string, capacity: string | number, unit: string): Comparison {
    return { demand: this.get(demand), capacity: typeof capacity === 'number' ? capacity : this.get(capacity), unit }
  }
}
