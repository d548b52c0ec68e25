import { distance } from '@shared/geometry/point'
import { crossing, lengthOf, type Segment } from '@shared/geometry/segment'
import { cutsBetween, rangesBetween } from '@shared/geometry/stations'
import { floorValues } from '@shared/house/kinds/floor'
import { elementOf } from '@shared/house/lookup'
import type { House } from '@shared/house/schema'
import type { FloorShape, Model } from '@shared/results/model'
import { spacedSize } from './common'
import type { Cut, ReportTraits } from './kind'

/** Joists break over each support, unless they are continuous. An overhang stays with the span beside it. */
function joistCuts(floor: FloorShape, house: House, model: Model): Cut[] {
  const element = elementOf(house, floor.id)
  const isContinuous = element?.kind === 'floor' && floorValues(element).continuous
  const supports = model.flows
    .filter(({ from, fate, start, end }) => from === floor.id && fate === 'member' && distance(start, end) > 1e-6)
    .map(({ start, end }): Segment => ({ from: start, to: end }))
  return floor.joists.flatMap((joist) => {
    const length = lengthOf(joist)
    const stations = supports.flatMap((support) => crossing(joist, support) ?? [])
    const inner = cutsBetween(-1, length + 1, stations).slice(2, -2)
    return rangesBetween(0, length, isContinuous ? [] : inner).map(([from, to]) => ({ use: 'Joists', feet: to - from }))
  })
}

export const FLOOR: ReportTraits<FloorShape> = {
  describe: () => 'floor joists',
  size: spacedSize,
  outline: ({ outline }) => outline,
  drawnAs: 'area',
  framing: ({ joists, outline, holes }) => ({
    lines: joists,
    creases: [],
    holes,
    fields: [{ lines: joists, tiles: [outline] }],
  }),
  cuts: (floor, _, { house, model }) => joistCuts(floor, house, model),
}
