/** The hold-downs, by the wall that each is in and its place along that wall. */
import type { Point } from '@shared/geometry/point'
import { lengthOf, stationOf, type Segment } from '@shared/geometry/segment'
import { marked, withDaggerNote } from '@shared/results/hardware-schedules'
import type { Connection } from '@shared/results/joints'
import { ALLOWABLE_NOTE, methodOf } from '@shared/results/method'
import { scheduleOf, type Reader, type Schedule } from '@shared/results/table'
import { compareNames, sentence } from '@shared/text'
import { formatLength } from '@shared/units'
import { holdDownsOf } from '../sheets/foundation/hold-downs'
import type { Study } from '../study'

/** A hold-down this near to the end of its wall is at that end. */
const END_FT = 0.75

/** The wall from its west end, or from its south end if it runs more nearly north. */
function oriented({ from, to }: Segment): Segment & { ends: [string, string] } {
  const axis = Math.abs(to[0] - from[0]) >= Math.abs(to[1] - from[1]) ? 0 : 1
  const ends: [string, string] = axis ? ['south', 'north'] : ['west', 'east']
  return from[axis] <= to[axis] ? { from, to, ends } : { from: to, to: from, ends }
}

/** `West end`, or `7'-10" from west`. */
export function placeAlong(wall: Segment, at: Point): string {
  const line = oriented(wall)
  const station = stationOf(line, at)
  const near = [station, lengthOf(line) - station].findIndex((gap) => gap <= END_FT)
  return near < 0 ? `${formatLength(station)} from ${line.ends[0]}` : sentence(`${line.ends[near]} end`)
}

/** By wall, and in order along each. */
const inOrder = (study: Study) =>
  holdDownsOf(study)
    .all.flatMap((placed) => {
      const {
        wall: { id, shape },
        joint: { at },
      } = placed
      return shape.kind === 'wall'
        ? { ...placed, placed, id, station: stationOf(oriented(shape), at), place: placeAlong(shape, at) }
        : []
    })
    .sort((a, b) => compareNames(a.id, b.id) || a.station - b.station)

function connectorText(joint: Connection): string {
  const [post] = joint.endPosts ?? []
  return marked(joint.use && post && joint.status === 'passes' ? `${joint.use} on ${post.section}` : joint.text, joint)
}

const anchorText = (anchor: Connection): string =>
  marked(
    anchor.status === 'passes' && anchor.use
      ? [anchor.fasteners, anchor.embedmentIn ? `${anchor.embedmentIn} in deep` : anchor.use].filter(Boolean).join(', ')
      : anchor.text,
    anchor,
  )

function statusOf(...joints: (Connection | undefined)[]): Connection['status'] {
  const has = (status: Connection['status']): boolean => joints.some((joint) => joint?.status === status)
  return has('fails') ? 'fails' : has('by others') ? 'by others' : 'passes'
}

const STATUS: Reader<{ joint: Connection; anchor?: Connection }> = [
  'status',
  'Status',
  'text',
  ({ joint, anchor }) => statusOf(joint, anchor),
]

export function holdDownSchedule(study: Study): Schedule {
  const [all, { marks, anchors }] = [inOrder(study), holdDownsOf(study)]
  const types = new Map(study.results.lateral?.shearWalls.map(({ wall, callout }) => [wall, callout]))
  const note = `Net of the resisting dead load, and including the stories above. HD and AR are their marks on the drawings.${ALLOWABLE_NOTE[methodOf(study.results)]}`
  return withDaggerNote(
    scheduleOf('Hold-downs', note, all, [
      ['id', 'Wall', 'text', ({ id }) => id],
      ['callout', 'Callout', 'text', ({ id, wall }) => types.get(id) ?? wall.callout],
      ['place', 'Place', 'text', ({ place }) => place],
      ['lb', 'Tension', 'lb', ({ joint }) => joint.up],
      ['combination', 'Combination', 'text', ({ joint }) => joint.upCombination],
      ['load', 'Load', 'text', ({ joint }) => joint.upCombination?.match(/\b[WEH]\b/)?.[0]],
      ['connector', 'Hold-down', 'text', ({ joint, placed }) => `${marks.of(placed)}: ${connectorText(joint)}`],
      ['ratio', 'Ratio', 'ratio', ({ joint }) => joint.ratio],
      ['on', 'Fixed to', 'text', ({ joint }) => joint.on],
      [
        'what',
        'Anchor',
        'text',
        ({ anchor, joint }) => (anchor ? `${anchors.of(anchor)}: ${anchorText(anchor)}` : joint.on && `To ${joint.on}`),
      ],
      ['anchorRatio', 'Ratio', 'ratio', ({ anchor }) => anchor?.ratio],
      ...(all.every(({ joint, anchor }) => statusOf(joint, anchor) === 'passes') ? [] : [STATUS]),
    ]),
  )
}
