/** The tags of the foundation plan. */
import { rangeOf } from '@shared/collections'
import { distance, type Point } from '@shared/geometry/point'
import { centroidOf, contains, type Polygon } from '@shared/geometry/polygon'
import { distanceTo, lengthOf, midpointOf, type Segment } from '@shared/geometry/segment'
import type { Member } from '@shared/results/results'
import { formatDistance, formatInches, formatLength } from '@shared/units'
import type { Drawing } from '../../drawing/drawing'
import { along, around, type Tag } from '../../drawing/tags'
import { elevationText } from '../shorthand'
import { openingLine } from './concrete'
import { calloutOf, stateOf } from './marks'
import type { Foundation, MemberOf } from './parts'

const liesOn = (inner: Segment, outer: Segment): boolean =>
  distanceTo(outer, inner.from) < 0.1 && distanceTo(outer, inner.to) < 0.1

function wallTopText({ shape }: MemberOf<'wall'>): string {
  const ends = rangeOf(shape.top.map(([, z]) => z)).map(elevationText)
  return `T.O.W. ${[...new Set(ends)].join(' TO ')}`
}

function backfillText({ shape: { grade } }: MemberOf<'wall'>): string[] {
  return grade ? [`GRADE ${[...new Set(rangeOf(grade.z).map(elevationText))].join(' TO ')}`] : []
}

const footingTopText = ({ shape }: MemberOf<'footing'>): string => `T.O.F. ${elevationText(shape.top)}`

/** A wall and a strip of the same length share a tag. */
function runTags(drawing: Drawing, foundation: Foundation, middle: Point): Tag[] {
  const { strips, walls, studWalls, bolts, wallTops, retaining } = foundation
  const stripOf = new Map(
    walls.map((wall) => [
      wall,
      strips.find(
        ({ shape }) =>
          liesOn(shape, wall.shape) && liesOn(wall.shape, shape) && Math.abs(shape.top - wall.shape.bottom) < 0.1,
      ),
    ]),
  )
  const fastenings = (member: Member): string[] => {
    const sill = bolts.sills.find(({ id }) => id === member.id)
    const marks = [bolts.marks.of(sill), wallTops.of(member), ...stateOf(...(sill?.joints ?? []))].filter(Boolean)
    return marks.length ? [marks.join(', ')] : []
  }
  const tagOf = ({ id, shape }: MemberOf<'wall' | 'footing'>, lines: string[]): Tag => {
    const under = strips.filter((strip) => distanceTo(strip.shape, midpointOf(shape)) < 0.1)
    const widthIn = Math.max(shape.kind === 'wall' ? shape.thicknessIn : 0, ...under.map((each) => each.shape.widthIn))
    const gap = (widthIn / 24) * drawing.zoom + 3
    const isShort = lengthOf(shape) * drawing.zoom < 100
    const places = along(shape, gap, middle, isShort ? [0.5] : undefined).map((place) =>
      isShort ? { ...place, angle: 0 } : place,
    )
    return { key: `${shape.kind} ${id}`, lines, isStrong: true, frame: 'box', places, points: isShort }
  }
  const paired = new Set(stripOf.values())
  return [
    ...walls.map((wall) => {
      const strip = stripOf.get(wall)
      return tagOf(wall, [
        calloutOf(wall) + (strip ? ` ON ${calloutOf(strip)}` : ''),
        ...(retaining.has(wall.id) ? ['RETAINING WALL'] : []),
        ...fastenings(wall),
        wallTopText(wall),
        ...backfillText(wall),
        ...(strip ? [footingTopText(strip), ...fastenings(strip)] : []),
      ])
    }),
    ...strips
      .filter((strip) => !paired.has(strip))
      .map((strip) => tagOf(strip, [calloutOf(strip), ...fastenings(strip), footingTopText(strip)])),
    ...studWalls.flatMap((wall) => (fastenings(wall).length ? tagOf(wall, fastenings(wall)) : [])),
  ]
}

