/** The peaks of envelopes, as parallel arrays of values and stations. Each value is a magnitude, and starts at 0. */
import { zeros } from './zeros'

export interface Peak {
  value: number
  at: number
}

/** 1 for the upper envelope, and -1 for the lower. */
export type Side = 1 | -1

export class Peaks {
  readonly values: number[]
  /** Meaningless where the value is 0. */
  readonly places: number[]

  constructor(count: number) {
    this.values = zeros(count)
    this.places = zeros(count)
  }

  highest(): number {
    let max = 0
    for (let i = 0; i < this.values.length; i++) max = Math.max(max, this.values[i])
    return max
  }

  /** Keeps the value if it exceeds the peak so far. Of equal values, the first stays. */
  offer(index: number, value: number, at: number): void {
    if (value <= this.values[index] + 1e-9 * (1 + this.values[index])) return
    this.values[index] = value
    this.places[index] = at
  }
}

/** A span or an overhang. The first and last are the overhangs, which may have no length. */
export interface Segment {
  from: number
  to: number
  overhang: boolean
}

/** The peak positive and negative magnitude of a quantity, for each segment and combination. */
export class Extremes extends Peaks {
  constructor(
    readonly segments: Segment[],
    private readonly count: number,
  ) {
    super(2 * segments.length * count)
  }

  /** Where the combinations of one segment and side begin. */
  startOf(segment: number, side: Side): number {
    return (2 * segment + (side > 0 ? 0 : 1)) * this.count
  }

  peak(combination: number, segment: number, side: Side): Peak {
    const i = this.startOf(segment, side) + combination
    return { value: this.values[i], at: this.values[i] ? this.places[i] : this.segments[segment].from }
  }

  /** The largest on that side, over every segment and combination. */
  largest(side: Side): number {
    let max = 0
    for (let s = 0; s < this.segments.length; s++)
      for (let c = 0, i = this.startOf(s, side); c < this.count; c++) max = Math.max(max, this.values[i + c])
    return max
  }
}
