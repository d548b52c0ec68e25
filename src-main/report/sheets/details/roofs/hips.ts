/** Jack rafters at a hip or a valley, seen from above. */
import { add, heading, scale, type Point } from '@shared/geometry/point'
import { rectangle } from '@shared/geometry/polygon'
import type { Connection } from '@shared/results/joints'
import { allOf, is, jointsOf, placesAlong, type Of } from '../kit/lookups'
import { pliesOf } from '../kit/members'
import type { Finder } from '../kit/occurrence'
import { breakLine, nail, strap, TWO_BY, wood } from '../kit/parts'
import type { Sketch } from '../kit/sketch'
import { connectorWords, memberWords } from '../kit/words'

const [REACH, JACK] = [11, 12]

/** It is drawn for roofs of one pitch, whose jacks meet it at 45 degrees. */
function draw(sketch: Sketch, roof: Of<'roof'>, beam: Of<'beam'>, joint: Connection): void {
  const [half, plies] = [beam.shape.profile.widthIn / 2, pliesOf(beam)]
  const cheek = TWO_BY * Math.SQRT2
  for (let i = 0; i < plies; i++)
    wood(sketch, rectangle(half * ((2 * i) / plies - 1), -REACH, half * ((2 * i + 2) / plies - 1), REACH))
  for (const y of [-REACH, REACH]) breakLine(sketch, [-half, y], [half, y])
  for (const way of [-1, 1]) {
    const run = scale(heading(-90 + way * 45), JACK)
    const [low, high]: Point[] = [2, 2 + cheek].map((y) => [way * half, y])
    const ends = [add(low, run), add(high, scale(run, 1 + TWO_BY / JACK))]
    wood(sketch, [low, ends[0], ends[1], high])
    breakLine(sketch, ends[0], ends[1])
    if (joint.model) strap(sketch, [add(high, [0, 1.5]), high, add(high, scale(run, 0.2))])
    else if (joint.status !== 'by others') nail(sketch, add(high, scale(run, 0.15)), 90 + way * 90, 3)
  }
  sketch.spec([-half, 8], beam.role!.toUpperCase(), memberWords(beam), 'PLAN')
  sketch.spec([-half - 5, -2], 'JACK RAFTERS', memberWords(roof), 'PLAN')
  sketch.spec([half + 1.3, 2.8], 'EACH JACK', connectorWords(joint))
  sketch.note(
    undefined,
    'SEEN FROM ABOVE. CUT EACH JACK TO BEAR OVER ITS WHOLE CHEEK, AND SET THE JACKS OPPOSITE EACH OTHER',
  )
}

export const hips: Finder = (study) =>
  allOf(study, 'roof').flatMap((roof) =>
    jointsOf(study, roof, 'hanger').flatMap(({ joint, on }) =>
      is('beam', on) && (on.role === 'hip' || on.role === 'valley')
        ? {
            title: `Jack rafters at ${on.role}`,
            plan: 'framing',
            members: [roof, on],
            at: placesAlong(on.shape),
            draw: (sketch) => draw(sketch, roof, on, joint),
          }
        : [],
    ),
  )
