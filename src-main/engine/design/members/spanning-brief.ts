/** What a beam or a header must do, and the trials of any section against that. */
import { lengthOf } from '@shared/geometry/point'
import { wallValues } from '@shared/house/kinds/wall'
import type { Section } from '@shared/materials/types'
import { isSheet, type BeamMember, type HeaderMember, type Member } from '../../framing/members'
import { combinationsUnder } from '../../loads/combinations'
import { along, type StationLoad } from '../../loads/load'
import { evenWeight } from '../../loads/own-loads'
import { Actions } from '../../statics/actions'
import type { BeamLine } from '../../statics/reactions'
import { knownSection, type Context, type Fitting } from '../context'
import { bearingTrials, type Rest } from '../flexure/bearing'
import { beamBracing, loadingOf } from '../flexure/bracing'
import { concentratedOn } from '../flexure/concentrated'
import { deflectionTrials, limitsFor, type Limits as SagLimits } from '../flexure/deflection'
import { Flexure, type Concentrated, type Setting } from '../flexure/flexure'
import { beamSeat, endsAt, hangsOn } from '../flexure/seats'
import { candidatesFor, type Limits } from '../sizing/candidates'
import type { Brief } from '../sizing/choose'
import { beamStrength, type BeamStrength } from '../strength/beam-strength'
import { serviceOf, suits } from '../strength/service'
import { allPass, type Trial } from '../trial'
import { giversOf, isOutdoors, stiffnessClass } from './exposure'
import { headerRoomIn, jackSeat } from './jacks'

export type Spanning = BeamMember | HeaderMember

const slopeOfBeam = (member: Spanning): number =>
  member.kind === 'beam' ? Math.hypot(1, (member.top[1] - member.top[0]) / lengthOf(member)) : 1

/** Undefined for a flush beam, which is loaded on its side. */
function faceOf(member: Spanning): number | undefined {
  if (member.kind === 'header') return member.bearingIn / 24
  return member.element.dropped ? (member.element.bearingIn ?? 0) / 24 : undefined
}

function fitOf(member: Spanning, above: Member[], context: Context): Pick<Limits, 'allows' | 'prefers' | 'basis'> {
  const { preferences, site } = context
  if (member.kind === 'beam') {
    if (member.element.dropped) return {}
    const floorIn = member.toRoof ? Infinity : site.levels[member.level].floorDepth * 12
    // A hanger needs a face as deep as what hangs in it.
    const hung = above.filter((giver) => giver.kind === (member.toRoof ? 'roof' : 'floor') || hangsOn(giver, member))
    const hungIn = Math.min(floorIn, Math.max(0, ...hung.map((giver) => knownSection(giver, context)?.depthIn ?? 0)))
    return { prefers: ({ depthIn }) => depthIn <= floorIn && depthIn >= hungIn - 0.25 }
  }
  const widestIn = preferences.fitWall ? wallValues(member.wall.element).thicknessIn + 1e-6 : Infinity
  const [leastIn, roomIn] = [member.wall.bearing ? 5.5 : 0, headerRoomIn(member)]
  return {
    basis: `${widestIn} ${leastIn} ${roomIn}`,
    allows: ({ widthIn, depthIn }) => widthIn <= widestIn && depthIn >= leastIn,
    prefers: ({ depthIn }) => depthIn <= roomIn,
  }
}

function heaviestOn(above: Member[], { rules }: Context): Concentrated | undefined {
  let heaviest: Concentrated | undefined
  for (const giver of above) {
    const load = isSheet(giver) ? concentratedOn(giver, rules) : undefined
    if (load && (!heaviest || load.lb > heaviest.lb)) heaviest = load
  }
  return heaviest
}

/** What is known of one section. Each part is worked out when it is first wanted. */
interface Tried {
  section: Section
  /** Undefined where it cannot be checked. */
  strength: BeamStrength | undefined
  loads: StationLoad[] | undefined
  flexure: Flexure | undefined
  trials: Trial[] | undefined
}

export class SpanningBrief implements Brief {
  readonly above: Member[]
  readonly setting: Setting
  readonly stands: boolean
  private readonly limits: SagLimits
  private weightless: Flexure | undefined = undefined
  /** The last section, which is nearly always the one that is chosen and then checked. */
  private last: Tried | undefined = undefined

