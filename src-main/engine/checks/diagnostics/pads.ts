/** Pads that run into each other, once they are sized. */
import { clipped, halfPlanesOf } from '@shared/geometry/convex'
import { oblong } from '@shared/geometry/oblong'
import { heading } from '@shared/geometry/point'
import { areaOf, centroidOf, type Polygon } from '@shared/geometry/polygon'
import { directionOf } from '@shared/geometry/segment'
import { formatPoint } from '@shared/units'
import { byId } from '../../building/parts'
import { overlaps } from '../../design/concrete/widening-loads'
import type { FootingMember, Member } from '../../framing/members'
import { angleOf } from '../../takedown/orientation'
import { footingSizeOf, type Takedown } from '../../takedown/solved'
import { warning, type Finding } from './finding'

/** A pad that carries nothing to align it is turned to face the other pad. */
function planOf(pad: FootingMember, other: FootingMember, takedown: Takedown): Polygon {
  const { widthIn = 0, lengthIn = 0 } = footingSizeOf(takedown.solved.get(pad.id)) ?? {}
  const angle = angleOf(pad, takedown)
  const along = angle === undefined ? directionOf({ from: pad.from, to: other.from }) : heading(angle)
  return oblong(pad.from, along, lengthIn / 12, widthIn / 12)
}

/** Those that Loadpath places never overlap, but those that the house gives may. */
function wideningOverlaps({ solved }: Takedown): Finding[] {
  const all = [...solved.values()].flatMap(({ design }) => (design.type === 'footing' && design.widenings) || [])
  return all.flatMap((one, i) =>
    all
      .slice(i + 1)
      .filter((other) => overlaps(one, other))
      .map((other) => {
        const message = `The widenings of ${one.strip.id} at ${formatPoint(one.at)} and of ${other.strip.id} at ${formatPoint(other.at)} overlap, and the soil there is counted for both. Make them one, or move them apart.`
        return warning('pad-overlap', [...new Set([one.strip, other.strip])], one.at, message)
      }),
  )
}

export const padOverlaps = (takedown: Takedown): Finding[] => [
  ...overlapsOfPads(takedown),
  ...wideningOverlaps(takedown),
]

function overlapsOfPads(takedown: Takedown): Finding[] {
  const radiusOf = (pad: Member): number => {
    const { widthIn = 0, lengthIn = 0 } = footingSizeOf(takedown.solved.get(pad.id)) ?? {}
    return Math.hypot(widthIn, lengthIn) / 24
  }
  const isPad = (member: Member): member is FootingMember => member.kind === 'footing' && member.isPad
  const pads = takedown.framing.members.filter(isPad)
  const widest = pads.reduce((max, pad) => Math.max(max, radiusOf(pad)), 0)
  return pads.flatMap((pad) =>
    takedown.framing
      .near(pad, radiusOf(pad) + widest)
      .filter(isPad)
      .flatMap((other) => {
        if (byId(pad, other) > 0 || Math.abs(pad.top - other.top) > 2) return []
        const [common] = clipped(planOf(pad, other, takedown), halfPlanesOf(planOf(other, pad, takedown)))
        if (!common || areaOf(common) < 0.01) return []
        const message = `Pads ${pad.id} and ${other.id} overlap by ${areaOf(common).toFixed(2)} sq ft, and the soil there is counted for both. Move them apart, or put one strip under both.`
        return warning('pad-overlap', [pad, other], centroidOf(common), message)
      }),
  )
}
