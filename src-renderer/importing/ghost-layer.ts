import type { Ghost } from '@shared/imports'
import {
  BufferGeometry,
  DoubleSide,
  EdgesGeometry,
  Float32BufferAttribute,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
} from 'three'

/** Faces that meet at less than this are one surface. */
const CREASE_DEGREES = 25
/** Finding edges is slow, so a product with more triangles than this has only its faces. */
const MOST_EDGED = 3000

const geometryOf = (positions: ArrayLike<number>[]): BufferGeometry => {
  const all = new Float32Array(positions.reduce((sum, each) => sum + each.length, 0))
  positions.reduce((at: number, each) => (all.set(each, at), at + each.length), 0)
  return new BufferGeometry().setAttribute('position', new Float32BufferAttribute(all, 3))
}

/** The model's products as faint faces with their edges. With `through`, they show over whatever hides them. */
export class GhostLayer extends Group {
  private readonly faces: Mesh<BufferGeometry, MeshBasicMaterial>
  private readonly edges: LineSegments<BufferGeometry, LineBasicMaterial>

  constructor(through: boolean) {
    super()
    const finish = { transparent: true, depthWrite: false, depthTest: !through }
    const material = new MeshBasicMaterial({ ...finish, side: DoubleSide, forceSinglePass: true })
    this.faces = new Mesh(new BufferGeometry(), material)
    this.edges = new LineSegments(new BufferGeometry(), new LineBasicMaterial(finish))
    this.renderOrder = through ? 4 : 0
    this.add(this.faces, this.edges)
  }

  show(ghosts: Ghost[]): void {
    const edges = ghosts
      .filter(({ positions }) => positions.length <= 9 * MOST_EDGED)
      .map(({ positions }) => new EdgesGeometry(geometryOf([positions]), CREASE_DEGREES).getAttribute('position').array)
    for (const part of [this.faces, this.edges]) part.geometry.dispose()
    this.faces.geometry = geometryOf(ghosts.map(({ positions }) => positions))
    this.edges.geometry = geometryOf(edges)
    this.visible = ghosts.length > 0
  }

  paint(color: string, faces: number, edges: number): void {
    this.faces.material.setValues({ color, opacity: faces })
    this.edges.material.setValues({ color, opacity: edges })
  }

  release(): void {
    for (const { geometry, material } of [this.faces, this.edges])
      for (const held of [geometry, material]) held.dispose()
  }
}
