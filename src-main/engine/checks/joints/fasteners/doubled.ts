/** The nails between joists or rafters that are doubled. They are loaded on their tops, through the sheathing. */
import { sum } from '@shared/collections'
import { isWood } from '@shared/materials/types'
import { factorsIn } from '../../../design/joints/fasteners/cases'
import { lineOptions } from '../../../design/joints/fasteners/plies'
import { areaOfBay } from '../../../building/sweep'
import { planAt } from '../../../distribution/joists'
import { spacingOf } from '../../../framing/members'
import type { JointPlanner } from '../context'

export const doubledJoists: JointPlanner = ({ solved: { design } }) => {
  if (design.type !== 'joists' || design.underLoads.plies < 2) return []
  const { floorOrRoof, underLoads: section, use } = design
  const areAll = design.section.plies > 1
  const joists = design.all.map(({ joist }) => joist).filter(({ under }) => areAll || under.length)
  if (!joists.length) return []
  const [{ from, to }] = joists
  // Each wall or post has one pair under it, as long as the longest joist that it loads.
  const pairs = [...Map.groupBy(joists, ({ under }) => under.join()).values()]
  const lengthFt = areAll
    ? sum(floorOrRoof.strips, areaOfBay) / spacingOf(floorOrRoof)
    : sum(pairs, (alike) => Math.max(...alike.map((each) => each.to - each.from)))
  const at = planAt(joists[0], (from + to) / 2)
  const options = isWood(section)
    ? lineOptions({ section, lengthFt, isHeader: false, factors: factorsIn(use.service) }, [])
    : []
  const byOthers = isWood(section)
    ? 'they are too shallow for bolts'
    : "they are not solid wood. Join them with filler blocks, by their maker's guide"
  const forces = { kind: 'plies', name: 'Doubled joists', on: null, at, down: 0, up: 0 } as const
  return [{ forces, options, otherwise: { byOthers } }]
}
