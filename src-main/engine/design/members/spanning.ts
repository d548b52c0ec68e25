/** Checks and sizes a beam or a header. */
import { lengthOf, pointAt } from '@shared/geometry/point'
import { wallValues } from '@shared/house/defaults'
import type { Section } from '@shared/materials/types'
import type { Connection } from '@shared/results/checks'
import { formatInches, formatLength, formatNumber } from '@shared/units'
import { isSheet, type BeamMember, type HeaderMember, type Member } from '../../framing/members'
import { combinationsUnder } from '../../loads/combinations'
import { along, type StationLoad } from '../../loads/load'
import { evenWeight } from '../../loads/own-loads'
import { Actions } from '../../statics/actions'
import type { BeamLine } from '../../statics/reactions'
import { knownSection, notDesigned, type Context, type Design, type Fitting, type Notes } from '../context'
import { bearingTrials, lengthNeeded, type Rest } from '../flexure/bearing'
import { beamBracing, loadingOf } from '../flexure/bracing'
import { concentratedOn } from '../flexure/concentrated'
import { deflectionTrials, limitsFor } from '../flexure/deflection'
import { Flexure, type Setting } from '../flexure/flexure'
import { beamSeat, endsAt, hangsOn } from '../flexure/seats'
import { candidatesFor, type Limits } from '../sizing/candidates'
import { choose, keepingLast, type Brief } from '../sizing/choose'
import { beamStrength, type BeamStrength } from '../strength/beam-strength'
import { serviceOf, suits } from '../strength/service'
import { allPass, type Trial } from '../trial'
import { giversOf, isOutdoors, stiffnessClass } from './exposure'
import { headerRoomIn, jackDetails, jackSeat, jackTrials } from './jacks'
import { connectionsAt, freeFlanges, unsuited } from './notes'

type Spanning = BeamMember | HeaderMember

export interface SpanningDesign extends Design {
  /** Whether its bearings, and a header's jack studs, take its reactions. */
  bearsWell(): boolean
  /** Its load along it, with its own weight. */
  alongIt: StationLoad[]
  ownWeight: number
  /** Absent where it does not stand. */
  flexure?: Flexure
  strength?: BeamStrength
}

export const slopeOfBeam = (member: Spanning): number =>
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

