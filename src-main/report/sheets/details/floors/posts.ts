/** A beam on a post, and a beam in a pocket of a concrete or masonry wall. */
import { rangeOf } from '@shared/collections'
import { distance } from '@shared/geometry/point'
import { polygon, rectangle } from '@shared/geometry/polygon'
import type { Connection } from '@shared/results/joints'
import { formatInches } from '@shared/units'
import { allOf, is, jointsOf, type Of } from '../kit/lookups'
import { sideOfMember } from '../kit/members'
import type { Finder } from '../kit/occurrence'
import { bolt, breakLine, concrete, connector, nail, spread, steel, strap, wood } from '../kit/parts'
import type { Sketch } from '../kit/sketch'
import { connectorWords, memberWords } from '../kit/words'
import { uprightStrap } from '../walls/framing'

const [REACH, BELOW] = [12, 18]

const isStrapped = ({ model, text }: Connection): boolean => !!model && text.startsWith('Plain bearing')

function drawCap(sketch: Sketch, beam: Of<'beam'>, post: Of<'post'>, joint: Connection): void {
  const { depthIn: depth, widthIn: across } = beam.shape.profile
  const [short, long] = rangeOf([post.shape.profile.widthIn, post.shape.profile.depthIn])
  // Its bearing is checked with the post turned to give the most.
  const half = (post.shape.isMasonry ? post.shape.profile.widthIn : across < long ? long : short) / 2
  const noun = post.shape.isMasonry ? 'PIER' : 'POST'
  const atEnd = [beam.shape.from, beam.shape.to].some((end) => distance(end, post.shape.at) < 0.5)
  const left = atEnd ? -half : -REACH
  sideOfMember(sketch, beam, left, REACH, 0)
  for (const x of atEnd ? [REACH] : [left, REACH]) breakLine(sketch, [x, 0], [x, depth])
  if (post.shape.isMasonry) concrete(sketch, rectangle(-half, -BELOW, half, 0), true)
  else wood(sketch, rectangle(-half, -BELOW, half, 0))
  breakLine(sketch, [-half, -BELOW], [half, -BELOW])
  if (isStrapped(joint)) uprightStrap(sketch, 0, -8, Math.min(8, depth))
  else if (joint.model) {
    const isColumnCap = joint.model.includes('CC')
    const [wide, up, leg, down] = isColumnCap ? [5.5, Math.min(7, depth - 1), 1.25, 8] : [half, 3, half - 0.3, 3]
    const from = Math.max(left, -wide)
    connector(
      sketch,
      rectangle(-leg, -down, leg, 0),
      [-0.6, 0.6].flatMap((x) => spread([x, -1], [x, 1 - down], isColumnCap ? 4 : 2)),
    )
    connector(
      sketch,
      rectangle(from, 0, wide, up),
      [1, up - 1].flatMap((y) => spread([from + 0.8, y], [wide - 0.8, y], isColumnCap ? 4 : 2)),
    )
  } else if (joint.text.includes('plate')) {
    steel(sketch, rectangle(atEnd ? -half : -half - 2.4, -0.5, half + 2.4, 0))
    for (const x of atEnd ? [half + 1.3] : [-half - 1.3, half + 1.3])
      bolt(sketch, [x, -0.5], [x, beam.shape.profile.steel ? 1 : 3], 1.2)
  } else if (joint.text.includes('nails'))
    for (const way of [-1, 1]) nail(sketch, [way * half, -1.4], 90 + way * 30, 3.5)
  sketch.spec([0.6, -0.5], joint.model && !isStrapped(joint) ? 'CAP' : `BEAM TO ${noun}`, connectorWords(joint))
  sketch.spec([atEnd ? left : left + 3, depth * 0.75], 'BEAM', memberWords(beam), 'PLAN')
  sketch.spec([-half, 5 - BELOW], noun, memberWords(post), 'PLAN')
  sketch.note(undefined, `THE BEAM BEARS ON THE WHOLE ${noun}. DO NOT SPLICE A BEAM THAT THE PLAN MARKS CONT.`)
  if (short < long && !post.shape.profile.steel && !post.shape.isMasonry)
    sketch.note(undefined, "THE POST'S LONG SIDE RUNS ALONG THE BEAM, OR ACROSS A BEAM THAT IS AT LEAST THAT WIDE")
}

export const postCaps: Finder = (study) =>
  allOf(study, 'beam').flatMap((beam) =>
    jointsOf(study, beam, 'post cap').flatMap(({ joint, on }) => {
      if (!is('post', on)) return []
      const wooden = isStrapped(joint) ? 'post, strapped' : joint.model ? 'post cap' : 'post'
      const title = `Beam on ${on.shape.isMasonry ? 'pier' : on.shape.profile.steel ? 'steel post' : wooden}`
      return {
        title,
        plan: 'framing',
        members: [beam, on],
        at: [joint.at],
        draw: (sketch) => drawCap(sketch, beam, on, joint),
      }
    }),
  )

/** On concrete or masonry (IRC R502.6). */
const LEAST_BEARING_IN = 3

function drawPocket(sketch: Sketch, beam: Of<'beam'>, wall: Of<'wall'>, bearing: number): void {
  const { depthIn: depth, steel: isSteel } = beam.shape.profile
  const thickness = wall.shape.thicknessIn
  const back = Math.min(bearing + 0.5, thickness - 0.01)
  concrete(
    sketch,
    polygon(-thickness, -12, 0, -12, 0, 0, -back, 0, -back, depth, -thickness, depth),
    wall.shape.material === 'masonry',
  )
  sideOfMember(sketch, beam, -Math.min(bearing, thickness), 16, 0)
  strap(sketch, polygon(-back, 0.1, 0, 0.1))
  breakLine(sketch, [16, 0], [16, depth])
  breakLine(sketch, [-thickness, -12], [0, -12])
  sketch.spec([12, depth * 0.6], 'BEAM', memberWords(beam), 'PLAN')
  sketch.spec([-thickness, -6], 'WALL', memberWords(wall), 'PLAN')
  sketch.note([-0.6, 0], `BEARING: ${formatInches(bearing)} MIN.`)
  sketch.note(
    [0.25 - back, depth * 0.7],
    isSteel
      ? 'POCKET; BEARING PLATE AND ANCHORS BY OTHERS'
      : '1/2" AIR SPACE AT THE END, SIDES AND TOP, OR TREATED WOOD (IRC R317.1)',
  )
  if (!isSteel) sketch.note([1 - back, 0.1], 'MOISTURE BARRIER')
}

/** Every pocket gets the bearing that the heaviest beam needs. */
export const beamPockets: Finder = (study) => {
  const pockets = allOf(study, 'beam').flatMap((beam) =>
    jointsOf(study, beam, 'bearing').flatMap(({ joint: { at }, on: wall }) => {
      if (!is('wall', wall) || wall.shape.material === 'stud') return []
      const under = Math.min(...beam.shape.top) - beam.shape.profile.depthIn / 12
      return wall.shape.top.some(([, z]) => z > under + 0.25) ? { beam, wall, at } : []
    }),
  )
  const needs = pockets.flatMap(({ beam, wall }) =>
    (beam.reactions ?? []).flatMap(({ on, bearingIn }) => (on === wall.id && bearingIn) || []),
  )
  const bearing = Math.ceil(2 * Math.max(LEAST_BEARING_IN, ...needs)) / 2
  return pockets.map(({ beam, wall, at }) => ({
    title: 'Beam pocket',
    plan: 'framing',
    members: [beam, wall],
    at: [at],
    draw: (sketch) => drawPocket(sketch, beam, wall, bearing),
  }))
}
