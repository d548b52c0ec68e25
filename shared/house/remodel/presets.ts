/** Presets for the heavy things that a remodel brings in, as added loads on a floor or roof. */
import { halfPlanesOf, stretchWithin } from '../../geometry/convex'
import { add, angleOf, heading, leftOf, lerp, roundOff, roundPoint, scale, type Point } from '../../geometry/point'
import { directionOf, lengthOf, midpointOf } from '../../geometry/segment'
import { centroidOf, contains, distanceToOutline, edgesOf, rectangle, type Polygon } from '../../geometry/polygon'
import { Refusal } from '../../refusal'
import { elementOf } from '../lookup'
import type { Floor, House, Roof } from '../schema'

export interface LoadPreset {
  name: string
  on: 'floor' | 'roof'
  /** The footprint in feet. A preset without one covers its whole floor or roof. */
  size?: [length: number, width: number]
  amounts: { label: string; unit: string; initial: number }[]
  /** The load per square foot of surface, from the values of `amounts` in order and the footprint's area. */
  psf(amounts: number[], area: number): { D: number; L?: number }
  origin: string
}

const WATER_LB_PER_GALLON = 8.34
const PERSON_LB = 175

export const LOAD_PRESETS = {
  hotTub: {
    name: 'Hot tub',
    on: 'floor',
    size: [7, 7],
    amounts: [
      { label: 'Empty tub', unit: 'lb', initial: 800 },
      { label: 'Water', unit: 'gal', initial: 400 },
      { label: 'People', unit: '', initial: 6 },
    ],
    psf: ([tub, gallons, people], area) => ({
      D: (tub + gallons * WATER_LB_PER_GALLON) / area,
      L: (people * PERSON_LB) / area,
    }),
    origin: `A typical six-person tub: use its manufacturer’s figures. The tub and its water, at ${WATER_LB_PER_GALLON} lb per gallon, are dead load. People, at ${PERSON_LB} lb each, are live load, in addition to the floor’s own.`,
  },
  tileRoof: {
    name: 'Tile roof',
    on: 'roof',
    amounts: [
      { label: 'Tile', unit: 'psf', initial: 12 },
      { label: 'Roofing removed', unit: 'psf', initial: 2.5 },
    ],
    psf: ([tile, stripped]) => ({ D: tile - stripped }),
    origin:
      'Clay or concrete tile in place of one layer of asphalt shingles, as in Loadpath’s table of materials. It is dead load on the slope, over the whole roof.',
  },
  solar: {
    name: 'Solar panels',
    on: 'roof',
    size: [20, 10],
    amounts: [{ label: 'Panels and rails', unit: 'psf', initial: 4 }],
    psf: ([panels]) => ({ D: panels }),
    origin:
      'Flush panels with their rails usually weigh 3 to 5 psf: use their manufacturer’s figure. It is dead load on the slope. Its anchors, and wind and drifts at the panels, are not checked.',
  },
  island: {
    name: 'Stone island',
    on: 'floor',
    size: [8, 4],
    amounts: [
      { label: 'Top', unit: 'in', initial: 1.25 },
      { label: 'Stone', unit: 'pcf', initial: 170 },
      { label: 'Cabinets', unit: 'psf', initial: 25 },
    ],
    psf: ([thicknessIn, pcf, cabinets]) => ({ D: (thicknessIn / 12) * pcf + cabinets }),
    origin:
      'A 3 cm top of granite, at a typical density, and an allowance for full cabinets. It is dead load, and the floor keeps its own live load.',
  },
} satisfies Record<string, LoadPreset>

export type PresetKey = keyof typeof LOAD_PRESETS

export interface PresetPlacement {
  preset: PresetKey
  /** The id of the floor or roof. */
  on: string
  amounts: number[]
  /** The footprint's center, its size, and the direction of its length in degrees. */
  at: Point
  size: [length: number, width: number]
  angle: number
}

