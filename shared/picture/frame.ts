/** Turns the model's shapes into framing to draw. The pieces are only a picture, and are not analyzed. */
import { cross, type Point } from '../geometry/point'
import { directionOf, lengthOf } from '../geometry/segment'
import { shapesOfKind, type FootingShape, type Model, type Shape, type WallShape } from '../results/model'
import { cutSolidsOf } from './cut-solids'
import { pictureOf } from './kinds'
import type { Surroundings } from './kinds/kind'
import type { FramedShape } from './pieces'

export type { FramedShape }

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

function surroundingsOf({ shapes, levels, flows }: Model, proud: number): Surroundings {
  const lookup = <T>(items: T[], keyOf: (item: T) => string) => {
    const groups = Map.groupBy(items, keyOf)
    return (key: string): T[] => groups.get(key) ?? []
  }
  const [headers, roofs] = [shapesOfKind(shapes, 'header'), shapesOfKind(shapes, 'roof')]
  const flowsFrom = lookup(flows, ({ from }) => from)
  const girders = shapesOfKind(shapes, 'beam').filter(({ role }) => role === 'girder truss')
  const roofOn = (girder: Shape) => roofs.find(({ id }) => flowsFrom(id).some(({ to }) => to === girder.id))
  return {
    proud,
    shapes: new Map(shapes.map((shape) => [shape.id, shape])),
    headersIn: lookup(headers, ({ wall }) => wall),
    flowsFrom,
    floorsAndRoofsOn: lookup([...shapesOfKind(shapes, 'floor'), ...roofs], ({ level }) => level),
    floorDepthOf: (level) => levels.find(({ id }) => id === level)?.floorDepth ?? 0,
    endsOf: endsFinder(shapes),
    girderRoofs: new Map(girders.map((girder) => [girder, roofOn(girder)])),
  }
}

/** With a `proud` of 0, each beam, post and slab has its true size and place. */
export function frame(model: Model, proud = 0.01): FramedShape[] {
  const around = surroundingsOf(model, proud)
  return model.shapes.flatMap((shape): FramedShape[] => {
    const picture = pictureOf(shape)
    const own = { shape, material: picture.material(shape), pieces: picture.pieces(shape, around) }
    const others: FramedShape[] = [
      { shape, material: 'masonry', pieces: picture.facing?.(shape, around) ?? [] },
      { shape, material: 'void', pieces: cutSolidsOf(shape, own.pieces) },
    ]
    return [own, ...others.filter(({ pieces }) => pieces.length)]
  })
}
