/** Box, Scale, Move, Square up and Line up: the plan's tools for the underlay of the level on view. */
import { add, dot, scale, subtract, type Point } from '@shared/geometry/point'
import { boxOf, type Box } from '@shared/geometry/polygon'
import { directionOf, lengthOf } from '@shared/geometry/segment'
import { changeUnderlay, underlayOn } from '@shared/house/edits/underlay'
import type { Underlay } from '@shared/house/underlay-schema'
import { hasLinesIn, isSamePlan, originOver, overlapOf } from '@shared/underlay/crop'
import { cornersInPlan, inDrawing, scaledTo, turnedOnto } from '@shared/underlay/place'
import { formatLength, readLength } from '@shared/units'
import { axesOf, rectangleOf } from '../drafting/axes'
import { lengthNoteAside, withSketch, type Step, type StepTool, type ToolContext } from '../drafting/step'
import { useUnderlay } from './store'

/** If the two points are closer than this, an error of one pixel would spoil the scale or the angle. */
const MIN_PIXELS = 20
const MIN_BOX_PIXELS = 8

function changing(label: string, { house, level }: ToolContext, fields: (now: Underlay) => Partial<Underlay>): Step {
  const now = underlayOn(house, level)
  if (!now || now.locked) return { problem: now ? 'The underlay is locked' : `Level ${level} has no underlay` }
  return { edit: { label, change: (draft) => changeUnderlay(draft, level, fields(now)) } }
}

function secondPoint({ zoom }: ToolContext, from: Point, to: Point, step: () => Step): Step {
  const sketch = { lines: [{ from, to }], markers: [from] }
  if (lengthOf({ from, to }) * zoom >= MIN_PIXELS) return withSketch(step(), sketch)
  return { sketch, miss: 'Choose two points that are farther apart, or zoom in' }
}

const scaleUnderlay: StepTool = {
  once: true,
  onUnderlay: () => true,
  prompt: (_, points) =>
    ['Click one end of a length that you know', 'Click its other end', 'Type its true length, and press Enter'][
      points.length
    ],
  step(context, [from, to], at) {
    if (!from) return { next: [at] }
    if (!to) return secondPoint(context, from, at, () => ({ next: [from, at] }))
    const line = { from, to }
    const note = { ...lengthNoteAside(line, context.zoom), text: `Now ${formatLength(lengthOf(line))}` }
    const shown = { picks: true, sketch: { lines: [line], markers: [from, to], notes: [note] } }
    const length = readLength(context.typed?.trim() ?? '')
    if (!('value' in length) || length.value <= 0) return { ...shown, miss: `Type its true length, as 24'6 or 7.5 m` }
    const fields = (now: Underlay): Partial<Underlay> => ({ ...scaledTo(now, line, length.value), unscaled: undefined })
    return { ...shown, ...changing('Scale the underlay', context, fields) }
  },
}

const shifting = (label: string, context: ToolContext, from: Point, to: Point): Step =>
  changing(label, context, ({ origin }) => ({ origin: add(origin, subtract(to, from)) }))

const moveUnderlay: StepTool = {
  once: true,
  onUnderlay: (points) => !points.length,
  prompt: (_, points) => (points.length ? 'Click where it goes, or type x, y' : 'Click a point of the underlay'),
  step: (context, [from], to) =>
    from
      ? { ...shifting('Move the underlay', context, from, to), live: true, sketch: { lines: [{ from, to }] } }
      : { next: [to] },
}

const turnUnderlay: StepTool = {
  once: true,
  onUnderlay: () => true,
  prompt: (_, points) => (points.length ? 'Click its other end' : 'Click one end of a line that should run square'),
  step(context, [from], to) {
    if (!from) return { next: [to] }
    const way = directionOf({ from, to })
    const [axis] = axesOf(context.frame).sort((a, b) => Math.abs(dot(b, way)) - Math.abs(dot(a, way)))
    const onto = { from, to: add(from, scale(axis, Math.sign(dot(axis, way)))) }
    return secondPoint(context, from, to, () =>
      changing('Turn the underlay', context, (now) => turnedOnto(now, { from, to }, onto)),
    )
  },
}

const alignUnderlay: StepTool = {
  once: true,
  onUnderlay: () => true,
  prompt(_, points) {
    const other = useUnderlay().neighbor?.id
    return points.length
      ? `This is the underlay of ${other}. Click the same point on it`
      : `Click a point that ${other} has too, such as an outside corner`
  },
  step: (context, [from], to) => (from ? shifting('Line up the underlay', context, from, to) : { next: [to] }),
}

/** Another plan of a sheet goes over the one that is boxed already. The first of a new house goes to the origin. */
function originOfPlan({ house }: ToolContext, now: Underlay, crop: Box): Point {
  const { sheet, sibling, neighbor } = useUnderlay()
  if (now.crop && isSamePlan(now.crop, crop)) return now.origin
  if (sibling) return originOver({ ...now, crop }, sibling.underlay, sheet?.linework)
  if (house.elements.length || neighbor) return now.origin
  const { minX, minY } = boxOf(cornersInPlan(now, crop))
  return subtract(now.origin, [Math.round(minX), Math.round(minY)])
}

const boxUnderlay: StepTool = {
  once: true,
  onUnderlay: () => true,
  drags: () => true,
  prompt: ({ level }, points) =>
    points.length ? 'Click the opposite corner' : `Drag a box around the plan of ${level}`,
  step(context, [from], to) {
    const { underlay, sheet } = useUnderlay()
    if (!from || !underlay || !sheet) return { next: [to], picks: true }
    const crop = boxOf(rectangleOf(context.frame, from, to).map((corner) => inDrawing(underlay, corner)))
    const shown = { picks: true, sketch: { rings: [cornersInPlan(underlay, crop)] } }
    const narrowSide = Math.min(crop.maxX - crop.minX, crop.maxY - crop.minY) * underlay.feetPerUnit
    if (narrowSide * context.zoom < MIN_BOX_PIXELS) return { ...shown, miss: 'Draw a larger box, or zoom in' }
    if (!(sheet.linework ? hasLinesIn(sheet.linework, crop) : overlapOf(sheet.box, crop)))
      return { ...shown, miss: 'Nothing is drawn in that box' }
    return {
      ...shown,
      ...changing('Box a plan', context, (now) => ({ crop, origin: originOfPlan(context, now, crop) })),
    }
  },
}

export const UNDERLAY_TOOLS = { boxUnderlay, scaleUnderlay, moveUnderlay, turnUnderlay, alignUnderlay }
