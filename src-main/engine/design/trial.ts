/** A trial is one check of one size, at one place and under one combination. The worst of each name is the check. */
import type { Check, CalculationStep } from '@shared/results/checks'
import { CHECKS, type CheckName } from './check-names'
import { Working, type Comparison } from './working'

export interface Trial {
  name: CheckName
  combination: string
  at?: number
  where?: string
  run(working: Working): Comparison
  /** Kept from its first run, since a size is tried before it is checked. */
  outcome?: Outcome
}

interface Outcome {
  sides: Comparison
  departures: readonly string[]
}

/** Trials made here have one shape, which is quicker to read. */
export function trialOf(name: CheckName, combination: string, run: Trial['run'], at?: number, where?: string): Trial {
  return { name, combination, at, where, run, outcome: undefined }
}

/** So that a ratio of exactly 1 passes, whichever way the house is turned. */
const SLACK = 1e-9

/** Limits, and not margins of strength: they count toward a member's ratio only when they are exceeded. */
const LIMITS: string[] = ['slenderness', 'sheathing', 'sheathingNails', 'anchorBolts'] satisfies CheckName[]

export const isWithin = (ratio: number): boolean => ratio <= 1 + SLACK

const ratioOf = ({ demand, capacity }: Comparison): number => demand / capacity

/** Workings that are not in use. A trial may run others, so one would not do. */
const idle: Working[] = []

const NO_DEPARTURES: readonly string[] = []

type Runnable = Pick<Trial, 'run' | 'outcome'>

/** Runs a trial without its steps. */
function outcomeOf(trial: Runnable): Outcome {
  if (trial.outcome) return trial.outcome
  const working = idle.pop() ?? new Working()
  const sides = trial.run(working)
  trial.outcome = { sides, departures: working.departures.length ? working.departures : NO_DEPARTURES }
  idle.push(working.cleared())
  return trial.outcome
}

export const sidesOf = (trial: Runnable): Comparison => outcomeOf(trial).sides

export const ratioIn = (trial: Runnable): number => ratioOf(sidesOf(trial))

export function allPass(trials: readonly Trial[]): boolean {
  for (let i = 0; i < trials.length; i++) if (!isWithin(ratioIn(trials[i]))) return false
  return true
}

export function highestRatio(trials: readonly Trial[]): number {
  let highest = -Infinity
  for (let i = 0; i < trials.length; i++) highest = Math.max(highest, ratioIn(trials[i]))
  return highest
}

export interface Governing {
  check: Check
  trial: Trial
}

function checkOf(trial: Trial): Check {
  const { name, combination, at, where } = trial
  const { sides, departures } = outcomeOf(trial)
  const { demand, capacity, unit } = sides
  const { label } = CHECKS[name]
  const ratio = ratioOf(sides)
  const check: Check =
    at === undefined
      ? { name, label, demand, capacity, unit, ratio, combination }
      : { name, label, demand, capacity, unit, ratio, combination, at }
  if (where) check.where = where
  if (departures.length) check.departures = [...departures]
  return check
}

/** The worst trial of each name, in the order that the names first come. */
export function governing(trials: readonly Trial[]): Governing[] {
  const worst: Trial[] = []
  const ratios: number[] = []
  for (let t = 0; t < trials.length; t++) {
    const trial = trials[t]
    const ratio = ratioIn(trial)
    if (!Number.isFinite(ratio)) throw new Error(`the ${trial.name} check has no ratio`)
    let i = 0
    while (i < worst.length && worst[i].name !== trial.name) i++
    if (i < worst.length && ratio <= ratios[i] + SLACK) continue
    worst[i] = trial
    ratios[i] = ratio
  }
  return worst.map((trial) => ({ check: checkOf(trial), trial }))
}

/** The check that gives a member its ratio. */
export function worstOf(checks: Check[]): Check | undefined {
  let worst: Check | undefined
  for (const check of checks)
    if ((!worst || check.ratio > worst.ratio) && !(isWithin(check.ratio) && LIMITS.includes(check.name))) worst = check
  return worst
}

/** One figure from the working of the worst trial of that name, if it has such a figure. */
export function figureIn(trials: readonly Trial[], name: CheckName, symbol: string): number | undefined {
  const working = idle.pop() ?? new Working()
  governing(trials.filter((each) => each.name === name))[0].trial.run(working)
  const value = working.peek(symbol)
  idle.push(working.cleared())
  return value
}

export function stepsOf(trial: Trial): CalculationStep[] {
  const steps: CalculationStep[] = []
  trial.run(new Working(steps))
  return steps
}

/** Drops each item that another makes needless. Of equals, the first is kept. */
export function undominated<T>(items: T[], covers: (a: T, b: T) => boolean): T[] {
  const kept: T[] = []
  for (const item of items) {
    if (kept.some((other) => covers(other, item))) continue
    let count = 0
    for (const other of kept) if (!covers(item, other)) kept[count++] = other
    kept[count] = item
    if (kept.length > count + 1) kept.length = count + 1
  }
  return kept
}
