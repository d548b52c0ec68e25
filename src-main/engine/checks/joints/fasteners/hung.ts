/** The load that joists, rafters and beams put on the side of what they hang from. */
import { memoize } from '@shared/collections'
import { cross, type Point } from '@shared/geometry/point'
import { directionOf } from '@shared/geometry/segment'
import type { Combination } from '@shared/loads'
import { durationsUnder, type Demand } from '../../../codes/nds/duration'
import type { DesignContext } from '../../../design/context'
import type { Flexure } from '../../../design/flexure/flexure'
import { loadingOf, type Loading } from '../../../design/joints/fasteners/cases'
import { joistBearingPoints } from '../../../design/members/joist-requirements'
import { planAt, type Joist } from '../../../distribution/joists'
import { isFloorOrRoof, isLine, spacingOf, type LineMember } from '../../../framing/members'
import { isCladding } from '../../../loads/wind/keys'
import type { Actions } from '../../../statics/actions'
import type { SolvedMember, Takedown } from '../../../takedown/solved'

/** One member's end, where it is held. Times `scale`, its reaction is the load on the joint. */
export interface HeldEnd {
  flexure: Flexure
  index: number
  scale: number
}

export interface HungJoist extends HeldEnd {
  joist: Joist
  on: LineMember
  at: Point
  /** The faces of its support that it loads: 1 for the left, and -1 for the right. */
  faces: number[]
}

/** The joists that may govern a floor or roof, at each end that hangs. Their `scale` gives plf along the support. */
export const hungJoistsOf = memoize((takedown: Takedown) =>
  memoize(({ member, joists = [], flexural = [] }: SolvedMember): HungJoist[] => {
    if (!isFloorOrRoof(member)) return []
    return joists.flatMap((joist, j) =>
      joistBearingPoints(member, joist, takedown).flatMap(({ index, surfaces }) =>
        surfaces.flatMap(({ kind, on }) => {
          if (kind !== 'hanger' || !on || !isLine(on)) return []
          const sine = cross(directionOf(on), joist.strip.frame.along)
          const ways = [...(index < joist.supports.length - 1 ? [1] : []), ...(index ? [-1] : [])]
          const [at, faces] = [planAt(joist, joist.supports[index]), ways.map((way) => way * Math.sign(sine))]
          return {
            joist,
            flexure: flexural[j].flexure,
            index,
            scale: Math.abs(sine) / spacingOf(member),
            on,
            at,
            faces,
          }
        }),
      ),
    )
  }),
)

export interface Reaction extends Demand {
  combination: Combination
}

/** Up or down, under each combination. Wind on cladding is left out, as it is for all hardware. */
export const reactionsOf = (actions: Actions, { index, scale }: HeldEnd, { rules }: DesignContext): Reaction[] => {
  const [{ max, min }, durations] = [actions.endReactions(index), durationsUnder(rules)(actions.combinations)]
  return actions.combinations.flatMap((combination, c) =>
    isCladding(combination.factors)
      ? []
      : { amount: Math.max(max[c], -min[c]) * scale, duration: durations[c], combination },
  )
}

export function loadingAt(ends: readonly HeldEnd[], context: DesignContext): Loading {
  const demands = ends.flatMap((end) => reactionsOf(end.flexure.actions, end, context))
  const isAtService = context.settings.method === 'asd'
  return loadingOf(
    demands,
    isAtService ? demands : ends.flatMap((end) => reactionsOf(end.flexure.serviceActions, end, context)),
  )
}
