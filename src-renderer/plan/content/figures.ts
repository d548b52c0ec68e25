/** Members as they are drawn and picked, on the sheet. */
import type { Shape } from '@shared/results/model'
import { ORDER, uiOf } from '../../kinds'
import type { Drawn } from '../../kinds/kind'

export interface Figure extends Drawn {
  id: string
  shape: Shape
}

export const isArea = (shape: Shape): boolean => uiOf(shape).isArea

/** Within its kind, a pad is drawn over the strips, and a partition under the bearing walls. */
const layerOf = (shape: Shape): number =>
  ORDER[shape.kind].draw +
  (shape.kind === 'footing' && shape.form === 'pad' ? 0.5 : 0) -
  (shape.kind === 'wall' && !shape.bearing ? 0.25 : 0)

/** In drawing order. */
export const figuresOf = (shapes: Shape[], zoom: number): Figure[] =>
  shapes
    .toSorted((a, b) => layerOf(a) - layerOf(b))
    .map((shape) => ({ id: shape.id, shape, ...uiOf(shape).draw(shape, zoom, shapes) }))
