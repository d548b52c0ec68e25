/** How the plies of a beam are joined: a section, and a length of its face. */
import type { Point } from '@shared/geometry/point'
import type { Connection } from '@shared/results/joints'
import { allOf, numberIn, placesAlong, type Of } from '../kit/lookups'
import { cutMember, pliesOf, sideOfMember } from '../kit/members'
import type { Finder } from '../kit/occurrence'
import { bolt, breakLine, nail, nailHeads, spread } from '../kit/parts'
import type { Sketch } from '../kit/sketch'
import { plyWords, memberWords } from '../kit/words'

function draw(sketch: Sketch, beam: Of<'beam'>, joint: Connection): void {
  const { widthIn: width, depthIn: depth } = beam.shape.profile
  const spacing = joint.spacingIn ?? 12
  const [left, right] = [width + 3.5, width + 7.5 + spacing]
  const rows = spread([0, 2], [0, depth - 2], numberIn(joint.text, /(\w+) rows/) ?? 2).map(([, y]) => y)
  const isBolted = joint.text.includes('bolt')
  cutMember(sketch, beam, 0, 0)
  sideOfMember(sketch, beam, left, right, 0)
  for (const x of [left, right]) breakLine(sketch, [x, 0], [x, depth])
  for (const y of rows) {
    if (isBolted) bolt(sketch, [0, y], [width + 0.5, y], 1.4)
    else nail(sketch, [0, y], 0, Math.min(3.5, width))
    if (joint.text.includes('each face')) nail(sketch, [width, y - 0.5], 180, Math.min(3.5, width))
    nailHeads(
      sketch,
      [left + 2, right - 2].map((x): Point => [x, y]),
      isBolted ? 0.4 : 0.2,
    )
  }
  sketch.dimension('SPACING', [left + 2, depth], [right - 2, depth], 16)
  sketch.spec([0, depth / 2 + 0.8], 'BEAM', memberWords(beam), 'PLAN')
  sketch.spec([right - 2, rows[0]], 'JOIN THE PLIES', plyWords(joint))
  sketch.note(undefined, 'EACH PLY IS ONE PIECE FROM BEARING TO BEARING. THE PLIES OF HEADERS ARE SIMILAR')
  if (beam.connections.some(({ kind, spacingIn }) => kind === 'plies' && !spacingIn))
    sketch.spec(undefined, 'MORE FASTENERS AT A LOAD ON ONE FACE', 'SEE PLAN')
}

export const builtUpBeams: Finder = (study) =>
  allOf(study, 'beam').flatMap((beam) => {
    const joint = beam.connections.find(({ kind, spacingIn }) => kind === 'plies' && spacingIn)
    if (!joint || pliesOf(beam) < 2) return []
    return {
      title: 'Built-up beam',
      plan: 'framing',
      members: [beam],
      at: placesAlong(beam.shape),
      draw: (sketch) => draw(sketch, beam, joint),
    }
  })
