/** What is laid over floors and roofs: their sheathing, and tributary areas. */
import { sideOf } from '@shared/geometry/point'
import { clipConvex, edgesOf, signedArea, type Polygon } from '@shared/geometry/polygon'
import { slopesOf } from '@shared/picture/surfaces'
import type { TributaryArea } from '@shared/results/inspection'
import type { Point3, Shape } from '@shared/results/model'
import { ShapeUtils, Vector2 } from 'three'

export interface Patch {
  /** Convex. */
  face: Point3[]
  share: number
}

/** Sheathing is drawn this far down, so that the tops of the joists and rafters stand clear of it. */
const SUNK_FT = 0.19

/** Convex faces that cover a floor or roof, but not its holes. */
export function sheathingOf(shape: Shape): Point3[][] {
  if (shape.kind === 'roof')
    return slopesOf(shape).map(({ outline, heightAt }) => outline.map((at): Point3 => [...at, heightAt(at) - SUNK_FT]))
  if (shape.kind !== 'floor') return []
  const [outline, ...holes] = [shape.outline, ...shape.holes].map((ring) => ring.map((at) => new Vector2(...at)))
  const triangles = ShapeUtils.triangulateShape(outline, holes)
  const corners = [outline, ...holes].flat()
  return triangles.map((triangle) => triangle.map((i): Point3 => [corners[i].x, corners[i].y, shape.top - SUNK_FT]))
}

function clipTo(outline: Polygon, convex: Polygon): Polygon {
  const turn = Math.sign(signedArea(convex))
  return edgesOf(convex).reduce((kept, edge) => clipConvex(kept, (point) => turn * sideOf(edge, point)), outline)
}

/** A patch that crosses a ridge is folded over it. */
export function patchesOn(shape: Shape, { patches }: TributaryArea): Patch[] {
  if (shape.kind === 'floor')
    return patches.map(({ outline, share }) => ({
      share,
      face: outline.map((at): Point3 => [...at, shape.top + 0.02]),
    }))
  if (shape.kind !== 'roof') return []
  return slopesOf(shape).flatMap((slope) =>
    patches
      .map(({ outline, share }) => ({
        share,
        face: clipTo(outline, slope.outline).map((at): Point3 => [...at, slope.heightAt(at) + 0.06]),
      }))
      .filter(({ face }) => face.length > 2),
  )
}
