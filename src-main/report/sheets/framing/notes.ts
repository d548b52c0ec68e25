/** The notes of a framing plan. They name only what is on it. */
import { stationOf } from '@shared/geometry/segment'
import { describeCut } from '@shared/materials/cuts'
import { wallTopAt } from '@shared/picture/surfaces'
import { SUBFLOOR_FT } from '@shared/results/model'
import type { Member } from '@shared/results/results'
import { formatInches, formatLength } from '@shared/units'
import type { Study } from '../../study'
import { gridNoteOf } from '../grid'
import { elevationText } from '../shorthand'
import { isArchitects, usualHeadOf } from './openings'
import { usualPartitionsOf } from './partitions'
import { isCeiling, isExisting, isFoundation, isWindChecked, ofKind, type FramingPlan } from './plans'
import { usualPlateOf } from './supports'

const [SILL_FT, MISFIT_FT] = [1.5 / 12, 0.26 / 12]

/** The model keeps a floor's depth between its levels, whatever size its joists turn out to be. */
function depthNotes(study: Study, members: Member[]): string[] {
  const misfits = ofKind(members, 'floor').flatMap((floor) => {
    const { top, profile } = floor.shape
    const depth = profile.depthIn / 12 + SUBFLOOR_FT
    const rooms = floor.connections.flatMap(({ kind, on, at }) => {
      const wall = kind === 'bearing' && on !== null ? study.member(on)?.shape : undefined
      if (wall?.kind !== 'wall' || isCeiling(study, floor)) return []
      const sill = wall.material === 'stud' ? 0 : SILL_FT
      return top - wallTopAt(wall, stationOf(wall, at)) - sill
    })
    const room = rooms.find((each) => Math.abs(each - depth) > MISFIT_FT && Math.abs(each - depth) < 0.6)
    return room
      ? `${floor.callout} WITH ITS SUBFLOOR IS ${formatInches(12 * depth)} DEEP, WHERE THE ELEVATIONS LEAVE ${formatInches(12 * room)}.`
      : []
  })
  const cure = 'JOISTS BEAR ON THEIR PLATES OR SILLS: SETTLE THE HEIGHTS BEFORE CUTTING STUDS OR STAIRS.'
  return misfits.length ? [[...new Set(misfits), cure].join(' ')] : []
}

export function framingNotes(study: Study, { members, levels }: FramingPlan): string[] {
  const plate = usualPlateOf(members)
  const heights = study.model.levels
    .filter(({ id }) => levels.includes(id))
    .map(({ id, elevation }) => `FLOOR BELOW (${id.toUpperCase()}): ${elevationText(elevation)}.`)
  if (plate !== undefined) heights.push(`T.O. PLATE: ${elevationText(plate)} U.N.O.`)
  const head = usualHeadOf(study, members)
  const cuts = members.flatMap(({ callout, id, shape }) =>
    (shape.cuts ?? []).map((cut, i) => `${callout} (${id}): ${describeCut(cut, i).toUpperCase()} FROM ITS START.`),
  )
  const notes = [
    'THIS PLAN SHOWS THE FRAMING OVERHEAD, WITH THE WALLS, HEADERS, BEAMS AND POSTS BELOW THAT CARRY IT.',
    gridNoteOf(study),
    heights.join(' '),
    ...depthNotes(study, members),
    usualPartitionsOf(members).note,
    ofKind(members, 'wall').some((wall) => isArchitects(study, members, wall)) &&
      'LAY OUT PARTITIONS THAT ARE NOT BEARING OR SHEAR WALLS, AND THEIR DOORS, FROM THE ARCHITECTURAL PLANS.',
    head !== undefined &&
      `OPENINGS ARE DIMENSIONED TO THEIR ROUGH JAMBS. HEADS ARE ${formatLength(head)} ABOVE THE FLOOR U.N.O. CONFIRM THEM WITH THE DOORS AND WINDOWS.`,
    ofKind(members, 'floor', 'roof').length &&
      'JOISTS, RAFTERS AND TRUSSES ARE DRAWN AT THEIR SPACING. START THE LAYOUT WHERE IT SUITS. A MARK HOLDS FOR ITS WHOLE OUTLINED AREA.',
    ofKind(members, 'roof').some(({ shape }) => shape.framing === 'trusses') &&
      'TRUSSES, WITH THEIR BRACING, ARE DESIGNED BY THEIR MAKER. THEY MUST NOT BEAR ON PARTITIONS.',
    ofKind(members, 'floor', 'roof').some(({ connections }) => connections.some(({ model }) => model)) &&
      'A HANGER OR TIE THAT IS MARKED ON ONE JOIST, RAFTER OR TRUSS IS ON EACH ALONG THAT SUPPORT, U.N.O. IN ITS SCHEDULE.',
    ofKind(members, 'roof').length &&
      'SLOPE ARROWS POINT DOWN THE ROOF. OVERHANGS ARE FROM THE CENTER LINE OF THE WALL.',
    ofKind(members, 'roof').length &&
      !isWindChecked(study) &&
      'WIND IS NOT CHECKED. THE TIES, TOE-NAILS AND SHEATHING NAILS OF THIS ROOF ARE NOT DESIGNED FOR ITS UPLIFT.',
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
