/** Load drawn as streams. The pounds between members are calculated, but the route inside one is only a picture. */
import { clamp } from '../../geometry/point'
import { stationOf, type Segment } from '../../geometry/segment'
import { boxOf } from '../../geometry/polygon'
import type { ByType } from '../../loads'
import { shapesOfKind, type Flow, type Model, type Point3, type Shape } from '../../results/model'
import { extentAt, pictureOf } from '../kinds'
import { raised, type LevelOffsets } from '../stories'
import { dropsOf, type Drop, type Reach } from './drops'
import { acrossSurface } from './floors-and-roofs'
import { alongAxis, axisAt, downThrough, type Port } from './members'

export interface Stream extends Reach {
  /** The level of each end. */
  levels: [string, string]
  /** True if it ends in the air, with no support. */
  unresolved?: boolean
}

/** The length of a stream that comes from a hidden level, goes to one, or has no support. */
export const STUB_FT = 1.5
/** Streams lighter than this never reach the full width, even when they are the heaviest that are visible. */
const FULL_WIDTH_LB = 1500

/** The elevation at which load leaves a member: the axis of a beam or header, and otherwise the underside. */
export function exitOf(shape: Shape, { at }: Pick<Drop, 'at'>): number {
  const route = pictureOf(shape).route(shape)
  return route.way === 'along' ? axisAt(shape, route.axis, stationOf(route.axis, at))[2] : extentAt(shape, at)[0]
}

/** The elevations at which a drop leaves the supported member and enters its support. */
function elevationsOf(drop: Drop, supported: Shape, support: Shape | undefined): { exit: number; entry: number } {
  const exit = exitOf(supported, drop)
  if (!support) return { exit, entry: drop.fate === 'unresolved' ? exit - STUB_FT : exit }
  if (pictureOf(support).route(support).way === 'along') {
    const entry = exitOf(support, drop)
    return { exit: support.kind === 'header' && support.wall === supported.id ? entry : exit, entry }
  }
  const [bottom, top] = extentAt(support, drop.at)
  // A ledger or a low roof meets a wall part of the way down.
  return { exit, entry: Math.max(bottom, Math.min(top, exit)) }
}

function reachesThrough(shape: Shape, arriving: Port[], leaving: Port[], supports: Segment[]): Reach[] {
  const route = pictureOf(shape).route(shape)
  if (route.way === 'along') return alongAxis(shape, route.axis, arriving, leaving)
  if (route.way === 'across') return acrossSurface(route.surface, arriving, leaving, supports)
  return downThrough(shape, arriving, leaving)
}

/** `flows` are the model's own, or those of a trace. */
export function streamsOf(model: Model, flows: Flow[], pounds: (load: ByType) => number): Stream[] {
  const shapes = new Map(model.shapes.map((shape) => [shape.id, shape]))
  const ports = new Map(model.shapes.map((shape) => [shape, { arriving: [] as Port[], leaving: [] as Port[] }]))
  const streams: Stream[] = []
  const headers = shapesOfKind(model.shapes, 'header')
  for (const drop of dropsOf(flows, pounds, headers)) {
    const [supported, support] = [shapes.get(drop.from), drop.to === null ? undefined : shapes.get(drop.to)]
    if (!supported) continue
    const { exit, entry } = elevationsOf(drop, supported, support)
    ports.get(supported)?.leaving.push({ ...drop, z: exit })
    if (support) ports.get(support)?.arriving.push({ ...drop, z: entry })
    streams.push({
      from: [...drop.at, exit],
      to: [...drop.at, entry],
      lb: [drop.lb, drop.lb],
      levels: [supported.level, (support ?? supported).level],
      unresolved: drop.fate === 'unresolved',
    })
  }
  const supportedFlows = model.flows.filter(({ fate }) => fate === 'member')
  const bearings = Map.groupBy(supportedFlows, ({ from }) => from)
  for (const [shape, { arriving, leaving }] of ports) {
    const supports = (bearings.get(shape.id) ?? []).map(({ start, end }) => ({ from: start, to: end }))
    const reaches = reachesThrough(shape, arriving, leaving, supports)
    for (const reach of reaches) streams.push({ ...reach, levels: [shape.level, shape.level] })
  }
  return streams.filter(({ lb }) => Math.abs(lb[0]) + Math.abs(lb[1]) >= 1)
}

/** Raises the streams with their levels, and drops the hidden ones. Those between levels stretch to stay joined. */
export function arrange(streams: Stream[], offsets: LevelOffsets): Stream[] {
  return streams.flatMap((stream) => {
    const [upper, lower] = stream.levels.map((level) => offsets.get(level))
    if (upper === undefined && lower === undefined) return []
    const from: Point3 = upper === undefined ? raised(stream.to, (lower ?? 0) + STUB_FT) : raised(stream.from, upper)
    const to = lower === undefined ? raised(stream.to, (upper ?? 0) - STUB_FT) : raised(stream.to, lower)
    return Math.hypot(from[0] - to[0], from[1] - to[1], from[2] - to[2]) > 1e-3 ? [{ ...stream, from, to }] : []
  })
}

export const heaviestOf = (streams: Stream[]): number =>
  streams.reduce((max, { lb }) => Math.max(max, Math.abs(lb[0]), Math.abs(lb[1])), 0)

/** Feet of width for each pound. The heaviest stream is a fortieth as wide as the house is long, within limits. */
export const feetPerPound = (heaviest: number, houseLength: number, fullWidthLb = FULL_WIDTH_LB): number =>
  clamp(houseLength / 40, 0.8, 1.35) / Math.max(heaviest, fullWidthLb)

/** The diagonal of the box around all of the flows, in plan. */
export function lengthOver(flows: Flow[]): number {
  const { minX, minY, maxX, maxY } = boxOf(flows.flatMap(({ start, end }) => [start, end]))
  return flows.length ? Math.hypot(maxX - minX, maxY - minY) : 0
}
