/** The notes of a framing plan. They name only what is on it. */
import { describeCut } from '@shared/materials/cuts'
import type { Study } from '../../study'
import { gridNoteOf } from '../grid'
import { elevationText } from '../shorthand'
import { isExisting, isFoundation, ofKind, type FramingPlan } from './plans'
import { usualPlateOf } from './supports'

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
    ofKind(members, 'floor', 'roof').some(({ connections }) => connections.some(({ model }) => model)) &&
      'A HANGER OR TIE THAT IS MARKED ON ONE JOIST, RAFTER OR TRUSS IS ON EACH ALONG THAT SUPPORT, U.N.O. IN ITS SCHEDULE.',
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
