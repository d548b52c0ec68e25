/** A comparison, in the 3D view. */
import type { Comparison } from '@shared/compare/comparison'
import { categoryOf, tagOf } from '@shared/compare/format'
import { pointAt, type Segment } from '@shared/geometry/point'
import { middleOf } from '@shared/picture/kinds'
import { raised, type LevelOffsets } from '@shared/picture/stories'
import type { Point3, Shape } from '@shared/results/model'
import { toneColor } from '../drawing/change-colors'
import type { Tinted } from './gl/patch-layer'
import type { Label } from './labels'

const HALF_POST_FT = 0.25

const upright = ({ from, to }: Segment, bottom: number, top: number): Point3[] => [
  [...from, bottom],
  [...to, bottom],
  [...to, top],
  [...from, top],
]

function facesOf(shape: Shape): Point3[][] {
  switch (shape.kind) {
    case 'wall':
      return [
        [
          [...shape.to, shape.bottom],
          [...shape.from, shape.bottom],
          ...shape.top.map(([at, z]): Point3 => [...pointAt(shape, at), z]),
        ],
      ]
    case 'beam':
      return [upright(shape, Math.min(...shape.top) - shape.profile.depthIn / 12, Math.max(...shape.top))]
    case 'post': {
      const [x, y] = shape.at
      return [
        [HALF_POST_FT, 0],
        [0, HALF_POST_FT],
      ].map(([u, v]) => upright({ from: [x - u, y - v], to: [x + u, y + v] }, shape.bottom, shape.top))
    }
    case 'roof':
      return shape.planes
    default:
      return []
  }
}

/** What has been removed, as a veil where it stood. */
export const removedPatches = ({ removedShapes }: Comparison, lifts: LevelOffsets, dark: boolean): Tinted[] =>
  removedShapes.flatMap((shape) => {
    const lift = lifts.get(shape.level)
    if (lift === undefined) return []
    const look = { id: shape.id, color: toneColor('removed', dark), opacity: shape.kind === 'post' ? 0.6 : 0.25 }
    return facesOf(shape).map((face) => ({ ...look, face: face.map((at) => raised(at, lift)) }))
  })

/** The most urgent first. Members that only carry less go unlabelled. */
export function changeLabels(
  { changes, removedShapes }: Comparison,
  shapes: Map<string, Shape>,
  lifts: LevelOffsets,
): Label[] {
  return changes.flatMap((change): Label[] => {
    const { id } = change
    const [tone, shape] = [
      categoryOf(change),
      change.after ? shapes.get(id) : removedShapes.find((each) => each.id === id),
    ]
    const lift = shape && lifts.get(shape.level)
    if (!shape || lift === undefined || tone === 'less') return []
    const at = raised(middleOf(shape), lift)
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
