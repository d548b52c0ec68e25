/** Cures that add a post, or carry one down to a footing. */
import { liesOn } from '../geometry/contact'
import { distance, type Point } from '../geometry/point'
import { lengthOf, nearestOn, pointAt, stationOf } from '../geometry/segment'
import { adjacentPairs } from '../geometry/stations'
import { levelBelow } from '../house/edits/places'
import { addSupportedPost, carryDown, isOnGround, postAt } from '../house/edits/posts'
import { pointOf } from '../house/kinds'
import { baseOf, elementOf } from '../house/lookup'
import type { House } from '../house/schema'
import { memberResult } from '../results/results'
import type { Cure, CureContext } from './cure'

export function carryPostDown({ house, problem }: CureContext): Cure[] {
  const post = elementOf(house, problem.elements[0])
  if (post?.kind !== 'post' || isOnGround(house, baseOf(post), post.at)) return []
  const change = (draft: House): void => {
    delete elementOf(draft, post.id)?.bearsOn
    carryDown(draft, baseOf(post), post.at)
  }
  return [{ label: `Carry ${post.id} down to a footing`, change }]
}

/** The places of unloaded pads and posts under a beam, where a post was probably removed. */
function unusedSupports({ house, results }: CureContext, beam: { level: string; from: Point; to: Point }): Point[] {
  const below = levelBelow(house, beam.level)
  return house.elements.flatMap((element) => {
    const at = pointOf(element)
    const isUnder = element.level === (element.kind === 'footing' ? beam.level : below)
    const isUnused = at && isUnder && liesOn(beam, at) && !postAt(house, beam.level, at)
    return isUnused && !results.links.some(({ to }) => to === element.id) ? [nearestOn(beam, at)] : []
  })
}

/** Adds posts under a beam that lacks a support, or in the longest span of one that fails. It may be a hip. */
export function addPost(found: CureContext): Cure[] {
  const { problem, model, results } = found
  const beam = model.shapes.find(({ id }) => id === problem.elements[0])
  if (beam?.kind !== 'beam' || !problem.at) return []
  const vacant = unusedSupports(found, beam)

  const isCovered = (end: Point): boolean => vacant.some((at) => distance(at, end) <= lengthOf(beam) / 4)
  const forEnds = (ends: Point[]): Point[] => [...vacant, ...ends.filter((end) => !isCovered(end))]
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
  const places = problem.code === 'fails' ? forSpan(beam) : ends ? forEnds(ends) : [problem.at]
  if (!places.length) return []

  const change = (draft: House): void => {
    const posts = places.map((at) => addSupportedPost(draft, beam.level, at, beam.toRoof))
    elementOf(draft, beam.id)?.bearsOn?.push(...posts)
  }
  const what = places.length > 1 ? `${places.length} posts` : 'a post'
  return [{ label: `Add ${what} ${beam.toRoof ? 'up to the roof' : 'here'}`, change }]
}
