/** A widening is a pad that is cast with a strip. It has a pad's checks, which are listed with its strip's. */
import { maxBy, sum } from '@shared/collections'
import { halfPlanesOf, stretchWithin } from '@shared/geometry/convex'
import { add, clamp, distance, lerp, scale, type Point } from '@shared/geometry/point'
import { lengthOf, stationOf } from '@shared/geometry/segment'
import { isCase } from '@shared/loads'
import type { Detail } from '@shared/results/checks'
import type { Widening } from '@shared/results/simplicity'
import { formatPoint } from '@shared/units'
import type { FootingMember } from '../../framing/members'
import { along, type Load } from '../../loads/load'
import { ratioIn, type CheckCase } from '../check-case'
import type { CheckName } from '../check-names'
import type { DesignContext } from '../context'
import { loadsFinder, type FootingLoads, type FootingSize, type LoadedFooting } from './footing-cases'
import { loadedSides } from './footing-loads'
import { matsOf, tryFooting } from './footing-strength'
import type { CrossSection } from './strip-pressure'
import { outlineOf, type WideningPlace } from './widening-loads'

export interface WideningDesign extends WideningPlace {
  pad: LoadedFooting
  loads: FootingLoads
}

/** Where the dead, live and snow loads balance. */
export function resultantOf(loads: readonly Load[]): Point | undefined {
  let [total, moment]: [number, Point] = [0, [0, 0]]
  for (const { type, start, end, startLb, endLb } of loads) {
    const lb = startLb + endLb
    if (isCase(type) || startLb < 0 || endLb < 0 || !lb) continue
    total += lb
    moment = add(moment, scale(lerp(start, end, (startLb + 2 * endLb) / (3 * lb)), lb))
  }
  return total ? scale(moment, 1 / total) : undefined
}

/** Nearer than this, a load is centered. */
const CENTERED_IN = 0.1

export function designWidening(
  place: WideningPlace,
  { points, all }: { points: Load[]; all: Load[] },
  context: DesignContext,
): WideningDesign {
  const footing: FootingMember = { ...place.strip, isPad: true, from: place.at, to: place.at }
  const distanceIn = 12 * distance(place.at, resultantOf(all) ?? place.at)
  const offsetIn = distanceIn < CENTERED_IN ? 0 : distanceIn
  const post = loadedSides(footing, along(footing, points), context)
  const pad: LoadedFooting = { footing, carried: along(footing, all), post, cover: [0, 0], distanceIn, offsetIn }
  return { ...place, pad, loads: loadsFinder(pad, context)(place.size) }
}

export const tryWidening = ({ pad, size, loads }: WideningDesign, context: DesignContext) =>
  tryFooting(pad, size, loads, context)

/** The concrete that it adds to a strip of that size. A strip that crosses it is not deducted. */
function addedCubicFeet(widening: WideningPlace, { widthIn, thicknessIn }: CrossSection): number {
  const { size, strip } = widening
  const [from, to] = stretchWithin(strip, halfPlanesOf(outlineOf(widening))) ?? [0, 0]
  const common = 12 * (to - from) * Math.min(widthIn, size.widthIn) * Math.min(thicknessIn, size.thicknessIn)
  return (size.widthIn * size.lengthIn * size.thicknessIn - common) / 1728
}

export const addedBy = (widenings: readonly WideningPlace[] | undefined, size: CrossSection): number =>
  sum(widenings ?? [], (each) => addedCubicFeet(each, size))

const NAMES: Partial<Record<CheckName, CheckName>> = {
  soil: 'wideningSoil',
  uplift: 'wideningUplift',
  footingBending: 'wideningBending',
  oneWayShear: 'wideningOneWayShear',
  twoWayShear: 'wideningTwoWayShear',
  upliftBending: 'wideningUpliftBending',
  upliftShear: 'wideningUpliftShear',
  concreteBearing: 'wideningBearing',
}

const nameOf = ({ widthIn, lengthIn, thicknessIn }: FootingSize): string => `${widthIn}x${lengthIn}x${thicknessIn}`

export function checkWidening(widening: WideningDesign, ofStrip: CrossSection, context: DesignContext) {
  const { strip, at, size, pad, loads } = widening
  const tried = tryWidening(widening, context)
  const [station, section] = [stationOf(strip, at), nameOf(size)]
  const place = { at: clamp(station, 0, lengthOf(strip)), where: `in its ${section} widening` }
  const cases = tried.cases.map((each): CheckCase => ({ ...each, ...place, name: NAMES[each.name] ?? each.name }))
  const mats = matsOf(pad, tried, context)
  const [bars, topBars] = ['bottom', 'top'].map((face) => mats.find((mat) => mat.face === face)?.text)
  const result: Widening = {
    at,
    station,
    ...size,
    section,
    ...(bars && { bars }),
    ...(topBars && { topBars }),
    loadLb: maxBy(loads.downward, ({ lb }) => lb).lb,
    addedCubicFeet: addedCubicFeet(widening, ofStrip),
    ratio: Math.max(...cases.map(ratioIn)),
  }
  const concrete = mats.length ? `with ${mats.map(({ text }) => text).join(', and ')}` : 'of plain concrete'
  const text = `Widen it to ${size.widthIn} in for a length of ${size.lengthIn} in, ${size.thicknessIn} in thick and ${concrete}, centered at ${formatPoint(at)}`
  return { cases, result, mats, detail: { kind: 'note', text } satisfies Detail }
}
