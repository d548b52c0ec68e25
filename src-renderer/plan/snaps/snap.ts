/** Where a point that is drawn lands. The snaps are tried in order, each within its own radius in pixels. */
import { liesWithin, touches } from '@shared/geometry/contact'
import { add, angleOf, clamp, distance, dot, heading, scale, subtract, type Point } from '@shared/geometry/point'
import {
  crossing,
  directionOf,
  distanceTo,
  lengthOf,
  lineCrossing,
  midpointOf,
  pointAt,
  sideOf,
  stationOf,
  type Segment,
} from '@shared/geometry/segment'
import { levelBelow } from '@shared/house/edits/places'
import { cornersOf, linesOf, pointOf } from '@shared/house/kinds'
import type { House } from '@shared/house/schema'
import type { Nearby } from '@shared/underlay/near'
import { axesOf, frameOf, gridStep, roundTo, toLocal, toPlan, turned, type Frame } from '../../drafting/axes'
import { ORDER, uiOf } from '../../kinds'

interface Source {
  id?: string
  below?: boolean
}

type Corner = Source & { at: Point; center?: boolean }

/** All that can be snapped to. */
export interface Targets {
  frame: Frame
  corners: Corner[]
  lines: (Source & Segment)[]
  /** What the underlay has near a point. */
  traced?(aim: Aim): Nearby | undefined
}

export interface Snap extends Source {
  at: Point
  kind: 'end' | 'center' | 'crossing' | 'midpoint' | 'line' | 'angle' | 'aligned' | 'grid' | 'free'
  /** Dotted lines to what it is in line with. */
  guides?: Segment[]
  /** Given when it is on the underlay: between a wall's faces, or on what is drawn. */
  traced?: 'middle' | 'drawn'
}

export interface Aim {
  at: Point
  /** Pixels per foot. */
  zoom: number
  /** The point before, from which angles are taken. */
  from?: Point
  /** Holds the nearest angle, however far off the pointer is. */
  locked?: boolean
}

const PIXELS = { end: 10, crossing: 9, midpoint: 7, line: 7, angle: 8, aligned: 5 }
/** A target on the level below wins over one on this level that is up to this many pixels nearer. */
const BELOW_PIXELS = 4
/** The level's own elements, and the walls, beams and posts of the level below. */
export function targetsOf(house: House, level: string, without: string[] = []): Targets {
  const under = levelBelow(house, level)
  const sources = house.elements
    .filter((e) => !without.includes(e.id) && (e.level === level || (e.level === under && uiOf(e).isSupport)))
    .sort((a, b) => ORDER[a.kind].snap - ORDER[b.kind].snap)
    .map((element) => ({ element, source: { id: element.id, below: element.level === under } }))
  return {
    frame: frameOf(house),
    corners: sources.flatMap(({ element, source }) =>
      cornersOf(element).map((at) => ({ ...source, at, center: !!pointOf(element) })),
    ),
    lines: sources.flatMap(({ element, source }) => linesOf(element).map((line) => ({ ...source, ...line }))),
  }
}

/** Drops targets on the level below that nearly match one on this level, such as a thicker wall an inch away. */
export function ownFirst(targets: Targets): Targets {
  const [corners, lines] = [targets.corners.filter(({ below }) => !below), targets.lines.filter(({ below }) => !below)]
  return {
    ...targets,
    corners: targets.corners.filter(({ at, below }) => !below || !corners.some((own) => touches(own.at, at))),
    lines: targets.lines.filter((line) => !line.below || !lines.some((own) => liesWithin(own, line))),
  }
}

function nearest<T extends Source>(all: T[], pixelsTo: (each: T) => number, radius: number): T | undefined {
  const cost = (each: T): number => pixelsTo(each) - (each.below ? BELOW_PIXELS : 0)
  return all
    .filter((each) => pixelsTo(each) <= radius)
    .reduce<T | undefined>((best, next) => (!best || cost(next) < cost(best) - 1e-6 ? next : best), undefined)
}

