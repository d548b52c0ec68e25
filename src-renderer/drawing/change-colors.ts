import type { Change } from '@shared/compare/comparison'
import { categoryOf, type ChangeCategory } from '@shared/compare/format'

/** From Okabe and Ito's palette, which color-blind readers can tell apart. */
const COLORS: Record<ChangeCategory | 'same', [light: string, dark: string]> = {
  fails: ['#d1350a', '#ff6a3d'],
  work: ['#6f42c1', '#b494ff'],
  flagged: ['#e69f00', '#f5c04a'],
  added: ['#009e73', '#2fd6a3'],
  removed: ['#c2559a', '#e58fc4'],
  more: ['#0f62b5', '#5b9dff'],
  less: ['#7cc3ec', '#a5dcf7'],
  same: ['#b9bec7', '#555c69'],
}

export const toneColor = (tone: ChangeCategory | 'same', dark: boolean): string => COLORS[tone][Number(dark)]

export const changeColor = (change: Change | undefined, dark: boolean): string =>
  toneColor(change ? categoryOf(change) : 'same', dark)
