/** What is laid over floors and roofs: their sheathing, and tributary areas. */
import type { TributaryArea } from '@shared/results/inspection'
import type { Point3, Shape } from '@shared/results/model'
import { uiOf } from '../../kinds'

export interface Patch {
  /** Convex. */
  face: Point3[]
  share: number
}

/** Sheathing is drawn this far down, so that the tops of the joists and rafters stand clear of it. */
const SUNK_FT = 0.19

/** Convex faces that cover a floor or roof, but not its holes. */
export const sheathingOf = (shape: Shape): Point3[][] => uiOf(shape).surface?.sheathing(shape, SUNK_FT) ?? []

export const patchesOn = (shape: Shape, { patches }: TributaryArea): Patch[] =>
  patches.flatMap(
    ({ outline, share }) =>
      uiOf(shape)
        .surface?.drape(shape, outline)
        .map((face) => ({ face, share })) ?? [],
  )
