/** Runs in the page. A frame ends with a fence, and `framedAt` is when the first with a house's framing did. */
export function watchWebGL() {
  const seen = (window.seen = { frames: 0, calls: 0, mostCalls: 0, buffers: 0, unfinished: false, mostInstances: 0 })
  const counts = {
    createBuffer: () => seen.buffers++,
    deleteBuffer: () => seen.buffers--,
    deleteSync() {
      seen.unfinished = false
      if (seen.mostInstances > 1000) seen.framedAt ??= performance.timeOrigin + performance.now()
    },
    fenceSync: () => Object.assign(seen, { frames: seen.frames + 1, calls: 0, unfinished: true }),
  }
  for (const name of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'])
    counts[name] = () => (seen.mostCalls = Math.max(seen.mostCalls, ++seen.calls))
  for (const [name, count] of Object.entries(counts)) {
    const original = WebGL2RenderingContext.prototype[name]
    WebGL2RenderingContext.prototype[name] = function (...args) {
      count()
      if (name === 'drawElementsInstanced') seen.mostInstances = Math.max(seen.mostInstances, args[4])
      return original.apply(this, args)
    }
  }
}

/** Runs in the page. True if nothing was drawn over this many of the screen's frames. */
export async function staysStill(count) {
  const { frames, unfinished } = window.seen
  for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame)
  return !unfinished && window.seen.frames === frames
}
