/** Gives a member its section: the one that it names, its group's, or the first candidate that passes. */
import { sectionOf } from '@shared/materials/section'
import type { Section } from '@shared/materials/types'
import type { Alternative, Rating } from '@shared/results/checks'
import type { Member } from '../../framing/members'
import { specOf, type Context, type Design } from '../context'
import { allPass, governing, worstOf, type Trial } from '../trial'

/** What a member must do. Any section can be tried against it. */
export interface Brief {
  candidates(): Section[]
  /** Cheaper trials that every passing section passes too. */
  screen?(section: Section): Trial[]
  /** The quickest of those, which turn away most sections. */
  mayPass?(section: Section): boolean
  /** A quicker way to tell whether all of its trials pass. */
  passes?(section: Section): boolean
  /** None for a section that cannot be checked in this use. */
  trials(section: Section): Trial[]
  /** The members that bear on it, whose bearings it should suit. */
  above?: Member[]
  /** More `member` fields that belong with a section when it is locked. */
  extras?(section: Section): object
}

/** Keeps its answer for the last size, which is nearly always the one that is chosen and then checked. */
export function keepingLast<Size, T>(find: (size: Size) => T): (size: Size) => T {
  let last: { size: Size; found: T } | undefined
  return (size) => {
    if (!last || last.size !== size) last = { size, found: find(size) }
    return last.found
  }
}

export function ratioUnder(trials: Trial[]): Rating | undefined {
  const worst = worstOf(governing(trials).map(({ check }) => check))
  return worst && { ratio: worst.ratio, governs: worst.label }
}

const screenOf = (brief: Brief, section: Section): Trial[] => brief.screen?.(section) ?? brief.trials(section)

/** So many on each side of the first that passes, for each material. Where none does, its stiffest. */
const [LIGHTER, HEAVIER] = [2, 3]

function alternativesOf(brief: Brief, current: Section): Alternative[] {
  const rate = (section: Section): Alternative[] => {
    const found = ratioUnder(brief.trials(section))
    const { name, material, weightPlf: weight, spec } = section
    const lock = { member: { ...spec, ...brief.extras?.(section) } }
    return found ? [{ section: name, material, weight, ...found, current: isSame(section, current), lock }] : []
  }
  const isScreened = (section: Section): boolean =>
    (brief.mayPass?.(section) ?? true) && allPass(screenOf(brief, section))
  const listed = [...Map.groupBy(brief.candidates(), ({ material }) => material).values()].flatMap((sections) => {
    const first = sections.findIndex(isScreened)
    if (first < 0) return sections.toSorted((a, b) => a.stiffness - b.stiffness).slice(-LIGHTER)
    const lighter = sections.slice(Math.max(0, first - LIGHTER), first)
    const heavier = sections.slice(first).filter(isScreened)
    return [...lighter, ...heavier.slice(0, HEAVIER)]
  })
  return (listed.some((section) => isSame(section, current)) ? listed : [current, ...listed]).flatMap(rate)
}

export const isSame = (a: Section, b: Section): boolean => a.name === b.name && a.material === b.material

/** When nothing passes, the one that comes nearest. */
export function nearest<T>(sizes: T[], trials: (size: T) => Trial[]): T | undefined {
  const ratios = sizes.map((size) => ratioUnder(trials(size))?.ratio ?? Infinity)
  const least = Math.min(...ratios)
  return sizes[
    Math.max(
      0,
      ratios.findIndex((ratio) => ratio <= least + 1e-9),
    )
  ]
}

type Chosen = Required<Pick<Design, 'section'>> & Pick<Design, 'sized' | 'alternatives' | 'choices'>

export function choose(member: Member, brief: Brief, context: Context): Chosen {
  const given = sectionOf(specOf(member), context.stock)
  if (given)
    return { section: given, sized: false, choices: undefined, alternatives: () => alternativesOf(brief, given) }
  const passes = (section: Section): boolean =>
    (brief.mayPass?.(section) ?? true) && (brief.passes?.(section) ?? allPass(brief.trials(section)))
  const suitsAbove = (section: Section): boolean =>
    (brief.above ?? []).every((above) =>
      allPass(context.designs.get(above)?.bearingOn?.({ support: member, section }) ?? []),
    )
  const search = (): Section => {
    const candidates = brief.candidates()
    const first = candidates.findIndex(passes)
    if (first < 0) return nearest(candidates, (each) => screenOf(brief, each)) ?? context.lumber
    for (let i = first; i < candidates.length; i++)
      if (suitsAbove(candidates[i]) && (i === first || passes(candidates[i]))) return candidates[i]
    return candidates[first]
  }
  const section = context.settled.get(member.id) ?? search()
  const choices = { candidates: () => brief.candidates(), accepts: (each: Section) => passes(each) && suitsAbove(each) }
  return { section, sized: true, choices, alternatives: () => alternativesOf(brief, section) }
}
