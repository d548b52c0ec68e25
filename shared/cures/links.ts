/** Edits of `bearsOn`. It replaces all of a member's supports, so each edit is first tried on the engine. */
import { KINDS } from '../house/kinds'
import { baseOf, elementOf, findById, namedParts } from '../house/lookup'
import type { House } from '../house/schema'
import { memberResult, type Results } from '../results/results'
import { compareNames, listOf } from '../text'

export type Analyze = (house: House) => Promise<Results> | Results

interface Outcome {
  outcome: string
  /** The supports that the member loses. */
  left: string[]
}

/** A member's new `bearsOn` (empty to follow the geometry) and its effect, or the reason that it is refused. */
export type Linking = ({ bearsOn: string[] } & Outcome) | { refusal: string }

export const setLinksOf = (house: House, id: string): string[] =>
  namedParts(house).find((part) => part.id === id)?.bearsOn ?? []

export function setBearsOn(house: House, id: string, bearsOn: string[]): void {
  const part = namedParts(house).find((each) => each.id === id)
  if (part && bearsOn.length) part.bearsOn = [...bearsOn]
  else delete part?.bearsOn
}

/** A member's supports, even if they are too few to hold it. A wall's jack studs count as the wall. */
export function supportsOf(house: House, { links, diagnostics }: Results, id: string): string[] {
  const element = elementOf(house, id)
  const headers = (element?.kind === 'wall' && element.openings) || []
  const own = new Set([id, ...headers.flatMap((header) => (header.bearsOn ? [] : header.id))])
  const under = [
    ...links.filter(({ from }) => own.has(from)).map(({ to }) => to),
    ...diagnostics.flatMap(({ elements, restsOn = [] }) => (elements[0] === id ? restsOn : [])),
  ]
  return [...new Set(under)]
    .filter((other) => other !== id && !headers.some((header) => header.id === other))
    .sort(compareNames)
}

/** The ids along the load path from one member down to another, if there is such a path. */
function pathDown({ links }: Results, from: string, to: string): string[] | undefined {
  const paths = new Map([[from, [from]]])
  for (const [id, option] of paths)
    for (const link of links) if (link.from === id && !paths.has(link.to)) paths.set(link.to, [...option, link.to])
  return paths.get(to)
}

/** Why that link cannot exist, as far as can be told without solving the house again. */
export function linkRefusal(house: House, results: Results, from: string, to: string): string | null {
  const [member, support] = [memberResult(results, from), memberResult(results, to)]
  if (from === to) return 'A member cannot bear on itself'
  const generated = [from, to].find((id) => !findById(house, id))
  if (!member || !support || generated !== undefined)
    return `${generated ?? to} is made by its roof: draw it as a beam to link it`
  const { canBearOn } = KINDS[member.kind]
  if (!canBearOn.length) return `A ${member.kind} bears on the ground, and on nothing else`
  const loop = pathDown(results, to, from)
  if (loop) return `That would make a loop: ${[...loop, to].join(' → ')}`
  if (!canBearOn.includes(support.kind)) return `A ${member.kind} cannot bear on a ${support.kind}`
  const height = (level: string): number => house.levels.findIndex(({ id }) => id === level)
  const element = elementOf(house, to)
  const base = element ? baseOf(element) : support.level
  const rises = member.kind === 'roof' && element && 'toRoof' in element && element.toRoof
  if (height(base) > height(member.level) + (rises ? 1 : 0)) return `${to} is on a level above ${from}`
  return supportsOf(house, results, from).includes(to) ? `${from} already bears on ${to}` : null
}

async function analyzeWithLinks(house: House, id: string, bearsOn: string[], analyze: Analyze): Promise<Results> {
  const trial = structuredClone(house)
  setBearsOn(trial, id, bearsOn)
  return analyze(trial)
}

function outcomeOf(id: string, before: string[], after: string[]): Outcome {
  const left = before.filter((support) => !after.includes(support))
  const now = after.length ? `bears on ${listOf(after)}` : 'has no support'
  return { left, outcome: `${id} ${now}${left.length ? `, and no longer on ${listOf(left)}` : ''}.` }
}

const loopsIn = ({ diagnostics }: Results): number => diagnostics.filter(({ code }) => code === 'cycle').length

/** Links a member to a support, either beside its other supports or in place of them, as its kind says. */
export async function link(
  house: House,
  results: Results,
  from: string,
  to: string,
  analyze: Analyze,
): Promise<Linking> {
  const refusal = linkRefusal(house, results, from, to)
  if (refusal) return { refusal }
  const before = supportsOf(house, results, from)
  const kept = [...new Set([...setLinksOf(house, from), ...before])].filter((id) => findById(house, id))
  for (const option of KINDS[results.members[from].kind].newSupport) {
    const bearsOn = option === 'add' ? [...kept, to] : [to]
    const next = await analyzeWithLinks(house, from, bearsOn, analyze)
    if (loopsIn(next) > loopsIn(results)) return { refusal: `That would make a loop through ${from} and ${to}` }
    const after = supportsOf(house, next, from)
    if (after.includes(to))
      return {
        bearsOn: bearsOn.filter((id) => after.includes(id) || !before.includes(id)),
        ...outcomeOf(from, before, after),
      }
  }
  return { refusal: `${to} would take none of the load of ${from}: it is not under it, or another support is nearer` }
}

/** Removes a link. The supports that the geometry gives come back, and the member's other set links stay. */
export async function unlink(
  house: House,
  results: Results,
  from: string,
  to: string,
  analyze: Analyze,
): Promise<Linking> {
  const before = supportsOf(house, results, from)
  const derived = supportsOf(house, await analyzeWithLinks(house, from, [], analyze), from)
  const others = setLinksOf(house, from).filter((id) => id !== to && !derived.includes(id))
  if (!others.length) return { bearsOn: [], ...outcomeOf(from, before, derived) }
  if (derived.includes(to))
    return {
      refusal: `${from} rests on ${to} by its geometry. Remove its link to ${listOf(others)} to go back to that`,
    }
  const bearsOn = [...derived.filter((id) => findById(house, id)), ...others]
  return {
    bearsOn,
    ...outcomeOf(from, before, supportsOf(house, await analyzeWithLinks(house, from, bearsOn, analyze), from)),
  }
}
