/** Cures for a wall or post that stands on joists, or on nothing. */
import { areParallel, crossingsOf, liesOn, TOUCH_FT } from '../geometry/contact'
import { heading } from '../geometry/point'
import { lengthOf, midpointOf, pointAt, stationOf, type Segment } from '../geometry/segment'
import { adjacentPairs, evenStations } from '../geometry/stations'
import { addElement } from '../house/edits/add'
import { elementsOn, floorSupportsOn, levelBelow } from '../house/edits/places'
import { addSupportedPost, isOnGround } from '../house/edits/posts'
import { baseOf, elementOf } from '../house/lookup'
import type { Element, House } from '../house/schema'
import { memberResult } from '../results/results'
import type { Cure, CureContext } from './cure'

/** How far past the wall a beam runs to reach a support, and how far it spans without a post. */
const REACH_FT = 12
const SPAN_FT = 18

/** Adds a simple span between each pair of supports, since a flush beam bears only on beams that it ends on. */
function beamAlong(house: House, level: string, line: Segment): void {
  const length = lengthOf(line)
  const crossings = crossingsOf(line, floorSupportsOn(house, level))
  const first = crossings.findLast(({ at }) => at <= TOUCH_FT && at >= -REACH_FT)?.at ?? 0
  const last = crossings.find(({ at }) => at >= length - TOUCH_FT && at <= length + REACH_FT)?.at ?? length
  const inner = crossings.map(({ at }) => at).filter((at) => at > first + 1 && at < last - 1)
  const stops = [first, ...inner.filter((at, i) => !i || at - inner[i - 1] > 1), last]
  const whole = { from: pointAt(line, first), to: pointAt(line, last) }
  const posts = elementsOn(house, level).flatMap((post) =>
    post.kind === 'post' && liesOn(whole, post.at) ? stationOf(line, post.at) : [],
  )
  const supported = [...stops, ...posts].sort((a, b) => a - b)
  const stations = [...supported, ...adjacentPairs(supported).flatMap(([from, to]) => evenStations(from, to, SPAN_FT))]
  for (const [from, to] of adjacentPairs(stops))
    addElement(house, { kind: 'beam', level, from: pointAt(line, from), to: pointAt(line, to), continuous: false })
  for (const station of stations) {
    // A beam with a locked size was not designed for this load, so a post goes under it.
    const isSupported = crossings.some(
      ({ at, member }) => Math.abs(at - station) <= TOUCH_FT && (member.kind === 'wall' || !member.member?.section),
    )
    if (!isSupported) addSupportedPost(house, level, pointAt(line, station))
  }
}

export function beamUnderWall({ house, problem }: CureContext): Cure[] {
  const [wall, floor] = problem.elements.map((id) => elementOf(house, id))
  if (wall?.kind !== 'wall') return []
  const level = floor?.level ?? levelBelow(house, baseOf(wall))
  const lines = problem.wants?.filter((line) => !isOnGround(house, baseOf(wall), midpointOf(line))) ?? []
  if (level === undefined || !lines.length) return []
  const change = (draft: House): void => {
    delete elementOf(draft, wall.id)?.bearsOn
    for (const line of lines) beamAlong(draft, level, line)
  }
  return [{ label: `Put a beam under ${wall.id}`, change }]
}

export function doubleJoists({ house, problem, results }: CureContext): Cure[] {
  const [standing, floor] = problem.elements.map((id): Element | undefined => elementOf(house, id))
  if (floor?.kind !== 'floor' || floor.member?.doubled) return []
  const isAcross = standing?.kind === 'wall' && !areParallel(standing, { from: [0, 0], to: heading(floor.spanAngle) })
  // Doubling the joists can only halve their ratio.
  if (isAcross || (memberResult(results, floor.id)?.ratio ?? 0) > 2) return []
  const change = (draft: House): void => {
    const own = elementOf(draft, floor.id)
    if (own?.kind === 'floor') own.member = { ...own.member, doubled: true }
  }
  return [{ label: 'Double the joists under it', change }]
}
