/** Checks and sizes a post. */
import { isWood, type Section, type SteelSection, type WoodSection } from '@shared/materials/types'
import type { Connection, Detail } from '@shared/results/checks'
import { formatNumber } from '@shared/units'
import type { Member, PostMember } from '../../framing/members'
import { amountsOf } from '../../loads/amounts'
import { columnsOf } from '../../loads/places'
import type { StationLoad } from '../../loads/load'
import { knownSection, type Context, type Design, type Fitting, type Notes } from '../context'
import { contenders } from '../duration'
import { woodUnder } from '../flexure/seats'
import { candidatesFor } from '../sizing/candidates'
import { choose, keepingLast } from '../sizing/choose'
import { serviceOf, suits } from '../strength/service'
import { steelBending } from '../strength/steel-beam'
import { steelCompression, steelInteraction, steelSlenderness, steelTension } from '../strength/steel-column'
import { canRoll, crushing, findBendingValue, type Use } from '../strength/wood-beam'
import {
  columnSlenderness,
  compressionWithBending,
  woodCompression,
  woodTension,
  type Buckling,
} from '../strength/wood-column'
import { sidesOf, trialOf, type Trial } from '../trial'
import { formula, type Comparison, type Working } from '../working'
import { axialLoads, type Axial } from './axial'
import { giversOf, isOutdoors } from './exposure'
import { LEAST_UPLIFT_LB, unsuited } from './notes'

const ECCENTRIC_STRESS = formula(
  'fb = fc * 6 * e / d * (1 + 0.234 * fc / FcE1)',
  'psi',
  'Bending stress from the eccentric load',
  'NDS Equation 15.4-3',
)
const ECCENTRIC_MOMENT = formula('M = P * e / 12', 'ft-lb', 'Moment from the eccentric load', '')

/** The checks of one material. Each finds P or T set in its working. */
interface ColumnStrength {
  compression(working: Working, load: Axial): Comparison
  tension(working: Working, load: Axial): Comparison
  combined(working: Working, load: Axial): Comparison
  slenderness(working: Working): Comparison
}

const woodColumn = (wood: WoodSection, use: Use, buckling: Buckling): ColumnStrength => ({
  compression: (working, { duration }) => woodCompression(working, wood, use.service, buckling, duration),
  tension: (working, { duration }) => woodTension(working, wood, use.service, duration),
  slenderness: (working) => columnSlenderness(working, wood, buckling),
  combined(working, { duration }) {
    const bending = {
      hogging: true,
      unbracedIn: buckling.weakIn,
      loading: 'other' as const,
      spanFt: buckling.strongIn / 12,
    }
    woodCompression(working, wood, use.service, buckling, duration)
    working.find(ECCENTRIC_STRESS)
    findBendingValue(working, wood, use, bending, duration)
    return compressionWithBending(working, { rolls: canRoll(wood, bending) })
  },
})

const steelColumn = (steel: SteelSection, buckling: Buckling): ColumnStrength => ({
  compression: (working) => steelCompression(working, steel, buckling),
  tension: (working) => steelTension(working, steel),
  slenderness: (working) => steelSlenderness(working, steel, buckling),
  combined(working) {
    steelCompression(working, steel, buckling)
    working.find(ECCENTRIC_MOMENT)
    steelBending(working, steel, buckling.weakIn)
    return steelInteraction(working)
  },
})

export interface PostDesign extends Design {
  section: Section
  ownWeight: number
}

