/** Checks and sizes the joists or rafters of a floor or roof. Trusses are their maker's to design. */
import { groupsBy } from '@shared/collections'
import type { Roof } from '@shared/house/schema'
import type { ByType } from '@shared/loads'
import { isWood, type Section } from '@shared/materials/types'
import type { Detail } from '@shared/results/checks'
import type { JointForces } from '@shared/results/joints'
import { formatPoint } from '@shared/units'
import { areaOfBay } from '../../building/sweep'
import type { Use } from '../../codes/nds/beam'
import { serviceOf } from '../../codes/nds/service'
import { planAt, type Joist } from '../../distribution/joists'
import { isStable } from '../../framing/kinds/kind'
import { isCeiling, isDeck, spacingOf, type FloorOrRoof, type Member, type RoofMember } from '../../framing/members'
import { combinationsUnder } from '../../loads/combinations'
import { slopeFactor } from '../../loads/uniform'
import { overstrengthOn, withOverstrength } from '../../loads/overstrength'
import { Actions } from '../../statics/actions'
import { allPass, governing, type CheckCase } from '../check-case'
import {
  byOthers,
  type DesignContext,
  type FixedDesign,
  type MemberChecks,
  type Size,
  type SizingContext,
} from '../context'
import { bearingCases } from '../flexure/bearing'
import { joistBracing, loadingOf } from '../flexure/bracing'
import { concentratedOn } from '../flexure/concentrated'
import { deflectionCases, limitsFor } from '../flexure/deflection'
import { Flexure } from '../flexure/flexure'
import { chooseSimply } from '../sizing/palette'
import { cutsOfJoist } from './cuts'
import {
  isEaveRise,
  joistBearingPoints,
  joistRequirements,
  joistStrength,
  type LoadedJoist,
  type LoadedJoists,
} from './joist-requirements'
import { connectionsAt, hungTailNotes, unbracedFlangeNotes, unsuitableSection } from './notes'
import { checkSheathing } from './sheathing'
import { hasStrength, type FlexuralMember } from './spanning-requirements'
import { collarDetails, heelDetails, tieOf, tiePulls, untiedNotes } from './ties'

export interface JoistDesign extends LoadedJoists, Size {
  type: 'joists'
  section: Section
  /** The section of the joists under a post or a parallel wall. */
  underLoads: Section
  /** The maximum of each area load, for the sheathing. */
  psf: ByType
}

/** The maximum load on one joist's hardware, for each kind of hardware on each support. */
function worstConnections({ floorOrRoof, all }: LoadedJoists, context: DesignContext): JointForces[] {
  const connections = all.flatMap(({ joist, flexure }) =>
    joistBearingPoints(floorOrRoof, joist, context).flatMap((bearingPoint) =>
      connectionsAt(flexure, bearingPoint, planAt(joist, joist.supports[bearingPoint.index])),
    ),
  )
  return groupsBy(connections, ({ kind, on }) => `${kind} ${on}`).map((alike) => {
    const { upCombination } = alike.reduce((a, b) => (b.up > a.up + 1e-6 ? b : a))
    return {
      ...alike.reduce((a, b) => (b.down + b.up > a.down + a.up + 1e-6 ? b : a)),
      down: Math.max(...alike.map(({ down }) => down)),
      up: Math.max(...alike.map(({ up }) => up)),
      ...(upCombination && { upCombination }),
    }
  })
}

const NO_SPAN = 'All of it lies on the framing under it or beside it, so it has no span to check.'
const DECK_DRIFTS = 'Drifts against a solid guard, or below a higher deck, are not checked.'

const trussNotes = ({ ceilingPitch, atticLivePsf }: Roof): string[] => [
  'The trusses must be designed by their manufacturer.',
  ...(ceilingPitch
    ? ['A scissor truss spreads at its bearings: allow for the movement that its manufacturer gives.']
    : []),
  ...(atticLivePsf === undefined ? ['The attic has no live load. Give it one if anything is to be stored there.'] : []),
]

const sheathingOf = (floorOrRoof: FloorOrRoof, psf: ByType, { settings }: DesignContext): MemberChecks =>
  checkSheathing(floorOrRoof, psf, settings.combinations === 'asce7-22' ? 0.7 : 1)

