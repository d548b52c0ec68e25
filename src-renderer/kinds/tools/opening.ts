/** The Opening tool slides an opening along the wall under the pointer. */
import { clamp } from '@shared/geometry/point'
import { lengthOf, pointAt, stationOf } from '@shared/geometry/segment'
import { cutOpening } from '@shared/house/edits/add'
import { openingLine } from '@shared/house/edits/places'
import { openingProblem } from '@shared/house/kinds/wall'
import type { Wall } from '@shared/house/schema'
import { formatLength } from '@shared/units'
import { gridStep, roundTo } from '../../drafting/axes'
import { amountControl, modesControl } from '../../drafting/controls'
import { allOf, pickAt, type PaletteTool, type ToolContext } from '../../drafting/step'
import { OPENINGS } from '../../stores/tool-options'
import { FEET } from '../../ui/codecs'

const wallAt = (context: ToolContext): Wall | undefined =>
  pickAt(allOf(context, 'wall'), context.pointer, context.zoom, 18)
const widthOf = ({ options }: ToolContext): number => options[OPENINGS[options.opening].width]

export const openingTool: PaletteTool = {
  label: 'Opening',
  key: 'O',
  controls: (options) => [
    modesControl('opening', 'Preset', { door: 'Door', window: 'Window', garage: 'Garage door' }),
    amountControl(OPENINGS[options.opening].width, 'Width', FEET, 0.5, 200),
  ],
  prompt: () => 'Click a wall, or point at one and type how far along',
  /** A typed length is to the near jamb. */
  ruler(context) {
    const wall = wallAt(context)
    return wall && openingLine(wall, { start: widthOf(context) / 2, width: 1 })
  },
  step(context) {
    const wall = wallAt(context)
    if (!wall) return { picks: true, miss: 'An opening needs a wall: click on one' }
    const [length, width] = [lengthOf(wall), widthOf(context)]
    const [wanted, centered] = [stationOf(wall, context.pointer) - width / 2, (length - width) / 2]
    const slid = Math.abs(wanted - centered) * context.zoom < 4 ? centered : roundTo(wanted, gridStep(context.zoom) / 2)
    const start = context.isExact ? wanted : clamp(slid, 0, Math.max(0, length - width))
    const { headHeight } = OPENINGS[context.options.opening]
    const opening = { start, width, ...(headHeight && { headHeight }) }
    const piers = [
      [0, start],
      [start + width, length],
    ].filter(([from, to]) => to - from > 0.01)
    return {
      picks: true,
      problem: openingProblem(wall, opening) ?? undefined,
      sketch: {
        bars: [openingLine(wall, opening)],
        notes: piers.map(([from, to]) => ({ at: pointAt(wall, (from + to) / 2), text: formatLength(to - from) })),
      },
      edit: { label: `Cut an opening in ${wall.id}`, change: (draft) => void cutOpening(draft, wall.id, opening) },
    }
  },
}
