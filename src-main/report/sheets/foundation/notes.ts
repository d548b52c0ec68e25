/** The notes and the legend of the foundation plan. */
import { add, type Point } from '@shared/geometry/point'
import { polygon, rectangle } from '@shared/geometry/polygon'
import { criteriaValues } from '@shared/house/defaults'
import { designRulesOf } from '@shared/house/design-defaults'
import { listOf } from '@shared/text'
import { formatDistance, formatInches, formatNumber } from '@shared/units'
import type { Look } from '../../drawing/items'
import type { Layer } from '../../drawing/layers'
import type { Study } from '../../study'
import { gridNoteOf } from '../grid'
import { elevationText } from '../shorthand'
import type { LegendEntry } from '../text-blocks'
import { ANCHOR_ROD, EXISTING, WALL_LOOKS } from './concrete'
import { TYPICAL_HOLD_DOWN } from './dimensions'
import { isExisting } from '../marks/marks'
import type { Foundation } from './parts'

function backfillNotes({ results: { lateral } }: Study, { retaining }: Foundation): (string | false)[] {
  const soil = lateral?.soil ?? []
  const densities = listOf(new Set(soil.map(({ soilPcf }) => `${soilPcf}`))).toUpperCase()
  return [
    soil.length
      ? `WALLS ARE DESIGNED FOR DRAINED, LEVEL BACKFILL OF ${densities} PCF EQUIVALENT FLUID, WITH NO SURCHARGE, NO HIGHER THAN THE GRADE IN THEIR TAGS. DRAIN AND DAMPPROOF THEM (IRC R405 AND R406).`
      : 'NO WALL IS DESIGNED FOR UNBALANCED BACKFILL. RAISE THE FILL EVENLY ON BOTH SIDES.',
    soil.some(({ wall }) => !retaining.has(wall)) &&
      'DO NOT BACKFILL A WALL UNTIL IT HAS CURED, THE FLOOR IS FASTENED TO ITS TOP AND ANY SLAB IS CAST AGAINST ITS FOOT.',
  ]
}

export function foundationNotes(study: Study, foundation: Foundation): string[] {
  const { house, model } = study
  const { strips, pads, walls, slabs, holdDowns } = foundation
  const { frostDepthIn, soilBearingPsf: given } = house.criteria ?? {}
  const levels = model.levels.map(({ id, elevation }) => `${id.toUpperCase()} ${elevationText(elevation)}`)
  const isShaken = study.results.lateral?.buildings.some(({ seismic }) => seismic && seismic.category >= 'D')
  const notes = [
    `${gridNoteOf(study)} FOOTINGS ARE CENTERED UNDER THE STUDS AND POSTS, U.N.O. STRINGS BESIDE THEM ARE TO CENTERS, STEPS AND JAMBS. CHECK THEM AGAINST THE ARCHITECTURAL PLANS BEFORE FORMING.`,
    !!walls.length &&
      'THE OUTER STRINGS AT THE BOTTOM AND RIGHT ARE TO THE OUTSIDE FACE OF CONCRETE (F.O.C.). UNDER A STUD WALL WITH NO VENEER, FORM THAT FACE FLUSH WITH THE STUDS, AS DIMENSIONED AND DETAILED. THE GRID LINE IS THEN ON THE CENTER OF THE STUDS, AND NOT OF THE CONCRETE.',
    `T.O.F., T.O.W. AND T.O.S. ARE THE TOPS OF FOOTINGS, WALLS AND SLABS. ON THE SAME DATUM, THE LEVELS ARE: ${levels.join('; ')}.`,
    `ALLOWABLE SOIL BEARING IS ${formatNumber(criteriaValues(house).soilBearingPsf)} PSF${given === undefined ? ' (PRESUMED, IBC TABLE 1806.2)' : ''}.`,
    frostDepthIn === undefined
      ? 'FROST DEPTH WAS NOT GIVEN AND IS NOT CHECKED. CARRY EXTERIOR FOOTINGS BELOW THE LOCAL FROST LINE, AND AT LEAST 12" BELOW GRADE (IRC R403.1.4).'
      : `THE FROST DEPTH IS ${formatInches(frostDepthIn)}. CARRY EXTERIOR FOOTINGS THAT FAR BELOW GRADE, AND AT LEAST 12" (IRC R403.1.4).`,
    `CONCRETE: f'c = ${formatNumber(designRulesOf(house).concretePsi)} PSI AT 28 DAYS. BARS: GRADE 60, WITH 3" OF COVER WHERE CAST AGAINST EARTH. SEE ALSO THE GENERAL NOTES.`,
    strips.some(({ shape }) => shape.steps?.length) &&
      'AT A STEP, KEEP EACH TOP LEVEL (IRC R403.1.5). POUR THE RISER WITH THE FOOTINGS, AND CARRY THE BARS THROUGH IT.',
    `WHERE A SILL HAS NO MARK, USE 1/2" ANCHOR BOLTS @ 6'-0" O.C., EMBEDDED 7", WITH TWO IN EACH PIECE AND ONE WITHIN 12" OF EACH END (IRC R403.1.6)${isShaken ? `; @ 4'-0" O.C. UNDER MORE THAN TWO STORIES (R403.1.6.1)` : ''}.`,
    !!foundation.frames.length &&
      "A PORTAL FRAME (PF) OR A MAKER'S PANEL (SP) HAS ITS OWN BOLTS, IN PLACE OF THOSE OF THE SILL. SET THEM BEFORE THE POUR.",
    slabs.some((slab) => !isExisting(slab)) &&
      'CAST SLABS ON COMPACTED FILL, WITH THE BASE COURSE AND VAPOR RETARDER THAT IRC R506 REQUIRES. THEIR JOINTS AND ANY STEEL FOR SHRINKAGE ARE NOT PART OF THIS DESIGN.',
    !!foundation.posts.length && 'THE SIZES OF POSTS (PST) ARE WITH THE FRAMING PLANS.',
    !!holdDowns.length &&
      `A HOLD-DOWN WITH NO DIMENSION IS ${formatDistance(TYPICAL_HOLD_DOWN)} ALONG ITS WALL FROM THE GRID LINE BESIDE IT. EACH IS SHOWN WHERE IT IS DESIGNED TO PULL: SET ITS ROD FROM THE END POST BY THE MAKER'S OFFSET.`,
    ...(walls.length ? backfillNotes(study, foundation) : []),
    [...strips, ...pads, ...walls, ...slabs].some(isExisting) &&
      '(E) MARKS EXISTING WORK. VERIFY ITS SIZE AND CONDITION IN THE FIELD, AND DO NOT UNDERMINE IT.',
  ]
  return notes.filter((note) => typeof note === 'string')
}

