/** Allowable-stress load combinations. */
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
import { factorsOf } from '../statics/factors'
import { Mix, Sums, type Typed } from './sums'

export type CombinationSet = CriteriaValues['combinations']

/** `needs` are the loads that it is written for. Without one of them, another combination covers it. */
export interface Rule {
  factors: ByType
  needs: LoadType[]
}

export const rule = (factors: ByType, ...needs: LoadType[]): Rule => ({ factors: { D: 1, ...factors }, needs })

/** ASCE 7, 2.4.1 and 2.4.5. The 2022 edition's snow loads are at strength level, and take 0.7. */
const asce7 = (snow: number, snowWithSeismic: number): Rule[] => [
  rule({}),
  rule({ L: 1 }, 'L'),
  rule({ Lr: 1 }, 'Lr'),
  rule({ S: snow }, 'S'),
  rule({ L: 0.75, Lr: 0.75 }, 'L', 'Lr'),
  rule({ L: 0.75, S: 0.75 * snow }, 'L', 'S'),
  rule({ W: 0.6 }, 'W'),
  rule({ L: 0.75, W: 0.45 }, 'W', 'L'),
  rule({ L: 0.75, Lr: 0.75, W: 0.45 }, 'W', 'Lr'),
  rule({ L: 0.75, S: 0.75 * snow, W: 0.45 }, 'W', 'S'),
  rule({ D: 0.6, W: 0.6 }, 'W'),
  rule({ E: 0.7 }, 'E'),
  rule({ L: 0.75, E: 0.525 }, 'E', 'L'),
  rule({ L: 0.75, S: snowWithSeismic, E: 0.525 }, 'E', 'S'),
  rule({ D: 0.6, E: 0.7 }, 'E'),
]

const RULES: Record<CombinationSet, Rule[]> = {
  'asce7-16': asce7(1, 0.75),
  'asce7-22': asce7(0.7, 0.1),
  // Table 1.1 of G. E. Thomas, PDH course S203, with D and D + L added: each lasts longer than the rest.
  hud: [
    rule({}),
    rule({ L: 1 }, 'L'),
    rule({ L: 1, Lr: 0.3, S: 0.3 }, 'L'),
    rule({ L: 0.3, Lr: 1 }, 'Lr'),
    rule({ L: 0.3, S: 1 }, 'S'),
    rule({ W: 1 }, 'W'),
    rule({ D: 0.6, W: 1 }, 'W'),
    rule({ L: 0.5, S: 0.2, E: 0.7 }, 'E'),
    rule({ D: 0.6, E: 0.7 }, 'E'),
  ],
  sum: [
    rule({}),
    rule({ L: 1 }, 'L'),
    rule({ Lr: 1 }, 'Lr'),
    rule({ S: 1 }, 'S'),
    rule({ L: 1, Lr: 1 }, 'L', 'Lr'),
    rule({ L: 1, S: 1 }, 'L', 'S'),
  ],
}

/** Wind or earthquake comes from each of its directions, on balanced snow. Without them, snow lies in each of its ways. */
function casesFor(factors: ByType, keys: LoadKey[]): (LoadKey | undefined)[] {
  const casesOf = (type: LoadType): LoadKey[] =>
    factors[type] ? keys.filter((key) => isCase(key) && typeOf(key) === type).sort() : []
  const sideways = [...casesOf('W'), ...casesOf('E')]
  return sideways.length ? sideways : [undefined, ...(factors.W || factors.E ? [] : casesOf('S'))]
}

/** The rules, cut down to the types of load that are present. */
export function buildCombinations(rules: Rule[], amounts: ByType, soilFactor = 1): Combination[] {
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
export function remembered(build: Build): Build {
  const built = new Map<Mix, Partial<Record<CombinationSet, Combination[]>>>()
  return (set, amounts) => {
    let mix = Mix.EMPTY
    let key: LoadKey
    for (key in amounts) mix = mix.and(key)
    let sets = built.get(mix)
    if (!sets) built.set(mix, (sets = {}))
    return (sets[set] ??= build(set, amounts))
  }
}

/** The combinations of a set, cut down to the types of load that are present. */
export const combinationsFor = remembered((set, amounts) => buildCombinations(RULES[set], amounts))

/** The combinations for a mix, with their factors on each of its types. */
interface Table {
  set: CombinationSet
  combinations: Combination[]
  columns: number[][]
  /** The place of live load in the mix, or -1. */
  live: number
}

/** For the set that was last asked for. */
const tables = new Map<Mix, Table>()

function tableFor(set: CombinationSet, sums: Sums): Table {
  const known = tables.get(sums.mix)
  if (known?.set === set) return known
  const { types } = sums.mix
  const combinations = combinationsFor(set, sums.byType())
  const columns = types.map((type) => factorsOf(combinations).on(type))
  const table = { set, combinations, columns, live: types.indexOf('L') }
  tables.set(sums.mix, table)
  return table
}

export const combinationsUnder = (set: CombinationSet, loads: readonly Typed[]): Combination[] =>
  tableFor(set, new Sums(loads)).combinations

/** The most and the least that these loads can add up to. Live load that relieves is left off. */
export function designRange(set: CombinationSet, loads: readonly Typed[] | Sums): MemberResult['design'] {
  const sums = loads instanceof Sums ? loads : new Sums(loads)
  const { combinations, columns, live } = tableFor(set, sums)
  const { lbs, lift } = sums
  let max = -Infinity
  let min = Infinity
  let most = 0
  let least = 0
  for (let c = 0; c < combinations.length; c++) {
    let total = 0
    for (let i = 0; i < columns.length; i++) total += columns[i][c] * lbs[i]
    const high = live < 0 ? total : total - columns[live][c] * lift
    const low = live < 0 ? total : total - columns[live][c] * (lbs[live] - lift)
    if (high > max + 1e-7) {
      max = high
      most = c
    }
    if (low < min - 1e-7) {
      min = low
      least = c
    }
  }
  return { max, min, maxCombination: combinations[most].name, minCombination: combinations[least].name }
}
