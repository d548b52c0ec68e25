/** Joists and beams that bear on a beam, or hang from its face. */
import { polygon, rectangle } from '@shared/geometry/polygon'
import type { Connection } from '@shared/results/joints'
import type { Study } from '../../../study'
import { drawHanger } from '../kit/hanger'
import { allOf, is, jointsOf, type Of } from '../kit/lookups'
import { cutIJoist, cutMember, isIJoist, sideOfMember } from '../kit/members'
import { placesOf, type Finder } from '../kit/occurrence'
import { blocking, box, breakLine, lumber, nail, panel, strap, SUBFLOOR, TWO_BY } from '../kit/parts'

import type { Sketch } from '../kit/sketch'
import { connectorWords, memberWords, seatWords } from '../kit/words'

const REACH = 12

function drawOnBeam(sketch: Sketch, floor: Of<'floor'>, beam: Of<'beam'>, joint: Connection): void {
  const { widthIn: width, depthIn: below, steel } = beam.shape.profile
  const [depth, nailer] = [floor.shape.profile.depthIn, steel ? TWO_BY : 0]
  sideOfMember(sketch, floor, -REACH, REACH, 0)
  const { widthIn: flange } = floor.shape.profile
  if (isIJoist(floor)) cutIJoist(sketch, -flange / 2, 0, flange, depth)
  else blocking(sketch, box(-TWO_BY / 2, 0, TWO_BY, depth))
  panel(sketch, rectangle(-REACH, depth, REACH, depth + SUBFLOOR))
  for (const x of [-REACH, REACH]) breakLine(sketch, [x, 0], [x, depth + SUBFLOOR])
  cutMember(sketch, beam, -width / 2, -below - nailer)
  if (steel) {
    lumber(sketch, rectangle(-width / 2, -nailer, width / 2, 0))
    sketch.note([width / 2, -0.75], '2x NAILER ON THE STEEL; ITS BOLTS BY OTHERS')
  }
  if (joint.model) strap(sketch, polygon(width / 2 + 0.1, 3, width / 2 + 0.1, -3))
  else nail(sketch, [2, 1.2], -125)
  sketch.spec([2, 1.2], 'EACH JOIST', seatWords(floor, joint))
  sketch.note([-0.4, depth * 0.65], 'FULL-DEPTH BLOCKING (IRC R502.7)')
  sketch.note([-6, depth + SUBFLOOR], 'SHEATHING OR DECKING PER PLAN')
  sketch.spec([REACH - 3, depth * 0.6], 'JOISTS', memberWords(floor), 'PLAN')
  sketch.spec([steel ? 0 : -width / 2, -below / 2 - nailer], 'BEAM', memberWords(beam), 'PLAN')
  sketch.note(
    undefined,
    isIJoist(floor)
      ? 'I-JOISTS BEAR AS THEIR MAKER REQUIRES'
      : 'JOISTS BEAR 1 1/2" MIN., AND LAP 3" MIN. WHERE THEY MEET OVER THE BEAM (IRC R502.6)',
  )
  sketch.note(undefined, 'DO NOT CUT JOISTS THAT THE PLAN MARKS CONT.')
}

export const floorsOnBeams: Finder = (study) =>
  allOf(study, 'floor').flatMap((floor) =>
    [...jointsOf(study, floor, 'bearing'), ...jointsOf(study, floor, 'tie')].flatMap(({ joint, on }) =>
      is('beam', on)
        ? {
            title: 'Joists on dropped beam',
            plan: 'framing',
            members: [floor, on],
            at: placesOf(joint),
            draw: (sketch) => drawOnBeam(sketch, floor, on, joint),
          }
        : [],
    ),
  )

function drawHung(sketch: Sketch, hung: Of<'floor' | 'beam'>, beam: Of<'beam'>, joint: Connection): void {
  const { widthIn: width, depthIn: deep, steel } = beam.shape.profile
  const [depth, right] = [hung.shape.profile.depthIn, 14]
  sideOfMember(sketch, hung, 0, right, -depth)
  if (steel) {
    blocking(sketch, rectangle(-width / 2, 0.35 - deep, 0, -0.35))
    sketch.note([-width / 4, -2], 'WOOD PACKING IN THE WEB, AND ITS BOLTS, BY OTHERS')
  }
  cutMember(sketch, beam, -width, -deep)
  breakLine(sketch, [right, -depth], [right, SUBFLOOR])
  if (is('floor', hung)) {
    panel(sketch, rectangle(-width - 4, 0, right, SUBFLOOR))
    sketch.note([8, SUBFLOOR], 'SHEATHING OR DECKING')
  }
  const at = drawHanger(sketch, joint, [0, -depth], depth)
  sketch.spec(at, joint.model || joint.status !== 'passes' ? 'HANGER' : 'NAILING', connectorWords(joint), 'PLAN')
  sketch.spec([right - 4, -depth * 0.4], 'JOIST OR BEAM', memberWords(hung), 'PLAN')
  sketch.spec([steel ? -width / 2 : -width, -deep / 2], 'FLUSH BEAM', memberWords(beam), 'PLAN')
  if (!joint.model) return
  sketch.note(
    undefined,
    'FILL THE HANGER\'S HOLES WITH THE FASTENERS THAT ITS MAKER LISTS. SEAT THE MEMBER FULLY, WITHIN 1/8" OF THE BEAM',
  )
}

const isLevel = ({ shape }: Of<'beam'>): boolean => !shape.role && Math.abs(shape.top[0] - shape.top[1]) < 0.01

const hungFrom = (study: Study, hung: Of<'floor' | 'beam'>): ReturnType<Finder> =>
  jointsOf(study, hung, 'hanger').flatMap(({ joint, on }) =>
    is('beam', on) && isLevel(on)
      ? {
          title: joint.model || joint.status !== 'passes' ? 'Joist or beam hanger' : 'Nailing to flush beam',
          plan: 'framing',
          members: [hung, on],
          at: placesOf(joint),
          draw: (sketch) => drawHung(sketch, hung, on, joint),
        }
      : [],
  )

export const hangers: Finder = (study) =>
  [...allOf(study, 'floor'), ...allOf(study, 'beam').filter(isLevel)].flatMap((hung) => hungFrom(study, hung))
