/** A sill and its anchor bolts, as the foundation plan schedules them. */
import { memoize } from '@shared/collections'
import type { Point } from '@shared/geometry/point'
import { polygon } from '@shared/geometry/polygon'
import type { Member } from '@shared/results/results'
import type { Study } from '../../../study'
import { NONE } from '../../marks/marks'
import { sillsOf } from '../../marks/sills'
import { numberIn } from '../kit/lookups'
import { bolt, box, lumber, steel, strap, TWO_BY } from '../kit/parts'
import type { Sketch } from '../kit/sketch'

const LEAST = { words: '1/2" @ 72" O.C. MAX., EMBED 7" (IRC R403.1.6)', embedmentIn: 7 }

const typesOf = memoize((study: Study) => sillsOf(study).marks.types)

export const sillDepthOn = ({ results }: Study, { id }: Member): number =>
  Math.max(
    TWO_BY,
    ...(results.lateral?.wallTops ?? []).flatMap(({ wall, bolts }) => (wall === id && bolts?.sillIn) || []),
  )

/** On a wall or a strip, with its bottom left corner at `[x, y]`. */
export function drawSill(sketch: Sketch, study: Study, base: Member, [x, y]: Point, width: number): void {
  const type = typesOf(study).find(({ things }) => things.some(({ id }) => id === base.id))
  const [bolts = NONE, spacing, embedment, remarks = ''] = type?.cells ?? []
  const [middle, depth] = [x + width / 2, sillDepthOn(study, base)]
  const tip = y - (numberIn(embedment, /^([\d /]+)"/) ?? LEAST.embedmentIn)
  lumber(sketch, box(x, y, width, depth))
  bolt(sketch, [middle, y + depth], [middle, tip], 3)
  if (bolts.includes('HEX')) steel(sketch, box(middle - 0.6, tip - 0.4, 1.2, 0.4))
  else strap(sketch, polygon(middle, tip, middle - 1.6, tip))
  const state = ['FAILS', 'BY OTHERS'].filter((word) => remarks.includes(word))
  const words = type
    ? [type.mark, ...(bolts === NONE ? [] : [`${bolts} @ ${spacing}`, `EMBED ${embedment}`]), ...state].join(', ')
    : LEAST.words
  // SDPWS 4.3.6.4.3 gives their size under shear walls.
  const size = study.results.lateral?.shearWalls.length ? '3" x 3" x 0.229" ' : ''
  sketch.spec([middle, y - 4.5], `ANCHOR BOLTS W/ ${size}PLATE WASHERS`, words)
  sketch.spec([x + 0.7, y + depth / 2], 'TREATED SILL', `${depth > TWO_BY ? '3x' : '2x'}, NO NARROWER THAN THE STUDS`)
}
