/** Checks and sizes the joists or rafters of a floor or roof. Trusses are their maker's to design. */
import type { Roof } from '@shared/house/schema'
import type { ByType } from '@shared/loads'
import { sectionOf } from '@shared/materials/section'
import { isWood, type Section } from '@shared/materials/types'
import type { Connection, Detail } from '@shared/results/checks'
import { formatPoint } from '@shared/units'
import type { SheetMember } from '../../framing/members'
import { combinationsUnder } from '../../loads/combinations'
import { slopeFactor } from '../../loads/uniform'
import { Actions } from '../../statics/actions'
import { spacingOf, type Joist } from '../../takedown/joists'
import type { Context, Design, Notes } from '../context'
import { joistBracing, loadingOf } from '../flexure/bracing'
import { concentratedOn } from '../flexure/concentrated'
import { limitsFor } from '../flexure/deflection'
import { Flexure } from '../flexure/flexure'
import { candidatesFor } from '../sizing/candidates'
import { choose, keepingLast } from '../sizing/choose'
import { beamStrength, type BeamStrength } from '../strength/beam-strength'
import { serviceOf, suits } from '../strength/service'
import type { Use } from '../strength/wood-beam'
import { allPass, governing, type Trial } from '../trial'
import { isCeiling, isDeck } from './exposure'
import { JoistTrials, restsOf } from './joist-trials'
import { connectionsAt, freeFlanges, heldTails, unsuited } from './notes'
import { designSheathing } from './sheathing'
import { heelDetails, recordThrusts } from './ties'

/** One joist that may govern, with the section that it has. */
export interface Bent {
  joist: Joist
  flexure: Flexure
  section?: Section
  strength?: BeamStrength
}

export interface SheetDesign extends Design {
  bent: Bent[]
}

/** The most that one joist needs of each kind of hardware on each support. */
function worstConnections(all: Connection[]): Connection[] {
  return [...Map.groupBy(all, ({ kind, on }) => `${kind} ${on}`).values()].map((alike) => ({
    ...alike.reduce((a, b) => (b.down + b.up > a.down + a.up + 1e-6 ? b : a)),
    down: Math.max(...alike.map(({ down }) => down)),
    up: Math.max(...alike.map(({ up }) => up)),
  }))
}

const NO_SNOW_ON_DECK = 'Snow and drifts are not put on a deck, unless they are typed on it.'

const leftToMaker = ({ ceilingPitch, atticLivePsf }: Roof): string[] => [
  "The trusses are their maker's to design.",
  ...(ceilingPitch ? ['A scissor truss spreads at its bearings: allow for the movement that its maker gives.'] : []),
  ...(atticLivePsf === undefined ? ['The attic has no live load. Give it one if anything is to be stored there.'] : []),
]

