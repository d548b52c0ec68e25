/** The loads along a member, in words. */
import { rangesBetween } from '@shared/geometry/stations'
import { addInto, byTypeOf, type ByType } from '@shared/loads'
import type { DiagramLoad } from '@shared/results/inspection'
import { formatLength } from '@shared/units'
import { decimal, whole } from '../format'
import { typesIn } from '../study'

type Line = Extract<DiagramLoad, { plf: number }>

/** The unfactored plf by type at a station. */
function ratesAt(lines: Line[], station: number): string {
  const rates: ByType = {}
  for (const { type, from, to, plf, endPlf } of lines)
    if (from < station && station < to)
      addInto(rates, { [type]: plf + ((endPlf - plf) * (station - from)) / (to - from) })
  return byTypeText(rates)
}

/** `D 269, S 377` */
function byTypeText(rates: ByType): string {
  return typesIn([rates])
    .filter((type) => Math.abs(rates[type] ?? 0) >= 0.05)
    .map((type) => `${type} ${Math.abs(rates[type] ?? 0) < 10 ? decimal(rates[type] ?? 0) : whole(rates[type] ?? 0)}`)
    .join(', ')
}

const MAX_LISTED = 4

/** `D 269, S 377 plf from 0'-0" to 9'-0"; D 900 lb at 3'-0"` */
export function describe(loads: DiagramLoad[], length: number, isSpanning: boolean): string {
  const lines = loads.filter((load) => 'plf' in load)
  const stretches: { from: number; to: number; rates: string[] }[] = []
  const ends = lines.flatMap((line) => [line.from, line.to])
  for (const [from, to] of rangesBetween(0, length, ends)) {
    if (to - from < 1e-4) continue
    const rates = [...new Set([ratesAt(lines, from + 1e-6), ratesAt(lines, to - 1e-6)])]
    const last = stretches.at(-1)
    if (last && rates.length === 1 && `${last.rates}` === `${rates}` && from - last.to < 1e-3) last.to = to
    else if (rates.some(Boolean)) stretches.push({ from, to, rates })
  }
  const reach = (from: number, to: number): string =>
    from < 1e-3 && to > length - 1e-3 ? 'throughout' : `from ${formatLength(from)} to ${formatLength(to)}`
  const spread =
    stretches.length > MAX_LISTED
      ? [`varies ${reach(stretches[0].from, stretches[stretches.length - 1].to)}, as drawn`]
      : stretches.map(
          ({ from, to, rates }) => `${rates.map((each) => each || '0').join(' to ')} plf ${reach(from, to)}`,
        )
  const placed = loads.filter((load) => 'at' in load).filter(({ lb }) => Math.abs(lb) >= 0.05)
  placed.sort((a, b) => a.at - b.at)
  const places = [...Map.groupBy(placed, ({ at }) => formatLength(at))]
  // A single point load needs no amount here, since it equals the row's total.
  const isItemized = isSpanning && places.length <= MAX_LISTED && places.length + spread.length > 1
  if (isItemized)
    return [...spread, ...places.map(([at, here]) => `${byTypeText(byTypeOf(here)) || 0} lb at ${at}`)].join('; ')
  const where = places.length > 2 * MAX_LISTED ? `${places.length} points` : places.map(([at]) => at).join(', ')
  return [...spread, ...(where ? [`at ${where}`] : [])].join('; ')
}
