/** Sets a detail's notes in a column at each side, in an order in which their leaders do not cross. All is in points. */
import { maxBy, sum } from '@shared/collections'
import type { Point } from '@shared/geometry/point'
import { crossing, type Segment } from '@shared/geometry/segment'
import { LEADING, TEXT } from '../../../drawing/items'

export const LINE = TEXT.note.size * LEADING
const BETWEEN = 7

export interface WrappedNote {
  at: Point
  lines: string[]
}

export interface SetNote extends WrappedNote {
  /** The middle of its first line. */
  y: number
}

const heightOf = ({ lines }: WrappedNote): number => lines.length * LINE + BETWEEN

export const heightOfColumn = (notes: WrappedNote[]): number => sum(notes, heightOf)

/** The notes that point farthest left go on the left, as many as make the columns most nearly even. */
export function splitInTwo(notes: WrappedNote[]): WrappedNote[][] {
  const fromLeft = notes.toSorted((a, b) => a.at[0] - b.at[0])
  const taller = (cut: number): number =>
    Math.max(heightOfColumn(fromLeft.slice(0, cut)), heightOfColumn(fromLeft.slice(cut)))
  const cut = maxBy([...fromLeft.keys(), fromLeft.length], (each) => -taller(each))
  return [fromLeft.slice(0, cut), fromLeft.slice(cut)]
}

/** In their order from the top, each as nearly level with its target as the others allow. */
function stacked(notes: WrappedNote[], top: number, bottom: number): SetNote[] {
  const runs: { notes: WrappedNote[]; top: number }[] = []
  for (const note of notes) {
    let run = [note]
    for (;;) {
      const wanted =
        sum(run.entries(), ([i, { at }]) => at[1] + LINE / 2 + heightOfColumn(run.slice(0, i))) / run.length
      const start = Math.min(top, Math.max(wanted, bottom + heightOfColumn(run)))
      const last = runs.at(-1)
      if (!last || last.top - heightOfColumn(last.notes) >= start) {
        runs.push({ notes: run, top: start })
        break
      }
      run = [...runs.pop()!.notes, ...run]
    }
  }
  return runs.flatMap((run) =>
    run.notes.map((note, i) => ({ ...note, y: run.top - heightOfColumn(run.notes.slice(0, i)) - LINE / 2 })),
  )
}

/** `x` is where the leaders bend. */
export function setColumn(notes: WrappedNote[], x: number, top: number, bottom: number): SetNote[] {
  const leaderOf = ({ at, y }: SetNote): Segment => ({ from: [x, y], to: at })
  let set = stacked(
    notes.toSorted((a, b) => b.at[1] - a.at[1]),
    top,
    bottom,
  )
  for (let round = 0; round < notes.length ** 2; round++) {
    const all = set
    const crossed = all.map((a, i) =>
      all.findIndex((b, j) => j > i && crossing(leaderOf(a), leaderOf(b)) !== undefined),
    )
    const i = crossed.findIndex((j) => j >= 0)
    if (i < 0) break
    set = stacked(all.with(i, all[crossed[i]]).with(crossed[i], all[i]), top, bottom)
  }
  return set
}
