import { distance, lengthOf, subtract, type Point } from '@shared/geometry/point'
import { edgesOf, signedArea, type Polygon } from '@shared/geometry/polygon'
import { addHole, removeCorner, setGable, splitEdge, type Outlined } from '@shared/house/edits/geometry'
import { removeAt, valueAt } from '@shared/house/edits/paths'
import type { Floor, House, Roof } from '@shared/house/schema'
import type { Path } from '@shared/schema/paths'
import { formatLength } from '@shared/units'
import { fieldsAt, withInput, type Field, type Group } from '../ui/form/form'

/** A row for each corner of the polygon at `path`. */
export function cornerFields(house: House, path: Path): Field[] {
  const corners = valueAt(house, path) as Polygon
  const shapeIn = (draft: House): Outlined =>
    path.at(-1) === 'outline'
      ? (valueAt(draft, path.slice(0, -1)) as Outlined)
      : { outline: valueAt(draft, path) as Polygon }

  // A file may repeat its first corner to close an outline, so the house's rules would let that through.
  const refuseClosing = (i: number, axis: number) => (value: unknown) => {
    const moved = corners.with(i, corners[i].with(axis, Number(value)) as Point)
    return distance(moved[0], moved[moved.length - 1]) < 1e-4
      ? 'The first and last corners would be the same: remove one instead'
      : undefined
  }

  return corners.map((_, i): Field => {
    const { label, inputs } = fieldsAt(house, path).point(i, `Corner ${i + 1}`)
    return {
      label,
      inputs: inputs.map((input, axis) => ({ ...input, refuse: refuseClosing(i, axis) })),
      actions: [
        { label: `Add a corner after ${i + 1}`, icon: 'add', change: (draft) => splitEdge(shapeIn(draft), i) },
        { label: `Remove corner ${i + 1}`, icon: 'remove', change: (draft) => removeCorner(shapeIn(draft), i) },
      ],
    }
  })
}

export const outlineGroup = (house: House, base: Path): Group => ({
  title: 'Outline',
  fields: cornerFields(house, [...base, 'outline']),
})

export const holesGroup = (house: House, base: Path, floor: Floor): Group => ({
  title: 'Holes',
  actions: [{ label: 'Add a hole', icon: 'add', change: (draft) => addHole(valueAt(draft, base) as Floor) }],
  cards: floor.holes?.map((_, i) => ({
    title: `Hole ${i + 1}`,
    fields: cornerFields(house, [...base, 'holes', i]),
    actions: [
      { label: `Remove hole ${i + 1}`, icon: 'remove', change: (draft) => removeAt(draft, [...base, 'holes', i]) },
    ],
  })),
})

const COMPASS = ['East', 'NE', 'North', 'NW', 'West', 'SW', 'South', 'SE']

/** By its corners, and the way that it faces: `1 to 2, South`. */
export function edgeNames(outline: Polygon): string[] {
  const turn = Math.sign(signedArea(outline))
  return edgesOf(outline).map((edge, i) => {
    const [dx, dy] = subtract(edge.to, edge.from)
    const facing = COMPASS.at(Math.round(Math.atan2(-dx * turn, dy * turn) / (Math.PI / 4)))
    return `${i + 1} to ${((i + 1) % outline.length) + 1}, ${facing}`
  })
}

export function edgesGroup(house: House, base: Path, { outline, gables = [] }: Roof): Group {
  const names = edgeNames(outline)
  const fields = edgesOf(outline).map((edge, i) => {
    const size = formatLength(lengthOf(edge))
    const field = fieldsAt(house, base).choice('gables', names[i], [
      [false, `Eave, ${size}`],
      [true, `Gable, ${size}`],
    ])
    return withInput(field, {
      name: `Edge ${field.label}`,
      value: gables.includes(i),
      write: (draft, isGable) => setGable(valueAt(draft, base) as Roof, i, isGable === true),
    })
  })
  return { title: 'Eaves and gables', fields }
}
