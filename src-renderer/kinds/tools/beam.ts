import { modesControl } from '../../drafting/controls'
import { addLines } from '../../drafting/overlap'
import { lineStep } from '../../drafting/shapes'
import { allOf, type PaletteTool } from '../../drafting/step'

export const beamTool: PaletteTool = {
  label: 'Beam',
  key: 'B',
  controls: () => [modesControl('beamType', 'Type', { flush: 'Flush', dropped: 'Dropped', toRoof: 'Under rafters' })],
  drags: () => true,
  prompt: (_, points) => (points.length ? 'Click its end, or type a length' : 'Click where the beam starts'),
  step(context, points, at) {
    const { beamType } = context.options
    const fields = beamType === 'flush' ? {} : { [beamType]: true }
    const others = allOf(context, 'beam').filter((beam) => !!beam.toRoof === (beamType === 'toRoof'))
    return lineStep(points, at, (line) =>
      addLines('Draw a beam', [line], others, (part) => ({ kind: 'beam', level: context.level, ...part, ...fields })),
    )
  },
}
