/** Each segment of a stream is a round-ended ribbon that faces the camera, laid over the picture of the framing. */

const VARYINGS = /* glsl */ `
  flat varying vec4 vEnds;
  flat varying vec2 vRadii;
  flat varying vec2 vDepths;
  flat varying vec2 vStations;
  flat varying vec3 vFirstColor;
  flat varying vec4 vLastColor;
  flat varying float vUplift;
  flat varying float vPixelsPerFoot;
  uniform vec2 size;
  uniform float pixelRatio;
  uniform vec2 clip;
`

export const STREAM_VERTEX = /* glsl */ `
  ${VARYINGS}
  attribute vec4 first; // a place, and the width there in feet
  attribute vec4 last;
  attribute vec4 firstColor; // and 1 for uplift
  attribute vec4 lastColor; // and 1 for urgent

  vec2 onScreen(vec4 seen) {
    vec4 projected = projectionMatrix * seen;
    return (projected.xy / projected.w * 0.5 + 0.5) * size;
  }

  void main() {
    vec4 a = viewMatrix * vec4(first.xyz, 1.0);
    vec4 b = viewMatrix * vec4(last.xyz, 1.0);
    float nearest = -clip.x;
    if (a.z > nearest && b.z > nearest) {
      gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
      return;
    }
    if (a.z > nearest) a = mix(a, b, (nearest - a.z) / (b.z - a.z));
    if (b.z > nearest) b = mix(b, a, (nearest - b.z) / (a.z - b.z));
    vDepths = -vec2(a.z, b.z);
    vec2 scales = 0.5 * size.y * projectionMatrix[1][1] / vDepths;
    vPixelsPerFoot = scales.x;
    vRadii = 0.5 * vec2(first.w, last.w) * scales;
    vEnds = vec4(onScreen(a), onScreen(b));
    vec3 way = normalize(last.xyz - first.xyz);
    // Stations are measured along its direction, so that the pulses continue from one segment to the next.
    float stagger = 0.45 * abs(way.z) * (first.x + first.y);
    vStations = vec2(dot(first.xyz, way), dot(last.xyz, way)) + stagger;
    vFirstColor = firstColor.rgb;
    vLastColor = lastColor;
    vUplift = firstColor.a;

    vec2 along = normalize(vEnds.zw - vEnds.xy + 1e-4);
    float margin = max(vRadii.x, vRadii.y) + 1.5 * pixelRatio;
    vec2 corner = (position.x < 0.0 ? vEnds.xy : vEnds.zw) + margin * (position.x * along + position.y * vec2(-along.y, along.x));
    gl_Position = vec4(corner / size * 2.0 - 1.0, 0.0, 1.0);
  }
`

export const STREAM_FRAGMENT = /* glsl */ `
  #include <packing>
  ${VARYINGS}
  uniform sampler2D framing;
  uniform sampler2D framingDepth;
  uniform vec2 haze; // the depths between which streams fade
  uniform float covered; // how strongly a stream shows through what is in front of it
  uniform float travel; // feet
  const float PULSE_FT = 3.0;

  void main() {
    vec2 line = vEnds.zw - vEnds.xy;
    vec2 here = gl_FragCoord.xy - vEnds.xy;
    float beyond = dot(here, line) / max(dot(line, line), 1e-4);
    float t = clamp(beyond, 0.0, 1.0);
    float radius = mix(vRadii.x, vRadii.y, t);
    float drawn = max(radius, mix(0.7, 1.0, vUplift) * pixelRatio);
    float off = length(here - line * t);
    // A stream that is too light to draw at its true width is a hairline, and a lighter one is fainter.
    float coverage = clamp(drawn - off + 0.5, 0.0, 1.0) * mix(mix(0.2, 0.03, vUplift), 1.0, pow(radius / drawn, 0.6));
    if (coverage <= 0.0) discard;

    // Each pulse is a chevron, so a still picture also shows the way that the load goes.
    float aside = length(here - line * beyond);
    float station = mix(vStations.x, vStations.y, clamp(beyond, -1.0, 2.0)) * (1.0 - 2.0 * vUplift);
    float period = PULSE_FT * (1.0 - 0.5 * vUplift);
    float pulse = fract((station + aside / vPixelsPerFoot - travel) / period);
    float edge = min(0.3, 1.2 / (vPixelsPerFoot * period));
    float head = 1.0 - smoothstep(1.0 - edge, 1.0, pulse);
    coverage *= mix(1.0, smoothstep(0.35, 0.35 + edge, pulse) * head, vUplift);
    vec3 color = mix(vFirstColor, vLastColor.rgb, t);
    color = mix(color, vec3(1.0), pow(pulse, 5.0) * head * 0.55 * (1.0 - vUplift));

    vec2 uv = gl_FragCoord.xy / size;
    float depth = 1.0 / mix(1.0 / vDepths.x, 1.0 / vDepths.y, t);
    float behind = depth + perspectiveDepthToViewZ(texture2D(framingDepth, uv).x, clip.x, clip.y);
    float strength = mix(1.0, covered, smoothstep(1.1, 2.2, behind)) * mix(1.0, 0.65, smoothstep(haze.x, haze.y, depth));
    // The color is mixed here rather than blended, so that segments do not darken where their ends overlap.
    gl_FragColor = vec4(mix(texture2D(framing, uv).rgb, color, max(strength, vLastColor.a)), coverage);
  }
`
