/** A force of a lateral case, with the means to explain it. Only its value is found with each analysis. */
import { sum } from '@shared/collections'
import { add, scale, type Point } from '@shared/geometry/point'
import type { Segment } from '@shared/geometry/segment'
import type { LoadKey, LoadType } from '@shared/loads'
import type { CaseForce } from '@shared/results/case-forces'
import { isOrigin, type LateralFlow } from '@shared/results/lateral'
import type { Point3 } from '@shared/results/model'
import type { Calculation } from '../../codes/calculation'
import type { Member } from '../../framing/members'
import type { LateralSystem, Path } from '../../lateral'
import type { Takedown } from '../../takedown/solved'

/** A part of a force, and the flow that brings it, or else the member where it begins. */
export type Cause = { value: number } & ({ flow: LateralFlow } | { element: string; load: LoadType })

export interface Found {
  force: CaseForce
  write(calc: Calculation): unknown
  /** They add up to the size of the force. */
  causes(): Cause[]
}

export type Finder = (system: LateralSystem, takedown: Takedown) => Found[]

export const totalOf = (causes: readonly Cause[]): number => sum(causes, ({ value }) => value)

/** For a force that is in proportion to the sum of those causes. */
export function scaledTo(total: number, causes: readonly Cause[]): Cause[] {
  const whole = totalOf(causes)
  return whole ? causes.map((cause) => ({ ...cause, value: (cause.value * total) / whole })) : []
}

/** A part that begins on a member, shared among its flows. */
export function begunOn(element: string, value: number, { flowPath, load }: Path): Cause[] {
  const flows = flowPath.flows.filter((flow) => isOrigin(flow) && flow.from === element)
  const parts = scaledTo(
    value,
    flows.map((flow) => ({ flow, value: Math.abs(flow.lb) })),
  )
  return parts.length ? parts : [{ element, load, value }]
}

export const keysIn = ({ directions }: Path): LoadKey[] => directions.map(({ key }) => key)

/** The paths of each load case, or of two that are each other's reverse. Soil's two axes are one case. */
export function casesIn({ paths }: LateralSystem): [Path, ...Path[]][] {
  const [first, ...soil] = paths.filter(({ load }) => load === 'H')
  const alone = paths.filter(({ load }) => load !== 'H').map((path): [Path] => [path])
  return first ? [...alone, [first, ...soil]] : alone
}

export const levelOf = ({ level }: Pick<Member, 'level'>, { framing }: Takedown): string => framing.levels[level].id

export type Run = NonNullable<CaseForce['runs']>[number]

export const runOf = ({ from, to }: Segment, z: number, lb: number, endLb = lb): Run => ({
  from: [...from, z],
  to: [...to, z],
  lb: [lb, endLb],
})

/** The length in 3D of a force that acts at a point. */
const ARROW_FT = 5

export const arrowFrom = ([x, y, z]: Point3, way: Point, lb: number): Run =>
  runOf({ from: [x, y], to: add([x, y], scale(way, ARROW_FT)) }, z, lb)

export const arrowTo = ([x, y, z]: Point3, way: Point, lb: number): Run =>
  runOf({ from: add([x, y], scale(way, -ARROW_FT)), to: [x, y] }, z, lb)
