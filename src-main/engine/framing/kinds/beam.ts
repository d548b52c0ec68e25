import type { Beam } from '@shared/house/schema'
import type { BeamMember, Member } from '../members'
import { spanningSupports, type FramingKind, type Placement } from './kind'

export function placeBeam(element: Beam, { placed, plate, deck }: Placement): Member[] {
  const { from, to, toRoof = false } = element
  const z = element.dropped ? plate : deck
  return [{ ...placed, kind: 'beam', element, from, to, toRoof, top: [z, z], bearings: [] }]
}

export const BEAM: FramingKind<BeamMember> = {
  // Beams may carry each other, so `bearingsOfBeams` finds the bearings of all of them together.
  bear: () => ({}),
  supports: spanningSupports,
  restsOn: ({ bearings }) => bearings.flatMap(({ on }) => on),
  bearingElevation: ({ top }) => Math.min(...top),
}
