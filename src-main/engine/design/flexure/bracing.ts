/** How far each edge of a beam runs between the things that hold it sideways. Its supports always do. */
import { cutsBetween, lengthOf } from '@shared/geometry/point'
import { sortFew } from '@shared/lists'
import { isSheet, type BeamMember, type HeaderMember } from '../../framing/members'
import type { Site } from '../../framing/site'
import type { StationLoad } from '../../loads/load'
import { byTypeOf, type LoadedBeam } from '../../statics/envelope'
import type { Segment } from '../../statics/peaks'
import { isPoint, plfAt, type Piece } from '../../statics/piece'
import type { Loading } from '../strength/wood-beam'

/** In feet of plan, for one span or overhang. */
export type Unbraced = (segment: Segment, hogging: boolean) => number

const whole = ({ from, to }: Segment): number => to - from

/** Sheathing holds a joist's top edge. Its bottom edge is held only where a ceiling or blocking is said to do so. */
export const joistBracing =
  (bottomHeld: boolean): Unbraced =>
  (segment, hogging) =>
    hogging && !bottomHeld ? whole(segment) : 0

/** The joists and rafters on a beam hold its top edge, and so does each beam that frames into it. A header's cripples do not. */
export function beamBracing(beam: BeamMember | HeaderMember, loads: StationLoad[], site: Site): Unbraced {
  const { braced } = beam.element
  if (braced !== undefined || beam.kind === 'header') return (segment) => (braced ? 0 : whole(segment))
  const holds = loads.filter(({ via }) => {
    const giver = via === beam.id ? undefined : site.get(via)
    return giver && (isSheet(giver) || giver.kind === 'beam')
  })
  sortFew(holds, (a, b) => a.from - b.from)
  return (segment, hogging) => {
    if (hogging) return whole(segment)
    let reached = segment.from
    let longest = 0
    for (const { from, to } of holds) {
      longest = Math.max(longest, Math.min(from, segment.to) - reached)
      reached = Math.max(reached, to)
    }
    longest = Math.max(longest, segment.to - reached)
    return longest < 1e-3 * lengthOf(beam) ? 0 : longest
  }
}

/** The table's own rows are for a simple span with nothing between its supports to brace it. */
export function loadingOf({
  from,
  to,
  supports,
  loads,
}: Pick<LoadedBeam, 'from' | 'to' | 'supports' | 'loads'>): Loading {
  const near = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-3 * (to - from)
  if (supports.length !== 2 || !near(supports[0], from) || !near(supports[1], to)) return 'other'
  if (loads.length && loads.every((load) => isPoint(load) && near(load.from, (from + to) / 2))) return 'centre point'
  if (loads.some(isPoint)) return 'other'
  const isEven = byTypeOf(loads).every((alike) => isUniform(alike, from, to))
  return isEven ? 'uniform' : 'other'
}

/** Looks at both ends of every stretch between the loads' own ends. The last fiftieth of the span bends it too little to count. */
function isUniform(loads: Piece[], from: number, to: number): boolean {
  const margin = (to - from) / 50
  const ends: number[] = []
  for (const load of loads) ends.push(load.from, load.to)
  const cuts = cutsBetween(from + margin, to - margin, ends)
  let first = NaN
  for (let i = 1; i < cuts.length; i++) {
    if (cuts[i] - cuts[i - 1] < 1e-4) continue
    const middle = (cuts[i - 1] + cuts[i]) / 2
    for (let end = i - 1; end <= i; end++) {
      let plf = 0
      for (const load of loads) if (load.from < middle && middle < load.to) plf += plfAt(load, cuts[end])
      if (Number.isNaN(first)) first = plf
      if (Math.abs(plf - first) > 0.01 * Math.abs(first)) return false
    }
  }
  return true
}
