/** The rake of a roof over an end wall, cut square to the slope. The outside is on the left. */
import { clamp, cross, heading, type Point } from '@shared/geometry/point'
import { distanceToOutline, rectangle } from '@shared/geometry/polygon'
import { directionOf, distanceTo, stationOf } from '@shared/geometry/segment'
import { roofTopAt, slopeAt, wallTopAt } from '@shared/picture/surfaces'
import type { Study } from '../../../study'
import { allOf, besideOf, covers, isStudWall, jointNamed, placesAlong, type Of } from '../kit/lookups'
import { cutMember, studWall, topPlatesOf } from '../kit/members'
import type { Finder, Occurrence } from '../kit/occurrence'
import { blocking, box, breakLine, connector, gap, lumber, nail, PANEL, panel, TWO_BY, wood } from '../kit/parts'
import { noteDeck, noteWallPanels } from '../kit/sheathing'
import type { Sketch } from '../kit/sketch'
import { drawTransfer } from '../kit/transfer'
import { connectorWords, memberWords } from '../kit/words'

const [BELOW, LONGEST_RAKE, TRUSS] = [13, 7, 18]

/** A wall that stops at the ceiling has a gable truss or gable studs on it. */
function draw(
  sketch: Sketch,
  study: Study,
  roof: Of<'roof'>,
  wall: Of<'wall'>,
  overhangIn: number,
  isFull: boolean,
): void {
  const { profile, spacingIn, framing } = roof.shape
  const [thickness, depth] = [wall.shape.thicknessIn, profile.depthIn]
  const top = isFull ? depth : TRUSS + depth
  const rake = clamp(overhangIn - thickness / 2, 0, LONGEST_RAKE)
  const next = Math.min(spacingIn, 14)
  if (rake) {
    wood(sketch, rectangle(-rake, top - Math.min(depth, 3.5), next, top))
    breakLine(sketch, [-rake, top - 3.5], [-rake, top + PANEL])
    sketch.note([-rake / 2, top - 2.5], 'OUTLOOKER (NOT CHECKED)')
  }
  if (!isFull) {
    wood(sketch, box(0, 0, TWO_BY, top))
    lumber(sketch, box(0, 0, TWO_BY, 3.5))
    panel(sketch, rectangle(-PANEL, 0, 0, rake ? top - depth : top))
    gap(sketch, -PANEL, TWO_BY, TRUSS / 2 + 2)
    sketch.note([TWO_BY, 6], framing === 'trusses' ? 'GABLE END TRUSS, BY OTHERS' : 'GABLE FRAMING')
    sketch.note(undefined, 'THE BRACING OF THE GABLE AND OF THE TOP OF THE WALL AGAINST WIND IS BY OTHERS')
  }
  ;(rake ? blocking : lumber)(sketch, box(0, top - depth, TWO_BY, depth))
  cutMember(sketch, roof, next, top - depth)
  panel(sketch, rectangle(-Math.max(rake, PANEL), top, next + 4, top + PANEL))
  breakLine(sketch, [next + 4, top - 1], [next + 4, top + 1.5])
  studWall(sketch, { thickness, from: 0, to: -BELOW, plates: topPlatesOf(wall), sheathedTo: 0 })
  nail(sketch, [0.75, top + PANEL], -90)
  noteDeck(sketch, study, roof, [next - 4, top + PANEL], [0.75, top + PANEL])
  if (isFull) sketch.note([1.1, top - depth * 0.4], `END ${framing === 'trusses' ? 'CHORD' : 'RAFTER'}, OR BLOCKING`)
  drawTransfer(sketch, jointNamed(wall, /^Roof to top plates$/, roof), [0, 0], 'END FRAMING TO PLATES')
  const tie = jointNamed(roof, /^Rake to wall$/, wall)
  const x = Math.max(thickness - 1.7, 2)
  if (tie?.model && isFull && rake)
    connector(
      sketch,
      box(x, -2.8, 1.4, Math.max(6, depth)),
      [-2.1, -0.8, 2.5].map((y): Point => [x + 0.7, y]),
    )
  sketch.spec(isFull && rake ? [x + 1.4, -1.5] : undefined, 'RAKE TO WALL', connectorWords(tie))
  sketch.spec([next + profile.widthIn, top - depth * 0.7], 'ROOF FRAMING', memberWords(roof), 'PLAN')
  sketch.spec([thickness, 3 - BELOW], isFull ? 'STUDS, UNBROKEN UP TO THE RAKE' : 'WALL', memberWords(wall), 'PLAN')
  noteWallPanels(sketch, study, [-PANEL, 4 - BELOW])
}

function occurrenceOf(study: Study, roof: Of<'roof'>, wall: Of<'wall'>): Occurrence[] {
  const heightAt = (point: Point): number => wallTopAt(wall.shape, stationOf(wall.shape, point))
  const at = placesAlong(wall.shape).filter((point) => {
    const inside = besideOf(wall.shape, point).filter((side) => covers(roof, side))
    if (inside.length !== 1) return false
    const way = slopeAt(roof.shape, inside[0])?.rises ?? heading(roof.shape.spanAngle)
    const reaches = heightAt(point) > roof.shape.plate - 0.3 && heightAt(point) < roofTopAt(roof.shape, point) + 0.3
    const isUnderWall = allOf(study, 'wall').some(
      ({ shape }) =>
        shape !== wall.shape && distanceTo(shape, point) < 0.4 && Math.abs(shape.bottom - heightAt(point) - 0.9) < 1.2,
    )
    return reaches && !isUnderWall && Math.abs(cross(way, directionOf(wall.shape))) < 0.1
  })
  if (!at.length || jointNamed(wall, /^Roof to wall$/, roof)) return []
  const isFull = roofTopAt(roof.shape, at[0]) - heightAt(at[0]) < 1.6
  const overhangIn = 12 * distanceToOutline(roof.shape.edge, at[0])
  const title = isFull ? 'Rake at gable wall' : 'Gable end on wall'
  return [
    {
      title,
      plan: 'framing',
      members: [roof, wall],
      at,
      draw: (sketch) => draw(sketch, study, roof, wall, overhangIn, isFull),
    },
  ]
}

export const gables: Finder = (study) =>
  allOf(study, 'roof').flatMap((roof) =>
    allOf(study, 'wall').flatMap((wall) =>
      isStudWall(wall) && wall.shape.bearing ? occurrenceOf(study, roof, wall) : [],
    ),
  )
