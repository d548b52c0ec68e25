/** A comparison, in the 3D view. */
import type { Comparison } from '@shared/compare/comparison'
import { categoryOf, tagOf } from '@shared/compare/format'
import { middleOf } from '@shared/picture/kinds'
import { raised, type LevelOffsets } from '@shared/picture/stories'
import type { Shape } from '@shared/results/model'
import { toneColor } from '../drawing/change-colors'
import { uiOf } from '../kinds'
import type { TintedFace } from './gl/patch-layer'
import type { Label } from './labels'

/** Removed members, as translucent faces where they stood. */
export const removedPatches = (
  { removedShapes }: Comparison,
  levelOffsets: LevelOffsets,
  dark: boolean,
): TintedFace[] =>
  removedShapes.flatMap((shape) => {
    const offset = levelOffsets.get(shape.level)
    if (offset === undefined) return []
    const look = { id: shape.id, color: toneColor('removed', dark), opacity: shape.kind === 'post' ? 0.6 : 0.25 }
    return uiOf(shape)
      .silhouette(shape)
      .map((face) => ({ ...look, face: face.map((at) => raised(at, offset)) }))
  })

/** The most urgent first. Members that only carry less go unlabeled. */
export function changeLabels(
  { changes, removedShapes }: Comparison,
  shapes: Map<string, Shape>,
  levelOffsets: LevelOffsets,
): Label[] {
  return changes.flatMap((change): Label[] => {
    const { id } = change
    const [tone, shape] = [
      categoryOf(change),
      change.after ? shapes.get(id) : removedShapes.find((each) => each.id === id),
    ]
    const offset = shape && levelOffsets.get(shape.level)
    if (!shape || offset === undefined || tone === 'less') return []
    const at = raised(middleOf(shape), offset)
    return [
      {
        id,
        at,
        text: tagOf(change),
        tone: tone === 'fails' ? 'fails' : 'plain',
        sides: ['right', 'left', 'below', 'above'],
      },
    ]
  })
}
