import type { FramedShape } from '@shared/picture/frame'
import { moved, type Prism } from '@shared/picture/pieces'
import { raised } from '@shared/picture/stories'
import type { Point3 } from '@shared/results/model'
import {
  BoxGeometry,
  BufferGeometry,
  Color,
  DoubleSide,
  Float32BufferAttribute,
  Group,
  InstancedMesh,
  Matrix4,
  Mesh,
  MeshLambertMaterial,
  ShapeUtils,
  Vector2,
  type MeshLambertMaterialParameters,
  type Raycaster,
  type WebGLProgramParametersWithUniforms,
} from 'three'

export interface PlacedMember extends FramedShape {
  offset: number
}

export interface Hit {
  id: string
  distance: number
}

/** Corners, three to a triangle. A face that stands upright is convex. */
function trianglesOf({ face, by }: Prism): Point3[] {
  const flat = face.map(([x, y]) => new Vector2(x, y))
  const cap = by[2] ? ShapeUtils.triangulateShape(flat, []).flat() : face.slice(2).flatMap((_, i) => [0, i + 1, i + 2])
  const back = face.map((corner) => moved(corner, by))
  const sides = face.flatMap((corner, i) => {
    const next = (i + 1) % face.length
    return [corner, face[next], back[next], corner, back[next], back[i]]
  })
  return [...cap.map((i) => face[i]), ...cap.map((i) => back[i]), ...sides]
}

/** Each piece of lumber is a slightly different shade, which sets it apart from its neighbor. */
const grainOf = (index: number): number => 0.9 + 0.16 * ((index * 0.618034) % 1)

/** Members cast shadows but receive none, and their shaders compile faster without that code. */
function withoutShadows(shader: WebGLProgramParametersWithUniforms): void {
  shader.vertexShader = `#undef USE_SHADOWMAP\n${shader.vertexShader}`
  shader.fragmentShader = `#undef USE_SHADOWMAP\n${shader.fragmentShader}`
}

/** Any number of members in two draw calls: one for the blocks, and one for the prisms. */
export class FramingLayer extends Group {
  private readonly blockMaterial: MeshLambertMaterial
  private readonly prisms: Mesh<BufferGeometry, MeshLambertMaterial>
  private readonly cube = new BoxGeometry()
  private blocks: InstancedMesh
  private blockOwners: PlacedMember[] = []
  private cornerOwners: PlacedMember[] = []

  constructor(private readonly finish: MeshLambertMaterialParameters = {}) {
    super()
    this.blockMaterial = new MeshLambertMaterial({ flatShading: true, ...finish })
    const material = new MeshLambertMaterial({ flatShading: true, vertexColors: true, side: DoubleSide, ...finish })
    material.onBeforeCompile = this.blockMaterial.onBeforeCompile = withoutShadows
    this.prisms = new Mesh(new BufferGeometry(), material)
    this.prisms.castShadow = !finish.transparent
    this.add(this.prisms)
    this.blocks = this.makeBlocks(1024)
  }

  private makeBlocks(capacity: number): InstancedMesh {
    const blocks = new InstancedMesh(this.cube, this.blockMaterial, capacity)
    blocks.setColorAt(0, new Color())
    blocks.count = 0
    blocks.frustumCulled = false
    blocks.castShadow = !this.finish.transparent
    this.add(blocks)
    return blocks
  }

  set opacity(opacity: number) {
    this.blockMaterial.opacity = this.prisms.material.opacity = opacity
  }

  show(members: PlacedMember[]): void {
    const count = members.reduce((sum, { pieces }) => sum + pieces.length, 0)
    if (count > this.blocks.instanceMatrix.count) {
      this.blocks.removeFromParent().dispose()
      this.blocks = this.makeBlocks(2 * count)
    }
    const matrix = new Matrix4()
    const corners: number[] = []
    this.blockOwners = []
    this.cornerOwners = []
    for (const member of members) {
      for (const piece of member.pieces) {
        if ('face' in piece) {
          for (const corner of trianglesOf(piece)) {
            corners.push(...raised(corner, member.offset))
            this.cornerOwners.push(member)
          }
          continue
        }
        const [[a, b, c], [x, y, z]] = [piece.edges, raised(piece.center, member.offset)]
        matrix.set(a[0], b[0], c[0], x, a[1], b[1], c[1], y, a[2], b[2], c[2], z, 0, 0, 0, 1)
        this.blocks.setMatrixAt(this.blockOwners.push(member) - 1, matrix)
      }
    }
    this.blocks.count = this.blockOwners.length
    this.blocks.instanceMatrix.needsUpdate = true
    this.blocks.boundingSphere = null
    this.prisms.geometry.dispose()
    this.prisms.geometry = new BufferGeometry()
      .setAttribute('position', new Float32BufferAttribute(corners, 3))
      .setAttribute('color', new Float32BufferAttribute(corners.length, 3))
    this.prisms.visible = corners.length > 0
  }

  paint(colorOf: (member: FramedShape) => Color): void {
    const colors = new Map([...new Set([...this.blockOwners, ...this.cornerOwners])].map((m) => [m, colorOf(m)]))
    const shade = new Color()
    let first = 0
    this.blockOwners.forEach((member, i) => {
      if (member !== this.blockOwners[first]) first = i
      shade.copy(colors.get(member) ?? shade).multiplyScalar(member.material === 'lumber' ? grainOf(i - first) : 1)
      this.blocks.setColorAt(i, shade)
    })
    if (this.blocks.instanceColor) this.blocks.instanceColor.needsUpdate = true
    const attribute = this.prisms.geometry.getAttribute('color')
    this.cornerOwners.forEach((member, i) => (colors.get(member) ?? shade).toArray(attribute.array, 3 * i))
    attribute.needsUpdate = true
  }

  /** The nearest member on the ray. */
  pick(ray: Raycaster): Hit | undefined {
    const [hit] = ray.intersectObjects(this.children.filter(({ visible }) => visible))
    if (!hit) return undefined
    const owner = hit.instanceId === undefined ? this.cornerOwners[hit.face?.a ?? 0] : this.blockOwners[hit.instanceId]
    return { id: owner.shape.id, distance: hit.distance }
  }

  release(): void {
    for (const held of [this.blocks, this.cube, this.blockMaterial, this.prisms.geometry, this.prisms.material])
      held.dispose()
  }
}
