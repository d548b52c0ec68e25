/** One analysis told by how it differs from another, which is all that crosses to the window during a drag. */
import type { Flow, Model, Shape } from './model'
import type { Analysis, Link, MemberResult, Results } from './results'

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
  /** Every member in order, with whatever is new about it. */
  members: [id: string, part?: Partial<MemberPart>][]
}

/** In the order of the house file. */
export function partsOf({ results, model }: Analysis): Map<string, MemberPart> {
  const parts = new Map<string, MemberPart>()
  for (const shape of model.shapes)
    parts.set(shape.id, { result: results.members[shape.id], shape, links: [], flows: [] })
  for (const link of results.links) parts.get(link.from)?.links.push(link)
  for (const flow of model.flows) parts.get(flow.from)?.flows.push(flow)
  return parts
}

/** What did not change is shared with `base`. */
export function revised(base: Analysis, { results, levels, members }: Revision): Analysis {
  const old = partsOf(base)
  const parts = members.map(([id, part]) => ({ ...old.get(id), ...part }) as MemberPart)
  return {
    results: {
      ...results,
      members: Object.fromEntries(parts.map(({ shape, result }) => [shape.id, result])),
      links: parts.flatMap(({ links }) => links),
    },
    model: { levels, shapes: parts.map(({ shape }) => shape), flows: parts.flatMap(({ flows }) => flows) },
  }
}
