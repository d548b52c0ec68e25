/** A building as one rigid body on the soil, under each load from each direction. */
import { groupsBy, maxBy, memoize, sum } from '@shared/collections'
import { add, dot, leftOf, scale, type Point } from '@shared/geometry/point'
import { areaOf } from '@shared/geometry/polygon'
import { directionOf, lengthOf } from '@shared/geometry/segment'
import { LOAD_NAMES, type LateralLoad } from '@shared/loads'
import type { StabilityCase } from '@shared/results/stability'
import { formatInches, formatPounds } from '@shared/units'
import { nearestOf } from '../../../building/meeting'
import { Calculation } from '../../../codes/calculation'
import { giveSoilSafety } from '../../../codes/ibc/sliding'
import {
  buildingOverturning,
  buildingSliding,
  RESISTING_DEAD,
  type Bed,
  type Overturning,
  type Sliding,
} from '../../../codes/ibc/stability'
import { comparisonOf, withCure, type CheckCase } from '../../../design/check-case'
import { slabThicknessFt } from '../../../framing/lateral/slabs'
import { isGround, type Member, type SlabMember } from '../../../framing/members'
import type { LateralSystem } from '../../../lateral'
import type { AxisLoad, LoadDirection } from '../../../loads'
import { atServiceLevel, loadAlone } from '../../../loads/combinations'
import type { Force } from '../../../loads/lateral-force'
import { meanHeightOf } from '../../../loads/wind/pressures'
import type { Takedown } from '../../../takedown/solved'
import { baseOf, footingWeight, poundsIn, slabsMoved, slabWeight, type Base, type Weight } from './base'
import { facesOf, type Faces } from './faces'

/** Less soil than this is balanced. */
const LEAST_LB = 1

/** What is the same for every load that pushes one way. */
interface Heading {
  readonly way: Point
  readonly faces: Faces
  readonly slabs: readonly SlabMember[]
  /** The backfill's forces on the walls, positive along `way`, and their sum with that on the footings. */
  readonly soil: readonly Force[]
  readonly soilLb: number
}

interface Standing {
  readonly system: LateralSystem
  readonly takedown: Takedown
  readonly base: Base
  readonly headings: readonly Heading[]
}

export interface CheckedStability {
  readonly sliding: CheckCase
  readonly overturning: CheckCase
  readonly about: Omit<StabilityCase, 'sliding' | 'overturning'>
  readonly places: Pick<StabilityCase['sliding'], 'at' | 'baseLb' | 'passiveLb' | 'slabs'>
  readonly edge: StabilityCase['overturning']['about']
  /** What each member adds to the push or to the moment. */
  parts(of: 'sliding' | 'overturning'): { element: string; load: LateralLoad; isLift?: boolean; value: number }[]
}

function headingsOf(base: Base, system: LateralSystem, takedown: Takedown): Heading[] {
  return system.building.axes.flatMap((axis) =>
    [1, -1].map((sign) => {
      const way = scale(axis, sign)
      const forces = system.axisLoads.find((each) => each.load === 'H' && dot(each.axis, axis) > 0.5)?.forces ?? []
      const soil = forces.map((force) => ({ ...force, lb: sign * force.lb }))
      const faces = facesOf(base.footings, way, system, takedown)
      return { way, faces, slabs: slabsMoved(base, way, system, takedown), soil, soilLb: poundsIn(soil) + faces.pushLb }
    }),
  )
}

const deadOn = memoize((base: Base) => base.landed.filter(({ type }) => type === 'D'))

/** The wall that the soil pushes hardest, or else the longest on the ground along the force, or else the heaviest support. */
function reportersOf({ way, soil, soilLb }: Heading, { system, base }: Standing): Member[] {
  const { walls, wholes } = system.building
  const best = (groups: Member[][], scoreOf: (group: Member[]) => number): Member[] =>
    nearestOf(groups, (group) => -scoreOf(group)).flat()
  const byWhole = (some: typeof walls) => groupsBy(some, (wall) => wholes.get(wall))
  const pushOn = (group: Member[]): number =>
    poundsIn(soil.filter(({ source }) => group.some(({ id }) => id === source)))
  const pushed = walls.filter((wall) => soilLb > LEAST_LB && system.backfills.get(wall)?.floor && pushOn([wall]) > 0)
  if (pushed.length) return best(byWhole(pushed), (group) => pushOn(group) / soilLb)
  const founded = walls.filter(({ stretches }) => stretches.some(({ on }) => on.some(isGround)))
  const along = (member: Member): number =>
    member.kind === 'wall' ? lengthOf(member) * Math.abs(dot(directionOf(member), way)) : 0
  if (founded.length) return best(byWhole(founded), (group) => sum(group, along))
  const dead = deadOn(base)
  const supports = [...new Set(dead.map(({ from }) => from))].map((member) => [member])
  return best(supports, ([member]) => poundsIn(dead.filter(({ from }) => from === member)) / poundsIn(dead))
}

