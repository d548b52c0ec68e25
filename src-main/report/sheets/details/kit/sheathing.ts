/** The notes for sheathing, which many details show. */
import type { Point } from '@shared/geometry/point'
import type { Member } from '@shared/results/results'
import type { Study } from '../../../study'
import { panelWords } from '../../member-words'
import { shorthand } from '../../shorthand'
import type { Sketch } from './sketch'

/** A floor's or roof's panels, and their nails at its boundary. */
export function noteDeck(sketch: Sketch, study: Study, member: Member, at: Point, nailAt?: Point): void {
  const name = member.kind === 'roof' ? 'ROOF' : 'FLOOR'
  const panels = panelWords(study, member)
  if (panels) sketch.spec(at, `${name} SHEATHING`, panels.replace(' SHEATHING', ''), 'PLAN')
  else sketch.note(at, `${name} SHEATHING PER PLAN`)
  if (!nailAt) return
  const design = study.results.lateral?.diaphragms.find((each) => each.member === member.id)
  const nails = design && /.*with (.*?) on supported edges/.exec(design.text)?.[1]
  if (!nails) return sketch.note(nailAt, 'BOUNDARY NAILING PER SHEATHING SCHEDULE')
  const hasMore = design.blocked.length || member.details.some(({ kind }) => kind === 'sheathing nails')
  sketch.spec(nailAt, 'BOUNDARY NAILING', shorthand(nails) + (hasMore ? ', OR CLOSER PER SCHEDULE' : ''))
}

export const isShearWall = ({ results }: Study, { id }: Member): boolean =>
  !!results.lateral?.shearWalls.some(({ wall }) => wall === id)

export function noteWallPanels(sketch: Sketch, study: Study, at: Point): void {
  const hasSchedule = study.results.lateral?.shearWalls.some(({ sheathing }) => sheathing)
  sketch.note(at, hasSchedule ? 'SHEATHING AND EDGE NAILING PER SHEAR WALL SCHEDULE' : 'WALL SHEATHING')
}
