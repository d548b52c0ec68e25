/** The bubbles that call the details out on the plans. */
import { groupsBy, maxBy, memoize } from '@shared/collections'
import { distance, type Point } from '@shared/geometry/point'
import type { Member } from '@shared/results/results'
import { around, type Tag } from '../../drawing/tags'
import type { Study } from '../../study'
import type { SheetContext } from '../context'
import { detailsOf } from './catalog'
import type { Occurrence } from './kit/occurrence'

export type DetailPlan =
  { kind: 'foundation' } | { kind: 'framing'; members: readonly Member[] } | { kind: 'lateral'; level: string }

/** Bubbles that are this many feet apart do not crowd each other. */
const APART_FT = 9
/** From what a bubble points at to its edge, in points. */
const LEADER = 26

const planOf = ({ plan, members }: Occurrence): string => (plan === 'foundation' ? plan : `${plan} ${members[0].level}`)

/** One for each detail on each plan where it occurs: at a place built as it is drawn, and away from other bubbles. */
const bubblesOf = memoize((study: Study) => {
  const bubbles: { key: string; place: Occurrence; at: Point; isTypical: boolean }[] = []
  for (const { key, all, shown } of detailsOf(study).toSorted((a, b) => a.shown.length - b.shown.length))
    for (const places of groupsBy(all, planOf)) {
      const taken = bubbles.filter(({ place }) => planOf(place) === planOf(places[0]))
      const options = places.flatMap((place) => place.at.map((at) => ({ place, at })))
      const best = maxBy(options, ({ place, at }) => {
        const room = Math.min(APART_FT, ...taken.map((other) => distance(other.at, at)))
        return Math.round(room) + (shown.includes(place) ? APART_FT - 2 : 0)
      })
      bubbles.push({ key, ...best, isTypical: places.length > 1 })
    }
  return bubbles
})

function isOn(plan: DetailPlan, { plan: kind, members: [{ id, level }] }: Occurrence): boolean {
  if (kind !== plan.kind) return false
  if (plan.kind === 'framing') return plan.members.some((member) => member.id === id)
  return plan.kind === 'foundation' || plan.level === level
}

export const detailTags = ({ study }: SheetContext, plan: DetailPlan): Tag[] =>
  bubblesOf(study)
    .filter(({ place }) => isOn(plan, place))
    .map(({ key, at, place, isTypical }) => ({
      key: `${key} at ${place.members[0].level}`,
      refers: key,
      lines: isTypical ? ['TYP.'] : [],
      places: around(at, LEADER),
      points: true,
    }))
