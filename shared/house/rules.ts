/** What makes a well-formed house invalid: ids, references, and fields that must go together. */
import { distance, type Point } from '../geometry/point'
import { boxOf } from '../geometry/polygon'
import { ENGINEERED_GRADES, readSection, type Stock } from '../materials/section'
import { findSawnGrade, findSpecies, normalizeName, SAWN_GRADES, SPECIES } from '../materials/wood'
import { LIMITS, pastLimit } from '../schema/limits'
import { formatNumber } from '../units'
import { psfOf } from './assemblies'
import { stockOf } from './defaults'
import { namedParts } from './lookup'
import type { Element, Footing, House, MemberLoad, Opening, PlanLoad } from './schema'

export type Path = (string | number)[]

export interface Fault {
  path: Path
  message: string
  /** Of a misspelt key: the one that was likely meant. */
  meant?: Path
}

const SHORTEST_FT = 1 / 24

const fault = (message: string, ...path: Path): Fault => ({ path, message })
const under = (faults: Iterable<Fault>, ...path: Path): Fault[] =>
  [...faults].map((found) => ({ ...found, path: [...path, ...found.path] }))

function* extentFaults(points: Point[], key: string): Generator<Fault> {
  const { minX, minY, maxX, maxY } = boxOf(points)
  if (Math.max(maxX - minX, maxY - minY) > LIMITS.extentFt)
    yield fault(`makes it more than ${formatNumber(LIMITS.extentFt)} ft across: check that lengths are in feet`, key)
}

function* lineFaults(from: Point, to: Point): Generator<Fault> {
  yield* extentFaults([from, to], 'to')
  if (distance(from, to) < SHORTEST_FT) yield fault('is the same point as "from": give it a length', 'to')
}

const LOAD_FIELDS = { lb: ['at'], plf: ['endPlf', 'from', 'to'], psf: ['outline'] }

function* loadFaults(load: MemberLoad | PlanLoad, host: Element['kind'] | 'header'): Generator<Fault> {
  const values: Record<string, unknown> = load
  const inPlan = host === 'floor' || host === 'roof'
  const forms = (['lb', 'plf', 'psf'] as const).filter((form) => values[form] !== undefined)
  if (forms.length !== 1) return yield fault(`needs exactly one of "lb"${inPlan ? ', "plf" and "psf"' : ' and "plf"'}`)
  const [form] = forms
  for (const key of Object.values(LOAD_FIELDS).flat()) {
    if (values[key] !== undefined && !LOAD_FIELDS[form].includes(key)) yield fault(`does not go with "${form}"`, key)
  }
  if (host === 'post' && form === 'plf') yield fault('cannot load a post: give "lb"', 'plf')
  if (host !== 'post' && form === 'lb' && load.at === undefined) yield fault('is missing: say where the load is', 'at')
  if (form !== 'plf') return
  if (Array.isArray(load.from) && Array.isArray(load.to)) yield* lineFaults(load.from, load.to)
  else if (inPlan) yield fault('is missing: a line load needs both of its ends', load.from ? 'to' : 'from')
  else if (typeof load.to === 'number' && load.to <= Number(load.from ?? 0)) yield fault('must be past "from"', 'to')
}

function* footingFaults({ at, from, to, lengthIn }: Footing): Generator<Fault> {
  if (at && (from || to)) yield fault('makes a pad, and "from" and "to" a strip: keep one or the other', 'at')
  else if (from && to) {
    yield* lineFaults(from, to)
    if (lengthIn !== undefined) yield fault('is for pads: a strip runs from "from" to "to"', 'lengthIn')
  } else if (!at)
    yield fault('is missing: a pad needs "at", and a strip "from" and "to"', from ? 'to' : to ? 'from' : 'at')
}

function* partFaults(part: Element | Opening, ids: Set<string>, seen: Set<string>, stock: Stock): Generator<Fault> {
  if (seen.has(part.id)) yield fault('is used twice: give each element and opening an id of its own', 'id')
  seen.add(part.id)
  for (const support of part.bearsOn ?? []) {
    if (!ids.has(support)) yield fault(`names "${support}", which is not in the house`, 'bearsOn')
    else if (support === part.id) yield fault('names the element itself', 'bearsOn')
  }
  const reading = 'member' in part ? readSection(part.member, stock) : undefined
  if (reading && 'problem' in reading) yield fault(reading.problem, 'member', reading.field)
  const hips = 'hipMember' in part ? readSection(part.hipMember, stock) : undefined
  if (hips && 'problem' in hips) yield fault(hips.problem, 'hipMember', hips.field)
  const loads: (MemberLoad | PlanLoad)[] = ('loads' in part && part.loads) || []
  for (const [i, load] of loads.entries())
    yield* under(loadFaults(load, 'kind' in part ? part.kind : 'header'), 'loads', i)
}

