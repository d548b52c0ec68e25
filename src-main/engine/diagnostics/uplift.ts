/** Warnings where a member pulls up on its support under some combination. */
import { cutsBetween, EPSILON, lengthOf, adjacentPairs, pointAt } from '@shared/geometry/point'
import { formatPoint, formatPounds } from '@shared/units'
import { LEAST_UPLIFT_LB } from '../design/members/notes'
import { isLine, isSheet, type LineMember, type SheetMember } from '../framing/members'
import { designRange, type CombinationSet } from '../loads/combinations'
import { along, tagged, type Load, type StationLoad } from '../loads/load'
import { isPoint, plfAt, pointPiece, poundsOf, type Weight } from '../statics/piece'
import { beamLineOf, isSpanning, type Spanning } from '../takedown/carry-line'
import { spacingOf } from '../takedown/joists'
import type { Passed } from '../takedown/pass'
import { name, Name, warning, type Finding } from './finding'

/** A joist's own nails hold this, and a line load fitted to a curve may dip that far below zero at its end. */
const NAILED_LB = 10

/** The joist that pulls hardest on one support. */
function joistUplift(sheet: SheetMember, support: LineMember, sent: Load[], set: CombinationSet): Finding[] {
  if (sent.every(({ startLb, endLb }) => Math.min(startLb, endLb) >= 0)) return []
  const loads = along(support, sent)
  const ends = loads.flatMap(({ from, to }) => [from, to])
  const stretches = adjacentPairs(cutsBetween(Math.min(...ends), Math.max(...ends), ends))
  const places = [
    ...stretches.flatMap(([from, to]) => [from + (to - from) * 0.01, to - (to - from) * 0.01]),
    ...loads.filter(isPoint).map(({ from }) => from),
  ]
  const spacing = spacingOf(sheet)
  const [worst] = places
    .map((at) => {
      const onJoist: StationLoad[] = []
      for (const load of loads) {
        if (isPoint(load)) {
          if (Math.abs(load.from - at) <= EPSILON) onJoist.push(load)
        } else if (load.from <= at && at < load.to)
          onJoist.push(tagged(load, pointPiece(at, plfAt(load, at) * spacing)))
      }
      const { min, minCombination } = designRange(set, onJoist)
      return { at: pointAt(support, at), min, minCombination }
    })
    .sort((a, b) => a.min - b.min)
  if (worst.min > -NAILED_LB) return []
  const piece = sheet.kind === 'floor' ? 'joist' : sheet.element.framing === 'rafters' ? 'rafter' : 'truss'
  return [
    warning(
      'uplift',
      [sheet, support],
      worst.at,
      `${Name(sheet)} lifts off ${name(support)} at ${formatPoint(worst.at)}, by up to ${formatPounds(-worst.min)} a ${piece} under ${worst.minCombination}. Tie it down there.`,
    ),
  ]
}

const LEVERED = ' Or even out its spans, or turn off Continuous: a long span levers the beam up beyond it.'

/** Whether the lift comes of its being continuous, and not of an overhang, wind, earthquake or a load that is mostly lift. */
function isLevered(beam: Spanning, carried: Weight[], combination: string): boolean {
  const { supports, continuous } = beamLineOf(beam)
  const overhangFt = Math.max(supports[0], lengthOf(beam) - supports[supports.length - 1])
  return (
    continuous &&
    supports.length > 2 &&
    overhangFt <= 0.5 &&
    !/\b[WE]\b/.test(combination) &&
    carried.reduce((lb, load) => lb + poundsOf(load), 0) > 0
  )
}

function beamUplifts(beam: Spanning, { carried, reactions = [] }: Passed, set: CombinationSet): Finding[] {
  const found: Finding[] = []
  for (let i = 0; i < reactions.length; i++) {
    const { min, minCombination } = designRange(set, reactions[i])
    if (min > -LEAST_UPLIFT_LB) continue
    const at = pointAt(beam, beam.bearings[i].at)
    const under = beam.kind === 'header' ? [beam.wall] : beam.bearings[i].on
    const message = `${Name(beam)} lifts off ${under[0] ? name(under[0]) : 'its support'} at ${formatPoint(at)}, by ${formatPounds(-min)} under ${minCombination}. Tie it down there.${isLevered(beam, carried, minCombination) ? LEVERED : ''}`
    found.push(warning('uplift', [beam, ...under], at, message))
  }
  return found
}

export function upliftFindings(passed: Passed, set: CombinationSet): Finding[] {
  const { member, transfers } = passed
  if (isSheet(member)) {
    return [...Map.groupBy(transfers, ({ to }) => to)].flatMap(([to, sent]) =>
      typeof to !== 'string' && isLine(to)
        ? joistUplift(
            member,
            to,
            sent.map(({ load }) => load),
            set,
          )
        : [],
    )
  }
  if (isSpanning(member)) return beamUplifts(member, passed, set)
  if (member.kind === 'slab' || transfers.every(({ load }) => poundsOf(load) >= 0)) return []
  const { min, minCombination } = designRange(
    set,
    transfers.map(({ load }) => load),
  )
  if (min > -LEAST_UPLIFT_LB) return []
  const at = pointAt(member, 0)
  const cure = member.kind === 'footing' ? 'Make the footing heavier' : 'Anchor its foot'
  return [
    warning(
      'uplift',
      [member],
      at,
      `${Name(member)} at ${formatPoint(at)} has a net uplift of ${formatPounds(-min)} under ${minCombination}. ${cure}.`,
    ),
  ]
}
