/** A shear wall's overturning moment, as the point loads that it adds to the takedown. */
import { dot } from '@shared/geometry/point'
import { directionOf, pointAt } from '@shared/geometry/segment'
import { isCase } from '@shared/loads'
import type { Framing } from '../framing/framing'
import type { Pier } from '../framing/lateral/walls'
import type { WallMember } from '../framing/members'
import type { LoadDirection } from '../loads'
import { pointLoad, type Load, type Tag } from '../loads/load'
import { ownTag } from '../loads/own-loads'
import type { LateralSystem, Path } from './index'

/** A hold-down and its post are this far in from the end of a segment. */
const CHORD_FT = 0.25

export function chordsOfPier({ from, to }: Pier): [number, number] {
  const inset = Math.min(CHORD_FT, (to - from) / 4)
  return [from + inset, to - inset]
}

/** A moment that tips a segment toward its wall's far end, as two point loads: down at that end, and up at the other. */
export function coupleOf(pier: Pier, tag: Tag, moment: number): Load[] {
  const [first, last] = chordsOfPier(pier)
  const lb = moment / (last - first)
  return [pointLoad(tag, pointAt(pier.wall, first), -lb), pointLoad(tag, pointAt(pier.wall, last), lb)]
}

/** The factor that turns a path's moment on a segment into that of `coupleOf`. Soil forces already have their sign. */
export const tippingOf = ({ wall }: Pier, { load, axis, redundancy }: Path, { sign }: LoadDirection): number =>
  (load === 'H' ? 1 : sign) * Math.sign(dot(directionOf(wall), axis)) * redundancy

/** True for the compression or tension from a shear wall's end, on any member that it has reached. */
export function isOverturning({ type, source }: Pick<Tag, 'type' | 'source'>, framing: Framing): boolean {
  const wall = (isCase(type) || type === 'H') && framing.get(source)
  return !!wall && wall.kind === 'wall' && !wall.element.loads?.some((added) => added.type === type)
}

/** The couple of each of a wall's segments, in each load case. */
export const overturningOf = (wall: WallMember, { building, paths }: LateralSystem): Load[] =>
  (building.piers.get(wall) ?? []).flatMap((pier) =>
    paths.flatMap((path) => {
      const moment = path.flowPath.piers.get(pier)?.moment ?? 0
      if (Math.abs(moment) < 1e-3) return []
      return path.directions.flatMap((direction) =>
        coupleOf(pier, ownTag(wall, direction.key), moment * tippingOf(pier, path, direction)),
      )
    }),
  )
