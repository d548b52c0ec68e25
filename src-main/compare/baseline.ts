/** The analysis of a baseline, with its members renamed and cut to match the edited house. */
import type { House, Wall } from '@shared/house/schema'
import type { Shape } from '@shared/results/model'
import { memberResult, type Analysis, type MemberResult } from '@shared/results/results'
import { analyzeWithModel } from '../engine'
import { withNewNames, withWallsCut } from './align'

export interface SolvedBaseline {
  /** The baseline with its elements renamed, and its walls uncut. */
  house: House
  analysis: Analysis
  /** The wall that each piece was part of. */
  wholeOf: Map<string, string>
  /** This and the fields below have the pieces of each cut wall in place of the whole wall. */
  cutHouse: House
  walls: Wall[]
  shapes: Shape[]
  resultOf(id: string): MemberResult | undefined
}

/** A baseline is solved once, however often the house is edited. */
const solved = new WeakMap<House, Analysis>()

export function solveBaseline(baseline: House, later: House): SolvedBaseline {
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
