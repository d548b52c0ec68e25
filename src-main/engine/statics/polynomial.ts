/** Polynomials of degree five at most. The searches run thousands of times a house, so they work in place. */

/** Six coefficients, from the constant up. */
export type Polynomial = Float64Array

export const TERMS = 6

export const polynomial = (): Polynomial => new Float64Array(TERMS)

export const valueAt = (p: Polynomial, x: number): number =>
  p[0] + x * (p[1] + x * (p[2] + x * (p[3] + x * (p[4] + x * p[5]))))

function writeSlope(slope: Polynomial, p: Polynomial): Polynomial {
  for (let i = 1; i < TERMS; i++) slope[i - 1] = p[i] * i
  slope[TERMS - 1] = 0
  return slope
}

/**
 * The Bernstein coefficients between `low` and `high`. The curve starts at the first and ends
 * at the last, stays within their range, and changes sign no more often than they do.
 */
export function writeHull(hull: Polynomial, p: Polynomial, low: number, high: number): Polynomial {
  const width = high - low
  const square = width * width
  const a0 = valueAt(p, low)
  const a1 = (p[1] + low * (2 * p[2] + low * (3 * p[3] + low * (4 * p[4] + low * 5 * p[5])))) * width * 0.2
  const a2 = (p[2] + low * (3 * p[3] + low * (6 * p[4] + low * 10 * p[5]))) * square * 0.1
  const a3 = (p[3] + low * (4 * p[4] + low * 10 * p[5])) * square * width * 0.1
  const a4 = (p[4] + low * 5 * p[5]) * square * square * 0.2
  hull[0] = a0
  hull[1] = a0 + a1
  hull[2] = a0 + 2 * a1 + a2
  hull[3] = a0 + 3 * (a1 + a2) + a3
  hull[4] = a0 + 4 * (a1 + a3) + 6 * a2 + a4
  hull[5] = valueAt(p, high)
  return hull
}

/** A coefficient this much smaller than the largest is rounding noise, as a deflection is at a support. */
const NOISE = 1e-11

/** The number of sign changes among the coefficients. It is negative where the last of them is. */
function variationsOf(coefficients: Polynomial): number {
  let largest = 0
  for (let i = 0; i < TERMS; i++) largest = Math.max(largest, Math.abs(coefficients[i]))
  let count = 0
  let sign = 0
  for (let i = 0; i < TERMS; i++) {
    if (Math.abs(coefficients[i]) <= largest * NOISE) continue
    const next = coefficients[i] > 0 ? 1 : -1
    if (next === -sign) count++
    sign = next
  }
  return count && count * sign
}

/** Newton's method, kept inside a bracket over which the curve changes sign once. */
function rootIn(p: Polynomial, low: number, high: number, rising: boolean): number {
  let x = (low + high) / 2
  for (let step = 0; step < 60; step++) {
    const value = valueAt(p, x)
    if (value < 0 === rising) low = x
    else high = x
    const next = x - value / (p[1] + x * (2 * p[2] + x * (3 * p[3] + x * (4 * p[4] + x * 5 * p[5]))))
    if (Math.abs(next - x) < 1e-11 || high - low < 1e-11) break
    x = next > low && next < high ? next : (low + high) / 2
  }
  return x
}

/** A shared buffer with the roots that the last search found, in order. It grows as needed. */
export const roots: number[] = [NaN]

/** As `findSignChanges`, for degree two at most. This form of the quadratic formula avoids cancellation. */
function findQuadraticRoots(count: number, p: Polynomial, low: number, high: number): number {
  const discriminant = p[1] * p[1] - 4 * p[2] * p[0]
  if (discriminant <= 0) return count
  const q = -(p[1] + (p[1] < 0 ? -1 : 1) * Math.sqrt(discriminant)) / 2
  const one = q / p[2]
  const other = p[0] / q
  const first = one < other ? one : other
  const second = one < other ? other : one
  if (first > low && first < high) roots[count++] = first
  if (second > low && second < high) roots[count++] = second
  return count
}

const scratch = polynomial()

/** In feet. Roots closer together than this count as one. */
const NARROWEST = 1e-7

/** Writes to `roots`, after its first `count`, where the curve changes sign between `low` and `high`. Gives the new count. */
export function findSignChanges(count: number, p: Polynomial, low: number, high: number): number {
  if (p[3] === 0 && p[4] === 0 && p[5] === 0) return findQuadraticRoots(count, p, low, high)
  const variations = variationsOf(writeHull(scratch, p, low, high))
  if (Math.abs(variations) === 1) roots[count++] = rootIn(p, low, high, variations > 0)
  else if (variations) {
    const middle = (low + high) / 2
    if (high - low > NARROWEST) count = findSignChanges(count, p, low, middle)
    // Neither half would find a root exactly at the middle, and an extra root does no harm.
    roots[count++] = middle
    if (high - low > NARROWEST) count = findSignChanges(count, p, middle, high)
  }
  return count
}

const slope = polynomial()

/** Writes to `roots` places between `low` and `high` that include each of the curve's peaks and troughs. Gives their count. */
export const findTurns = (p: Polynomial, low: number, high: number): number =>
  findSignChanges(0, writeSlope(slope, p), low, high)
