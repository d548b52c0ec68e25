/** Puts the engine's sentences in the words of a drawing: capitals, inch marks and the usual abbreviations. */
import { formatLength } from '@shared/units'

const REWORDINGS: [RegExp, string][] = [
  [/(\d) in\b(?! (?:each stud|all|the lap)\b)/g, '$1"'],
  [/(\d) ft\b/g, `$1'-0"`],
  [/ at ([\d. /]+") or less/g, ' @ $1 O.C. MAX.'],
  [/ at ([\d. /]+")(?! O\.C\.)/g, ' @ $1 O.C.'],
  [/\b(\d+) (#\d|\d+d\b)/g, '($1) $2'],
  [/\bseismic design category\b/g, 'SDC'],
  [/\bGrade (\d+)/g, 'GR. $1'],
  [/\bvertical\b/gi, 'VERT.'],
  [/\bhorizontal\b/gi, 'HORIZ.'],
  [/\bcontinuous\b/g, 'CONT.'],
  [/" O\.C\. each way/g, '" O.C. E.W.'],
]

const QUARTERS: Record<string, string> = { 25: '1/4', 5: '1/2', 75: '3/4' }

/** `2 #4 bars at 12 in` is `(2) #4 BARS @ 12" O.C.` Nails, lumber sizes and the `verbatim` name keep their small letters. */
export function shorthand(text: string, verbatim?: string): string {
  const reword = (part: string): string =>
    REWORDINGS.reduce((words, [from, to]) => words.replace(from, to), part)
      .replace(
        /(\d+)\.(25|5|75)"/g,
        (_, whole: string, rest: string) => `${Number(whole) ? `${whole} ` : ''}${QUARTERS[rest]}"`,
      )
      .toUpperCase()
      .replace(/(?<=\d)X(?=\d| |$)|(?<=\b\d{1,2})D\b/g, (letter) => letter.toLowerCase())
  return verbatim ? text.split(verbatim).map(reword).join(verbatim) : reword(text)
}

/** `+8'-0"`, `0'-0"` or `-1'-6"`. */
export const elevationText = (feet: number): string => (feet > 1 / 384 ? '+' : '') + formatLength(feet)
