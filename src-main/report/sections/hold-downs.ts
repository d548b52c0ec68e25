/** The hold-downs, by the wall that each is in and its place along that wall. */
import { distance, type Point } from '@shared/geometry/point'
import { lengthOf, stationOf, type Segment } from '@shared/geometry/segment'
import { marked, withDaggerNote } from '@shared/results/hardware-schedules'
import type { Connection } from '@shared/results/joints'
import { ALLOWABLE_NOTE, methodOf } from '@shared/results/method'
import type { Member } from '@shared/results/results'
import { scheduleOf, type Reader, type Schedule } from '@shared/results/table'
import { compareNames, sentence } from '@shared/text'
import { formatLength } from '@shared/units'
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

const anchorOf = ({ connections }: Member, holdDown: Connection): Connection | undefined =>
  connections.find(({ kind, at, line }) => kind === 'anchor' && !line && distance(at, holdDown.at) < 1e-6)

/** Each wall's hold-down joints in order along it, with the anchor of each that is on concrete. */
export const holdDownsOf = ({ members }: Study) =>
  members
    .toSorted((a, b) => compareNames(a.id, b.id))
    .flatMap((wall) => {
      const { shape, connections, id } = wall
      if (shape.kind !== 'wall') return []
      return connections
        .filter(({ kind }) => kind === 'hold-down')
        .sort((a, b) => stationOf(oriented(shape), a.at) - stationOf(oriented(shape), b.at))
        .map((joint) => ({ id, wall, joint, anchor: anchorOf(wall, joint), place: placeAlong(shape, joint.at) }))
    })

function connectorText(joint: Connection): string {
  const [post] = joint.endPosts ?? []
  return marked(joint.use && post && joint.status === 'passes' ? `${joint.use} on ${post.section}` : joint.text, joint)
}

const anchorText = (anchor: Connection): string =>
  marked(
    anchor.status === 'passes' && anchor.use ? [anchor.fasteners, anchor.use].filter(Boolean).join(', ') : anchor.text,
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
  const all = holdDownsOf(study)
  const types = new Map(study.results.lateral?.shearWalls.map(({ wall, callout }) => [wall, callout]))
  const note = `Net of the resisting dead load, and including the stories above.${ALLOWABLE_NOTE[methodOf(study.results)]}`
  return withDaggerNote(
    scheduleOf('Hold-downs', note, all, [
      ['id', 'Wall', 'text', ({ id }) => id],
      ['callout', 'Callout', 'text', ({ id, wall }) => types.get(id) ?? wall.callout],
      ['place', 'Place', 'text', ({ place }) => place],
      ['lb', 'Tension', 'lb', ({ joint }) => joint.up],
      ['combination', 'Combination', 'text', ({ joint }) => joint.upCombination],
      ['load', 'Load', 'text', ({ joint }) => joint.upCombination?.match(/\b[WEH]\b/)?.[0]],
      ['connector', 'Hold-down', 'text', ({ joint }) => connectorText(joint)],
      ['ratio', 'Ratio', 'ratio', ({ joint }) => joint.ratio],
      ['on', 'Fixed to', 'text', ({ joint }) => joint.on],
      ['what', 'Anchor', 'text', ({ anchor, joint }) => (anchor ? anchorText(anchor) : joint.on && `To ${joint.on}`)],
      ['anchorRatio', 'Ratio', 'ratio', ({ anchor }) => anchor?.ratio],
      ...(all.every(({ joint, anchor }) => statusOf(joint, anchor) === 'passes') ? [] : [STATUS]),
    ]),
  )
}
