/** A DXF. It is drawn in one color, so that color in the plan always stands for a result. */
import type { Box } from '@shared/geometry/polygon'
import { Refusal } from '@shared/refusal'
import { cropped } from '@shared/underlay/crop'
import type { DxfText, Linework } from '@shared/underlay/dxf/linework'
import { contextOf, type Drawing } from './drawing'
import Reader from './dxf.worker?worker'

const LONGEST_READ_MS = 60_000
/** A capital's height, in ems. */
const CAPITAL = 0.73
const LINE_PITCH = 5 / 3
/** Painting yields to the window after this many lines. */
const BATCH = 2000

function readAside(bytes: Uint8Array, name: string): Promise<Linework> {
  const reader = new Reader()
  const failure = new Refusal(`${name} could not be read. Save only the plan that you need, as an ASCII DXF.`)
  return new Promise<Linework>((resolve, reject) => {
    setTimeout(reject, LONGEST_READ_MS, failure)
    reader.onerror = () => reject(failure)
    reader.onmessage = ({ data }) => (typeof data === 'string' ? reject(new Refusal(data)) : resolve(data))
    reader.postMessage({ bytes, name })
  }).finally(() => reader.terminate())
}

/** The context's origin is at the text's point, and `pixels` is the height of a capital. */
function letter(context: CanvasRenderingContext2D, { lines, radians, stretch, anchor }: DxfText, pixels: number) {
  context.rotate(-radians)
  context.scale((stretch * pixels) / CAPITAL / 16, pixels / CAPITAL / 16)
  context.textAlign = (['left', 'center', 'right'] as const)[anchor[0] * 2] ?? 'left'
  const top = (anchor[1] - 1) * (1 + (lines.length - 1) * LINE_PITCH)
  lines.forEach((line, i) => context.fillText(line, 0, (top + 1 + i * LINE_PITCH) * CAPITAL * 16))
}

async function paint({ layers }: Linework, canvas: HTMLCanvasElement, box: Box, hidden: string[], signal: AbortSignal) {
  const context = contextOf(canvas)
  const [across, down] = [canvas.width / (box.maxX - box.minX), canvas.height / (box.maxY - box.minY)]
  // The transform is applied here, since a canvas works in single precision and a survey's coordinates are too large.
  const [x, y] = [(u: number): number => (u - box.minX) * across, (v: number): number => (box.maxY - v) * down]
  Object.assign(context, { lineWidth: devicePixelRatio, font: '16px Arial, Helvetica, sans-serif' })
  let count = 0
  for (const { lines, chords, texts } of layers.filter(({ name }) => !hidden.includes(name))) {
    context.beginPath()
    for (const numbers of [lines, chords])
      for (let i = 0; i < numbers.length; i += 4) {
        const [ax, ay, bx, by] = [x(numbers[i]), y(numbers[i + 1]), x(numbers[i + 2]), y(numbers[i + 3])]
        if (Math.max(ax, bx) < 0 || Math.min(ax, bx) > canvas.width) continue
        if (Math.max(ay, by) < 0 || Math.min(ay, by) > canvas.height) continue
        context.moveTo(ax, ay)
        context.lineTo(bx, by)
        if (++count % BATCH) continue
        context.stroke()
        context.beginPath()
        await new Promise((resume) => setTimeout(resume))
        signal.throwIfAborted()
      }
    context.stroke()
    for (const text of texts.filter(({ height }) => height * down >= 2)) {
      context.translate(x(text.at[0]), y(text.at[1]))
      letter(context, text, text.height * down)
      context.resetTransform()
    }
  }
}

const drawingOf = (linework: Linework): Drawing => ({
  kind: 'dxf',
  box: linework.box,
  linework,
  within: (box) => drawingOf(cropped(linework, box)),
  paint: (...args) => paint(linework, ...args),
})

export const openDxf = async (bytes: Uint8Array, name: string): Promise<Drawing> =>
  drawingOf(await readAside(bytes, name))
