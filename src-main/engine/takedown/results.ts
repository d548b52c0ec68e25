/** The pass, summed up as plain data. */
import { areaOf } from '@shared/geometry/polygon'
import { namedParts } from '@shared/house/lookup'
import { sortFew } from '@shared/lists'
import { addInto, isCase, keysOf, typeOf, type ByType, type LoadKey } from '@shared/loads'
import type { Verdict } from '@shared/results/checks'
import type { Link, MemberResult, Reaction, Results, Source } from '@shared/results/results'
import { footingName } from '../design/concrete/footing'
import { isSheet, type Member, type SheetMember } from '../framing/members'
import { wallShearOf } from '../lateral/results'
import { appliedOn } from '../loads/applied'
import { designRange } from '../loads/combinations'
import { bySource, type AreaLoad, type Load, type Tag } from '../loads/load'
import { reduced } from '../loads/reduction'
import { roofSnowOf } from '../loads/snow/working'
import { Sums } from '../loads/sums'
import { poundsOf, type Weight } from '../statics/piece'
import { isSpanning } from './carry-line'
import { forcesOf } from './forces'
import type { Passed, Takedown } from './pass'
import { shrinkageOf } from './shrinkage'
import { trussesOf } from './trusses'

/** Sums smaller than this are left out of lists. */
export const TRACE_LB = 1e-6

/** Rounded, so that equals stay in one order. */
const heaviestFirst = (a: Source, b: Source): number =>
  Math.round(Math.abs(b.lb) / TRACE_LB) - Math.round(Math.abs(a.lb) / TRACE_LB)

function sourcesOf(loads: (Tag & Weight)[]): Source[] {
  const sources: Source[] = []
  for (const alike of bySource(loads)) {
    const { source, type } = alike[0]
    if (isCase(type)) continue
    let lb = 0
    for (const load of alike) lb += poundsOf(load)
    if (Math.abs(lb) > TRACE_LB) sources.push({ element: source, type: typeOf(type), lb })
  }
  return sortFew(sources, heaviestFirst)
}

function reactionsOf(
  { member, reactions, design, reduction }: Passed,
  { settings, site }: Takedown,
): Reaction[] | undefined {
  if (!isSpanning(member)) return undefined
  const neededIn = reactions && design.bearingsIn?.()
  return reactions?.map((loads, i) => {
    const { at, on } = member.bearings[i]
    const sums = new Sums(loads)
    const { max, min } = designRange(settings.combinations, reduction ? reduced(loads, reduction, site) : sums)
    const under = member.kind === 'header' ? member.wall.id : (on[0]?.id ?? null)
    const load = sums.byType()
    const bearingIn = neededIn?.[i]
    return bearingIn === undefined ? { at, on: under, load, max, min } : { at, on: under, load, max, min, bearingIn }
  })
}

export function sizeOf({
  member,
  design: { section, sized },
  footing,
}: Passed): Pick<MemberResult, 'section' | 'material' | 'sized'> {
  if (section) return { section: section.name, material: section.material, sized }
  return footing && member.kind === 'footing'
    ? { section: footingName(member, footing), material: 'concrete', sized }
    : {}
}

function uniformOf(sheet: SheetMember, given: AreaLoad[]): MemberResult['uniform'] {
  const psf: ByType = sheet.kind === 'floor' ? { D: 0, L: 0 } : { D: 0, Lr: 0, S: 0 }
  for (const { type, outline, psf: each } of given)
    if (!isCase(type)) addInto(psf, { [type]: each }, outline ? areaOf(outline) / sheet.area : 1)
  return { psf, area: sheet.area }
}

function resultOf(passed: Passed, takedown: Takedown): Omit<MemberResult, keyof Verdict> {
  const { settings, site } = takedown
  const { member, carried, ownWeight, given, bent, reduction } = passed
  const trusses = trussesOf(passed, settings.combinations, settings.distribution === 'tributary')
  const snow = member.kind === 'roof' && roofSnowOf(member, given ?? [], settings, takedown.house.criteria?.snow)
  const sums = new Sums(carried)
  const result: Omit<MemberResult, keyof Verdict> = {
    kind: member.kind,
    level: site.levels[member.level].id,
    load: sums.byType(),
    ownWeight,
    design: designRange(settings.combinations, reduction ? reduced(carried, reduction, site) : sums),
    sources: sourcesOf(carried),
  }
  const reactions = reactionsOf(passed, takedown)
  if (reactions) result.reactions = reactions
  if (bent?.length) result.forces = forcesOf(bent)
  Object.assign(result, sizeOf(passed))
  if (given && isSheet(member)) result.uniform = uniformOf(member, given)
  if (member.kind === 'beam' && member.role) result.role = member.role
  if (member.kind === 'beam' && member.roof) result.generatedBy = member.roof.id
  if (reduction) result.reduction = reduction
  if (trusses) result.trusses = trusses
  if (snow) result.snow = snow
  return Object.assign(result, wallShearOf(member, takedown.context.lateral))
}

