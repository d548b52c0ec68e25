/** The ties, braces and post bases of decks, porches and carports. */
import { memoize } from '@shared/collections'
import { add, scale } from '@shared/geometry/point'
import { midpointOf } from '@shared/geometry/segment'
import type { CalculationStep, Detail } from '@shared/results/checks'
import type { Brace, BracedBase, LedgerTies, OpenResults } from '@shared/results/open-structures'
import { listOf } from '@shared/text'
import { formatLength, formatNumber, formatPoint, formatPounds } from '@shared/units'
import { Calculation } from '../../codes/calculation'
import { stepsOf } from '../../design/check-case'
import type { MemberChecks } from '../../design/context'
import { kneeBracesOf, type KneeBrace } from '../../design/lateral/knee-braces'
import { checkDeckBoards, ledgerTiesOf } from '../../design/lateral/ledger-ties'
import { postBaseOf, type PostBase } from '../../design/joints/post-base'
import { suitsSway } from '../../design/members/post-sway'
import { openPartsOf } from '../../framing/lateral/open-roofs'
import { openStructuresOf, type OpenStructure } from '../../framing/lateral/open-structures'
import type { FloorOrRoof, Member } from '../../framing/members'
import type { LateralSystem } from '../../lateral'
import { structureOf, swayOf, swaysOf, type Sway } from '../../lateral/open-structures'
import type { Takedown } from '../../takedown/solved'
import { merged, type BuildingChecks } from '../full-checks'

const NOTES = {
  section: 'It is not checked in bending from sway, since it is not one square or round piece. Give it such a section.',
  steel: 'The fastening of its knee braces to steel is not checked. Their bolts are sized as if in wood.',
  drift: 'How far it sways is not checked, nor is its net section at any bolt holes.',
  attached:
    'ASCE 7 has no main wind pressures for a roof that is open beside a building. Those of a free roof are used on the open part.',
  studs: 'The studs that it pushes on are not checked in bending under that force.',
}

const DIAMETERS: Record<number, string> = { 0.5: '1/2', 0.625: '5/8', 0.75: '3/4' }

const isOnPad = ({ post }: Sway): boolean => post.on.some((on) => on.kind === 'footing' && on.isPad)

const designsOf = memoize((takedown: Takedown) =>
  memoize((sway: Sway) => ({ braces: kneeBracesOf(sway, takedown), base: postBaseOf(sway, takedown) })),
)

const tiesOf = memoize((takedown: Takedown) =>
  memoize((structure: OpenStructure): LedgerTies[] => {
    const system = takedown.lateral?.byMember.get(structure.main.id)
    return system ? structure.ledgers.flatMap((ledger) => ledgerTiesOf(structure, ledger, system, takedown)) : []
  }),
)

/** What holds the open structure that this floor or roof is in. */
export function ledgerTiesAt(sheet: FloorOrRoof, takedown: Takedown): LedgerTies[] {
  const system = takedown.lateral?.byMember.get(sheet.id)
  const structure = system && structureOf(sheet, system)
  return structure ? tiesOf(takedown)(structure) : []
}

function braceResult({ post, legFt }: Sway, { arm, size, bolts, strut, combination, force }: KneeBrace): Brace {
  const steps: CalculationStep[] = []
  return {
    post: post.id,
    to: arm.to.id,
    start: [...post.from, post.top - legFt],
    end: [...add(post.from, scale(arm.way, legFt)), post.top],
    lb: force(new Calculation(steps)),
    section: `2-${size}`,
    bolts,
    ...(strut && { strut: { section: strut, end: [...arm.to.from, post.top] } }),
    combination,
    steps,
  }
}

function baseResult({ post, isEmbedded }: Sway, { lb, diameterIn, depthFt, checkCase }: PostBase): BracedBase {
  const calculated = { combination: checkCase.combination, steps: stepsOf(checkCase) }
  return { post: post.id, at: [...post.from, post.bottom], lb, isEmbedded, diameterIn, depthFt, ...calculated }
}

function braceDetail(sway: Sway, { arm, size, bolts, strut, force }: KneeBrace): Detail {
  const lb = force(new Calculation())
  const to = strut ? `a ${strut} strut, added from its top to that of ${arm.to.id}` : arm.to.id
  const fastened = `${bolts.count} through bolt${bolts.count > 1 ? 's' : ''} of ${DIAMETERS[bolts.diameterIn]} in at each end`
  const text = `A knee brace of two ${size}s, ${formatLength(sway.legFt)} down the post and along ${to}, with ${fastened}, for ${formatPounds(lb)}`
  const ends = strut ? `. Fasten each end of the strut for ${formatPounds(lb / Math.SQRT2)}, up, down or along it` : ''
  return { kind: 'note', text: text + ends, lb, at: sway.post.from }
}

