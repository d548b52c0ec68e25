/** Finds the section behind a result, for its reference values and its plies. */
import { stockOf } from '@shared/house/defaults'
import { namedParts } from '@shared/house/lookup'
import { sectionOf } from '@shared/materials/section'
import type { Section } from '@shared/materials/types'
import { SPECIES } from '@shared/materials/wood'
import type { Member } from '@shared/results/results'
import type { Study } from './study'

export function sectionOfMember({ house }: Study, { id, kind, section, material = '' }: Member): Section | undefined {
  if (!section || kind === 'footing') return undefined
  const part = namedParts(house).find((each) => each.id === id)
  const species = SPECIES.find((name) => material.startsWith(`${name} `))
  const specs = [
    { ...(part && 'member' in part && part.member), section },
    { section, species, grade: species ? material.slice(species.length + 1) : material },
    { section },
  ]
  return specs.map((spec) => sectionOf(spec, stockOf(house))).find((found) => found?.material === material)
}
