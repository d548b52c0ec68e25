/** What the strips around a corner do for a line: their weight holds its pull, and their soil takes its push. */
import { maxBy, memoize, sum } from '@shared/collections'
import { pointAt } from '@shared/geometry/segment'
import { typeOf } from '@shared/loads'
import { CONCRETE_PCF } from '@shared/materials/foundation'
import { MEET_FT, SLACK_FT } from '../../building/tolerances'
import type { FootingMember } from '../../framing/members'
import { cutNearest, type FactoredLine, type LoadedLine } from './beam-loads'
import { LONG_BARS, type StrengthsAt } from './beam-sections'
import type { Corner, Leg } from './strip-lines'
import type { CrossSection } from './strip-pressure'
import { covers, type WideningPlace } from './widening-loads'

/** A line at one size. Both lists are for its cells. */
export interface SizedLine extends LoadedLine {
  readonly sizes: CrossSection[]
  readonly weights: number[]
}

export interface WidenedLine extends LoadedLine {
  /** For each cell, the width of the widening there, or 0. Absent where the line has none. */
  readonly widenedIn?: number[]
}

export function widenedLine(loaded: LoadedLine, widenings: readonly WideningPlace[]): WidenedLine {
  if (!widenings.length) return loaded
  const widenedIn = loaded.pieces.map(([{ top }], i) => {
    const middle = pointAt(loaded.line, (loaded.cuts[i] + loaded.cuts[i + 1]) / 2)
    const over = widenings.find((each) => Math.abs(each.strip.top - top) <= MEET_FT && covers(each, middle))
    return over ? Math.min(over.size.widthIn, over.size.lengthIn) : 0
  })
  return widenedIn.some(Boolean) ? { ...loaded, widenedIn } : loaded
}

/**
 * The parts of a widening that stand out past the strip take their share, by width, of the live load and snow on it. The beam
 * keeps the rest and all of the dead load, and counts neither the soil under those parts nor their weight.
 */
function relieved({ others, widenedIn }: WidenedLine, sizes: CrossSection[]): LoadedLine['others'] {
  if (!widenedIn) return others
  const kept = (value: number, i: number): number => value * Math.min(1, sizes[i].widthIn / widenedIn[i])
  return others.map(({ type, lbs, moments }) =>
    ['L', 'Lr', 'S'].includes(typeOf(type))
      ? { type, lbs: lbs.map(kept), moments: moments.map(kept) }
      : { type, lbs, moments },
  )
}

export function sizedLine(loaded: WidenedLine, sizeOf: (id: string) => CrossSection): SizedLine {
  const pieceSize = memoize(({ id }: FootingMember) => sizeOf(id))
  const sizes = loaded.pieces.map((pieces) => maxBy(pieces.map(pieceSize), (size) => -size.widthIn * size.thicknessIn))
  const weights = sizes.map(
    ({ widthIn, thicknessIn }, i) =>
      (CONCRETE_PCF * widthIn * thicknessIn * (loaded.cuts[i + 1] - loaded.cuts[i])) / 144,
  )
  return { ...loaded, others: relieved(loaded, sizes), sizes, weights }
}

/** A leg under one combination. `strengthShare` is the part of its factored strength that this combination may use. */
export interface LoadedLeg {
  leg: Leg
  sized: SizedLine
  loads: FactoredLine
  soilPsf: number
  strengthShare: number
}

/** A cut of a leg, `ft` from the corner, with the load between the two and its moment about the cut. */
interface LegCut {
  cut: number
  cell: number
  ft: number
  lb: number
  moment: number
}

function* cutsAlong({ leg, sized: { cuts }, loads }: LoadedLeg): Generator<LegCut> {
  const [start, end] = [cutNearest(cuts, leg.from), cutNearest(cuts, leg.to)]
  const step = Math.sign(end - start)
  let [lb, aboutZero] = [0, 0]
  for (let cut = start + step; step && cut !== end + step; cut += step) {
    const cell = step > 0 ? cut - 1 : cut
    lb += loads.lbs[cell]
    aboutZero += loads.moments[cell]
    yield { cut, cell, ft: Math.abs(cuts[cut] - cuts[start]), lb, moment: step * (lb * cuts[cut] - aboutZero) }
  }
}

/** A leg is asked for no more than it can give with these bars. */
const LEG_BARS = LONG_BARS[2]

