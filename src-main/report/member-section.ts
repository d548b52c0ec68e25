/** Finds the section behind a result, for its reference values and its plies. */
import { stockOf } from '@shared/house/defaults'
import { findById } from '@shared/house/lookup'
import { sectionOf } from '@shared/materials/section'
import { SPECIES } from '@shared/materials/wood'
import type { Member } from '@shared/results/results'
import type { Study } from './study'

export function sectionOfMember(
  { house }: Study,
  { id, kind, section, material = '' }: Member,
): ReturnType<typeof sectionOf> {
  if (!section || kind === 'footing') return undefined
  const named = findById(house, id)
  const part = named && (named.kind === 'opening' ? named.opening : named.element)
  const species = SPECIES.find((name) => material.startsWith(`${name} `))
  const specs = [
    { ...(part && 'member' in part && part.member), section },
    { section, species, grade: species ? material.slice(species.length + 1) : material },
    { section },
  ]
  return specs.map((spec) => sectionOf(spec, stockOf(house))).find((found) => found?.material === material)
}
