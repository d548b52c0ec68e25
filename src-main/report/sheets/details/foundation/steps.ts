/** A strip that steps down to another, seen from its side. */
import { polygon } from '@shared/geometry/polygon'
import { allOf, type Of } from '../kit/lookups'
import type { Finder } from '../kit/occurrence'
import { bar, breakLine, concrete, earth, gap } from '../kit/parts'
import type { Sketch } from '../kit/sketch'
import { memberWords } from '../kit/words'
import { barTextsOf, COVER } from './bars'

const [RUN, TALLEST] = [15, 30]

function draw(sketch: Sketch, footing: Of<'footing'>, dropIn: number): void {
  const depth = footing.shape.thicknessIn
  const drop = Math.min(dropIn, TALLEST)
  const [left, low] = [-depth - RUN + 5, -drop - depth]
  earth(
    sketch,
    polygon(
      left,
      -depth,
      -depth,
      -depth,
      -depth,
      low,
      RUN,
      low,
      RUN,
      low - 4,
      -depth - 4,
      low - 4,
      -depth - 4,
      -depth - 4,
      left,
      -depth - 4,
    ),
  )
  sketch.line('S-DETL-BYND', polygon(left, 0, left, 8))
  sketch.line('S-DETL-BYND', polygon(RUN, -drop, RUN, 8))
  breakLine(sketch, [left, 8], [RUN, 8])
  concrete(sketch, polygon(left, 0, 0, 0, 0, -drop, RUN, -drop, RUN, low, -depth, low, -depth, -depth, left, -depth))
  if (barTextsOf(footing).some((text) => text.includes('along it'))) {
    bar(
      sketch,
      polygon(left, COVER - depth, COVER - depth, COVER - depth, COVER - depth, low + COVER, RUN, low + COVER),
    )
    sketch.note([RUN - 5, low + COVER], 'FOOTING BARS, CARRIED THROUGH THE STEP')
  }
  if (dropIn > drop) gap(sketch, -depth, 0, -depth / 2 - drop / 2)
  breakLine(sketch, [left, -depth], [left, 0])
  breakLine(sketch, [RUN, low], [RUN, -drop])
  sketch.spec([left + 4, -2], 'UPPER FOOTING', memberWords(footing))
  sketch.note([-depth + 1.5, -drop - 1], 'RISER AS THICK AS THE FOOTING, POURED WITH IT')
  sketch.note([RUN - 4, 4], 'WALL PER PLAN')
  sketch.note([RUN - 2, -drop - 2], 'LOWER FOOTING PER PLAN')
  sketch.dimension('step', [0, -drop], [0, 0], -36, dropIn, 'PER PLAN')
  sketch.dimension('riser', [-depth, low - 4], [0, low - 4], -18)
  sketch.note(undefined, 'KEEP THE TOP OF EACH FOOTING LEVEL (IRC R403.1.5)')
}

export const footingSteps: Finder = (study) =>
  allOf(study, 'footing').flatMap((footing) =>
    (footing.shape.steps ?? []).map(({ at, dropFt }) => ({
      title: 'Footing step',
      plan: 'foundation',
      members: [footing],
      at: [at],
      draw: (sketch) => draw(sketch, footing, 12 * dropFt),
    })),
  )
