/** The openings in a plan's stud walls: where they are, how high, and the studs beside them. */
import { groupsBy, maxBy } from '@shared/collections'
import { between } from '@shared/geometry/convex'
import { add, dot, scale, type Point } from '@shared/geometry/point'
import { contains, distanceToOutline } from '@shared/geometry/polygon'
import { directionOf, lengthOf, midpointOf, normalOf, pointAt } from '@shared/geometry/segment'
import { VENEER_IN } from '@shared/picture/kinds/wall-panels'
import type { HeaderShape, WallShape } from '@shared/results/model'
import type { Member } from '@shared/results/results'
import type { Drawing } from '../../drawing/drawing'
import { band } from '../../kinds/common'
import type { Study } from '../../study'
import { gridOf } from '../grid'
import { isFoundation, ofKind, type MemberOf } from './plans'

/** From a wall's face to its string, in points. */
const GAP = 15
const STUD_FT = 1.5 / 12

const toEighth = (feet: number): number => Math.round(feet * 96) / 96

const isCovered = (members: Member[], wall: WallShape, side: number): boolean =>
  ofKind(members, 'floor', 'roof').some(({ shape }) =>
    contains(shape.outline, add(midpointOf(wall), scale(normalOf(wall), side))),
  )

/** An inside wall that is neither a bearing wall nor a shear wall is the architect's to dimension. */
export const isArchitects = ({ results }: Study, members: Member[], { id, shape }: MemberOf<'wall'>): boolean =>
  !shape.bearing &&
  !results.lateral?.shearWalls.some(({ wall }) => wall === id) &&
  [1, -1].every((side) => isCovered(members, shape, side))

/** The side of a wall that has its string: the outside, or else the one that is toward the bottom or the right. */
export function stringSideOf(members: Member[], wall: WallShape): Point {
  const left = normalOf(wall)
  const isInside = (side: number): boolean => isCovered(members, wall, side)
  const lean = Number(isInside(-1)) - Number(isInside(1)) || dot(left, [1, -1.1])
  return scale(left, lean > 0 ? 1 : -1)
}

/** The grid lines that cross a wall, as stations along it. One beyond it is taken only where there is no other. */
function gridStopsOf(study: Study, wall: WallShape): number[] {
  const axis = gridOf(study).find(({ way }) => Math.abs(dot(way, directionOf(wall))) > 0.99999)
  if (!axis?.lines.length) return []
  const stations = axis.lines.map(
    ({ station }) => (station - dot(wall.from, axis.way)) / dot(axis.way, directionOf(wall)),
  )
  const past = (station: number): number => Math.max(0, -station, station - lengthOf(wall))
  const atEnds = stations.some((station) => [0, lengthOf(wall)].some((end) => Math.abs(station - end) < 0.01))
  return atEnds ? [] : [maxBy(stations, (station) => -past(station))]
}

/** From a wall's face to the outside of its veneer or of the eave over it, in feet. */
function clearanceOf(members: Member[], wall: WallShape, side: Point): number {
  const half = wall.thicknessIn / 24
  const face = add(midpointOf(wall), scale(side, half))
  const eaves = ofKind(members, 'roof')
    .filter(({ shape }) => contains(shape.edge, face) && !contains(shape.outline, face))
    .map(({ shape }) => distanceToOutline(shape.edge, face))
  return Math.max(wall.veneer ? (VENEER_IN.gap + VENEER_IN.thickness) / 12 : 0, ...eaves)
}

/** A string beside each wall, from end to end through the jambs of its rough openings. */
export function drawOpenings(drawing: Drawing, study: Study, members: Member[]): void {
  const headers = Map.groupBy(ofKind(members, 'header'), ({ shape }) => shape.wall)
  for (const wall of ofKind(members, 'wall')) {
    const { shape } = wall
    const jambs = (headers.get(wall.id) ?? []).flatMap(({ shape: { start, width } }) => [start, start + width])
    if (!jambs.length || isFoundation(study, wall) || isArchitects(study, members, wall)) continue
    const stops = [...new Set([0, lengthOf(shape), ...jambs, ...gridStopsOf(study, shape)].map(toEighth))]
    const side = stringSideOf(members, shape)
    const face = scale(side, shape.thicknessIn / 24)
    drawing.dimensions(
      stops.sort((a, b) => a - b).map((station) => add(pointAt(shape, station), face)),
      dot(side, normalOf(shape)) * (clearanceOf(members, shape, side) + drawing.points(GAP)),
    )
  }
}

/** Over the floor of its level. */
export const headOf = ({ model }: Study, { level, bottom }: HeaderShape): number =>
  toEighth(bottom - (model.levels.find(({ id }) => id === level)?.elevation ?? 0))

/** The headers of the openings over and under this one. */
export const stackedWith = (members: Member[], shape: HeaderShape): MemberOf<'header'>[] =>
  ofKind(members, 'header').filter(
    ({ shape: { wall, start, width, id } }) =>
      id !== shape.id && wall === shape.wall && start < shape.start + shape.width && shape.start < start + width,
  )

/** The commonest height of these openings. */
export function usualHeadOf(study: Study, members: Member[]): number | undefined {
  const heads = ofKind(members, 'header').map(({ shape }) => headOf(study, shape))
  return heads.length
    ? maxBy(
        groupsBy(heads, (head) => head),
        ({ length }) => length,
      )[0]
    : undefined
}

/** At each jamb the jack studs are black, and the king studs beyond them are white. */
export function drawJambStuds(drawing: Drawing, study: Study, { shape, build }: MemberOf<'header'>): void {
  const wall = study.member(shape.wall)?.shape
  const { jacks = 0, kings = 1 } = build
  if (wall?.kind !== 'wall' || !jacks) return
  for (const [jamb, way] of [
    [shape.start, -1],
    [shape.start + shape.width, 1],
  ])
    for (let i = 0; i < jacks + kings; i++) {
      const stud = between(wall, [jamb + way * i * STUD_FT, jamb + way * (i + 1) * STUD_FT])
      drawing.shape('S-COLS', band(stud, wall.thicknessIn / 12), {
        fill: i < jacks ? 'black' : 'white',
        weight: 'fine',
      })
    }
}
