/** The load graph as it is shown: members and the links between them, in pounds under one load case. */
import type { ByType } from '@shared/loads'
import type { Trace } from '@shared/results/inspection'
import type { Flow } from '@shared/results/model'
import type { Analysis, MemberKind } from '@shared/results/results'
import { sumOf } from '@shared/results/shares'

/** Keys of the two places where load leaves the house. A member's key cannot be one of them, whatever its id. */
export const GROUND = 'ground'
export const UNRESOLVED = 'unresolved'
export const keyOf = (id: string): string => `#${id}`

export interface GraphNode {
  key: string
  /** Null for the ground and for unresolved load. */
  id: string | null
  name: string
  /** Under a lateral case, the kind of source that this is: `face`, `mass` or `weight`. */
  role?: string
  kind: MemberKind | typeof GROUND | typeof UNRESOLVED
  /** The index of its level, from the bottom. */
  level: number
  lb: number
  ownLb: number
  /** The headers that are drawn as part of this wall. */
  folded: string[]
}

export interface GraphEdge {
  key: string
  from: string
  to: string
  /** Negative for uplift. */
  lb: number
  /** Set by `bearsOn`, and not by the geometry. */
  set: boolean
}

export interface Network {
  nodes: GraphNode[]
  edges: GraphEdge[]
}

export interface Showing {
  pounds(load: ByType): number
  /** The wall of each header that is folded into it. */
  folds: ReadonlyMap<string, string>
}

type Passage = Pick<Flow, 'from' | 'to' | 'fate' | 'load'> & { set?: boolean }

function edgesOf(passages: Passage[], { pounds, folds }: Showing): GraphEdge[] {
  const shownAs = (id: string): string => keyOf(folds.get(id) ?? id)
  const edges = new Map<string, GraphEdge>()
  for (const passage of passages) {
    const [from, to] = [shownAs(passage.from), passage.to === null ? passage.fate : shownAs(passage.to)]
    if (from === to) continue
    const key = JSON.stringify([from, to])
    const edge = edges.get(key) ?? { key, from, to, lb: 0, set: false }
    edges.set(key, { ...edge, lb: edge.lb + pounds(passage.load), set: edge.set || !!passage.set })
  }
  return [...edges.values()]
}

export function networkOf({ results, model }: Analysis, showing: Showing): Network {
  const links = results.links.map((link) => ({ ...link, fate: 'member' as const }))
  const edges = edgesOf([...links, ...model.flows.filter(({ to }) => to === null)], showing)
  const headersOf = Map.groupBy(showing.folds.keys(), (header) => showing.folds.get(header))
  const members = Object.entries(results.members)
    .filter(([id]) => !showing.folds.has(id))
    .map(([id, { kind, level, load, ownWeight }]): GraphNode => {
      const index = model.levels.findIndex((each) => each.id === level)
      return {
        key: keyOf(id),
        id,
        name: id,
        kind,
        level: index,
        lb: showing.pounds(load),
        ownLb: showing.pounds({ D: ownWeight }),
        folded: headersOf.get(id) ?? [],
      }
    })
  const ends = ([UNRESOLVED, GROUND] as const)
    .filter((key) => edges.some(({ to }) => to === key))
    .map((key): GraphNode => {
      const name = key === GROUND ? 'Ground' : 'Unresolved'
      return { key, id: null, name, kind: key, level: 0, lb: showing.pounds(results.totals[key]), ownLb: 0, folded: [] }
    })
  return { nodes: [...members, ...ends], edges }
}

/**
 * The part of the network that a trace runs through, holding only its pounds: above the traced member what each
 * sends toward it, and below it what each takes from it.
 */
export function tracedPart(whole: Network, trace: Trace, showing: Showing): Network {
  const [above, below] = [edgesOf(trace.upstream, showing), edgesOf(trace.downstream, showing)]
  const set = new Set(whole.edges.filter((edge) => edge.set).map(({ key }) => key))
  const nodes = whole.nodes.flatMap((node) => {
    if (node.id === trace.id) return node
    const sent = above.filter(({ from }) => from === node.key)
    const through = sent.length ? sent : below.filter(({ to }) => to === node.key)
    return through.length ? { ...node, lb: sumOf(through) } : []
  })
  const edges = edgesOf([...trace.upstream, ...trace.downstream], showing)
  return { nodes, edges: edges.map((edge) => ({ ...edge, set: set.has(edge.key) })) }
}
