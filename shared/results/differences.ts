/** The answers of the routes `glance` and `revise`, which tell how an edited house differs from the one before the edit. */
import type { Flow, Model, Shape } from './model'
import type { Link, MemberResult, Results } from './results'

export interface PlanView {
  level: string
  /** Whether each member's status and ratio are wanted. */
  rated: boolean
}

/** One level of the edited house. */
export interface Glance {
  /** The level's members in order. A shape is left out where the edit did not change it. */
  members: [id: string, Pick<MemberResult, 'load' | 'section' | 'generatedBy'> & Partial<MemberResult>, shape?: Shape][]
  /** The point loads that members of other levels put on these. */
  arrivals: Flow[]
}

/** All that an analysis says of one member. */
export interface MemberPart {
  result: MemberResult
  shape: Shape
  links: Link[]
  flows: Flow[]
}

export interface Revision {
  results: Omit<Results, 'members' | 'links'>
  levels: Model['levels']
  forces?: Model['forces']
  /** Every member in order, with whatever the edit changed about it. */
  members: [id: string, part?: Partial<MemberPart>][]
}
