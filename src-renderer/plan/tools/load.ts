/** The Load tool, which adds a load to whatever is under it, and the tape measure. */
import { liesOn, liesWithin, touches } from '@shared/geometry/contact'
import { clamp, roundOff, roundPoint, subtract, type Point } from '@shared/geometry/point'
import { lengthOf, stationOf, type Segment } from '@shared/geometry/segment'
import { distanceOutside } from '@shared/geometry/polygon'
import { appendAt, pathOf } from '@shared/house/edits/paths'
import { underlayOn } from '@shared/house/edits/underlay'
import type { MemberLoad, PlanLoad } from '@shared/house/schema'
import { LOAD_NAMES, LOAD_TYPES, takesPattern } from '@shared/loads'
import { formatLength } from '@shared/units'
import { toLocal } from '../../drafting/axes'
import { amountControl, listControl, modesControl } from '../../drafting/controls'
import { lineStep, rectangleStep, regionPrompt } from '../../drafting/shapes'
import {
  allOf,
  isSame,
  lengthNote,
  lengthNoteAside,
  withSketch,
  type PaletteTool,
  type Step,
  type ToolContext,
} from '../../drafting/step'
import { amountIn } from '../../ui/codecs'
import { formatDecimal } from '../../ui/format'

const stationOn = (line: Segment, at: Point): number => roundOff(clamp(stationOf(line, at), 0, lengthOf(line)))

function loading({ options }: ToolContext, id: string | undefined, place: Partial<MemberLoad | PlanLoad>): Step {
  const { loadType, loadMode, loadOn } = options
  const hosts = loadOn !== 'any' ? loadOn : loadMode === 'psf' ? 'floor or roof' : 'member, floor or roof'
  if (id === undefined) return { miss: `The load must lie on one ${hosts} of this level` }
  const load = {
    type: loadType,
    [loadMode]: options[loadMode],
    ...place,
    ...(takesPattern(loadType) && { pattern: true }),
  }
  return {
    caption: `${loadType} ${formatDecimal(options[loadMode])} ${loadMode} on ${id}`,
    edit: {
      label: `Add a load to ${id}`,
      change: (draft) => appendAt(draft, [...(pathOf(draft, id) ?? []), 'loads'], load),
    },
  }
}

/** A roof comes before the ceiling under it. */
function areaUnder(context: ToolContext, points: Point[]): string | undefined {
  const { loadOn } = context.options
  return [...allOf(context, 'roof'), ...allOf(context, 'floor')]
    .filter(({ kind }) => loadOn === 'any' || loadOn === kind)
    .find(({ outline }) => points.every((at) => distanceOutside(outline, at) < 1e-6))?.id
}

const membersOf = (context: ToolContext) =>
  context.options.loadOn === 'any' ? [...allOf(context, 'beam'), ...allOf(context, 'wall')] : []

function pointLoad(context: ToolContext, at: Point): Step {
  const post = context.options.loadOn === 'any' && allOf(context, 'post').find((each) => touches(each.at, at))
  if (post) return loading(context, post.id, {})
  const member = membersOf(context).find((each) => liesOn(each, at))
  if (member) return loading(context, member.id, { at: stationOn(member, at) })
  return loading(context, areaUnder(context, [at]), { at: roundPoint(at) })
}

function lineLoad(context: ToolContext, line: Segment): Step {
  const ends = [line.from, line.to]
  const member = membersOf(context).find((each) => liesWithin(each, line))
  if (!member)
    return loading(context, areaUnder(context, ends), { from: roundPoint(line.from), to: roundPoint(line.to) })
  const [from, to] = ends.map((end) => stationOn(member, end)).sort((a, b) => a - b)
  // A load over the whole member is given no stations, so that it still covers the member after a stretch.
  return loading(context, member.id, { ...(from > 1e-6 && { from }), ...(to < lengthOf(member) - 1e-6 && { to }) })
}

const LOAD_TYPE_NAMES = Object.fromEntries(LOAD_TYPES.map((type) => [type, LOAD_NAMES[type]]))
const MAX_LOAD = { lb: 1e7, plf: 1e6, psf: 1000 }

export const loadTool: PaletteTool = {
  label: 'Load',
  key: 'L',
  controls(options) {
    const unit = options.loadMode
    return [
      modesControl('loadMode', 'Form', { lb: 'Point', plf: 'Line', psf: 'Area' }),
      amountControl(unit, 'Amount', amountIn(unit), -MAX_LOAD[unit], MAX_LOAD[unit]),
      listControl('loadType', 'Type', LOAD_TYPE_NAMES),
      listControl('loadOn', 'On', { any: 'What is there', floor: 'The floor', roof: 'The roof' }),
    ]
  },
  drags: ({ loadMode }) => loadMode !== 'lb',
  prompt({ options: { loadMode } }, points) {
    if (loadMode === 'lb') return 'Click a post, beam, wall, floor or roof'
    if (loadMode === 'psf') return regionPrompt('rectangle', points, 'loaded area')
    return points.length ? 'Click where it ends, or type a length' : 'Click where the load starts'
  },
  step(context, points, at) {
    const { loadMode } = context.options
    if (loadMode === 'lb') return pointLoad(context, at)
    if (loadMode === 'plf') return lineStep(points, at, (line) => lineLoad(context, line))
    return rectangleStep(context, points, at, (ring) =>
      withSketch(loading(context, areaUnder(context, ring), { outline: ring.map(roundPoint) }), { rings: [ring] }),
    )
  },
}

/** A measurement stays on view until the next is begun. */
export const tapeTool: PaletteTool = {
  label: 'Tape measure',
  key: 'T',
  drags: () => true,
  prompt({ frame }, [from, to]) {
    if (!to) return from ? 'Click the other end' : 'Click a point to measure from'
    const [across, up] = subtract(toLocal(frame, to), toLocal(frame, from)).map((feet) => formatLength(Math.abs(feet)))
    return `${formatLength(lengthOf({ from, to }))} total: ${across} across and ${up} up the plan`
  },
  step({ house, level, zoom }, [from, to], at) {
    if (!from) return { next: [at] }
    const line = { from, to: to ?? at }
    if (isSame(from, line.to)) return {}
    const note = underlayOn(house, level) ? lengthNoteAside(line, zoom) : lengthNote(line)
    return { next: to ? [at] : [from, at], sketch: { lines: [line], notes: [note] } }
  },
}
