/** The trials of one joist or rafter at one size, in batches that are each worked out when first wanted. */
import type { Section } from '@shared/materials/types'
import type { SheetMember } from '../../framing/members'
import { spacingOf, type Joist } from '../../takedown/joists'
import type { Context, Fitting } from '../context'
import { bearingTrials, type Rest } from '../flexure/bearing'
import { deflectionTrials, vibrationTrials, type Limits } from '../flexure/deflection'
import type { Flexure } from '../flexure/flexure'
import { joistSeat } from '../flexure/seats'
import type { BeamStrength } from '../strength/beam-strength'
import { allPass, type Trial } from '../trial'
import { isCeiling } from './exposure'
import { rafterTrials, tieTrials } from './ties'

/** With `fitting`, only those on its support. */
export function restsOf(sheet: SheetMember, joist: Joist, context: Context, fitting?: Fitting): Rest[] {
  const { from, to, supports, on, continuous, planAt } = joist
  const rests: Rest[] = []
  for (let index = 0; index < on.length; index++) {
    if (fitting && !on[index].includes(fitting.support)) continue
    const isOuter = index === 0 || index === supports.length - 1
    const isEnd = isOuter ? Math.min(supports[index] - from, to - supports[index]) <= 0.35 : !continuous
    const at = planAt(supports[index])
    rests.push({
      index,
      seats: on[index].map((each) => joistSeat(sheet, { on: each, isEnd, isOuter, at }, context, fitting)),
    })
  }
  return rests
}

/** A rafter that sags lifts its tail, which the IRC's span tables do not limit. */
const isEaveRise = ({ name }: Trial): boolean => name === 'overhangRise'

type Batch = 'bending' | 'sags' | 'strength' | 'others'

export class JoistTrials {
  private readonly tied: (section: Section) => Trial[]
  /** Of the last size, which is nearly always the one that is chosen and then checked. */
  private last: ({ section: Section } & Record<Batch, Trial[] | undefined>) | undefined = undefined

  constructor(
    private readonly sheet: SheetMember,
    readonly joist: Joist,
    readonly flexure: Flexure,
    private readonly limits: Limits,
    private readonly context: Context,
  ) {
    this.tied = tieTrials(sheet, flexure, context)
  }

  private known(section: Section): Record<Batch, Trial[] | undefined> {
    if (this.last?.section !== section)
      this.last = { section, bending: undefined, sags: undefined, strength: undefined, others: undefined }
    return this.last
  }

  bending(section: Section, strength: BeamStrength): Trial[] {
    return (this.known(section).bending ??= this.flexure.bendingTrials(strength))
  }

  /** See `sagsWith` for `quick`. */
  sags(section: Section, strength: BeamStrength, quick: boolean): Trial[] {
    const all = deflectionTrials(this.flexure, section, strength, this.limits, quick)
    return this.sheet.kind === 'roof' ? all.filter((trial) => !isEaveRise(trial)) : all
  }

  eaveRises(section: Section, strength: BeamStrength): Trial[] {
    if (this.sheet.kind !== 'roof') return []
    return deflectionTrials(this.flexure, section, strength, this.limits).filter(isEaveRise)
  }

  private fullSags(section: Section, strength: BeamStrength): Trial[] {
    return (this.known(section).sags ??= this.sags(section, strength, false))
  }

  private strength(section: Section, strength: BeamStrength): Trial[] {
    const { flexure } = this
    return (this.known(section).strength ??= flexure
      .shearTrials(section, strength)
      .concat(flexure.concentratedTrials(strength)))
  }

  /** Never kept, since its supports may be sized after it. */
  bearings(section: Section, strength: BeamStrength, fitting?: Fitting): Trial[] {
    const rests = restsOf(this.sheet, this.joist, this.context, fitting)
    return bearingTrials(this.flexure, section, strength, rests, fitting?.support)
  }

  private others(section: Section, strength: BeamStrength): Trial[] {
    const { sheet, joist, flexure, context } = this
    const isShaken = context.rules.vibration && sheet.kind === 'floor' && !isCeiling(sheet)
    return (this.known(section).others ??= rafterTrials(joist, flexure, section).concat(
      this.tied(section),
      isShaken ? vibrationTrials(flexure, section, strength, spacingOf(sheet)) : [],
    ))
  }

  /** All that follows `bending`. */
  rest(section: Section, strength: BeamStrength): Trial[] {
    return this.fullSags(section, strength).concat(
      this.strength(section, strength),
      this.bearings(section, strength),
      this.others(section, strength),
    )
  }

  /** The same as all of `bending` and `rest` passing. It stops at the first batch that fails. */
  passes(section: Section, strength: BeamStrength): boolean {
    return (
      allPass(this.bending(section, strength)) &&
      allPass(this.bearings(section, strength)) &&
      allPass(this.fullSags(section, strength)) &&
      allPass(this.strength(section, strength)) &&
      allPass(this.others(section, strength))
    )
  }
}
