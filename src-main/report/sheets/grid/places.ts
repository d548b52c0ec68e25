/** Says where something is by the grid. */
import { maxBy } from '@shared/collections'
import { dot, type Point } from '@shared/geometry/point'
import type { Segment } from '@shared/geometry/segment'
import { formatDistance, formatPoint } from '@shared/units'
import type { Study } from '../../study'
import { gridOf, type GridAxis } from './lines'

/** What is this near to a line, in feet, is on it. */
const ON_LINE = 1 / 48

function offsetFrom({ way, lines }: GridAxis, at: Point): { name: string; by: number } {
  const { name, station } = maxBy(lines, (line) => -Math.abs(dot(at, way) - line.station))
  return { name, by: dot(at, way) - station }
}

export const GRID_PLACE_NOTE = 'Places are by the grid of the plans, where + is toward the next number or letter.'

/** `2 / C`, or `2 + 4'-0" / C`. A house with no grid has its coordinates. */
export function gridPlaceOf(study: Study, at: Point): string {
  const grid = gridOf(study)
  if (grid.some(({ lines }) => !lines.length)) return formatPoint(at)
  return grid
    .map((axis) => offsetFrom(axis, at))
    .map(({ name, by }) =>
      Math.abs(by) < ON_LINE ? name : `${name} ${by > 0 ? '+' : '−'} ${formatDistance(Math.abs(by))}`,
    )
    .join(' / ')
}

/** The name of the grid line that it lies along, or that was moved from it. */
export const gridLineOf = (study: Study, { from, to }: Segment): string | undefined =>
  gridOf(study).flatMap(({ way, lines }) =>
    lines.filter(({ station, movedBy }) =>
      [from, to].every((end) => Math.abs(dot(end, way) - station + movedBy) < ON_LINE),
    ),
  )[0]?.name
