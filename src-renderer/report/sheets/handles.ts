/** What can be moved on a sheet, and the edits that move it. All places are in points from its top left corner. */
import { add, clamp, distance, dot, scale, subtract, type Point } from '@shared/geometry/point'
import { boxOf, type Box } from '@shared/geometry/polygon'
import { distanceTo } from '@shared/geometry/segment'
import { moveGridLine, moveTag, setNote } from '@shared/house/edits/sheets'
import type { House } from '@shared/house/schema'
import type { SheetNote } from '@shared/house/sheets-schema'
import { noteTagOf, type DrawingOutline, type PlacedGridLine, type PlacedTag } from '@shared/sheets'
import { centerOf } from '../../drawing/camera'

export interface Handle {
  id: string
  kind: 'tag' | 'note' | 'arrow' | 'grid line'
  name: string
  drawing: DrawingOutline
  /** Where the house has it, which is ahead of the page while that is being made. */
  box: Box
  /** The far end of its leader, or of its grid line. */
  end?: Point
  /** Where the page shows it, if that is elsewhere. */
  drawn?: Box
  note?: SheetNote
  grid?: { key: string; movedBy: number }
  /** An arrow key moves it this far. */
  step: number
  /** As much of a shift as it can take. */
  limit(shift: Point): Point
  move(draft: House, shift: Point): void
  /** Given while it is moved. */
  reset?(draft: House): void
}

/** These are in points. */
const [BUBBLE, ARROW, TAG_STEP] = [12, 4, 3]

const onSheet = ({ origin, zoom }: DrawingOutline, [x, y]: Point): Point => add(origin, [x * zoom, -y * zoom])
const inFeet = ({ zoom }: DrawingOutline, [x, y]: Point): Point => [x / zoom, -y / zoom]

/** To a thousandth of a foot, which is finer than any sheet shows. */
const tidy = (point: Point): Point => point.map((feet) => Math.round(feet * 1000) / 1000 + 0) as Point

export const inDrawing = (drawing: DrawingOutline, at: Point): Point =>
  tidy(inFeet(drawing, subtract(at, drawing.origin)))

export const boxOnSheet = (drawing: DrawingOutline, { minX, minY, maxX, maxY } = drawing.box): Box =>
  boxOf([onSheet(drawing, [minX, minY]), onSheet(drawing, [maxX, maxY])])

export const shifted = ({ minX, minY, maxX, maxY }: Box, shift: Point): Box =>
  boxOf([add([minX, minY], shift), add([maxX, maxY], shift)])

export const holds = ({ minX, minY, maxX, maxY }: Box, [x, y]: Point, margin = 0): boolean =>
  x >= minX - margin && x <= maxX + margin && y >= minY - margin && y <= maxY + margin

const square = (at: Point, half: number): Box => boxOf([subtract(at, [half, half]), add(at, [half, half])])

const within =
  (room: Box, box: Box) =>
  ([x, y]: Point): Point => [
    clamp(x, room.minX - box.minX, room.maxX - box.maxX),
    clamp(y, room.minY - box.minY, room.maxY - box.maxY),
  ]

export const handleId = (drawing: string, kind: Handle['kind'], key: string): string =>
  JSON.stringify([drawing, kind, key])

function tagHandles({ sheets }: House, field: Box, drawing: DrawingOutline, tag: PlacedTag): Handle[] {
  const note = sheets?.notes?.find((each) => noteTagOf(each.id) === tag.key)
  const by = sheets?.moves?.findLast((move) => move.drawing === drawing.key && move.tag === tag.key)?.by
  const [drawn, anchor] = [boxOnSheet(drawing, tag.box), note?.at ?? tag.anchor]
  const middle = by ? add(anchor, by) : centerOf(tag.box)
  const offset = subtract(onSheet(drawing, middle), centerOf(drawn))
  const [box, kind] = [shifted(drawn, offset), note ? 'note' : 'tag'] as const
  const own: Handle = {
    id: handleId(drawing.key, kind, tag.key),
    kind,
    name: note?.text ?? (tag.words || tag.key),
    drawing,
    box,
    end: onSheet(drawing, anchor),
    drawn: distance(offset, [0, 0]) > 0.5 ? drawn : undefined,
    note,
    step: TAG_STEP,
    limit: within(field, box),
    move: (draft, shift) =>
      moveTag(draft, drawing.key, tag.key, tidy(subtract(add(middle, inFeet(drawing, shift)), anchor))),
    reset: by && ((draft) => moveTag(draft, drawing.key, tag.key)),
  }
  if (!note) return [own]
  const tip = square(onSheet(drawing, anchor), ARROW)
  const arrow: Handle = {
    id: handleId(drawing.key, 'arrow', tag.key),
    kind: 'arrow',
    name: note.text,
    drawing,
    box: tip,
    end: centerOf(box),
    note,
    step: TAG_STEP,
    limit: within(boxOnSheet(drawing), tip),
    move(draft, shift) {
      const at = tidy(add(anchor, inFeet(drawing, shift)))
      setNote(draft, { ...note, drawing: drawing.key, at })
      // Words that the user has placed stay where they are.
      if (by) moveTag(draft, drawing.key, tag.key, tidy(subtract(middle, at)))
    },
  }
  return [own, arrow]
}

function gridHandle({ sheets }: House, drawing: DrawingOutline, line: PlacedGridLine): Handle {
  const { key, name, way } = line
  const movedBy = sheets?.grid?.findLast((move) => move.line === key)?.by ?? 0
  const [bubble, end] = [line.from, line.to].map((at) => onSheet(drawing, add(at, scale(way, movedBy - line.movedBy))))
  const inchesIn = (shift: Point): number => Math.round(12 * dot(inFeet(drawing, shift), way))
  const inch: Point = scale([way[0], -way[1]], drawing.zoom / 12)
  const box = square(bubble, BUBBLE)
  return {
    id: handleId(drawing.key, 'grid line', key),
    kind: 'grid line',
    name,
    drawing,
    box,
    end,
    grid: { key, movedBy },
    step: drawing.zoom / 12,
    limit: (shift) => scale(inch, inchesIn(within(boxOnSheet(drawing), square(bubble, 0))(shift))),
    move: (draft, shift) => moveGridLine(draft, key, movedBy + inchesIn(shift) / 12),
    reset: movedBy ? (draft) => moveGridLine(draft, key, 0) : undefined,
  }
}

export const handlesOf = (house: House, field: Box, drawings: DrawingOutline[]): Handle[] =>
  drawings.flatMap((drawing) => [
    ...drawing.gridLines.map((line) => gridHandle(house, drawing, line)),
    ...drawing.tags.flatMap((tag) => tagHandles(house, field, drawing, tag)),
  ])

/** The smallest one there. A grid line is taken by its bubble, or anywhere along it once it is selected. */
export function handleAt(handles: Handle[], at: Point, reach: number, selected?: Handle): Handle | undefined {
  const areaOf = ({ box }: Handle): number => (box.maxX - box.minX) * (box.maxY - box.minY)
  const near = (margin: number): Handle | undefined =>
    handles
      .filter(({ box, drawn }) => holds(box, at, margin) || (drawn && holds(drawn, at, margin)))
      .sort((a, b) => areaOf(a) - areaOf(b))[0]
  const line = selected?.grid && selected.end && { from: centerOf(selected.box), to: selected.end }
  return near(0) ?? near(reach) ?? (line && distanceTo(line, at) <= reach ? selected : undefined)
}
