import type { Point3 } from '@shared/results/model'
import {
  BufferGeometry,
  Color,
  DoubleSide,
  Float32BufferAttribute,
  Mesh,
  MeshBasicMaterial,
  type Raycaster,
} from 'three'
import type { Hit } from './framing-layer'

export interface TintedFace {
  id: string
  /** Convex. */
  face: Point3[]
  color: string
  opacity: number
}

/** Translucent faces. With `cover`, they dim the streams behind them. */
export class PatchLayer extends Mesh<BufferGeometry, MeshBasicMaterial> {
  /** The member that each triangle belongs to. */
  private owners: string[] = []

  constructor(cover: boolean) {
    const finish = { vertexColors: true, transparent: true, depthWrite: cover, side: DoubleSide, forceSinglePass: true }
    super(new BufferGeometry(), new MeshBasicMaterial(finish))
    this.renderOrder = cover ? 1 : 2
    this.castShadow = cover
    this.frustumCulled = this.visible = false
  }

  show(patches: TintedFace[]): void {
    const [corners, colors]: number[][] = [[], []]
    this.owners = []
    for (const { id, face, color, opacity } of patches) {
      const tint = [...new Color(color).toArray(), opacity]
      for (let i = 2; i < face.length; i++) {
        corners.push(...face[0], ...face[i - 1], ...face[i])
        colors.push(...tint, ...tint, ...tint)
        this.owners.push(id)
      }
    }
    this.geometry.dispose()
    this.geometry = new BufferGeometry()
      .setAttribute('position', new Float32BufferAttribute(corners, 3))
      .setAttribute('color', new Float32BufferAttribute(colors, 4))
    this.visible = patches.length > 0
  }

  pick(ray: Raycaster): Hit | undefined {
    const [hit] = this.visible ? ray.intersectObject(this) : []
    return hit && { id: this.owners[hit.faceIndex ?? 0], distance: hit.distance }
  }

  release(): void {
    this.geometry.dispose()
    this.material.dispose()
  }
}