/** The corner that lines up with the point, measured along `way`. Of several in a row, it is the closest. */
function cornerAbreast({ corners }: Targets, { at, zoom }: Aim, way: Point): Corner | undefined {
  const close = corners.filter((corner) => Math.abs(dot(subtract(corner.at, at), way)) * zoom <= PIXELS.aligned)
  close.sort((a, b) => distance(a.at, at) - distance(b.at, at))
  return nearest(close, (corner) => Math.abs(dot(subtract(corner.at, at), way)) * zoom, PIXELS.aligned)
}

/** Snaps along the line through `base`: in line with a corner, or else a round distance from `base`. */
export function snapAlong(targets: Targets, aim: Aim, base: Point, way: Point): Snap {
  const corner = cornerAbreast(targets, aim, way)
  const along = dot(subtract(corner?.at ?? aim.at, base), way)
  const at = add(base, scale(way, corner ? along : roundTo(along, gridStep(aim.zoom))))
  if (!corner) return { at, kind: 'grid' }
  return { at, kind: 'aligned', id: corner.id, below: corner.below, guides: [{ from: corner.at, to: at }] }
}

/** The ray from the point before, at a multiple of 45° to the house, that the pointer is on. */
function rayOf({ frame }: Targets, { at, from, zoom, locked }: Aim): Segment | undefined {
  if (!from) return undefined
  const degrees = angleOf(subtract(toLocal(frame, at), toLocal(frame, from)))
  const ray = { from, to: add(from, turned(frame, heading(roundTo(degrees, 45)))) }
  const isDiagonal = Math.abs(Math.abs(dot(directionOf(ray), frame.way)) - Math.SQRT1_2) < 0.1
  // A diagonal is seldom meant, and would pull a point off the grid.
  return locked || Math.abs(sideOf(ray, at)) * zoom <= (isDiagonal ? 2 : PIXELS.angle) ? ray : undefined
}

type Snapper = (targets: Targets, aim: Aim) => Snap | undefined

const closest = (snaps: Snap[], { at, zoom }: Aim, radius: number): Snap | undefined =>
  nearest(snaps, (each) => distance(each.at, at) * zoom, radius)

const linesNear = ({ lines }: Targets, { at, zoom }: Aim): Targets['lines'] =>
  lines.filter((line) => distanceTo(line, at) * zoom <= PIXELS.crossing)

const toEnd: Snapper = ({ corners }, aim) =>
  closest(
    corners.map(({ center, ...corner }) => ({ ...corner, kind: center ? 'center' : 'end' })),
    aim,
    PIXELS.end,
  )

const toCrossing: Snapper = (targets, aim) => {
  const found = linesNear(targets, aim).flatMap((a, i, near) =>
    near.slice(0, i).flatMap((b): Snap[] => {
      const station = crossing(a, b)
      return station === undefined ? [] : [{ at: pointAt(a, station), kind: 'crossing', below: a.below || b.below }]
    }),
  )
  return closest(found, aim, PIXELS.crossing)
}

const toMidpoint: Snapper = ({ lines }, aim) =>
  closest(
    lines.map((line) => ({ at: midpointOf(line), kind: 'midpoint', id: line.id, below: line.below })),
    aim,
    PIXELS.midpoint,
  )

const toLine: Snapper = (targets, aim) => {
  const line = nearest(linesNear(targets, aim), (each) => distanceTo(each, aim.at) * aim.zoom, PIXELS.line)
  if (!line) return undefined
  const ray = rayOf(targets, aim)
  const met = ray && lineCrossing(line, ray)
  const isMet = met !== undefined && distance(pointAt(line, met), aim.at) * aim.zoom <= 2 * PIXELS.line
  const along = isMet ? undefined : snapAlong(targets, aim, line.from, directionOf(line))
  const station = clamp(along ? stationOf(line, along.at) : (met ?? 0), 0, lengthOf(line))
  return { at: pointAt(line, station), kind: 'line', id: line.id, below: line.below, guides: along?.guides }
}

const toAngle: Snapper = (targets, aim) => {
  const ray = rayOf(targets, aim)
  if (!ray) return undefined
  const along = snapAlong(targets, aim, ray.from, directionOf(ray))
  return along.kind === 'grid' ? { at: along.at, kind: 'angle' } : along
}

