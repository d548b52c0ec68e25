import type { FramedShape } from '@shared/picture/frame'
import { moved } from '@shared/picture/pieces'
import { raised } from '@shared/picture/stories'
import {
  Box3,
  Color,
  DepthTexture,
  Raycaster,
  Scene,
  Sphere,
  SRGBColorSpace,
  Vector2,
  Vector3,
  WebGLRenderer,
  WebGLRenderTarget,
  type Object3D,
} from 'three'
import { CameraRig } from './camera-rig'
import { Environment } from './environment'
import { FrameScheduler, type Work } from './frame-scheduler'
import { FramingLayer, type PlacedMember } from './framing-layer'
import { copyOf, DepthShading } from './passes'
import { PatchLayer, type TintedFace } from './patch-layer'
import { SAMPLE } from './sample'
import { sheathingOf } from './shading'
import { StreamLayer, type Ribbon } from './stream-layer'
import type { Theme } from './theme'

const FEET_PER_SECOND = 4
/** A whole number of pulses, after which the animation repeats. */
const LOOP_FT = 300
/** A stud is a thin thing to point at, so a miss is tried again this many pixels to each side. */
const NEAR_MISSES = [
  [0, 0],
  [3, 1],
  [-3, -1],
  [-1, 4],
  [1, -4],
]
/** The longer side of a picture that is saved. */
const PICTURE_PX = 2400
const SAMPLE_PX = 8
const ROUGH_SCALE = 0.7
const EMPTY_LOT = [new Vector3(0, 0, 0), new Vector3(40, 0, 10), new Vector3(40, 30, 0), new Vector3(0, 30, 10)]

/** Points that outline the members closely enough to fit a camera to. */
function outlineOf(members: PlacedMember[]): Vector3[] {
  const points = members.flatMap(({ pieces, offset }) =>
    pieces
      .flatMap((piece) => {
        if ('face' in piece) return piece.face
        return [0.5, -0.5].map((half) => piece.edges.reduce((at, edge) => moved(at, edge, half), piece.center))
      })
      .map((point) => new Vector3(...raised(point, offset))),
  )
  return points.length ? points : EMPTY_LOT
}

/**
 * The WebGL side of the view. The framing is drawn to a texture, and only when it or the camera changes; a frame of
 * the animation copies that and draws the streams over it.
 */
export class Stage {
  readonly rig: CameraRig
  private readonly renderer: WebGLRenderer
  private readonly scheduler: FrameScheduler
  private readonly picture = new WebGLRenderTarget(1, 1, {
    colorSpace: SRGBColorSpace,
    depthTexture: new DepthTexture(1, 1),
  })
  private readonly environment = new Environment()
  private readonly solid = new FramingLayer()
  private readonly faded = new FramingLayer({ transparent: true, depthWrite: false })
  private readonly seenThrough = new FramingLayer({
    transparent: true,
    opacity: 0.9,
    depthTest: false,
    depthWrite: false,
  })
  private readonly sheathing = new PatchLayer(true)
  private readonly patches = new PatchLayer(false)
  private readonly depthShading = new DepthShading(this.picture)
  private readonly finished = new WebGLRenderTarget(1, 1, { depthBuffer: false })
  private readonly streams = new StreamLayer(this.finished.texture, this.picture.depthTexture)
  private readonly backdrop = copyOf(this.finished)
  private readonly house = new Scene().add(this.environment, this.solid, this.faded, this.sheathing, this.patches)
  private readonly blank = new Scene()
  private readonly screen = new Scene().add(this.backdrop, this.streams)
  private readonly bounds = new Sphere()
  private readonly size = new Vector2()
  private members: PlacedMember[] = []
  /** Where unresolved load stops, which may be below the house. */
  private looseEnds: Vector3[] = []
  private outline = EMPTY_LOT
  private shadowsOutdated = true
  /**
   * Until there are results, only the background is drawn, since drawing an empty lot would delay the first picture.
   */
  waiting = true

  /** `redrawn` is called whenever the house or the camera has been drawn anew. */
  constructor(
    canvas: HTMLCanvasElement,
    context: WebGL2RenderingContext,
    private readonly redrawn: () => void,
  ) {
    this.renderer = new WebGLRenderer({ canvas, context })
    Object.assign(this.renderer.shadowMap, { enabled: true, autoUpdate: false })
    this.scheduler = new FrameScheduler(context, (work, seconds) => this.draw(work, seconds))
    this.house.add(Object.assign(this.seenThrough, { renderOrder: 3, visible: false }))
    this.rig = new CameraRig(canvas, () => this.scheduler.request('moved'))
  }

  private drawHouse(rough: boolean, ratio = Math.min(2, devicePixelRatio)): void {
    const { renderer, rig, picture } = this
    const pixels = this.size.clone().multiplyScalar(ratio).floor()
    if (!pixels.equals(renderer.getSize(new Vector2()))) renderer.setSize(pixels.x, pixels.y, false)
    const { x, y } = rough ? this.size.clone().multiplyScalar(ROUGH_SCALE).ceil() : pixels
    picture.samples = rough ? 0 : 4
    for (const target of [picture, this.finished]) target.setSize(x, y)
    renderer.shadowMap.needsUpdate = this.shadowsOutdated && !rough
    this.environment.shadowed = !rough
    this.shadowsOutdated &&= rough
    rig.focus(this.bounds)
    this.streams.face(rig.camera, this.bounds, pixels, ratio)
    this.depthShading.face(rig.camera, rough)
    renderer.setRenderTarget(picture)
    renderer.render(this.house, rig.camera)
    renderer.setRenderTarget(this.finished)
    renderer.render(this.depthShading, rig.camera)
    renderer.setRenderTarget(null)
  }

