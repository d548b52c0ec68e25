/** One beam, header, joist or rafter under its loads, and the trials of its strength. */
import { DEPARTURES } from '@shared/house/design-defaults'
import { sortFew } from '@shared/lists'
import type { Section } from '@shared/materials/types'
import type { Actions } from '../../statics/actions'
import { contending, durationsOf, type Demand, type Duration } from '../duration'
import type { BeamStrength } from '../strength/beam-strength'
import { canRoll, findBeamSlenderness, type Bending, type Loading, type Use } from '../strength/wood-beam'
import { trialOf, type Trial } from '../trial'
import { figure, formula, type Working } from '../working'
import type { Pressures } from './bearing'
import type { Unbraced } from './bracing'
import type { Sags } from './deflection'

/** A load that may stand anywhere, in place of the uniform live load. */
export interface Concentrated {
  lb: number
  duration: Duration
  departure?: string
}

export interface Setting {
  use: Use
  /** True length over plan length. */
  slope: number
  unbraced: Unbraced
  loading: Loading
  /** From the centre of a support to its face. Absent for a member that is loaded on its side. */
  faceFt?: number
  concentrated?: Concentrated
  /** Which one of several joists it is. */
  where?: string
}

interface Bend extends Demand, Bending {
  at: number
}

const [HOGGING, SAGGING] = [figure('M', 'ft-lb', 'Hogging moment'), figure('M', 'ft-lb', 'Sagging moment')]

function under(working: Working, { amount, hogging }: Bend): Working {
  working.give(hogging ? HOGGING : SAGGING, amount)
  return working
}

const covers = (a: Bend, b: Bend): boolean =>
  a.amount >= b.amount - 1e-9 &&
  a.duration.factor <= b.duration.factor &&
  a.hogging === b.hogging &&
  a.unbracedIn >= b.unbracedIn - 1e-9 &&
  a.spanFt >= b.spanFt - 1e-9

/** Keeps a copy of it unless another makes it needless, and drops those that it makes needless. */
function enter(kept: Bend[], bend: Bend): void {
  for (let i = 0; i < kept.length; i++) if (covers(kept[i], bend)) return
  let count = 0
  for (let i = 0; i < kept.length; i++) if (!covers(bend, kept[i])) kept[count++] = kept[i]
  while (kept.length > count) kept.pop()
  const { amount, duration, at, hogging, unbracedIn, loading, spanFt } = bend
  kept.push({ amount, duration, at, hogging, unbracedIn, loading, spanFt })
}

const largestFirst = (a: Bend, b: Bend): number => b.amount - a.amount

const NOTHING = 1e-6

const MOVING = {
  span: formula('M = MD + P * L / 4', 'ft-lb', 'Moment with the load at midspan', ''),
  tip: formula('M = MD + P * L', 'ft-lb', 'Moment with the load at the tip', ''),
  support: formula('M = MD + 0.1925 * P * L', 'ft-lb', 'Moment over a support, at most that of a fixed end', ''),
  shear: formula('V = VD + P * k', 'lb', 'Shear with the load by a support', 'NDS 3.4.3.1'),
}

/** What one section's trials work out, and the next section's need again. */
interface Known {
  sags: Sags[]
  /** By support. */
  pressures: Pressures[]
  levers?: number[]
  shaken?: Actions
}

export class Flexure {
  readonly known: Known = { sags: [], pressures: [], levers: undefined, shaken: undefined }
  readonly durations: Duration[]
  private readonly bends: Bend[]

  constructor(
    readonly actions: Actions,
    readonly setting: Setting,
  ) {
    this.durations = durationsOf(actions.combinations, setting.use.rules)
    this.bends = this.findBends()
  }

  /** Those that may govern, largest first. */
  private findBends(): Bend[] {
    const { moments, segments, beam } = this.actions
    const kept: Bend[] = []
    /** One for each segment and side, which is filled in for each combination. */
    const bends: Bend[] = []
    const bendAt = (segment: number, hogging: boolean): Bend => {
      const { unbracedIn, loading, spanFt } = this.bendingOf(segment, hogging)
      return { amount: 0, duration: this.durations[0], at: beam.from, hogging, unbracedIn, loading, spanFt }
    }
    for (let c = 0; c < this.durations.length; c++) {
      for (let face = 0; face < 2 * segments.length; face++) {
        const i = moments.startOf(face >> 1, face & 1 ? -1 : 1) + c
        if (moments.values[i] <= NOTHING) continue
        const bend = (bends[face] ??= bendAt(face >> 1, (face & 1) > 0))
        bend.amount = moments.values[i]
        bend.at = moments.places[i]
        bend.duration = this.durations[c]
        enter(kept, bend)
      }
    }
    return kept.length ? sortFew(kept, largestFirst) : [bendAt(1, false)]
  }

  private bendingOf(index: number, hogging: boolean): Bending {
    const { slope, unbraced, loading } = this.setting
    const segment = this.actions.segments[index]
    const length = segment.to - segment.from
    const freeFt = unbraced(segment, hogging)
    const isWhole = !hogging && freeFt > length - 1e-6
    return {
      hogging,
      unbracedIn: freeFt * slope * 12,
      loading: isWhole ? loading : 'other',
      spanFt: Math.max(length * slope, 0.1),
    }
  }

