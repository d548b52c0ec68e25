/** A DXF with its blocks taken apart: plain data, in the drawing's own units. */
import type { Point } from '../../geometry/point'
import type { Box } from '../../geometry/polygon'
import { unescaped } from './characters'

export interface DxfText {
  lines: string[]
  at: Point
  /** Of a capital. */
  height: number
  radians: number
  /** Narrow lettering is under 1. */
  stretch: number
  /** Where `at` is in the block of text: 0 at its left or foot, and 1 at its right or top. */
  anchor: Point
}

export interface Layer {
  name: string
  /** Off or frozen in the file. */
  off: boolean
  /** Four numbers to a straight line: x and y of one end, and of the other. */
  lines: number[]
  /** The chords of arcs and splines, in the same way. */
  chords: number[]
  /** Of circles, and the ends of arcs: two numbers to a point. */
  snapPoints: number[]
  texts: DxfText[]
}

export interface Linework {
  layers: Layer[]
  box: Box
  /** The header's $INSUNITS. */
  units?: number
  /** What the file has that is not drawn, in words. */
  leftOut: string[]
  /** Where its letters may have been misread. */
  warning?: string
}

/** A CAD program puts the name of a linked file before each of its layers. */
export const shortName = (layer: string): string => unescaped(layer).replace(/^.*(\$\d+\$|\|)(?=.)/, '')

/** Of the lines, without the odd one that lies far from all the rest. */
export function extentOf(layers: Layer[]): Box {
  const all = layers.flatMap(({ lines, chords }) => [lines, chords])
  const [[minX, maxX], [minY, maxY]] = [0, 1].map((axis) => {
    const values = Float64Array.from(all.flatMap((numbers) => numbers.filter((_, i) => i % 2 === axis))).sort()
    const stray = Math.floor(values.length / 100)
    const [low, high] = [values[stray], values[values.length - 1 - stray]]
    const near = values.filter((value) => value >= low - 2 * (high - low) && value <= high + 2 * (high - low))
    return [near[0], near[near.length - 1]]
  })
  return { minX, minY, maxX, maxY }
}
