import { areaOf } from '@shared/geometry/polygon'
import type { Roof } from '@shared/house/schema'
import type { Member, RoofMember } from '../members'
import { formRoof } from '../roofs/form'
import { frameRoof } from '../roofs/frame'
import { isStable, stripSupports, type FramingKind, type Placement } from './kind'

export function placeRoof(element: Roof, { placed, plate }: Placement): Member[] {
  const form = formRoof(element)
  const rakes = form.rakes.map((rake) => ({ ...rake, stretches: [] }))
  const unframed = { rakes, strips: [], supportSegments: [], wingOpenings: [] }
  const continuous = element.framing === 'rafters'
  return [{ ...placed, ...form, ...unframed, kind: 'roof', element, plate, area: areaOf(form.edge), continuous }]
}

export const ROOF: FramingKind<RoofMember> = {
  bear: frameRoof,
  supports: ({ strips, rakes }) => [
    ...stripSupports(strips.filter(isStable)),
    ...rakes.flatMap(({ stretches }) => stretches.flatMap(({ on }) => on)),
  ],
  restsOn: ({ strips }) => stripSupports(strips),
  bearingElevation: ({ plate }) => plate,
}
