/** Where two strips of one level meet at different heights, the higher steps down to the lower on a riser of concrete. */
import { sum } from '@shared/collections'
import { distance, type Point } from '@shared/geometry/point'
import { lengthOf } from '@shared/geometry/segment'
import { HIGHEST_STEP_FT, SHORTEST_TREAD_FT } from '@shared/house/edits/step-footing'
import type { Detail } from '@shared/results/checks'
import { formatLength, formatPoint } from '@shared/units'
import { MEET_FT, SLACK_FT } from '../../building/tolerances'
import type { Framing } from '../../framing/framing'
import type { FootingMember } from '../../framing/members'
import type { DesignContext, Notes } from '../context'

interface FootingStep {
  at: Point
  dropFt: number
  onto: string
}

const isOnSoil = (footing: FootingMember): boolean => !footing.isPad && !footing.supports && !footing.over

/** The steps down from a strip's ends. */
export function stepsDownFrom(strip: FootingMember, framing: Framing): FootingStep[] {
  if (!isOnSoil(strip)) return []
  const others = framing
    .near(strip)
    .filter((other): other is FootingMember => other.kind === 'footing' && other.level === strip.level)
    .filter((other) => isOnSoil(other) && strip.top - other.top > MEET_FT)
    .sort((a, b) => a.top - b.top)
  return [strip.from, strip.to].flatMap((at) => {
    const lower = others.find(({ from, to }) => Math.min(distance(from, at), distance(to, at)) <= MEET_FT)
    return lower ? { at, dropFt: strip.top - lower.top, onto: lower.id } : []
  })
}

/** A riser is as wide and as thick as its strip, so it adds this much to the strip's length. */
export const riserFt = (strip: FootingMember, framing: Framing): number =>
  sum(stepsDownFrom(strip, framing), ({ dropFt }) => dropFt)

const STEEP = `A step is usually at most ${HIGHEST_STEP_FT} ft high and at least ${SHORTEST_TREAD_FT} ft long. The soil behind this one, and its riser, are not checked.`

export function stepNotes(
  strip: FootingMember,
  { framing }: DesignContext,
): Required<Pick<Notes, 'details' | 'notChecked'>> {
  const steps = stepsDownFrom(strip, framing)
  const isSteep = ({ dropFt }: FootingStep): boolean =>
    dropFt > HIGHEST_STEP_FT + SLACK_FT || lengthOf(strip) < SHORTEST_TREAD_FT - SLACK_FT
  return {
    details: steps.map(({ at, dropFt, onto }): Detail => {
      const text = `Step down ${formatLength(dropFt)} to ${onto} at ${formatPoint(at)}. Keep each top level (IRC R403.1.5), and pour the riser with the strips, with any bars carried through it`
      return { kind: 'note', text }
    }),
    notChecked: steps.some(isSteep) ? [STEEP] : [],
  }
}
