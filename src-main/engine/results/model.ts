/** The framed house, as plain shapes for the views. */
import { append } from '@shared/collections'
import { lengthOf, stationOf } from '@shared/geometry/segment'
import { backfillAt } from '@shared/house/backfill'
import { isChimney } from '@shared/house/chimney'
import { openingValues } from '@shared/house/kinds/opening'
import { SLAB_THICKNESS_IN } from '@shared/house/kinds/slab'
import { wallValues } from '@shared/house/kinds/wall'
import { partsOf } from '@shared/materials/plywood-beams'
import type { Section } from '@shared/materials/types'
import { plumbDepth } from '@shared/picture/surfaces'
import {
  SUBFLOOR_FT,
  type BeamShape,
  type Model,
  type Profile,
  type Shape,
  type WallShape,
} from '@shared/results/model'
import { highestOf } from '../building/parts'
import { kingCountOf } from '../checks/king-studs'
import type { Framing } from '../framing/framing'
import { bracesOn } from '../checks/lateral/open-structures'
import { stepsDownFrom } from '../design/concrete/steps'
import { byKind, type BeamMember, type HeaderMember, type PostMember, type WallMember } from '../framing/members'
import { ledgesOf, outsideOf } from '../framing/veneer'
import { angleOf } from '../takedown/orientation'
import { footingSizeOf, inHouseOrder, type SolvedMember, type Takedown } from '../takedown/solved'
import { caseForcesOf } from './case-forces'
import { withCuts } from './cut-shapes'
import { floorShape, roofShape } from './floor-and-roof-shapes'
import { cellsOf, flowsOf } from './flows'
import { wideningsOf } from './simplicity'
import { stairShape } from './stair-shape'

const TRUSS_CHORD: Profile = { widthIn: 1.5, depthIn: 3.5, steel: false }
const GIRDER_CHORD: Profile = { widthIn: 3, depthIn: 5.5, steel: false }

function profileOf(section: Section | undefined): Profile {
  if (!section) return TRUSS_CHORD
  const profile = { widthIn: section.widthIn, depthIn: section.depthIn, steel: section.material === 'steel' }
  return section.family === 'plywood' ? { ...profile, parts: partsOf(section) } : profile
}

/** What bears on each member, by its id. */
type SupportedMembers = ReadonlyMap<string, SolvedMember[]>

/** A flush beam is under the subfloor. One that carries a roof and no floor is at the top of the walls. */
function beamTop(beam: BeamMember, supported: SupportedMembers, takedown: Takedown): BeamShape['top'] {
  if (beam.role === 'girder truss')
    return [beam.top[0] + GIRDER_CHORD.depthIn / 12, beam.top[1] + GIRDER_CHORD.depthIn / 12]
  // A hip or valley is drawn 6 in higher, so that it shows between its rafters.
  if (beam.role) return [beam.top[0] + 0.5, beam.top[1] + 0.5]
  // The framing of a hole lies among its rafters, and not under them.
  if (beam.framesHole) {
    const rise = (beam.top[1] - beam.top[0]) / lengthOf(beam)
    const depths = [beam.id, beam.roofs[0]].map((id) => takedown.sizes.get(id)?.section?.depthIn ?? 0)
    const depth = plumbDepth(Math.min(...depths), rise)
    return [beam.top[0] + depth, beam.top[1] + depth]
  }
  if (beam.toRoof || beam.element.dropped) return beam.top
  const kinds = (supported.get(beam.id) ?? []).map(({ member }) => member.kind)
  const underRoof = kinds.includes('roof') && !kinds.includes('floor')
  const z = beam.top[0] - (underRoof ? takedown.framing.levels[beam.level].floorDepth : SUBFLOOR_FT)
  return [z, z]
}

/** A post with no height of its own is drawn up to the beam that it carries. */
function postTop(post: PostMember, supported: SupportedMembers, takedown: Takedown): number {
  const soffits = (supported.get(post.id) ?? []).flatMap(({ member, design }) => {
    if (member.kind !== 'beam' || post.element.height !== undefined) return []
    const [first, last] = beamTop(member, supported, takedown)
    const top = first + ((last - first) * stationOf(member, post.from)) / lengthOf(member)
    return top - profileOf(design.section).depthIn / 12
  })
  return soffits.length ? Math.max(post.bottom, Math.min(...soffits)) : post.top
}

function headerShape(
  header: HeaderMember,
  level: string,
  { design }: SolvedMember,
  _: SupportedMembers,
  takedown: Takedown,
): Shape {
  const { id, from, to, wall, element, bearingIn } = header
  const profile = profileOf(design.section)
  // A door's head, the default, may be above the top of a low wall.
  const depth = element.headHeight === undefined ? profile.depthIn / 12 : 0
  const head = wall.bottom + openingValues(element).headHeight
  const bottom = Math.max(wall.bottom, Math.min(head, highestOf(wall) - depth))
  const sill = element.sillHeight ? { sill: Math.min(bottom, wall.bottom + element.sillHeight) } : {}
  const kings = kingCountOf(header, takedown) ?? 1
  const opening = { wall: wall.id, start: element.start, width: element.width, ...sill, ...(kings > 1 && { kings }) }
  return {
    kind: 'header',
    id,
    level,
    from,
    to,
    ...opening,
    bearingIn,
    bottom,
    ...(design.section && { profile }),
    ...(design.solid && { lintelIn: design.solid.sides[1] }),
  }
}

