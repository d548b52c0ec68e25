/** The top-down pass over the load graph. */
import { criteriaValues, stockOf, type CriteriaValues } from '@shared/house/defaults'
import { designRulesOf, sizingPreferencesOf } from '@shared/house/design-defaults'
import type { House } from '@shared/house/schema'
import type { Section } from '@shared/materials/types'
import { specOf, stockLumber, type Context } from '../design/context'
import { isSame } from '../design/sizing/choose'
import { groupSizesOf } from '../design/sizing/groups'
import { frameHouse } from '../framing/frame'
import type { Member } from '../framing/members'
import type { Site } from '../framing/site'
import { designLateral, type Bracing } from '../lateral/design/members'
import { hasLateral, Lateral } from '../lateral/plan'
import { Compass } from '../loads/compass'
import { along, inPlan, loadBetween, NOTHING_LB, type Load } from '../loads/load'
import { nameWinds } from '../loads/snow/cases'
import { awaitedUnder } from './awaited'
import { buildGraph, type LoadGraph, type Sortings } from './graph'
import { solveMember } from './solve-member'
import type { Digest, Solved } from './solved'
import { append, type Emit, type Transfer } from './transfer'

/** A member after the pass, with the load that left it. */
export interface Passed extends Solved {
  member: Member
  landed: Load[]
  transfers: Transfer[]
  digest: Digest
}

export interface Takedown {
  house: House
  settings: CriteriaValues
  site: Site
  graph: LoadGraph
  context: Context
  /** From the roof down. */
  passed: Map<Member, Passed>
  bracing?: Bracing
}

/** Visits members from the top down, each with all that has landed on it. Load sent round a loop is unresolved. */
export function walk(
  graph: LoadGraph,
  visit: (member: Member, landed: Load[], emit: Emit) => void,
  record?: (transfer: Transfer) => void,
  members = graph.order,
  inbox = new Map<Member, Load[]>(),
): void {
  for (const from of members) {
    visit(from, inbox.get(from) ?? [], (target, sent) => {
      if (Math.abs(sent.startLb) + Math.abs(sent.endLb) <= NOTHING_LB) return
      const to = typeof target !== 'string' && graph.loops.length && graph.inLoop(from, target) ? 'unresolved' : target
      const load = sent.via === from.id ? sent : loadBetween(sent, sent.start, sent.end, sent)
      load.via = from.id
      if (typeof to !== 'string') append(inbox, to, load)
      record?.({ from, to, load })
    })
    inbox.delete(from)
  }
}

/** The loads that begin at a header: those typed on it, and its weight. */
export const begunAt = ({ member, alongIt = [] }: Passed): Load[] =>
  member.kind === 'header'
    ? alongIt.filter(({ source }) => source === member.id).map((load) => inPlan(member, load))
    : []

/** A wall is passed before its headers, but its jack studs carry what begins at them too. */
function creditHeaders(solved: Passed[], passed: Map<Member, Passed>): void {
  for (const header of solved) {
    if (header.member.kind !== 'header') continue
    const loads = along(header.member.wall, begunAt(header))
    const wall = passed.get(header.member.wall)
    if (wall) Object.assign(wall, { carried: [...wall.carried, ...loads], alongIt: wall.alongIt?.concat(loads) })
  }
}

/** Every field is there, so that all members have one shape. */
function passedOf(member: Member, landed: Load[], transfers: Transfer[], solved: Solved): Passed {
  const { carried, ownWeight, design, alongIt, footing, given, joists, reduction, reactions, bent } = solved
  const digest = solved.digest ?? {}
  return {
    member,
    landed,
    transfers,
    carried,
    ownWeight,
    design,
    alongIt,
    footing,
    given,
    joists,
    reduction,
    reactions,
    bent,
    digest,
  }
}

/** Is given the steps of each structure, once nothing can change them. */
type Finish = (steps: Passed[], takedown: Takedown) => void

interface Options {
  settled?: Context['settled']
  /** With these, lateral loads are in it. */
  ownWeights?: Map<string, number>
  sortings?: Sortings
  /** Does a member's step from memory, where it can. */
  recall?(member: Member, landed: Load[], emit: Emit): Solved | undefined
  finish?: Finish
}

