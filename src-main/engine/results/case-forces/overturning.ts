/** The force that a shear wall's end puts on a beam, a header, a post, joists or rafters, with overstrength. */
import { groupsBy, sum } from '@shared/collections'
import { typeOf, type LoadKey } from '@shared/loads'
import { forceOf } from '@shared/results/lateral'
import { formatPoint } from '@shared/units'
import { landingsOf } from '../../checks/lateral/overstrength'
import { OVERSTRENGTH_INCREASE } from '../../codes/asce7/combinations'
import { overstrengthLb } from '../../codes/asce7/overstrength'
import { Calculation } from '../../codes/calculation'
import { headOf } from '../../framing/kinds/header'
import { loadAlone } from '../../loads/combinations'
import { overturnerOf } from '../../loads/overstrength'
import { poundsOf } from '../../statics/piece'
import type { Takedown } from '../../takedown/solved'
import { levelOf, scaledTo, type Cause, type Found } from './found'

/** What overturns a wall: each flow into it, by its moment. Any other pull is given by the member where it begins. */
export function tippedBy(element: string, type: LoadKey, value: number, { lateral, framing }: Takedown): Cause[] {
  const paths = lateral?.byMember
    .get(element)
    ?.paths.filter(({ directions }) => directions.some(({ key }) => key === type))
  const wall = framing.get(element)
  const flows = (wall?.kind === 'wall' ? (paths ?? []) : []).flatMap(({ flowPath }) =>
    [...flowPath.piers].flatMap(([pier, taken]) =>
      pier.parts.some((part) => part.wall === wall)
        ? taken.flows.map((flow) => ({ flow, value: forceOf(flow) * (flow.end[2] - pier.bottom) }))
        : [],
    ),
  )
  const parts = scaledTo(value, flows)
  return parts.length ? parts : [{ element, load: typeOf(type), value }]
}

/** The length of its stream in 3D. */
const STREAM_FT = 4

export function overstrengthForces(takedown: Takedown): Found[] {
  const { settings } = takedown
  const { name, factors } = loadAlone(settings, 'E')
  const increase =
    settings.method === 'asd' ? ` Its allowable stresses are raised by a factor of ${OVERSTRENGTH_INCREASE}.` : ''
  const landings = landingsOf(takedown).filter(({ load }) => overturnerOf(settings, load))
  return groupsBy(landings, ({ to, load }) => `${to.id} ${load.type} ${formatPoint(load.start)}`).flatMap(
    (same): Found[] => {
      const [{ to, load, wall }] = same
      const { factor = 1, redundancy = 1 } = overturnerOf(settings, load)?.overstrength ?? {}
      const down = sum(same, (each) => poundsOf(each.load))
      const write = (calc: Calculation): number =>
        overstrengthLb(calc, Math.abs(down) / redundancy, factor, factors.E ?? 1)
      const [lb, z] = [write(new Calculation()), to.kind === 'header' ? to.wall.bottom + headOf(to) : wall.bottom]
      if (lb < 0.5) return []
      const value = Math.sign(down) * lb
      return [
        {
          force: {
            ...{ kind: 'carried', name: 'With Ω0', members: [to.id], level: levelOf(to, takedown), keys: [load.type] },
            ...{ combination: name.replace('E', 'Ω0 E'), value, unit: 'lb', at: [...load.start, z] },
            note: `A shear wall’s end ${down > 0 ? 'bears' : 'pulls'} on ${to.id}, besides its other loads.${increase}`,
            runs: [{ from: [...load.start, z + STREAM_FT], to: [...load.start, z], lb: [value, value] }],
          },
          write,
          causes: () =>
            same.flatMap((each) => tippedBy(each.load.source, load.type, (lb * poundsOf(each.load)) / down, takedown)),
        },
      ]
    },
  )
}
