import type { FlatMesh, IfcAPI } from 'web-ifc'
import type { Triangle, Vertex } from './model'

/** In the file's unit and coordinates. web-ifc puts y up, which is undone here. */
export function trianglesOf(api: IfcAPI, model: number, { geometries }: FlatMesh): Triangle[] {
  const triangles: Triangle[] = []
  for (let g = 0; g < geometries.size(); g++) {
    const { geometryExpressID, flatTransformation: m, geomType } = geometries.get(g)
    if (geomType) continue
    const geometry = api.GetGeometry(model, geometryExpressID)
    const data = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize())
    const indices = api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize())
    geometry.delete()
    const row = (i: number, at: number): number =>
      m[i] * data[at] + m[i + 4] * data[at + 1] + m[i + 8] * data[at + 2] + m[i + 12]
    const vertex = (index: number): Vertex => {
      const at = index * 6
      return [row(0, at), -row(2, at), row(1, at)]
    }
    const mirrored =
      m[0] * (m[5] * m[10] - m[6] * m[9]) - m[4] * (m[1] * m[10] - m[2] * m[9]) + m[8] * (m[1] * m[6] - m[2] * m[5]) < 0
    for (let i = 0; i + 2 < indices.length; i += 3) {
      const a = vertex(indices[i])
      const b = vertex(indices[i + 1])
      const c = vertex(indices[i + 2])
      if (Number.isFinite(a[0] + a[1] + a[2] + b[0] + b[1] + b[2] + c[0] + c[1] + c[2]))
        triangles.push(mirrored ? [a, c, b] : [a, b, c])
    }
  }
  return triangles
}

/** Square to the triangle, and as long as its area. */
export function areaVector([a, b, c]: Triangle): Vertex {
  const [ux, uy, uz, vx, vy, vz] = [b[0] - a[0], b[1] - a[1], b[2] - a[2], c[0] - a[0], c[1] - a[1], c[2] - a[2]]
  return [(uy * vz - uz * vy) / 2, (uz * vx - ux * vz) / 2, (ux * vy - uy * vx) / 2]
}

export function boundsOf(triangles: Triangle[]): { min: Vertex; max: Vertex } {
  if (!triangles.length) return { min: [0, 0, 0], max: [0, 0, 0] }
  const [min, max]: Vertex[] = [[...triangles[0][0]], [...triangles[0][0]]]
  for (const triangle of triangles)
    for (const vertex of triangle)
      for (let i = 0; i < 3; i++) {
        if (vertex[i] < min[i]) min[i] = vertex[i]
        if (vertex[i] > max[i]) max[i] = vertex[i]
      }
  return { min, max }
}
