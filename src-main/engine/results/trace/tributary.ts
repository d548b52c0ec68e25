/**
 * The plan area whose load reaches a member. One psf on every floor and roof is sent down the graph, so that pounds are square
 * feet, and each piece of it remembers its patch of plan. Along a joist or beam the load is divided where the shear is zero,
 * which gives each support an area equal to its reaction: the half spans of a hand calculation.
 */
import { sum } from '@shared/collections'
import { add, distance, dot, EPSILON, leftOf, lerp, scale, subtract, type Point } from '@shared/geometry/point'
import { areaOf, type Polygon } from '@shared/geometry/polygon'
import { directionOf, pointAt, type Segment } from '@shared/geometry/segment'
import type { TributaryArea } from '@shared/results/inspection'
import { toLocal, toPlan, vAt, type Bay } from '../../building/sweep'
import { carry, sharingOf } from '../../distribution'
import { carryOnFloorOrRoof, carryOnStrips, carryRake } from '../../distribution/floors-and-roofs'
import { beamLineOf, carryOnBeds, emitAt, isStableSpan, loadsOnSpans } from '../../distribution/lines'
import { rakesOf } from '../../distribution/rakes'
import { carryStair } from '../../distribution/stairs'
import { joistReactions, type Sharing, type StripEmit } from '../../distribution/strips'
import { passedParts } from '../../distribution/thrust'
import type { Emit } from '../../distribution/transfer'
import {
  isFloorOrRoof,
  isSpanning,
  type FloorOrRoof,
  type JoistStrip,
  type SpanningMember,
  type StairMember,
} from '../../framing/members'
import { acrossRidge, bandAt } from '../../distribution/ridge-pairs'
import { along, inPlan, pointLoad, type Load, type StationLoad } from '../../loads/load'
import { ownTag } from '../../loads/own-loads'
import { isPoint, linePiece, poundsOf, slice } from '../../statics/piece'
import { reactionsOf } from '../../statics/reactions'
import type { Takedown } from '../../takedown/solved'
import { walk } from '../../takedown/walk'
import type { Passage } from './passage'

type Patch = TributaryArea['patches'][0]

/** The patches that feed the part of a load between two plan points. */
type PatchesBetween = (start: Point, end: Point) => Patch[]

/** A load's `source` is its index here. Walls pass loads straight down, so a load's place in plan finds its patches. */
class Origins {
  private readonly all: { element: string; between: PatchesBetween }[] = []

  mark(load: Load, element: string, between: PatchesBetween): Load {
    return { ...load, source: `${this.all.push({ element, between }) - 1}` }
  }

  elementOf(load: Pick<Load, 'source'>): string {
    return this.all[Number(load.source)].element
  }

  between(load: Pick<Load, 'source'>): PatchesBetween {
    return this.all[Number(load.source)].between
  }

  /** A load's patches, with their shares scaled so that their total area equals the load. */
  patchesOf(load: Load): Patch[] {
    const patches = poundsOf(load) > 1e-6 ? this.between(load)(load.start, load.end) : []
    const area = sum(patches, ({ outline, share }) => areaOf(outline) * share)
    return area > 1e-6 ? patches.map(({ outline, share }) => ({ outline, share: (share * poundsOf(load)) / area })) : []
  }
}

/** The fractions of the whole load, counted from the start, between which a support takes it. */
function shareBounds(reactions: number[], index: number): [number, number] {
  const sumTo = (count: number): number => reactions.slice(0, count).reduce((sum, lb) => sum + Math.max(0, lb), 0)
  const total = sumTo(reactions.length) || 1
  return [sumTo(index) / total, sumTo(index + 1) / total]
}

/** Two rafters trade load across their ridge. What one gives is drawn in place of what it gets, so that each wall has one band. */
function tradedFt(strip: JoistStrip, u: number, { ridges }: Sharing): number {
  const band = bandAt(ridges?.get(strip), u)
  if (!band?.opposite) return 0
  const [other, at] = [band.opposite.strip, acrossRidge(strip, u, band.opposite.strip)]
  return passedParts(band.opposite, band, at, [linePiece(vAt(other.low, at), vAt(other.high, at), 1)], false)[0]
}

function stripPatches(strip: JoistStrip, lineIndex: number, sharing: Sharing): PatchesBetween {
  const across = (point: Point): Polygon => {
    const [u] = toLocal(strip.frame, point)
    const [low, high] = [vAt(strip.low, u), vAt(strip.high, u)]
    const [reactions] = joistReactions(strip, u, [linePiece(low, high, 1)], { type: 'D' }, sharing)
    const start = low + (lineIndex < strip.supportLines.length ? 0 : tradedFt(strip, u, sharing))
    return shareBounds(reactions, lineIndex).map((fraction) => toPlan(strip.frame, u, start + (high - low) * fraction))
  }
  return (start, end) => [{ outline: [...across(start), ...across(end).reverse()], share: 1 }]
}

/** The floor beside a stretch of a trimmer. */
function trimmerPatches({ frame }: JoistStrip, { u1, u2 }: Bay): PatchesBetween {
  const across = (point: Point): Polygon => [u1, u2].map((u) => toPlan(frame, u, toLocal(frame, point)[1]))
  return (start, end) => [{ outline: [...across(start), ...across(end).reverse()], share: 1 }]
}

/** Load that crosses joists keeps its place across them; load along one joist line leaves whole. */
function throughJoists(
  line: Segment,
  between: PatchesBetween,
  out: Load,
  strip: JoistStrip | undefined,
): PatchesBetween {
  if (!strip) return between
  const across = (point: Point): number => dot(subtract(point, line.from), strip.frame.across)
  if (Math.abs(across(line.to)) <= EPSILON || distance(out.start, out.end) <= EPSILON)
    return () => between(line.from, line.to)
  const back = (point: Point): Point => lerp(line.from, line.to, across(point) / across(line.to))
  return (start, end) => between(back(start), back(end))
}

