/** The key under a key plan. It lists only the symbols that the plan has. */
import { add, type Point } from '@shared/geometry/point'
import { BRACING_KINDS, BRACING_NAMES, bracingOf, symbolOf, type BracingKind } from '@shared/picture/bracing'
import { Drawing } from '../../drawing/drawing'
import { TEXT } from '../../drawing/items'
import type { Study } from '../../study'
import type { Typesetter } from '../../typesetting/typesetter'
import { barEntry, framingLegend, lineEntry, symbolEntry } from '../framing/legend'
import { ofKind } from '../framing/plans'
import type { LegendEntry } from '../text-blocks'
import { HOLD_DOWN_MARK, SHEAR_LOOK, shearWallsAmong } from './bracing'
import type { KeyPlan } from './index'
import { POINT_LOAD, pointLoadsOn } from './point-loads'

/** In points. */
const [SAMPLE, GAP, ROW] = [60, 12, 16]

const bracingEntry = (kind: BracingKind): LegendEntry => ({
  text: BRACING_NAMES[kind].toUpperCase(),
  draw(drawing, at) {
    const width = { perforated: 40, strapped: 40, portal: 8, panel: 14 }[kind]
    const [from, to, toward] = [20 - width, 20, -20].map((x): Point => add(at, [x, -3]))
    for (const path of symbolOf({ kind, from, to, toward, side: [0, 1] }, 0, 6)) drawing.line('S-WALL-PERF', path)
  },
})

function entriesOf(study: Study, plan: KeyPlan): LegendEntry[] {
  const walls = shearWallsAmong(study, plan.tagged)
  const kinds = bracingOf(walls, []).map(({ kind }) => kind)
  const footings = ofKind(plan.members, 'footing')
  return [
    ...framingLegend(study, plan),
    footings.length && barEntry('FOOTING', { weight: 'medium', lineType: 'DASHED' }, 5),
    footings.some(({ shape }) => shape.steps) && barEntry('STEP IN A FOOTING', { fill: 'black' }, 6, 1),
    walls.length &&
      lineEntry('SHEAR WALL', (drawing, { from, to }) => drawing.line('S-WALL-SHER', [from, to], SHEAR_LOOK)),
    walls.some(({ holdDowns }) => holdDowns.length) && symbolEntry('HOLD-DOWN', HOLD_DOWN_MARK, 45),
    ...BRACING_KINDS.filter((kind) => kinds.includes(kind)).map(bracingEntry),
    pointLoadsOn(study, plan.tagged).length && symbolEntry('POINT LOAD', POINT_LOAD),
  ].filter((entry) => typeof entry === 'object')
}

/** Its entries run across in rows no wider than `width`, downward from the origin. */
export function drawKey(study: Study, typesetter: Typesetter, plan: KeyPlan, width: number): Drawing {
  const drawing = new Drawing(`key of ${plan.key}`, typesetter)
  let [x, y] = [0, -ROW / 2]
  for (const { text, draw } of entriesOf(study, plan)) {
    const room = SAMPLE + drawing.measure(text, TEXT.note)
    if (x && x + room > width) [x, y] = [0, y - ROW]
    draw(drawing, [x + SAMPLE / 2 - 3, y])
    drawing.text('S-ANNO-SCHD', text, [x + SAMPLE, y - 3.4])
    x += room + GAP
  }
  return drawing
}
