/** A tool is a pure function: from the points placed so far and one more, to what a click there would do. */
import { distance, type Point } from '@shared/geometry/point'
import { distanceTo, lengthOf, midpointOf, pointAt, type Segment } from '@shared/geometry/segment'
import type { Polygon } from '@shared/geometry/polygon'
import { addElement, type NewElement } from '@shared/house/edits/add'
import type { CopiedParts } from '@shared/house/edits/copy'
import { elementsOn } from '@shared/house/edits/places'
import { lineOf, pointOf, ringsOf } from '@shared/house/kinds'
import type { Element, House } from '@shared/house/schema'
import { formatLength } from '@shared/units'
import type { Edit } from '../stores/edit'
import type { Options } from '../stores/tool-options'
import type { Frame } from './axes'
import type { Control } from './controls'

export interface ToolContext {
  house: House
  level: string
  options: Options
  frame: Frame
  /** Pixels per foot. */
  zoom: number
  /** Where the pointer is, before any snap. */
  pointer: Point
  /** True if the point was typed, or reached with the arrow keys. */
  isExact: boolean
  /** What is in the field for lengths. */
  typed?: string
  selected: string[]
  clipboard: CopiedParts | null
  /** An element's states in the undo history, the latest first. */
  historyOf?(id: string): Element[]
}

/** A preview, in feet. */
export interface Sketch {
  /** Walls, beams and strips. */
  bars?: Segment[]
  lines?: Segment[]
  rings?: Polygon[]
  markers?: Point[]
  notes?: { at: Point; text: string }[]
}

export interface Step {
  sketch?: Sketch
  edit?: Edit
  /** The points that the next step continues from. There are none by default. */
  next?: Point[]
  /** Why it cannot be done here. This is shown before any click. */
  problem?: string
  /** Why nothing happened. This is shown after a click. */
  miss?: string
  /** Text to show beside the cursor. */
  caption?: string
  /** The edit is analyzed while the pointer moves. */
  live?: boolean
  /** It picks what is under the pointer, so no snap is shown. */
  picks?: boolean
}

export interface StepTool {
  prompt(context: ToolContext, points: Point[]): string
  step(context: ToolContext, points: Point[], at: Point): Step
  /** The options that the toolbar shows for it. */
  controls?(options: Options): Control[]
  /** True if a drag gives it two points. */
  drags?(options: Options): boolean
  /** What a typed length is measured along, before any point is placed. */
  ruler?(context: ToolContext): Segment | undefined
  /** Where a typed point goes, for a tool that does not measure it along the house's axes. */
  typedPoint?(context: ToolContext, from: Point, at: Point): Point
  /** Each click goes on from the last, so Undo steps back one point and keeps drawing. */
  chains?: boolean
  /** It snaps to this level's walls ahead of those just below, which may be an inch off. */
  prefersOwnLevel?: boolean
  /** It hands back to Select after its edit. */
  once?: boolean
  /** Only the underlay's tools have this. True if the next point is on the underlay, and so snaps to nothing else. */
  onUnderlay?(points: Point[]): boolean
}

/** A tool that has a button in the palette. */
export interface PaletteTool extends StepTool {
  label: string
  /** The key that chooses it. */
  key: string
}

export const isSame = (a: Point, b: Point): boolean => distance(a, b) < 1 / 24

export function allOf<Kind extends Element['kind']>(
  { house, level }: Pick<ToolContext, 'house' | 'level'>,
  ...kinds: Kind[]
): Extract<Element, { kind: Kind }>[] {
  return elementsOn(house, level).filter((e): e is Extract<Element, { kind: Kind }> => kinds.includes(e.kind as Kind))
}

/** The nearest of the walls, beams or posts that the point is on, or within a few pixels of. */
export function pickAt<E extends Element>(elements: E[], at: Point, zoom: number, pixels = 10): E | undefined {
  const gap = (element: E): number => {
    const place = pointOf(element) ?? at
    return distanceTo(lineOf(element) ?? { from: place, to: place }, at)
  }
  return elements.filter((e) => gap(e) <= Math.max(0.3, pixels / zoom)).sort((a, b) => gap(a) - gap(b))[0]
}

export const sketchOf = (elements: NewElement[]): Sketch => ({
  bars: (elements as Element[]).flatMap((element) => lineOf(element) ?? []),
  rings: (elements as Element[]).flatMap(ringsOf),
  markers: (elements as Element[]).map(pointOf).filter((place) => place !== undefined),
})

/** Its length, and its angle unless it is horizontal or vertical. */
export function lengthNote(line: Segment): { at: Point; text: string } {
  const radians = Math.atan2(line.to[1] - line.from[1], line.to[0] - line.from[0])
  const degrees = ((Math.round((radians * 1800) / Math.PI) + 3600) % 3600) / 10
  return { at: midpointOf(line), text: `${formatLength(lengthOf(line))}${degrees % 90 ? ` < ${degrees}°` : ''}` }
}

/** For a line along a drawing's dimension, whose figure is at the middle: near the start, or before it if it is short. */
export function lengthNoteAside(line: Segment, zoom: number): { at: Point; text: string } {
  const pixels = lengthOf(line) * zoom > 400 ? 60 : -60
  return { ...lengthNote(line), at: pointAt(line, pixels / zoom) }
}

export const adding = (label: string, elements: NewElement[]): Step => ({
  sketch: sketchOf(elements),
  edit: { label, change: (draft) => elements.forEach((element) => addElement(draft, element)) },
})

export const withSketch = (step: Step, more: Sketch): Step => ({ ...step, sketch: { ...step.sketch, ...more } })
