import type { Point3 } from '@shared/results/model'
import { Box3, MathUtils, PerspectiveCamera, Vector3, type Sphere } from 'three'
import { OrbitControls } from 'three/addons/controls/OrbitControls.js'
import { VIEWPOINTS, type Pose, type Viewpoint } from './viewpoints'

const ARROWS = new Map([
  ['ArrowLeft', [1, 0]],
  ['ArrowRight', [-1, 0]],
  ['ArrowUp', [0, 1]],
  ['ArrowDown', [0, -1]],
])
const ZOOMS = new Map([
  ['+', 0.8],
  ['=', 0.8],
  ['-', 1.25],
])
/** Room for the toolbar, the legend and the labels. */
const MARGIN_PX = { x: 40, y: 106 }

/** The camera, and the ways of moving it. */
export class CameraRig {
  readonly camera = new PerspectiveCamera()
  private readonly controls: OrbitControls
  private size = { width: 1, height: 1 }
  /** What was last fitted, until the user moves the camera. It is fitted again when the view changes size. */
  private framed: Vector3[] | null = null

  constructor(
    canvas: HTMLCanvasElement,
    private readonly changed: () => void,
  ) {
    this.camera.up.set(0, 0, 1)
    this.controls = new OrbitControls(this.camera, canvas)
    Object.assign(this.controls, { zoomToCursor: true, minDistance: 2, maxDistance: 2e5 })
    this.controls.addEventListener('change', () => {
      this.framed = null
      changed()
    })
  }

  get fitted(): boolean {
    return this.framed !== null
  }

  get pose(): Pose {
    const { camera, controls, fitted } = this
    return { eye: camera.position.toArray(), target: controls.target.toArray(), fov: camera.fov, fitted }
  }

  set pose({ eye, target, fov }: Omit<Pose, 'fitted'>) {
    this.camera.position.set(...eye)
    this.camera.fov = fov
    this.controls.target.set(...target)
    this.controls.update()
    this.changed()
  }

  resize(width: number, height: number): void {
    this.size = { width, height }
    this.camera.aspect = width / height
    if (this.framed) this.fit(this.framed)
  }

  turnTo(name: Viewpoint): void {
    const { from, fov } = VIEWPOINTS[name]
    this.pose = { eye: new Vector3(...from).setLength(100).toArray(), target: [0, 0, 0], fov }
  }

  /** Moves in as close as it can with all the points in sight, without turning. */
  fit(points: Vector3[]): void {
    const { camera, size } = this
    const center = new Box3().setFromPoints(points).getCenter(new Vector3())
    const unturn = camera.quaternion.clone().invert()
    const seen = points.map((point) => point.clone().sub(center).applyQuaternion(unturn))
    const lens = Math.tan(MathUtils.degToRad(camera.fov / 2))
    // For each axis of the screen, the two sides of the view are slid in until each touches a point.
    const [across, up] = (['x', 'y'] as const).map((axis) => {
      const pixels = axis === 'x' ? size.width : size.height
      const slope = (lens * Math.max(pixels - 2 * MARGIN_PX[axis], pixels / 2)) / size.height
      const [high, low] = [1, -1].map((side) =>
        seen.reduce((largest, point) => Math.max(largest, side * point[axis] + slope * point.z), -Infinity),
      )
      return { shift: (high - low) / 2, distance: (high + low) / (2 * slope) }
    })
    const place = (z: number): Point3 =>
      new Vector3(across.shift, up.shift, z).applyQuaternion(camera.quaternion).add(center).toArray()
    this.pose = { eye: place(Math.max(across.distance, up.distance, 6 / lens)), target: place(0), fov: camera.fov }
    this.framed = points
  }

  centerOn(point: Point3): void {
    const eye = new Vector3(...point).add(this.camera.position).sub(this.controls.target).toArray()
    this.pose = { eye, target: point, fov: this.camera.fov }
  }

  /** Arrows orbit, or pan with Shift; plus and minus zoom. False for any other key. */
  press({ key, shiftKey }: KeyboardEvent): boolean {
    const [arrow, zoom] = [ARROWS.get(key), ZOOMS.get(key)]
    if (zoom) this.controls.dollyIn(zoom)
    else if (arrow && shiftKey) this.controls.pan(40 * arrow[0], 40 * arrow[1])
    else if (arrow?.[0]) this.controls.rotateLeft((arrow[0] * Math.PI) / 18)
    else if (arrow) this.controls.rotateUp((arrow[1] * Math.PI) / 24)
    return Boolean(arrow ?? zoom)
  }

  /** Keeps the depth buffer's precision on the house and its ground. */
  focus({ center, radius }: Sphere): void {
    const { camera } = this
    const depth = center.clone().sub(camera.position).dot(camera.getWorldDirection(new Vector3()))
    camera.near = Math.max(0.5, depth - 2.5 * radius)
    camera.far = Math.max(camera.near + 1, depth + 2.5 * radius)
    camera.updateProjectionMatrix()
    camera.updateMatrixWorld()
  }

  /** In pixels from the top left; null behind the camera. */
  project(point: Point3): { x: number; y: number } | null {
    const place = new Vector3(...point).applyMatrix4(this.camera.matrixWorldInverse)
    if (place.z >= 0) return null
    const { x, y } = place.applyMatrix4(this.camera.projectionMatrix)
    return { x: ((x + 1) / 2) * this.size.width, y: ((1 - y) / 2) * this.size.height }
  }

  release(): void {
    this.controls.dispose()
  }
}
