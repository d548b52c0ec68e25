import { sum } from '@shared/collections'
import { adjacentPairs } from '@shared/geometry/stations'
import { studWallPieces } from '@shared/picture/kinds/wall'
import { shapesOfKind, type Model, type WallShape } from '@shared/results/model'
import type { MemberResult } from '@shared/results/results'
import { lineLocation, lineOutline, spacedSize, thicknessSize } from './common'
import type { Cut, ReportTraits } from './kind'

const PLATE_LENGTH_FT = 16

function studWallCuts(wall: WallShape, { details }: MemberResult, model: Model): Cut[] {
  const headers = shapesOfKind(model.shapes, 'header').filter((header) => header.wall === wall.id)
  const pieces = studWallPieces(wall, headers).filter((piece) => 'edges' in piece)
  const { studs = [], plates = [] } = Object.groupBy(pieces, ({ role }) =>
    role === 'plate' || role === 'sill' ? 'plates' : 'studs',
  )
  const plateFt = sum(plates, ({ edges }) => Math.hypot(...edges[0]))
  const tallest = Math.max(0, ...studs.map(({ edges }) => edges[2][2]))
  const packs = details.filter(({ kind }) => kind === 'stud pack')
  return [
    ...studs.map(({ role, edges }) => ({
      use: role === 'jack' ? 'Jack studs' : role === 'cripple' ? 'Cripples' : 'Studs',
      feet: edges[2][2],
      singlePly: role !== 'stud',
    })),
    ...packs.map(({ count }) => ({ use: 'Studs', feet: tallest, count, singlePly: true })),
    { use: 'Plates', feet: PLATE_LENGTH_FT, count: Math.ceil(plateFt / PLATE_LENGTH_FT - 1e-6), singlePly: true },
  ]
}

const faceAreaOf = ({ top, bottom }: WallShape): number =>
  sum(adjacentPairs(top), ([[from, low], [to, high]]) => (to - from) * ((low + high) / 2 - bottom))

export const WALL: ReportTraits<WallShape> = {
  describe: ({ material, isChimney }) => `${material} ${isChimney ? 'chimney' : 'wall'}`,
  size: (wall, section) => spacedSize(wall, section) || thicknessSize(wall),
  location: lineLocation,
  outline: (wall, minFt) => lineOutline(wall, wall.thicknessIn, minFt),
  drawnAs: 'solid',
  cuts: (wall, result, { model }) => (wall.material === 'stud' ? studWallCuts(wall, result, model) : []),
  concreteCubicFeet: (wall) => (wall.material === 'concrete' ? (faceAreaOf(wall) * wall.thicknessIn) / 12 : 0),
}