function padTags(drawing: Drawing, { pads, posts, piers, baseMarks }: Foundation): Tag[] {
  const postText = ({ post, base }: Foundation['posts'][number]): string =>
    [calloutOf(post), baseMarks.of(base), ...stateOf(base)].filter(Boolean).join(', ')
  const postsOn = ({ shape }: MemberOf<'footing'>) =>
    posts.filter(({ post }) => distance(post.shape.at, shape.from) < 0.1)
  const onPads = new Set(pads.flatMap(postsOn))
  return [
    ...pads.map((pad): Tag => {
      const gap = (Math.max(pad.shape.widthIn, pad.shape.lengthIn) / 24) * drawing.zoom + 3
      const lines = [calloutOf(pad), ...postsOn(pad).map(postText), footingTopText(pad)]
      return { key: `footing ${pad.id}`, lines, isStrong: true, frame: 'box', places: around(pad.shape.from, gap) }
    }),
    ...posts
      .filter((each) => !onPads.has(each))
      .map((each) => ({
        key: `post ${each.post.id}`,
        lines: [postText(each)],
        places: around(each.post.shape.at, 16),
      })),
    ...piers.map(({ post, at: [x, y], diameterIn, depthFt, isEmbedded }) => ({
      key: `pier ${post}`,
      lines: [
        `${formatInches(diameterIn)} DIA. PIER, ${formatLength(depthFt)} BELOW GRADE`,
        ...(isEmbedded ? ['EMBED THE POST IN IT'] : []),
      ],
      places: around([x, y], (diameterIn / 24) * drawing.zoom + 14),
    })),
  ]
}

/** A point well inside the outline, even one that is shaped like an L. */
export function insideOf(outline: Polygon): Point {
  const center = centroidOf(outline)
  const tries = outline.map((corner, i) => centroidOf([outline.at(i - 2)!, outline.at(i - 1)!, corner]))
  return [center, ...tries].find((point) => contains(outline, point)) ?? center
}

export function foundationTags(drawing: Drawing, foundation: Foundation, middle: Point): Tag[] {
  const { holdDowns, holdDownMarks, anchorMarks, strips, slabs, openings } = foundation
  const anchors = holdDowns.map((holdDown): Tag => {
    const { key, joint, anchor } = holdDown
    const marks = [holdDownMarks.of(holdDown), anchorMarks.of(anchor)].filter(Boolean).join(', ')
    const lines = [marks, ...stateOf(joint, anchor), ...(anchor?.text.includes('deepened') ? ['DEEPEN FTG.'] : [])]
    return { key, lines, isStrong: true, frame: 'oval', points: true, places: around(joint.at, 22) }
  })
  const steps = strips.flatMap(({ id, shape }) =>
    (shape.steps ?? []).map(({ at, dropFt }, i): Tag => {
      const places = around(at, (shape.widthIn / 24) * drawing.zoom + 8)
      return { key: `step ${id} ${i + 1}`, lines: [`STEP ${formatDistance(dropFt)}`], places }
    }),
  )
  const holes = openings.map((opening): Tag => {
    const { id, shape } = opening
    const sill = shape.sill === undefined ? '' : `, SILL ${elevationText(shape.sill)}`
    const lines = [
      `${formatLength(shape.width)} OPENING, ${calloutOf(opening)}`,
      `HEAD ${elevationText(shape.bottom)}${sill}`,
    ]
    return { key: `header ${id}`, lines, places: around(midpointOf(openingLine(foundation, opening)), 24) }
  })
  const floors = slabs.map((slab): Tag => {
    const { id, shape } = slab
    const lines = [
      calloutOf(slab),
      `${formatInches(shape.thicknessIn)} CONC. SLAB`,
      `T.O.S. ${elevationText(shape.top)}`,
    ]
    const at = insideOf(shape.outline)
    return { key: `slab ${id}`, lines, isStrong: true, frame: 'box', places: [{ at }, ...around(at, 10)] }
  })
  return [
    ...anchors,
    ...steps,
    ...padTags(drawing, foundation),
    ...runTags(drawing, foundation, middle),
    ...holes,
    ...floors,
  ]
}
