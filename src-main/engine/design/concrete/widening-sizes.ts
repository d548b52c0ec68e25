/** Places and sizes the widenings of a house's strips. */
import { linkedGroups, maxBy, sum } from '@shared/collections'
import { add, clamp, distance, leftOf, scale, type Point } from '@shared/geometry/point'
import { directionOf } from '@shared/geometry/segment'
import { byId } from '../../building/parts'
import { MEET_FT } from '../../building/tolerances'
import type { FootingMember } from '../../framing/members'
import { allPass } from '../check-case'
import type { DesignContext } from '../context'
import { cubicFeetOf, type FootingDesign } from './footing'
import { soilCases, type FootingSize } from './footing-cases'
import { BARS_FROM_IN } from './footing-sizes'
import { fewSizes, STEP_IN, stepUp, usualThickness } from './shared-sizes'
import { square } from './simple-pads'
import type { Peak } from './strip-peaks'
import type { CrossSection } from './strip-pressure'
import { designWidening, resultantOf, tryWidening, type WideningDesign } from './widening'
import {
  covers,
  loadsWithin,
  MIDDLE,
  offsetFrom,
  overlaps,
  stripsNear,
  type LoadedStrips,
  type WideningPlace,
} from './widening-loads'

const [WIDEST_IN, THICKEST_IN] = [84, 36]
const MOST_SIZES = 2
/** Each move of its center changes the length of wall that it is under, by less each time. */
const CENTERINGS = 4

/** What the widenings are fitted among. */
export interface Site {
  loaded: LoadedStrips
  sizeOf(strip: FootingMember): CrossSection
  pads: readonly FootingDesign[]
  /** Those that the house gives. */
  given: readonly WideningPlace[]
}

/** Peaks that one widening is under. */
interface Seat {
  peaks: Peak[]
  strip: FootingMember
  center: Point
}

function seatOf(peaks: Peak[]): Seat {
  const inOrder = peaks.toSorted((a, b) => byId(a.strip, b.strip))
  const points = peaks.flatMap(({ points, lb }) => points.map((point) => ({ point, lb })))
  const total = sum(points, ({ lb }) => lb)
  const center = points.reduce<Point>((moment, { point, lb }) => add(moment, scale(point, lb / total)), [0, 0])
  return { peaks, strip: maxBy(inOrder, ({ lb }) => lb).strip, center }
}

/** The least and the greatest offset of its point loads from its center: along its strip, and across. */
function extentsOf({ peaks, strip, center }: Seat): [number, number][] {
  const offsets = peaks.flatMap(({ points }) => points.map((point) => offsetFrom(center, strip, point)))
  return [0, 1].map((i) => [Math.min(...offsets.map((each) => each[i])), Math.max(...offsets.map((each) => each[i]))])
}

const NONE = (): boolean => false

/** Under the resultant of its load, or as near as keeps its peaks in its middle half. */
function placed(seat: Seat, size: FootingSize, { loaded }: Site, context: DesignContext): WideningDesign {
  const { strip, center } = seat
  const [extents, direction] = [extentsOf(seat), directionOf(strip)]
  const reaches = [size.lengthIn, size.widthIn].map((side) => (MIDDLE * side) / 24)
  let place: WideningPlace = { strip, at: center, size }
  for (let count = 0; ; count++) {
    const loads = loadsWithin(place, loaded, NONE)
    const [u, v] = offsetFrom(center, strip, resultantOf(loads.all) ?? center).map((offset, i) =>
      clamp(offset, extents[i][1] - reaches[i], extents[i][0] + reaches[i]),
    )
    const at = add(center, add(scale(direction, u), scale(leftOf(direction), v)))
    if (count === CENTERINGS || distance(at, place.at) < 0.005) return designWidening(place, loads, context)
    place = { strip, at, size }
  }
}

/** As a pad is, it is thickened to stay plain up to 12 in. */
function passes(widening: WideningDesign, context: DesignContext): boolean {
  const { bars, topBars, cases } = tryWidening(widening, context)
  return (widening.size.thicknessIn >= BARS_FROM_IN || !(bars ?? topBars)) && allPass(cases)
}

