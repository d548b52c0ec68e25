/** The kinds of value that a house file holds. */
import { z } from 'zod'
import { distance, EPSILON } from '../geometry/point'
import { areaOf, selfCrossing } from '../geometry/polygon'
import { formatNumber, formatPoint, readLength } from '../units'

/** This is beyond any house, yet small enough to keep the arithmetic precise. */
const MAX_COORDINATE_FT = 1e6

function measure(unit: 'ft' | 'in', range: z.ZodNumber) {
  return z.preprocess((value, context) => {
    if (typeof value !== 'string') return value
    const reading = readLength(value, unit)
    if ('value' in reading) return reading.value
    context.addIssue({ code: 'custom', message: reading.problem })
    return z.NEVER
  }, range)
}

const limitText = (limit: number): string => (Number.isInteger(limit) ? formatNumber(limit) : `${limit}`)

export const between = (low: number, high: number, unit = ''): z.ZodNumber => {
  const message = `must be from ${limitText(low)} to ${limitText(high)} ${unit}`.trim()
  return z.number().min(low, message).max(high, message)
}

export const feet = (low: number, high: number) => measure('ft', between(low, high, 'ft'))
export const inches = (low: number, high: number) => measure('in', between(low, high, 'in'))

export const flag = z.boolean().optional()
export const coordinate = feet(-MAX_COORDINATE_FT, MAX_COORDINATE_FT)
export const point = z.tuple([coordinate, coordinate])
export const psf = between(0, 1000, 'psf')
export const id = z.string().trim().min(1, 'must not be empty').max(80, 'must be at most 80 characters')

export const outline = z
  .array(point)
  .transform((points) =>
    points.length > 3 && distance(points[0], points[points.length - 1]) < EPSILON ? points.slice(0, -1) : points,
  )
  .superRefine((points, context) => {
    const refuse = (message: string): void => context.addIssue({ code: 'custom', message })
    if (points.length < 3) return refuse('needs at least three corners')
    const twice = points.find((corner, i) => distance(corner, points[(i + 1) % points.length]) < 1e-4)
    if (twice) return refuse(`has the corner ${formatPoint(twice)} twice in a row: remove one`)
    const crossed = selfCrossing(points)
    if (crossed) return refuse(`crosses itself at ${formatPoint(crossed)}: list its corners in order around it`)
    if (areaOf(points) < 0.01) refuse('encloses no area')
  })