/** The most, up to `wantedLb`, that a leg holds down as a simple span from the corner to where it still bears. */
function holdOf(loaded: LoadedLeg, wantedLb: number, strengthsAt: StrengthsAt): number {
  const { sized, strengthShare } = loaded
  let [best, limit] = [0, wantedLb]
  for (const { cut, cell, ft, lb, moment } of cutsAlong(loaded)) {
    let most = -Infinity
    for (const { momentFtLb, shearLb } of strengthsAt(sized.sizes[cell], sized.stems[cut], LEG_BARS))
      most = Math.max(
        most,
        Math.min((strengthShare * momentFtLb + moment) / ft, strengthShare * shearLb + Math.min(0, lb)),
      )
    limit = Math.min(limit, most)
    best = Math.max(best, Math.min(limit, moment / ft))
    if (best >= limit) break
  }
  return best
}

/** The soil's spare strength under a leg, as far from the corner as a load spreads at 45 degrees through its wall and strip. */
function bearingOf(loaded: LoadedLeg): number {
  let [spareLb, reached] = [0, { ft: 0, lb: 0 }]
  for (const { cut, cell, ft, lb } of cutsAlong(loaded)) {
    const [{ widthIn, thicknessIn }, stem] = [loaded.sized.sizes[cell], loaded.sized.stems[cut]]
    if (ft > (widthIn / 2 + thicknessIn) / 12 + (stem ? stem.top - stem.bottom : 0) + SLACK_FT) break
    spareLb += (loaded.soilPsf * widthIn * (ft - reached.ft)) / 12 - (lb - reached.lb)
    reached = { ft, lb }
  }
  return Math.max(0, spareLb)
}

/** The moment and the shear at each cut of a leg that is lifted at the corner, as far as it leaves the soil. */
export function liftedLeg(loaded: LoadedLeg, liftLb: number) {
  const forces: { cut: number; cell: number; momentFtLb: number; shearLb: number }[] = []
  for (const { cut, cell, ft, lb, moment } of cutsAlong(loaded)) {
    const shearLb = forces.length ? Math.abs(liftLb - lb) : Math.max(liftLb, Math.abs(liftLb - lb))
    if (moment / ft >= liftLb - 1e-6) return { forces, lengthFt: ft }
    forces.push({ cut, cell, momentFtLb: liftLb * ft - moment, shearLb })
  }
  return { forces, lengthFt: Math.abs(loaded.leg.to - loaded.leg.from) }
}

/** A corner helps with the ends of shear walls that are this near it. */
const NEAR_FT = 4

/** The most that lifts, and the most overturning that presses, between a corner and any place near it on either side. */
function needsAt({ cuts }: LoadedLine, loads: FactoredLine, start: number): { upLb: number; downLb: number } {
  const inCell = (at: number): number => (loads.ends.get(at) ?? 0) / (at === 0 || at === cuts.length - 1 ? 1 : 2)
  let [upLb, downLb] = [0, 0]
  for (const step of [-1, 1]) {
    let [lb, ends, up, down] = [0, 0, 0, 0]
    for (let cut = start + step; Math.abs(cuts[cut] - cuts[start]) <= NEAR_FT + SLACK_FT; cut += step) {
      lb += loads.lbs[step > 0 ? cut - 1 : cut]
      ends += inCell(cut - step) + inCell(cut)
      up = Math.max(up, Math.min(-lb, -ends))
      down = Math.max(down, ends)
    }
    upLb += up
    downLb += down
  }
  return { upLb, downLb }
}

export interface CornerForce {
  cut: number
  /** Downward on the line. */
  lb: number
  lifted: { loaded: LoadedLeg; liftLb: number }[]
}

/** The legs take `share` of what the line needs there, if they can, each by what it has to give. */
export function cornerForce(
  line: LoadedLine,
  loads: FactoredLine,
  { at, legs }: Corner,
  share: number,
  loadLeg: (leg: Leg) => LoadedLeg,
  strengthsAt: StrengthsAt,
): CornerForce | undefined {
  const cut = cutNearest(line.cuts, at)
  const { upLb, downLb } = needsAt(line, loads, cut)
  const wantedLb = share * (upLb - downLb)
  if (Math.abs(wantedLb) < 1) return undefined
  const loaded = legs.map(loadLeg)
  if (wantedLb < 0) return { cut, lb: Math.max(wantedLb, -sum(loaded, bearingOf)), lifted: [] }
  const holds = loaded.map((each) => holdOf(each, wantedLb, strengthsAt))
  const total = sum(holds, (lb) => lb)
  const lb = Math.min(wantedLb, total)
  const lifted = loaded.flatMap((each, i) => (holds[i] > 0 ? { loaded: each, liftLb: (holds[i] * lb) / total } : []))
  return { cut, lb, lifted }
}
