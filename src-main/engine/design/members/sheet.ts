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
import type { Context, Design, Fitting, Notes } from '../context'
import { bearingTrials, type Rest } from '../flexure/bearing'
import { joistBracing, loadingOf } from '../flexure/bracing'
import { concentratedOn } from '../flexure/concentrated'
import { deflectionTrials, limitsFor, vibrationTrials } from '../flexure/deflection'
import { Flexure } from '../flexure/flexure'
import { joistSeat } from '../flexure/seats'
import { candidatesFor } from '../sizing/candidates'
import { choose, keepingLast } from '../sizing/choose'
import { beamStrength, type BeamStrength } from '../strength/beam-strength'
import { serviceOf, suits } from '../strength/service'
import type { Use } from '../strength/wood-beam'
import { allPass, governing, type Trial } from '../trial'
import { isCeiling, isDeck } from './exposure'
import { connectionsAt, freeFlanges, heldTails, unsuited } from './notes'
import { designSheathing } from './sheathing'
import { heelDetails, rafterTrials, recordThrusts, tieTrials } from './ties'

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

  function restsOf({ from, to, supports, on, continuous, planAt }: Joist, fitting?: Fitting): Rest[] {
    return on.flatMap((members, index) => {
      const isOuter = index === 0 || index === supports.length - 1
      const isEnd = isOuter ? Math.min(supports[index] - from, to - supports[index]) <= 0.35 : !continuous
      const seats = members.map((each) =>
        joistSeat(sheet, { on: each, isEnd, isOuter, at: planAt(supports[index]) }, context, fitting),
      )
      return !fitting || members.some((each) => each === fitting.support) ? { index, seats } : []
    })
  }
  const connections = (): Connection[] =>
    worstConnections(
      all.flatMap(({ joist, flexure }) =>
        restsOf(joist).flatMap((rest) => connectionsAt(flexure, rest, joist.planAt(joist.supports[rest.index]))),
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

  /** A rafter that sags lifts its tail, which the IRC's span tables do not limit. */
  const isEaveRise = ({ name }: Trial): boolean => name === 'overhangRise' && sheet.kind === 'roof'

  const sagTrials = (flexure: Flexure, section: Section, strength: BeamStrength, quick: boolean): Trial[] =>
    deflectionTrials(flexure, section, strength, limits, quick).filter((trial) => !isEaveRise(trial))

  /** A joist's trials that do not depend on its supports, as they come before and after those that do. */
  function ownTrials({ joist, flexure }: Bent) {
    const tied = tieTrials(sheet, flexure, context)
    return keepingLast((section: Section) => {
      const strength = strengthOf(section)
      if (!strength) return undefined
      const shaken = rules.vibration && isFloor ? vibrationTrials(flexure, section, strength, spacingOf(sheet)) : []
      return {
        strength,
        bending: flexure.bendingTrials(strength),
        before: sagTrials(flexure, section, strength, false).concat(
          flexure.shearTrials(section, strength),
          flexure.concentratedTrials(strength),
        ),
        after: rafterTrials(joist, flexure, section).concat(tied(section), shaken),
      }
    })
  }
  const own = new Map(all.map((each) => [each, ownTrials(each)]))

  function trialsOf(some: Bent[], section: Section): Trial[] {
    const [bending, rest]: Trial[][] = [[], []]
    for (const each of some) {
      const found = own.get(each)?.(section)
      if (!found) return []
      const seats = bearingTrials(each.flexure, section, found.strength, restsOf(each.joist))
      bending.push(...found.bending)
      rest.push(...found.before, ...seats, ...found.after)
    }
    return bending.concat(rest)
  }

  const [plain, loaded] = [
    all.filter(({ joist }) => !joist.under.length),
    all.filter(({ joist }) => joist.under.length),
  ]
  const doublings = new Map<Section, Section>()
  /** The section of the joists under a post or a parallel wall. A floor that is being sized doubles them if it must. */
  function underLoads(section: Section): Section {
    const mustDouble = (): boolean => spec?.doubled ?? (!spec?.section && !allPass(trialsOf(loaded, section)))
    if (!doublings.has(section)) doublings.set(section, (loaded.length && mustDouble() && twice(section)) || section)
    return doublings.get(section) ?? section
  }
  const trials = (section: Section): Trial[] => trialsOf(plain, section).concat(trialsOf(loaded, underLoads(section)))

  /** In batches, the quickest first. Where every joist is under a load, they may be doubled. */
  function screensOf(tried: Section): (() => Trial[])[] {
    const [some, section] = plain.length ? [plain, tried] : [loaded, twice(tried) ?? tried]
    const strength = strengthOf(section)
    if (!strength) return []
    return [
      ...some.map(
        ({ flexure }) =>
          () =>
            flexure.bendingTrials(strength),
      ),
      ...some.map(
        ({ flexure }) =>
          () =>
            sagTrials(flexure, section, strength, true),
      ),
    ]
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
      screen: (section) => screensOf(section).flatMap((batch) => batch()),
      mayPass: (section) => screensOf(section).every((batch) => allPass(batch())),
      trials,
      extras: (section) => (underLoads(section) === section ? {} : { doubled: true }),
    },
    context,
  )
  const bent = all.map((each) => {
    const section = each.joist.under.length ? underLoads(chosen.section) : chosen.section
    return { ...each, section, strength: strengthOf(section) }
  })

  function notes(): Notes {
    if (!strengthOf(chosen.section)) return unsuited(chosen.section, service, 'joist')
    const doubled = underLoads(chosen.section)
    const under = [...new Set(loaded.flatMap(({ joist }) => joist.under))].sort().join(', ')
    const details: Detail[] =
      doubled === chosen.section ? [] : [{ kind: 'doubled joists', count: 2, text: `${doubled.name} under ${under}` }]
    const rises = bent.flatMap(({ flexure, section, strength }) =>
      strength && sheet.kind === 'roof' ? deflectionTrials(flexure, section, strength, limits).filter(isEaveRise) : [],
    )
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
      bent.flatMap(({ joist, flexure, section, strength }) =>
        strength ? bearingTrials(flexure, section, strength, restsOf(joist, fitting), fitting.support) : [],
      ),
  }
}
