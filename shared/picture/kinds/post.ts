import { heading, scale, type Point } from '../../geometry/point'
import { normalOf } from '../../geometry/segment'
import type { PostShape } from '../../results/model'
import { board, materialOfProfile, moved, TWO_BY, upright, type Piece } from '../pieces'
import { planOf } from '../surfaces'
import type { ShapePicture } from './kind'

/** A 2x6 at 45°, measured plumb, and a 4x8 strut. */
const BRACE_FT = 0.65
const STRUT = { widthFt: 0.29, depthFt: 0.6 }

/** A 2x on each face of the post. Its top edge ends at the top of the beam. */
function bracePieces({ start, end, strutEnd }: NonNullable<PostShape['braces']>[number], postFt: number): Piece[] {
  const side = scale(normalOf({ from: planOf(start), to: planOf(end) }), (postFt + TWO_BY) / 2)
  const [low, high] = [start, end].map((point) => moved(point, [0, 0, -BRACE_FT]))
  const pair = [1, -1].map((by) =>
    board('body', moved(low, [...side, 0], by), moved(high, [...side, 0], by), TWO_BY, BRACE_FT),
  )
  if (!strutEnd) return pair
  const under = end[2] - STRUT.depthFt
  return [...pair, board('body', [...planOf(start), under], [...planOf(strutEnd), under], STRUT.widthFt, STRUT.depthFt)]
}

export const POST: ShapePicture<PostShape> = {
  material: (post) => (post.isMasonry ? 'masonry' : materialOfProfile(post)),
  center: ({ at }) => at,
  extentAt: ({ bottom, top }) => [bottom, top],
  pieces({ at, angle, profile, bottom, top, braces = [] }, { proud }) {
    const size: Point = [profile.depthIn / 12 + proud, profile.widthIn / 12 + proud]
    return [
      upright('body', at, heading(angle), size, bottom, top),
      ...braces.flatMap((brace) => bracePieces(brace, size[0])),
    ]
  },
  route: () => ({ way: 'down' }),
}
