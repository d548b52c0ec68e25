/** Wall, Beam, Post and Footing. None of them draws over what is already there, which would double its weight. */
import { runsAlong, touches, uncovered } from '@shared/geometry/contact'
import type { Point, Segment } from '@shared/geometry/point'
import { edgesOf } from '@shared/geometry/polygon'
import type { NewElement } from '@shared/house/edits/add'
import { lineOf, linesOf } from '@shared/house/kinds'
import type { Element, Wall } from '@shared/house/schema'
import { lineStep, rectangleStep, regionPrompt, regionStep } from '../../drafting/shapes'
import { adding, allOf, isSame, pickAt, type Scene, type Step, type StepTool } from '../../drafting/step'
import type { Options } from '../../stores/tool-options'
import { coverProblem } from './areas'

function addLines(
  label: string,
  lines: Segment[],
  others: Element[],
  make: (line: Segment) => NewElement | NewElement[],
): Step {
  const taken = others.flatMap((other) => lineOf(other) ?? [])
  const fresh = lines.flatMap((line) => uncovered(line, taken))
  if (fresh.length) return adding(label, fresh.flatMap(make))
  const met = others.find((other) => linesOf(other).some((own) => lines.some((line) => runsAlong(line, own))))
  return { problem: `${met?.id} is already there` }
}

const WALLS: Record<Options['wallType'], Partial<Pick<Wall, 'bearing' | 'toRoof' | 'material'>>> = {
  stud: {},
  partition: { bearing: false },
  toRoof: { toRoof: true },
  concrete: { material: 'concrete' },
  masonry: { material: 'masonry' },
}

function addWalls(scene: Scene, lines: Segment[]): Step {
  const { level, options } = scene
  const strips = allOf(scene, 'footing').flatMap((footing) => lineOf(footing) ?? [])
  return addLines(lines.length > 1 ? 'Draw walls' : 'Draw a wall', lines, allOf(scene, 'wall'), (line) => [
    { kind: 'wall', level, ...line, ...WALLS[options.wallType] },
    ...(options.wallBase === 'strip' ? uncovered(line, strips) : []).map((part): NewElement => ({
      kind: 'footing',
      level,
      ...part,
    })),
  ])
}

export const wallTool: StepTool = {
  drags: () => true,
  prompt({ options }, points) {
    if (options.wallMode === 'rectangle') return regionPrompt('rectangle', points, 'rectangle')
    return points.length ? 'Click its end, or type a length. Esc ends the chain' : 'Click where the wall starts'
  },
  step(scene, points, at) {
    if (scene.options.wallMode === 'rectangle')
      return rectangleStep(scene, points, at, (ring) => addWalls(scene, edgesOf(ring)))
    return lineStep(points, at, (line) => {
      // A chain may run along a wall that is there, to go on from its other end.
      const { problem, ...step } = addWalls(scene, [line])
      return { ...step, caption: problem, next: isSame(points[0], at) ? [] : [...points, at] }
    })
  },
}

export const beamTool: StepTool = {
  drags: () => true,
  prompt: (_, points) => (points.length ? 'Click its end, or type a length' : 'Click where the beam starts'),
  step(scene, points, at) {
    const { beamType } = scene.options
    const fields = beamType === 'flush' ? {} : { [beamType]: true }
    const others = allOf(scene, 'beam').filter((beam) => !!beam.toRoof === (beamType === 'toRoof'))
    return lineStep(points, at, (line) =>
      addLines('Draw a beam', [line], others, (part) => ({ kind: 'beam', level: scene.level, ...part, ...fields })),
    )
  },
}

const standingAt = (scene: Scene, kind: 'post' | 'footing', at: Point): Element | undefined =>
  allOf(scene, kind).find((other) => other.at && touches(other.at, at))

export const postTool: StepTool = {
  prompt: () => 'Click where the post stands',
  step(scene, _, at) {
    const { level, options } = scene
    const met = standingAt(scene, 'post', at)
    if (met) return { miss: `${met.id} is already there` }
    const post: NewElement = { kind: 'post', level, at, ...(options.postType === 'toRoof' && { toRoof: true }) }
    const needsPad = options.postType === 'padded' && !standingAt(scene, 'footing', at)
    return adding('Place a post', needsPad ? [post, { kind: 'footing', level, at }] : [post])
  },
}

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

export const footingTool: StepTool = {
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
