import { centroidOf } from '../../geometry/polygon'
import type { Point3, SlabShape } from '../../results/model'
import type { ShapePicture } from './kind'

export const SLAB: ShapePicture<SlabShape> = {
  material: () => 'concrete',
  center: ({ outline }) => centroidOf(outline),
  extentAt: ({ top, thicknessIn }) => [top - thicknessIn / 12, top],
  pieces({ outline, top, thicknessIn }, { proud }) {
    const face = outline.map((corner): Point3 => [...corner, top + proud])
    return [{ role: 'body', face, by: [0, 0, -thicknessIn / 12] }]
  },
  route: () => ({ way: 'down' }),
}
