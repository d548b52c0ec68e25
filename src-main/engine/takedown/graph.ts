/** The load graph: an edge runs from each member to each of its supports. */
import graphlib from 'graphlib'
import { supportsOf, type Member } from '../framing/members'
import { tyingOf } from '../framing/roofs/ties'
import type { Site } from '../framing/site'
import { append } from './transfer'

/** Members by their place in the site, each with those that come after it. */
type Edges = number[][]

/** Members that are joined, however indirectly. Those in `loops` hold each other up. */
interface Part {
  order: number[]
  loops: number[][]
}

export interface LoadGraph {
  /** From the roof down, a level at a time: every member comes after all that bear on it. */
  order: Member[]
  /** `order`, cut into structures that do not touch. */
  structures: Member[][]
  /** Members that hold each other up. The edges among them are not in the graph. */
  loops: Member[][]
  /** The level that it is passed with: its own, unless it loads something of a higher one. */
  stageOf(member: Member): number
  inLoop(from: Member, to: Member): boolean
  /** All that it could get load from, however indirectly. */
  above(member: Member): Set<Member>
  /** Those members, and all that is above any of them. */
  withAbove(members: Member[]): Set<Member>
}

/** The sortings of a drag's earlier steps, which often come again. */
export type Sortings = { edges: Edges; parts: Part[] }[]

const MOST_SORTINGS = 8

/** Undefined where the graph has a loop, which is all that graphlib throws for. */
function orderOf(graph: graphlib.Graph): string[] | undefined {
  try {
    return graphlib.alg.topsort(graph)
  } catch {
    return undefined
  }
}

function joinedIn(edges: Edges): number[][] {
  const heads = edges.map((_, i) => i)
  function headOf(node: number): number {
    while (heads[node] !== node) node = heads[node] = heads[heads[node]]
    return node
  }
  edges.forEach((next, from) => next.forEach((to) => (heads[headOf(to)] = headOf(from))))
  return [...Map.groupBy(edges.keys(), headOf).values()]
}

function sort(nodes: number[], edges: Edges): Part {
  if (nodes.length === 1 && !edges[nodes[0]].length) return { order: nodes, loops: [] }
  // Nodes go by number: an id is the user's text, and graphlib keeps its nodes in plain objects.
  const keys = new Map(nodes.map((node, i) => [node, `${i}`]))
  const keyOf = (node: number): string => keys.get(node) ?? ''
  const nodeAt = (key: string): number => nodes[Number(key)]
  const graph = new graphlib.Graph()
  for (const node of nodes) graph.setNode(keyOf(node))
  for (const from of nodes) for (const to of edges[from]) graph.setEdge(keyOf(from), keyOf(to))
  const order = orderOf(graph)
  const loops = (order ? [] : graphlib.alg.findCycles(graph)).map((loop) => loop.map(nodeAt).sort((a, b) => a - b))
  for (const loop of loops)
    for (const from of loop)
      for (const to of edges[from]) if (loop.includes(to)) graph.removeEdge(keyOf(from), keyOf(to))
  return { loops, order: (order ?? graphlib.alg.topsort(graph)).map(nodeAt) }
}

function afterOf(member: Member, site: Site): Member[] {
  // Sizing a header's bearing moves its jack studs, so it comes before all that they could land on.
  if (member.kind === 'header') return member.foot.tiers.flat()
  // Ties take no load from their roof, but are checked for its thrust.
  const ties = member.kind === 'roof' ? tyingOf(member, site).flatMap(({ floors }) => floors) : []
  return supportsOf(member).concat(ties)
}

const isSame = (a: Edges, b: Edges): boolean =>
  a.length === b.length && a.every((next, i) => next.length === b[i].length && next.every((to, j) => to === b[i][j]))

function partsOf(edges: Edges, sortings: Sortings): Part[] {
  const known = sortings.find((each) => isSame(each.edges, edges))
  if (known) return known.parts
  const parts = joinedIn(edges).map((nodes) => sort(nodes, edges))
  if (sortings.unshift({ edges, parts }) > MOST_SORTINGS) sortings.pop()
  return parts
}

export function buildGraph(site: Site, sortings: Sortings = []): LoadGraph {
  const { members } = site
  const places = new Map(members.map((member, i) => [member, i]))
  const edges = members.map((member) => afterOf(member, site).map((next) => places.get(next) ?? 0))
  const parts = partsOf(edges, sortings)
  const stages = members.map(({ level }) => level)
  for (const { order } of parts)
    for (let i = order.length - 1; i >= 0; i--)
      for (const to of edges[order[i]]) stages[order[i]] = Math.max(stages[order[i]], stages[to])
  const structures = parts.map(({ order }) => order.toSorted((a, b) => stages[b] - stages[a]).map((i) => members[i]))
  const loops = parts.flatMap((part) => part.loops).map((loop) => loop.map((i) => members[i]))
  const loopOf = new Map(loops.flatMap((loop) => loop.map((member) => [member, loop])))
  const inLoop = (from: Member, to: Member): boolean => loopOf.has(from) && loopOf.get(from) === loopOf.get(to)

  function withAbove(starts: Member[]): Set<Member> {
    const found = new Set(starts)
    const steps = new Map<Member, Member[]>()
    for (const from of structures.filter((structure) => structure.some((member) => found.has(member))).flat()) {
      for (const to of edges[places.get(from) ?? 0].map((i) => members[i]))
        if (!inLoop(from, to)) append(steps, to, from)
    }
    for (const member of found) for (const next of steps.get(member) ?? []) found.add(next)
    return found
  }

  return {
    order: structures.flat(),
    structures,
    loops,
    stageOf: (member) => stages[places.get(member) ?? 0],
    inLoop,
    withAbove,
    above(member) {
      const found = withAbove([member])
      found.delete(member)
      return found
    },
  }
}