/**
 * Goes on until every member of that level and of those above has its step. With 0, to the end. With `toCheck`, the
 * supports that their checks read have theirs too.
 */
export type Descent = (level: number, toCheck?: boolean) => Takedown

/** One pass, which can stop under each level. It lengthens the bearings of the site's headers. */
export function descent(
  house: House,
  site: Site,
  { settled = new Map(), ownWeights, sortings, recall, finish }: Options = {},
): Descent {
  const settings = criteriaValues(house)
  const graph = buildGraph(site, sortings)
  const stock = stockOf(house)
  const context: Context = {
    settings,
    site,
    settled,
    rules: designRulesOf(house),
    preferences: sizingPreferencesOf(house),
    stock,
    lumber: stockLumber(stock),
    shortlists: new Map(),
    designs: new Map(),
    prepared: new Map(),
    thrusts: new Map(),
    snow: house.criteria?.snow,
    compass: new Compass(),
  }
  if (ownWeights) context.lateral = new Lateral(house, context, ownWeights)
  nameWinds(context)
  const passed = new Map<Member, Passed>()
  const takedown = { house, settings, site, graph, context, passed }
  let solved: Passed[] = []
  let transfers: Transfer[] = []
  function visit(member: Member, landed: Load[], emit: Emit): void {
    transfers = []
    const recalled = recall?.(member, landed, emit)
    const step = passedOf(member, landed, transfers, recalled ?? solveMember(member, landed, context, emit))
    context.designs.set(member, step.design)
    passed.set(member, step)
    if (!recalled) solved.push(step)
  }
  const record = (transfer: Transfer): number => transfers.push(transfer)
  const inbox = new Map<Member, Load[]>()
  return (level, toCheck) => {
    const isAtOnce = !level && !passed.size
    const awaited = toCheck && level ? awaitedUnder(level, graph) : undefined
    const isDue = (member: Member): boolean =>
      !passed.has(member) && (graph.stageOf(member) >= level || !!awaited?.has(member))
    for (const members of graph.structures) {
      solved = []
      walk(graph, visit, record, isAtOnce ? members : members.filter(isDue), inbox)
      creditHeaders(solved, passed)
      finish?.(solved, takedown)
    }
    // So that sums over the house are made in one order, wherever the pass stopped.
    if (!isAtOnce && !level) {
      for (const member of graph.order) {
        const step = passed.get(member)
        if (step && passed.delete(member)) passed.set(member, step)
      }
    }
    return takedown
  }
}

const pass = (house: House, site: Site, options?: Options): Takedown => descent(house, site, options)(0)

/** An earthquake shakes the beams and posts too, at the weight that gravity alone would size them to. */
function ownWeightsOf(house: House): Map<string, number> {
  const isNeeded = house.criteria?.seismic && criteriaValues(house).selfWeight
  const all = isNeeded ? [...pass(house, frameHouse(house)).passed.values()] : []
  return new Map(all.map(({ member, ownWeight }) => [member.id, ownWeight]))
}

/** A group's size changes its members' weight, which can change another group's size. */
const MOST_PASSES = 4

/** Lateral loads and groups tie a whole house together, so that no part of it is final after one pass. */
export const isTied = (house: House, { members }: Site): boolean =>
  hasLateral(house) || members.some((member) => specOf(member)?.group)

/** One pass, and more only where grouped members must take their group's size. A tied house is not finished. */
export function takeDown(house: House, finish?: Finish): Takedown {
  const site = frameHouse(house)
  if (!isTied(house, site)) return pass(house, site, { finish })
  const ownWeights = hasLateral(house) ? ownWeightsOf(house) : undefined
  let takedown = pass(house, site, { ownWeights })
  for (let count = 1; count < MOST_PASSES; count++) {
    const [before, sizes] = [takedown.context.settled, groupSizesOf(takedown.context)]
    const isKept = ([id, section]: [string, Section]): boolean => {
      const kept = before.get(id)
      return !!kept && isSame(kept, section)
    }
    if (sizes.size === before.size && [...sizes].every(isKept)) break
    takedown = pass(house, frameHouse(house), { settled: sizes, ownWeights })
  }
  if (takedown.context.lateral) takedown.bracing = designLateral(takedown, takedown.context.lateral)
  return takedown
}
