/** A frame that takes longer than this is followed by a rest. */
const EASY_MS = 35
/** If the house takes longer than this to draw at full quality, it is drawn roughly while it or the camera moves. */
const SLOW_MS = 150
/** How long things must stay still before a rough picture is drawn again at full quality. */
const STILL_MS = 300

/** Where drawing is slow, the animation takes about a fifth of the time and leaves the rest to the page. */
export const restAfter = (costMs: number): number => Math.min(2000, Math.max(0, costMs - EASY_MS) * 4)

/** What a frame draws: the house at low or at full quality, or only the streams over the last picture of the house. */
export type Work = 'rough' | 'fine' | 'streams'

/** From the least urgent: a color, the house, the camera. A change to either of the last two is seldom the only one. */
const CHANGES = ['painted', 'edited', 'moved'] as const

type Change = (typeof CHANGES)[number]

/** Without a GPU the first picture is drawn roughly, since no frame has been timed yet. */
function isSoftware(gl: WebGL2RenderingContext): boolean {
  const named = gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER
  return /SwiftShader|llvmpipe|Basic Render/i.test(String(gl.getParameter(named)))
}

/** Decides when to draw: on request or while animating, and never before the last frame is finished. */
export class FrameScheduler {
  private wanted: Change | null = null
  private running = false
  /** Whether the house is first drawn roughly. */
  slow: boolean
  private rough = false
  private frame = 0
  private timer?: ReturnType<typeof setTimeout>
  private drawing: { fence: WebGLSync | null; work: Work } | null = null
  private last = 0
  /** No edit is drawn until this time, which leaves the processor free for the next edit's analysis. */
  private yieldUntil = 0

  constructor(
    private readonly gl: WebGL2RenderingContext,
    /** Takes the seconds of animation since the last frame. Returns false if there was nothing to draw. */
    private readonly draw: (work: Work, seconds: number) => boolean,
  ) {
    this.slow = isSoftware(gl)
  }

  request(change: Change): void {
    if (!this.wanted || CHANGES.indexOf(change) > CHANGES.indexOf(this.wanted)) this.wanted = change
    this.wake()
  }

  set animating(running: boolean) {
    this.running = running
    if (running) this.wake()
  }

  private wake(): void {
    clearTimeout(this.timer)
    this.frame ||= requestAnimationFrame(() => this.tick())
  }

  private tick(): void {
    const { gl } = this
    const now = performance.now()
    this.frame = 0
    if (gl.isContextLost()) return
    if (this.drawing) {
      const { fence, work } = this.drawing
      if (fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED) return this.wake()
      gl.deleteSync(fence)
      this.drawing = null
      if (work === 'fine') this.slow = now - this.last > SLOW_MS
      if (work === 'rough') this.yieldUntil = now + Math.min(1000, 2 * (now - this.last))
      const rest = this.rough ? STILL_MS : this.running ? restAfter(now - this.last) : 0
      if (!this.wanted && rest) return void (this.timer = setTimeout(() => this.wake(), rest))
    }
    if (!this.wanted && !this.rough && !this.running) return
    if (this.wanted === 'edited' && now < this.yieldUntil) return this.wake()
    const work =
      this.slow && this.wanted && this.wanted !== 'painted' ? 'rough' : this.wanted || this.rough ? 'fine' : 'streams'
    this.wanted = null
    // A long step would make the pulses seem to run backward.
    const isDrawn = this.draw(work, this.running ? Math.min(0.2, (now - this.last) / 1000) : 0)
    this.rough = isDrawn && work === 'rough'
    if (!isDrawn) return
    this.last = now
    this.drawing = { fence: gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0), work }
    gl.flush()
    this.wake()
  }

  stop(): void {
    cancelAnimationFrame(this.frame)
    clearTimeout(this.timer)
  }
}
