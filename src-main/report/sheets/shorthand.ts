/** Puts the engine's sentences in the words of a drawing: capitals, inch marks and the usual abbreviations. */
import { formatInches, formatLength } from '@shared/units'

/** `11.875` is `11 7/8`. A number that is no whole sixteenth stays as it is. */
const fractionOf = (number: string): string =>
  Number.isInteger(Number(number) * 16) ? formatInches(Number(number)).slice(0, -1) : number

const COUNTS = ['one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten', 'eleven', 'twelve']

const REWORDINGS: [RegExp, (...found: string[]) => string][] = [
  [/\bSDS ([\d.]+)x([\d.]+\d|\d)/g, (_, shank, length) => `${shank}" x ${length}" SDS screws`],
  [/\b(0\.1[346]\d)x([\d.]+\d|\d)/g, (_, shank, length) => `${shank}" x ${length}" nails`],
  [/(?<![\w.-])(\d+)-(?=[\d.]+(x\d| TJI))/g, (_, plies) => `(${plies}) `],
  [/(?<![\w.])([\d.]+) (?=TJI)/g, (_, depth) => `${depth}" `],
  [/(?<![\w./])(?=[\dx]*\d\.\d)[\d.]+(x[\d.]*\d)+/g, (size) => size.split('x').map(fractionOf).join(' x ')],
  [/\bPipe([\d./-]+)(STD|X+S)\b/gi, (_, size, weight) => `${size.replace('-', ' ')}" ${weight} pipe`],
  [/\b(\d+) by ([\d/]+) in square/g, (_, side, thickness) => `${side}" x ${side}" x ${thickness}"`],
  [/(\d) in\b(?! (?:each stud|all|the lap|every)\b)/g, (_, digit) => `${digit}"`],
  [/(\d) ft\b/g, (_, digit) => `${digit}'-0"`],
  [/(?<![\w.])(\d+\.\d+)"/g, (_, inches) => `${fractionOf(inches)}"`],
  [/ at ([\d. /]+") or less/g, (_, spacing) => ` @ ${spacing} O.C. MAX.`],
  [/ at ([\d. /]+")(?! O\.C\.)/g, (_, spacing) => ` @ ${spacing} O.C.`],
  [/(?<=\d") by (?=[\d. /]+")/g, () => ' x '],
  [/\b(\d+) (?:× |(?=#\d|\d+d\b))/g, (_, count) => `(${count}) `],
  [
    new RegExp(`\\b(${COUNTS.join('|')}) (?=\\d+d\\b|[\\d/]+")`, 'gi'),
    (_, count) => `(${COUNTS.indexOf(count.toLowerCase()) + 1}) `,
  ],
  [/\bseismic design category\b/g, () => 'SDC'],
  [/\bGrade (\d+)/g, (_, grade) => `GR. ${grade}`],
  [/\bvertical\b/gi, () => 'VERT.'],
  [/\bhorizontal\b/gi, () => 'HORIZ.'],
  [/\bcontinuous\b/g, () => 'CONT.'],
  [/" O\.C\. each way/g, () => '" O.C. E.W.'],
  [/\bsingle floor\b/g, () => 'T&G subfloor'],
]

/** `2 #4 bars at 12 in` is `(2) #4 BARS @ 12" O.C.` Nails, lumber sizes and the `verbatim` name keep their small letters. */
export function shorthand(text: string, verbatim?: string): string {
  const reword = (part: string): string =>
    REWORDINGS.reduce((words, [from, to]) => words.replace(from, to), part)
      .toUpperCase()
      .replace(/(?<=\d)X(?=\d| |$)|(?<=[\d"] )X(?= \d)|(?<=\b\d{1,2})D\b/g, (letter) => letter.toLowerCase())
  return verbatim ? text.split(verbatim).map(reword).join(verbatim) : reword(text)
}

/** What the catalog says of a connector's loads and its use, which is not for the one who installs it. */
const CATALOG_REMARK = / lb\b|^x0\.\d|^(discontinued|worst|uplift for|the HUC|I-joists only|\dx\d post)/

/** A connector's nails or screws, and what each lot goes into. */
export function fastenerWords(fasteners: string): string {
  const clauses = fasteners.split('; ').filter((clause) => !CATALOG_REMARK.test(clause))
  return shorthand(
    clauses
      .join('; ')
      .replace(/(?<=x[\d.]+) (?=header|joist|beam|post|rafter|plates|girder|studs)/g, ' to ')
      .replaceAll(' + ', ', ')
      .replace(/ total; (\d+) in each end/, ', half in the last $1 in of each end')
      .replace('; per pair', '; total for a pair'),
  )
}

/** `+8'-0"`, `0'-0"` or `-1'-6"`. */
export const elevationText = (feet: number): string => (feet > 1 / 384 ? '+' : '') + formatLength(feet)
