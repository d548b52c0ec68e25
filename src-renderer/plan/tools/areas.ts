/** Floor and Roof. */
import { TOUCH_FT } from '@shared/geometry/contact'
import {
  add,
  adjacentPairs,
  angleOf,
  cutsBetween,
  directionOf,
  distance,
  distanceTo,
  dot,
  leftOf,
  lengthOf,
  midpointOf,
  roundOff,
  roundPoint,
  scale,
  type Point,
  type Segment,
} from '@shared/geometry/point'
import { centroidOf, contains, distanceOutside, edgesOf, type Polygon } from '@shared/geometry/polygon'
import { toggleGable } from '@shared/house/edits/add'
import { floorSupportsOn, pointsJustInside } from '@shared/house/edits/places'
import { shapeRoof } from '@shared/house/edits/roof-forms'
import { ringsOf } from '@shared/house/kinds'
import type { Floor, House, Roof, Slab } from '@shared/house/schema'
import { rectangleStep, regionPrompt, regionStep } from '../../drafting/shapes'
import { adding, allOf, withSketch, type Scene, type Step, type StepTool } from '../../drafting/step'

function covers(area: Floor | Roof | Slab, at: Point): boolean {
  const [outline, ...holes] = ringsOf(area)
  return contains(outline, at) && !holes.some((hole) => contains(hole, at))
}

/** Refuses an outline that would only repeat what is there. One that overlaps in part is the engine's to warn of. */
export function coverProblem(others: (Floor | Roof | Slab)[], outline: Polygon): Step | undefined {
  const met = others.find((other) => pointsJustInside(outline).every((at) => covers(other, at)))
  return met && { miss: `${met.id} already covers this` }
}

/** Along the outline's longest edge or square to it, whichever leaves the joists the shorter span. */
function joistWay(outline: Polygon, supports: Segment[]): Point {
  const longest = directionOf(edgesOf(outline).reduce((a, b) => (lengthOf(b) > lengthOf(a) + 1e-6 ? b : a)))
  const inside = supports.filter((line) => distanceOutside(outline, midpointOf(line)) <= 0.25)
  const spanAlong = (way: Point): number => {
    const stations = outline.map((corner) => dot(corner, way))
    const across = inside.filter((line) => Math.abs(dot(directionOf(line), way)) < 0.5)
    const cuts = across.map((line) => dot(midpointOf(line), way))
    const gaps = adjacentPairs(cutsBetween(Math.min(...stations), Math.max(...stations), cuts)).map(([a, b]) => b - a)
    return Math.max(...gaps) * (across.length > 1 ? 1 : 100)
  }
  return spanAlong(longest) < spanAlong(leftOf(longest)) - 1e-6 ? longest : leftOf(longest)
}

function addFloor(scene: Scene, outline: Polygon): Step {
  const { floorUse, joistsTurned } = scene.options
  const best = joistWay(outline, floorSupportsOn(scene.house, scene.level))
  const way = joistsTurned ? leftOf(best) : best
  const spanAngle = roundOff((roundOff(angleOf(way)) + 360) % 180)
  const use = floorUse === 'living' ? {} : { use: floorUse }
  const step = adding('Draw a floor', [{ kind: 'floor', level: scene.level, outline, spanAngle, ...use }])
  const stations = outline.map((corner) => dot(corner, way))
  const half = scale(way, (Math.max(...stations) - Math.min(...stations)) / 4)
  const lines = [-1, 0, 1].map((side) => {
    const middle = add(centroidOf(outline), scale(leftOf(way), (side * 14) / scene.zoom))
    return { from: add(middle, scale(half, -1)), to: add(middle, half) }
  })
  return coverProblem(allOf(scene, 'floor'), outline) ?? withSketch(step, { lines })
}

function addHole(scene: Scene, hole: Polygon): Step {
  const floor = allOf(scene, 'floor').find((each) => pointsJustInside(hole).every((at) => covers(each, at)))
  if (!floor) return { problem: 'A hole must lie within one floor, clear of its other holes' }
  return {
    sketch: { rings: [hole] },
    edit: {
      label: `Cut a hole in ${floor.id}`,
      change(draft) {
        for (const own of draft.elements)
          if (own.id === floor.id && own.kind === 'floor') own.holes = [...(own.holes ?? []), hole.map(roundPoint)]
      },
    },
  }
}

export const floorTool: StepTool = {
  drags: ({ floorMode }) => floorMode !== 'outline',
  prompt: ({ options: { floorMode } }, points) =>
    floorMode === 'hole'
      ? regionPrompt('rectangle', points, 'hole')
      : `${regionPrompt(floorMode, points, 'floor')}. J turns the joists`,
  step(scene, points, at) {
    const { floorMode } = scene.options
    if (floorMode === 'hole') return rectangleStep(scene, points, at, (hole) => addHole(scene, hole))
    return regionStep(floorMode, scene, points, at, (outline) => addFloor(scene, outline))
  },
}

function addRoof(scene: Scene, outline: Polygon): Step {
  const { roofForm, overhang, framing } = scene.options
  const pitch = roofForm === 'flat' ? 0 : scene.options.pitch
  const fields = { ...(overhang && { overhang }), ...(framing === 'rafters' && { framing }) }
  const label = 'Draw a roof'
  const step = adding(label, [{ kind: 'roof', level: scene.level, outline, pitch, ...fields }])
  function change(draft: House): void {
    step.edit?.change(draft)
    const roof = draft.elements.findLast((element) => element.kind === 'roof')
    if (roof) shapeRoof(draft, roof, roofForm)
  }
  return coverProblem(allOf(scene, 'roof'), outline) ?? { ...step, edit: { label, change } }
}

/** An edge is picked on its wall or its overhang, but not at a corner, where another roof may begin. */
function gableStep(scene: Scene): Step | undefined {
  const { pointer, zoom } = scene
  // Two roofs may share an edge, which then belongs to the one that the pointer is in.
  const cost = ({ roof, gap }: { roof: Roof; gap: number }): number =>
    gap + (contains(roof.outline, pointer) ? 0 : TOUCH_FT)
  const [picked] = allOf(scene, 'roof')
    .flatMap((roof) => edgesOf(roof.outline).map((edge, i) => ({ roof, edge, i, gap: distanceTo(edge, pointer) })))
    .filter(({ roof, gap }) => gap <= 10 / zoom + (contains(roof.outline, pointer) ? 0 : (roof.overhang ?? 0)))
    .sort((a, b) => cost(a) - cost(b))
  if (!picked || picked.roof.outline.some((corner) => distance(corner, pointer) * zoom <= 10)) return undefined
  const { roof, edge, i } = picked
  const label = roof.gables?.includes(i) ? 'Make an eave' : 'Make a gable'
  return {
    picks: true,
    sketch: { bars: [edge], notes: [{ at: midpointOf(edge), text: label }] },
    edit: {
      label,
      change(draft) {
        for (const own of draft.elements) if (own.id === roof.id && own.kind === 'roof') toggleGable(draft, own, i)
      },
    },
  }
}

export const roofTool: StepTool = {
  drags: ({ roofMode }) => roofMode !== 'outline',
  prompt: (scene, points) =>
    !points.length && allOf(scene, 'roof').length
      ? 'Click an edge to make it a gable or an eave, or draw another roof'
      : regionPrompt(scene.options.roofMode, points, 'roof'),
  step: (scene, points, at) =>
    (points.length ? undefined : gableStep(scene)) ??
    regionStep(scene.options.roofMode, scene, points, at, (outline) => addRoof(scene, outline)),
}
