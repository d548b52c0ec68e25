/** Moves tags out from under the text of the selected part's dimensions. */
import type { Box } from '@shared/geometry/polygon'
import { around } from '@shared/picture/label-positions'
import { overlaps, placeLabels, type Measure } from '@shared/picture/labels'
import type { Label, PlacedLabel } from '../content/label'

/** These distances, in pixels, are far enough to clear the dimensions around a post. */
const FARTHER = [26, 44, 64, 88]

const FIGURE: Label = { key: 'figure', id: null, look: 'chip', forms: [], positions: [] }

export interface LabelRoom {
  isLit(label: Label): boolean
  blocked(box: Box): boolean
  measure: Measure
}

const isUnder = (boxes: Box[], box: Box): boolean => boxes.some((other) => overlaps(other, box))

/** A lit tag under a dimension is moved, with a leader if it goes far. Faded tags in its way are left out. */
export function makeWay(labels: PlacedLabel[], figures: Box[], { isLit, blocked, measure }: LabelRoom): PlacedLabel[] {
  const covered = labels.filter(({ box }) => isUnder(figures, box))
  if (!covered.length) return labels
  const clear = labels.filter((placed) => !covered.includes(placed))
  const wanted = covered
    .map(({ label }) => label)
    .filter(isLit)
    .map((label) => ({
      ...label,
      insist: false,
      positions: [...label.positions, ...around(label.positions[0].at, 0, FARTHER)],
    }))
  const kept = clear.filter(({ label }) => isLit(label))
  const asTags = figures.map((box) => ({ label: FIGURE, lines: [], box }))
  const moved: PlacedLabel[] = []
  for (const label of wanted) {
    const others = [...kept, ...moved]
    const tidy = placeLabels([{ ...label, insist: true }], blocked, measure, [...others, ...asTags])
    // A post may be surrounded by dimensions, and its tag's leader must then pass under one.
    moved.push(...(tidy.length ? tidy : placeLabels([label], (box) => isUnder(figures, box), measure, others)))
  }
  const taken = moved.map(({ box }) => box)
  return [...clear.filter(({ box }) => !isUnder(taken, box)), ...moved]
}