/** `psf` is the most of each area load on it, for its sheathing. */
export function designSheet(sheet: SheetMember, joists: Joist[], psf: ByType, context: Context): SheetDesign {
  const { settings, rules, stock } = context
  const { member: spec, braced = false } = sheet.element
  const isTrussed = sheet.kind === 'roof' && sheet.element.framing !== 'rafters'
  const isFloor = sheet.kind === 'floor' && !isCeiling(sheet)
  const service = serviceOf(spec, isDeck(sheet))
  const use: Use = { service, rules, role: spacingOf(sheet) <= 2 ? 'repetitive' : 'single' }
  const limits = limitsFor(isFloor ? 'floor' : 'roof', spec, rules)
  const [unbraced, concentrated] = [joistBracing(braced), concentratedOn(sheet, rules)]
  const all = joists.map((joist): Bent => {
    const { supports, continuous, from, to, loads, leans } = joist
    const combinations = combinationsUnder(settings.combinations, loads)
    const actions = new Actions({ supports, continuous, from, to, loads, leans, combinations })
    const where = joist.under.length
      ? `under ${joist.under.join(', ')}`
      : `from ${formatPoint(joist.planAt(joist.from))}`
    const slope = isTrussed ? 1 : slopeFactor(joist.strip.field?.pitch ?? 0)
    const setting = { use, slope, unbraced, loading: loadingOf(joist), faceFt: 0, concentrated, where }
    return { joist, flexure: new Flexure(actions, setting) }
  })
  recordThrusts(sheet, joists, context)
  const sheathing = designSheathing(sheet, psf, settings.combinations === 'asce7-22' ? 0.7 : 1)

  const connections = (): Connection[] =>
    worstConnections(
      all.flatMap(({ joist, flexure }) =>
        restsOf(sheet, joist, context).flatMap((rest) =>
          connectionsAt(flexure, rest, joist.planAt(joist.supports[rest.index])),
        ),
      ),
    )
  const fallen = !joists.length || sheet.strips.some(({ stance }) => stance === 'falls')

  if (sheet.kind === 'roof' && isTrussed) {
    const notChecked = [...leftToMaker(sheet.element), ...(sheathing.notChecked ?? [])]
    const notes = (): Notes => ({
      standing: 'by others',
      notChecked,
      details: sheathing.details,
      connections: connections(),
    })
    return { sized: false, bent: all, notes, trials: () => sheathing.trials, alternatives: () => [] }
  }

  const strengthOf = keepingLast((section: Section) =>
    suits(section, service) ? beamStrength(section, use) : undefined,
  )
  const twice = (section: Section): Section | undefined =>
    sectionOf({ ...section.spec, section: `${section.plies * 2}-${section.name.replace(/^\d+-/, '')}` }, stock)

  const each = all.map(({ joist, flexure }) => new JoistTrials(sheet, joist, flexure, limits, context))
  const plain = each.filter(({ joist }) => !joist.under.length)
  const loaded = each.filter(({ joist }) => joist.under.length)

  function trialsOf(some: JoistTrials[], section: Section): Trial[] {
    const strength = strengthOf(section)
    if (!strength) return []
    const trials: Trial[] = []
    for (const one of some) trials.push(...one.bending(section, strength))
    for (const one of some) trials.push(...one.rest(section, strength))
    return trials
  }

  /** The joist that failed the last size is the likeliest to fail the next. */
  let weakest: JoistTrials | undefined
  function allHold(some: JoistTrials[], section: Section): boolean {
    const strength = strengthOf(section)
    if (!strength) return true
    if (weakest && some.includes(weakest) && !weakest.passes(section, strength)) return false
    const failing = some.find((one) => one !== weakest && !one.passes(section, strength))
    weakest = failing ?? weakest
    return !failing
  }

  const doublings = new Map<Section, Section>()
  /** The section of the joists under a post or a parallel wall. A floor that is being sized doubles them if it must. */
  function underLoads(section: Section): Section {
    const mustDouble = (): boolean => spec?.doubled ?? (!spec?.section && !allHold(loaded, section))
    if (!doublings.has(section)) doublings.set(section, (loaded.length && mustDouble() && twice(section)) || section)
    return doublings.get(section) ?? section
  }
  const trials = (section: Section): Trial[] => trialsOf(plain, section).concat(trialsOf(loaded, underLoads(section)))

  const passes = (section: Section): boolean => allHold(plain, section) && allHold(loaded, underLoads(section))

  /** Where every joist is under a load, they may be doubled. */
  const screened = plain.length ? plain : loaded
  const screenedAs = (section: Section): Section => (plain.length ? section : (twice(section) ?? section))

  function screen(tried: Section): Trial[] {
    const section = screenedAs(tried)
    const strength = strengthOf(section)
    if (!strength) return []
    return [
      ...screened.flatMap((one) => one.bending(section, strength)),
      ...screened.flatMap((one) => one.sags(section, strength, true)),
    ]
  }

  function mayPass(tried: Section): boolean {
    const section = screenedAs(tried)
    const strength = strengthOf(section)
    return (
      !strength ||
      (screened.every((one) => allPass(one.bending(section, strength))) &&
        screened.every((one) => allPass(one.sags(section, strength, true))))
    )
  }

  const hasAxial = context.thrusts.has(sheet) || sheet.strips.some(({ stance }) => stance === 'leans')
  const floorIn = context.site.levels[sheet.level].floorDepth * 12
  const role = isFloor ? 'joist' : 'light joist'
  const prefers = isFloor ? ({ depthIn }: Section): boolean => depthIn <= floorIn : undefined
  const chosen = choose(
    sheet,
    {
      candidates: () =>
        candidatesFor({ role, spec, service, prefers, allows: (section) => !hasAxial || isWood(section) }, context),
      screen,
      mayPass,
      passes,
      trials,
      extras: (section) => (underLoads(section) === section ? {} : { doubled: true }),
    },
    context,
  )
  const bent = all.map(({ joist, flexure }) => {
    const section = joist.under.length ? underLoads(chosen.section) : chosen.section
    return { joist, flexure, section, strength: strengthOf(section) }
  })

  function notes(): Notes {
    if (!strengthOf(chosen.section)) return unsuited(chosen.section, service, 'joist')
    const doubled = underLoads(chosen.section)
    const under = [...new Set(loaded.flatMap(({ joist }) => joist.under))].sort().join(', ')
    const details: Detail[] =
      doubled === chosen.section ? [] : [{ kind: 'doubled joists', count: 2, text: `${doubled.name} under ${under}` }]
    const rises = bent.flatMap(({ section, strength }, i) => (strength ? each[i].eaveRises(section, strength) : []))
    const highIn = allPass(rises) ? undefined : governing(rises)[0].check.demand
    const isUnchecked = hasAxial && !isWood(chosen.section)
    const flanges = freeFlanges(
      chosen.section,
      all.map(({ flexure }) => flexure),
    )
    const tails = heldTails(sheet, joists)
    return {
      standing: fallen || isUnchecked || flanges.length || tails.length ? 'not checked' : undefined,
      notChecked: [
        ...(fallen ? ['Part of it does not stand, and is not checked.'] : []),
        ...(isUnchecked ? [`The rafters' thrust is not checked in a ${chosen.section.name}.`] : []),
        ...(highIn ? [`Its eave rises ${highIn.toFixed(2)} in as the rafters sag, which is held to no limit.`] : []),
        ...flanges,
        ...tails,
        ...(sheathing.notChecked ?? []),
        ...(isDeck(sheet) && settings.groundSnowPsf ? [NO_SNOW_ON_DECK] : []),
      ],
      details: [...details, ...heelDetails(all, chosen.section, context), ...(sheathing.details ?? [])],
      connections: connections(),
    }
  }

  return {
    ...chosen,
    service,
    bent,
    notes,
    trials: () => trials(chosen.section).concat(sheathing.trials),
    bearingOn: (fitting) =>
      bent.flatMap(({ section, strength }, i) => (strength ? each[i].bearings(section, strength, fitting) : [])),
  }
}