export function designPost(post: PostMember, carried: StationLoad[], context: Context): PostDesign {
  const { member: spec, eccentricityIn = 0, blocking = Infinity } = post.element
  const height = Math.max(post.top - post.bottom, 0.01)
  const buckling = { strongIn: height * 12, weakIn: Math.min(height, blocking) * 12 }
  const service = serviceOf(spec, isOutdoors(carried, context.site))
  const above = giversOf(post, carried, context.site)
  const amounts = amountsOf(carried)
  const weightOf = (section: Section): number =>
    context.settings.selfWeight ? section.weightPlf * (post.top - post.bottom) : 0

  // It is pressed most at its foot, and pulled most at its head.
  const atHead = contenders(axialLoads(columnsOf([{ amounts }]), amounts.net, context).pulling)
  const loadsOn = keepingLast((section: Section): Record<'pressing' | 'pulling' | 'anchored', Axial[]> => {
    const atFoot = { ...amounts, net: { ...amounts.net, D: (amounts.net.D ?? 0) + weightOf(section) } }
    const foot = axialLoads(columnsOf([{ amounts: atFoot }]), amounts.net, context)
    return { pressing: contenders(foot.pressing), pulling: atHead, anchored: foot.pulling }
  })

  function strengthOf(section: Section): ColumnStrength | undefined {
    if (section.family === 'steel') return steelColumn(section, buckling)
    return isWood(section) && suits(section, service)
      ? woodColumn(section, { service, rules: context.rules, role: 'single' }, buckling)
      : undefined
  }

  const trial = (
    name: Trial['name'],
    symbol: string,
    load: Axial,
    check: (working: Working, load: Axial) => Comparison,
    where?: string,
  ): Trial => {
    const run: Trial['run'] = (working) => {
      working.given(symbol, load.amount, 'lb', symbol === 'T' ? 'Axial tension' : 'Axial load')
      if (name === 'combined') working.given('e', eccentricityIn, 'in', 'Eccentricity')
      return check(working, load)
    }
    return trialOf(name, load.duration.combination, run, undefined, where)
  }

  /** The wood that it stands on, which is crushed across its grain. */
  function footOn(support: Member, section: Section, fitting?: Fitting) {
    const under = woodUnder(support, context, fitting)
    if (!under || under.endGrain) return undefined
    const [narrow, wide] = [section.widthIn, section.depthIn].sort((a, b) => a - b)
    const below = knownSection(support, context, fitting)
    const topIn = support.kind === 'wall' ? below?.depthIn : support.kind === 'beam' ? below?.widthIn : undefined
    const patch = { lengthIn: wide, widthIn: Math.min(narrow, topIn ?? Infinity), inner: false }
    return (working: Working): Comparison => crushing(working, under.wood, under.service, patch)
  }

  /** Its one foot presses on each support that shares its load, as on the plates at a corner, with all of that load. */
  const footTrials = (section: Section, supports: Member[], fitting?: Fitting): Trial[] =>
    (isWood(section) ? supports : []).flatMap((support) => {
      const crush = footOn(support, section, fitting)
      if (!crush) return []
      return loadsOn(section).pressing.map((load) => trial('bearing', 'R', load, crush, `on ${support.id}`))
    })

  /** Those that do not depend on what it stands on. */
  const ownTrials = keepingLast((section: Section): Trial[] => {
    const { pressing, pulling } = loadsOn(section)
    if (section.family === 'jack') {
      const rated = (working: Working): Comparison => {
        working.given('Pa', section.ratedLb, 'lb', 'Allowable load', section.origin)
        return working.compare('P', 'Pa', 'lb')
      }
      return pressing.map((load) => trial('rating', 'P', load, rated))
    }
    const strength = strengthOf(section)
    if (!strength) return []
    return pressing
      .map((load) => trial('compression', 'P', load, strength.compression))
      .concat(
        trialOf('slenderness', pressing[0].duration.combination, strength.slenderness),
        pulling.map((load) => trial('tension', 'T', load, strength.tension)),
        (eccentricityIn ? pressing : []).map((load) => trial('combined', 'P', load, strength.combined)),
      )
  })
  const trials = (section: Section): Trial[] =>
    ownTrials(section).concat(strengthOf(section) ? footTrials(section, post.on) : [])

  const beams = above.flatMap((member) => (member.kind === 'beam' && knownSection(member, context)) || [])
  const [widest, underSteel] = [
    Math.max(0, ...beams.map(({ widthIn }) => widthIn)),
    beams.some(({ family }) => family === 'steel'),
  ]
  const allows = (section: Section): boolean =>
    section.family === 'steel' || (!underSteel && Math.max(section.widthIn, section.depthIn) >= widest - 0.5)
  const chosen = choose(
    post,
    { above, trials, candidates: () => candidatesFor({ role: 'post', spec, service, allows }, context) },
    context,
  )
  const { section } = chosen

  function notes(): Notes {
    const { pressing, anchored } = loadsOn(section)
    const most = (loads: Axial[]): number => Math.max(0, ...loads.map(({ amount }) => amount))
    const [down, up] = [most(pressing), most(anchored) < LEAST_UPLIFT_LB ? 0 : most(anchored)]
    // It has one base, however many supports share its load.
    const connections = post.on
      .slice(0, 1)
      .map(({ id }): Connection => ({ kind: 'post base', on: id, at: post.from, down, up }))
    if (section.family !== 'jack' && !strengthOf(section)) return { ...unsuited(section, service, 'post'), connections }
    const details = (isWood(section) ? [] : post.on).flatMap((support): Detail[] => {
      const crush = footOn(support, section)
      const allowed = crush && sidesOf(trial('bearing', 'R', pressing[0], crush)).capacity
      return allowed
        ? [
            {
              kind: 'note',
              text: `Its base plate on ${support.id} needs ${formatNumber(Math.ceil(down / allowed))} sq in`,
            },
          ]
        : []
    })
    const isOverRated = section.family === 'jack' && (up > 0 || eccentricityIn > 0)
    return {
      connections,
      details,
      ...(isOverRated && {
        standing: 'not checked',
        notChecked: ["A jack post's rating covers neither uplift nor an eccentric load."],
      }),
    }
  }

  return {
    ...chosen,
    service,
    notes,
    ownWeight: weightOf(section),
    trials: () => trials(section),
    bearingOn: (fitting) => footTrials(section, [fitting.support], fitting),
  }
}