export const figuresOf = (passed: Passed, takedown: Takedown): Omit<MemberResult, keyof Verdict> =>
  (passed.digest.figures ??= resultOf(passed, takedown))

/** In the order of the house file, each roof followed by the members that it generated. */
export function passedInOrder({ house, site, passed }: Takedown): Passed[] {
  const all: Passed[] = []
  function add(member: Member | undefined): void {
    const step = member && passed.get(member)
    if (step) all.push(step)
  }
  for (const { id } of namedParts(house)) {
    const member = site.get(id)
    add(member)
    if (member?.kind === 'roof')
      for (const seat of member.seats) if (seat.member.kind === 'beam' && seat.member.roof) add(seat.member)
  }
  return all
}

export function membersOf(takedown: Takedown, verdicts: Map<Passed, Verdict>): Results['members'] {
  const shrinkage = shrinkageOf(takedown)
  // With no prototype while it is filled, since an id may be `__proto__`.
  const members = Object.create(null) as Results['members']
  verdicts.forEach((verdict, passed) => {
    const result: MemberResult = Object.assign({}, figuresOf(passed, takedown), verdict)
    const shrinkageIn = shrinkage.get(passed.member)
    if (shrinkageIn !== undefined) result.shrinkageIn = shrinkageIn
    members[passed.member.id] = result
  })
  return Object.setPrototypeOf(members, Object.prototype) as Results['members']
}

function linksFrom({ member, transfers }: Passed): Link[] {
  const chosen = member.element.bearsOn ?? (member.kind === 'header' ? member.wall.element.bearsOn : undefined)
  const takers: Member[] = []
  const sent: Sums[] = []
  for (const { to, load } of transfers) {
    if (typeof to === 'string') continue
    const known = takers.indexOf(to)
    ;(known < 0 ? (sent[takers.push(to) - 1] = new Sums()) : sent[known]).add(load)
  }
  return takers.map(({ id }, i) => ({ from: member.id, to: id, load: sent[i].byType(), set: !!chosen?.includes(id) }))
}

export const linksOf = (passed: Passed): Link[] => (passed.digest.links ??= linksFrom(passed))

/** The load that it leaves unresolved. */
export const lostAt = ({ digest, transfers }: Passed): Load[] =>
  (digest.lost ??= transfers.filter(({ to }) => to === 'unresolved').map(({ load }) => load))

export function totalsAt({ member, ownWeight, transfers, given, digest }: Passed): Results['totals'] {
  if (digest.totals) return digest.totals
  const ground = new Sums()
  const unresolved = new Sums()
  for (let i = 0; i < transfers.length; i++) {
    const { to, load } = transfers[i]
    if (typeof to === 'string') (to === 'ground' ? ground : unresolved).add(load)
  }
  const applied = appliedOn(member, given)
  if (ownWeight) applied.D = (applied.D ?? 0) + ownWeight
  return (digest.totals = { applied, ground: ground.byType(), unresolved: unresolved.byType() })
}

/** Unlike `addInto`, it keeps a type whose amount is 0. */
function addAll(total: ByType, amounts: ByType): void {
  let key: LoadKey
  for (key in amounts) total[key] = (total[key] ?? 0) + (amounts[key] ?? 0)
}

export function totalsOf({ passed }: Takedown): Results['totals'] {
  const totals: Results['totals'] = { applied: {}, ground: {}, unresolved: {} }
  for (const each of passed.values()) {
    const { applied, ground, unresolved } = totalsAt(each)
    addAll(totals.applied, applied)
    addAll(totals.ground, ground)
    addAll(totals.unresolved, unresolved)
  }
  // Overturning is a couple: it adds up to nothing, but its case is present.
  for (const key of keysOf(totals.ground)) if (isCase(key) || key === 'H') totals.applied[key] ??= 0
  return totals
}
