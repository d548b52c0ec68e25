/** What the nailed, bolted and screwed joints share. */
import type { Calculation, Comparison } from '../../../codes/calculation'
import type { Dowel } from '../../../codes/nds/dowel-sizes'
import type { DowelFactors } from '../../../codes/nds/dowels'
import { durationsUnder, governingDemands, type Demand } from '../../../codes/nds/duration'
import { temperatureFactor, type Service } from '../../../codes/nds/service'
import { amountsOf, maxOf, minOf } from '../../../loads/amounts'
import { atServiceLevel, combinationsUnder } from '../../../loads/combinations'
import type { StationLoad, Tag } from '../../../loads/load'
import { isPoint, plfAt, type Weight } from '../../../statics/piece'
import type { CheckCase } from '../../check-case'
import type { DesignContext } from '../../context'

/** The loads that may govern a joint, by the design method and at allowable-stress level, and the greatest of the latter. */
export interface Loading {
  demands: Demand[]
  atService: Demand[]
  service: number
}

export const greatestOf = (demands: readonly Demand[]): number =>
  demands.reduce((most, { amount }) => Math.max(most, amount), 0)

export const loadingOf = (demands: Demand[], atService: Demand[]): Loading => ({
  demands: governingDemands(demands),
  atService: governingDemands(atService),
  service: greatestOf(atService),
})

/** The worst of several sets of loads, each taken as its total. */
export function loadingUnder(
  sets: readonly (readonly (Tag & Weight)[])[],
  { settings, rules }: DesignContext,
): Loading {
  const under = (basis: typeof settings): Demand[] =>
    sets.flatMap((loads) => {
      const [amounts, combinations] = [amountsOf(loads), combinationsUnder(basis, loads)]
      return durationsUnder(rules)(combinations).map((duration, c) => ({
        amount: Math.max(maxOf(amounts, combinations[c].factors), -minOf(amounts, combinations[c].factors)),
        duration,
      }))
    })
  const demands = under(settings)
  return loadingOf(demands, settings.method === 'asd' ? demands : under(atServiceLevel(settings)))
}

/** The worst plf of the line loads among those. */
export function loadingAlong(loads: readonly StationLoad[], context: DesignContext): Loading {
  const lines = loads.filter((load) => !isPoint(load))
  const stations = new Set(lines.flatMap(({ from, to }) => [from + 1e-4, to - 1e-4]))
  const sets = [...stations].map((station) =>
    lines
      .filter(({ from, to }) => from < station && station < to)
      .map((load) => ({ ...load, startLb: plfAt(load, station), endLb: 0 })),
  )
  return loadingUnder(sets, context)
}

export const factorsIn = (service: Service): DowelFactors => ({
  wet: service.wet,
  temperature: temperatureFactor(service, 'Fv'),
})

/** Made when they are first asked for. */
export function lazily(make: () => CheckCase[]): () => CheckCase[] {
  let cases: CheckCase[] | undefined
  return () => (cases ??= make())
}

export const shearCases = (demands: readonly Demand[], run: (calc: Calculation, demand: Demand) => Comparison) =>
  demands.map((demand): CheckCase => ({
    name: 'fasteners',
    combination: demand.duration.combination,
    run: (calc) => run(calc, demand),
  }))

const WORDS = ['no', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten']

/** As `two rows`. Figures would run into the fastener's size. */
export const counted = (count: number, noun: string): string =>
  `${WORDS[count] ?? count} ${noun}${count === 1 ? '' : 's'}`

export const several = (count: number, { name }: Dowel): string =>
  count < WORDS.length ? counted(count, name) : `${count} × ${name}s`

/** In a line of that length, with some at each end. */
export const quantityAlong = (lengthFt: number, rows: number, spacingIn: number): number =>
  rows * (Math.ceil((lengthFt * 12) / spacingIn - 1e-6) + 1)
