import type { Point } from '@shared/geometry/point'
import type { ByType } from '@shared/loads'
import { memberResult, type Results } from '@shared/results/results'
import { formatPounds } from '@shared/units'
import { kindName } from '../ui/format'

export interface Note {
  title: string
  lines: string[]
}

/** The text of the card beside the pointer. */
export interface Hint extends Note {
  pixel: Point
}

export const signedPounds = (lb: number): string => (lb <= -0.5 ? `${formatPounds(-lb)} uplift` : formatPounds(lb))

export function memberNote(results: Results, id: string, pounds: (load: ByType) => number): Note {
  const result = memberResult(results, id)
  if (!result) return { title: id, lines: [] }
  const size = result.section
  const about = [kindName(result), size, result.level].filter(Boolean).join(' · ')
  const own = pounds({ D: result.ownWeight })
  const weight = own >= 0.5 ? `, and weighs ${formatPounds(own)}` : ''
  return { title: id, lines: [about, `Carries ${signedPounds(pounds(result.load))}${weight}`] }
}
