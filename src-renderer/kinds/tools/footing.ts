/** The Footing tool draws pads, strips and slabs. */
import type { Point, Segment } from '@shared/geometry/point'
import { DRAWN_SHAPES, listControl, modesControl } from '../../drafting/controls'
import { addLines, coverProblem, standingAt } from '../../drafting/overlap'
import { lineStep, regionPrompt, regionStep } from '../../drafting/shapes'
import { adding, allOf, pickAt, type PaletteTool, type Scene, type Step } from '../../drafting/step'

function addPad(scene: Scene, at: Point): Step {
  const met = standingAt(scene, 'footing', at)
  return met
    ? { miss: `${met.id} is already there` }
    : adding('Place a pad', [{ kind: 'footing', level: scene.level, at }])
}

const addStrip = (scene: Scene, { from, to }: Segment): Step =>
  addLines('Draw a strip footing', [{ from, to }], allOf(scene, 'footing'), (line) => ({
    kind: 'footing',
    level: scene.level,
    ...line,
  }))

function fitUnder(scene: Scene, at: Point): Step {
  const post = pickAt(allOf(scene, 'post'), scene.pointer, scene.zoom, 14)
  if (post) return { ...addPad(scene, post.at), picks: true }
  const wall = pickAt(allOf(scene, 'wall'), scene.pointer, scene.zoom)
  if (!wall) return addPad(scene, at)
  const { problem, ...step } = addStrip(scene, wall)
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
    if (options.footingMode === 'pad') return "Click the pad's centre"
    return points.length ? 'Click its end, or type a length' : 'Click where the strip starts'
  },
  step(scene, points, at) {
    const { footingMode, slabMode } = scene.options
    if (footingMode === 'under') return fitUnder(scene, at)
    if (footingMode === 'pad') return addPad(scene, at)
    if (footingMode === 'strip') return lineStep(points, at, (line) => addStrip(scene, line))
    return regionStep(
      slabMode,
      scene,
      points,
      at,
      (outline) =>
        coverProblem(allOf(scene, 'slab'), outline) ??
        adding('Draw a slab', [{ kind: 'slab', level: scene.level, outline }]),
    )
  },
}
