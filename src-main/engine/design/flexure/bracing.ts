/** The unbraced length of each edge of a beam. Both edges are taken as laterally supported at every bearing. */
import { cutsBetween } from '@shared/geometry/point'
import type { Loading } from '../../codes/nds/beam'
import type { Framing } from '../../framing/framing'
import { isFloorOrRoof, type SpanningMember } from '../../framing/members'
import type { StationLoad } from '../../loads/load'
import { byTypeOf, type LoadedBeam } from '../../statics/envelope'
import type { Segment } from '../../statics/peaks'
import { isPoint, plfAt, type Piece } from '../../statics/piece'

/** The stretches over which each edge is held laterally between supports: all of it, or those listed, in order. */
export type Bracing = Record<'top' | 'bottom', 'continuous' | Pick<Piece, 'from' | 'to'>[]>

/** Sheathing holds a joist's top edge. Its bottom edge is held only where the user says that a ceiling or blocking does so. */
export const joistBracing = (braced: boolean): Bracing => ({ top: 'continuous', bottom: braced ? 'continuous' : [] })

/** The joists and rafters on a beam hold its top edge, and so does each beam that frames into it. A header's cripples do not. */
export function beamBracing(beam: SpanningMember, loads: readonly StationLoad[], framing: Framing): Bracing {
  const { braced } = beam.element
  if (braced) return { top: 'continuous', bottom: 'continuous' }
  if (braced === false || beam.kind === 'header') return { top: [], bottom: [] }
  const holds = loads.filter(({ via }) => {
    const supported = via === beam.id ? undefined : framing.get(via)
    return supported && (isFloorOrRoof(supported) || supported.kind === 'beam')
  })
  return { top: holds.sort((a, b) => a.from - b.from), bottom: [] }
}

/** The longest unbraced length of one edge within a span or overhang, in feet of plan. A gap under `toleranceFt` is none. */
export function unbracedFt(edge: Bracing['top'], segment: Segment, toleranceFt: number): number {
  if (edge === 'continuous') return 0
  let reached = segment.from
  let longest = 0
  for (const { from, to } of edge) {
    longest = Math.max(longest, Math.min(from, segment.to) - reached)
    reached = Math.max(reached, to)
  }
  longest = Math.max(longest, segment.to - reached)
  return edge.length && longest < toleranceFt ? 0 : longest
}

/** The rows of NDS Table 3.3.3 apply only to a simple span with no bracing between its supports. */
export function loadingOf({
  from,
  to,
  supports,
  loads,
}: Pick<LoadedBeam, 'from' | 'to' | 'supports' | 'loads'>): Loading {
  const near = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-3 * (to - from)
  if (supports.length !== 2 || !near(supports[0], from) || !near(supports[1], to)) return 'other'
  if (loads.length && loads.every((load) => isPoint(load) && near(load.from, (from + to) / 2))) return 'center point'
  if (loads.some(isPoint)) return 'other'
  const isEven = byTypeOf(loads).every((alike) => isUniform(alike, from, to))
  return isEven ? 'uniform' : 'other'
}

/** Compares the load at both ends of each stretch between load ends. The last 2% of the span adds too little moment to count. */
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