  private draw(work: Work, seconds: number): boolean {
    if (this.waiting) this.renderer.render(this.blank, this.rig.camera)
    if (this.waiting || !this.size.x) return false
    if (work !== 'streams') {
      this.drawHouse(work === 'rough')
      this.redrawn()
    }
    const { travel } = this.streams.material.uniforms
    travel.value = (travel.value + seconds * FEET_PER_SECOND) % LOOP_FT
    this.renderer.render(this.screen, this.rig.camera)
    return true
  }

  /** Has the driver compile the shaders while the first results are awaited. Without a GPU that takes half a second. */
  prime(): void {
    const size = this.size.clone()
    this.size.set(SAMPLE_PX, SAMPLE_PX)
    this.solid.show([SAMPLE.member])
    this.sheathing.show([SAMPLE.sheet])
    this.streams.show([SAMPLE.ribbon])
    this.drawHouse(this.scheduler.slow)
    this.renderer.render(this.screen, this.rig.camera)
    this.renderer.getContext().flush()
    for (const layer of [this.solid, this.sheathing, this.streams]) layer.show([])
    this.size.copy(size)
  }

  /** Draws at once and at full quality, for a snapshot. */
  drawNow(): void {
    this.drawHouse(false, PICTURE_PX / Math.max(this.size.x, this.size.y))
    this.redrawn()
    this.renderer.render(this.screen, this.rig.camera)
    this.scheduler.request('painted')
  }

  resize(width: number, height: number): void {
    if (width < 1 || height < 1) return
    this.size.set(width, height)
    this.rig.resize(width, height)
    this.scheduler.request('moved')
  }

  showMembers(solid: PlacedMember[], faded: PlacedMember[]): void {
    this.members = solid
    this.solid.show(solid)
    this.faded.show(faded)
    this.outline = outlineOf([...solid, ...faded])
    const box = new Box3().setFromPoints(this.outline)
    box.getBoundingSphere(this.bounds)
    this.environment.surround(box)
    this.streams.material.uniforms.covered.value = faded.length ? 0.85 : 0.2
    this.shadowsOutdated = true
    this.scheduler.request('edited')
  }

  /** Draws these members again, over whatever hides them. `paint` must follow. */
  showThrough(members: PlacedMember[]): void {
    this.seenThrough.show(members)
    this.seenThrough.visible = members.length > 0
  }

  paint(theme: Theme, colorOf: (member: FramedShape) => string): void {
    this.house.background = this.blank.background = new Color(theme.canvas)
    this.environment.theme = theme
    for (const layer of [this.solid, this.seenThrough]) layer.paint((member) => new Color(colorOf(member)))
    const sheets = this.members.flatMap((member) => {
      if (member.material === 'void') return []
      const color = new Color(theme.sheathing.color).lerp(new Color(colorOf(member)), theme.sheathing.tint).getStyle()
      const finish = { id: member.shape.id, color, opacity: theme.sheathing.opacity }
      return sheathingOf(member.shape).map((face) => ({ ...finish, face: face.map((at) => raised(at, member.offset)) }))
    })
    // The lowest first, as they are mostly seen from above.
    this.sheathing.show(sheets.sort((a, b) => a.face[0][2] - b.face[0][2]))
    this.faded.paint(() => new Color(theme.ghost.color))
    this.faded.opacity = theme.ghost.opacity
    this.scheduler.request('painted')
  }

  /** Layers of the caller's own, which it also releases. */
  add(...layers: Object3D[]): void {
    this.house.add(...layers)
  }

  showStreams(ribbons: Ribbon[]): void {
    this.streams.show(ribbons)
    this.looseEnds = ribbons.filter(({ urgent }) => urgent).map(({ to }) => new Vector3(...to))
    this.scheduler.request('painted')
  }

  showPatches(patches: TintedFace[]): void {
    this.patches.show(patches)
    this.scheduler.request('painted')
  }

  set animating(running: boolean) {
    this.scheduler.animating = running
  }

  fit(): void {
    this.rig.fit([...this.outline, ...this.looseEnds])
  }

  /** The member at a pixel. A faded member is picked only where there is no other. */
  pick(x: number, y: number): string | null {
    const ray = new Raycaster()
    for (const [dx, dy] of NEAR_MISSES) {
      ray.setFromCamera(
        new Vector2((2 * (x + dx)) / this.size.x - 1, 1 - (2 * (y + dy)) / this.size.y),
        this.rig.camera,
      )
      const [stick, sheet] = [this.solid.pick(ray), this.sheathing.pick(ray)]
      // A beam or header shows through the sheathing that lies on it.
      const hit =
        stick && sheet && sheet.distance + 0.5 < stick.distance ? sheet : (stick ?? sheet ?? this.faded.pick(ray))
      if (hit) return hit.id
    }
    return null
  }

  release(): void {
    this.scheduler.stop()
    for (const part of [this.rig, this.environment, this.solid, this.faded, this.sheathing, this.patches, this.streams])
      part.release()
    for (const part of [this.seenThrough, this.depthShading, this.backdrop]) part.release()
    for (const held of [this.picture, this.finished, this.renderer]) held.dispose()
    // A browser allows few contexts, and would keep this one until it is collected.
    if (!this.renderer.getContext().isContextLost()) this.renderer.forceContextLoss()
  }
}
