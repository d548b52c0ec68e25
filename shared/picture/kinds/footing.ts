import { oblong } from '../../geometry/oblong'
import { heading, type Point } from '../../geometry/point'
import type { Polygon } from '../../geometry/polygon'
import { lengthOf, midpointOf, pointAt, stationOf } from '../../geometry/segment'
import type { FootingShape } from '../../results/model'
import type { Widening } from '../../results/simplicity'
import { upright } from '../pieces'
import type { ShapePicture } from './kind'

const extentOf = ({ top, thicknessIn }: FootingShape): [number, number] => [top - thicknessIn / 12, top]

export const wideningOutline = ({ angle }: FootingShape, { at, lengthIn, widthIn }: Widening): Polygon =>
  oblong(at, heading(angle), lengthIn / 12, widthIn / 12)

export const FOOTING: ShapePicture<FootingShape> = {
  material: () => 'concrete',
  center: midpointOf,
  extentAt: extentOf,
  pieces(footing, around) {
    const [from, to] = footing.form === 'pad' ? [-footing.lengthIn / 24, footing.lengthIn / 24] : around.endsOf(footing)
    const size: Point = [to - from, footing.widthIn / 12]
    const body = upright('body', pointAt(footing, (from + to) / 2), heading(footing.angle), size, ...extentOf(footing))
    const [[bottom], thickness] = [extentOf(footing), footing.thicknessIn / 12]
    const risers = (footing.steps ?? []).map(({ at, dropFt }) => {
      const station = stationOf(footing, at) > lengthOf(footing) / 2 ? to - thickness / 2 : from + thickness / 2
      return upright(
        'body',
        pointAt(footing, station),
        heading(footing.angle),
        [thickness, size[1]],
        bottom - dropFt,
        bottom,
      )
    })
    const widenings = (footing.widenings ?? []).map(({ at, lengthIn, widthIn, thicknessIn }) =>
      upright(
        'body',
        at,
        heading(footing.angle),
        [lengthIn / 12, widthIn / 12],
        ...extentOf({ ...footing, thicknessIn }),
      ),
    )
    return [body, ...risers, ...widenings]
  },
  route: () => ({ way: 'down' }),
}
