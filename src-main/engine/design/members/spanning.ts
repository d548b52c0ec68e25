/** Checks and sizes a beam or a header. */
import { pointAt } from '@shared/geometry/point'
import { wallValues } from '@shared/house/kinds/wall'
import type { Section } from '@shared/materials/types'
import type { Connection, Detail } from '@shared/results/checks'
import { formatInches, formatLength, formatNumber } from '@shared/units'
import type { BeamMember } from '../../framing/members'
import type { StationLoad } from '../../loads/load'
import type { BeamLine } from '../../statics/reactions'
import { notDesigned, type Context, type Design, type Fitting, type Notes } from '../context'
import { bearingTrials, lengthNeeded, type Rest } from '../flexure/bearing'
import type { Flexure } from '../flexure/flexure'
import { choose } from '../sizing/choose'
import type { BeamStrength } from '../strength/beam-strength'
import { allPass, type Trial } from '../trial'
import { jackDetails, jackTrials } from './jacks'
import { connectionsAt, freeFlanges, unsuited } from './notes'
import { SpanningBrief, type Spanning } from './spanning-brief'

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

function connectionsOf(member: Spanning, flexure: Flexure, rests: Rest[]): Connection[] {
  const connections: Connection[] = []
  for (const rest of rests)
    connections.push(...connectionsAt(flexure, rest, pointAt(member, member.bearings[rest.index].at)))
  return connections
}

function byTrussMaker(truss: BeamMember, alongIt: StationLoad[], flexure: Flexure | undefined): SpanningDesign {
  const why = `The ${truss.role} is its maker's to design. Its weight is part of its roof's dead load.`
  const design = notDesigned(why, 'by others')
  const rests = truss.bearings.map(({ on }, index): Rest => ({
    index,
    seats: on.map((each) => ({ on: each, kind: each.kind === 'beam' && each.toRoof ? 'hanger' : 'open' })),
  }))
  const notes = (): Notes => ({ ...design.notes(), connections: flexure ? connectionsOf(truss, flexure, rests) : [] })
  return { ...design, ownWeight: 0, alongIt, flexure, bearsWell: () => true, notes }
}

/** A beam in line with a wall is given the studs that it needs. */
function openBearings(member: Spanning, rests: Rest[], neededIn: number[]): string | undefined {
  const needs: string[] = []
  for (const { index, seats } of rests) {
    if (!seats.some(({ kind, on }) => kind === 'open' && (member.kind === 'header' || on?.kind !== 'wall'))) continue
    const inches = Math.ceil(Math.max(1.5, neededIn[index]) * 8 - 1e-6) / 8
    needs.push(`${formatInches(inches)} at ${formatLength(member.bearings[index].at)}`)
  }
  return needs.length ? `Bearing is not checked where its length is not known. Provide ${needs.join(', ')}.` : undefined
}

function fastenersOf(section: Section, isSideLoaded: boolean): string | undefined {
  if (section.family === 'flitch') {
    const percent = formatNumber((1 - section.wood.stiffness / section.stiffness) * 100)
    return `The bolts are not checked: they must pass ${percent}% of the load to the plate, and back at each end.`
  }
  if (section.plies > 1 && isSideLoaded)
    return 'The fasteners that share a side load between its plies are not checked.'
  return undefined
}

function depthDetails({ member, above }: SpanningBrief, { depthIn }: Section, { site }: Context): Detail[] {
  const isFlush = member.kind === 'beam' && !member.element.dropped && !member.toRoof
  const overIn = depthIn - site.levels[member.level].floorDepth * 12
  if (!isFlush || overIn < 1 / 16 || !above.some(({ kind }) => kind === 'floor')) return []
  return [{ kind: 'note', text: `It is ${formatInches(overIn)} deeper than its level's floor, and hangs below it` }]
}

function notesOf(
  brief: SpanningBrief,
  context: Context,
  section: Section,
  flexure: Flexure,
  strength: BeamStrength | undefined,
  rests: Rest[],
  neededIn: number[],
): Notes {
  const { member } = brief
  const { use, faceFt } = flexure.setting
  const connections = connectionsOf(member, flexure, rests)
  if (!strength) return { ...unsuited(section, use.service, 'beam'), connections }
  const bearing = strength.bearing
    ? openBearings(member, rests, neededIn)
    : 'Bearing of a pipe or tube on its side is not checked.'
  const flanges = freeFlanges(section, [flexure])
  const isOnJacks = member.kind === 'header' && wallValues(member.wall.element).material === 'stud'
  return {
    standing: flanges.length ? 'not checked' : undefined,
    notChecked: [bearing, fastenersOf(section, faceFt === undefined)]
      .filter((note) => note !== undefined)
      .concat(flanges),
    connections,
    details: isOnJacks ? jackDetails(member, section, neededIn) : depthDetails(brief, section, context),
  }
}

/** See `SpanningBrief` for `ignoreBearing`. */
export function designSpanning(
  member: Spanning,
  line: BeamLine,
  carried: StationLoad[],
  context: Context,
  ignoreBearing = false,
): SpanningDesign {
  const brief = new SpanningBrief(member, line, carried, context, ignoreBearing)
  if (
    member.kind === 'header' &&
    wallValues(member.wall.element).material !== 'stud' &&
    !member.element.member?.section
  ) {
    const lintel = notDesigned('A lintel in concrete or masonry is not checked. Give it a section to have one checked.')
    return { ...lintel, ownWeight: 0, alongIt: carried, flexure: brief.withoutWeight(), bearsWell: () => true }
  }
  if (member.kind === 'beam' && (member.role === 'girder truss' || member.role === 'hip jack'))
    return byTrussMaker(member, carried, brief.stands ? brief.withoutWeight() : undefined)

  const { section, sized, choices, alternatives } = choose(member, brief, context)
  const strength = brief.strengthOf(section)
  const flexure = brief.stands ? brief.flexureWith(section) : undefined
  /** Asked for only once its supports have their sizes. A header's wall has by now. */
  let finalRests: Rest[] | undefined
  let finalSeats: Trial[] | undefined
  let needed: number[] | undefined
  const rests = (): Rest[] => (finalRests ??= brief.restsOf(section))

  function bearingsIn(fitting?: Fitting): number[] {
    if (!flexure || !strength?.bearing) return []
    if (needed && !fitting) return needed
    const lengths = (fitting ? brief.restsOf(section, fitting) : rests()).map((rest) =>
      lengthNeeded(flexure, section, strength, rest),
    )
    return fitting ? lengths : (needed = lengths)
  }

  function seatTrials(): Trial[] {
    if (!flexure || !strength) return []
    return (finalSeats ??= bearingTrials(flexure, section, strength, rests()).concat(
      member.kind === 'header' ? jackTrials(member, flexure, context) : [],
    ))
  }

  return {
    section,
    sized,
    choices,
    alternatives,
    service: brief.setting.use.service,
    ownWeight: brief.weightOf(section),
    flexure,
    strength,
    bearingsIn,
    alongIt: brief.loadsWith(section),
    notes: () =>
      flexure
        ? notesOf(brief, context, section, flexure, strength, rests(), bearingsIn())
        : { standing: 'not checked', notChecked: ['It does not stand, so it is not checked.'] },
    trials: () => brief.ownTrials(section).concat(seatTrials()),
    bearsWell: () => allPass(seatTrials()),
    bearingOn(fitting) {
      if (!flexure || !strength || member.kind !== 'beam') return []
      return bearingTrials(flexure, section, strength, brief.restsOf(section, fitting), fitting.support)
    },
  }
}
