/** The lap of top plates that carry a chord or a collector past a joint. */
import { rectangle } from '@shared/geometry/polygon'
import type { Connection } from '@shared/results/joints'
import { allOf, isStudWall, numberIn, placesAlong } from '../kit/lookups'
import type { Finder } from '../kit/occurrence'
import { breakLine, nail, spread, TWO_BY, wood } from '../kit/parts'
import type { Sketch } from '../kit/sketch'
import { lapWords } from '../kit/words'
import { studs } from './framing'

/** The lap is drawn shorter than it is. */
const [HALF, REACH, BELOW] = [9, 12.5, -12]

function draw(sketch: Sketch, joint: Connection, lapIn: number): void {
  for (const x of [-HALF, HALF]) {
    studs(sketch, x - TWO_BY / 2, 1, BELOW, 0)
    breakLine(sketch, [x - 1, BELOW], [x + 1, BELOW])
  }
  for (const [y, x] of [
    [0, -HALF],
    [TWO_BY, HALF],
  ])
    for (const end of [-REACH, REACH]) wood(sketch, rectangle(end, y, x + Math.sign(end) * 0.1, y + TWO_BY))
  for (const head of spread([2 - HALF, 3], [HALF - 2, 3], 8)) nail(sketch, head, -90, 2.8)
  for (const x of [-REACH, 0, REACH]) breakLine(sketch, [x, -0.5], [x, 3.5])
  sketch.dimension('LAP', [-HALF, 3], [HALF, 3], 26, lapIn)
  sketch.spec([HALF - 2, 1], 'SPLICE', lapWords(joint))
  sketch.note([-HALF - 0.2, 0.75], 'JOINT IN THE LOWER PLATE, OVER A STUD')
  sketch.note([HALF + 0.2, 2.6], 'JOINT IN THE UPPER PLATE')
  sketch.note(
    undefined,
    'ALL OF THE NAILS GO BETWEEN THE TWO JOINTS, STAGGERED. THE CHORDS OF FLOORS AND ROOFS ARE SPLICED ALIKE, PER THE DIAPHRAGM SCHEDULE',
  )
}

export const splices: Finder = (study) =>
  allOf(study, 'wall')
    .filter(isStudWall)
    .flatMap((wall) =>
      wall.connections.flatMap((joint) => {
        const lapFt = joint.kind === 'splice' && numberIn(joint.text, /^Lap its top plates ([\d.]+) ft/)
        if (!lapFt) return []
        return {
          title: 'Top plate splice',
          plan: 'lateral',
          members: [wall],
          at: placesAlong(wall.shape),
          draw: (sketch) => draw(sketch, joint, 12 * lapFt),
        }
      }),
    )
