/** How a field's value is written for its user, and read back from what they type. */
import { formatInches, formatLength, readLength } from '@shared/units'
import { formatDecimal } from './format'

export type Value = string | number | boolean

export interface Codec {
  unit?: string
  show(value: Value): string
  read(text: string): { value: Value } | { problem: string }
}

const isWhole = (count: number): boolean => Math.abs(count - Math.round(count)) < 1e-6

export const TEXT: Codec = { show: String, read: (text) => ({ value: text }) }

// What is not a whole number of sixteenths shows as a decimal, so that 19.2" never reads 19 3/16".
export const FEET: Codec = {
  show: (feet: number) => (isWhole(feet * 192) ? formatLength(feet) : `${formatDecimal(feet).replaceAll(',', '')}'`),
  read: (text) => readLength(text),
}

export const INCHES: Codec = {
  show: (inches: number) => (isWhole(inches * 16) ? formatInches(inches) : `${formatDecimal(inches)}"`),
  read: (text) => readLength(text, 'in'),
}

const NUMBER = /^[-+]?(?:(?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)$/

/** A number, with or without its unit after it. */
export const amountIn = (unit: string): Codec => ({
  unit,
  show: (value: number) => formatDecimal(value),
  read(text) {
    const bare = (unit && text.toLowerCase().endsWith(unit.toLowerCase()) ? text.slice(0, -unit.length) : text).trim()
    const digits = bare.replace('−', '-')
    if (NUMBER.test(digits)) return { value: Number(digits.replaceAll(',', '')) + 0 }
    if (/^[-+]?\d+,\d+$/.test(digits)) return { problem: `"${text}" is ambiguous: use a point for decimals` }
    return { problem: `"${text}" is not a number${unit && ` (${unit})`}: write it as 40 or 1,250.5` }
  },
})

/** A deflection limit: `360`, or `L/360`. */
export const SPAN_RATIO: Codec = { show: String, read: (text) => amountIn('').read(text.replace(/^l ?\/ ?/i, '')) }