function baseDetail(sway: Sway, { lb, diameterIn, depthFt }: PostBase): Detail {
  const { post, isEmbedded } = sway
  const concrete = `concrete ${diameterIn} in across that goes ${formatLength(depthFt)} below grade`
  const text = isEmbedded
    ? `Run post ${post.id} on down through ${concrete}, with its pad at the bottom, for ${formatPounds(lb)} of shear`
    : isOnPad(sway)
      ? `Anchor post ${post.id} for ${formatPounds(lb)} of shear to a pier of ${concrete}, with its pad at the bottom`
      : `Fasten the foot of post ${post.id} for ${formatPounds(lb)} of shear`
  return { kind: 'note', text, lb, at: post.from }
}

function postChecks(sway: Sway, takedown: Takedown): MemberChecks {
  const { braces, base } = designsOf(takedown)(sway)
  const sections = [sway.post, ...braces.map(({ arm }) => arm.to)].map(({ id }) => takedown.sizes.get(id)?.section)
  const isUnsuited = !!sections[0] && !suitsSway(sections[0])
  const hasSteel = braces.length > 0 && sections.some((section) => section?.family === 'steel')
  return {
    cases: [...braces.flatMap(({ cases }) => cases), ...(isOnPad(sway) ? [base.checkCase] : [])],
    details: [...braces.map((brace) => braceDetail(sway, brace)), baseDetail(sway, base)],
    notChecked: [...(isUnsuited ? [NOTES.section] : []), ...(hasSteel ? [NOTES.steel] : []), NOTES.drift],
    ...(isUnsuited && { status: 'not checked' }),
  }
}

function ledgerDetails({ plf, ties, walls, ...line }: LedgerTies): Detail[] {
  const text = `Fasten it to ${listOf(walls)} for ${formatNumber(Math.ceil(plf))} plf along the wall, on top of its weight and uplift`
  return [
    { kind: 'note', text, plf, at: midpointOf(line) },
    ...ties.map(({ at, lb, calculatedLb }): Detail => {
      const least =
        lb > calculatedLb ? `, the least of IRC R507.9.2. The calculated force is ${formatPounds(calculatedLb)}` : ''
      return {
        kind: 'note',
        text: `A tension tie into the house's framing at ${formatPoint(at)}, for ${formatPounds(lb)}${least}`,
        lb,
        at,
      }
    }),
  ]
}

function sheetChecks(sheet: FloorOrRoof, system: LateralSystem, takedown: Takedown): MemberChecks {
  const structure = structureOf(sheet, system)
  const part = openPartsOf(system.building).get(sheet)
  const isBeside = system.wind && part && (!part.isWhole || structure?.ledgers.length)
  const own: MemberChecks = { cases: [], notChecked: isBeside ? [NOTES.attached] : [] }
  if (structure?.main !== sheet) return own
  const ledgers = tiesOf(takedown)(structure)
  const leans = system.paths.some(({ flowPath }) =>
    flowPath.stories.some(({ diaphragm, leansOn }) => diaphragm === structure.diaphragm && leansOn.length),
  )
  return merged(
    own,
    sheet.kind === 'floor' && !sheet.element.sheathing ? checkDeckBoards(structure, system, takedown) : {},
    {
      details: ledgers.flatMap(ledgerDetails),
      notChecked: leans ? [NOTES.studs] : [],
    },
  )
}

export const openChecks: BuildingChecks = ({ member }, _, system, takedown) => {
  if (member.kind === 'floor' || member.kind === 'roof') return sheetChecks(member, system, takedown)
  const sway = swaysOf(system).get(member.id)
  return sway ? postChecks(sway, takedown) : {}
}

/** A post has a base of its own only on a pad. */
export function swayResultsOf(sway: Sway, takedown: Takedown): { braces: Brace[]; base?: BracedBase } {
  const { braces, base } = designsOf(takedown)(sway)
  return {
    braces: braces.map((brace) => braceResult(sway, brace)),
    ...(isOnPad(sway) && { base: baseResult(sway, base) }),
  }
}

/** The knee braces of a post, for the views. */
export function bracesOn(post: Member, takedown: Takedown): Brace[] {
  const sway = swayOf(post, takedown.lateral)
  return sway ? swayResultsOf(sway, takedown).braces : []
}

export const openResultsOf = (takedown: Takedown): OpenResults => ({
  openStructures: (takedown.lateral?.systems ?? []).flatMap((system) =>
    openStructuresOf(system.building).map((structure) => {
      const { main, sheets, beams, posts } = structure
      const sways = posts.flatMap(({ id }) => swaysOf(system).get(id) ?? [])
      return {
        id: main.id,
        kind: main.kind === 'floor' ? 'deck' : 'roof',
        members: [...sheets, ...beams, ...posts].map(({ id }) => id),
        ledgers: tiesOf(takedown)(structure),
        braces: posts.flatMap((post) => bracesOn(post, takedown)),
        bases: sways.flatMap((sway) => swayResultsOf(sway, takedown).base ?? []),
      }
    }),
  ),
})