/** With `ignoreBearing`, a header is sized as if its bearings were long enough, since they are being sized to it. */
export function designSpanning(
  member: Spanning,
  line: BeamLine,
  carried: StationLoad[],
  context: Context,
  ignoreBearing = false,
): SpanningDesign {
  const { settings, rules, site } = context
  const { member: spec } = member.element
  const [length, slope, stands] = [lengthOf(member), slopeOfBeam(member), line.supports.length > 1]
  const above = giversOf(member, carried, site)
  const service = serviceOf(spec, isOutdoors(carried, site))
  const limits = limitsFor(stiffnessClass(carried, site), spec, rules)
  const setting: Setting = {
    use: { service, rules, role: member.kind === 'header' ? 'header' : 'single' },
    slope,
    unbraced: beamBracing(member, carried, site),
    loading: loadingOf({ supports: line.supports, from: 0, to: length, loads: carried }),
    faceFt: above.some((giver) => hangsOn(giver, member)) ? undefined : faceOf(member),
    concentrated: above
      .filter(isSheet)
      .flatMap((sheet) => concentratedOn(sheet, rules) ?? [])
      .sort((a, b) => b.lb - a.lb)[0],
  }

  const weightOf = (section: Section): number => (settings.selfWeight ? section.weightPlf * length * slope : 0)
  const loadsWith = (weight: number): StationLoad[] =>
    weight ? [...carried, ...along(member, evenWeight(member, weight))] : carried
  function flexureUnder(loads: StationLoad[]): Flexure {
    const combinations = combinationsUnder(settings.combinations, loads)
    const { supports, continuous } = line
    return new Flexure(
      new Actions({ supports, continuous, from: 0, to: length, loads, leans: false, combinations }),
      setting,
    )
  }
  let weightless: Flexure | undefined
  const withoutWeight = (): Flexure => (weightless ??= flexureUnder(carried))
  const flexureWith = keepingLast((weight: number) => (weight ? flexureUnder(loadsWith(weight)) : withoutWeight()))
  const strengthOf = keepingLast((section: Section) =>
    stands && suits(section, service) ? beamStrength(section, setting.use) : undefined,
  )

  function restsOf(section: Section, fitting?: Fitting): Rest[] {
    return member.bearings.map(({ at, on }, index) => {
      if (member.kind === 'header') return { index, seats: [jackSeat(member, context)] }
      const isEnd = endsAt(member, at)
      return {
        index,
        seats: (on.length ? on : [undefined]).map((each) =>
          beamSeat(member, section, { on: each, isEnd }, context, fitting),
        ),
      }
    })
  }

  function trialsIn(flexure: Flexure, section: Section, quick: boolean): Trial[] {
    const strength = strengthOf(section)
    if (!strength) return []
    return flexure
      .bendingTrials(strength)
      .concat(
        deflectionTrials(flexure, section, strength, limits, quick),
        flexure.shearTrials(section, strength),
        flexure.concentratedTrials(strength),
      )
  }
  /** Those that do not depend on its supports. */
  const ownTrials = keepingLast((section: Section) =>
    strengthOf(section) ? trialsIn(flexureWith(weightOf(section)), section, false) : [],
  )

  const brief: Brief = {
    above,
    candidates: () => candidatesFor({ role: member.kind, spec, service, ...fitOf(member, above, context) }, context),
    screen: (section) => (strengthOf(section) ? trialsIn(withoutWeight(), section, true) : []),
    mayPass(section) {
      const strength = strengthOf(section)
      return (
        !strength ||
        (allPass(withoutWeight().bendingTrials(strength)) &&
          allPass(deflectionTrials(withoutWeight(), section, strength, limits, true)))
      )
    },
    trials(section) {
      const strength = ignoreBearing ? undefined : strengthOf(section)
      const seats = strength ? bearingTrials(flexureWith(weightOf(section)), section, strength, restsOf(section)) : []
      return ownTrials(section).concat(seats)
    },
  }
  if (member.kind === 'header' && wallValues(member.wall.element).material !== 'stud' && !spec?.section) {
    const lintel = notDesigned('A lintel in concrete or masonry is not checked. Give it a section to have one checked.')
    return { ...lintel, ownWeight: 0, alongIt: carried, flexure: withoutWeight(), bearsWell: () => true }
  }
  if (member.kind === 'beam' && (member.role === 'girder truss' || member.role === 'hip jack')) {
    const truss = notDesigned(
      `The ${member.role} is its maker's to design. Its weight is part of its roof's dead load.`,
      'by others',
    )
    const flexure = stands ? withoutWeight() : undefined
    const connections = (): Connection[] =>
      member.bearings.flatMap(({ at, on }, index) => {
        const seats = on.map((each) => ({
          on: each,
          kind: each.kind === 'beam' && each.toRoof ? ('hanger' as const) : ('open' as const),
        }))
        return flexure ? connectionsAt(flexure, { index, seats }, pointAt(member, at)) : []
      })
    return {
      ...truss,
      ownWeight: 0,
      alongIt: carried,
      flexure,
      bearsWell: () => true,
      notes: () => ({ ...truss.notes(), connections: connections() }),
    }
  }
  const chosen = choose(member, brief, context)
  const { section } = chosen
  const [ownWeight, strength] = [weightOf(section), strengthOf(section)]
  const flexure = stands ? flexureWith(ownWeight) : undefined
  /** Asked for only once its supports have their sizes. A header's wall has by now. */
  let finalRests: Rest[] | undefined
  let finalSeats: Trial[] | undefined
  let needed: number[] | undefined
  const lengthsOn = (rests: Rest[]): number[] =>
    flexure && strength?.bearing ? rests.map((rest) => lengthNeeded(flexure, section, strength, rest)) : []
  const bearingsIn = (fitting?: Fitting): number[] =>
    fitting ? lengthsOn(restsOf(section, fitting)) : (needed ??= lengthsOn((finalRests ??= restsOf(section))))

  function seatTrials(): Trial[] {
    if (!flexure || !strength) return []
    return (finalSeats ??= bearingTrials(flexure, section, strength, (finalRests ??= restsOf(section))).concat(
      member.kind === 'header' ? jackTrials(member, flexure, context) : [],
    ))
  }

  function notes(): Notes {
    if (!flexure) return { standing: 'not checked', notChecked: ['It does not stand, so it is not checked.'] }
    const rests = (finalRests ??= restsOf(section))
    const connections = rests.flatMap((rest): Connection[] =>
      connectionsAt(flexure, rest, pointAt(member, line.supports[rest.index])),
    )
    if (!strength) return { ...unsuited(section, service, 'beam'), connections }
    const open = rests.filter(({ seats }) =>
      seats.some(({ kind, on }) => kind === 'open' && (member.kind === 'header' || on?.kind !== 'wall')),
    )
    const needs = ({ index }: Rest): string =>
      `${formatInches(Math.ceil(Math.max(1.5, bearingsIn()[index]) * 8 - 1e-6) / 8)} at ${formatLength(line.supports[index])}`
    const steelShare = section.family === 'flitch' ? 1 - section.wood.stiffness / section.stiffness : 0
    const flanges = freeFlanges(section, [flexure])
    const notChecked = [
      strength.bearing
        ? open.length && `Bearing is not checked where its length is not known. Provide ${open.map(needs).join(', ')}.`
        : 'Bearing of a pipe or tube on its side is not checked.',
      steelShare &&
        `The bolts are not checked: they must pass ${formatNumber(steelShare * 100)}% of the load to the plate, and back at each end.`,
      section.plies > 1 &&
        !steelShare &&
        setting.faceFt === undefined &&
        'The fasteners that share a side load between its plies are not checked.',
      ...flanges,
    ].filter((note) => typeof note === 'string')
    return {
      standing: flanges.length ? 'not checked' : undefined,
      notChecked,
      connections,
      details:
        member.kind === 'header' && wallValues(member.wall.element).material === 'stud'
          ? jackDetails(member, section, bearingsIn())
          : [],
    }
  }

  return {
    section,
    sized: chosen.sized,
    choices: chosen.choices,
    alternatives: chosen.alternatives,
    service,
    ownWeight,
    flexure,
    strength,
    bearingsIn,
    notes,
    alongIt: loadsWith(ownWeight),
    trials: () => ownTrials(section).concat(seatTrials()),
    bearsWell: () => allPass(seatTrials()),
    bearingOn(fitting) {
      if (!flexure || !strength || member.kind !== 'beam') return []
      return bearingTrials(flexure, section, strength, restsOf(section, fitting), fitting.support)
    },
  }
}
