import { lengthOf, midpointOf, stationOf } from '../../geometry/segment'
import type { BeamShape } from '../../results/model'
import { board, builtUp, materialOfProfile, type Piece } from '../pieces'
import { depthOf } from '../surfaces'
import type { ShapePicture } from './kind'
import { girderPieces } from './roof'

function beamPieces(beam: BeamShape, proud: number): Piece[] {
  const [depth, width] = [depthOf(beam), beam.profile.widthIn / 12]
  const layer = (down: number, wide: number, deep: number): Piece =>
    board('body', [...beam.from, beam.top[0] - down], [...beam.to, beam.top[1] - down], wide, deep)
  const parts = builtUp(beam.profile, [...beam.from, beam.top[0] - depth], [...beam.to, beam.top[1] - depth])
  if (parts) return parts
  const flange = 0.04
  if (!beam.profile.steel) return [layer(depth, width + proud, depth + proud)]
  return [layer(flange, width, flange), layer(depth, flange, depth), layer(depth, width, flange)]
}

export const BEAM: ShapePicture<BeamShape> = {
  material: materialOfProfile,
  center: midpointOf,
  extentAt(beam, point) {
    const top = beam.top[0] + ((beam.top[1] - beam.top[0]) * stationOf(beam, point)) / (lengthOf(beam) || 1)
    return [top - depthOf(beam), top]
  },
  pieces(beam, { girderRoofs, proud }) {
    const roof = girderRoofs.get(beam)
    return [...beamPieces(beam, proud), ...(roof ? girderPieces(beam, roof) : [])]
  },
  route: (axis) => ({ way: 'along', axis }),
}