const isTrussed = (floorOrRoof: FloorOrRoof): floorOrRoof is RoofMember =>
  floorOrRoof.kind === 'roof' && floorOrRoof.element.framing !== 'rafters'

function loadedJoists(
  floorOrRoof: FloorOrRoof,
  joists: Joist[],
  thrusts: ByType[] | undefined,
  context: DesignContext,
): LoadedJoists {
  const { settings, rules } = context
  const { member: spec, braced = false } = floorOrRoof.element
  const spacingFt = spacingOf(floorOrRoof)
  const use: Use = {
    service: serviceOf(spec, isDeck(floorOrRoof)),
    rules,
    role: spacingFt <= 2 ? 'repetitive' : 'single',
  }
  const [bracing, concentrated] = [joistBracing(braced), concentratedOn(floorOrRoof, rules, settings)]
  const all = joists.map((joist): LoadedJoist => {
    const { supports, continuous, from, to, loads, leans, leansOn } = joist
    const combinations = withOverstrength(combinationsUnder(settings, loads), overstrengthOn(settings, loads))
    const actions = new Actions({
      supports,
      continuous,
      from,
      to,
      loads,
      leans,
      leansOn,
      combinations,
      pulls: tiePulls(joist),
    })
    const where = joist.under.length ? `under ${joist.under.join(', ')}` : `from ${formatPoint(planAt(joist, from))}`
    const slope = isTrussed(floorOrRoof) ? 1 : slopeFactor(joist.strip.field?.pitch ?? 0)
    const conditions = {
      use,
      slope,
      bracing,
      loading: joist.tieAt === undefined ? loadingOf(joist) : ('other' as const),
      faceFt: 0,
      concentrated,
      cuts: cutsOfJoist(floorOrRoof, joist, slope),
      where,
    }
    const tie = thrusts?.length ? tieOf(joist, actions, thrusts, context) : undefined
    return { joist, flexure: new Flexure(actions, conditions), tie }
  })
  const limits = limitsFor(floorOrRoof.kind === 'floor' && !isCeiling(floorOrRoof) ? 'floor' : 'roof', spec, rules)
  const hasAxial = !!thrusts || floorOrRoof.strips.some(({ stance }) => stance === 'leans')
  return { floorOrRoof, all, use, limits, hasAxial }
}

/** Each joist that may govern, with its section. */
function flexuralMembersOf(design: JoistDesign): (FlexuralMember & { joist: Joist; section: Section })[] {
  return design.all.map(({ joist, flexure }) => {
    const section = joist.under.length ? design.underLoads : design.section
    return {
      joist,
      flexure,
      loads: [...joist.loads, ...tiePulls(joist)],
      section,
      strength: joistStrength(design, section),
    }
  })
}

/** `psf` is the maximum of each area load on it. `thrusts` are those of the rafters that it ties, in pounds on one joist. */
export function designJoists(
  floorOrRoof: FloorOrRoof,
  joists: Joist[],
  { psf, thrusts }: { psf: ByType; thrusts?: ByType[] },
  context: SizingContext,
): { design: JoistDesign | FixedDesign; flexural: FlexuralMember[] } {
  const loaded = loadedJoists(floorOrRoof, joists, thrusts, context)
  if (isTrussed(floorOrRoof)) {
    const { notChecked = [], ...sheathing } = sheathingOf(floorOrRoof, psf, context)
    const notes = [...trussNotes(floorOrRoof.element), ...notChecked]
    const design = byOthers(notes, { ...sheathing, connections: worstConnections(loaded, context) })
    const flexural = loaded.all.map(({ joist, flexure }) => ({ loads: joist.loads, flexure }))
    return { design: { ...design, service: loaded.use.service }, flexural }
  }
  const requirements = joistRequirements(loaded, context)
  const size = { ...chooseSimply(floorOrRoof, requirements, context), service: loaded.use.service }
  const design: JoistDesign = {
    type: 'joists',
    ...loaded,
    ...size,
    underLoads: requirements.underLoads(size.section),
    psf,
  }
  return { design, flexural: flexuralMembersOf(design) }
}