function* elementFaults(element: Element, levels: string[]): Generator<Fault> {
  const noLevel = (name: string): string => `"${name}" is not a level: the levels are ${levels.join(', ')}`
  if (!levels.includes(element.level)) yield fault(noLevel(element.level), 'level')
  if ('baseLevel' in element && element.baseLevel !== undefined) {
    const base = levels.indexOf(element.baseLevel)
    if (base < 0) yield fault(noLevel(element.baseLevel), 'baseLevel')
    else if (base > levels.indexOf(element.level)) yield fault('must not be above its own level', 'baseLevel')
  }
  if (element.kind === 'wall' || element.kind === 'beam') yield* lineFaults(element.from, element.to)
  if ('outline' in element) yield* extentFaults(element.outline, 'outline')
  if (element.kind === 'footing') yield* footingFaults(element)
  if (element.kind === 'roof') {
    const count = element.outline.length
    if (count > LIMITS.roofCorners)
      yield fault(`${pastLimit(LIMITS.roofCorners, 'corners')} for a roof: split it`, 'outline')
    const gables = new Set(element.gables)
    if ([...gables].some((edge) => edge >= count)) yield fault(`must name edges from 0 to ${count - 1}`, 'gables')
    else if (gables.size === count) yield fault('names every edge: leave at least one as an eave', 'gables')
    for (const [i, { edge, pitch }] of (element.edges ?? []).entries()) {
      if (edge >= count) yield fault(`must be from 0 to ${count - 1}`, 'edges', i, 'edge')
      else if (element.edges?.findIndex((other) => other.edge === edge) !== i)
        yield fault('is listed twice: keep one', 'edges', i, 'edge')
      if (pitch !== undefined && !element.pitch)
        yield fault('cannot slope a flat roof: give the roof a pitch', 'edges', i, 'pitch')
    }
  }
}

function* stockFaults({ materials = [], species, grade }: Stock): Generator<Fault> {
  if (species !== undefined && !findSpecies(species))
    yield fault(`"${species}" is not a known species: use ${SPECIES.join(', ')}`, 'criteria', 'sizing', 'species')
  if (grade !== undefined && !findSawnGrade(grade))
    yield fault(
      `"${grade}" is not a grade of sawn lumber: use ${SAWN_GRADES.join(', ')}`,
      'criteria',
      'sizing',
      'grade',
    )
  for (const [i, { name, eMinPsi, ePsi }] of materials.entries()) {
    const taken = [...ENGINEERED_GRADES.map(normalizeName), ...materials.slice(0, i).map((other) => other.name)]
    if (findSawnGrade(name) || taken.includes(name) || taken.includes(normalizeName(name))) {
      yield fault('is the name of another grade or material: choose one of its own', 'materials', i, 'name')
    }
    if (eMinPsi > ePsi) yield fault('must not be more than "ePsi"', 'materials', i, 'eMinPsi')
  }
}

function* assemblyFaults({ assemblies = [], elements }: House): Generator<Fault> {
  const names = assemblies.map(({ name }) => name)
  for (const [i, assembly] of assemblies.entries()) {
    if (names.indexOf(assembly.name) < i)
      yield fault('is used twice: give each assembly a name of its own', 'assemblies', i, 'name')
    if (psfOf(assembly) > 1000) yield fault('add up to more than 1,000 psf', 'assemblies', i, 'layers')
  }
  for (const [i, element] of elements.entries()) {
    if (!('assembly' in element) || element.assembly === undefined) continue
    if (!names.includes(element.assembly))
      yield fault(`names "${element.assembly}", which is not among the house's assemblies`, 'elements', i, 'assembly')
    else if (element.deadPsf !== undefined)
      yield fault('does not go with "assembly": keep one or the other', 'elements', i, 'deadPsf')
  }
}

export function* houseFaults(house: House): Generator<Fault> {
  const stock = stockOf(house)
  const unknown = [...stockFaults(stock)]
  // Every member would be at fault for these too.
  if (unknown.length) return yield* unknown
  yield* assemblyFaults(house)
  const levels = house.levels.map((level) => level.id)
  for (const [i, name] of levels.entries()) {
    if (levels.indexOf(name) < i) yield fault('is used twice: give each level an id of its own', 'levels', i, 'id')
  }
  const ids = new Set(namedParts(house).map((part) => part.id))
  const seen = new Set<string>()
  for (const [i, element] of house.elements.entries()) {
    yield* under([...partFaults(element, ids, seen, stock), ...elementFaults(element, levels)], 'elements', i)
    if (element.kind !== 'wall') continue
    for (const [j, opening] of (element.openings ?? []).entries()) {
      yield* under(partFaults(opening, ids, seen, stock), 'elements', i, 'openings', j)
    }
  }
}
