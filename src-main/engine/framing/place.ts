/** Sets each element at its height, as a member that does not yet bear on anything. */
import { lengthOf } from '@shared/geometry/point'
import { areaOf } from '@shared/geometry/polygon'
import { floorValues } from '@shared/house/kinds/floor'
import { wallValues } from '@shared/house/kinds/wall'
import type { Element, Level } from '@shared/house/schema'
import { placeHeaders } from './headers'
import { MEET_FT, reachOfWall } from './meeting'
import type { Foot, Member, WallMember } from './members'
import { formRoof } from './roofs/form'

const noFoot = (): Foot => ({ tiers: [], reach: MEET_FT, forced: false })

export function place(element: Element, levels: Required<Omit<Level, 'underlay'>>[]): Member[] {
  const indexOf = (name: string): number => levels.findIndex(({ id }) => id === name)
  const level = indexOf(element.level)
  const base = 'baseLevel' in element && element.baseLevel !== undefined ? indexOf(element.baseLevel) : level
  const placed = { id: element.id, level, base, reach: MEET_FT }
  const offset = element.offset ?? 0
  const bottom = levels[base].elevation + offset
  const plate = levels[level].elevation + levels[level].height + offset
  const deck = plate + levels[level].floorDepth
  const topOf = (height: number | undefined): number =>
    height === undefined ? Math.max(plate, bottom) : bottom + height

  switch (element.kind) {
    case 'wall': {
      const { from, to } = element
      const { bearing, toRoof, thicknessIn } = wallValues(element)
      const z = topOf(element.height)
      const wall: WallMember = {
        ...placed,
        kind: 'wall',
        element,
        from,
        to,
        bearing,
        toRoof,
        bottom,
        reach: reachOfWall(thicknessIn),
        top: [
          [0, z],
          [lengthOf(element), z],
        ],
        headers: [],
        foot: noFoot(),
        stretches: [],
      }
      return [wall, ...placeHeaders(wall)]
    }
    case 'beam': {
      const { from, to, toRoof = false } = element
      const z = element.dropped ? plate : deck
      const { id, reach } = placed
      return [
        { id, level, base, reach, kind: 'beam', element, from, to, toRoof, top: [z, z], bearings: [], byHand: false },
      ]
    }
    case 'post': {
      const { at, toRoof = false } = element
      const top = topOf(element.height)
      return [
        { ...placed, kind: 'post', element, from: at, to: at, toRoof, bottom, top, foot: noFoot(), on: [], beams: 0 },
      ]
    }
    case 'floor': {
      const area = (element.holes ?? []).reduce((left, hole) => left - areaOf(hole), areaOf(element.outline))
      const { continuous } = floorValues(element)
      return [{ ...placed, kind: 'floor', element, top: deck, area, continuous, strips: [] }]
    }
    case 'roof': {
      const form = formRoof(element)
      const continuous = element.framing === 'rafters'
      return [
        {
          ...placed,
          ...form,
          kind: 'roof',
          element,
          plate,
          area: areaOf(form.edge),
          continuous,
          strips: [],
          seats: [],
          mouths: [],
        },
      ]
    }
    case 'footing': {
      const { at = [0, 0], from = at, to = at } = element
      return [{ ...placed, kind: 'footing', element, from, to, isPad: !element.from, top: bottom, stretches: [] }]
    }
    case 'slab':
      return [{ ...placed, kind: 'slab', element, top: bottom }]
  }
}
