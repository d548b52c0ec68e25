/** Rafters at a ridge board or a ridge beam, and trusses that hang on a girder truss. */
import { polygon, rectangle } from '@shared/geometry/polygon'
import { distanceTo } from '@shared/geometry/segment'
import { planOf } from '@shared/picture/surfaces'
import type { Connection } from '@shared/results/joints'
import type { Study } from '../../../study'
import { drawHanger } from '../kit/hanger'
import { allOf, is, jointNamed, placesAlong, type Of } from '../kit/lookups'
import { cutMember } from '../kit/members'
import { placesOf, type Finder, type Occurrence } from '../kit/occurrence'
import { box, breakLine, connector, lumber, nail, PANEL, strap, TWO_BY, wood } from '../kit/parts'
import { noteDeck } from '../kit/sheathing'
import type { Sketch } from '../kit/sketch'
import { connectorWords, memberWords } from '../kit/words'
import { drawRafter, pitchWords, riseAt } from './slopes'

const REACH = 12

/** A pair of rafters that stop `half` from the middle, with their undersides at `y` there. */
function drawPair(sketch: Sketch, study: Study, roof: Of<'roof'>, rise: number, half: number, y: number) {
  const depth = roof.shape.profile.depthIn
  const [, { top }] = [-1, 1].map((way) =>
    drawRafter(sketch, {
      from: way * half,
      to: way * REACH,
      rise: -way * rise,
      through: [way * half, y],
      depth,
      sheathedFrom: 0,
      breaks: [way * REACH],
    }),
  )
  const ridgeStrap = jointNamed(roof, /^Ridge strap$/)
  if (ridgeStrap) strap(sketch, polygon(-9, top(9) + 1, 0, top(0) + 1, 9, top(9) + 1))
  sketch.spec([-4, top(4) + 1], 'RIDGE STRAP', connectorWords(ridgeStrap))
  noteDeck(sketch, study, roof, [10.5, top(10.5) + PANEL])
  sketch.spec(
    [3 - REACH, top(REACH - 3) - depth / 2],
    'RAFTERS',
    `${memberWords(roof)}, AT ${pitchWords(rise)}`,
    'PLAN',
  )
  return top
}

function drawBoard(sketch: Sketch, study: Study, roof: Of<'roof'>, joint: Connection, rise: number): void {
  const cut = drawPair(sketch, study, roof, rise, TWO_BY / 2, 0)(TWO_BY / 2)
  lumber(sketch, rectangle(-TWO_BY / 2, -1, TWO_BY / 2, cut))
  const [, at] = [-1, 1].map((way) => drawHanger(sketch, joint, [(way * TWO_BY) / 2, 0], cut, way))
  sketch.spec(at, 'EACH RAFTER', connectorWords(joint))
  sketch.note([-0.3, -1], "RIDGE BOARD, AT LEAST AS DEEP AS THE RAFTERS' CUT ENDS (IRC R802.3)")
  sketch.note(
    undefined,
    'SET THE RAFTERS OPPOSITE EACH OTHER. THEIR TIES HOLD THEIR THRUST: DO NOT CUT OR LEAVE OUT A TIE',
  )
  if (!jointNamed(roof, /^Ridge strap$/))
    sketch.spec(
      undefined,
      'WITHOUT A RIDGE STRAP',
      '1x4 MIN. COLLAR TIES @ 48" O.C. MAX., IN THE UPPER THIRD (IRC R802.4.6)',
    )
}

function drawBeam(
  sketch: Sketch,
  study: Study,
  roof: Of<'roof'>,
  beam: Of<'beam'>,
  joint: Connection,
  rise: number,
): void {
  const { widthIn: width, depthIn: deep } = beam.shape.profile
  const [half, isHung] = [width / 2, joint.kind === 'hanger']
  const cut = roof.shape.profile.depthIn * Math.hypot(1, rise)
  drawPair(sketch, study, roof, rise, isHung ? half : 0, isHung ? -cut : 0)
  cutMember(sketch, beam, -half, -deep)
  if (isHung) for (const way of [-1, 1]) drawHanger(sketch, joint, [way * half, -cut], cut, way)
  else
    for (const way of [-1, 1])
      if (joint.model) connector(sketch, box(way * half, -4, way * 1.3, 6.5))
      else nail(sketch, [way * (half + 0.3), 1.3], -90 - way * 35, 3)
  sketch.spec([half + 1.2, isHung ? 1.2 - cut : 0.5], 'EACH RAFTER', connectorWords(joint))
  sketch.spec([0.4 - half, 1 - deep], 'RIDGE BEAM', memberWords(beam), 'PLAN')
}

function drawGirder(sketch: Sketch, roof: Of<'roof'>, girder: Of<'beam'>, joint: Connection): void {
  const width = Math.max(girder.shape.profile.widthIn, TWO_BY)
  wood(sketch, box(-width, 0, width, 20))
  lumber(sketch, box(-width, 0, width, 5.5))
  wood(sketch, box(0, 0, 20, 3.5))
  breakLine(sketch, [-width, 20], [0, 20])
  breakLine(sketch, [20, 0], [20, 3.5])
  sketch.spec(drawHanger(sketch, joint, [0, 0], 5.5), 'HANGER', connectorWords(joint))
  sketch.spec([-width, 12], 'CARRYING TRUSS', memberWords(girder), 'PLAN')
  sketch.spec([15, 2.5], 'ROOF FRAMING', memberWords(roof), 'PLAN')
  sketch.note(undefined, "THE GIRDER'S PLIES AND THEIR FASTENING, AND ALL CHORDS AND WEBS, ARE THE TRUSS MAKER'S")
}

function occurrencesOf(study: Study, roof: Of<'roof'>): Occurrence[] {
  const lines = roof.shape.ridges.map(([from, to]) => ({ from: planOf(from), to: planOf(to) }))
  const board = roof.connections.find(({ text }) => text.endsWith('at the ridge board'))
  const onBeams = study.outOf(roof.id).flatMap(({ to }): Occurrence[] => {
    const beam = study.member(to)
    const joint = jointNamed(roof, /^(hanger|tie)$/, beam) ?? jointNamed(roof, /^(nailing|bearing)$/, beam)
    if (!is('beam', beam) || !joint) return []
    const [place, at] = [{ plan: 'framing' as const, members: [roof, beam] }, placesAlong(beam.shape)]
    if (beam.role === 'girder truss' && joint.kind === 'hanger')
      return [
        { ...place, title: 'Trusses at girder truss', at, draw: (sketch) => drawGirder(sketch, roof, beam, joint) },
      ]
    if (
      beam.role ||
      roof.shape.framing === 'trusses' ||
      !lines.some((line) => distanceTo(line, at[0]) < 0.3 && distanceTo(line, at[1]) < 0.3)
    )
      return []
    const title = `Rafters ${joint.kind === 'hanger' ? 'hung at' : 'over'} ridge beam`
    return [{ ...place, title, at, draw: (sketch) => drawBeam(sketch, study, roof, beam, joint, riseAt(roof, at[0])) }]
  })
  if (!board) return onBeams
  const at = placesOf(board)
  const title = 'Rafters at ridge board'
  return [
    {
      title,
      plan: 'framing',
      members: [roof],
      at,
      draw: (sketch) => drawBoard(sketch, study, roof, board, riseAt(roof, at[0])),
    },
    ...onBeams,
  ]
}

export const ridges: Finder = (study) => allOf(study, 'roof').flatMap((roof) => occurrencesOf(study, roof))
