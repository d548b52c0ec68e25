/** The point loads that a key plan marks. */
import { groupsBy } from '@shared/collections'
import { distance, type Point } from '@shared/geometry/point'
import { polygon } from '@shared/geometry/polygon'
import { pointAt } from '@shared/geometry/segment'
import { namedParts } from '@shared/house/lookup'
import { totalLoadOf } from '@shared/loads'
import type { Member } from '@shared/results/results'
import { formatPounds } from '@shared/units'
import type { Drawing } from '../../drawing/drawing'
import type { DrawingSymbol } from '../../drawing/items'
import { symbolShape } from '../../drawing/symbols'
import { around, type Tag } from '../../drawing/tags'
import type { Study } from '../../study'

/** Smaller point loads are carried, but would crowd a plan. */
export const MIN_MARKED_LB = 500

export const POINT_LOAD: DrawingSymbol = {
  name: 'POINT_LOAD',
  parts: [symbolShape(polygon(0, -5, 4.5, 3, -4.5, 3), { fill: 'white', weight: 'heavy' })],
}

/** The added point loads and those from other plans, summed at each place, with the largest first. */
export function pointLoadsOn(study: Study, members: Member[]): { at: Point; lb: number }[] {
  const here = new Set<string | null>(members.filter(({ kind }) => kind !== 'footing').map(({ id }) => id))
  const arriving = study.model.flows
    .filter(({ from, to, start, end }) => here.has(to) && !here.has(from) && distance(start, end) < 1e-6)
    .map(({ start, load }) => ({ at: start, load }))
  const added = namedParts(study.house).flatMap((part) => {
    const member = study.member(part.id)
    if (!member || !('loads' in part) || !members.includes(member)) return []
    const { shape } = member
    return (part.loads ?? []).flatMap(({ type, lb, at = 0 }) => {
      const place = typeof at !== 'number' ? at : 'at' in shape ? shape.at : 'from' in shape && pointAt(shape, at)
      return lb !== undefined && place ? { at: place, load: { [type]: lb } } : []
    })
  })
  const places = groupsBy([...arriving, ...added], ({ at }) => `${at.map((feet) => Math.round(feet * 12))}`)
  return places
    .map((all) => ({ at: all[0].at, lb: study.largest(totalLoadOf(all)) }))
    .filter(({ lb }) => Math.abs(lb) >= MIN_MARKED_LB)
    .sort((a, b) => Math.abs(b.lb) - Math.abs(a.lb))
}

export const drawPointLoads = (drawing: Drawing, study: Study, members: Member[]): Tag[] =>
  pointLoadsOn(study, members).map(({ at, lb }, i) => {
    drawing.symbol('S-ANNO-LOAD', POINT_LOAD, at, lb < 0 ? 180 : 0)
    const lines = [`${lb < 0 ? '↑ ' : ''}${formatPounds(Math.abs(lb))}`]
    return { key: `load ${i + 1}`, lines, places: around(at, 7), layer: 'S-ANNO-LOAD' }
  })
