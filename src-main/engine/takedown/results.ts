/** The pass, summed up as plain data. */
import { areaOf } from '@shared/geometry/polygon'
import { namedParts } from '@shared/house/lookup'
import { addInto, isCase, keysOf, typeOf, type ByType, type LoadKey } from '@shared/loads'
import type { Verdict } from '@shared/results/checks'
import type { Link, MemberResult, Reaction, Results, Source } from '@shared/results/results'
import { footingName } from '../design/concrete/footing'
import { isSheet, type SheetMember } from '../framing/members'
import { wallShearOf } from '../lateral/results'
import { appliedOn } from '../loads/applied'
import { designRange } from '../loads/combinations'
import { bySource, byType, type AreaLoad, type Load, type Tag } from '../loads/load'
import { reduced } from '../loads/reduction'
import { roofSnowOf } from '../loads/snow/working'
import { poundsOf, type Weight } from '../statics/piece'
import { isSpanning } from './carry-line'
import { forcesOf } from './forces'
import type { Passed, Takedown } from './pass'
import { shrinkageOf } from './shrinkage'
import { trussesOf } from './trusses'

/** Sums smaller than this are left out of lists. */
export const TRACE_LB = 1e-6

function sourcesOf(loads: (Tag & Weight)[]): Source[] {
  return bySource(loads.filter(({ type }) => !isCase(type)))
    .map((alike) => ({
      element: alike[0].source,
      type: typeOf(alike[0].type),
      lb: alike.reduce((sum, load) => sum + poundsOf(load), 0),
    }))
    .filter(({ lb }) => Math.abs(lb) > TRACE_LB)
    .sort((a, b) => Math.abs(b.lb) - Math.abs(a.lb))
}

function reactionsOf(
  { member, reactions, design, reduction }: Passed,
  { settings, site }: Takedown,
): Reaction[] | undefined {
  if (!isSpanning(member)) return undefined
  return reactions?.map((loads, i) => {
    const { at, on } = member.bearings[i]
    const { max, min } = designRange(settings.combinations, reduced(loads, reduction, site))
    const bearingIn = design.bearingsIn?.()[i]
    const under = member.kind === 'header' ? member.wall.id : (on[0]?.id ?? null)
    return { at, on: under, load: byType(loads), max, min, ...(bearingIn !== undefined && { bearingIn }) }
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
  const [reactions, forces] = [reactionsOf(passed, takedown), bent?.length ? forcesOf(bent) : undefined]
  return {
    kind: member.kind,
    level: site.levels[member.level].id,
    load: byType(carried),
    ownWeight,
    design: designRange(settings.combinations, reduced(carried, reduction, site)),
    sources: sourcesOf(carried),
    ...(reactions && { reactions }),
    ...(forces && { forces }),
    ...sizeOf(passed),
    ...(given && isSheet(member) && { uniform: uniformOf(member, given) }),
    ...(member.kind === 'beam' && member.role && { role: member.role }),
    ...(member.kind === 'beam' && member.roof && { generatedBy: member.roof.id }),
    ...(reduction && { reduction }),
    ...(trusses && { trusses }),
    ...(snow && { snow }),
    ...wallShearOf(member, takedown.context.lateral),
  }
}

/** In the order of the house file, each roof followed by the members that it generated. */
export function passedInOrder({ house, site, passed }: Takedown): Passed[] {
  return namedParts(house)
    .flatMap(({ id }) => site.get(id) ?? [])
    .flatMap((member) => [
      member,
      ...(member.kind === 'roof' ? member.seats : []).flatMap((seat) =>
        seat.member.kind === 'beam' && seat.member.roof ? seat.member : [],
      ),
    ])
    .flatMap((member) => passed.get(member) ?? [])
}

export function membersOf(takedown: Takedown, verdicts: Map<Passed, Verdict>): Results['members'] {
  const shrinkage = shrinkageOf(takedown)
  return Object.fromEntries(
    [...verdicts].map(([passed, verdict]) => {
      const shrinkageIn = shrinkage.get(passed.member)
      return [
        passed.member.id,
        {
          ...(passed.digest.figures ??= resultOf(passed, takedown)),
          ...verdict,
          ...(shrinkageIn !== undefined && { shrinkageIn }),
        },
      ]
    }),
  )
}

function linksFrom({ member, transfers }: Passed): Link[] {
  const chosen = member.element.bearsOn ?? (member.kind === 'header' ? member.wall.element.bearsOn : undefined)
  return [...Map.groupBy(transfers, ({ to }) => to)].flatMap(([to, sent]) =>
    typeof to === 'string'
      ? []
      : { from: member.id, to: to.id, load: byType(sent.map(({ load }) => load)), set: !!chosen?.includes(to.id) },
  )
}

export const linksOf = (takedown: Takedown): Link[] =>
  passedInOrder(takedown).flatMap((passed) => (passed.digest.links ??= linksFrom(passed)))

function totalsAt({ member, ownWeight, transfers, given }: Passed): Results['totals'] {
  const [ground, unresolved]: Load[][] = [[], []]
  for (const { to, load } of transfers) if (typeof to === 'string') (to === 'ground' ? ground : unresolved).push(load)
  const applied = addInto(appliedOn(member, given), { D: ownWeight })
  return { applied, ground: byType(ground), unresolved: byType(unresolved) }
}

/** Unlike `addInto`, it keeps a type whose amount is 0. */
function addAll(total: ByType, amounts: ByType): void {
  let key: LoadKey
  for (key in amounts) total[key] = (total[key] ?? 0) + (amounts[key] ?? 0)
}

export function totalsOf({ passed }: Takedown): Results['totals'] {
  const totals: Results['totals'] = { applied: {}, ground: {}, unresolved: {} }
  for (const each of passed.values()) {
    const { applied, ground, unresolved } = (each.digest.totals ??= totalsAt(each))
    addAll(totals.applied, applied)
    addAll(totals.ground, ground)
    addAll(totals.unresolved, unresolved)
  }
  // Overturning is a couple: it adds up to nothing, but its case is present.
  for (const key of keysOf(totals.ground)) if (isCase(key) || key === 'H') totals.applied[key] ??= 0
  return totals
}
