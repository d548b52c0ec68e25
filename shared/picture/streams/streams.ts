/** Load as streams. The pounds that pass between members are the engine's; the way through a member is a picture. */
import { clamp, stationOf } from '../../geometry/point'
import { boxOf } from '../../geometry/polygon'
import type { ByType } from '../../loads'
import type { Flow, Model, Point3, Shape } from '../../results/model'
import { raised, type LevelOffsets } from '../stories'
import { extentAt } from '../surfaces'
import { dropsOf, type Drop, type Reach } from './drops'
import { alongBeam, axisAt, downThrough, type Port } from './members'
import { acrossFloorOrRoof } from './floors-and-roofs'

export interface Stream extends Reach {
  /** Of each end. */
  levels: [string, string]
  /** It ends in the air. */
  unresolved?: boolean
}

/** The length of a stream that comes from a hidden level, or goes to one, or to nothing. */
export const STUB_FT = 1.5
/** Streams lighter than this never reach the full width, even when they are the heaviest on show. */
const FULL_WIDTH_LB = 1500

/** Where load leaves a member: on the axis of a beam, and else at its underside. */
export function exitOf(shape: Shape, { at }: Pick<Drop, 'at'>): number {
  return shape.kind === 'beam' || shape.kind === 'header'
    ? axisAt(shape, stationOf(shape, at))[2]
    : extentAt(shape, at)[0]
}

function handOver(drop: Drop, giver: Shape, taker: Shape | undefined): { exit: number; entry: number } {
  const exit = exitOf(giver, drop)
  if (!taker) return { exit, entry: drop.fate === 'unresolved' ? exit - STUB_FT : exit }
  if (taker.kind === 'header' || taker.kind === 'beam') {
    const entry = exitOf(taker, drop)
    return { exit: taker.kind === 'header' && taker.wall === giver.id ? entry : exit, entry }
  }
  const [bottom, top] = extentAt(taker, drop.at)
  // A ledger or a low roof meets a wall part of the way down.
  return { exit, entry: Math.max(bottom, Math.min(top, exit)) }
}

/** `flows` are the model's own, or those of a trace. */
export function streamsOf(model: Model, flows: Flow[], pounds: (load: ByType) => number): Stream[] {
  const shapes = new Map(model.shapes.map((shape) => [shape.id, shape]))
  const ports = new Map(model.shapes.map((shape) => [shape, { arriving: [] as Port[], leaving: [] as Port[] }]))
  const streams: Stream[] = []
  const headers = model.shapes.filter((shape) => shape.kind === 'header')
  for (const drop of dropsOf(flows, pounds, headers)) {
    const [giver, taker] = [shapes.get(drop.from), drop.to === null ? undefined : shapes.get(drop.to)]
    if (!giver) continue
    const { exit, entry } = handOver(drop, giver, taker)
    ports.get(giver)?.leaving.push({ ...drop, z: exit })
    if (taker) ports.get(taker)?.arriving.push({ ...drop, z: entry })
    streams.push({
      from: [...drop.at, exit],
      to: [...drop.at, entry],
      lb: [drop.lb, drop.lb],
      levels: [giver.level, (taker ?? giver).level],
      unresolved: drop.fate === 'unresolved',
    })
  }
  const bearings = Map.groupBy(
    model.flows.filter(({ fate }) => fate === 'member'),
    ({ from }) => from,
  )
  for (const [shape, { arriving, leaving }] of ports) {
    const supports = (bearings.get(shape.id) ?? []).map(({ start, end }) => ({ from: start, to: end }))
    const reaches =
      shape.kind === 'floor' || shape.kind === 'roof'
        ? acrossFloorOrRoof(shape, arriving, leaving, supports)
        : shape.kind === 'beam' || shape.kind === 'header'
          ? alongBeam(shape, arriving, leaving)
          : downThrough(shape, arriving, leaving)
    for (const reach of reaches) streams.push({ ...reach, levels: [shape.level, shape.level] })
  }
  return streams.filter(({ lb }) => Math.abs(lb[0]) + Math.abs(lb[1]) >= 1)
}

/** The streams of the levels on show, raised with them. Those between two levels stretch, and so stay joined. */
export function arrange(streams: Stream[], lifts: LevelOffsets): Stream[] {
  return streams.flatMap((stream) => {
    const [upper, lower] = stream.levels.map((level) => lifts.get(level))
    if (upper === undefined && lower === undefined) return []
    const from: Point3 = upper === undefined ? raised(stream.to, (lower ?? 0) + STUB_FT) : raised(stream.from, upper)
    const to = lower === undefined ? raised(stream.to, (upper ?? 0) - STUB_FT) : raised(stream.to, lower)
    return Math.hypot(from[0] - to[0], from[1] - to[1], from[2] - to[2]) > 1e-3 ? [{ ...stream, from, to }] : []
  })
}

export const heaviestOf = (streams: Stream[]): number =>
  streams.reduce((most, { lb }) => Math.max(most, Math.abs(lb[0]), Math.abs(lb[1])), 0)

/** Feet of width for each pound. The heaviest stream is a fortieth as wide as the house is long, within limits. */
export const feetPerPound = (heaviest: number, houseLength: number): number =>
  clamp(houseLength / 40, 0.8, 1.35) / Math.max(heaviest, FULL_WIDTH_LB)

/** The diagonal of all the places that load passes, in plan. */
export function lengthOver(flows: Flow[]): number {
  const { minX, minY, maxX, maxY } = boxOf(flows.flatMap(({ start, end }) => [start, end]))
  return flows.length ? Math.hypot(maxX - minX, maxY - minY) : 0
}
