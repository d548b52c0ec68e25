/** How each diaphragm shares the forces on it among its wall lines. */
import { sum } from '@shared/collections'
import { clamp, type Point } from '@shared/geometry/point'
import { forceOf, type LateralFlow } from '@shared/results/lateral'
import type { Diaphragm } from '../framing/lateral/sheathing'
import { acrossOf } from '../framing/lateral/slices'
import type { Member } from '../framing/members'
import type { Force } from '../loads/lateral-force'
import type { Cell } from './cells'
import type { Layout, Route, WallsInLine } from './lines'
import type { Resister, Rigidity } from './rigidity'

/** A force on a diaphragm, in one direction. It is the fraction `share` of `flow`. */
export interface Arrival extends Pick<Force, 'at' | 'lb' | 'area'> {
  flow: LateralFlow
  share: number
}

/** A force, as the fraction of each flow that it is made of. */
export type Shares = Map<LateralFlow, number>

export interface Line extends WallsInLine {
  shares: Shares
}

/** The sheathing between two lines, or past the last, and the forces on it. */
export interface Bay extends Pick<Route, 'left' | 'right'> {
  cells: Set<Cell>
  forces: Arrival[]
  /** What a rigid diaphragm carries through it, on top of the simple span's shear and of its sagging moment at each end. */
  transfer?: { lb: number; ftLb: [number, number] }
}

/** The forces on a diaphragm in one direction, and the lines that take them. */
export interface Spread {
  forces: Arrival[]
  lines: Line[]
  bays: Bay[]
  /** What takes its force where it has no shear wall: the walls that it hangs on, or the roof that it runs into. */
  leansOn: Member[]
}

/** Sheathing that runs too far past its last wall line to be a mere overhang. */
export interface Front {
  readonly line: WallsInLine
  /** 1 where it runs to the left of the force, and -1 to the right. */
  readonly side: number
  /** The coordinates across the force of its wall line and of its free edge. */
  readonly root: number
  readonly edge: number
  /** L', from the nearest wall, and its mean width W'. */
  readonly length: number
  readonly width: number
  /** The coordinates of its two chords, along the force. */
  readonly chords: [number, number]
  readonly forces: readonly Arrival[]
}

/** The force in the plane of some walls, and the part of it that they would take if the story only moved straight. */
interface Taken {
  readonly shares: Shares
  readonly direct: Shares
  directLb: number
}

/** How a story twists, in the coordinates of `rigidity.ts`. */
export interface Torsion {
  /** With no mass shifted: the moment of its forces about the center of rigidity, or if it is flexible, of its cantilevers. */
  readonly inherentFtLb: number
  /** The diaphragm's extent across the force. */
  readonly edges: [number, number]
  /** Under seismic load: how its mass is shifted, to the left or right, and with what Ax. */
  readonly accidental?: { side: number; amplifier: number; lb: number; ft: number }
  /** Under seismic load: the larger drift of its two edges over their mean, with accidental torsion at Ax = 1. */
  readonly ratio?: number
}

export interface Story extends Spread {
  diaphragm: Diaphragm
  /** The same for the forces to the left of the load: from twist, from skewed walls, and from cross walls above. */
  across?: Spread
  isRigid: boolean
  rigidity: Rigidity
  taken: Map<Resister, Taken>
  fronts: Front[]
  /** Where it is rigid or has an open front, and its walls can resist twist. */
  torsion?: Torsion
  /** The twist that nothing resists. */
  looseFtLb: number
}

export const momentOf = ({ inherentFtLb, accidental }: Torsion): number =>
  inherentFtLb - (accidental ? accidental.lb * accidental.ft : 0)

export const poundsIn = (shares: Shares): number => sum(shares, ([flow, share]) => forceOf(flow) * share)

export const partOf = (shares: Shares, part: number): Shares =>
  new Map([...shares].map(([flow, each]) => [flow, each * part]))

export const scaled = (force: Arrival, by: number): Arrival => ({
  ...force,
  lb: force.lb * by,
  share: force.share * by,
})

export const gather = (shares: Shares, flow: LateralFlow, share: number): Shares =>
  shares.set(flow, (shares.get(flow) ?? 0) + share)

/** A diaphragm is a simple span between adjacent wall lines. Load past the last line goes entirely to that line. */
export function shareOut(layout: Layout, forces: Arrival[], way: Point): Pick<Spread, 'lines' | 'bays'> {
  const lines = new Map(
    layout.lines.map((line): [WallsInLine | undefined, Line] => [line, { ...line, shares: new Map() }]),
  )
  const bays: Bay[] = []
  for (const force of lines.size ? forces : []) {
    const { cell, routes } = layout.routesAt(force.at)
    for (const { left, right, share } of routes) {
      const isSpan = left && right && left !== right
      const toLeft = isSpan
        ? clamp((right.low - acrossOf(way, force.at)) / (right.low - left.high), 0, 1)
        : Number(!right)
      for (const [line, part] of [
        [lines.get(left), toLeft],
        [lines.get(right), 1 - toLeft],
      ] as const)
        if (line && part) gather(line.shares, force.flow, force.share * share * part)
      if (left === right) continue
      let bay = bays.find((each) => each.left === left && each.right === right)
      if (!bay) bays.push((bay = { left, right, cells: new Set(), forces: [] }))
      bay.cells.add(cell)
      bay.forces.push(share === 1 ? force : scaled(force, share))
    }
  }
  return { lines: [...lines.values()], bays }
}
