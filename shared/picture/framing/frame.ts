/** The model's shapes as framing. It is a picture: only the engine's own members and sizes are analysed. */
import {
  add,
  cross,
  directionOf,
  distance,
  heading,
  leftOf,
  lengthOf,
  midpointOf,
  pointAt,
  scale,
  stationOf,
  type Point,
} from '../../geometry/point'
import { contains, distanceOutside } from '../../geometry/polygon'
import type { BeamShape, Flow, FootingShape, Model, Point3, RoofShape, Shape, WallShape } from '../../results/model'
import { depthOf, extentAt } from '../surfaces'
import { floorPieces, girderPieces, roofPieces } from './floors-and-roofs'
import { board, upright, type Piece, type PieceMaterial } from './pieces'
import { besideDoors, headerPiece, wallPieces } from './walls'

export interface FramedShape {
  shape: Shape
  material: PieceMaterial
  pieces: Piece[]
}

type Run = WallShape | FootingShape

const isRun = (shape: Shape): shape is Run =>
  shape.kind === 'wall' || (shape.kind === 'footing' && shape.form !== 'pad')
const cornerKey = (run: Run, [x, y]: Point): string =>
  `${run.kind} ${Math.round(x * 20)} ${Math.round(y * 20)} ${run.level}`

/** Where two walls or strips turn a corner, one runs through and the other butts against it. */
function endsFinder(shapes: Shape[]): (run: Run) => [number, number] {
  const ends = shapes.filter(isRun).flatMap((run) => [run.from, run.to].map((end) => ({ run, end })))
  const corners = Map.groupBy(ends, ({ run, end }) => cornerKey(run, end))
  const past = (run: Run, end: Point): number => {
    const others = (corners.get(cornerKey(run, end)) ?? []).map((each) => each.run).filter((other) => other !== run)
    const turns = (other: Run): boolean => Math.abs(cross(directionOf(run), directionOf(other))) > 0.9
    if (!others.length || !others.every(turns)) return 0
    const [other] = others
    const half = Math.min((other.kind === 'wall' ? other.thicknessIn : other.widthIn) / 24, lengthOf(run) / 3)
    return others.length === 1 && run.id < other.id ? half : -half
  }
  return (run) => [0 - past(run, run.from), lengthOf(run) + past(run, run.to)]
}

function beamPieces(beam: BeamShape): Piece[] {
  const [depth, width] = [depthOf(beam), beam.profile.widthIn / 12]
  const layer = (down: number, wide: number, deep: number): Piece =>
    board('body', [...beam.from, beam.top[0] - down], [...beam.to, beam.top[1] - down], wide, deep)
  const flange = 0.04
  // A hair proud of the joists, so that their faces do not flicker through its own.
  if (!beam.profile.steel) return [layer(depth, width + 0.01, depth + 0.01)]
  return [layer(flange, width, flange), layer(depth, flange, depth), layer(depth, width, flange)]
}

function stuffOf(shape: Shape): PieceMaterial {
  if (shape.kind === 'footing' || shape.kind === 'slab') return 'concrete'
  if (shape.kind === 'wall') return shape.material === 'stud' ? 'lumber' : shape.material
  if (shape.kind === 'floor' || shape.kind === 'roof') return 'lumber'
  return !shape.profile ? 'concrete' : shape.profile.steel ? 'steel' : 'timber'
}

