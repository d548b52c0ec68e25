import { midpointOf } from '../geometry/segment'
import { addElement, type NewElement } from '../house/edits/add'
import { isOnGround } from '../house/edits/posts'
import { baseOf, elementOf } from '../house/lookup'
import type { House } from '../house/schema'
import type { Diagnostic } from '../results/results'
import type { Cure, CureContext } from './cure'

function missingFootings(house: House, { code, elements, wants = [] }: Diagnostic): NewElement[] {
  const element = elementOf(house, elements[0])
  if (!element || element.bearsOn || (code !== 'unsupported' && code !== 'on-slab')) return []
  const level = baseOf(element)
  const placed = { kind: 'footing', level, ...(element.offset !== undefined && { offset: element.offset }) } as const
  if (element.kind === 'post') return isOnGround(house, level, element.at) ? [{ ...placed, at: element.at }] : []
  if (element.kind !== 'wall') return []
  return wants.filter((line) => isOnGround(house, level, midpointOf(line))).map((line) => ({ ...placed, ...line }))
}

/** Offers to add the footing that this problem needs, and to add every missing footing in the house. */
export function addFootings({ house, problem, results }: CureContext): Cure[] {
  const own = missingFootings(house, problem)
  if (!own.length) return []
  const all = results.diagnostics.flatMap((other) => missingFootings(house, other))
  const adding = (label: string, footings: NewElement[]): Cure => ({
    label,
    change: (draft) => footings.forEach((footing) => addElement(draft, footing)),
  })
  return [
    adding(own.length > 1 ? 'Add its footings' : 'Add a footing', own),
    ...(all.length > own.length ? [adding(`Add all ${all.length} missing footings`, all)] : []),
  ]
}
