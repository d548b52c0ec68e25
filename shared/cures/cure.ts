import { lineCrossing, pointAt, type Segment } from '../geometry/point'
import { areParallel, liesOn } from '../house/edits/places'
import type { Element, House, Wall } from '../house/schema'
import type { Analysis } from '../results/model'
import type { Diagnostic } from '../results/results'

export interface Cure {
  /** For its button, and for its undo step. */
  label: string
  change(draft: House): void
}

/** A problem, with the house and the analysis that it came from. */
export interface CureContext extends Analysis {
  house: House
  problem: Diagnostic
  /** Those that its user has deleted. */
  removedWalls: Wall[]
}

export const elementOf = (house: House, id: string | undefined): Element | undefined =>
  house.elements.find((element) => element.id === id)

export const baseOf = (element: Element): string => ('baseLevel' in element && element.baseLevel) || element.level

/** Where a line, run on both ways, crosses those members; in order along it. */
export const crossingsOf = <T extends Segment>(line: Segment, members: T[]): { at: number; member: T }[] =>
  members
    .flatMap((member) => {
      const at = areParallel(line, member) ? undefined : lineCrossing(line, member)
      return at !== undefined && liesOn(member, pointAt(line, at)) ? { at, member } : []
    })
    .sort((a, b) => a.at - b.at)

/** The stations between two that part the distance evenly, into lengths of at most `longest`. */
export function evenStations(from: number, to: number, longest: number): number[] {
  const count = Math.max(1, Math.ceil((to - from) / longest - 1e-6))
  return Array.from({ length: count - 1 }, (_, i) => from + ((to - from) * (i + 1)) / count)
}