function sendFloorOrRoof(
  floorOrRoof: FloorOrRoof,
  landed: Load[],
  origins: Origins,
  takedown: Takedown,
  emit: Emit,
): void {
  const sharing = sharingOf(floorOrRoof, takedown)
  const unit = { ...ownTag(floorOrRoof, 'D'), psf: 1 }
  const onward =
    (element: string, line: Segment, between: PatchesBetween): StripEmit =>
    (to, out, from) =>
      emit(to, origins.mark(out, element, throughJoists(line, between, out, from?.strip)))
  const fromJoists: StripEmit = (to, load, from) => {
    if (from) emit(to, origins.mark(load, floorOrRoof.id, stripPatches(from.strip, from.lineIndex, sharing)))
  }
  carryOnStrips(floorOrRoof, unit, sharing, fromJoists, (to, load, strip, bay) =>
    emit(to, origins.mark(load, floorOrRoof.id, trimmerPatches(strip, bay))),
  )
  for (const rake of rakesOf(floorOrRoof)) {
    const out = scale(leftOf(directionOf(rake)), -rake.width)
    const band: PatchesBetween = (start, end) => [{ outline: [start, end, add(end, out), add(start, out)], share: 1 }]
    carryRake(floorOrRoof, rake, unit, sharing, onward(floorOrRoof.id, rake, band))
  }
  for (const load of landed) {
    const line = { from: load.start, to: load.end }
    carryOnFloorOrRoof(floorOrRoof, load, sharing, onward(origins.elementOf(load), line, origins.between(load)))
  }
}

function sendStair(stair: StairMember, origins: Origins, emit: Emit): void {
  carryStair(stair, { ...ownTag(stair, 'D'), psf: 1 }, (to, load, outlines) => {
    const patches = outlines.map((outline) => ({ outline, share: 1 }))
    emit(
      to,
      origins.mark(load, stair.id, () => patches),
    )
  })
}

/** A point load is given this width, so that the load counted from a beam's start has no jumps. */
const POINT_WIDTH_FT = 1e-5

/** The parts of the loads that lie between two fractions of their total, counted from the beam's start. */
function loadsBetween(loads: StationLoad[], bounds: [number, number]): StationLoad[] {
  const between = (from: number, to: number): StationLoad[] =>
    loads.flatMap((load) => {
      const wide = isPoint(load) ? { ...load, to: load.from + POINT_WIDTH_FT } : load
      const [first, last] = [Math.max(from, wide.from), Math.min(to, wide.to)]
      if (last <= first) return []
      const part = slice(wide, first, last)
      return isPoint(load) ? { ...part, from: load.from, to: load.to } : part
    })
  const weigh = (parts: StationLoad[]): number => sum(parts, poundsOf)
  const [from, to] = bounds.map((fraction) => {
    let [low, high] = [0, Math.max(...loads.map((load) => load.to)) + POINT_WIDTH_FT]
    while (high - low > 1e-9) {
      const middle = (low + high) / 2
      if (weigh(between(0, middle)) < fraction * weigh(loads)) low = middle
      else high = middle
    }
    return high
  })
  return between(from, to)
}

function sendBeam(beam: SpanningMember, landed: Load[], origins: Origins, emit: Emit): void {
  const all = along(beam, landed)
  carryOnBeds(beam, all, emit)
  for (const [element, loads] of Map.groupBy(loadsOnSpans(beam, all), (load) => origins.elementOf(load))) {
    const reactions = reactionsOf(beamLineOf(beam), loads, beam.kind === 'beam' && beam.byTributary)
    const downward = loads.filter((load) => poundsOf(load) > 0)
    beam.bearings.forEach((bearing, i) => {
      let patches: Patch[] | undefined
      const behind = (): Patch[] =>
        (patches ??= loadsBetween(downward, shareBounds(reactions, i)).flatMap((part) =>
          origins.patchesOf(inPlan(beam, part)),
        ))
      emitAt(bearing, origins.mark(pointLoad(loads[0], pointAt(beam, bearing.at), reactions[i]), element, behind), emit)
    })
  }
}

export function tributaryOf(passage: Passage, takedown: Takedown): TributaryArea[] {
  const origins = new Origins()
  const arrived: Load[] = []
  walk(
    takedown,
    (member, landed, emit) => {
      if (!passage.above.has(member.id)) return
      if (isFloorOrRoof(member)) sendFloorOrRoof(member, landed, origins, takedown, emit)
      else if (member.kind === 'stair') sendStair(member, origins, emit)
      else if (isSpanning(member) && isStableSpan(member)) sendBeam(member, landed, origins, emit)
      else carry(member, landed, takedown, emit)
    },
    (transfer) => {
      const load = passage.partOf(transfer)
      if (load) arrived.push(load)
    },
  )
  return [...Map.groupBy(arrived, (load) => origins.elementOf(load))]
    .map(([element, loads]) => ({
      element,
      area: sum(loads, poundsOf),
      patches: loads
        .flatMap((load) => origins.patchesOf(load))
        .filter(({ outline, share }) => share > 1e-3 && areaOf(outline) > 1e-4)
        .map(({ outline, share }) => ({ outline, share: Math.min(1, share) })),
    }))
    .filter(({ area }) => Math.abs(area) > 1e-4)
    .sort((a, b) => b.area - a.area)
}
