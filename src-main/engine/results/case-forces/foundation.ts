/** What each load case does to the foundation: it slides and tips the building, and lifts lengths of its strips. */
import { groupsBy, maxBy, rangeOf, sum } from '@shared/collections'
import { add, dot, heading, leftOf, scale, subtract, type Point } from '@shared/geometry/point'
import { lengthOf, midpointOf, pointAt } from '@shared/geometry/segment'
import { adjacentPairs } from '@shared/geometry/stations'
import { keysOf, isCase, typeOf, type LoadKey } from '@shared/loads'
import { formatLength, formatPounds } from '@shared/units'
import { stabilityCasesOf } from '../../checks/lateral/stability'
import type { CheckedStability } from '../../checks/lateral/stability/cases'
import { tippedPsf } from '../../codes/mechanics/tipping'
import { comparisonOf, isWithin } from '../../design/check-case'
import { holdingOf } from '../../design/concrete/beam-cases'
import type { Body } from '../../design/concrete/beam-forces'
import type { LoadedLine } from '../../design/concrete/beam-loads'
import type { LateralSystem } from '../../lateral'
import { variantKey } from '../../loads/lateral-force'
import { inHouseOrder, type Takedown } from '../../takedown/solved'
import { arrowTo, begunOn, keysIn, levelOf, runOf, type Cause, type Finder, type Found, type Run } from './found'
import { tippedBy } from './overturning'

/** The radius of a moment's arc in 3D. */
const ARC_FT = 6

/** The edge that it would tip on, as wide as the building, and then an arc over it. */
function tippingRuns({ edge, about: { way } }: CheckedStability, { building }: LateralSystem, lb: number): Run[] {
  const [middle, side] = [[edge[0], edge[1]] as Point, leftOf(way)]
  const corners = building.members.flatMap((member) => ('from' in member ? [member.from, member.to] : []))
  const [from, to] = rangeOf([middle, ...corners].map((corner) => dot(side, subtract(corner, middle)))).map((ft) =>
    add(middle, scale(side, ft)),
  )
  const arc = [165, 135, 105, 75, 45, 15].map((degrees): Run['from'] => {
    const [along, up] = scale(heading(degrees), ARC_FT)
    return [...add(middle, scale(way, along)), edge[2] + up]
  })
  return [
    runOf({ from, to }, edge[2], 0),
    ...adjacentPairs(arc).map(([a, b]): Run => ({ from: a, to: b, lb: [lb, lb] })),
  ]
}

function stabilityForcesOf(checked: CheckedStability, system: LateralSystem, takedown: Takedown): Found[] {
  const { about, places, edge, parts } = checked
  const { way, load, combination } = about
  const own = about.members.flatMap((id) => takedown.framing.get(id) ?? [])
  if (!own.length) return []
  const lowest = maxBy(own, ({ level }) => -level)
  // Its key is that of the load, whichever way its diaphragms share it.
  const keys = new Set(
    system.paths.flatMap((path) => keysIn(path).filter((key) => key === variantKey(about.key, path.variant))),
  )
  const factored = load === 'H' ? ', with its factor of safety' : ''
  const held = `${formatPounds(places.baseLb)} under the base and ${formatPounds(places.passiveLb)} by passive pressure`
  const armFt = lengthOf({ from: [places.at[0], places.at[1]], to: [edge[0], edge[1]] })
  return [...keys].flatMap((key) =>
    (['sliding', 'overturning'] as const).flatMap((kind): Found[] => {
      const { demand, capacity } = comparisonOf(checked[kind])
      if (demand < 0.5) return []
      const name = `${kind === 'sliding' ? 'Sliding' : 'Overturning'}${isWithin(demand / capacity) ? '' : ' fails'}`
      const drawn =
        kind === 'sliding'
          ? {
              ...{ unit: 'lb' as const, at: places.at, runs: [arrowTo(places.at, scale(way, -1), demand)] },
              note: `The push on the whole building${factored}. The soil can resist ${held}.`,
            }
          : {
              ...{ unit: 'ft-lb' as const, at: edge, runs: tippingRuns(checked, system, demand / (armFt || 1)) },
              note: `The moment on the whole building${factored}, about the edge that it would tip on. Its weight resists.`,
            }
      const members = [...new Set([lowest.id, ...about.members])]
      const causes = (): Cause[] =>
        parts(kind).flatMap(({ element, load: type, isLift, value }) => {
          const path = system.paths.find(
            (each) =>
              !isLift &&
              keysIn(each).includes(type === 'H' ? type : key) &&
              each.forces.some(({ source }) => source === element),
          )
          return path ? begunOn(element, value, path) : { element, load: type, value }
        })
      return [
        {
          force: {
            kind,
            name,
            members,
            level: levelOf(lowest, takedown),
            keys: [key],
            combination,
            value: demand,
            capacity,
            ...drawn,
          },
          write: checked[kind].run,
          causes,
        },
      ]
    }),
  )
}

export const stabilityForces: Finder = (system, takedown) =>
  stabilityCasesOf(takedown)
    .filter(({ about }) => about.building === system.building.id)
    .flatMap((checked) => stabilityForcesOf(checked, system, takedown))

/** The forces at each place of a body where they add up to a pull. */
function pullsOn({ cuts, ends }: LoadedLine, body: Body, takedown: Takedown): Cause[] {
  const own = ends
    .filter(({ cut }) => body.from <= cuts[cut] && cuts[cut] <= body.to)
    .map((end) => ({ ...end, value: -end.lb * (body.factors[end.type] ?? 0) }))
  return [...Map.groupBy(own, ({ cut }) => cut).values()]
    .filter((here) => sum(here, ({ value }) => value) > 0)
    .flat()
    .flatMap(({ source, type, value }) => (value ? tippedBy(source, type, value, takedown) : []))
}

const keyOf = ({ factors }: Body): LoadKey => keysOf(factors).find((key) => isCase(key) && typeOf(key) !== 'S') ?? 'H'

/** A length that runs through several strips is given once on each of their levels. */
export function liftedForces(takedown: Takedown): Found[] {
  const all = inHouseOrder(takedown).flatMap(({ design }) => {
    if (design.type !== 'footing' || !design.beam) return []
    const { footing, beam } = design
    return groupsBy(beam.allowable, keyOf).flatMap((bodies) => {
      const body = holdingOf(bodies)
      return body ? { footing, beam, body } : []
    })
  })
  const alike = groupsBy(all, ({ body }) => body).flatMap((same) => groupsBy(same, ({ footing }) => footing.level))
  return alike.map((same) => {
    const [{ footing, beam, body }] = same
    const [from, to] = [body.from, body.to].map((station) => pointAt(beam.line, station))
    return {
      force: {
        ...{ kind: 'lifted', name: `${formatLength(body.lengthFt)} holds`, keys: [keyOf(body)], value: body.pullLb },
        ...{ level: levelOf(footing, takedown), combination: body.combination, unit: 'lb' },
        members: same.map((each) => each.footing.id),
        note: 'The length of footing that holds down its hardest pull.',
        at: [...midpointOf({ from, to }), footing.top],
        runs: [runOf({ from, to }, footing.top, body.pullLb)],
      },
      write: (calc) => tippedPsf(calc, body),
      causes: () => pullsOn(beam.loaded, body, takedown),
    }
  })
}
