/** A wall's headers: where each spans, what part of the wall it takes, and what is under its jack studs. */
import { clamp, lengthOf, pointAt, stationOf, type Point } from '@shared/geometry/point'
import { openingValues } from '@shared/house/kinds/opening'
import { forcedFoot, landPoint } from './landing'
import { byId, type HeaderMember, type WallMember } from './members'
import type { Site } from './site'

/** Sets each between its bearing centres. Where two bearings overlap, each takes the wall up to the middle of the overlap. */
function spanHeaders(wall: WallMember): void {
  for (const header of wall.headers) {
    const { start, width } = header.element
    header.takes = [start - header.bearingIn / 24, start + width + header.bearingIn / 24]
    ;[header.from, header.to] = header.takes.map((station) => pointAt(wall, station))
  }
  let before: HeaderMember | undefined
  for (const header of wall.headers.toSorted((a, b) => a.takes[0] - b.takes[0] || byId(a, b))) {
    if (before && header.takes[1] <= before.takes[1]) {
      header.takes[1] = header.takes[0]
      continue
    }
    if (before && header.takes[0] < before.takes[1]) {
      header.takes[0] = before.takes[1] = Math.max(before.takes[0], (header.takes[0] + before.takes[1]) / 2)
    }
    before = header
  }
}

export function placeHeaders(wall: WallMember): HeaderMember[] {
  const { level, reach, from, to, foot } = wall
  wall.headers = (wall.element.openings ?? [])
    .toSorted((a, b) => a.start - b.start || byId(a, b))
    .map((element) => {
      const { bearingIn } = openingValues(element)
      return {
        kind: 'header',
        id: element.id,
        element,
        wall,
        level,
        base: level,
        reach,
        from,
        to,
        bearingIn,
        foot,
        takes: [0, 0],
        bearings: [],
      }
    })
  spanHeaders(wall)
  return wall.headers
}

/** Where its two jack studs stand. One that is past the wall's end stands on nothing. */
export function jackFeet(header: HeaderMember): (Point | undefined)[] {
  const { wall } = header
  const allowed = wall.reach + header.bearingIn / 24
  return [0, lengthOf(header)].map((at) => {
    const station = stationOf(wall, pointAt(header, at))
    const inWall = clamp(station, 0, lengthOf(wall))
    return Math.abs(station - inWall) > allowed ? undefined : pointAt(wall, inWall)
  })
}

function landJacks(header: HeaderMember): void {
  header.bearings = jackFeet(header).map((point, end) => ({
    at: end ? lengthOf(header) : 0,
    on: point ? landPoint(header.foot, point, header.wall.bottom) : [],
  }))
}

/** A header's reactions go down its jack studs to what is under the wall. */
export function bearHeader(header: HeaderMember, site: Site): void {
  const named = site.named(header)?.filter((member) => member !== header.wall)
  header.foot = named?.length ? forcedFoot(named, header.reach) : header.wall.foot
  landJacks(header)
}

/** A longer bearing lengthens the span, and moves the jacks. */
export function setBearing(header: HeaderMember, bearingIn: number): void {
  header.bearingIn = bearingIn
  spanHeaders(header.wall)
  landJacks(header)
}
