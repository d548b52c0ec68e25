/** The worst deflections of a beam, for several lists of combinations in one search. */
import type { Combination } from '@shared/loads'
import type { Actions } from './actions'
import { deflectionWith } from './curves'
import { Factors } from './factors'
import { Extremes, type Peak, type Segment, type Side } from './peaks'
import { overStretches, type Stretch } from './stretch'
import { zeros } from './zeros'

/** Times EI, in lb-ft³. */
export interface Sag extends Peak {
  segment: Segment
  combination: string
  /** For the tip of an overhang, going up. */
  rises: boolean
}

/** Lists of combinations, one after another in one table. */
export class Lists {
  readonly all: Combination[]
  readonly factors: Factors
  /** Where each begins, and then where the last ends. */
  readonly starts = [0]

  constructor(lists: Combination[][]) {
    this.all = lists.flat()
    this.factors = new Factors(this.all)
    for (const list of lists) this.starts.push(this.starts[this.starts.length - 1] + list.length)
  }
}

const LEAST_RISE = 1e-6
const SHORTEST_FT = 1e-3

class Search {
  /** Those that cannot be their list's worst are left short. */
  private readonly found: Extremes
  /** For each segment, side and list: a little under its worst so far, so that of combinations which tie the first still wins. */
  private readonly bars: number[]

  constructor(
    private readonly segments: Segment[],
    private readonly lists: Lists,
  ) {
    this.found = new Extremes(segments, lists.all.length)
    this.bars = zeros(2 * segments.length * lists.starts.length)
  }

  enter(stretch: Stretch, side: Side): void {
    const { found, bars } = this
    const { starts } = this.lists
    const first = found.startOf(stretch.segment, side)
    // A span's two sides are in one contest.
    const firstBar = (2 * stretch.segment + Number(side < 0 && this.segments[stretch.segment].overhang)) * starts.length
    for (let list = 0, bar = firstBar; list < starts.length - 1; list++, bar++) {
      for (let c = starts[list]; c < starts[list + 1]; c++) {
        if (stretch.bound(c, side) <= bars[bar]) continue
        stretch.climb(found, first + c, c, side)
        bars[bar] = Math.max(bars[bar], found.values[first + c] * (1 - 1e-6))
      }
    }
  }

  /** The first of a list to beat the least, or else its first combination with nothing. */
  winner(list: number, s: number, rises: boolean): Sag {
    const { found, lists } = this
    const segment = this.segments[s]
    const [down, up] = [found.startOf(s, 1), found.startOf(s, -1)]
    const name = lists.all[lists.starts[list]].name
    const sag: Sag = { value: rises ? LEAST_RISE : 0, at: segment.from, segment, combination: name, rises }
    for (let c = lists.starts[list]; c < lists.starts[list + 1]; c++) {
      const isUp = segment.overhang ? rises : found.values[up + c] > found.values[down + c]
      const i = (isUp ? up : down) + c
      if (found.values[i] <= sag.value * (1 + 1e-9)) continue
      sag.value = found.values[i]
      sag.at = found.places[i]
      sag.combination = lists.all[c].name
    }
    return sag
  }
}

/** For each list, the worst of each span by size, and of each overhang down and up. `flex` is that of `deflectionWith`. */
export function sagsOf({ segments, solution }: Actions, lists: Lists, flex: number): Sag[][] {
  const search = new Search(segments, lists)
  overStretches(solution, lists.factors, deflectionWith(flex), (stretch) => {
    search.enter(stretch, 1)
    search.enter(stretch, -1)
  })
  const all: Sag[][] = []
  for (let list = 0; list < lists.starts.length - 1; list++) {
    const sags: Sag[] = (all[list] = [])
    for (let s = 0; s < segments.length && lists.starts[list + 1] > lists.starts[list]; s++) {
      if (segments[s].to - segments[s].from < SHORTEST_FT) continue
      sags.push(search.winner(list, s, false))
      const rise = segments[s].overhang && search.winner(list, s, true)
      if (rise && rise.value > LEAST_RISE) sags.push(rise)
    }
  }
  return all
}
