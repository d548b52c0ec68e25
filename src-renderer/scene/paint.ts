/** The color of each member, under the chosen coloring. */
import type { Change } from '@shared/compare/comparison'
import { loadColor, loadFraction } from '@shared/picture/colors'
import type { FramedShape } from '@shared/picture/frame'
import { changeColor } from '../drawing/change-colors'
import { ratioColor, type StatusAndRatio } from '../ui/ratio'
import { themeOf } from './gl/theme'

export const COLORINGS = {
  material: 'Natural materials',
  load: 'Color by load',
  ratio: 'Color by ratio',
  change: 'Color by change',
}

export type Coloring = keyof typeof COLORINGS

export interface Look {
  coloring: Coloring
  dark: boolean
  /** What a member carries, and the most that any does. */
  poundsOn(id: string): number
  heaviest: number
  statusOf(id: string): StatusAndRatio | undefined
  changeOf(id: string): Change | undefined
}

export function memberColor({ shape, material }: FramedShape, look: Look): string {
  const { coloring, dark, poundsOn, heaviest, statusOf } = look
  if (coloring === 'change') return changeColor(look.changeOf(shape.id), dark)
  if (coloring === 'ratio') return ratioColor(statusOf(shape.id), dark)
  return coloring === 'load' ? loadColor(loadFraction(poundsOn(shape.id), heaviest), dark) : themeOf(dark)[material]
}
