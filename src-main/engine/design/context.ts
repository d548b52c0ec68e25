/** What the design of one member knows of the house, and what it leaves for the others. */
import type { DesignRules, SizingPreferences } from '@shared/house/design-defaults'
import type { ByType } from '@shared/loads'
import type { MemberSpec } from '@shared/materials/schema'
import { sectionOf, type Stock } from '@shared/materials/section'
import { isWood, type Section, type WoodSection } from '@shared/materials/types'
import type { Alternative, Connection, Detail, Status } from '@shared/results/checks'
import type { Member } from '../framing/members'
import type { Lateral } from '../lateral/plan'
import type { Weather } from '../loads/snow/cases'
import type { SpanningDesign } from './members/spanning'
import type { Service } from './strength/service'
import type { Trial } from './trial'

export interface Notes {
  /** Set where its own strength was not checked. */
  standing?: Extract<Status, 'not checked' | 'by others'>
  /** True where that is because the section which it was given does not suit its use. */
  isMisused?: boolean
  notChecked?: string[]
  details?: Detail[]
  connections?: Connection[]
}

/** A support, tried at a size that it does not have yet. */
export interface Fitting {
  support: Member
  section: Section
}

/** A member with its size. Its trials are made late, since its bearings depend on the sizes of what is under it. */
export interface Design {
  section?: Section
  /** True where Loadpath chose the size. */
  sized: boolean
  service?: Service
  trials(): Trial[]
  notes(): Notes
  alternatives(): Alternative[]
  /** Its trials at one support, by which that support is sized to suit it. */
  bearingOn?(fitting: Fitting): Trial[]
  /** The length of bearing that a beam or header needs at each of its supports. Before they are sized, only with a fitting. */
  bearingsIn?(fitting?: Fitting): number[]
  /** For a member of a group: the sections that it could have, best first, and whether one would do. */
  choices?: { candidates(): Section[]; accepts(section: Section): boolean }
}

export interface Context extends Weather {
  rules: DesignRules
  preferences: SizingPreferences
  stock: Stock
  /** See `stockLumber`. */
  lumber: WoodSection
  /** The candidates of members that name no material, by their limits. */
  shortlists: Map<string, Section[]>
  /** Filled as the pass goes down. */
  designs: Map<Member, Design>
  /** Each header as its wall's step sized it, for that part of the wall and that much load. */
  prepared: Map<Member, { takes: string; lb: number; design: SpanningDesign }>
  /** For each floor that ties rafters, their thrusts in pounds a foot. */
  thrusts: Map<Member, ByType[]>
  /** Sections that an earlier pass has found, and that are not searched for: a group's, or one that an edit cannot alter. */
  settled: Map<string, Section>
  /** Absent where the house has no wind, earthquake or backfill. */
  lateral?: Lateral
}

export const specOf = ({ element }: Member): MemberSpec | undefined =>
  'member' in element ? element.member : undefined

/** Undefined until the pass has sized it. */
export const knownSection = (member: Member, { designs, stock }: Context, fitting?: Fitting): Section | undefined =>
  fitting?.support === member ? fitting.section : (designs.get(member)?.section ?? sectionOf(specOf(member), stock))

/** The house's ordinary lumber, for plates, sills and blocks. */
export function stockLumber(stock: Stock): WoodSection {
  const section = sectionOf({ section: '2x4' }, stock) ?? sectionOf({ section: '2x4' })
  if (!section || !isWood(section)) throw new Error('the tables have no 2x4')
  return section
}

/** For a member whose strength the engine does not check. */
export const notDesigned = (why: string, standing: Notes['standing'] = 'not checked'): Design => ({
  sized: false,
  trials: () => [],
  alternatives: () => [],
  notes: () => ({ standing, notChecked: [why] }),
})
