/** How a member's verdict is colored and worded, wherever it is shown. */
import type { Verdict } from '@shared/results/checks'
import { formatRatio } from '@shared/units'

export interface StatusAndRatio extends Pick<Verdict, 'status' | 'ratio'> {
  /** True where what fails is one of the member's joints. The ratio is then that joint's. */
  isJoint?: boolean
}

/** A member is not shown as passing while one of its joints fails. */
export function verdictWithJoints(member: Verdict): StatusAndRatio {
  const ratios = member.connections.flatMap(({ status, ratio = 0 }) => (status === 'fails' ? ratio : []))
  return member.status === 'fails' || !ratios.length
    ? member
    : { status: 'fails', ratio: Math.max(...ratios), isJoint: true }
}

/** The top of each band of passing ratios. */
export const RATIO_BANDS = [0.5, 0.75, 0.9, 1]

/** Blues and an orange, which color-blind readers can tell apart. A higher ratio has more contrast with the canvas. */
export const RATIO_COLORS = {
  light: { bands: ['#86cdea', '#45a0e0', '#2667c9', '#1c2a80'], fails: '#e2500a', unknown: '#a6a6a6' },
  dark: { bands: ['#3163bd', '#3d8ff0', '#4fc0fa', '#86f1ff'], fails: '#ff7a2e', unknown: '#6b6b6b' },
}

export function ratioColor(verdict: StatusAndRatio | undefined, dark: boolean): string {
  const { bands, fails, unknown } = RATIO_COLORS[dark ? 'dark' : 'light']
  if (verdict?.status === 'fails') return fails
  if (verdict?.status !== 'passes' || verdict.ratio === undefined) return unknown
  const { ratio } = verdict
  return bands[RATIO_BANDS.slice(0, -1).filter((top) => ratio > top).length]
}

/** `0.87`, `fails 1.23`, `joint fails 1.23`, `not checked` or `by others`. */
export function ratioText({ status, ratio, isJoint }: StatusAndRatio): string {
  if (ratio === undefined) return status
  return status === 'fails' ? `${isJoint ? 'joint ' : ''}fails ${formatRatio(ratio)}` : formatRatio(ratio)
}
