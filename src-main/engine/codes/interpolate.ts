/** Interpolates linearly in a table, and holds the end values beyond it. */
export function interpolate(xs: readonly number[], ys: readonly number[], x: number): number {
  const i = xs.findIndex((each) => each >= x)
  if (i <= 0) return ys[i ? ys.length - 1 : 0]
  return ys[i - 1] + ((ys[i] - ys[i - 1]) * (x - xs[i - 1])) / (xs[i] - xs[i - 1])
}
