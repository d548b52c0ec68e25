/** A check writes its own calculation: each symbol with its formula, numbers, unit and clause. */
import type { CalculationStep } from '@shared/results/checks'
import { formatFigures } from '@shared/units'
import { figure, isInput, MAX_SYMBOLS, slotOf, SYMBOL, type Figure, type Formula } from './formula'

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

/** It records lines only when it has `steps`. Sizing runs without them, and the inspector runs a check again with them. */
export class Calculation {
  private readonly values = new Float64Array(MAX_SYMBOLS).fill(NaN)
  private readonly used: number[] = []
  private usedCount = 0
  departures: string[] = []

  constructor(readonly steps?: CalculationStep[]) {}

  /** Empties it for reuse, which costs less than making a new one. */
  cleared(): this {
    while (this.usedCount) this.values[this.used[--this.usedCount]] = NaN
    this.departures = []
    return this
  }

  private set(slot: number, value: number): number {
    this.used[this.usedCount++] = slot
    return (this.values[slot] = value)
  }

  get(symbol: string): number {
    const value = this.values[slotOf(symbol)]
    if (Number.isNaN(value)) throw new Error(`${symbol} has no value`)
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

  /** Computes a formula from the values so far and `inputs`, which get no line of their own. */
  find(formula: Formula, inputs?: Readonly<Record<string, number>>): number {
    for (const symbol in inputs) this.set(slotOf(symbol), inputs[symbol])
    const value = formula.compute(this.values)
    // An input that was never given makes the value NaN, and is named here.
    if (Number.isNaN(value)) for (const word of formula.text.match(SYMBOL) ?? []) if (isInput(word)) this.get(word)
    if (this.steps) {
      const { symbol, name, unit, factor, text, clause } = formula
      const shown = (number: number): string => (number < 0 ? `(${formatFigures(number)})` : formatFigures(number))
      const numbers = typeset(text.replace(SYMBOL, (word) => (isInput(word) ? shown(this.get(word)) : word)))
      this.steps.push({ symbol, name, formula: typeset(text), numbers, value, unit, clause, ...(factor && { factor }) })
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
