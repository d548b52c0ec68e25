/** Bearing at each support, on the member and on what is under it, and the length that it needs. */
import type { Section } from '@shared/materials/types'
import type { Member } from '../../framing/members'
import { pointPiece } from '../../statics/piece'
import { reactionsOf } from '../../statics/reactions'
import { contending, outweighs, type Demand } from '../duration'
import type { BeamStrength } from '../strength/beam-strength'
import { crushing } from '../strength/wood-beam'
import { endGrain } from '../strength/wood-column'
import { allPass, highestRatio, undominated, type Trial } from '../trial'
import { figure, formula, Working } from '../working'
import { giveConcentrated, type Flexure } from './flexure'
import type { Seat } from './seats'

/**
 * Supports that tie for a reaction share it on the way down, but each seat is checked for all of it: at a corner the two
 * are one patch of wood.
 */
export interface Rest {
  index: number
  seats: Seat[]
}

const FRACTIONS = [0.1, 0.25, 0.42, 0.58, 0.75, 0.9]

/** The most of a moving load that reaches each support. From a tip, or from a long span beside a short one, it is over 1. */
function leversOf(flexure: Flexure): number[] {
  const { beam, segments } = flexure.actions
  const levers = beam.supports.map(() => 1)
  function standAt(station: number): void {
    const lbs = reactionsOf(beam, [pointPiece(station, 1)])
    if (beam.leans) lbs[lbs.length - 2] += lbs[lbs.length - 1]
    for (let i = 0; i < lbs.length; i++) levers[i] = Math.max(levers[i], lbs[i])
  }
  for (let i = 0; i < segments.length; i++) {
    const { from, to, overhang } = segments[i]
    if (overhang && to - from > 1e-6) standAt(i ? to : from)
    if (!overhang && beam.continuous && beam.supports.length > 2)
      for (const t of FRACTIONS) standAt(from + (to - from) * t)
  }
  return levers
}

const REACTION = figure('R', 'lb', 'Reaction')
const MOVING = formula('R = RD + P * k', 'lb', 'Reaction with the load at its worst place', '')

interface Pressure extends Demand {
  /** For the concentrated load, which works out its own R. */
  find: ((working: Working) => void) | undefined
}

function findPressures(flexure: Flexure, index: number): Pressure[] {
  const { concentrated } = flexure.setting
  const { durations } = flexure
  const amounts = flexure.actions.endReactions(index).max.slice()
  for (let c = 0; c < amounts.length; c++) amounts[c] = Math.max(0, amounts[c])
  const spread = contending(amounts, durations).map((c): Pressure => ({
    amount: amounts[c],
    duration: durations[c],
    find: undefined,
  }))
  if (!concentrated) return spread
  const [dead, share] = [amounts[0], (flexure.known.levers ??= leversOf(flexure))[index]]
  const moving: Pressure = {
    amount: dead + concentrated.lb * share,
    duration: concentrated.duration,
    find(working) {
      working.given('RD', dead, 'lb', 'Reaction under dead load')
      giveConcentrated(working, concentrated)
      working.given('k', share, '', 'The share of it that reaches this bearing')
      working.find(MOVING)
    },
  }
  // It is listed only where it may govern.
  return spread.some((each) => outweighs(each, moving)) ? spread : [...spread, moving]
}

export interface Pressures {
  /** Those that may govern where duration counts, and where it does not. */
  lasting: Pressure[]
  largest: Pressure[]
}

const isAsLarge = (a: Pressure, b: Pressure): boolean => !a.find === !b.find && a.amount >= b.amount

function pressuresAt(flexure: Flexure, { index }: Rest): Pressures {
  const { pressures } = flexure.known
  if (pressures[index]) return pressures[index]
  const lasting = findPressures(flexure, index)
  const largest = lasting.length > 1 ? undominated(lasting, isAsLarge) : lasting
  return (pressures[index] = { lasting, largest })
}

function loaded(working: Working, { amount, find }: Pressure): Working {
  if (find) find(working)
  else working.give(REACTION, amount)
  return working
}

