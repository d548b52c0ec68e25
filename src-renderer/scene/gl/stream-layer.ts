import type { Point3 } from '@shared/results/model'
import {
  Color,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh,
  PlaneGeometry,
  ShaderMaterial,
  Vector2,
  Vector3,
  type PerspectiveCamera,
  type Sphere,
  type Texture,
} from 'three'
import { STREAM_FRAGMENT, STREAM_VERTEX } from './stream-shaders'

export interface Ribbon {
  from: Point3
  to: Point3
  /** At each end, in feet. */
  widths: number[]
  colors: string[]
  uplift: boolean
  /** It shows through whatever is in front of it. */
  urgent: boolean
}

const LAYOUT = { first: [4, 0], last: [4, 4], firstColor: [4, 8], lastColor: [4, 12] }
const STRIDE = 16

/** Every stream in one draw call. */
export class StreamLayer extends Mesh<InstancedBufferGeometry, ShaderMaterial> {
  private rows: number[][] = []
  private buffer = new InstancedInterleavedBuffer(new Float32Array(0), STRIDE)

  constructor(framing: Texture, depths: Texture | null) {
    const uniforms = {
      framing: { value: framing },
      framingDepth: { value: depths },
      size: { value: new Vector2() },
      clip: { value: new Vector2() },
      haze: { value: new Vector2() },
      pixelRatio: { value: 1 },
      covered: { value: 0.2 },
      travel: { value: 0 },
    }
    const shaders = { vertexShader: STREAM_VERTEX, fragmentShader: STREAM_FRAGMENT }
    super(
      new InstancedBufferGeometry(),
      new ShaderMaterial({ uniforms, ...shaders, transparent: true, depthTest: false }),
    )
    this.frustumCulled = this.visible = false
  }

  private reserve(count: number): void {
    const { index, attributes } = new PlaneGeometry(2, 2)
    this.geometry.dispose()
    this.geometry = new InstancedBufferGeometry().setIndex(index).setAttribute('position', attributes.position)
    this.buffer = new InstancedInterleavedBuffer(new Float32Array(count * STRIDE), STRIDE)
    for (const [name, [size, offset]] of Object.entries(LAYOUT))
      this.geometry.setAttribute(name, new InterleavedBufferAttribute(this.buffer, size, offset))
  }

  show(ribbons: Ribbon[]): void {
    if (ribbons.length > this.buffer.count) this.reserve(2 * ribbons.length)
    const color = new Color()
    // The shader works in the screen's own colors.
    const channels = (hex: string): number[] => color.setStyle(hex, 'srgb-linear').toArray()
    this.rows = ribbons.map(({ from, to, widths, colors, uplift, urgent }) => [
      ...from,
      widths[0],
      ...to,
      widths[1],
      ...channels(colors[0]),
      Number(uplift),
      ...channels(colors[1]),
      Number(urgent),
    ])
    this.geometry.instanceCount = ribbons.length
    this.visible = ribbons.length > 0
  }

  /** Sorts them so that the farthest is drawn first. */
  face(camera: PerspectiveCamera, house: Sphere, size: Vector2, pixelRatio: number): void {
    const { x, y, z } = camera.getWorldDirection(new Vector3())
    // Height counts only from overhead, and width a little, so that a stream covers the ends of those that feed it.
    const depthOf = (row: number[]): number =>
      (row[0] + row[4]) * x + (row[1] + row[5]) * y + (row[2] + row[6]) * z ** 5 - 3 * (row[3] + row[7])
    this.rows.sort((a, b) => depthOf(b) - depthOf(a)).forEach((row, i) => this.buffer.set(row, i * STRIDE))
    this.buffer.needsUpdate = true
    const { uniforms } = this.material
    const middle = camera.position.distanceTo(house.center)
    uniforms.haze.value.set(middle - 0.2 * house.radius, middle + 0.6 * house.radius)
    uniforms.clip.value.set(camera.near, camera.far)
    uniforms.size.value.copy(size)
    uniforms.pixelRatio.value = pixelRatio
  }

  release(): void {
    this.geometry.dispose()
    this.material.dispose()
  }
}
