/** Members as they are drawn and picked, on the sheet. */
import {
  add,
  adjacentPairs,
  cutsBetween,
  distanceTo,
  heading,
  lengthOf,
  pointAt,
  scale,
  type Point,
  type Segment,
} from '@shared/geometry/point'
import type { Polygon } from '@shared/geometry/polygon'
import type { HeaderShape, Shape, WallShape } from '@shared/results/model'
import { linesPath, ringsPath } from '../../drawing/path'
import { band, ringOnSheet, segmentOnSheet, toSheet } from '../../drawing/sheet'

export interface Figure {
  id: string
  shape: Shape
  /** Where it can be picked, and what its highlight outlines. */
  body: Polygon[]
  holes?: Polygon[]
  /** Paths, from the bottom up, each with its class in plan.css. */
  strokes: [look: string, path: string][]
}

type Drawn = Omit<Figure, 'id' | 'shape'>

/** From the bottom of the drawing up. */
const STACK: Shape['kind'][] = ['slab', 'roof', 'floor', 'footing', 'wall', 'beam', 'header', 'post']

export const isArea = ({ kind }: Shape): boolean => kind === 'slab' || kind === 'roof' || kind === 'floor'

/** Never thinner than `least`, so that a member can be seen and picked at any zoom. */
const pixels = (inches: number, zoom: number, least: number): number => Math.max(least, (inches / 12) * zoom)

const wallWidth = (wall: WallShape, zoom: number): number => pixels(wall.thicknessIn, zoom, 4)

const ends = ({ from, to }: Segment): Point[] => [from, to]

const stretch = (line: Segment, from: number, to: number, zoom: number): Segment =>
  segmentOnSheet({ from: pointAt(line, from), to: pointAt(line, to) }, zoom)

function rectangle(at: Point, degrees: number, length: number, width: number, zoom: number): Polygon {
  const [middle, half] = [toSheet(at, zoom), toSheet(heading(degrees), length / 2)]
  return band({ from: add(middle, scale(half, -1)), to: add(middle, half) }, width)
}

/** Between its openings. An end that meets another wall runs on to that wall's far face, to close the corner. */
function wallFigure(wall: WallShape, shapes: Shape[], zoom: number): Drawn {
  const length = lengthOf(wall)
  const gaps = shapes.flatMap((s) => (s.kind === 'header' && s.wall === wall.id ? [[s.start, s.start + s.width]] : []))
  const [before, after] = ends(wall).map((end) => {
    const met = shapes.find((s) => s.kind === 'wall' && s !== wall && distanceTo(s, end) < 0.05)
    return met?.kind === 'wall' ? wallWidth(met, zoom) / 2 : 0
  })
  const body = adjacentPairs(cutsBetween(0, length, gaps.flat()))
    .filter(([from, to]) => !gaps.some(([start, end]) => start < (from + to) / 2 && (from + to) / 2 < end))
    .map(([from, to]) =>
      band(stretch(wall, from, to, zoom), wallWidth(wall, zoom), from ? 0 : before, to < length ? 0 : after),
    )
  const looks = !wall.bearing ? ['partition'] : wall.material === 'stud' ? ['solid'] : ['concrete', 'hatch']
  return { body, strokes: looks.map((look) => [look, ringsPath(body)]) }
}

function headerFigure(header: HeaderShape, shapes: Shape[], zoom: number): Drawn {
  const wall = shapes.find((s): s is WallShape => s.kind === 'wall' && s.id === header.wall)
  const line = wall ? stretch(wall, header.start, header.start + header.width, zoom) : segmentOnSheet(header, zoom)
  const width = wall ? wallWidth(wall, zoom) : 4
  const body = [band(line, width)]
  return {
    body,
    strokes: [
      ['opening', ringsPath(body)],
      ['lintel', ringsPath([band(line, Math.max(1.5, width / 3))])],
    ],
  }
}

/** Lines closer than this on the sheet would only grey it. */
const LEAST_SPACING = 4

function draw(shape: Shape, shapes: Shape[], zoom: number): Drawn {
  const lines = (all: number[][][]): string => linesPath(all.map((line) => ringOnSheet(line, zoom)))
  const repeated = (all: number[][][], spacingIn: number): string =>
    pixels(spacingIn, zoom, 0) < LEAST_SPACING ? '' : lines(all)
  switch (shape.kind) {
    case 'wall':
      return wallFigure(shape, shapes, zoom)
    case 'header':
      return headerFigure(shape, shapes, zoom)
    case 'beam': {
      const body = [band(segmentOnSheet(shape, zoom), pixels(shape.profile.widthIn, zoom, 5))]
      return {
        body,
        strokes: [
          ['beam', ringsPath(body)],
          ['centre-line', lines([ends(shape)])],
        ],
      }
    }
    case 'post': {
      const [along, across] = [shape.profile.depthIn, shape.profile.widthIn].map((side) => pixels(side, zoom, 8))
      const ring = rectangle(shape.at, shape.angle, along, across, zoom)
      const cross = linesPath([0, 1].map((i) => [ring[i], ring[i + 2]]))
      return {
        body: [ring],
        strokes: [
          ['post', ringsPath([ring])],
          ['cross', cross],
        ],
      }
    }
    case 'footing': {
      const width = pixels(shape.widthIn, zoom, shape.form === 'pad' ? 16 : 12)
      const ring =
        shape.form === 'pad'
          ? rectangle(shape.from, shape.angle, pixels(shape.lengthIn, zoom, 16), width, zoom)
          : band(segmentOnSheet(shape, zoom), width, width / 2)
      return { body: [ring], strokes: [['footing', ringsPath([ring])]] }
    }
    case 'slab': {
      const body = [ringOnSheet(shape.outline, zoom)]
      return { body, strokes: [['slab', ringsPath(body)]] }
    }
    case 'floor': {
      const [outline, ...holes] = [shape.outline, ...shape.holes].map((ring) => ringOnSheet(ring, zoom))
      const crosses = holes.flatMap((ring) => (ring.length === 4 ? [0, 1].map((i) => [ring[i], ring[i + 2]]) : []))
      return {
        body: [outline],
        holes,
        strokes: [
          ['deck', ringsPath([outline, ...holes])],
          ['joists', repeated(shape.joists.map(ends), shape.spacingIn)],
          ['hole', linesPath(crosses)],
        ],
      }
    }
    case 'roof': {
      const body = [ringOnSheet(shape.edge.length ? shape.edge : shape.outline, zoom)]
      return {
        body,
        strokes: [
          ['deck eave', ringsPath(body)],
          ['joists', repeated(shape.rafters, shape.spacingIn)],
          ['hole', ringsPath([ringOnSheet(shape.outline, zoom)])],
          ['ridge', lines([...shape.ridges, ...shape.hips])],
          ['valley', lines(shape.valleys)],
        ],
      }
    }
  }
}

const heightOf = (shape: Shape): number =>
  STACK.indexOf(shape.kind) +
  (shape.kind === 'footing' && shape.form === 'pad' ? 0.5 : 0) -
  (shape.kind === 'wall' && !shape.bearing ? 0.25 : 0)

/** In drawing order. */
export const figuresOf = (shapes: Shape[], zoom: number): Figure[] =>
  shapes
    .toSorted((a, b) => heightOf(a) - heightOf(b))
    .map((shape) => ({ id: shape.id, shape, ...draw(shape, shapes, zoom) }))