export const joistBearingCases = (design: JoistDesign, context: DesignContext, support: Member): CheckCase[] =>
  flexuralMembersOf(design)
    .filter(hasStrength)
    .flatMap((one) => bearingCases(one, joistBearingPoints(design.floorOrRoof, one.joist, context, support), support))

function eaveRiseNotes(design: JoistDesign): string[] {
  const { floorOrRoof, limits } = design
  const rises = (floorOrRoof.kind === 'roof' ? flexuralMembersOf(design) : [])
    .flatMap((one) => (hasStrength(one) ? deflectionCases(one, limits) : []))
    .filter((checkCase) => isEaveRise(floorOrRoof, checkCase))
  if (allPass(rises)) return []
  return [
    `Its eave rises ${governing(rises)[0].check.demand.toFixed(2)} in as the rafters deflect. No limit is applied to that.`,
  ]
}

const areCollarTies = (member: FloorOrRoof): boolean =>
  member.kind === 'floor' && !!member.element.collarTies && member.roofs.length > 0

function hungFloorNotes(floorOrRoof: FloorOrRoof, isTie: boolean): string[] {
  if (areCollarTies(floorOrRoof))
    return [
      'Collar ties hold no thrust, and are not counted as struts between the rafters.',
      ...(isTie ? [] : ['No wind load reaches them, so their tension under uplift is not checked.']),
    ]
  if (floorOrRoof.kind !== 'floor' || !floorOrRoof.roofs.length) return []
  const isSloped = floorOrRoof.strips.some((strip) => strip.stance === 'hangs' && areaOfBay(strip) > 1)
  return [
    ...(isTie
      ? []
      : [
          'It holds no thrust, and is checked for its own load. It is not counted as a strut between the rafters, nor as their tie under uplift.',
        ]),
    ...(isSloped
      ? [
          'The part that is drawn beyond the rafters has no joists. Its load is put on the rafters, as a sloped ceiling.',
        ]
      : []),
  ]
}

export function checkJoists(design: JoistDesign, context: DesignContext): MemberChecks {
  const { floorOrRoof, all, section, underLoads } = design
  const sheathing = sheathingOf(floorOrRoof, design.psf, context)
  const cases = [...joistRequirements(design, context).cases(section), ...sheathing.cases]
  if (!joistStrength(design, section)) return { cases, ...unsuitableSection(section, design.use.service, 'joist') }
  const joists = all.map(({ joist }) => joist)
  const under = [...new Set(joists.flatMap((joist) => joist.under))].sort()
  const text = `${underLoads.name} under ${under.join(', ')}`
  const doubled: Detail = { kind: 'doubled joists', count: 2, section: underLoads.name, under, text }
  const isUnstable = !floorOrRoof.strips.length || !floorOrRoof.strips.every(isStable)
  const isThrustUnchecked = design.hasAxial && !isWood(section)
  const flexures = all.map(({ flexure }) => flexure)
  const parts = [...unbracedFlangeNotes(section, flexures), ...hungTailNotes(floorOrRoof, joists)]
  return {
    cases,
    panelIn: sheathing.panelIn,
    status: isUnstable || !joists.length || isThrustUnchecked || parts.length ? 'not checked' : undefined,
    notChecked: [
      ...(isUnstable ? ['Part of it is not adequately supported, and is not checked.'] : []),
      ...(isUnstable || joists.length ? [] : [NO_SPAN]),
      ...(isThrustUnchecked ? [`The rafters' thrust is not checked in a ${section.name}.`] : []),
      ...eaveRiseNotes(design),
      ...hungFloorNotes(floorOrRoof, design.hasAxial),
      ...(floorOrRoof.kind === 'roof' ? untiedNotes(floorOrRoof, context.framing) : []),
      ...parts,
      ...(sheathing.notChecked ?? []),
      ...(isDeck(floorOrRoof) && context.settings.groundSnowPsf ? [DECK_DRIFTS] : []),
    ],
    details: [
      ...(underLoads === section ? [] : [doubled]),
      ...heelDetails(all, section, context),
      ...(areCollarTies(floorOrRoof) ? collarDetails(all, section, context) : []),
      ...(sheathing.details ?? []),
    ],
    connections: worstConnections(design, context),
  }
}
