/** The load graph: an edge runs from each member to each of its supports. */
import graphlib from 'graphlib'
import { supportsOf, type Member } from '../framing/members'
import { tyingOf } from '../framing/roofs/ties'
import type { Site } from '../framing/site'

/** Of members by their place in the site. An id is the user's text, and graphlib keeps its nodes in plain objects. */
interface Sorted {
  /** For each member, those that come after it. */
  edges: number[][]
  graph: graphlib.Graph
  /** In order, in parts that no edge joins. */
  parts: number[][]
  loops: number[][]
}

export interface LoadGraph {
  /** From the roof down: every member comes after all that bear on it. */
  order: Member[]
  /** `order`, cut into structures that do not touch. */
  structures: Member[][]
  /** Members that hold each other up. The edges among them are not in the graph. */
  loops: Member[][]
  inLoop(from: Member, to: Member): boolean
  /** All that it could send load to, or get load from, however indirectly. */
  below(member: Member): Set<Member>
  above(member: Member): Set<Member>
  sorted: Sorted
}

/** Undefined where the graph has a loop, which is all that graphlib throws for. */
function orderOf(graph: graphlib.Graph): string[] | undefined {
  try {
    return graphlib.alg.topsort(graph)
  } catch {
    return undefined
  }
}

function partsOf(order: number[], edges: number[][]): number[][] {
  const heads = edges.map((_, i) => i)
  function headOf(node: number): number {
    while (heads[node] !== node) node = heads[node] = heads[heads[node]]
    return node
  }
  edges.forEach((next, from) => next.forEach((to) => (heads[headOf(to)] = headOf(from))))
  return [...Map.groupBy(order, headOf).values()]
}

function sort(edges: number[][]): Sorted {
  const graph = new graphlib.Graph()
  edges.forEach((_, from) => graph.setNode(`${from}`))
  edges.forEach((next, from) => next.forEach((to) => graph.setEdge(`${from}`, `${to}`)))
  const order = orderOf(graph)
  const loops = (order ? [] : graphlib.alg.findCycles(graph)).map((keys) => keys.map(Number).sort((a, b) => a - b))
  for (const loop of loops)
    for (const from of loop) for (const to of edges[from]) if (loop.includes(to)) graph.removeEdge(`${from}`, `${to}`)
  return { edges, graph, loops, parts: partsOf((order ?? graphlib.alg.topsort(graph)).map(Number), edges) }
}

function afterOf(member: Member, site: Site): Member[] {
  // Sizing a header's bearing moves its jack studs, so it comes before all that they could land on.
  if (member.kind === 'header') return member.foot.tiers.flat()
  // Ties take no load from their roof, but are checked for its thrust.
  const ties = member.kind === 'roof' ? tyingOf(member, site).flatMap(({ floors }) => floors) : []
  return supportsOf(member).concat(ties)
}

const isSame = (a: number[][], b: number[][]): boolean =>
  a.length === b.length && a.every((next, i) => next.length === b[i].length && next.every((to, j) => to === b[i][j]))

export function buildGraph(site: Site, like?: LoadGraph): LoadGraph {
  const { members } = site
  const places = new Map(members.map((member, i) => [member, i]))
  const edges = members.map((member) => afterOf(member, site).map((next) => places.get(next) ?? 0))
  const sorted = like && isSame(like.sorted.edges, edges) ? like.sorted : sort(edges)
  const loops = sorted.loops.map((loop) => loop.map((i) => members[i]))
  const loopOf = new Map(loops.flatMap((loop) => loop.map((member) => [member, loop])))

  function reachable(start: Member, step: 'successors' | 'predecessors'): Set<Member> {
    const found = new Set([`${places.get(start)}`])
    for (const key of found) for (const next of sorted.graph[step](key) ?? []) found.add(next)
    return new Set([...found].slice(1).map((key) => members[Number(key)]))
  }

  const structures = sorted.parts.map((part) => part.map((i) => members[i]))
  return {
    order: structures.flat(),
    structures,
    loops,
    inLoop: (from, to) => loopOf.has(from) && loopOf.get(from) === loopOf.get(to),
    below: (member) => reachable(member, 'successors'),
    above: (member) => reachable(member, 'predecessors'),
    sorted,
  }
}
