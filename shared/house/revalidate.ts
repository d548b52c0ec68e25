/** Validation for the steps of a drag, which change an element or two of a house that is known to be valid. */
import { limitFault } from '../schema/limits'
import { houseFaults } from './rules'
import { houseSchema, type Element, type House } from './schema'
import { validateHouse, type Validation } from './validate'

/**
 * As `validateHouse`. `known` gives an element that was read before, which is then not read again; the rules that
 * relate elements are still tried on all of them.
 */
export function revalidate(data: unknown, known: (element: unknown, index: number) => Element | undefined): Validation {
  const { elements } = Object(data) as { elements?: unknown }
  if (!Array.isArray(elements)) return validateHouse(data)
  const kept = elements.map(known)
  const rest = { ...(data as object), elements: elements.filter((_, i) => !kept[i]) }
  const read = limitFault(rest) ? undefined : houseSchema.safeParse(rest).data
  if (!read) return validateHouse(data)
  let next = 0
  const house: House = { ...read, elements: kept.map((element) => element ?? read.elements[next++]) }
  return houseFaults(house).next().done ? { house } : validateHouse(data)
}
