/** The notes and the legend of a framing plan. They name only what is on it. */
import { add } from '@shared/geometry/point'
import { rectangle } from '@shared/geometry/polygon'
import type { Segment } from '@shared/geometry/segment'
import { describeCut } from '@shared/materials/cuts'
import type { Drawing } from '../../drawing/drawing'
import type { DrawingSymbol, Look } from '../../drawing/items'
import type { Study } from '../../study'
import { gridNoteOf } from '../grid'
import { POST_ABOVE, WALL_LOOKS, wallLookOf, type WallLook } from '../plans/walls'
import { elevationText } from '../shorthand'
import type { LegendEntry } from '../text-blocks'
import { drawDouble, drawSpan } from './areas'
import { standingOn } from './framing'
import { HANGER, isTie, TIE } from './joint-marks'
import type { JointType } from './joints'
import { PACK_SYMBOLS, packsOn } from './packs'
import { isExisting, isFoundation, ofKind, type FramingPlan } from './plans'
import { BEAM_LOOKS, beamLookOf, usualPlateOf } from './supports'

export function framingNotes(study: Study, { members, levels }: FramingPlan): string[] {
  const plate = usualPlateOf(members)
  const heights = study.model.levels
    .filter(({ id }) => levels.includes(id))
    .map(({ id, elevation }) => `LEVEL "${id.toUpperCase()}" IS AT ${elevationText(elevation)}.`)
  if (plate !== undefined) heights.push(`LEVEL TOPS OF BEARING STUD WALLS ARE AT ${elevationText(plate)} U.N.O.`)
  const cuts = members.flatMap(({ callout, id, shape }) =>
    (shape.cuts ?? []).map((cut, i) => `${callout} (${id}): ${describeCut(cut, i).toUpperCase()} FROM ITS START.`),
  )
  const notes = [
    'THIS PLAN SHOWS THE FRAMING OVERHEAD, WITH THE WALLS, HEADERS, BEAMS AND POSTS BELOW THAT CARRY IT.',
    gridNoteOf(study),
    heights.join(' '),
    ofKind(members, 'floor', 'roof').length &&
      'JOISTS, RAFTERS AND TRUSSES ARE DRAWN AT THEIR SPACING, BUT ARE NOT LOCATED. A MARK HOLDS FOR ITS WHOLE OUTLINED AREA.',
    ofKind(members, 'roof').some(({ shape }) => shape.framing === 'trusses') &&
      'TRUSSES, WITH THEIR BRACING, ARE DESIGNED BY THEIR MAKER. THEY MUST NOT BEAR ON PARTITIONS.',
    ofKind(members, 'roof').length && 'SLOPE ARROWS POINT DOWN THE ROOF.',
    study.results.lateral?.shearWalls.length &&
      'SEE THE LATERAL PLANS FOR SHEAR WALLS, HOLD-DOWNS, COLLECTORS AND BLOCKING.',
    members.some(isExisting) &&
      '(E) IS EXISTING, AND IS DRAWN LIGHT. ALL ELSE IS NEW. VERIFY WHAT EXISTS IN THE FIELD, AND SHORE IT BEFORE CUTTING.',
    members.some((member) => member.status === 'not checked' && !isFoundation(study, member)) &&
      'WHAT IS MARKED NOT CHECKED MUST BE DESIGNED BY OTHERS. THE CALCULATIONS SAY WHAT WAS LEFT OUT.',
    ...cuts,
  ]
  return notes.filter((note): note is string => typeof note === 'string' && !!note)
}

const height = 13

const bar = (text: string, look: Look, half: number, length = 26): LegendEntry => ({
  text,
  height,
  draw: (drawing, [x, y]) => drawing.shape('S-ANNO-SCHD', rectangle(x - length, y - half, x + length, y + half), look),
})

const mark = (text: string, symbol: DrawingSymbol): LegendEntry => ({
  text,
  height,
  draw: (drawing, at) => drawing.symbol('S-CONN', symbol, at),
})

const line = (text: string, draw: (drawing: Drawing, line: Segment) => void): LegendEntry => ({
  text,
  height,
  draw: (drawing, at) => draw(drawing, { from: add(at, [-26, 0]), to: add(at, [26, 0]) }),
})

const WALLS: Record<WallLook, string> = {
  bearing: 'BEARING STUD WALL BELOW',
  partition: 'PARTITION BELOW, NOT BEARING',
  solid: 'CONCRETE OR MASONRY WALL BELOW',
  existing: 'EXISTING WALL BELOW',
  above: 'WALL ABOVE, WHERE NONE IS BELOW',
}

const BEAMS: Record<keyof typeof BEAM_LOOKS, string> = {
  flush: 'BEAM IN THE DEPTH OF THE FRAMING',
  dropped: 'DROPPED BEAM, UNDER THE FRAMING',
  truss: 'GIRDER OR HIP TRUSS, BY OTHERS',
  existing: 'EXISTING BEAM',
}

const PACKS = { 'stud pack': 'STUD PACK BELOW', 'squash blocks': 'SQUASH BLOCKS (SB) IN THE FLOOR' }

const used = <Name extends string>(names: Record<Name, string>, found: Name[]): Name[] =>
  (Object.keys(names) as Name[]).filter((name) => found.includes(name))

export function framingLegend(study: Study, plan: FramingPlan, types: JointType[]): LegendEntry[] {
  const { members } = plan
  const above = standingOn(study, plan)
  const walls = ofKind(members, 'wall').map((wall) => wallLookOf(wall.shape, isExisting(wall)))
  if (ofKind(above, 'wall').length) walls.push('above')
  const entries = [
    ...used(WALLS, walls).map((name) => bar(WALLS[name], { ...WALL_LOOKS[name], weight: 'fine' }, 4)),
    ...used(BEAMS, ofKind(members, 'beam').map(beamLookOf)).map((name) =>
      bar(BEAMS[name], BEAM_LOOKS[name], name === 'flush' ? 1.75 : 2.5),
    ),
    ofKind(members, 'header').length &&
      line('HEADER. 2J/1K IS 2 JACK STUDS AND 1 KING STUD AT EACH END', (drawing, { from, to }) => {
        bar('', {}, 2.5).draw(drawing, add(from, [26, 0]))
        drawing.line('S-BEAM-HEAD', [from, to])
      }),
    ofKind(members, 'floor', 'roof').length && line('SPAN OF JOISTS, RAFTERS OR TRUSSES', drawSpan),
    members.some(({ details }) => details.some(({ kind }) => kind === 'doubled joists')) &&
      line('DOUBLED JOIST OR RAFTER', drawDouble),
    ofKind(members, 'post').length && bar('POST BELOW', { fill: 'black' }, 4, 4),
    ofKind(above, 'post').length && mark('POST ABOVE', POST_ABOVE),
    ...packsOn(study, plan).map(({ kind, usual }) => mark(`${PACKS[kind]}, ${usual} U.N.O.`, PACK_SYMBOLS[kind])),
    types.some(({ joints: [{ kind, model }] }) => kind === 'hanger' && model) && mark('HANGER', HANGER),
    types.some(({ joints }) => joints.some(isTie)) && mark('TIE OR STRAP THAT HOLDS A BEAM OR GIRDER DOWN', TIE),
    types.length &&
      line('SEE THE CONNECTION SCHEDULE', (drawing, { from }) =>
        drawing.text('S-ANNO-SCHD', `(${types[0].mark})`, add(from, [26, -3.4]), { align: 'center' }),
      ),
  ]
  return entries.filter((entry): entry is LegendEntry => typeof entry === 'object')
}