function trialsOn(
  flexure: Flexure,
  section: Section,
  { bearing, wood }: BeamStrength,
  rest: Rest,
  { on, under, widthIn: seatIn = Infinity }: Seat,
  lengthIn: number,
): Trial[] {
  const { from, to, supports } = flexure.actions.beam
  const at = supports[rest.index]
  const fromEndIn = flexure.actions.breaksAt(rest.index) ? 0 : Math.min(at - from, to - at) * 12
  const widthIn = Math.min(section.widthIn, seatIn)
  const patch = { lengthIn, widthIn, inner: fromEndIn - lengthIn / 2 >= 3 }
  const trials: Trial[] = []
  const { lasting, largest } = pressuresAt(flexure, rest)
  // Wood across the grain is as strong under any duration.
  for (const pressure of wood && !under?.endGrain ? largest : lasting) {
    const { duration, find } = pressure
    if (bearing) {
      const run: Trial['run'] = (working) => bearing(loaded(working, pressure), patch, fromEndIn, duration)
      trials.push(flexure.trial(find ? 'concentratedBearing' : 'bearing', at, duration, run))
    }
    if (under) {
      const below = { lengthIn, widthIn: under.widthIn ?? widthIn, inner: false }
      const run: Trial['run'] = (working) =>
        under.endGrain
          ? endGrain(loaded(working, pressure), under.wood, under.service, below, duration)
          : crushing(loaded(working, pressure), under.wood, under.service, below)
      trials.push(flexure.trial(find ? 'concentratedBearing' : 'supportBearing', at, duration, run))
    }
  }
  if (on) for (const trial of trials) trial.where = trial.where ? `${trial.where}, on ${on.id}` : `on ${on.id}`
  return trials
}

/** An I-joist's own reaction is limited even in a hanger, whose seat is taken as this long. */
const HANGER_SEAT_IN = 1.75

/** With `only`, those on that one support. */
export function bearingTrials(
  flexure: Flexure,
  section: Section,
  strength: BeamStrength,
  rests: Rest[],
  only?: Member,
): Trial[] {
  const trials: Trial[] = []
  for (const rest of rests) {
    for (const seat of rest.seats) {
      if (only && seat.on !== only) continue
      // Two pieces that end on one support each have half of it.
      const share = flexure.actions.breaksAt(rest.index) ? 0.5 : 1
      const lengthIn =
        seat.kind === 'hanger' && section.family === 'i-joist' ? HANGER_SEAT_IN : (seat.lengthIn ?? 0) * share
      if (lengthIn) trials.push(...trialsOn(flexure, section, strength, rest, seat, lengthIn))
    }
  }
  return trials
}

const LONGEST_IN = 48

const scratch = new Working()

/** On the longest bearing, where only its own wood is crushed: that has no duration, so its largest reaction governs. */
function ownRatio(flexure: Flexure, section: Section, { bearing }: BeamStrength, { index }: Rest, seat: Seat): number {
  const { max } = flexure.actions.endReactions(index)
  let lb = 0
  for (let c = 0; c < max.length; c++) lb = Math.max(lb, max[c])
  const patch = { lengthIn: LONGEST_IN, widthIn: Math.min(section.widthIn, seat.widthIn ?? Infinity), inner: false }
  scratch.cleared().give(REACTION, lb)
  const sides = bearing?.(scratch, patch, 0, flexure.durations[0])
  return sides ? sides.demand / sides.capacity : -Infinity
}

/** Exact for wood, with no credit for Cb; to the next 1/4 in for steel and I-joists. */
export function lengthNeeded(flexure: Flexure, section: Section, strength: BeamStrength, rest: Rest): number {
  const on = (seat: Seat, lengthIn: number): Trial[] => trialsOn(flexure, section, strength, rest, seat, lengthIn)
  if (strength.wood) {
    let ratio = -Infinity
    for (const seat of rest.seats) {
      const isAlone = !seat.under && !flexure.setting.concentrated
      ratio = Math.max(
        ratio,
        isAlone ? ownRatio(flexure, section, strength, rest, seat) : highestRatio(on(seat, LONGEST_IN)),
      )
    }
    return LONGEST_IN * ratio
  }
  let [low, high] = [0, LONGEST_IN * 4]
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (rest.seats.every((seat) => allPass(on(seat, middle / 4)))) high = middle
    else low = middle
  }
  return high / 4
}
