import { uncovered } from '@shared/geometry/contact'
import type { Segment } from '@shared/geometry/segment'
import { edgesOf } from '@shared/geometry/polygon'
import type { NewElement } from '@shared/house/edits/add'
import { lineOf } from '@shared/house/kinds'
import type { Wall } from '@shared/house/schema'
import { listControl, modesControl } from '../../drafting/controls'
import { addLines } from '../../drafting/overlap'
import { lineStep, rectangleStep, regionPrompt } from '../../drafting/shapes'
import { allOf, isSame, type PaletteTool, type Step, type ToolContext } from '../../drafting/step'
import type { Options } from '../../stores/tool-options'

const WALLS: Record<Options['wallType'], Partial<Pick<Wall, 'bearing' | 'toRoof' | 'material'>>> = {
  stud: {},
  partition: { bearing: false },
  toRoof: { toRoof: true },
  concrete: { material: 'concrete' },
  masonry: { material: 'masonry' },
}

function addWalls(context: ToolContext, lines: Segment[]): Step {
  const { level, options } = context
  const strips = allOf(context, 'footing').flatMap((footing) => lineOf(footing) ?? [])
  return addLines(lines.length > 1 ? 'Draw walls' : 'Draw a wall', lines, allOf(context, 'wall'), (line) => [
    { kind: 'wall', level, ...line, ...WALLS[options.wallType] },
    ...(options.wallBase === 'strip' ? uncovered(line, strips) : []).map((part): NewElement => ({
      kind: 'footing',
      level,
      ...part,
    })),
  ])
}

export const wallTool: PaletteTool = {
  label: 'Wall',
  key: 'W',
  chains: true,
  controls: () => [
    modesControl('wallMode', 'Draw walls as', { chain: 'Chain', rectangle: 'Rectangle' }),
    listControl('wallType', 'Type', {
      stud: 'Bearing studs',
      partition: 'Partition',
      toRoof: 'Up to the roof',
      concrete: 'Concrete',
      masonry: 'Masonry',
    }),
    listControl('wallBase', 'Footing', { none: 'No footing', strip: 'On a strip' }),
  ],
  drags: () => true,
  prompt({ options }, points) {
    if (options.wallMode === 'rectangle') return regionPrompt('rectangle', points, 'rectangle')
    return points.length ? 'Click its end, or type a length. Esc ends the chain' : 'Click where the wall starts'
  },
  step(context, points, at) {
    if (context.options.wallMode === 'rectangle')
      return rectangleStep(context, points, at, (ring) => addWalls(context, edgesOf(ring)))
    return lineStep(points, at, (line) => {
      // A chain may run along a wall that is there, to go on from its other end.
      const { problem, ...step } = addWalls(context, [line])
      return { ...step, caption: problem, next: isSame(points[0], at) ? [] : [...points, at] }
    })
  },
}
