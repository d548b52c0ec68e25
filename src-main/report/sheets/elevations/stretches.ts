/** The stretches of wall that get an elevation: each portal frame, and each wall that is strapped around its openings. */
import { groupsBy, memoize, rangeOf } from '@shared/collections'
import { between } from '@shared/geometry/convex'
import { liesOn, runsAlong } from '@shared/geometry/contact'
import { directionOf, midpointOf, stationOf, type Segment } from '@shared/geometry/segment'
import { shapesOfKind, type HeaderShape } from '@shared/results/model'
import type { ShearFrame, ShearWall } from '@shared/results/shear-walls'
import { around, type Tag } from '../../drawing/tags'
import type { Study } from '../../study'
import type { SheetContext } from '../context'

export interface Stretch {
  key: string
  /** It runs to the right, or else up, on the plan. */
  line: Segment
  walls: ShearWall[]
  /** Only for a portal frame. */
  portal?: { legs: ShearFrame[]; header: HeaderShape }
}

function rightward({ from, to }: Segment): Segment {
  const [x, y] = directionOf({ from, to })
  return x > 1e-6 || (x > -1e-6 && y > 0) ? { from, to } : { from: to, to: from }
}

function strappedIn(walls: ShearWall[]): Stretch[] {
  const parts = walls.flatMap((wall) =>
    (wall.acrossOpenings ?? []).flatMap(({ method, whole }) =>
      method === 'strapped' ? { wall, line: rightward(whole) } : [],
    ),
  )
  return groupsBy(
    parts,
    ({ wall, line }) => `${wall.level} ${midpointOf(line).map((feet) => Math.round(feet * 4))}`,
  ).map((alike, _, all) => {
    const [{ wall, line }] = alike
    const nth = all.filter(([first]) => first.wall === wall).indexOf(alike) + 1
    return { key: `strapped wall ${wall.wall} ${nth}`, line, walls: alike.map((each) => each.wall) }
  })
}

function portalsIn({ model }: Study, walls: ShearWall[]): Stretch[] {
  return shapesOfKind(model.shapes, 'header').flatMap((header) => {
    const isLeg = ({ opening }: ShearFrame): boolean => !!opening && liesOn(header, opening)
    const own = walls.filter(({ level, frames }) => level === header.level && frames?.some(isLeg))
    const legs = own.flatMap(({ frames = [] }) => frames.filter(isLeg))
    if (!legs.length) return []
    const ends = rangeOf([header, ...legs].flatMap(({ from, to }) => [from, to].map((end) => stationOf(header, end))))
    const line = rightward(between(header, ends))
    return { key: `portal frame ${header.id}`, line, walls: own, portal: { legs, header } }
  })
}

export const stretchesOf = memoize((study: Study): Stretch[] => {
  const walls = study.results.lateral?.shearWalls ?? []
  return [...portalsIn(study, walls), ...strappedIn(walls)]
})

/** The drawn walls that the stretch is part of. */
export const wallsOf = ({ model }: Study, { line, walls }: Stretch) =>
  shapesOfKind(model.shapes, 'wall').filter((wall) => wall.level === walls[0].level && runsAlong(wall, line))

/** The bubbles that call the elevations out on a level's lateral plan. */
export const elevationTags = ({ study }: SheetContext, level: string): Tag[] =>
  stretchesOf(study)
    .filter(({ walls }) => walls[0].level === level)
    .map(({ key, line }) => ({ key, refers: key, lines: [], points: true, places: around(midpointOf(line), 24) }))
