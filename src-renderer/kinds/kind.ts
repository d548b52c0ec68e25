/** What each kind of member must tell the window about itself. `index.ts` holds the table of them. */
import type { Point } from '@shared/geometry/point'
import type { Segment } from '@shared/geometry/segment'
import type { Polygon } from '@shared/geometry/polygon'
import type { Element } from '@shared/house/schema'
import type { LabelPosition } from '@shared/picture/labels'
import type { Point3, Shape } from '@shared/results/model'
import type { PaletteTool } from '../drafting/step'
import type { Context } from '../fields/common'
import type { Framing } from '../fields/section'
import type { Group } from '../ui/form/form'

/** A member as the plan draws it, in pixels on the sheet. */
export interface Drawn {
  /** Where it can be picked, and what its highlight outlines. */
  body: Polygon[]
  holes?: Polygon[]
  /** Paths, from the bottom up, each with its class in plan.css. */
  strokes: [look: string, path: string][]
}

/** What a tag can say. Each form is a list of lines, and the plan takes the first form that has room. */
export interface TagText {
  name: string
  section?: string
  /** The load under the case on view, as a number and as text. */
  lb: number
  load: string
  /** The forms with its name, its size and its load. There are none until it has a size. */
  sizeAndLoad: string[][]
  element?: Element
}

/** What a tag is placed among, on the sheet. */
export interface TagSurroundings {
  body: Polygon[]
  /** The middle of the level. */
  middle: Point
  posts: Point[]
  /** The arrow that shows its span. */
  span?: Segment
  zoom: number
}

/** What a floor or a roof has: repeated members under sheathing. */
interface Surface<S> {
  /** What one of its members is called. */
  memberName: string
  /** Its members in plan, for the span arrow to follow. On a slope, each runs downhill. */
  runs(shape: S): Segment[]
  slopes: boolean
  /** Convex faces that cover it in 3D, `belowFt` under its top. */
  sheathing(shape: S, belowFt: number): Point3[][]
  /** A convex area in plan, laid on top of it in 3D. */
  drape(shape: S, area: Polygon): Point3[][]
}

/** `Part` is the kind's data in the house file, `S` is its shape from the engine, and `Owner` is its element. */
export interface KindUi<Part, S, Owner = Part> {
  /** An SVG path, 16 units square. */
  icon: string
  /** Null where another kind's tool draws it. */
  tool: PaletteTool | null
  /** The inspector's fields, apart from those that every part has. */
  groups(part: Part, context: Context<S>): Group[]
  /** Null for a part that has no `member`. */
  framing(part: Part): Framing | null

  /** It covers part of the plan, so it is drawn under the other members and picked after them. */
  isArea: boolean
  /** It holds up the level above, where the plan shows it faintly and snaps to it. */
  isSupport: boolean
  /** Its point, its two ends or its outline, in feet. */
  corners(shape: S): Point[]
  /** `others` are the shapes of its level, and `zoom` is pixels per foot. */
  draw(shape: S, zoom: number, others: Shape[]): Drawn
  /** The shape, moved to where an edit has put its element. It is drawn until the next analysis comes. */
  follow(shape: S, element: Owner): S | undefined
  /** Its rows in the plan's key: paths in a box of 40 by 20, by their class in plan.css. */
  key: { name: string; strokes: Record<string, string> }[]
  tag: {
    look: 'name' | 'chip'
    isLargeEnough(shape: S, zoom: number, body: Polygon[]): boolean
    forms(shape: S, text: TagText, zoom: number): string[][]
    /** The best first. */
    positions(shape: S, around: TagSurroundings): LabelPosition[]
  }

  surface: Surface<S> | null
  /** Its lines in a small isometric picture of the house. */
  wireframe(shape: S): Point3[][]
  /** The faces that mark in 3D where it stood, once it has been removed. */
  silhouette(shape: S): Point3[][]
}