export function frame({ shapes, levels, flows }: Model): FramedShape[] {
  const byId = new Map(shapes.map((shape) => [shape.id, shape]))
  const headers = Map.groupBy(
    shapes.filter((shape) => shape.kind === 'header'),
    ({ wall }) => wall,
  )
  const flowsFrom = Map.groupBy(flows, ({ from }) => from)
  const sheets = Map.groupBy(
    shapes.filter((shape) => shape.kind === 'floor' || shape.kind === 'roof'),
    ({ level }) => level,
  )
  const floorDepths = new Map(levels.map(({ id, floorDepth }) => [id, floorDepth]))
  const endsOf = endsFinder(shapes)

  const isOutside = (wall: WallShape): boolean =>
    [1, -1].some((side) => {
      const beside = add(midpointOf(wall), scale(leftOf(directionOf(wall)), side))
      return !sheets.get(wall.level)?.some(({ outline }) => contains(outline, beside))
    })

  /** Where a wall stands over the depth of a floor that is not there, as a garage wall does, that is filled, but for its doors. */
  function packing(shape: WallShape): Piece[] {
    const gapUnder = ({ to, start, end }: Flow): number => {
      const [under, middle] = [byId.get(to ?? ''), midpointOf({ from: start, to: end })]
      if (under?.kind !== 'wall' || !distance(start, end)) return 0
      const floored = sheets
        .get(under.level)
        ?.some((s) => s.kind === 'floor' && distanceOutside(s.outline, middle) < 0.3)
      const gap = shape.bottom - extentAt(under, middle)[1]
      return floored || gap > (floorDepths.get(under.level) ?? 0) + 0.01 ? 0 : gap
    }
    return (flowsFrom.get(shape.id) ?? []).flatMap((flow) => {
      const gap = gapUnder(flow)
      if (gap <= 0.01) return []
      const [from, to] = [flow.start, flow.end].map((end) => stationOf(shape, end)).sort((a, b) => a - b)
      return besideDoors(shape, headers.get(shape.id) ?? [], isOutside(shape), [from, to]).map((stretch) => {
        const [a, b] = stretch.map((station): Point3 => [...pointAt(shape, station), shape.bottom - gap])
        return board('rim', a, b, shape.thicknessIn / 12, gap)
      })
    })
  }

  const girders = shapes.filter((shape): shape is BeamShape => shape.kind === 'beam' && shape.role === 'girder truss')
  /** The roof that a girder truss is in: the one that loads it. */
  const roofsOn = (beam: BeamShape): RoofShape[] =>
    girders.includes(beam)
      ? shapes
          .filter(
            (shape): shape is RoofShape =>
              shape.kind === 'roof' && !!flowsFrom.get(shape.id)?.some(({ to }) => to === beam.id),
          )
          .slice(0, 1)
      : []

  function piecesOf(shape: Shape): Piece[] {
    switch (shape.kind) {
      case 'wall':
        return [...wallPieces(shape, headers.get(shape.id) ?? [], endsOf(shape), isOutside(shape)), ...packing(shape)]
      case 'header': {
        const wall = byId.get(shape.wall)
        return wall?.kind === 'wall' ? [headerPiece(shape, wall)] : []
      }
      case 'beam':
        return [...beamPieces(shape), ...roofsOn(shape).flatMap((roof) => girderPieces(shape, roof))]
      case 'post': {
        const size: Point = [shape.profile.depthIn / 12 + 0.01, shape.profile.widthIn / 12 + 0.01]
        return [upright('body', shape.at, heading(shape.angle), size, shape.bottom, shape.top)]
      }
      case 'floor':
        return floorPieces(shape, floorDepths.get(shape.level) ?? 0)
      case 'roof':
        return roofPieces(
          shape,
          girders.filter((girder) => roofsOn(girder).includes(shape)),
        )
      case 'footing': {
        const [from, to] = shape.form === 'pad' ? [-shape.lengthIn / 24, shape.lengthIn / 24] : endsOf(shape)
        const size: Point = [to - from, shape.widthIn / 12]
        const middle = pointAt(shape, (from + to) / 2)
        return [upright('body', middle, heading(shape.angle), size, ...extentAt(shape, middle))]
      }
      case 'slab': {
        // A hair above the footings, whose tops are at its own elevation.
        const face = shape.outline.map((corner): Point3 => [...corner, shape.top + 0.01])
        return [{ role: 'body', face, by: [0, 0, -shape.thicknessIn / 12] }]
      }
    }
  }

  return shapes.map((shape) => ({ shape, material: stuffOf(shape), pieces: piecesOf(shape) }))
}
