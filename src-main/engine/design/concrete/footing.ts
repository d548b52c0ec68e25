/** Checks and sizes a pad or a strip. */
import { lengthOf } from '@shared/geometry/point'
import { CONCRETE_PCF } from '@shared/materials/foundation'
import type { Alternative, Detail } from '@shared/results/checks'
import { formatLength } from '@shared/units'
import type { FootingMember } from '../../framing/members'
import { combinationsFor } from '../../loads/combinations'
import { byType, type Load, type StationLoad } from '../../loads/load'
import { worstOver, type Worst } from '../../loads/places'
import type { Context, Design, Notes } from '../context'
import { keepingLast, nearest, ratioUnder } from '../sizing/choose'
import { allPass, trialOf, undominated, type Trial } from '../trial'
import { figure, type Comparison, type Figure, type Working } from '../working'
import { strengthCombinations } from './combinations'
import { eccentricityOf, evenedFt, isBrought, loadedSides, partsOf } from './footing-loads'
import { findFactoredPressure, holdingDown, soilPressure } from './soil'
import {
  concreteBearing,
  developmentIn,
  footingBending,
  matsFor,
  oneWayShear,
  twoWayShear,
  type Bars,
} from './strength'

export interface FootingSize {
  widthIn: number
  /** For a strip, its whole length. */
  lengthIn: number
  thicknessIn: number
}

export interface FootingDesign extends Design {
  size: FootingSize
  ownWeight: number
}

export const footingName = ({ isPad }: FootingMember, { widthIn, lengthIn, thicknessIn }: FootingSize): string =>
  [widthIn, ...(isPad ? [lengthIn] : []), thicknessIn].map((side) => Number(side.toFixed(3))).join('x')

const weightOf = ({ widthIn, lengthIn, thicknessIn }: FootingSize): number =>
  (widthIn * lengthIn * thicknessIn * CONCRETE_PCF) / 1728

/** A footing is thickened to stay plain up to 12 in. From there it gets bars. */
const THICKNESSES_IN = [8, 10, 12, 14, 16, 18, 24, 30, 36]
const BARS_FROM_IN = 12
const WIDEST_IN = 240

const [WIDTH, THICKNESS] = [figure('B1', 'in', 'Width'), figure('h', 'in', 'Thickness')]
const PAD_LENGTH = figure('B2', 'in', 'Length')
const STRIP_LENGTH = figure('B2', 'in', 'Length of strip that shares a load, at 45 degrees through it')
const [LOAD, UPLIFT] = [figure('P', 'lb', 'Load'), figure('T', 'lb', 'Uplift')]
const FACTORED = figure('Pu', 'lb', 'Factored load')
const DEAD_FACTOR = figure('fD', '', "The combination's factor on dead load")

const HOLDS_DOWN = 'Its size is set by uplift, which its weight alone resists. With less uplift it could be smaller'

const deadFactor = ({ combination }: Worst): number => combination.factors.D ?? 1

