/** The baseline, solved, with its members named and cut as those of the house that came of it. */
import type { House, Wall } from '@shared/house/schema'
import type { Shape } from '@shared/results/model'
import { memberResult, type Analysis, type MemberResult } from '@shared/results/results'
import { analyzeWithModel } from '../engine'
import { withNewNames, withWallsCut } from './align'

export interface Earlier {
  /** With the new names, and its walls whole. */
  house: House
  analysis: Analysis
  /** The wall that each piece was part of. */
  wholeOf: Map<string, string>
  /** These have the pieces of a wall in place of the whole. */
  cutHouse: House
  walls: Wall[]
  shapes: Shape[]
  resultOf(id: string): MemberResult | undefined
}

/** A baseline is solved once, however often the house is edited. */
const solved = new WeakMap<House, Analysis>()

export function earlierOf(baseline: House, later: House): Earlier {
  const house = withNewNames(baseline, later)
  const analysis = solved.get(house) ?? analyzeWithModel(house)
  solved.set(house, analysis)
  // Only the pieces are read from the cut house: cutting a wall could change what it does to the rest.
  const { house: cutHouse, wholeOf } = withWallsCut(house, later)
  const cut = wholeOf.size ? analyzeWithModel(cutHouse) : analysis
  const wholes = new Set(wholeOf.values())
  return {
    house,
    analysis,
    wholeOf,
    cutHouse,
    walls: cutHouse.elements.filter((element) => element.kind === 'wall'),
    shapes: [
      ...analysis.model.shapes.filter(({ id }) => !wholes.has(id)),
      ...cut.model.shapes.filter(({ id }) => wholeOf.has(id)),
    ],
    resultOf: (id) =>
      wholeOf.has(id) ? memberResult(cut.results, id) : wholes.has(id) ? undefined : memberResult(analysis.results, id),
  }
}