function gradeAlong(wall: WallMember, { lateral }: Takedown): Pick<WallShape, 'grade'> {
  const side = lateral?.byMember.get(wall.id)?.building.soilSides.get(wall)?.normal
  const [first, last] = [0, lengthOf(wall)].map((station) => wall.bottom + backfillAt(wall.element, station))
  return side ? { grade: { side, z: [first, last] } } : {}
}

function veneerOf(wall: WallMember, framing: Framing): Pick<WallShape, 'veneer'> {
  if (!wall.element.veneerPsf) return {}
  const bottoms = ledgesOf(wall, framing).map(({ from, to, z }) => ({ from, to, z }))
  return { veneer: { side: outsideOf(wall, framing), bottoms } }
}

const shapeOf = byKind<[level: string, SolvedMember, SupportedMembers, Takedown], Shape>({
  wall(wall, level, { design }, _, takedown) {
    const { id, from, to, bottom, foot, top, bearing, element } = wall
    const { spacingIn, material, ...values } = wallValues(element)
    const thicknessIn = Math.max(values.thicknessIn, design.section?.depthIn ?? 0)
    return {
      kind: 'wall',
      id,
      level,
      from,
      to,
      bottom,
      ...(foot && { foot }),
      top,
      thicknessIn,
      spacingIn,
      material,
      bearing,
      ...gradeAlong(wall, takedown),
      ...veneerOf(wall, takedown.framing),
      ...(isChimney(element) && { isChimney: true }),
    }
  },
  header: headerShape,
  beam(beam, level, { design }, supported, takedown) {
    const { id, from, to, toRoof, role, element } = beam
    const top = beamTop(beam, supported, takedown)
    const profile = design.section ? profileOf(design.section) : GIRDER_CHORD
    return { kind: 'beam', id, level, from, to, top, profile, role, dropped: !!element.dropped, toRoof }
  },
  post(post, level, { design }, supported, takedown) {
    const { id, from: at, bottom } = post
    const [top, angle] = [postTop(post, supported, takedown), angleOf(post, takedown) ?? 0]
    const [widthIn, depthIn] = design.solid?.sides ?? [0, 0]
    const profile = design.solid ? { widthIn, depthIn, steel: false } : profileOf(design.section)
    const braces = bracesOn(post, takedown).map(({ start, end, strut }) => ({
      start,
      end,
      ...(strut && { strutEnd: strut.end }),
    }))
    const more = { ...(design.solid && { isMasonry: true as const }), ...(braces.length && { braces }) }
    return { kind: 'post', id, level, at, bottom, top, profile, angle, ...more }
  },
  floor: (floor, level, { design, given = [] }) => floorShape(floor, level, profileOf(design.section), given),
  roof: (roof, level, { design, given = [] }) => roofShape(roof, level, profileOf(design.section), given),
  footing(footing, level, solved, _, takedown) {
    const { id, from, to, top, isPad } = footing
    const { widthIn = 0, lengthIn = 0, thicknessIn = 0 } = footingSizeOf(solved) ?? {}
    const [form, angle] = [isPad ? 'pad' : 'strip', angleOf(footing, takedown) ?? 0] as const
    const steps = stepsDownFrom(footing, takedown.framing).map(({ at, dropFt }) => ({ at, dropFt }))
    const widenings = wideningsOf(solved.design, takedown)
    const size = { widthIn, lengthIn, thicknessIn, ...(widenings && { widenings }) }
    return { kind: 'footing', id, level, form, from, to, top, ...size, angle, ...(steps.length && { steps }) }
  },
  stair: (stair, level, { design }) => stairShape(stair, level, profileOf(design.section), design),
  slab({ id, top, element: { outline, thicknessIn = SLAB_THICKNESS_IN } }, level) {
    return { kind: 'slab', id, level, outline, top, thicknessIn }
  },
})

export function modelOf(takedown: Takedown): Model {
  const { levels } = takedown.framing
  const all = inHouseOrder(takedown)
  const supported = new Map<string, SolvedMember[]>()
  for (const solved of all)
    for (const to of new Set(solved.transfers.map(({ to }) => to)))
      if (typeof to !== 'string') append(supported, to.id, solved)
  const shapes = all.map((each) => shapeOf(each.member, levels[each.member.level].id, each, supported, takedown))
  return {
    levels,
    shapes: shapes.map((shape, i) => withCuts(shape, all[i], shapes)),
    flows: all.flatMap(({ transfers }) => flowsOf(cellsOf(transfers))),
    ...(takedown.lateral && { forces: caseForcesOf(takedown) }),
  }
}
