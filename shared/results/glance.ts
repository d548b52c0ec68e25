/** What the plan draws of one level. During a drag it is worked out and shown ahead of the rest of the house. */
import { distance, EPSILON } from '../geometry/point'
import type { Verdict } from './checks'
import type { Flow, Shape } from './model'
import type { Analysis, MemberResult } from './results'

export interface PlanView {
  level: string
  /** Whether it shows ratios, which wait for the sizes of the supports below. */
  rated: boolean
}

/** All that a member's tag and colour are made from. */
export type Tagged = Pick<MemberResult, 'load' | 'section' | 'generatedBy'> & Partial<Pick<Verdict, 'status' | 'ratio'>>

export interface Glance {
  /** The level's members in order. A shape is left out where it is as before the drag. */
  members: [id: string, tagged: Tagged, shape?: Shape][]
  arrivals: Flow[]
}

export interface Glanced {
  shapes: Shape[]
  tagged: Map<string, Tagged>
  arrivals: Flow[]
}

/** The point loads that other members put on those `here`. */
export const arrivalsOn = (here: ReadonlySet<string>, flows: Flow[]): Flow[] =>
  flows.filter(
    ({ from, to, start, end }) => to !== null && here.has(to) && !here.has(from) && distance(start, end) < EPSILON,
  )

/** `base` is the analysis from before the drag. */
export function glanced(base: Analysis, { members, arrivals }: Glance): Glanced {
  const old = new Map(base.model.shapes.map((shape) => [shape.id, shape]))
  return {
    shapes: members.flatMap(([id, , shape = old.get(id)]) => shape ?? []),
    tagged: new Map(members.map(([id, tagged]) => [id, tagged])),
    arrivals,
  }
}
