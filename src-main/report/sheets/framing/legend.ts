/** The legend of a framing plan. It names only what is on it. */
import { uncovered } from '@shared/geometry/contact'
import { add } from '@shared/geometry/point'
import { rectangle } from '@shared/geometry/polygon'
import type { Segment } from '@shared/geometry/segment'
import { cutMark } from '@shared/picture/cuts'
import type { Drawing } from '../../drawing/drawing'
import type { DrawingSymbol, Look } from '../../drawing/items'
import type { Study } from '../../study'
import { POST_ABOVE, WALL_LOOKS, wallLookOf, type WallLook } from '../plans/walls'
import type { LegendEntry } from '../text-blocks'
import { drawDouble, drawSpan } from './areas'
import { CUT_RADIUS } from './fittings'
import { standingOn } from './framing'
import { HANGER, isTie, TIE } from './joint-marks'
import type { JointType } from './joints'
import { PACK_SYMBOLS, packsOn } from './packs'
import { isExisting, ofKind, type FramingPlan } from './plans'
import { BEAM_LOOKS, beamLookOf } from './supports'

const height = 13

export const barEntry = (text: string, look: Look, half: number, length = 26): LegendEntry => ({
  text,
  height,
  draw: (drawing, [x, y]) => drawing.shape('S-ANNO-SCHD', rectangle(x - length, y - half, x + length, y + half), look),
})

export const symbolEntry = (text: string, symbol: DrawingSymbol, angle = 0): LegendEntry => ({
  text,
  height,
  draw: (drawing, at) => drawing.symbol('S-CONN', symbol, at, angle),
})

export const lineEntry = (text: string, draw: (drawing: Drawing, line: Segment) => void): LegendEntry => ({
  text,
  height,
  draw: (drawing, at) => draw(drawing, { from: add(at, [-26, 0]), to: add(at, [26, 0]) }),
})

const WALLS: Record<WallLook, string> = {
  bearing: 'BEARING STUD WALL BELOW',
  partition: 'STUD WALL BELOW, NOT BEARING',
  solid: 'CONCRETE OR MASONRY WALL BELOW',
  existing: 'EXISTING WALL BELOW',
  above: 'WALL ABOVE, WHERE NONE IS BELOW',
}

const BEAMS: Record<keyof typeof BEAM_LOOKS, string> = {
  flush: 'FLUSH BEAM',
  dropped: 'DROPPED BEAM, UNDER THE FRAMING',
  truss: 'GIRDER OR HIP TRUSS, BY OTHERS',
  existing: 'EXISTING BEAM',
}

const CUTS = { notch: 'NOTCH', hole: 'BORED HOLE' }
const PACKS = {
  'stud pack': (count: number) => `STUD PACK BELOW: (${count}) OF THE WALL'S STUDS U.N.O.`,
  'squash blocks': (count: number) =>
    `SQUASH BLOCKS (SB) IN THE FLOOR: (${count}) U.N.O. USE 2x6 UNDER WALLS OF 2x6 OR MORE, AND 2x4 ELSEWHERE`,
}

const used = <Name extends string>(names: Record<Name, string>, found: Name[]): Name[] =>
  (Object.keys(names) as Name[]).filter((name) => found.includes(name))

/** `hardware` is as `drawFraming` takes it. */
export function framingLegend(study: Study, plan: FramingPlan, hardware?: JointType[]): LegendEntry[] {
  const [{ members }, types] = [plan, hardware ?? []]
  const cuts = members.flatMap(({ shape }) => shape.cuts ?? []).map(({ kind }) => kind)
  const above = standingOn(study, plan)
  const walls = ofKind(members, 'wall').map((wall) => wallLookOf(wall.shape, isExisting(wall)))
  const below = ofKind(members, 'wall').map(({ shape }) => shape)
  if (ofKind(above, 'wall').some(({ shape }) => uncovered(shape, below).length)) walls.push('above')
  const entries = [
    ...used(WALLS, walls).map((name) => barEntry(WALLS[name], { ...WALL_LOOKS[name], weight: 'fine' }, 4)),
    ...used(BEAMS, ofKind(members, 'beam').map(beamLookOf)).map((name) =>
      barEntry(BEAMS[name], BEAM_LOOKS[name], name === 'flush' ? 1.75 : 2.5),
    ),
    ofKind(members, 'header').length &&
      lineEntry(
        hardware ? 'HEADER. 2J/1K: 2 JACK STUDS AND 1 KING STUD AT EACH END' : 'HEADER',
        (drawing, { from, to }) => {
          barEntry('', {}, 2.5).draw(drawing, add(from, [26, 0]))
          drawing.line('S-BEAM-HEAD', [from, to], { weight: 'bold' })
        },
      ),
    ofKind(members, 'floor', 'roof').length && lineEntry('SPAN OF JOISTS, RAFTERS OR TRUSSES', drawSpan),
    members.some(({ details }) => details.some(({ kind }) => kind === 'doubled joists')) &&
      lineEntry('DOUBLED JOIST OR RAFTER', drawDouble),
    ofKind(members, 'post').length && barEntry('POST BELOW', { fill: 'black' }, 4, 4),
    ofKind(above, 'post').length && symbolEntry('POST ABOVE', POST_ABOVE),
    ...(hardware ? packsOn(study, plan) : []).map(({ kind, usual }) =>
      symbolEntry(PACKS[kind](usual), PACK_SYMBOLS[kind]),
    ),
    types.some(({ joints: [{ kind, model }] }) => kind === 'hanger' && model) && symbolEntry('HANGER', HANGER),
    types.some(({ joints }) => joints.some(isTie)) && symbolEntry('TIE OR STRAP THAT HOLDS A BEAM OR GIRDER DOWN', TIE),
    ofKind(members, 'wall').some(({ shape }) => shape.veneer) && barEntry('VENEER', { fill: 'cross' }, 3),
    ...used(CUTS, cuts).map((kind): LegendEntry => ({
      text: CUTS[kind],
      height,
      draw: (drawing, at) => drawing.shape('S-ANNO-CUTS', cutMark(kind, at, CUT_RADIUS)),
    })),
    types.length &&
      lineEntry('SEE THE CONNECTION SCHEDULE', (drawing, { from }) =>
        drawing.text('S-ANNO-SCHD', `(${types[0].mark})`, add(from, [26, -3.4]), { align: 'center' }),
      ),
  ]
  return entries.filter((entry): entry is LegendEntry => typeof entry === 'object')
}