/** The narrowest that passes. It is square, unless its peaks are far apart. */
function smallest(seat: Seat, site: Site, context: DesignContext): WideningDesign | undefined {
  const [alongIn, acrossIn] = extentsOf(seat).map(([least, most]) => stepUp((24 * Math.max(-least, most)) / MIDDLE))
  const strips = seat.peaks.map(({ strip }) => site.sizeOf(strip))
  const thinnestIn = usualThickness(Math.max(...strips.map(({ thicknessIn }) => thicknessIn)))
  const narrowestIn = Math.max(acrossIn, ...strips.map(({ widthIn }) => stepUp(widthIn + STEP_IN)))
  for (let widthIn = narrowestIn; widthIn <= WIDEST_IN; widthIn += STEP_IN) {
    const size = { widthIn, lengthIn: Math.max(widthIn, alongIn), thicknessIn: thinnestIn }
    const found = placed(seat, size, site, context)
    for (
      let thicknessIn = thinnestIn;
      thicknessIn <= Math.max(thinnestIn, THICKEST_IN);
      thicknessIn = usualThickness(thicknessIn + 1)
    ) {
      const tried = { ...found, size: { ...size, thicknessIn } }
      if (!allPass(soilCases(tried.pad, tried.size, tried.loads, context))) break
      if (passes(tried, context)) return tried
    }
  }
  return undefined
}

/** It may not run into a pad or a given widening, or reach over a step. */
function isClear(widening: WideningPlace, { loaded, pads, given }: Site): boolean {
  const { strip } = widening
  const asPlaces = pads.map(({ footing, size }) => ({
    strip: { ...strip, top: footing.top },
    at: footing.from,
    size: square({ ...size, widthIn: Math.max(size.widthIn, size.lengthIn) }),
  }))
  const isStep = ({ top, from, to }: FootingMember): boolean =>
    Math.abs(top - strip.top) > MEET_FT && (covers(widening, from) || covers(widening, to))
  return !stripsNear(widening, loaded).some(isStep) && ![...asPlaces, ...given].some((each) => overlaps(widening, each))
}

/** Widenings that would overlap become one. A peak that can have none is left to its strip. */
function separate(peaks: Peak[], site: Site, context: DesignContext): Map<Seat, WideningDesign> {
  const found = new Map<Seat, WideningDesign>()
  for (let seats = peaks.map((peak) => seatOf([peak])); seats.length;) {
    for (const seat of seats) {
      const widening = smallest(seat, site, context)
      if (widening && isClear(widening, site)) found.set(seat, widening)
    }
    const all = [...found]
    const pairs = all.flatMap((a, i) => all.slice(i + 1).flatMap((b) => (overlaps(a[1], b[1]) ? [[a[0], b[0]]] : [])))
    const joined = linkedGroups([...found.keys()], pairs).filter((group) => group.length > 1)
    for (const seat of joined.flat()) found.delete(seat)
    seats = joined.map((group) => seatOf(group.flatMap((seat) => seat.peaks)))
  }
  return found
}

/** The widenings under those peaks, in few sizes. */
export function sizeWidenings(peaks: Peak[], site: Site, context: DesignContext): WideningPlace[] {
  const own = separate(peaks, site, context)
  const known = new Map([...own].map(([seat, each]) => [seat, [each]]))
  function at(seat: Seat, { widthIn, thicknessIn }: CrossSection): WideningDesign {
    const tried = known.get(seat) ?? []
    const size = { widthIn, lengthIn: Math.max(widthIn, tried[0].size.lengthIn), thicknessIn }
    let found = tried.find((each) => each.size.widthIn === widthIn)
    if (!found) tried.push((found = placed(seat, size, site, context)))
    return { ...found, size }
  }
  const shared = fewSizes<Seat>(new Map([...own].map(([seat, { size }]) => [seat, size])), {
    most: MOST_SIZES,
    cubicFeet: (_, size) => cubicFeetOf(square(size)),
    settle: (group, least, sizes) =>
      [least, { ...least, thicknessIn: usualThickness(least.thicknessIn + 1) }].find((size) => {
        const all = new Map([...sizes].map(([seat, each]) => [seat, at(seat, group.includes(seat) ? size : each)]))
        const isAlone = (seat: Seat, widening: WideningPlace): boolean =>
          [...all].every(([other, each]) => other === seat || !overlaps(widening, each))
        return [...all].every(
          ([seat, each]) =>
            !group.includes(seat) || (isAlone(seat, each) && isClear(each, site) && passes(each, context)),
        )
      }),
  })
  return [...shared].map(([seat, size]) => at(seat, size))
}
