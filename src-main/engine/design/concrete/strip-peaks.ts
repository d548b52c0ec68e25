/** The point loads that make a strip wider than its wall needs, and how wide it must be without them. */
import { memoize, sum } from '@shared/collections'
import type { Point } from '@shared/geometry/point'
import { distanceTo, lengthOf, pointAt } from '@shared/geometry/segment'
import { isCase } from '@shared/loads'
import { CONCRETE_PCF } from '@shared/materials/foundation'
import { SLACK_FT } from '../../building/tolerances'
import type { FootingMember } from '../../framing/members'
import { poundsBetween } from '../../loads/amounts'
import { serviceCombinations } from '../../loads/combinations'
import { along, byType, clustersOf, type Load, type StationLoad } from '../../loads/load'
import { windowsAlong, worstOver } from '../../loads/load-table'
import { poundsOf } from '../../statics/piece'
import type { DesignContext } from '../context'
import { usualStrip } from './shared-sizes'
import { evenedFt, type CrossSection } from './strip-pressure'
import { spread, type StripRun } from './strip-runs'

/** Point loads that stand together on a strip. */
export interface Peak {
  strip: FootingMember
  points: Point[]
  lb: number
}

/** A width at which the soil carries the strip, once those peaks have widenings. */
interface Option {
  widthIn: number
  peaks: Peak[]
}

const TOGETHER_FT = 0.25
/** A lighter load is left to the strip. */
const LIGHTEST_LB = 1000
/** The labor of forming one widening and its concrete, as so much concrete. */
const WIDENING_CUBIC_FEET = 12
const THINNEST_IN = 8

const weigh = (loads: StationLoad[], poundsIn: (load: StationLoad) => number): number =>
  Math.round(sum(loads, (load) => (isCase(load.type) ? 0 : poundsIn(load) || 0)))

/**
 * From no widening on, each time without the heaviest peak on the most heavily loaded length. This only plans the work: the
 * strip is then designed under the load that is left on it, and grows if it must.
 */
function optionsOf(run: StripRun, landed: Load[], thicknessIn: number, context: DesignContext): Option[] {
  const { settings, framing } = context
  const loads = along(run, landed)
  const pressing = new Map(loads.map((load) => [load, spread(load, run, framing)]))
  const combinations = serviceCombinations(settings, byType(loads))
  const windowFt = evenedFt(lengthOf(run), thicknessIn)
  const netPsf = settings.soilBearingPsf - (settings.selfWeight ? (CONCRETE_PCF * thicknessIn) / 12 : 0)
  const clusters = clustersOf(loads, TOGETHER_FT).filter((cluster) => weigh(cluster, poundsOf) >= LIGHTEST_LB)
  const options: Option[] = []
  let peaks: Peak[] = []
  for (;;) {
    const { downward } = worstOver(windowsAlong([...pressing.values()], lengthOf(run), windowFt), combinations)
    const { lb, at = 0 } = downward.reduce((a, b) => (b.lb > a.lb + 1e-6 ? b : a))
    const { widthIn } = usualStrip({ widthIn: netPsf > 0 ? (12 * lb) / windowFt / netPsf : 0, thicknessIn })
    options.push({ widthIn, peaks })
    const within = (load: StationLoad): number => {
      const on = pressing.get(load)
      return on ? poundsBetween(on, at - windowFt / 2, at + windowFt / 2) : 0
    }
    const lbs = clusters.map((cluster) => weigh(cluster, within))
    const most = Math.max(0, ...lbs)
    if (!most || widthIn === usualStrip({ widthIn: 0, thicknessIn }).widthIn) return options
    for (const cluster of clusters.filter((_, i) => lbs[i] > 0.99 * most)) {
      const points = [cluster[0], cluster[cluster.length - 1]].map(({ from }) => pointAt(run, from))
      const strip = run.pieces.find((piece) => distanceTo(piece, points[0]) <= SLACK_FT) ?? run.pieces[0]
      peaks = [...peaks, { strip, points, lb: weigh(cluster, poundsOf) }]
      for (const load of cluster) pressing.delete(load)
    }
  }
}

export interface RunPeaks {
  /** The size that costs least, with its widenings. */
  cheapest: CrossSection
  /** The fewest peaks that a strip of that size needs widenings for. */
  at(size: CrossSection): Peak[]
}

export function peaksOf(run: StripRun, landed: Load[], context: DesignContext): RunPeaks {
  const known = new Map<number, Option[]>()
  function optionsAt(thicknessIn: number): Option[] {
    const options = known.get(thicknessIn) ?? optionsOf(run, landed, thicknessIn, context)
    known.set(thicknessIn, options)
    return options
  }
  const givenIn = run.pieces[0].element.thicknessIn
  const thicknessIn = givenIn ?? THINNEST_IN
  const costOf = memoize(({ widthIn, peaks }: Option) =>
    Math.round((lengthOf(run) * widthIn * thicknessIn) / 144 + peaks.length * WIDENING_CUBIC_FEET),
  )
  const { widthIn } = optionsAt(thicknessIn).reduce((a, b) => (costOf(b) < costOf(a) ? b : a))
  return {
    cheapest: { widthIn, thicknessIn },
    at(size) {
      const options = optionsAt(givenIn ?? size.thicknessIn)
      const reachedIn = Math.max(size.widthIn, options[options.length - 1].widthIn)
      return options.find((option) => option.widthIn <= reachedIn)?.peaks ?? []
    },
  }
}
