/** Posts, and their way down to a footing. */
import { adjacentPairs, distance, lengthOf, nearestOn, pointAt, stationOf, type Point } from '../geometry/point'
import { distanceOutside } from '../geometry/polygon'
import { addElement } from '../house/edits/add'
import { elementsOn, levelBelow, liesOn, lineOf, openingLine, pointOf, TOUCH_FT, touches } from '../house/edits/places'
import type { Element, House, Post } from '../house/schema'
import { memberResult } from '../results/results'
import { baseOf, elementOf, type Cure, type CureContext } from './cure'

const covers = (element: Element, at: Point): boolean =>
  'outline' in element && distanceOutside(element.outline, at) <= TOUCH_FT

/** Whether a footing belongs on this level at that place, and not further down. */
export function isOnGround(house: House, level: string, at: Point): boolean {
  const below = levelBelow(house, level)
  const own = elementsOn(house, level)
  if (below === undefined || own.some((element) => element.kind === 'slab' && covers(element, at))) return true
  const isOverRoom = elementsOn(house, below).some((element) => {
    const line = lineOf(element)
    return line ? liesOn(line, at) : covers(element, at)
  })
  return !isOverRoom && (own.some(({ kind }) => kind === 'footing') || !elementsOn(house, below).length)
}

const postAt = (house: House, level: string, at: Point): Post | undefined =>
  elementsOn(house, level).find((element): element is Post => element.kind === 'post' && touches(element.at, at))

/** A strip of a given width was not meant for a post. */
function takesPost(element: Element, at: Point): boolean {
  if (element.kind !== 'footing') return false
  const line = lineOf(element)
  return line ? liesOn(line, at) && element.widthIn === undefined : !!element.at && touches(element.at, at)
}

/** A foundation wall takes a post, and so does a header: a post cannot stand in a doorway. */
const endsPost = (wall: Element, at: Point): boolean =>
  wall.kind === 'wall' &&
  wall.bearing !== false &&
  liesOn(wall, at) &&
  ((wall.material ?? 'stud') !== 'stud' || !!wall.openings?.some((opening) => liesOn(openingLine(wall, opening), at)))

/** Puts what is missing under a post that stands on that level: a post on each level below, and a pad. */
function carryDown(house: House, level: string, at: Point): void {
  if (elementsOn(house, level).some((element) => takesPost(element, at))) return
  const below = levelBelow(house, level)
  if (below === undefined || isOnGround(house, level, at))
    return void addElement(house, { kind: 'footing', level, at: [...at] })
  if (!elementsOn(house, below).some((element) => endsPost(element, at))) addSupportedPost(house, below, at)
}

/** A post with all that it needs under it. One that is there already is used. */
export function addSupportedPost(house: House, level: string, at: Point, toRoof = false): string {
  const there = postAt(house, level, at)
  if (there && toRoof) there.toRoof = true
  const id = there?.id ?? addElement(house, { kind: 'post', level, at: [...at], ...(toRoof && { toRoof }) })
  carryDown(house, there ? baseOf(there) : level, at)
  return id
}

export function carryPostDown({ house, problem }: CureContext): Cure[] {
  const post = elementOf(house, problem.elements[0])
  if (post?.kind !== 'post' || isOnGround(house, baseOf(post), post.at)) return []
  const change = (draft: House): void => {
    delete elementOf(draft, post.id)?.bearsOn
    carryDown(draft, baseOf(post), post.at)
  }
  return [{ label: `Carry ${post.id} down to a footing`, change }]
}

/** Pads and posts under a beam that carry nothing: where a post most likely stood. */
function vacantPlaces({ house, results }: CureContext, beam: { level: string; from: Point; to: Point }): Point[] {
  const below = levelBelow(house, beam.level)
  return house.elements.flatMap((element) => {
    const at = pointOf(element)
    const isUnder = element.level === (element.kind === 'footing' ? beam.level : below)
    const isVacant = at && isUnder && liesOn(beam, at) && !postAt(house, beam.level, at)
    return isVacant && !results.links.some(({ to }) => to === element.id) ? [nearestOn(beam, at)] : []
  })
}

/** Under a beam that lacks a support, or in the longest span of one that bends too much. It may be a generated hip. */
export function addPost(found: CureContext): Cure[] {
  const { problem, model, results } = found
  const beam = model.shapes.find(({ id }) => id === problem.elements[0])
  if (beam?.kind !== 'beam' || !problem.at) return []
  const vacant = vacantPlaces(found, beam)

  function forEnds(ends: Point[], length: number): Point[] {
    const standsIn = (end: Point): boolean => vacant.some((at) => distance(at, end) <= length / 4)
    return [...vacant, ...ends.filter((end) => !standsIn(end))]
  }
  function forSpan(line: { from: Point; to: Point }): Point[] {
    const { reactions = [], checks } = memberResult(results, problem.elements[0]) ?? {}
    if (!checks?.some(({ name, ratio }) => ratio > 1 && name !== 'bearing')) return []
    const stations = [0, ...reactions.map(({ at }) => at), lengthOf(line)]
    const [[from, to]] = adjacentPairs(stations).sort(([a, b], [c, d]) => d - c - (b - a))
    const tip = from < reactions[0]?.at ? from : to > (reactions.at(-1)?.at ?? to) ? to : undefined
    const inside = vacant.filter((at) => stationOf(line, at) >= from && stationOf(line, at) <= to)
    return inside.length ? inside : to - from > 4 ? [pointAt(line, tip ?? (from + to) / 2)] : []
  }
  const ends = problem.wants?.map(({ from }) => from)
  const places = problem.code === 'fails' ? forSpan(beam) : ends ? forEnds(ends, lengthOf(beam)) : [problem.at]
  if (!places.length) return []

  const change = (draft: House): void => {
    const posts = places.map((at) => addSupportedPost(draft, beam.level, at, beam.toRoof))
    elementOf(draft, beam.id)?.bearsOn?.push(...posts)
  }
  const what = places.length > 1 ? `${places.length} posts` : 'a post'
  return [{ label: `Add ${what} ${beam.toRoof ? 'up to the roof' : 'here'}`, change }]
}
