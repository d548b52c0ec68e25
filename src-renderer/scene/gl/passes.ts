/** Shader passes over the whole picture. */
import {
  Mesh,
  PlaneGeometry,
  ShaderMaterial,
  Vector2,
  type IUniform,
  type PerspectiveCamera,
  type WebGLRenderTarget,
} from 'three'

export class Pass extends Mesh<PlaneGeometry, ShaderMaterial> {
  constructor(fragmentShader: string, uniforms: Record<string, IUniform>) {
    const vertexShader = 'varying vec2 vUv; void main() { vUv = uv; gl_Position = vec4(position.xy, 0.0, 1.0); }'
    super(new PlaneGeometry(2, 2), new ShaderMaterial({ vertexShader, fragmentShader, uniforms, depthTest: false }))
    this.frustumCulled = false
  }

  release(): void {
    this.geometry.dispose()
    this.material.dispose()
  }
}

export const copyOf = (source: WebGLRenderTarget): Pass =>
  new Pass('uniform sampler2D picture; varying vec2 vUv; void main() { gl_FragColor = texture2D(picture, vUv); }', {
    picture: { value: source.texture },
  })

const DEPTH_SHADING = /* glsl */ `
  #include <packing>
  uniform sampler2D picture;
  uniform sampler2D depths;
  uniform bool rough;
  uniform vec2 clip;
  uniform vec2 foot; // the size of a foot in the picture, at a depth of one foot
  varying vec2 vUv;
  const int PAIRS = 6;

  float depthAt(vec2 uv) {
    return -perspectiveDepthToViewZ(textureLod(depths, uv, 0.0).x, clip.x, clip.y);
  }

  void main() {
    vec4 color = texture2D(picture, vUv);
    float depth = depthAt(vUv);
    float shade = 0.0;
    if (!rough && depth < clip.y - 0.01 * (clip.y - clip.x)) {
      vec2 reach = foot * min(0.55 / depth, 0.012 / foot.y);
      for (int i = 0; i < PAIRS; i++) {
        float turn = 2.4 * float(i);
        vec2 aside = reach * vec2(cos(turn), sin(turn)) * float(i + 1) / float(PAIRS);
        shade += smoothstep(0.3, 5.0, depth - depthAt(vUv + aside)) + smoothstep(0.3, 5.0, depth - depthAt(vUv - aside));
      }
    }
    color.rgb *= mix(vec3(1.0), vec3(0.46, 0.41, 0.37), shade / float(2 * PAIRS));
    gl_FragColor = vec4(sRGBTransferOETF(color).rgb, 1.0);
  }
`

/** Darkens what is seen between nearer members, so that one wall's studs stand out from those behind. */
export class DepthShading extends Pass {
  constructor(source: WebGLRenderTarget) {
    super(DEPTH_SHADING, {
      picture: { value: source.texture },
      depths: { value: source.depthTexture },
      rough: { value: false },
      clip: { value: new Vector2() },
      foot: { value: new Vector2() },
    })
  }

  /** A rough picture is left unshaded. */
  face({ near, far, projectionMatrix }: PerspectiveCamera, rough: boolean): void {
    this.material.uniforms.rough.value = rough
    this.material.uniforms.clip.value.set(near, far)
    this.material.uniforms.foot.value.set(projectionMatrix.elements[0] / 2, projectionMatrix.elements[5] / 2)
  }
}
