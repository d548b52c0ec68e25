/** The lateral plans, one for each story, with their schedules, notes and legend. */
import { USUAL_SCALE } from '../../drawing/scales'
import { maxBy } from '@shared/collections'
import { boxOf, centerOf } from '@shared/geometry/polygon'
import { shapesOfKind } from '@shared/results/model'
import { listOf } from '@shared/text'
import type { Drawing } from '../../drawing/drawing'
import type { Tag } from '../../drawing/tags'
import type { SheetContext, SheetGroup } from '../context'
import { detailTags } from '../details/callouts'
import { elevationsOf } from '../elevations'
import { elevationTags } from '../elevations/stretches'
import { overlap } from '../foundation/outlines'
import { GUTTER } from '../paper'
import { planFrameOf } from '../plans/frame'
import { drawPlan } from '../plans/plan'
import { drawWalls } from '../plans/walls'
import { legendBlock, notesBlock, tableBlock } from '../text-blocks'
import { drawDiaphragms, drawTies } from './diaphragms'
import { lateralLegend, lateralNotes } from './notes'
import { lateralMarksOf, lateralTables, type LateralMarks } from './schedules'
import { needsPlan, storiesOf, type Story } from './stories'
import { drawHoldDowns, drawShearWall } from './walls'

function drawStory(drawing: Drawing, context: SheetContext, story: Story, marks: LateralMarks): Tag[] {
  const { study } = context
  const { shapes } = study.model
  const all = shapesOfKind(shapes, 'wall').filter(({ level }) => story.levels.includes(level))
  // A stem wall would show through the doors of the wall on it.
  const walls = all.filter(
    (wall) => wall.material === 'stud' || !story.walls.some(({ member }) => overlap(wall, member.shape)),
  )
  const middle = centerOf(boxOf(walls.length ? walls.flatMap(({ from, to }) => [from, to]) : [[0, 0]]))
  const diaphragms = drawDiaphragms(drawing, story, marks, walls)
  drawWalls(drawing, walls, shapesOfKind(shapes, 'header'), ({ material }) =>
    material === 'stud' ? 'partition' : 'solid',
  )
  const ties = drawTies(drawing, story, middle)
  const shearWalls = story.walls.flatMap((wall) => drawShearWall(drawing, wall, marks, middle))
  const holdDowns = drawHoldDowns(drawing, study, story.holdDowns, middle)
  const details = story.levels.flatMap((level) => [
    ...elevationTags(context, level),
    ...detailTags(context, { kind: 'lateral', level }),
  ])
  return [
    ...holdDowns,
    ...shearWalls,
    ...ties,
    ...diaphragms,
    ...new Map(details.map((tag) => [tag.key, tag])).values(),
  ]
}

/** The smallest scale that a plan takes in order to share a sheet. */
const LEAST_SCALE = 3 / 16
/** The points of its margin, at the bottom and the right, that a plan with no strings there does not use. */
const SPARE = 105

/** The context with half of a sheet's room, side by side or one over the other, if a whole plan reads well in that. */
function sharingSheets(context: SheetContext): SheetContext {
  const { width, height } = context.room
  const halves = [
    { width: (width - GUTTER) / 2 + SPARE, height },
    { width, height: (height - GUTTER) / 2 + SPARE },
  ]
    .map((room) => ({ room, ...planFrameOf({ ...context, room }) }))
    .filter(({ scale, parts }) => scale >= LEAST_SCALE && parts.length === 1)
  return halves.length ? { ...context, room: maxBy(halves, ({ scale }) => scale).room } : context
}

export function lateralSheets(context: SheetContext): SheetGroup[] {
  const { study } = context
  const { lateral } = study.results
  if (!lateral?.cases.some(({ load }) => load !== 'H')) return []
  const stories = storiesOf(study, lateral)
  const marks = lateralMarksOf(stories)
  const drawn = stories.filter(needsPlan)
  const usual = { ...context, largestScale: USUAL_SCALE }
  const shared = drawn.length > 1 ? sharingSheets(usual) : usual
  const plans = drawn.flatMap((story) =>
    drawPlan(shared, {
      key: `lateral ${story.levels[0]}`,
      title: `Lateral plan: ${listOf(story.levels)} ${story.levels.length > 1 ? 'levels' : 'level'}`,

      draw: (drawing) => drawStory(drawing, context, story, marks),
    }),
  )
  const tables = lateralTables(study, stories, marks).flatMap((table) => tableBlock(context, table))
  if (!plans.length && !tables.length) return []
  const elevations = elevationsOf(context)
  const drawings = [
    ...plans,
    ...tables,
    ...notesBlock(context, 'Lateral notes', lateralNotes(study, stories)),
    ...legendBlock(context, lateralLegend(study, stories)),
    ...elevations,
  ]
  const title = `Lateral ${plans.length > 1 ? 'plans' : 'plan'}${elevations.length ? ' and elevations' : ''}`
  return [{ title, drawings, order: 'columns' }]
}
