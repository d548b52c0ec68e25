/** Cures for rafters whose thrust would spread their walls. */
import { areInLine, areParallel, crossingsOf, liesOn, TOUCH_FT, uncovered } from '../geometry/contact'
import { lengthOf, pointAt, stationOf, type Segment } from '../geometry/segment'
import { evenStations } from '../geometry/stations'
import { distanceOutside, edgesOf, type Polygon } from '../geometry/polygon'
import { addElement } from '../house/edits/add'
import { elementsOn } from '../house/edits/places'
import { addSupportedPost } from '../house/edits/posts'
import { elementOf } from '../house/lookup'
import type { House } from '../house/schema'
import type { RoofShape } from '../results/model'
import type { Cure, CureContext } from './cure'

const RIDGE_SPAN_FT = 18

function withinWalls(ridge: Segment, outline: Polygon): Segment {
  const stations = crossingsOf(ridge, edgesOf(outline)).map(({ at }) => at)
  const isOut = (station: number): boolean => distanceOutside(outline, pointAt(ridge, station)) > 1e-6
  const length = lengthOf(ridge)
  const from = isOut(0) ? (stations.find((at) => at > 0) ?? 0) : 0
  const to = isOut(length) ? (stations.findLast((at) => at < length) ?? length) : length
  return { from: pointAt(ridge, from), to: pointAt(ridge, to) }
}

/** The roof's ridges, with pieces in line joined and the overhangs cut off. */
function ridgesOf({ ridges, outline }: RoofShape): Segment[] {
  let whole: Segment[] = []
  for (const [a, b] of ridges) {
    const piece: Segment = { from: [a[0], a[1]], to: [b[0], b[1]] }
    const joins = (other: Segment): boolean =>
      areInLine(other, piece) && (liesOn(other, piece.from) || liesOn(other, piece.to))
    const stations = [piece, ...whole.filter(joins)].flatMap(({ from, to }) => [
      stationOf(piece, from),
      stationOf(piece, to),
    ])
    const joined = { from: pointAt(piece, Math.min(...stations)), to: pointAt(piece, Math.max(...stations)) }
    whole = [...whole.filter((other) => !joins(other)), joined]
  }
  return whole.map((ridge) => withinWalls(ridge, outline)).filter((ridge) => lengthOf(ridge) > TOUCH_FT)
}

export function tieRafters({ house, problem, model }: CureContext): Cure[] {
  const roof = model.shapes.find(({ id }) => id === problem.elements[0])
  const { at } = problem
  if (roof?.kind !== 'roof' || !at) return []
  const { level, outline } = roof
  const ridges = ridgesOf(roof)
  const own = elementsOn(house, level)

  const ceiling = (draft: House): void => {
    const [{ from, to }] = ridges
    const spanAngle = Math.round((Math.atan2(to[0] - from[0], from[1] - to[1]) * 180e6) / Math.PI) / 1e6
    addElement(draft, { kind: 'floor', level, outline, spanAngle, use: 'ceiling' })
  }
  const ridgeBeams = (draft: House): void => {
    const drawn = own.flatMap((element) => (element.kind === 'beam' && element.toRoof ? element : []))
    for (const line of ridges.flatMap((ridge) => uncovered(ridge, drawn))) {
      const id = addElement(draft, { kind: 'beam', level, ...line, toRoof: true, continuous: false })
      elementOf(draft, roof.id)?.bearsOn?.push(id)
      for (const station of [0, ...evenStations(0, lengthOf(line), RIDGE_SPAN_FT), lengthOf(line)])
        addSupportedPost(draft, level, pointAt(line, station), true)
    }
  }
  // Ceiling joists are not offered over an existing floor, or under ridges that run in different directions.
  const hasFloor = own.some(
    (floor) =>
      floor.kind === 'floor' &&
      [at, ...floor.outline].some((point, i) => !distanceOutside(i ? outline : floor.outline, point)),
  )
  const canAddCeiling = !hasFloor && ridges.every((ridge) => areParallel(ridge, ridges[0]))
  if (!ridges.length) return []
  return [
    ...(canAddCeiling ? [{ label: 'Add ceiling joists', change: ceiling }] : []),
    { label: 'Add a ridge beam on posts', change: ridgeBeams },
  ]
}
