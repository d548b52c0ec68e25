/** The gravity and lateral systems of a house in a paragraph, made from what it has. */
import { criteriaValues } from '@shared/house/defaults'
import { elementsOfKind } from '@shared/house/lookup'
import { LOAD_NAMES } from '@shared/loads'
import { holdDownWallsOf, type LateralResults } from '@shared/results/lateral'
import type { Member } from '@shared/results/results'
import { PIER_METHODS, type PierMethod } from '@shared/results/shear-walls'
import { countOf, listOf, sentence } from '@shared/text'
import { sectionOfMember } from './member-section'
import type { Study } from './study'

const FAMILIES: Record<string, string> = {
  sawn: 'sawn',
  glulam: 'glulam',
  composite: 'structural composite',
  'i-joist': 'I-joist',
  steel: 'steel',
  flitch: 'flitch',
  plywood: 'plywood-web',
  jack: 'steel',
}

const phrases = (...all: (string | false | undefined)[]): string =>
  listOf(new Set(all.filter((each): each is string => !!each)))

/** `sawn and steel beams`, or nothing where there are none. */
function madeOf(study: Study, members: Member[], noun: string): string {
  const materials = members.map((member) => FAMILIES[sectionOfMember(study, member)?.family ?? ''] ?? member.material)
  return members.length ? `${phrases(...materials.toSorted())} ${noun}`.trim() : ''
}

function gravitySentences(study: Study): string[] {
  const shapes = study.members.map(({ shape }) => shape)
  const ofKind = (kind: Member['kind']): Member[] => study.members.filter((member) => member.kind === kind)
  const roofs = shapes.map(
    (shape) =>
      shape.kind === 'roof' && (shape.framing === 'trusses' ? 'manufactured trusses (designed by others)' : 'rafters'),
  )
  const joists = ofKind('floor').map((floor) => sectionOfMember(study, floor)?.family ?? 'sawn')
  const floors = joists.toSorted().map((family) => (family === 'i-joist' ? 'I-joists' : `${FAMILIES[family]} joists`))
  const hasCeiling = elementsOfKind(study.house, 'floor').some(({ use }) => use === 'ceiling')
  const walls = shapes.flatMap((shape) => (shape.kind === 'wall' && shape.bearing && !shape.isChimney ? shape : []))
  const drawnBeams = ofKind('beam').filter(({ role }) => role !== 'girder truss' && role !== 'hip jack')
  const supports = phrases(
    walls.some(({ material }) => material === 'stud') && 'wood stud bearing walls',
    ofKind('header').length > 0 && 'headers',
    madeOf(study, drawnBeams, 'beams'),
    madeOf(study, ofKind('post'), 'posts'),
  )
  const solid = phrases(...walls.map(({ material }) => material !== 'stud' && material).toSorted())
  const footings = phrases(...shapes.map((shape) => shape.kind === 'footing' && shape.form).toSorted())
  const foundation = phrases(
    solid && `${solid} walls`,
    footings && `concrete ${footings} footings`,
    ofKind('slab').length > 0 && 'slabs on grade',
  )
  return [
    phrases(...roofs) && `The roof is framed with ${phrases(...roofs.toSorted())}.`,
    floors.length ? `${hasCeiling ? 'Floors and ceilings' : 'The floors'} are framed with ${phrases(...floors)}.` : '',
    supports && `Gravity load goes down through ${supports}.`,
    foundation ? `The foundation has ${foundation}.` : 'No foundation is drawn.',
  ]
}

const METHODS: Record<PierMethod, string> = {
  segmented: 'segmented shear walls',
  perforated: 'perforated shear walls',
  strapped: 'shear walls with force transfer around openings',
  portal: 'portal frames',
  panel: 'manufactured shear panels',
}

const DIAPHRAGMS = { flexible: 'flexible', rigid: 'rigid', envelope: 'the worse of flexible and rigid' }

function lateralSentences({ house, member }: Study, lateral: LateralResults): string[] {
  const { shearWalls, openStructures, cases, soil, diaphragms } = lateral
  const loads = (['W', 'E'] as const).filter((load) => cases.some((each) => each.load === load))
  const methods = shearWalls.flatMap(({ sheathing, frames, segments }) => ((sheathing ?? frames) ? segments : []))
  const solid = shearWalls.flatMap(({ wall }) => {
    const shape = member(wall)?.shape
    return shape?.kind === 'wall' && shape.material !== 'stud' ? `${shape.material} shear walls` : []
  })
  const resisting = phrases(
    ...PIER_METHODS.map((method) => methods.some((each) => each.method === method) && METHODS[method]),
    ...solid.toSorted(),
    openStructures.some(({ braces }) => braces.length) && 'knee-braced posts',
    openStructures.some(({ bases }) => bases.some(({ isEmbedded }) => isEmbedded)) && 'embedded posts',
  )
  const holdDowns = holdDownWallsOf(lateral).flatMap((wall) => wall.holdDowns).length
  const names = sentence(listOf(loads.map((load) => LOAD_NAMES[load].toLowerCase())))
  const through = diaphragms.length
    ? ` through the roof and floor diaphragms, which are taken as ${DIAPHRAGMS[criteriaValues(house).diaphragms]},`
    : ''
  const path = resisting ? `${names} forces pass${through} to ${resisting}.` : `${names} forces find no shear wall.`
  const missing = (['W', 'E'] as const)
    .filter((load) => !loads.includes(load))
    .map((load) => LOAD_NAMES[load].toLowerCase())
  const isShort = cases.some(({ balance }) => Math.abs(balance.unresolved) >= 0.5)
  return [
    loads.length ? path : '',
    holdDowns
      ? `The walls are held against overturning by their dead load and ${countOf(holdDowns, 'hold-down')}.`
      : '',
    openStructures.some(({ ledgers }) => ledgers.length) ? 'Attached decks and porches are tied into the house.' : '',
    soil.length ? `Backfill bears against ${countOf(soil.length, 'wall')}.` : '',
    isShort ? 'Some of the lateral force does not reach the ground.' : '',
    missing.length ? `It is not checked for ${missing.join(' or ')} load.` : '',
  ]
}

export function systemsTextOf(study: Study): string {
  if (!study.members.length) return 'Nothing is drawn.'
  const { lateral } = study.results
  const sideways = lateral ? lateralSentences(study, lateral) : ['It is not checked for wind or seismic load.']
  return [...gravitySentences(study), ...sideways].filter(Boolean).join(' ')
}