function bedsOf({ base }: Standing, { slabs }: Heading, lift: Base['landed']): Pick<Sliding, 'footings' | 'slabs'> {
  function bedOf(members: readonly Member[], own: Pick<Bed, 'concreteLb' | 'backfillLb' | 'areaSqFt'>) {
    const carriedLb = poundsIn(deadOn(base).filter(({ to }) => members.includes(to)))
    const upliftLb = Math.max(0, -poundsIn(lift.filter(({ to }) => members.includes(to))))
    return members.length ? { carriedLb, upliftLb, ...own } : undefined
  }
  return {
    footings: bedOf(
      base.footings.map(({ footing }) => footing),
      {
        concreteLb: poundsIn(base.footings.map(footingWeight)),
        backfillLb: poundsIn(base.heels),
        areaSqFt: sum(base.footings, ({ areaSqFt }) => areaSqFt),
      },
    ),
    slabs: bedOf(slabs, {
      concreteLb: poundsIn(slabs.map(slabWeight)),
      backfillLb: 0,
      areaSqFt: sum(slabs, ({ element }) => areaOf(element.outline)),
    }),
  }
}

function slidingCure(shortLb: number, { slope, curve }: Faces): string {
  const deeperIn = curve && 12 * ((Math.sqrt(slope ** 2 + 2 * curve * shortLb) - slope) / curve)
  const footings = deeperIn
    ? `Make the footings on the side that it slides toward ${formatInches(Math.ceil(deeperIn))} thicker`
    : 'Give it larger footings'
  return `The whole building needs ${formatPounds(shortLb)} more resistance. ${footings}, add weight or a slab, hold back less soil, or enter a soils report's friction and passive pressure`
}

const USED_UP = 'The backfill from the side takes all of its friction. Cure the sliding in that direction first'
const TIPS = 'The whole building would tip. Give it a heavier foundation, or a wider base'

/** The edge farthest along `way`, and the underside of the lowest footing. */
function edgeOf({ footings, slabs }: Base, way: Point): { station: number; z: number } {
  const stations = [
    ...footings.flatMap(({ footing, widthFt }) => {
      const beyond = (widthFt / 2) * (footing.isPad ? 1 : Math.abs(dot(leftOf(directionOf(footing)), way)))
      return [footing.from, footing.to].map((end) => dot(way, end) + beyond)
    }),
    ...slabs.flatMap(({ element }) => element.outline.map((corner) => dot(way, corner))),
  ]
  const undersides = [
    ...footings.map(({ footing, thicknessFt }) => footing.top - thicknessFt),
    ...slabs.map((slab) => slab.top - slabThicknessFt(slab)),
  ]
  return { station: Math.max(...stations), z: Math.min(...undersides) }
}

const deadWeightOf = memoize((base: Base) => {
  const dead: Weight[] = [
    ...deadOn(base),
    ...base.footings.map(footingWeight),
    ...base.slabs.map(slabWeight),
    ...base.heels,
  ]
  const deadLb = poundsIn(dead)
  return { deadLb, center: [0, 1].map((i) => sum(dead, ({ at, lb }) => at[i] * lb) / deadLb) as Point }
})