export function footprintOf({ at, size: [length, width], angle }: PresetPlacement): Polygon {
  const [along, across] = [scale(heading(angle), length / 2), scale(leftOf(heading(angle)), width / 2)]
  return rectangle(-1, -1, 1, 1).map(([u, v]) => roundPoint(add(at, add(scale(along, u), scale(across, v)))))
}

const isInside = (ring: Polygon, point: Point): boolean =>
  contains(ring, point) && distanceToOutline(ring, point) > 1e-6

/** Whether all of the footprint is on the floor or roof, and none of it over a hole. */
function fitsOn(host: Floor | Roof, footprint: Polygon): boolean {
  const holes = (host.kind === 'floor' && host.holes) || []
  const isCut = (ring: Polygon): boolean =>
    edgesOf(ring).some((edge) => stretchWithin(edge, halfPlanesOf(footprint), -1e-3) !== undefined)
  const middle = centroidOf(footprint)
  return (
    isInside(host.outline, middle) &&
    !holes.some((hole) => isInside(hole, middle)) &&
    ![host.outline, ...holes].some(isCut)
  )
}

/** The ratio of sloped area to plan area, since added loads are on plan. The steepest pitch is used. */
const slopeOf = (host: Floor | Roof): number =>
  host.kind === 'roof'
    ? Math.hypot(1, Math.max(host.pitch, ...(host.edges ?? []).map(({ pitch = 0 }) => pitch)) / 12)
    : 1

export function addPresetLoad(house: House, placing: PresetPlacement): void {
  const preset: LoadPreset = LOAD_PRESETS[placing.preset]
  const host = elementOf(house, placing.on)
  if (host?.kind !== preset.on) throw new Refusal(`Draw a ${preset.on} first: this load goes on one`)
  if (placing.amounts.some((amount) => amount < 0)) throw new Refusal('A weight cannot be less than 0')
  if (preset.size && Math.min(...placing.size) < 0.5) throw new Refusal('Make it at least 6 in each way')
  const outline = preset.size && footprintOf(placing)
  if (outline && !fitsOn(host, outline)) throw new Refusal(`Part of it is off ${host.id}. Move it, or make it smaller`)
  const psf = preset.psf(placing.amounts, placing.size[0] * placing.size[1])
  const loads = (['D', 'L'] as const).flatMap((type) => {
    const amount = roundOff((psf[type] ?? 0) * slopeOf(host))
    return amount
      ? { type, label: preset.name, psf: amount, ...(outline && { outline: structuredClone(outline) }) }
      : []
  })
  if (!loads.length) throw new Refusal('That adds no weight')
  host.loads = [...(host.loads ?? []), ...loads]
}

/** Aligns it with the host's longest edge, as near the middle as fits. On a roof it is halfway up from that edge. */
export function defaultPlacement(key: PresetKey, host: Floor | Roof | undefined): PresetPlacement {
  const { amounts, size = [1, 1] }: LoadPreset = LOAD_PRESETS[key]
  const placement: PresetPlacement = {
    preset: key,
    on: host?.id ?? '',
    amounts: amounts.map((each) => each.initial),
    at: [0, 0],
    size: [...size],
    angle: 0,
  }
  if (!host) return placement
  const [edge] = edgesOf(host.outline).sort((a, b) => lengthOf(b) - lengthOf(a))
  const angle = roundOff(angleOf(directionOf(edge)) + 180) % 180
  const middle = centroidOf(host.outline)
  const places = [
    host.kind === 'roof' ? lerp(middle, midpointOf(edge), 0.5) : middle,
    ...[0.25, 0.5].flatMap((part) => host.outline.map((corner) => lerp(middle, corner, part))),
  ].map(([u, v]): Point => [Math.round(u * 2) / 2, Math.round(v * 2) / 2])
  const fits = (at: Point): boolean => fitsOn(host, footprintOf({ ...placement, angle, at }))
  return { ...placement, angle, at: places.find(fits) ?? places[0] }
}
