/** What the diagrams share, so that a station is at the same place in each. In SVG units. */

export const WIDTH = 312
const MARGIN = 8
const CHARACTER_WIDTH = 5.9

export const acrossFor =
  (length: number) =>
  (station: number): number =>
    MARGIN + ((WIDTH - 2 * MARGIN) * station) / length

export interface Label {
  x: number
  text: string
}

/** Like `fitLabels`, but those that would collide go on a second row. */
export function staggerLabels<L extends Label>(labels: L[]): (L & { row: number })[] {
  const numbered = labels.map((label, order) => ({ ...label, order }))
  const first = fitLabels(numbered)
  const second = fitLabels(numbered.filter(({ order }) => !first.some((kept) => kept.order === order)))
  return [first, second].flatMap((kept, row) => kept.map((label) => ({ ...label, row })))
}

/** Centers each label as near its place as the frame allows, and drops any that would run into an earlier one. */
export function fitLabels<L extends Label>(labels: L[]): L[] {
  const half = ({ text }: Label): number => (text.length * CHARACTER_WIDTH) / 2
  const kept: L[] = []
  for (const label of labels) {
    const x = Math.min(WIDTH - half(label), Math.max(half(label), label.x))
    if (kept.every((other) => Math.abs(other.x - x) > half(other) + half(label) + 3)) kept.push({ ...label, x })
  }
  return kept
}
