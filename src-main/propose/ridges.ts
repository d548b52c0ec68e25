/** Rafters are tied by the floor at their plates, or else rest on a ridge beam. */
import { between, joinedInLine } from '@shared/geometry/convex'
import { areParallel, liesOn } from '@shared/geometry/contact'
import { angleOf } from '@shared/geometry/point'
import { distanceOutside, edgesOf } from '@shared/geometry/polygon'
import { crossing, lengthOf, midpointOf, normalOf, pointAt, stationOf, type Segment } from '@shared/geometry/segment'
import { rangesBetween } from '@shared/geometry/stations'
import { normalizeSpanAngle } from '@shared/house/kinds/floor'
import { elementsOfKind } from '@shared/house/lookup'
import type { Floor, House, Roof } from '@shared/house/schema'
import { formRoof } from '../engine/building/roofs/form'
import { addPost, postStations } from './beams'
import { bareOf, deckOf, plateOf, STEP_FT, wallsOf } from './heights'
import { add, type Job } from './job'
import { compareKeys, forward } from './upright'
import { bears } from './walls'

/** Under this pitch a ridge must be a beam, even with ties (IRC R802.4.4). */
const LEAST_TIED_PITCH = 3

/** Within the outline, with pieces in line joined. A roof of trusses has none that need support. */
function ridgesOf(roof: Roof): Segment[] {
  if (roof.framing !== 'rafters' || !roof.pitch) return []
  const inside = formRoof(roof)
    .roofLines.filter(({ kind }) => kind === 'ridge')
    .flatMap((ridge) =>
      rangesBetween(
        0,
        lengthOf(ridge),
        edgesOf(roof.outline).flatMap((edge) => crossing(ridge, edge) ?? []),
      ).map((range) => between(ridge, range)),
    )
    .filter((part) => !distanceOutside(roof.outline, midpointOf(part)))
  return joinedInLine(inside)
    .filter((ridge) => lengthOf(ridge) > 1)
    .map(forward)
    .sort((a, b) => compareKeys([...a.from, ...a.to], [...b.from, ...b.to]))
}

/** The floors that could tie a plain gable roof: those under its ridge, at its plates or above. */
function tiesOf(house: House, roof: Roof): Floor[] {
  const ridges = ridgesOf(roof)
  const isPlain = ridges.every((ridge) => areParallel(ridge, ridges[0])) && formRoof(roof).beamLines.length === 0
  if (!isPlain || roof.pitch < LEAST_TIED_PITCH) return []
  return elementsOfKind(house, 'floor').filter(
    (floor) =>
      deckOf(house, floor) >= plateOf(house, roof) - STEP_FT / 3 &&
      ridges.some((ridge) => !distanceOutside(floor.outline, midpointOf(ridge))),
  )
}

/** The direction that its joists must have if they are to tie the rafters over them. */
export function tieAngleOf(house: House, floor: Floor): number | undefined {
  const roof = elementsOfKind(house, 'roof').find((each) => !each.dormer && tiesOf(house, each).includes(floor))
  return roof && normalizeSpanAngle(angleOf(normalOf(ridgesOf(roof)[0])))
}

export function addRidgeBeams(job: Job, roof: Roof, ridges = ridgesOf(roof)): void {
  const { house } = job
  const { level } = roof
  for (const ridge of ridges) {
    const drawn = [...elementsOfKind(house, 'beam'), ...wallsOf(house).filter(bears)].filter(({ toRoof }) => toRoof)
    for (const line of bareOf(ridge, drawn)) {
      add(job, 'Rafters with no floor to tie them were given a ridge beam.', {
        kind: 'beam',
        level,
        ...line,
        toRoof: true,
        continuous: false,
      })
      const joins = ridges.flatMap(({ from, to }) => [from, to]).filter((end) => liesOn(line, end))
      const held = rangesBetween(
        0,
        lengthOf(line),
        joins.map((end) => stationOf(line, end)),
      )
      for (const at of [0, ...held.flatMap((span) => [...postStations(house, { level }, line, span), span[1]])])
        addPost(job, level, pointAt(line, at), true)
    }
  }
}

export const needsRidge = (house: House, roof: Roof): boolean => !tiesOf(house, roof).length
