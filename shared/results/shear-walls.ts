/** Shear walls and their hold-downs. */
import { maxBy } from '../collections'
import type { Point } from '../geometry/point'
import type { Segment } from '../geometry/segment'
import type { LateralLoad, LoadKey } from '../loads'
import type { CalculationStep } from './checks'

/** From the plainest to the most particular. A `portal` is a portal frame's leg, and a `panel` is a maker's. */
export const PIER_METHODS = ['segmented', 'perforated', 'strapped', 'portal', 'panel'] as const
export type PierMethod = (typeof PIER_METHODS)[number]

/** The part of a segment that is in one drawn wall, with its share of the shear. `height` and `aspect` are the whole segment's. */
interface ShearSegment extends Segment {
  length: number
  height: number
  /** Height over length. */
  aspect: number
  shear: Partial<Record<LateralLoad, number>>
  /** Under the wall's `combination`. */
  unitShearPlf: number
  /** In a strapped wall, a segment is a pier, and its height is that of the openings. */
  method: PierMethod
  /** Of a portal frame or a maker's panel. */
  name?: string
}

/** The two straps of a wall with force transfer around its openings. */
export interface OpeningStrap extends Segment {
  sillZ: number
  headZ: number
  /** The largest force at any corner, at allowable-stress level. */
  lb: number
  model: string
}

/** A portal frame's leg or a maker's panel, under the combination with its highest ratio, at allowable-stress level. */
export interface ShearFrame extends Segment {
  method: 'portal' | 'panel'
  name: string
  /** Its type on the drawings: `PF-1` for a portal frame, or `SP-1` for a maker's panel. Every analysis sets it. */
  callout?: string
  /** For a leg: the middle of the opening that its frame spans. */
  opening?: Point
  combination: string
  shearLb: number
  allowableLb: number
  ratio: number
}

export interface HoldDown {
  at: Point
  z: number
  /** The tension, less the resisting weight, and including the stories above. */
  lb: number
  combination: string
  /** The case of wind, seismic load or soil in that combination. */
  key: LoadKey
  /** The member that it must be anchored to. */
  on: string | null
  steps: CalculationStep[]
}

export interface ShearWall {
  wall: string
  level: string
  bottom: number
  /** Its sheathing's type, such as `SW-2`; or else its frames'; or else the wall's own callout. Every analysis sets it. */
  callout?: string
  /** The most particular of its segments' methods. */
  method: PierMethod
  /** Under `best`, why that method was chosen. */
  why?: string
  segments: ShearSegment[]
  /**
   * The stretches that act as one wall across their openings. `whole` runs on through the drawn walls in line with this
   * one. `co` is a perforated wall's adjustment factor.
   */
  acrossOpenings?: (Segment & { method: 'perforated' | 'strapped'; whole: Segment; co?: number })[]
  straps?: OpeningStrap[]
  frames?: ShearFrame[]
  /** The uplift along the bottom plate of a perforated wall's segments, at allowable-stress level. */
  plateUpliftPlf?: number
  combination: string
  /** The maximum anywhere in it, under `combination`. */
  unitShearPlf: number
  /** Absent for concrete and masonry, and where only portal frames or makers' panels resist. */
  sheathing?: {
    /** The panel's name, as a wall's `shearPanel` field gives it. */
    panel: string
    grade: string
    thicknessIn: string
    nail: string
    edgeSpacingIn: number
    sides: number
    sized: boolean
    /** The apparent shear stiffness of its sides together. */
    gaKipsPerIn: number
    /** The governing check. Seismic capacity is less than wind capacity, so seismic may govern with less shear. */
    combination: string
    shearPlf: number
    /** Under LRFD it is the resisting shear, with φ, and the shears are factored. */
    allowablePlf: number
    ratio: number
    text: string
  }
  /** Set where it stands on concrete. Elsewhere, the fastening of its bottom plate must carry `unitShearPlf`. */
  anchorBolts?: { diameterIn: number; spacingIn: number; text: string }
  holdDowns: HoldDown[]
}

const worstFrameOf = ({ frames }: ShearWall): ShearFrame | undefined => frames && maxBy(frames, ({ ratio }) => ratio)

/** The shear and combination that govern its sheathing or else its frames, or its largest shear if it has neither. */
export const governingShearOf = (wall: ShearWall): { plf: number; combination: string } => ({
  plf: wall.sheathing?.shearPlf ?? wall.unitShearPlf,
  combination: (wall.sheathing ?? worstFrameOf(wall) ?? wall).combination,
})

/** False for concrete and masonry. */
export const isFramed = ({ sheathing, frames }: ShearWall): boolean => !!(sheathing ?? frames)

/** The ratio of its sheathing, or else of its frames. Undefined for concrete and masonry. */
export const shearRatioOf = (wall: ShearWall): number | undefined => (wall.sheathing ?? worstFrameOf(wall))?.ratio

/** Such a wall is checked in pounds, and not by the foot. */
export const hasOnlyFrames = ({ sheathing, frames }: ShearWall): boolean => !sheathing && !!frames

export type HoldDownWall = Pick<ShearWall, 'wall' | 'level' | 'holdDowns'>
