/** The framed house, as plain shapes for the views. */
import { lengthOf, stationOf } from '@shared/geometry/point'
import { openingValues } from '@shared/house/kinds/opening'
import { SLAB_THICKNESS_IN } from '@shared/house/kinds/slab'
import { wallValues } from '@shared/house/kinds/wall'
import type { Section } from '@shared/materials/types'
import { SUBFLOOR_FT, type BeamShape, type Flow, type Model, type Profile, type Shape } from '@shared/results/model'
import { highestOf } from '../framing/meeting'
import type { BeamMember, PostMember } from '../framing/members'
import { cellsOf, flowsOf } from '../takedown/flows'
import { angleOf } from '../takedown/orientation'
import type { Passed, Takedown } from '../takedown/pass'
import { linksOf, passedInOrder } from '../takedown/results'
import { append } from '../takedown/transfer'
import { floorShape, roofShape } from './sheet-shapes'

const TRUSS_CHORD: Profile = { widthIn: 1.5, depthIn: 3.5, steel: false }
const GIRDER_CHORD: Profile = { widthIn: 3, depthIn: 5.5, steel: false }

const profileOf = (section: Section | undefined): Profile =>
  section ? { widthIn: section.widthIn, depthIn: section.depthIn, steel: section.material === 'steel' } : TRUSS_CHORD

/** What bears on each member, by its id. */
type Burdens = Map<string, Passed[]>

/** A flush beam is under the subfloor. One that holds a roof and no floor is at the top of the walls. */
function beamTop(beam: BeamMember, burdens: Burdens, takedown: Takedown): BeamShape['top'] {
  if (beam.role === 'girder truss')
    return [beam.top[0] + GIRDER_CHORD.depthIn / 12, beam.top[1] + GIRDER_CHORD.depthIn / 12]
  // A hip or valley stands up between its rafters.
  if (beam.role) return [beam.top[0] + 0.5, beam.top[1] + 0.5]
  if (beam.toRoof || beam.element.dropped) return beam.top
  const kinds = (burdens.get(beam.id) ?? []).map(({ member }) => member.kind)
  const underRoof = kinds.includes('roof') && !kinds.includes('floor')
  const z = beam.top[0] - (underRoof ? takedown.site.levels[beam.level].floorDepth : SUBFLOOR_FT)
  return [z, z]
}

/** A post with no height of its own is drawn up to the beam that it carries. */
function postTop(post: PostMember, burdens: Burdens, takedown: Takedown): number {
  const soffits = (burdens.get(post.id) ?? []).flatMap(({ member, design }) => {
    if (member.kind !== 'beam' || post.element.height !== undefined) return []
    const [first, last] = beamTop(member, burdens, takedown)
    return (
      first +
      ((last - first) * stationOf(member, post.from)) / lengthOf(member) -
      profileOf(design.section).depthIn / 12
    )
  })
  return soffits.length ? Math.max(post.bottom, Math.min(...soffits)) : post.top
}

function shapeOf({ member, design, footing, given = [], digest }: Passed, burdens: Burdens, takedown: Takedown): Shape {
  const { id } = member
  const level = takedown.site.levels[member.level].id
  const profile = member.kind === 'beam' && !design.section ? GIRDER_CHORD : profileOf(design.section)
  switch (member.kind) {
    case 'wall': {
      const { from, to, bottom, top, bearing } = member
      const { spacingIn, material, ...values } = wallValues(member.element)
      const thicknessIn = Math.max(values.thicknessIn, design.section?.depthIn ?? 0)
      return { kind: 'wall', id, level, from, to, bottom, top, thicknessIn, spacingIn, material, bearing }
    }
    case 'header': {
      const { from, to, wall, element, bearingIn } = member
      const { headHeight } = openingValues(element)
      const { start, width } = element
      // A door's head, the default, may be above the top of a low wall.
      const depth = element.headHeight === undefined ? profile.depthIn / 12 : 0
      return {
        kind: 'header',
        id,
        level,
        from,
        to,
        wall: wall.id,
        start,
        width,
        bearingIn,
        bottom: Math.max(wall.bottom, Math.min(wall.bottom + headHeight, highestOf(wall) - depth)),
        ...(design.section && { profile }),
      }
    }
    case 'beam': {
      const { from, to, toRoof } = member
      return {
        kind: 'beam',
        id,
        level,
        from,
        to,
        top: beamTop(member, burdens, takedown),
        profile,
        role: member.role,
        dropped: !!member.element.dropped,
        toRoof,
      }
    }
    case 'post':
      return {
        kind: 'post',
        id,
        level,
        at: member.from,
        bottom: member.bottom,
        top: postTop(member, burdens, takedown),
        profile,
        angle: angleOf(member, takedown) ?? 0,
      }
    case 'floor':
      return (digest.shape ??= floorShape(member, level, profile))
    case 'roof':
      return (digest.shape ??= roofShape(member, level, profile, given))
    case 'footing': {
      const { from, to, top, isPad } = member
      const { widthIn = 0, lengthIn = 0, thicknessIn = 0 } = footing ?? {}
      const angle = angleOf(member, takedown) ?? 0
      return {
        kind: 'footing',
        id,
        level,
        form: isPad ? 'pad' : 'strip',
        from,
        to,
        top,
        widthIn,
        lengthIn,
        thicknessIn,
        angle,
      }
    }
    case 'slab': {
      const { outline, thicknessIn = SLAB_THICKNESS_IN } = member.element
      return { kind: 'slab', id, level, outline, top: member.top, thicknessIn }
    }
  }
}

/** `all` has whatever bears on those `wanted`. */
export function shapesOf(wanted: Passed[], all: Passed[], takedown: Takedown): Shape[] {
  const burdens: Burdens = new Map()
  for (const passed of all) for (const { to } of linksOf(passed)) append(burdens, to, passed)
  return wanted.map((passed) => shapeOf(passed, burdens, takedown))
}

export const flowsFrom = ({ transfers, digest }: Passed): Flow[] => (digest.flows ??= flowsOf(cellsOf(transfers)))

export function modelOf(takedown: Takedown): Model {
  const all = passedInOrder(takedown)
  return { levels: takedown.site.levels, shapes: shapesOf(all, all, takedown), flows: all.flatMap(flowsFrom) }
}