/** A legend's entry whose sample is a bar, of that height in points. */
export const barEntry = (text: string, layer: Layer, look: Look, height = 8): LegendEntry => ({
  text,
  draw: (drawing, [x, y]) => drawing.shape(layer, rectangle(x - 24, y - height / 2, x + 24, y + height / 2), look),
})

/** A legend's entry whose sample is a word. */
const wordEntry = (word: string, text: string): LegendEntry => ({
  text,
  height: 12,
  draw: (drawing, [x, y]) => drawing.text('S-ANNO-SCHD', word, [x, y - 3.4], { align: 'center' }),
})

export function foundationLegend(foundation: Foundation): LegendEntry[] {
  const { strips, pads, walls, slabs, studWalls, posts, holdDowns, bolts, wallTops } = foundation
  const members = [...strips, ...pads, ...walls, ...slabs, ...posts.map(({ post }) => post)]
  const has = (material: string): boolean => walls.some(({ shape }) => shape.material === material)
  const shifted = (at: Point, ...values: number[]): Point[] => polygon(...values).map((point) => add(at, point))
  const entries: [boolean | number, LegendEntry][] = [
    [
      strips.length + pads.length,
      barEntry(`FOOTING (FTG)${foundation.widenings.length ? ', WIDENED FOOTING (WF)' : ''} OR PAD`, 'S-FNDN', {}, 14),
    ],
    [has('concrete'), barEntry('CONCRETE WALL (FW)', 'S-WALL', { ...WALL_LOOKS.concrete, weight: 'heavy' })],
    [has('masonry'), barEntry('MASONRY', 'S-WALL', { fill: 'cross', weight: 'heavy' })],
    [studWalls.length, barEntry('STUD WALL ON A FOOTING OR SLAB', 'S-WALL', { weight: 'fine' }, 6)],
    [slabs.length, barEntry('SLAB ON GRADE', 'S-SLAB', { fill: 'concrete' }, 16)],
    [members.some(isExisting), barEntry('EXISTING WORK (E)', 'S-WALL', EXISTING)],
    [
      strips.some(({ shape }) => shape.steps?.length),
      {
        text: 'STEP IN THE FOOTING',
        draw: (drawing, at) => drawing.line('S-FNDN-STEP', shifted(at, 0, -8, 0, 8), { weight: 'bold' }),
      },
    ],
    [
      posts.length,
      {
        text: 'POST (PST) AND ITS BASE (PB)',
        draw: (drawing, at) => drawing.shape('S-COLS', shifted(at, -3, -3, 3, -3, 3, 3, -3, 3), { fill: 'black' }),
      },
    ],
    [
      holdDowns.length,
      {
        text: 'HOLD-DOWN (HD) AND ITS ANCHOR ROD (AR)',
        draw: (drawing, at) => drawing.symbol('S-WALL-HOLD', ANCHOR_ROD, at),
      },
    ],
    [bolts.sills.length, wordEntry('AB', 'ANCHOR BOLTS, FOR THE WHOLE LENGTH OF THE WALL')],
    [wallTops.types.length, wordEntry('TW', 'FASTENING OF THE FLOOR TO THE TOP OF THE WALL')],
    [
      members.some(({ status }) => status === 'not checked'),
      wordEntry('*', 'ITS STRENGTH IS NOT CHECKED, OR ONLY IN PART. SEE THE CALCULATIONS.'),
    ],
  ]
  return entries.filter(([isShown]) => isShown).map(([, entry]) => entry)
}