  /** The largest moment, hogging or sagging, that presses an edge which nothing holds. */
  unbracedMoment(hogging: boolean): number {
    return Math.max(0, ...this.bends.map((bend) => (bend.hogging === hogging && bend.unbracedIn ? bend.amount : 0)))
  }

  trial(
    name: Trial['name'],
    station: number,
    { combination }: Pick<Duration, 'combination'>,
    run: Trial['run'],
  ): Trial {
    return trialOf(name, combination, run, station - this.actions.beam.from, this.setting.where)
  }

  bendingTrials(strength: BeamStrength): Trial[] {
    const { wood, plateBending } = strength
    const trials: Trial[] = []
    for (const bend of this.bends) {
      const { at, duration } = bend
      trials.push(
        this.trial('bending', at, duration, (working) => strength.bending(under(working, bend), bend, duration)),
      )
      if (plateBending)
        trials.push(this.trial('plateBending', at, duration, (working) => plateBending(under(working, bend))))
      if (!wood || !canRoll(wood, bend)) continue
      trials.push(
        this.trial('slenderness', at, duration, (working) => ({
          demand: findBeamSlenderness(working, wood, bend, this.setting.use.rules),
          capacity: 50,
          unit: '',
        })),
      )
    }
    return trials
  }

  shearTrials(section: Section, strength: BeamStrength): Trial[] {
    const { faceFt, slope, use, concentrated } = this.setting
    const mayReduce = faceFt !== undefined && strength.reducesShear
    const zone = mayReduce && use.rules.reduceShear ? { faceFt, depthFt: section.depthIn / 12 / slope } : undefined
    const { values, places } = this.actions.shears(zone)
    const trials = contending(values, this.durations).map((c) =>
      this.trial('shear', places[c], this.durations[c], (working) => {
        const what = zone ? 'Shear, with loads within d of a support reduced' : 'Shear'
        working.given('V', values[c] / slope, 'lb', what, zone && 'NDS 3.4.3.1')
        if (mayReduce && !zone) working.departs(DEPARTURES.shear)
        return strength.shear(working, this.durations[c])
      }),
    )
    if (!concentrated) return trials
    const depthFt = zone?.depthFt ?? 0
    let share = 0
    for (const { from, to, overhang } of this.actions.segments)
      if (to - from > depthFt) share = Math.max(share, overhang ? 1 : 1 - depthFt / (to - from))
    const { duration } = concentrated
    trials.push(
      this.trial('concentratedShear', places[0], duration, (working) => {
        working.given('VD', values[0] / slope, 'lb', 'Shear under dead load')
        giveConcentrated(working, concentrated)
        working.given('k', share / slope, '', 'The share of it that is shear')
        working.find(MOVING.shear)
        return strength.shear(working, duration)
      }),
    )
    return trials
  }

  /** In closed form and on the safe side: the load's worst moment is added to dead load's worst. */
  concentratedTrials(strength: BeamStrength): Trial[] {
    const { concentrated } = this.setting
    if (!concentrated) return []
    const { segments, moments, beam } = this.actions
    const { duration } = concentrated
    const trials: Trial[] = []
    const add = (index: number, backspan: number, kind: Exclude<keyof typeof MOVING, 'shear'>): void => {
      const { from, to } = segments[index]
      const hogging = kind !== 'span'
      const dead = moments.peak(0, index, hogging ? -1 : 1)
      const bending = this.bendingOf(index, hogging)
      bending.loading = 'other'
      bending.unbracedIn = Math.max(bending.unbracedIn, this.bendingOf(backspan, hogging).unbracedIn)
      const trial = (name: Trial['name'], check: Trial['run']): Trial =>
        this.trial(name, hogging ? dead.at : (from + to) / 2, duration, (working) => {
          working.given('MD', dead.value, 'ft-lb', 'Moment under dead load')
          giveConcentrated(working, concentrated)
          working.given('L', to - from, 'ft', kind === 'tip' ? 'Overhang, on plan' : 'Span, on plan')
          working.find(MOVING[kind])
          return check(working)
        })
      trials.push(trial('concentratedBending', (working) => strength.bending(working, bending, duration, true)))
      if (strength.plateBending) trials.push(trial('concentratedPlateBending', strength.plateBending))
    }
    segments.forEach(({ from, to, overhang }, i) => {
      if (to - from < 0.25) return
      add(i, overhang ? (i ? i - 1 : 1) : i, overhang ? 'tip' : 'span')
      if (!overhang && beam.continuous && beam.supports.length > 2) add(i, i, 'support')
    })
    return trials
  }
}

export function giveConcentrated(working: Working, { lb, departure }: Concentrated): void {
  working.given('P', lb, 'lb', 'Concentrated live load', departure ? 'A setting' : 'PDH course S203, Table 1.4')
  working.departs(departure)
}