function checkCase(axisLoad: AxisLoad, { key, from, way }: LoadDirection, standing: Standing): CheckedStability[] {
  const { system, takedown, base, headings } = standing
  const { load, forces, applied, redundancy } = axisLoad
  const heading = maxBy(headings, (each) => dot(each.way, way))
  const { faces } = heading
  const soilLb = heading.soilLb > LEAST_LB ? heading.soilLb : 0
  if (load === 'H' && !soilLb) return []
  const alone = loadAlone(atServiceLevel(takedown.settings), load)
  const transient = load === 'H' ? undefined : { factor: alone.factors[load] ?? 1, redundancy }
  const lift = load === 'W' ? base.landed.filter(({ type }) => type === key || type === 'W') : []
  const sideways = headings.filter((each) => Math.abs(dot(each.way, way)) < 0.5)
  const acrossLb = Math.max(0, ...sideways.map((each) => each.soilLb - each.faces.passiveLb))
  const { passiveLb } = faces
  const slide: Sliding = {
    transient,
    shearLb: applied,
    soilLb,
    acrossLb,
    passiveLb,
    ...bedsOf(standing, heading, lift),
  }

  const edge = edgeOf(base, way)
  const { deadLb, center } = deadWeightOf(base)
  // A roof's weight is higher than the plate that it is braced at.
  const heightOf = ({ source, z }: Force): number => {
    const member = takedown.framing.get(source)
    return (load === 'E' && member?.kind === 'roof' ? meanHeightOf(member) : z) - edge.z
  }
  const soilFtLb = sum(heading.soil, ({ lb, z }) => lb * (z - edge.z)) + faces.pushFtLb - faces.pushLb * edge.z
  const tip: Overturning = {
    transient,
    shearFtLb: sum(forces, (force) => force.lb * heightOf(force)),
    upliftFtLb: Math.max(0, -sum(lift, ({ at, lb }) => lb * (edge.station - dot(way, at)))),
    soilFtLb: soilFtLb > LEAST_LB ? soilFtLb : 0,
    deadLb,
    armFt: edge.station - dot(way, center),
  }

  const parts: CheckedStability['parts'] = (of) => {
    const [isTipped, factor] = [of === 'overturning', transient?.factor ?? 0]
    const pushes = (transient ? forces : []).map((force) => ({
      ...{ element: force.source, load },
      value: factor * redundancy * force.lb * (isTipped ? heightOf(force) : 1),
    }))
    const lifts = (isTipped && tip.upliftFtLb ? lift : []).map(({ from: { id }, at, lb }) => ({
      ...{ element: id, load, isLift: true },
      value: -factor * lb * (edge.station - dot(way, at)),
    }))
    const onWalls = heading.soil.map(({ source, lb, z }) => ({
      element: source,
      value: lb * (isTipped ? z - edge.z : 1),
    }))
    // The push on the edges of the footings is shared among the walls, by the size of their own.
    const [ofSoil, sizes] = [isTipped ? tip.soilFtLb : soilLb, sum(onWalls, ({ value }) => Math.abs(value))]
    const rest = ofSoil - sum(onWalls, ({ value }) => value)
    const soil = (ofSoil ? onWalls : []).map(({ element, value }) => ({
      ...{ element, load: 'H' as const },
      value: (value + (rest * Math.abs(value)) / sizes) * (transient ? 1 : giveSoilSafety(new Calculation())),
    }))
    return [...pushes, ...lifts, ...soil]
  }

  const combination = transient
    ? `${RESISTING_DEAD} D + ${alone.name} (from ${from})${soilLb ? ' + H' : ''}`
    : `D + H (from ${from})`
  const common = { combination, where: 'for the whole building' }
  const run = (calc: Calculation) => buildingSliding(calc, slide, takedown.settings.lateralSoil)
  const [sliding] = withCure([{ ...common, name: 'sliding', run }], ([failing]) => {
    const { demand, capacity } = comparisonOf(failing)
    return acrossLb && capacity <= passiveLb + LEAST_LB ? USED_UP : slidingCure(demand - capacity, faces)
  })
  const members = reportersOf(heading, standing).map(({ id }) => id)
  const name = `${LOAD_NAMES[load]} from ${from}`
  const baseLb = Math.max(0, comparisonOf(sliding).capacity - passiveLb)
  return [
    {
      sliding,
      overturning: { ...common, name: 'overturning', cure: TIPS, run: (calc) => buildingOverturning(calc, tip) },
      about: { building: system.building.id, key, load, name, combination, way, members: members.sort() },
      places: { at: [...center, edge.z], baseLb, passiveLb, slabs: heading.slabs.map(({ id }) => id).sort() },
      parts,
      edge: [...add(center, scale(way, tip.armFt)), edge.z],
    },
  ]
}

/** Empty for what has no floor or roof, such as a retaining wall, and for what has no foundation. */
export function stabilityOf(system: LateralSystem, takedown: Takedown): CheckedStability[] {
  if (!system.building.diaphragms.length) return []
  const base = baseOf(system, takedown)
  if (!base.footings.length && !base.slabs.length) return []
  const standing = { system, takedown, base, headings: headingsOf(base, system, takedown) }
  return system.axisLoads.flatMap((axisLoad) =>
    axisLoad.directions.flatMap((direction) => checkCase(axisLoad, direction, standing)),
  )
}
