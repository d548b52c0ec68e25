import { cross, heading } from '@shared/geometry/point'
import { directionOf, midpointOf, type Segment } from '@shared/geometry/segment'
import { distanceOutside } from '@shared/geometry/polygon'
import { moved } from '@shared/picture/pieces'
import { planOf } from '@shared/picture/surfaces'
import type { RoofShape } from '@shared/results/model'
import { spacedSize } from './common'
import type { AreaFraming, ReportTraits } from './kind'

function roofFraming({ rafters, chords, ridges, hips, valleys, fields, holes = [] }: RoofShape): AreaFraming {
  const lines = rafters.map(([low, high]) => ({ from: planOf(high), to: planOf(low) }))
  const isIn = ({ spanAngle, tiles }: RoofShape['fields'][number], line: Segment): boolean =>
    Math.abs(cross(directionOf(line), heading(spanAngle))) < 0.01 &&
    tiles.some((tile) => distanceOutside(tile, midpointOf(line)) < 0.01)
  // Side jacks are too short for an arrow.
  const arrowed = fields.filter(({ kind }) => kind !== 'side jacks')
  return {
    lines,
    creases: [...ridges, ...hips, ...valleys].map((ends) => ends.map(planOf)),
    holes,
    fields: arrowed.map((field) => ({
      tiles: field.tiles,
      lines: (field.kind === 'trusses' ? chords : lines).filter((line) => isIn(field, line)),
    })),
  }
}

export const ROOF: ReportTraits<RoofShape> = {
  describe: ({ framing }) => `roof ${framing}`,
  size: (roof, section) => spacedSize(roof, roof.framing === 'trusses' ? 'Trusses' : section),
  outline: ({ edge }) => edge,
  drawnAs: 'area',
  framing: roofFraming,
  cuts: ({ framing, rafters }) =>
    framing === 'rafters'
      ? rafters.map(([low, high]) => ({ use: 'Rafters', feet: Math.hypot(...moved(high, low, -1)) }))
      : [],
}
