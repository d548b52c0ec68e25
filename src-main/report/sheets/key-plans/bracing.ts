/** Shear walls and hold-downs, as a key plan marks them over its framing. */
import { rectangle } from '@shared/geometry/polygon'
import { bracingOf, symbolOf, type BracingKind } from '@shared/picture/bracing'
import { holdDownWallsOf } from '@shared/results/lateral'
import type { Member } from '@shared/results/results'
import { isFramed, type ShearWall } from '@shared/results/shear-walls'
import type { Drawing } from '../../drawing/drawing'
import type { DrawingSymbol } from '../../drawing/items'
import type { Layer } from '../../drawing/layers'
import { symbolShape } from '../../drawing/symbols'
import type { Study } from '../../study'

const LAYERS: Record<BracingKind, Layer> = {
  perforated: 'S-WALL-PERF',
  strapped: 'S-WALL-STRP',
  portal: 'S-WALL-PORT',
  panel: 'S-WALL-PANL',
}

export const HOLD_DOWN_MARK: DrawingSymbol = {
  name: 'HOLD_DOWN_MARK',
  parts: [symbolShape(rectangle(-2.8, -2.8, 2.8, 2.8), { fill: 'white' })],
}

export const SHEAR_LOOK = { weight: 'bold', lineType: 'HIDDEN' } as const

export function shearWallsAmong({ results }: Study, members: Member[]): ShearWall[] {
  const ids = new Set(members.map(({ id }) => id))
  return results.lateral?.shearWalls.filter((wall) => ids.has(wall.wall) && isFramed(wall)) ?? []
}

export function drawBracing(drawing: Drawing, study: Study, members: Member[]): void {
  const [walls, ids] = [shearWallsAmong(study, members), new Set(members.map(({ id }) => id))]
  for (const { from, to } of walls.flatMap(({ segments }) => segments))
    drawing.line('S-WALL-SHER', [from, to], SHEAR_LOOK)
  const near = 0.25 + drawing.points(3)
  for (const each of bracingOf(walls, study.model.shapes))
    for (const path of symbolOf(each, near, near + drawing.points(6))) drawing.line(LAYERS[each.kind], path)
  for (const { wall, holdDowns } of holdDownWallsOf(study.results.lateral))
    for (const { at } of ids.has(wall) ? holdDowns : []) drawing.symbol('S-WALL-HOLD', HOLD_DOWN_MARK, at, 45)
}
