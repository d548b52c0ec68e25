/** The worst deflections of a beam, for several lists of combinations in one search. */
import type { Combination } from '@shared/loads'
import type { Actions } from './actions'
import { deflectionWith } from './curves'
import { Factors } from './factors'
import { Extremes, type Peak, type Segment } from './peaks'
import { ANYWHERE, Search } from './search'

/** Times EI, in lb-ft³. */
export interface PeakDeflection extends Peak {
  segment: Segment
  combination: string
  /** True where the tip of an overhang deflects upward. */
  rises: boolean
}

/** Lists of combinations, one after another in one table. */
export class CombinationLists {
  readonly all: Combination[]
  readonly factors: Factors
  /** The index at which each list begins, followed by the total count. */
  readonly starts = [0]
  /** For each combination, the index at which its list begins, or `ANYWHERE` for those of `overall`. */
  readonly groups: number[]

  /** `overall` is one more list, of which only the largest deflection is needed. Its other peaks may be underestimated. */
  constructor(bySegment: Combination[][], overall?: Combination[]) {
    const lists = overall ? [...bySegment, overall] : bySegment
    this.all = lists.flat()
    this.factors = new Factors(this.all)
    for (const list of lists) this.starts.push(this.starts[this.starts.length - 1] + list.length)
    this.groups = lists.flatMap((list, i) => list.map(() => (i < bySegment.length ? this.starts[i] : ANYWHERE)))
  }
}

const MIN_RISE = 1e-6
const SHORTEST_FT = 1e-3

/** A list's largest deflection in one segment. The first of equals governs, so with no deflection it is the first combination. */
function peakOf(found: Extremes, lists: CombinationLists, list: number, s: number, rises: boolean): PeakDeflection {
  const segment = found.segments[s]
  const { values } = found
  const down = found.startOf(s, 1)
  const up = found.startOf(s, -1)
  let combination = lists.starts[list]
  let value = rises ? MIN_RISE : 0
  let at = segment.from
  for (let c = lists.starts[list]; c < lists.starts[list + 1]; c++) {
    const isUp = segment.overhang ? rises : values[up + c] > values[down + c]
    const i = (isUp ? up : down) + c
    if (values[i] <= value * (1 + 1e-9)) continue
    value = values[i]
    at = found.places[i]
    combination = c
  }
  return { value, at, segment, combination: lists.all[combination].name, rises }
}

/** For each list: each span's largest deflection, up or down, and each overhang's in both directions. `flex` is EI / GA. */
export function deflectionsOf(
  { segments, solution }: Actions,
  lists: CombinationLists,
  flex: number,
): PeakDeflection[][] {
  const found = new Extremes(segments, lists.all.length)
  const search = new Search(found, solution, lists.factors, deflectionWith(flex), lists.groups)
  const { nodes } = solution
  for (let i = 0; i < nodes.length - 1; i++) {
    const s = solution.segments[i]
    search.cover(i, 0, nodes[i + 1] - nodes[i])
    search.enter(1, found.startOf(s, 1))
    // In a span, upward and downward deflection share one threshold, since only the larger is reported.
    search.enter(-1, found.startOf(s, -1), found.startOf(s, segments[s].overhang ? -1 : 1))
  }
  search.finish()
  const all: PeakDeflection[][] = []
  for (let list = 0; list < lists.starts.length - 1; list++) {
    const peaks: PeakDeflection[] = (all[list] = [])
    for (let s = 0; s < segments.length && lists.starts[list + 1] > lists.starts[list]; s++) {
      if (segments[s].to - segments[s].from < SHORTEST_FT) continue
      peaks.push(peakOf(found, lists, list, s, false))
      const rise = segments[s].overhang && peakOf(found, lists, list, s, true)
      if (rise && rise.value > MIN_RISE) peaks.push(rise)
    }
  }
  return all
}
