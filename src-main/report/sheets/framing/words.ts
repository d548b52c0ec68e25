/** The words of a framing plan, in the trade's usual abbreviations. */
import type { Member } from '@shared/results/results'
import { formatLength } from '@shared/units'
import { isExisting } from './plans'

/** In capitals, but for the `x` of a size and the `d` of a nail. Inches and spacings are written as on a drawing. */
export const lettered = (text: string): string =>
  text
    .replace(/(?<=\d) in\b/g, '"')
    .replace(/\bat (\d+(?:\.\d+| \d\/\d)?")(?! (?:from|above|below))/g, '@ $1 O.C.')
    .toUpperCase()
    .replace(/(?<=\d)(X(?=\d)|D\b)/g, (letter) => letter.toLowerCase())
    .replaceAll('O.C..', 'O.C.')

/** Its size, and the kind of wood where that is not sawn lumber. */
export function sizeWords({ build, material = '' }: Member): string {
  const product = /LVL|PSL|LSL/.exec(material)?.[0] ?? (/\d\dF-/.test(material) && 'GLB')
  return lettered(build.size.replace(/(?= at )|$/, product ? ` ${product}` : ''))
}

export const calloutWords = (member: Member): string => `${isExisting(member) ? '(E) ' : ''}${member.callout}`

export const statusWords = ({ status }: Member): string[] => (status === 'passes' ? [] : [status.toUpperCase()])

export const elevationWords = (feet: number): string => `${feet < -0.003 ? '' : '+'}${formatLength(feet)}`

/** The key of a member's own tag. */
export const tagKeyOf = ({ kind, id }: Member): string => `${kind} ${id}`
