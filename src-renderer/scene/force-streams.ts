/** Collectors, chords, ties and the other forces of a lateral case, in 3D. */
import { sum } from '@shared/collections'
import { distance, lerp } from '@shared/geometry/point'
import { raised, type LevelOffsets } from '@shared/picture/stories'
import type { Reach } from '@shared/picture/streams/drops'
import type { Stream } from '@shared/picture/streams/streams'
import { planOf } from '@shared/picture/surfaces'
import type { ForceTrace } from '@shared/results/force-trace'
import type { LateralCase } from '@shared/results/lateral'
import { at3, heaviestIn, largestFirst, type Force } from '../lateral/forces/force'
import { withFlows } from '../lateral/traced'
import type { TintedFace } from './gl/patch-layer'
import type { Label } from './labels'

/** A run is cut where its force changes sign. Compression is drawn running the other way, since a negative stream is uplift. */
function piecesOf({ from, to, lb: [a, b] }: Reach): Reach[] {
  if (a * b >= 0) return [a + b < 0 ? { from: to, to: from, lb: [Math.abs(b), Math.abs(a)] } : { from, to, lb: [a, b] }]
  const zero = at3(lerp(planOf(from), planOf(to), a / (a - b)), from[2])
  return [...piecesOf({ from, to: zero, lb: [a, 0] }), ...piecesOf({ from: zero, to, lb: [0, b] })]
}

/** Uplift along a line rises from it, in lanes of about this width and to this height. */
const [LANE_FT, RISE_FT] = [2.5, 4]

function risingFrom({ from, to, lb: [lb] }: Reach): Reach[] {
  const count = Math.max(1, Math.round(distance(planOf(from), planOf(to)) / LANE_FT))
  return Array.from({ length: count }, (_, i) => {
    const at = lerp(planOf(from), planOf(to), (i + 0.5) / count)
    return { from: at3(at, from[2] + RISE_FT), to: at3(at, from[2]), lb: [-lb / count, -lb / count] }
  })
}

export const forceStreams = (forces: Force[]): Stream[] =>
  forces.flatMap(({ kind, runs = [], level }) =>
    runs
      .filter(({ lb }) => lb[0] || lb[1])
      .flatMap(kind === 'carried' ? (run) => [run] : kind === 'plate' || kind === 'lifted' ? risingFrom : piecesOf)
      .map((piece): Stream => ({ ...piece, levels: [level, level] })),
  )

/** The cases that a force comes through, with only its parts. Those are scaled to its own streams, since it may not be in pounds. */
export function casesBehind(force: Force, { sources, sideways }: ForceTrace, cases: LateralCase[]): LateralCase[] {
  const scale = (heaviestIn(force) || 1) / (sum(sources, ({ value }) => value) || 1)
  return sideways.flatMap((own) =>
    withFlows(
      cases,
      own,
      own.flows.map((flow) => ({ ...flow, lb: flow.lb * scale })),
    ),
  )
}

/** The largest forces choose their places first. */
export const forceLabels = (forces: Force[], offsets: LevelOffsets, selected: string | null): Label[] =>
  largestFirst(forces).flatMap(({ kind, members: [id], level, name, value, at }): Label[] => {
    const offset = offsets.get(level)
    if (offset === undefined) return []
    const text = kind === 'mass' || kind === 'rigidity' ? name : kind === 'collector' ? value : `${name} ${value}`
    const tone = id === selected ? 'selected' : 'force'
    return [
      {
        id,
        tone,
        text,
        at: raised(at, offset),
        sides: kind === 'mass' ? ['below', 'right', 'left'] : ['above', 'right', 'left', 'below'],
      },
    ]
  })

/** Each blocked zone, flat at the height of its diaphragm. */
export const forcePatches = (forces: Force[], offsets: LevelOffsets, color: string): TintedFace[] =>
  forces.flatMap(({ members: [id], level, at, rings }) => {
    const offset = offsets.get(level)
    if (!rings?.length || offset === undefined) return []
    return { id, color, opacity: 0.35, face: rings[0].map((corner) => raised(at3(corner, at[2] + 0.05), offset)) }
  })