function toGrid(targets: Targets, aim: Aim): Snap {
  const { frame } = targets
  const abreast = axesOf(frame).map((axis) => cornerAbreast(targets, aim, axis))
  const local = abreast.map((corner, i) =>
    corner ? toLocal(frame, corner.at)[i] : roundTo(toLocal(frame, aim.at)[i], gridStep(aim.zoom)),
  )
  const at = toPlan(frame, local as Point)
  const found = abreast.filter((corner) => corner !== undefined)
  if (!found.length) return { at, kind: 'grid' }
  const [{ id, below }] = found
  return { at, kind: 'aligned', id, below, guides: found.map((corner) => ({ from: corner.at, to: at })) }
}

const marked = (found: Snap | undefined, traced: Snap['traced']): Snap | undefined => found && { ...found, traced }

function toDrawn(targets: Targets, aim: Aim, near?: Nearby): Snap | undefined {
  if (!near) return undefined
  const drawn = { ...targets, lines: near.lines }
  const ends = { ...targets, corners: near.ends.map((at) => ({ at })) }
  return marked(toEnd(ends, aim) ?? toCrossing(drawn, aim) ?? toLine(drawn, aim), 'drawn')
}

/** The house comes before the underlay, and the middle of a drawn wall before its faces. */
export function snap(targets: Targets, aim: Aim): Snap {
  if (aim.locked && aim.from) return toAngle(targets, aim) ?? toGrid(targets, aim)
  const near = targets.traced?.(aim)
  const middles = { ...targets, lines: near?.middles ?? [] }
  return (
    toEnd(targets, aim) ??
    toCrossing(targets, aim) ??
    marked(near && toCrossing({ ...targets, lines: [...targets.lines, ...middles.lines] }, aim), 'middle') ??
    toMidpoint(targets, aim) ??
    toLine(targets, aim) ??
    marked(toLine(middles, aim), 'middle') ??
    toDrawn(targets, aim, near) ??
    toAngle(targets, aim) ??
    toGrid(targets, aim)
  )
}

/** Snaps to the underlay alone, ignoring the house and the grid. */
export const snapToUnderlay = (targets: Targets, aim: Aim): Snap =>
  toDrawn({ ...targets, corners: [] }, aim, targets.traced?.(aim)) ?? { at: aim.at, kind: 'free' }

/** Describes what an exact point lies on, without moving it. */
export function snapAt(targets: Targets, at: Point): Snap {
  const found = snap(targets, { at, zoom: 1e4 })
  return found.kind === 'aligned' ? { at, kind: 'grid' } : { ...found, at, guides: undefined }
}

/** The next stop of the keyboard's cursor: a grid line, or a place in line with a corner if that comes first. */
export function stepFrom({ frame, corners }: Targets, at: Point, arrow: Point, step: number): Point {
  const way = turned(frame, arrow)
  const along = (point: Point): number => dot(subtract(point, frame.origin), way)
  const now = along(at)
  const stops = corners.map((corner) => along(corner.at)).filter((stop) => stop > now + 1e-4)
  const next = stops.reduce((a, b) => Math.min(a, b), (Math.floor((now + 1e-4) / step) + 1) * step)
  return add(at, scale(way, next - now))
}

const WORDS = { end: 'End of', center: 'On', midpoint: 'Middle of', line: 'On', aligned: 'In line with' }

export function snapText({ kind, id, below, traced }: Snap): string {
  if (traced === 'middle') return kind === 'crossing' ? 'Where walls meet' : 'Between the faces'
  if (traced) return `${kind === 'end' ? 'End' : kind === 'crossing' ? 'Crossing' : 'Line'} of the underlay`
  if (kind === 'grid' || kind === 'free' || kind === 'angle') return ''
  if (kind !== 'crossing' && id === undefined) return ''
  return `${kind === 'crossing' ? 'Crossing' : `${WORDS[kind]} ${id}`}${below ? ', below' : ''}`
}