export function designFooting(
  footing: FootingMember,
  landed: Load[],
  carried: StationLoad[],
  context: Context,
): FootingDesign {
  const { settings, rules } = context
  const { element: given, isPad } = footing
  const awayIn = isPad ? eccentricityOf(footing, landed) : 0
  const offsetIn = isBrought(footing, awayIn) ? 0 : awayIn
  const ground = { soilPsf: settings.soilBearingPsf, selfWeight: settings.selfWeight, eccentricityIn: offsetIn }
  const post = loadedSides(footing, carried, context)
  const present = byType(carried)
  const partsAt = partsOf(footing, carried, context)

  const loadings = new Map<number, Record<'pressing' | 'pulling' | 'factored', Worst[]>>()
  function loadsAt(thicknessIn: number) {
    const known = loadings.get(thicknessIn)
    if (known) return known
    const parts = partsAt(thicknessIn)
    const { pressing, pulling } = worstOver(parts, combinationsFor(settings.combinations, present))
    const factored = worstOver(parts, strengthCombinations(settings.combinations, present)).pressing
    const found = {
      pressing: undominated(pressing, (a, b) => a.lb >= b.lb && deadFactor(a) >= deadFactor(b)),
      pulling,
      factored: undominated(factored, (a, b) => a.lb >= b.lb),
    }
    loadings.set(thicknessIn, found)
    return found
  }

  const sidesOf = ({ widthIn, lengthIn, thicknessIn }: FootingSize): [number, number] => [
    widthIn,
    isPad ? lengthIn : evenedFt(footing, thicknessIn) * 12,
  ]

  const trial = (
    name: Trial['name'],
    size: FootingSize,
    load: Figure,
    loading: Worst,
    check: (working: Working) => Comparison,
  ): Trial => {
    const run: Trial['run'] = (working) => {
      const sides = sidesOf(size)
      working.give(WIDTH, sides[0])
      working.give(isPad ? PAD_LENGTH : STRIP_LENGTH, sides[1])
      working.give(THICKNESS, size.thicknessIn)
      working.give(load, loading.lb)
      if (load === FACTORED) findFactoredPressure(working, ground)
      else working.give(DEAD_FACTOR, deadFactor(loading))
      return check(working)
    }
    return trialOf(name, loading.combination.name, run, loading.at)
  }

  const onSoil = (working: Working): Comparison => soilPressure(working, ground)

  function soilTrials(size: FootingSize): Trial[] {
    const { pressing, pulling } = loadsAt(size.thicknessIn)
    const trials = pressing.map((loading) => trial('soil', size, LOAD, loading, onSoil))
    for (const loading of pulling) trials.push(trial('uplift', size, UPLIFT, loading, holdingDown))
    return trials
  }

  function concreteTrials(size: FootingSize, bars: Bars | undefined): Trial[] {
    const [slab, pad] = [{ thicknessIn: size.thicknessIn, bars, rules }, sidesOf(size)]
    const [loading] = loadsAt(size.thicknessIn).factored
    const cantilever = {
      sideIn: isPad ? Math.max(...pad) : pad[0],
      breadthIn: isPad ? Math.min(...pad) : 12,
      loadedIn: Math.min(...post),
      offsetIn,
    }
    const trials = [
      trial('footingBending', size, FACTORED, loading, (working) => footingBending(working, slab, cantilever)),
      trial('oneWayShear', size, FACTORED, loading, (working) => oneWayShear(working, slab, cantilever)),
    ]
    if (isPad)
      trials.push(
        trial('twoWayShear', size, FACTORED, loading, (working) => twoWayShear(working, slab, { pad, post, offsetIn })),
      )
    return trials
  }

  /** None where plain concrete will do, or where it is too thin for bars. If no mat passes, the heaviest. */
  const barsFor = keepingLast((size: FootingSize): Bars | undefined => {
    if (allPass(concreteTrials(size, undefined))) return undefined
    const mats = matsFor(size.thicknessIn)
    return mats.find((bars) => allPass(concreteTrials(size, bars))) ?? mats.at(-1)
  })

  const trials = keepingLast((size: FootingSize): Trial[] => {
    const bars = barsFor(size)
    const slab = { thicknessIn: size.thicknessIn, bars, rules }
    const [loading] = loadsAt(size.thicknessIn).factored
    const crush = (working: Working): Comparison => concreteBearing(working, slab, { pad: sidesOf(size), post })
    return soilTrials(size).concat(
      concreteTrials(size, bars),
      isPad ? trial('concreteBearing', size, FACTORED, loading, crush) : [],
    )
  })

  /** The least plan, in steps of 2 in, that suits the soil. What `kept` gives does not change. */
  function planFor(thicknessIn: number, kept: Partial<FootingSize>): FootingSize {
    const sized = (side: number): FootingSize => {
      const widthIn = kept.widthIn ?? side
      return {
        widthIn,
        lengthIn: isPad ? (kept.lengthIn ?? Math.max(side, widthIn)) : lengthOf(footing) * 12,
        thicknessIn,
      }
    }
    const leastIn = Math.max(isPad ? 16 : 12, Math.min(...post) + (isPad || post[0] > 6 ? 8 : 4))
    let [low, high] = [Math.ceil(leastIn / 2 - 1e-6) - 1, WIDEST_IN / 2]
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if (allPass(soilTrials(sized(2 * middle)))) high = middle
      else low = middle
    }
    return sized(2 * high)
  }

  function search(): FootingSize {
    const tried: FootingSize[] = []
    for (const thicknessIn of given.thicknessIn ? [given.thicknessIn] : THICKNESSES_IN) {
      const size = planFor(thicknessIn, given)
      const isUsual = thicknessIn >= BARS_FROM_IN || !barsFor(size)
      if (isUsual && allPass(trials(size))) return size
      tried.push(size)
    }
    return nearest(tried, trials) ?? tried[0]
  }

  const sized = [given.widthIn, given.thicknessIn, isPad ? given.lengthIn : 0].includes(undefined)
  const size = search()

  function alternatives(): Alternative[] {
    const plans = THICKNESSES_IN.slice(
      0,
      Math.max(3, THICKNESSES_IN.findIndex((each) => each >= size.thicknessIn) + 2),
    ).map((each) => planFor(each, {}))
    const grown = (by: number): FootingSize => ({
      ...size,
      widthIn: size.widthIn + by,
      lengthIn: size.lengthIn + (isPad ? by : 0),
    })
    const byName = new Map([size, ...plans, ...[-2, 2, 6].map(grown)].map((each) => [footingName(footing, each), each]))
    return [...byName]
      .flatMap(([section, each]): Alternative[] => {
        const found = Math.min(each.widthIn, each.lengthIn) >= 4 && ratioUnder(trials(each))
        const lock = { widthIn: each.widthIn, thicknessIn: each.thicknessIn, ...(isPad && { lengthIn: each.lengthIn }) }
        const material = barsFor(each) ? 'concrete with bars' : 'plain concrete'
        return found
          ? [
              {
                section,
                material,
                weight: weightOf(each),
                ...found,
                current: section === footingName(footing, size),
                lock,
              },
            ]
          : []
      })
      .sort((a, b) => a.weight - b.weight)
  }

  /** Whether the next size down would suit the soil, but be too light. */
  function isSizedToHoldDown(): boolean {
    if (given.widthIn || !loadsAt(size.thicknessIn).pulling.length) return false
    const lengthIn = size.lengthIn - (isPad && !given.lengthIn ? 2 : 0)
    const failing = soilTrials({ ...size, widthIn: size.widthIn - 2, lengthIn }).filter((each) => !allPass([each]))
    return failing.length > 0 && failing.every(({ name }) => name === 'uplift')
  }

  function notes(): Notes {
    const bars = barsFor(size)
    const notChecked = size.thicknessIn < 6 ? ['It is thinner than the 6 in that IRC R403.1.1 requires.'] : []
    const standing = awayIn > offsetIn ? 'not checked' : undefined
    if (standing) {
      notChecked.push(
        `Its load comes down ${formatLength(awayIn / 12)} from its centre. It is sized as if the load were centred: the offset, and what brings the load across, are not checked.`,
      )
    }
    const details: Detail[] = isSizedToHoldDown() ? [{ kind: 'note', text: HOLDS_DOWN }] : []
    if (!bars) return { standing, notChecked, details }
    const roomIn = (Math.min(size.widthIn, size.lengthIn) - Math.min(...post)) / 2 - 3
    const ends = roomIn < developmentIn(bars, rules.concretePsi) ? ', with hooked ends' : ''
    const text = `#${bars.size} bars at ${bars.spacingIn} in ${isPad ? 'each way' : 'across'}, 3 in from the bottom${ends}`
    details.push({ kind: 'bars', text })
    return {
      standing,
      details,
      notChecked: ends ? [...notChecked, "The hooks' development is not checked."] : notChecked,
    }
  }

  const ownWeight = settings.selfWeight ? weightOf(size) : 0
  if (!footing.foot) return { size, sized, ownWeight, notes, alternatives, trials: () => trials(size) }
  const onStructure: Notes = {
    standing: 'not checked',
    notChecked: ['It is set to bear on another member, so it is not checked as a footing.'],
  }
  return { size, sized, ownWeight, notes: () => onStructure, alternatives: () => [], trials: () => [] }
}
