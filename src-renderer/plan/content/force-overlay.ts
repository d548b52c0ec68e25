/** Collectors, chords, ties and the other forces of a lateral case, with their labels, on the sheet. */
import { maxBy } from '@shared/collections'
import { add, scale, type Point } from '@shared/geometry/point'
import { contains, type Polygon } from '@shared/geometry/polygon'
import { distanceTo, lengthOf } from '@shared/geometry/segment'
import { adjacentPairs } from '@shared/geometry/stations'
import { around, beside } from '@shared/picture/label-positions'
import { band } from '../../drawing/sheet'
import { pullText } from '../../lateral/forces/of-case'
import { heaviestIn, largestFirst, type KeyedForce, type Layer } from '../../lateral/forces/force'
import { placedOf, SYMBOLS, tensionSideOf, TWIST_PX, type DrawnForce, type Placed, type Stroke } from './force-symbols'
import type { Label } from './label'
import { label, type LevelOnView, type Overlay } from './overlay'

/** The height of the largest collector force on view. */
const DIAGRAM_PX = 38
/** A peak of the other sign is labeled if it is at least this share of the largest. */
const LESSER_PEAK = 0.25

function peakLabels(force: KeyedForce, { runs, pixelsPerLb }: Placed): Label[] {
  const stations = runs.flatMap(({ from, to, lb }) => [from, to].map((at, i) => ({ at, lb: lb[i] })))
  return [1, -1].flatMap((sign) => {
    const [{ at, lb }, way] = [maxBy(stations, (each) => each.lb * sign), scale(tensionSideOf(runs), sign)]
    if (lb * sign < LESSER_PEAK * heaviestIn(force)) return []
    const tip = add(at, scale(way, Math.abs(lb) * pixelsPerLb))
    const positions = [...[4, 16].map((gap) => ({ at: tip, way, gap })), ...around(tip, 0, [14, 30, 50])]
    return label(`${force.key} ${sign}`, force.members[0], [[pullText(lb)]], positions)
  })
}

function labelsOf(force: KeyedForce, placed: Placed): Label[] {
  const [{ kind, key, members, name, value }, { at, runs }] = [force, placed]
  if (kind === 'collector') return peakLabels(force, placed)
  const isLine = ['chord', 'tie', 'ledger', 'lifted', 'plate', 'front', 'overturning'].includes(kind)
  const isPoint = kind === 'mass' || kind === 'rigidity'
  const positions = [
    ...(kind === 'blocked' ? [{ at }] : []),
    ...(isLine ? [10, 22].flatMap((gap) => beside(maxBy(runs, lengthOf), gap, at, [0.5, 0.3, 0.7])) : []),
    ...around(at, kind === 'twist' ? TWIST_PX : 8, isPoint ? [TWIST_PX, 44, 64, 84] : [4, 16, 36, 56]),
  ]
  const isBrief = kind === 'tie' || kind === 'brace'
  return [
    label(
      key,
      members[0],
      isPoint
        ? [[name]]
        : isBrief
          ? [[value]]
          : kind === 'source'
            ? [[`${members[0]} ${name}`, value]]
            : [[name, value], [value]],
      positions,
    ),
  ]
}

/** In any layer but that of the shear walls, the forces take the place of the walls' own arrows and labels. */
export function withForces(
  overlay: Overlay,
  forces: KeyedForce[],
  layer: Layer,
  { level, zoom }: LevelOnView,
): Overlay {
  const here = largestFirst(forces.filter((force) => force.level === level))
  const pixelsPerLb = DIAGRAM_PX / Math.max(1, ...here.filter(({ kind }) => kind === 'collector').map(heaviestIn))
  const all = here.map((force) => ({ force, placed: placedOf(force, zoom, pixelsPerLb) }))
  const drawn = all.map(({ force, placed }) => ({ force, strokes: SYMBOLS[force.kind](placed) }))
  const labels = all.flatMap(({ force, placed }) =>
    labelsOf(force, placed).map((each): Label => ({ ...each, force, color: 'var(--accent)', insist: true })),
  )
  if (layer === 'walls') return { ...overlay, forces: drawn, notes: [...labels, ...(overlay.notes ?? [])] }
  return {
    segments: overlay.segments.map((segment) => ({ ...segment, lb: undefined })),
    arrows: overlay.arrows.filter(({ look }) => look === 'push'),
    forces: drawn,
    labels,
    hidesHoldDownLabels: true,
  }
}

const edgesIn = ({ paths }: Stroke) => paths.flatMap(adjacentPairs).map(([from, to]) => ({ from, to }))

/** What labels keep clear of. */
export const inkOf = (forces: DrawnForce[]): Polygon[] =>
  forces
    .flatMap(({ force, strokes }) => (force.kind === 'blocked' ? [] : strokes.flatMap(edgesIn)))
    .flatMap((edge) => (lengthOf(edge) ? [band(edge, 3)] : []))

/** The force at a point of the sheet. A line is found before an area that it lies in. */
export function forceAt(forces: DrawnForce[], at: Point): KeyedForce | undefined {
  const isOn = (stroke: Stroke): boolean => edgesIn(stroke).some((edge) => distanceTo(edge, at) <= 5)
  const isIn = ({ isArea, paths }: Stroke): boolean => !!isArea && paths.some((ring) => contains(ring, at))
  const found = forces.find(({ force, strokes }) => force.kind !== 'blocked' && strokes.some(isOn))
  return (found ?? forces.find(({ strokes }) => strokes.some(isIn)))?.force
}
