/** A stair's straight flights, found from its treads. */
import { linkedGroups, maxBy, rangeOf } from '@shared/collections'
import { add, dot, leftOf, scale, subtract, type Point } from '@shared/geometry/point'
import { centroidOf, edgesOf, extentAlong, type Polygon } from '@shared/geometry/polygon'
import { lengthOf, normalOf, type Segment } from '@shared/geometry/segment'
import { adjacentPairs } from '@shared/geometry/stations'
import { pitchOf, upperFaces, type Solid } from './faces'
import { closed, piecesOf, simplified, sizeOf, union } from './regions'
import { meanHeight } from './sort'

interface Step {
  z: number
  outline: Polygon
  center: Point
  /** The way across a tread, or its opposite. A landing or a winder has none. */
  across?: Point
}

/** From its first riser to the one after its last tread. */
export interface Run extends Segment {
  width: number
  /** The elevations of its first and last treads. */
  first: number
  last: number
  treads: number
}

function stepsOf(solid: Solid): Step[] {
  const faces = upperFaces(solid, 0.5, 3)
    .filter((face) => pitchOf(face) < 0.5 && sizeOf(face.region) > 1)
    .map((face) => ({ region: face.region, z: meanHeight(face) }))
    .sort((a, b) => a.z - b.z)
  const links = adjacentPairs(faces).filter(([a, b]) => b.z - a.z < 0.25)
  return linkedGroups(faces, links).map((level) => {
    const [[outline]] = piecesOf(simplified(closed(union(level.map(({ region }) => region)), 0.3), 0.02))
    const across = normalOf(maxBy(edgesOf(outline), lengthOf))
    const [depth, width] = [across, leftOf(across)].map((way) => extentAlong(outline, way))
    const isTread = depth < 1.6 && sizeOf([outline]) > 0.85 * depth * width
    return { z: level[level.length - 1].z, outline, center: centroidOf(outline), across: isTread ? across : undefined }
  })
}

function runOf(steps: Step[]): Run {
  const [first, last, { outline, center }] = [0, steps.length - 1, steps.length >> 1].map((i) => steps[i])
  const across = normalOf(maxBy(edgesOf(outline), lengthOf))
  const way = scale(across, Math.sign(dot(across, subtract(last.center, first.center))))
  const [start, end] = [first, last].map((step) => rangeOf(step.outline.map((at) => dot(subtract(at, center), way)))[0])
  const going = (end - start) / (steps.length - 1)
  const [from, to] = [start, end + going].map((station) => add(center, scale(way, station)))
  return { from, to, width: extentAlong(outline, leftOf(way)), first: first.z, last: last.z, treads: steps.length }
}

/** From the lowest. There are none where most of its steps wind. */
export function runsOf(solid: Solid): Run[] {
  const steps = stepsOf(solid)
  const follows = ([a, b]: Step[]): boolean => {
    if (!a.across || !b.across || Math.abs(dot(a.across, b.across)) < 0.999) return false
    const move = subtract(b.center, a.center)
    return (
      Math.abs(dot(move, a.across)) > 0.4 &&
      Math.abs(dot(move, a.across)) < 1.6 &&
      Math.abs(dot(move, leftOf(a.across))) < 1
    )
  }
  const straight = linkedGroups(steps, adjacentPairs(steps).filter(follows)).filter((run) => run.length > 1)
  return straight.flat().length > steps.length * 0.6 ? straight.map(runOf) : []
}
