/** The plan while a hold-down is traced: what each member of this level adds to it, and where its tension goes. */
import { distance } from '@shared/geometry/point'
import { centroidOf } from '@shared/geometry/polygon'
import { around, beside } from '@shared/picture/label-positions'
import type { HoldDownTrace, LateralResults } from '@shared/results/lateral'
import type { Shape } from '@shared/results/model'
import { ranked } from '@shared/results/shares'
import { formatPounds } from '@shared/units'
import { ringOnSheet, toSheet } from '../../drawing/sheet'
import { cornersOf } from '../../lateral/extent'
import type { ChosenHoldDown } from '../../lateral/traced'
import { label, nameOf, segmentsOn, type LevelOnView, type Overlay } from './overlay'

function positionsBy(shape: Shape, zoom: number) {
  const corners = ringOnSheet(cornersOf(shape), zoom)
  if (corners.length > 2) return around(centroidOf(corners), 0, [0, 30])
  const [from, to = from] = corners
  if (!distance(from, to)) return around(from, 6)
  return [10, 24, 44].flatMap((gap) => beside({ from, to }, gap, [0, 0]))
}

export function holdDownOverlay(
  results: LateralResults,
  { wall, at, lb }: ChosenHoldDown,
  { overturning, sources, above, below }: HoldDownTrace,
  { shapes, zoom }: LevelOnView,
): Overlay {
  const shapeOf = (id: string | null): Shape | undefined => shapes.find((shape) => shape.id === id)
  const place = toSheet(at, zoom)
  const own = label('hold-down', wall, [['Hold-down', formatPounds(lb)]], around(place, 11, [4, 16, 36]))
  const ends = below.filter(({ fate, from, to }) => fate !== 'member' && shapeOf(to ?? from))
  const passing = [...above, ...below].filter(({ from }) => from !== wall && shapeOf(from))
  return {
    segments: segmentsOn(results, shapes, zoom).filter(
      (segment) => segment.wall === wall || overturning.some((each) => each.wall === segment.wall),
    ),
    arrows: [],
    dots: [
      ...[...passing, ...ends].map(({ start }) => ({ at: toSheet(start, zoom), look: 'chained' as const })),
      ...(shapeOf(wall) ? [{ at: place, look: 'chosen' as const }] : []),
    ],
    labels: [
      ...(shapeOf(wall) ? [{ ...own, insist: true }] : []),
      ...ends.map(({ from, to, fate, lb: pull, end }, i) => {
        const lines = [fate === 'unresolved' ? 'Unresolved' : nameOf(to ?? from), `↑ ${formatPounds(pull)}`]
        return label(`end ${i}`, to, [lines], around(toSheet(end, zoom), 11, [4, 16, 36]))
      }),
      ...ranked(sources).flatMap(({ element, lb: part }) => {
        const [shape, text] = [shapeOf(element), `adds ${formatPounds(part)}`]
        return shape ? label(`source ${element}`, element, [[nameOf(element), text]], positionsBy(shape, zoom)) : []
      }),
    ],
  }
}
