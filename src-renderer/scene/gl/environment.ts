import {
  Color,
  DirectionalLight,
  Group,
  HemisphereLight,
  Mesh,
  PlaneGeometry,
  ShaderMaterial,
  ShadowMaterial,
  Sphere,
  Vector3,
  type Box3,
} from 'three'
import type { Theme } from './theme'

const GRID = {
  vertexShader: /* glsl */ `
    varying vec2 vPlan;
    varying vec2 vOut;
    void main() {
      vec4 place = modelMatrix * vec4(position, 1.0);
      vPlan = place.xy;
      vOut = position.xy;
      gl_Position = projectionMatrix * viewMatrix * place;
    }`,
  fragmentShader: /* glsl */ `
    uniform vec3 color;
    varying vec2 vPlan;
    varying vec2 vOut;
    void main() {
      vec2 squares = vPlan / 4.0;
      vec2 pixel = fwidth(squares);
      vec2 gap = abs(fract(squares - 0.5) - 0.5) / pixel;
      float line = (1.0 - min(min(gap.x, gap.y), 1.0)) * (1.0 - smoothstep(0.1, 0.4, max(pixel.x, pixel.y)));
      gl_FragColor = vec4(color, 0.4 * line * (1.0 - smoothstep(0.35, 1.0, length(vOut))));
    }`,
}

const SUN = new Vector3(0.28, -0.7, 1).normalize()

/** The light, and a ground that takes the house's shadow and fades into the page. */
export class Environment extends Group {
  private readonly sun = new DirectionalLight('#fffaf2', 1.6)
  private readonly square = new PlaneGeometry(2, 2)
  private readonly shadow = new Mesh(this.square, new ShadowMaterial({ depthWrite: false }))
  private readonly grid = new Mesh(
    this.square,
    new ShaderMaterial({ ...GRID, uniforms: { color: { value: new Color() } }, transparent: true, depthWrite: false }),
  )

  constructor() {
    super()
    const sky = new HemisphereLight('#ffffff', '#c4c0bc', 1.8)
    sky.position.set(0, 0, 1)
    const fill = new DirectionalLight('#e8eeff', 0.9)
    fill.position.set(-0.1, 1, 0)
    this.sun.castShadow = this.shadow.receiveShadow = true
    this.sun.shadow.mapSize.set(512, 512)
    this.sun.shadow.radius = 4
    this.grid.renderOrder = this.shadow.renderOrder = -1
    this.grid.frustumCulled = false
    this.add(sky, fill, this.sun, this.sun.target, this.grid, this.shadow)
  }

  surround(house: Box3): void {
    const { center, radius } = house.getBoundingSphere(new Sphere())
    for (const sheet of [this.grid, this.shadow]) {
      sheet.position.set(center.x, center.y, house.min.z - 0.02)
      sheet.scale.setScalar(1.6 * radius)
    }
    this.sun.target.position.copy(center)
    this.sun.position.copy(center).addScaledVector(SUN, 2 * radius)
    const { camera } = this.sun.shadow
    Object.assign(camera, { left: -radius, right: radius, top: radius, bottom: -radius, far: 5 * radius })
    camera.updateProjectionMatrix()
  }

  set shadowed(shadowed: boolean) {
    this.shadow.visible = shadowed
  }

  set theme(theme: Theme) {
    this.grid.material.uniforms.color.value.set(theme.grid)
    this.shadow.material.opacity = theme.shadow
  }

  release(): void {
    for (const held of [this.sun, this.square, this.grid.material, this.shadow.material]) held.dispose()
  }
}