  /** With `ignoreBearing`, a header is sized as if its bearings were long enough, since they are being sized to it. */
  constructor(
    readonly member: Spanning,
    private readonly line: BeamLine,
    private readonly carried: StationLoad[],
    private readonly context: Context,
    private readonly ignoreBearing: boolean,
  ) {
    const { rules, site } = context
    const spec = member.element.member
    this.stands = line.supports.length > 1
    this.above = giversOf(member, carried, site)
    this.limits = limitsFor(stiffnessClass(carried, site), spec, rules)
    this.setting = {
      use: {
        service: serviceOf(spec, isOutdoors(carried, site)),
        rules,
        role: member.kind === 'header' ? 'header' : 'single',
      },
      slope: slopeOfBeam(member),
      unbraced: beamBracing(member, carried, site),
      loading: loadingOf({ supports: line.supports, from: 0, to: lengthOf(member), loads: carried }),
      faceFt: this.above.some((giver) => hangsOn(giver, member)) ? undefined : faceOf(member),
      concentrated: heaviestOn(this.above, context),
    }
  }

  private tried(section: Section): Tried {
    if (this.last?.section === section) return this.last
    const { use } = this.setting
    const strength = this.stands && suits(section, use.service) ? beamStrength(section, use) : undefined
    return (this.last = { section, strength, loads: undefined, flexure: undefined, trials: undefined })
  }

  strengthOf(section: Section): BeamStrength | undefined {
    return this.tried(section).strength
  }

  weightOf(section: Section): number {
    return this.context.settings.selfWeight ? section.weightPlf * lengthOf(this.member) * this.setting.slope : 0
  }

  /** Its load along it, with that section's weight. */
  loadsWith(section: Section): StationLoad[] {
    const { member, carried } = this
    const weight = this.weightOf(section)
    return weight ? (this.tried(section).loads ??= carried.concat(along(member, evenWeight(member, weight)))) : carried
  }

  private flexureUnder(loads: StationLoad[]): Flexure {
    const combinations = combinationsUnder(this.context.settings.combinations, loads)
    const { supports, continuous } = this.line
    const beam = { supports, continuous, from: 0, to: lengthOf(this.member), loads, leans: false, combinations }
    return new Flexure(new Actions(beam), this.setting)
  }

  withoutWeight(): Flexure {
    return (this.weightless ??= this.flexureUnder(this.carried))
  }

  flexureWith(section: Section): Flexure {
    const loads = this.loadsWith(section)
    return loads === this.carried ? this.withoutWeight() : (this.tried(section).flexure ??= this.flexureUnder(loads))
  }

  restsOf(section: Section, fitting?: Fitting): Rest[] {
    const { member, context } = this
    return member.bearings.map(({ at, on }, index) => {
      if (member.kind === 'header') return { index, seats: [jackSeat(member, context)] }
      const isEnd = endsAt(member, at)
      const seats = [beamSeat(member, section, { on: on[0], isEnd }, context, fitting)]
      for (let i = 1; i < on.length; i++) seats.push(beamSeat(member, section, { on: on[i], isEnd }, context, fitting))
      return { index, seats }
    })
  }

  private trialsIn(flexure: Flexure, section: Section, strength: BeamStrength, quick: boolean): Trial[] {
    return flexure
      .bendingTrials(strength)
      .concat(
        deflectionTrials(flexure, section, strength, this.limits, quick),
        flexure.shearTrials(section, strength),
        flexure.concentratedTrials(strength),
      )
  }

  /** Those that do not depend on its supports. */
  ownTrials(section: Section): Trial[] {
    const tried = this.tried(section)
    return (tried.trials ??= tried.strength
      ? this.trialsIn(this.flexureWith(section), section, tried.strength, false)
      : [])
  }

  candidates(): Section[] {
    const { member, above, context, setting } = this
    const limits = { role: member.kind, spec: member.element.member, service: setting.use.service }
    return candidatesFor({ ...limits, ...fitOf(member, above, context) }, context)
  }

  screen(section: Section): Trial[] {
    const strength = this.strengthOf(section)
    return strength ? this.trialsIn(this.withoutWeight(), section, strength, true) : []
  }

  mayPass(section: Section): boolean {
    const strength = this.strengthOf(section)
    return (
      !strength ||
      (allPass(this.withoutWeight().bendingTrials(strength)) &&
        allPass(deflectionTrials(this.withoutWeight(), section, strength, this.limits, true)))
    )
  }

  trials(section: Section): Trial[] {
    const strength = this.ignoreBearing ? undefined : this.strengthOf(section)
    const seats = strength ? bearingTrials(this.flexureWith(section), section, strength, this.restsOf(section)) : []
    return this.ownTrials(section).concat(seats)
  }
}
