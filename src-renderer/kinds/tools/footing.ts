/** The Footing tool draws pads, strips and slabs. */
import type { Point } from '@shared/geometry/point'
import type { Segment } from '@shared/geometry/segment'
import { DRAWN_SHAPES, listControl, modesControl } from '../../drafting/controls'
import { addLines, coverProblem, existingAt } from '../../drafting/overlap'
import { lineStep, regionPrompt, regionStep } from '../../drafting/shapes'
import { adding, allOf, pickAt, type PaletteTool, type Step, type ToolContext } from '../../drafting/step'

function addPad(context: ToolContext, at: Point): Step {
  const met = existingAt(context, 'footing', at)
  return met
    ? { miss: `${met.id} is already there` }
    : adding('Place a pad', [{ kind: 'footing', level: context.level, at }])
}

const addStrip = (context: ToolContext, { from, to }: Segment): Step =>
  addLines('Draw a strip footing', [{ from, to }], allOf(context, 'footing'), (line) => ({
    kind: 'footing',
    level: context.level,
    ...line,
  }))

function fitUnder(context: ToolContext, at: Point): Step {
  const post = pickAt(allOf(context, 'post'), context.pointer, context.zoom, 14)
  if (post) return { ...addPad(context, post.at), picks: true }
  const wall = pickAt(allOf(context, 'wall'), context.pointer, context.zoom)
  if (!wall) return addPad(context, at)
  const { problem, ...step } = addStrip(context, wall)
  return { ...step, miss: problem, picks: true }
}

export const footingTool: PaletteTool = {
  label: 'Footing',
  key: 'G',
  controls: (options) => [
    modesControl('footingMode', 'Form', { under: 'Fit under', pad: 'Pad', strip: 'Strip', slab: 'Slab' }),
    ...(options.footingMode === 'slab'
      ? [listControl('slabMode', 'Shape', { fill: 'Inside walls', room: 'One bay', ...DRAWN_SHAPES })]
      : []),
  ],
  drags: ({ footingMode, slabMode }) => footingMode === 'strip' || (footingMode === 'slab' && slabMode !== 'outline'),
  prompt({ options }, points) {
    if (options.footingMode === 'slab') return regionPrompt(options.slabMode, points, 'slab')
    if (options.footingMode === 'under') return 'Click a wall for a strip, or a post for a pad'
    if (options.footingMode === 'pad') return "Click the pad's center"
    return points.length ? 'Click its end, or type a length' : 'Click where the strip starts'
  },
  step(context, points, at) {
    const { footingMode, slabMode } = context.options
    if (footingMode === 'under') return fitUnder(context, at)
    if (footingMode === 'pad') return addPad(context, at)
    if (footingMode === 'strip') return lineStep(points, at, (line) => addStrip(context, line))
    return regionStep(
      slabMode,
      context,
      points,
      at,
      (outline) =>
        coverProblem(allOf(context, 'slab'), outline) ??
        adding('Draw a slab', [{ kind: 'slab', level: context.level, outline }]),
    )
  },
}
