/** Turns a listed or a user's connector into an option for a joint. */
import { memoize } from '@shared/collections'
import { CONNECTORS_ORIGIN, LISTED_CONNECTORS, type Connector } from '@shared/materials/connectors'
import { connectorLoad, type Adjustments, type Direction } from '../../codes/connectors'
import type { CheckCase } from '../check-case'
import type { JointOption } from './joint'

/** One combination's pounds on a joint, at allowable-stress level, with its duration factor CD. */
export interface JointLoad {
  combination: string
  duration: number
  down?: number
  up?: number
  lateral?: number
}

export interface ConnectorUse extends Pick<Adjustments, 'installed'> {
  /** Of the lighter wood in the joint. */
  specificGravity: number
  isWet?: boolean
  count?: number
  /** True for a strap whose middle crosses a floor, and has no nails there. */
  crossesFloor?: boolean
  /** The joint's other checks, such as the bearing of the wood in it. */
  also?: readonly CheckCase[]
}

/** The makers' two columns: Douglas Fir-Larch and Southern Pine, and Spruce-Pine-Fir and Hem-Fir. */
const [DENSE_G, LIGHT_G] = [0.49, 0.415]

type Column = Exclude<keyof Connector, 'maker' | 'model' | 'kind' | 'fasteners' | 'unconfirmed_fields'>

interface Rated {
  lb?: number
  /** The duration factor that it is tabulated for. */
  duration: number
  columns: Column[]
}

/** The highest of the download columns that the combination's duration allows. Light species gain in the same proportion. */
function downOf(connector: Connector, duration: number, isLight: boolean): Rated {
  const steps = [
    ['down_125_lb', 1.25],
    ['down_115_lb', 1.15],
  ] as const
  const [column, tabulated] =
    steps.find(([name, factor]) => duration > factor - 1e-6 && connector[name]) ?? (['down_100_lb', 1] as const)
  const { down_100_lb: normal, spf_down_100_lb: light, [column]: lb } = connector
  if (!isLight) return { lb, duration: tabulated, columns: [column] }
  return {
    lb: light && lb && normal ? (light * lb) / normal : light,
    duration: tabulated,
    columns: ['spf_down_100_lb'],
  }
}

function ratedOf(connector: Connector, name: Direction['name'], duration: number, use: ConnectorUse): Rated {
  const isLight = use.specificGravity < DENSE_G
  if (name === 'download') return downOf(connector, duration, isLight)
  const overFloor = use.crossesFloor && connector.floor_up_160_lb
  const dense = name === 'lateral load' ? 'lateral_160_lb' : overFloor ? 'floor_up_160_lb' : 'up_160_lb'
  const column: Column = isLight ? `spf_${dense}` : dense
  return { lb: connector[column], duration: 1.6, columns: [column] }
}

const NAMES = [
  { key: 'down', name: 'download' },
  { key: 'up', name: 'uplift' },
  { key: 'lateral', name: 'lateral load' },
] as const

/** Download and uplift are the two ends of one envelope, and never act together. */
function actingTogether(directions: Direction[]): Direction[][] {
  const sideways = directions.filter(({ name }) => name === 'lateral load')
  const vertical = directions.filter(({ name }) => name !== 'lateral load')
  return vertical.length ? vertical.map((each) => [each, ...sideways]) : sideways.map((each) => [each])
}

