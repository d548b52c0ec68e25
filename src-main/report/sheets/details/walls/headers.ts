/** One end of a header, with its jack and king studs. */
import { distanceTo } from '@shared/geometry/segment'
import { allOf, isStudWall, jointNamed, numberIn, type Of } from '../kit/lookups'
import { sideOfMember, topPlatesOf } from '../kit/members'
import type { Finder } from '../kit/occurrence'
import { breakLine, gap, nail, spread, TWO_BY } from '../kit/parts'
import type { Sketch } from '../kit/sketch'
import { connectorWords, jointWords, memberWords, plyWords, squashWords } from '../kit/words'
import { plates, studs, uprightStrap } from './framing'

const [RIGHT, FOOT, CRIPPLE] = [16, -19, 5]

function draw(sketch: Sketch, header: Of<'header'>, wall: Of<'wall'>, depth: number): void {
  const { jacks = 1, kings = 1 } = header.build
  const [bearing, top] = [-jacks * TWO_BY, depth + CRIPPLE]
  const outer = bearing - kings * TWO_BY
  studs(sketch, outer, kings, FOOT, top)
  studs(sketch, bearing, jacks, FOOT, 0)
  for (const x of [bearing, 10]) studs(sketch, x, 1, depth, top)
  sideOfMember(sketch, header, bearing, RIGHT, 0)
  plates(sketch, outer - 4, RIGHT, top, topPlatesOf(wall))
  plates(sketch, outer - 4, 0, FOOT - TWO_BY)
  breakLine(sketch, [RIGHT, 0], [RIGHT, top + topPlatesOf(wall) * TWO_BY])
  gap(sketch, outer, 0, FOOT / 2)
  for (const head of spread([bearing + 1.2, 1.5], [bearing + 1.2, depth - 0.8], 4)) nail(sketch, head, 195)
  const tie = jointNamed(header, /^Header to jack studs$/)
  const end = Math.min(numberIn(tie?.fasteners, /(\d+) in each end/) ?? 7, 8)
  if (tie?.model) uprightStrap(sketch, -0.75, -end, Math.min(depth, end))
  sketch.spec([-0.2, -2], 'HEADER TO JACK STUDS', connectorWords(tie))
  const foot = jointNamed(header, /^Jack studs to /)
  if (foot?.model) {
    uprightStrap(sketch, -0.75, FOOT - 4, FOOT + 7, [[FOOT, FOOT + 7]])
    breakLine(sketch, [-TWO_BY, FOOT - 4], [0, FOOT - 4])
  }
  sketch.spec([-0.2, FOOT + 2], 'FOOT OF JACK STUDS', jointWords(foot))
  sketch.spec([RIGHT - 4, depth / 2], 'HEADER', memberWords(header))
  sketch.spec([0, FOOT / 2 + 1.6], 'JACK STUDS', `(${jacks}) EACH END`)
  sketch.spec([outer, -7], 'KING STUDS', `(${kings}) EACH END`)
  sketch.note([bearing - 1, depth - 1.4], 'TOE-NAILS PER NAILING SCHEDULE')
  sketch.note([11.5, depth + CRIPPLE / 2], 'CRIPPLES AT THE SPACING OF THE STUDS, WHERE THERE IS ROOM')
  sketch.note([outer - 2, top + 2], 'TOP PLATES, UNBROKEN OVER THE OPENING')
  sketch.spec(undefined, 'JOIN THE PLIES', plyWords(jointNamed(header, /^plies$/)))
  sketch.spec(
    undefined,
    'SQUASH BLOCKS IN THE FLOOR UNDER THE JACK STUDS',
    squashWords(jointNamed(header, /^Squash blocks$/)),
    'PLAN',
  )
}

export const headers: Finder = (study) => {
  const portals = (study.results.lateral?.shearWalls ?? []).flatMap(({ wall, frames = [] }) =>
    frames.map(({ opening }) => ({ wall, opening })),
  )
  return allOf(study, 'header').flatMap((header) => {
    const [wall, { profile }] = [study.member(header.shape.wall), header.shape]
    const isPortal = portals.some(
      (each) => each.wall === wall?.id && each.opening && distanceTo(header.shape, each.opening) < 0.3,
    )
    if (!profile || !isStudWall(wall) || isPortal) return []
    const at = [header.shape.to, header.shape.from]
    return {
      title: 'Header',
      plan: 'framing',
      members: [header],
      at,
      draw: (sketch) => draw(sketch, header, wall, profile.depthIn),
    }
  })
}
