/** The notes and the legend of the lateral plans. */
import { add } from '@shared/geometry/point'
import type { PierMethod } from '@shared/results/shear-walls'
import type { DrawingSymbol, Look } from '../../drawing/items'
import type { Layer } from '../../drawing/layers'
import { placeTags, type Tag } from '../../drawing/tags'
import type { Study } from '../../study'
import { FLOOR_STRAP, HOLD_DOWN, isStrap } from '../foundation/hold-downs'
import { barEntry } from '../foundation/notes'
import { gridNoteOf } from '../grid'
import { WALL_LOOKS } from '../plans/walls'
import type { LegendEntry } from '../text-blocks'
import { BLOCKED, DECK_TIE, EDGE, TIE } from './diaphragms'
import { needsPlan, type Story } from './stories'
import { ACROSS_LOOKS, PIER_LOOKS } from './walls'

const has = (stories: Story[], method: PierMethod): boolean =>
  stories.some(({ walls }) => walls.some(({ segments }) => segments.some((each) => each.method === method)))

export function lateralNotes(study: Study, stories: Story[]): string[] {
  const any = (key: 'walls' | 'holdDowns' | 'ties'): boolean => stories.some((story) => story[key].length)
  const isTwoSided = stories.some(({ walls }) => walls.some(({ sheathing }) => sheathing?.sides === 2))
  const notes = [
    `EACH PLAN SHOWS THE WALLS OF ONE STORY, THE HOLD-DOWNS AT THEIR FEET, AND THE FLOOR OR ROOF OVER THEM. ${gridNoteOf(study)}`,
    any('walls') &&
      'A LENGTH IS THE LEAST THAT IS TO BE SHEATHED, TO THE CENTER OF THE WALL AT A CORNER. SHEATHE FROM THE SOLE PLATE TO THE TOP PLATES, AND EDGE-NAIL TO THE END POSTS. A T MARK APPLIES ALONG THE WHOLE WALL.',
    isTwoSided &&
      'WHERE BOTH SIDES ARE SHEATHED, PUT THEIR PANEL JOINTS ON DIFFERENT STUDS, OR ON 3x FRAMING (SDPWS 4.3.7.1).',
    (has(stories, 'perforated') || has(stories, 'strapped')) &&
      'SHEATHE AND NAIL A PERFORATED (PERF.) OR STRAPPED WALL AS MARKED OVER ITS WHOLE LENGTH, ABOVE AND BELOW ITS OPENINGS TOO.',
    has(stories, 'perforated') &&
      'A PERFORATED WALL IS ALSO HELD DOWN BETWEEN ITS ENDS (SDPWS 4.3.6.4.2.1), BY ITS ANCHOR BOLTS OR BY THE TIES THAT ITS FRAMING PLAN SCHEDULES.',
    any('holdDowns') &&
      "INSTALL HOLD-DOWNS AND STRAPS TO THE MAKER'S INSTRUCTIONS. RODS IN CONCRETE ARE ON THE FOUNDATION PLAN.",
    'LAY FLOOR AND ROOF PANELS ACROSS THE FRAMING, WITH STAGGERED JOINTS. WHERE A FRAMING PLAN ASKS FOR CLOSER NAILS, THOSE GOVERN. CHORDS ARE THE TOP PLATES, RIMS OR BEAMS ALONG THE EDGES. NAILS ARE COMMON, U.N.O.',
    any('ties') &&
      'A COLLECTOR OR TIE IS A CONTINUOUS PLATE, BEAM, JOIST, TRUSS OR LINE OF STRAPPED BLOCKING, WITH THE SHEATHING EDGE-NAILED TO IT. ITS FORCE IS ASD, AND REVERSES. GIVE IT TO THE DESIGNER OF ANY TRUSS ON THAT LINE.',
  ]
  return notes.filter((note) => typeof note === 'string')
}

const lineEntry = (text: string, layer: Layer, look: Look): LegendEntry => ({
  text,
  draw: (drawing, at) => drawing.line(layer, [add(at, [-26, 0]), add(at, [26, 0])], look),
})

const symbolEntry = (text: string, symbol: DrawingSymbol, angle: number): LegendEntry => ({
  text,
  draw: (drawing, at) => drawing.symbol('S-WALL-HOLD', symbol, add(at, [0, angle ? 4 : 0]), angle),
})

const tagEntry = (text: string, lines: string[], frame: Tag['frame']): LegendEntry => ({
  text,
  height: 6 + 12 * lines.length,
  draw: (drawing, at) => placeTags(drawing, [{ key: lines[0], lines, frame, places: [{ at }] }]),
})

export function lateralLegend({ members }: Study, stories: Story[]): LegendEntry[] {
  const holdDowns = stories.flatMap((story) => story.holdDowns.map(({ joint }) => joint))
  const diaphragms = stories.flatMap((story) => story.diaphragms)
  const hasWalls = stories.some(({ walls }) => walls.length)
  const levels = stories.filter(needsPlan).flatMap((story) => story.levels)
  const hasSolidWalls = members.some(
    ({ shape, level }) => shape.kind === 'wall' && shape.material !== 'stud' && levels.includes(level),
  )
  const entries: [boolean | number, LegendEntry][] = [
    [hasWalls, barEntry('SHEAR WALL, SHEATHED TO FULL HEIGHT', ...PIER_LOOKS.segmented, 6)],
    [hasWalls, tagEntry('ITS TYPE, OVER ITS LENGTH', ['SW', 'L'], 'hexagon')],
    [hasWalls, tagEntry('SHEAR TRANSFER AT THE TOP AND FOOT OF THE WALL', ['T'], 'box')],
    [has(stories, 'perforated'), lineEntry('EXTENT OF A PERFORATED SHEAR WALL', ...ACROSS_LOOKS.perforated)],
    [has(stories, 'strapped'), lineEntry('EXTENT OF A WALL STRAPPED AT ITS OPENINGS', ...ACROSS_LOOKS.strapped)],
    [has(stories, 'portal'), barEntry('LEG OF A PORTAL FRAME (PF)', ...PIER_LOOKS.portal)],
    [has(stories, 'panel'), barEntry("MAKER'S SHEAR PANEL (SP)", ...PIER_LOOKS.panel)],
    [hasSolidWalls, barEntry('CONCRETE OR MASONRY WALL', 'S-WALL', WALL_LOOKS.solid)],
    [holdDowns.some((joint) => !isStrap(joint)), symbolEntry('HOLD-DOWN (HD)', HOLD_DOWN, 90)],
    [holdDowns.some(isStrap), symbolEntry('HOLD-DOWN STRAP ACROSS THE FLOOR BELOW (HD)', FLOOR_STRAP, 90)],
    [diaphragms.length, lineEntry('EDGE OF THE FLOOR OR ROOF ABOVE (D)', 'S-FLOR', EDGE)],
    [
      diaphragms.some(({ blocked }) => blocked.length),
      barEntry('BLOCKED AREA (BLK), WITH ITS NAILS AT BOUNDARIES / OTHER EDGES', 'S-FLOR', BLOCKED, 16),
    ],
    [stories.some(({ ties }) => ties.length), lineEntry('COLLECTOR OR TIE', 'S-WALL-STRP', TIE)],
    [stories.some(({ ledgers }) => ledgers.some(({ ties }) => ties.length)), symbolEntry('TENSION TIE', DECK_TIE, 0)],
  ]
  return entries.filter(([isShown]) => isShown).map(([, entry]) => entry)
}