function casesOf(connector: Connector, loads: readonly JointLoad[], use: ConnectorUse): CheckCase[] {
  const { count = 1, isWet = false, installed, also = [] } = use
  const species = use.specificGravity < DENSE_G ? 'Spruce-Pine-Fir' : 'Douglas Fir-Larch'
  const origin = LISTED_CONNECTORS.includes(connector) ? CONNECTORS_ORIGIN : 'As typed'
  const cases: CheckCase[] = []
  for (const load of loads) {
    const directions: Direction[] = []
    for (const { key, name } of NAMES) {
      const lb = load[key] ?? 0
      if (lb < 1) continue
      const { lb: tabulatedLb = 0, duration } = ratedOf(connector, name, load.duration, use)
      const basis = `${connector.model} in ${species}, at CD = ${duration}`
      directions.push({ name, lb, tabulatedLb, basis, duration: Math.min(1, load.duration / duration) })
    }
    for (const together of actingTogether(directions))
      cases.push({
        name: 'connector',
        combination: load.combination,
        run: (calc) => connectorLoad(calc, together, { count, isWet, installed, origin }),
      })
  }
  return cases.concat(also)
}

/** The catalog lists a strap's nails for each wood and use. These are the ones for this joint. */
function fastenersOf({ fasteners }: Connector, { specificGravity, crossesFloor }: ConnectorUse): string | undefined {
  const coil = /^\(\d+\) (\S+) total; \d+ in each end(?=; SPF needs (\(\d+\)) and (\d+) in$)/.exec(fasteners ?? '')
  if (coil) return specificGravity < DENSE_G ? `${coil[2]} ${coil[1]} total; ${coil[3]} in each end` : coil[0]
  const precut = /^\(\d+\) (\S+) total(?= with no gap; across)/.exec(fasteners ?? '')
  if (precut) return crossesFloor ? `${precut[1]} in every hole over the studs, centered on the floor` : precut[0]
  return fasteners
}

/** Undefined where its maker gives no value for one of the loads, or for the species. Loads under 1 lb are left out. */
export function connectorOption(
  connector: Connector,
  loads: readonly JointLoad[],
  use: ConnectorUse,
): JointOption | undefined {
  const fasteners = fastenersOf(connector, use)
  const { model, sources, unconfirmed_fields: doubtful = '' } = connector
  const { count = 1 } = use
  if (use.specificGravity < LIGHT_G) return undefined
  let isDoubtful = sources === 0
  let hasCases = !!use.also?.length
  for (const load of loads)
    for (const { key, name } of NAMES) {
      if ((load[key] ?? 0) < 1) continue
      const rated = ratedOf(connector, name, load.duration, use)
      if (!rated.lb) return undefined
      hasCases = true
      isDoubtful ||= !!doubtful && rated.columns.some((column) => doubtful.split(';').includes(column))
    }
  if (!hasCases) return undefined
  // Most options are never tried.
  let cases: CheckCase[] | undefined
  const name = count > 1 ? `${count} × ${model}` : model
  return {
    use: name,
    text: name,
    model,
    count,
    quantity: count,
    ...(fasteners && { fasteners }),
    ...(isDoubtful && {
      unconfirmed: `The load of ${model} rests on ${sources ? 'one' : 'no'} public transcription. Confirm it in its maker's catalog.`,
    }),
    isOnlyOffered: sources === 0,
    cases: () => (cases ??= casesOf(connector, loads, use)),
  }
}

function sortedOfKind(catalog: readonly Connector[], kind: Connector['kind']): Connector[] {
  const isOld = ({ fasteners = '' }: Connector): number => Number(fasteners.includes('discontinued'))
  const duty = (each: Connector): number =>
    (kind === 'hanger' || kind === 'screw'
      ? each.down_100_lb
      : kind === 'clip'
        ? each.lateral_160_lb
        : each.up_160_lb) ?? Infinity
  return catalog.filter((each) => each.kind === kind).sort((a, b) => isOld(a) - isOld(b) || duty(a) - duty(b) || 0)
}

const kindsIn = memoize<readonly Connector[], Partial<Record<Connector['kind'], Connector[]>>>(() => ({}))

/** The connectors of one kind, from the lightest duty. One that is discontinued comes after all others. */
export const ofKind = (catalog: readonly Connector[], kind: Connector['kind']): Connector[] =>
  (kindsIn(catalog)[kind] ??= sortedOfKind(catalog, kind)).slice()
