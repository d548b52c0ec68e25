/** Points and vectors in plan: x east, y north, in feet. */

export type Point = [x: number, y: number]

export type Transform = (point: Point) => Point

/** Lengths closer than this are equal. It is far larger than rounding error, and far smaller than anything drawn. */
export const EPSILON = 1e-7

export const add = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1]]
export const subtract = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]]
export const scale = (a: Point, factor: number): Point => [a[0] * factor, a[1] * factor]
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1]
export const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0]
export const distance = (a: Point, b: Point): number =>
  Math.sqrt((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]))
export const lerp = (a: Point, b: Point, t: number): Point => [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t]
export const leftOf = (a: Point): Point => [-a[1], a[0]]
export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value))

/** The unit vector at this many degrees counterclockwise from x. */
export const heading = (degrees: number): Point => [
  Math.cos((degrees * Math.PI) / 180),
  Math.sin((degrees * Math.PI) / 180),
]

/** A vector's direction, in degrees counterclockwise from x, from -180 to 180. */
export const angleOf = ([x, y]: Point): number => (Math.atan2(y, x) * 180) / Math.PI

/** Removes floating-point noise. The rounding is far finer than any tolerance in the engine. */
export const roundOff = (feet: number): number => Math.round(feet * 1e9) / 1e9 + 0
export const roundPoint = ([x, y]: Point): Point => [roundOff(x), roundOff(y)]
