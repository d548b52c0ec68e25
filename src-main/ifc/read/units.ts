import { numberOf, textOf, type Line, type Lines } from './lines'

const FEET_PER_METER = 1 / 0.3048
const PREFIXES: Record<string, number> = { KILO: 1000, DECI: 0.1, CENTI: 0.01, MILLI: 0.001 }
const NAMED_FEET: Record<string, number> = { FOOT: 1, FEET: 1, INCH: 1 / 12, INCHES: 1 / 12, YARD: 3 }

/** Its words are sought anywhere on its line, because some exporters leave out an attribute. */
function feetIn(unit: Line | undefined, lines: Lines, depth = 0): number | undefined {
  if (!unit || depth > 3) return undefined
  const words = unit.values.map((value) => textOf(value).toUpperCase())
  const among = (table: Record<string, number>): number | undefined =>
    Object.entries(table).find(([word]) => words.includes(word))?.[1]
  if (unit.type === 'IfcSIUnit') return (among(PREFIXES) ?? 1) * FEET_PER_METER
  const measure = lines.at(unit.values[3])?.values
  const feet = (numberOf(measure?.[0]) ?? 0) * (feetIn(lines.at(measure?.[1]), lines, depth + 1) ?? 0)
  return among(NAMED_FEET) ?? (feet > 0 ? feet : undefined)
}

/** The file's unit of length, if it names one. */
export function feetPerUnit(lines: Lines): number | undefined {
  const assignment = lines.at(lines.all('IfcProject')[0]?.values[8]) ?? lines.all('IfcUnitAssignment')[0]
  const unit = lines.each(assignment?.values[0]).find(({ values }) => values.map(textOf).includes('LENGTHUNIT'))
  return feetIn(unit, lines)
}

const USUAL_UNITS = {
  meters: FEET_PER_METER,
  feet: 1,
  inches: 1 / 12,
  centimeters: FEET_PER_METER / 100,
  millimeters: FEET_PER_METER / 1000,
}
const USUAL_WALL_FT = 9

/** The unit in which a wall of this height is nearest to a usual one. */
export function likelyUnit(wallHeight: number): { name: string; feet: number } {
  const misfit = (feet: number): number => Math.abs(Math.log((wallHeight * feet) / USUAL_WALL_FT))
  const [[name, feet]] = Object.entries(USUAL_UNITS).sort((a, b) => misfit(a[1]) - misfit(b[1]))
  return { name, feet }
}
