/** The load combinations of each set, for the loads that are present. */
import type { CriteriaValues } from '@shared/house/defaults'
import {
  caseName,
  isCase,
  keysOf,
  LOAD_TYPES,
  typeOf,
  type ByType,
  type Combination,
  type LoadKey,
  type LoadType,
} from '@shared/loads'
import type { MemberResult } from '@shared/results/results'
import { allowableStressRules, rule, strengthRules, type Rule } from '../codes/asce7/combinations'
import { HUD_COMBINATIONS } from '../codes/hud/loads'
import { factorsOf } from '../statics/factors'
import { LoadTypes, Sums, type TypedWeight } from './sums'

export type CombinationSet = CriteriaValues['combinations']

const ALLOWABLE_STRESS: Record<CombinationSet, Rule[]> = {
  'asce7-16': allowableStressRules(1, 0.75),
  'asce7-22': allowableStressRules(0.7, 0.1),
  hud: HUD_COMBINATIONS,
  sum: [
    rule({}),
    rule({ L: 1 }, 'L'),
    rule({ Lr: 1 }, 'Lr'),
    rule({ S: 1 }, 'S'),
    rule({ L: 1, Lr: 1 }, 'L', 'Lr'),
    rule({ L: 1, S: 1 }, 'L', 'S'),
  ],
}

const STRENGTH_7_16 = strengthRules([1.6, 0.5, 0.2], 1)

/** For concrete. The HUD method's wind is at allowable-stress level, so it takes 1.6. */
const STRENGTH: Record<CombinationSet, Rule[]> = {
  'asce7-16': STRENGTH_7_16,
  'asce7-22': strengthRules([1, 0.3, 0.15], 1),
  hud: strengthRules([1.6, 0.5, 0.2], 1.6),
  sum: STRENGTH_7_16.filter(({ needs }) => !needs.includes('W') && !needs.includes('E')),
}

/** Wind and seismic load have a case for each direction, with balanced snow only. Other combinations take each snow case. */
function casesFor(factors: ByType, keys: LoadKey[]): (LoadKey | undefined)[] {
  const casesOf = (type: LoadType): LoadKey[] =>
    factors[type] ? keys.filter((key) => isCase(key) && typeOf(key) === type).sort() : []
  const lateral = [...casesOf('W'), ...casesOf('E')]
  return lateral.length ? lateral : [undefined, ...(factors.W || factors.E ? [] : casesOf('S'))]
}

/** The rules, cut down to the types of load that are present. */
function buildCombinations(rules: Rule[], amounts: ByType, soilFactor = 1): Combination[] {
  const keys = keysOf(amounts)
  const present = LOAD_TYPES.filter((type) => type === 'D' || keys.some((key) => typeOf(key) === type))
  const applying = rules.filter(({ needs }) => needs.every((type) => present.includes(type)))
  // Soil counts in full where it adds, and not at all where it relieves.
  const withSoil = present.includes('H') ? applying.map(({ factors }) => rule({ ...factors, H: soilFactor })) : []
  const combinations = [...applying, ...withSoil].flatMap((applied) => {
    const terms = present.flatMap((type): [LoadType, number][] => {
      const factor = applied.factors[type]
      return factor ? [[type, Number(factor.toFixed(3))]] : []
    })
    const factors: ByType = Object.fromEntries(terms)
    return casesFor(factors, keys).map((key) => {
      const words = terms.map(
        ([type, factor]) =>
          `${factor === 1 ? '' : `${factor} `}${type}${key && typeOf(key) === type ? ` (${caseName(key)})` : ''}`,
      )
      return { name: words.join(' + '), factors: key ? { ...factors, [key]: factors[typeOf(key)] } : factors }
    })
  })
  return combinations.filter(({ name }, i) => combinations.findIndex((other) => other.name === name) === i)
}

type Build = (set: CombinationSet, amounts: ByType) => Combination[]

/** Combinations depend only on which loads are present, so each list is built once. */
function memoized(build: Build): Build {
  const built = new Map<LoadTypes, Partial<Record<CombinationSet, Combination[]>>>()
  return (set, amounts) => {
    let loadTypes = LoadTypes.EMPTY
    let key: LoadKey
    for (key in amounts) loadTypes = loadTypes.and(key)
    let sets = built.get(loadTypes)
    if (!sets) built.set(loadTypes, (sets = {}))
    return (sets[set] ??= build(set, amounts))
  }
}

export const combinationsFor = memoized((set, amounts) => buildCombinations(ALLOWABLE_STRESS[set], amounts))

export const strengthCombinations = memoized((set, amounts) => buildCombinations(STRENGTH[set], amounts, 1.6))

/** The combinations for one list of load types, with a column of factors for each type. */
interface Table {
  set: CombinationSet
  combinations: Combination[]
  columns: number[][]
  /** The index of live load among the types, or -1. */
  live: number
}

/** A cache. Each entry is for the combination set that was last used with those load types. */
const tables = new Map<LoadTypes, Table>()

function tableFor(set: CombinationSet, sums: Sums): Table {
  const known = tables.get(sums.loadTypes)
  if (known?.set === set) return known
  const { types } = sums.loadTypes
  const combinations = combinationsFor(set, sums.byType())
  const columns = types.map((type) => factorsOf(combinations).on(type))
  const table = { set, combinations, columns, live: types.indexOf('L') }
  tables.set(sums.loadTypes, table)
  return table
}

export const combinationsUnder = (set: CombinationSet, loads: readonly TypedWeight[]): Combination[] =>
  tableFor(set, new Sums(loads)).combinations

/** The maximum and minimum total of these loads over the combinations. Live load that relieves is left off. */
export function designRange(set: CombinationSet, loads: readonly TypedWeight[] | Sums): MemberResult['design'] {
  const sums = loads instanceof Sums ? loads : new Sums(loads)
  const { combinations, columns, live } = tableFor(set, sums)
  const { lbs, lift } = sums
  let max = -Infinity
  let min = Infinity
  let maxAt = 0
  let minAt = 0
  for (let c = 0; c < combinations.length; c++) {
    let total = 0
    for (let i = 0; i < columns.length; i++) total += columns[i][c] * lbs[i]
    const high = live < 0 ? total : total - columns[live][c] * lift
    const low = live < 0 ? total : total - columns[live][c] * (lbs[live] - lift)
    if (high > max + 1e-7) {
      max = high
      maxAt = c
    }
    if (low < min - 1e-7) {
      min = low
      minAt = c
    }
  }
  return { max, min, maxCombination: combinations[maxAt].name, minCombination: combinations[minAt].name }
}
