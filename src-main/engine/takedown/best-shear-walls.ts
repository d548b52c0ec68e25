/**
 * `shearMethod: "best"`: of the methods that a wall's shape allows, the one that is simplest to build. Hold-downs depend
 * on the weight on each wall, so the choice starts from a takedown by segments.
 */
import { memoize, sum } from '@shared/collections'
import { distanceTo, lengthOf, stationOf } from '@shared/geometry/segment'
import { isWood } from '@shared/materials/types'
import { countOf } from '@shared/text'
import { highestOf, isStud } from '../building/parts'
import { MEET_FT, STEP_FT, TOUCH_FT } from '../building/tolerances'
import { specificGravityOf } from '../codes/nds/fasteners'
import { allPass, isWithin, ratioIn } from '../design/check-case'
import { endPostsOf } from '../design/lateral/hold-downs'
import { frameChecks } from '../design/lateral/shear-walls/frames'
import { loadingsOn } from '../design/lateral/shear-walls/loadings'
import { chooseSheathing, trialOf, USUAL_STIFFNESSES } from '../design/lateral/shear-walls/sheathing'
import { strapsOf } from '../design/lateral/opening-straps'
import { isSheathed } from '../design/lateral/shear-walls/zones'
import type { WallLayout, WallMethod } from '../framing/lateral/pier-forms'
import { withLayouts } from '../framing/lateral/shear-walls'
import type { WallMember } from '../framing/members'
import { lateralPathsOf, type Lateral, type LateralSystem } from '../lateral'
import { endsOfPier, isOverturning, overturningOf } from '../lateral/overturning'
import type { BuildingLoads } from '../loads'
import { atServiceLevel } from '../loads/combinations'
import { along, type Load } from '../loads/load'
import { loadsAtBase, type LoadedHouse, type Takedown } from './solved'
import { driftPathsOf, driftRatioOf, driftRuleOf, hasKnownSheathing, type Sheathed } from './wall-deflection'

const hasChoice = ({ asked, options }: WallLayout): boolean => asked === 'best' && options.size > 1

const wallsOf = ({ whole }: WallLayout): WallMember[] => whole.pieces.map(({ wall }) => wall)

function relaid(loads: BuildingLoads, change: (layout: WallLayout) => Partial<WallLayout> | undefined): BuildingLoads {
  const { building } = loads
  const changed = new Map([...new Set(building.layouts.values())].map((each) => [each, { ...each, ...change(each) }]))
  const layouts = new Map([...building.layouts].map(([wall, layout]) => [wall, changed.get(layout) ?? layout]))
  return { ...loads, building: { ...building, ...withLayouts(layouts) } }
}

/** One wall by one method, with the other walls that have the choice by that method too. */
interface Option {
  method: WallMethod
  /** Over 1 where something fails, and otherwise 1. */
  overload: number
  /** It follows "would". */
  failure: string
  holdDowns: number
  /** The nominal shear of its heaviest sheathing, and that in words. */
  plf: number
  nailing: string
  /** What its overturning puts on the story below. */
  couples: Load[]
}

/** An end post that is not at an end of its wall needs a hold-down in the stud wall under it too. */
function postsPassedDown({ whole, options }: WallLayout, method: WallMethod): number {
  const isOverStuds = (wall: WallMember): boolean =>
    wall.stretches.some(({ on }) => on.some((each) => each.kind === 'floor' || (each.kind === 'wall' && isStud(each))))
  const isInside = (station: number): boolean => station > TOUCH_FT && station < lengthOf(whole) - TOUCH_FT
  const posts = (options.get(method) ?? []).flatMap(endsOfPier)
  return posts.filter(({ wall, at }) => isOverStuds(wall) && isInside(stationOf(whole, at))).length
}

/** The worst drift of some walls over its limit, with the stiffest sheathing that sizing could give their lines. */
function leastDriftOf(
  walls: WallMember[],
  couplesIn: (wall: WallMember) => Load[],
  system: LateralSystem,
  trial: Takedown,
): number {
  const sheathed: Sheathed = {
    takedown: trial,
    gaOf(wall) {
      if (!hasKnownSheathing(wall)) return undefined
      if (!wall.element.shearPanel) return Math.max(...USUAL_STIFFNESSES) * ((wall.element.shearSides ?? 2) / 2)
      const { sides, gaKipsPerIn } = chooseSheathing(wall, (row, count) => ({ ...row, sides: count, cases: [] }))
      return sides * gaKipsPerIn
    },
    loadsOn: memoize((wall: WallMember) => along(wall, couplesIn(wall))),
  }
  const [piers, rule] = [walls.flatMap((wall) => system.building.piers.get(wall) ?? []), driftRuleOf(system)]
  return Math.max(
    0,
    ...driftPathsOf(system).flatMap((path) => piers.map((pier) => driftRatioOf(pier, path, rule, sheathed))),
  )
}

function optionOf(
  layout: WallLayout,
  method: WallMethod,
  above: Load[],
  system: LateralSystem,
  trial: Takedown,
): Option {
  const walls = wallsOf(layout)
  const couplesIn = (wall: WallMember): Load[] => [
    ...overturningOf(wall, system),
    ...above.filter(({ start }) => walls.find((each) => distanceTo(each, start) <= TOUCH_FT) === wall),
  ]
  const atBase = (wall: WallMember) => [
    ...loadsAtBase(wall, trial).filter((load) => !isOverturning(load, trial.framing)),
    ...along(wall, couplesIn(wall)),
  ]
  const designs = walls.map((wall) => {
    const piers = system.building.piers.get(wall) ?? []
    const stud = trial.sizes.get(wall.id)?.section
    const gravity = specificGravityOf(stud && isWood(stud) ? stud : undefined)
    const loadings = loadingsOn(piers.filter(isSheathed), system, trial.settings)
    const atService = loadingsOn(piers, system, atServiceLevel(trial.settings))
    const sheathing = chooseSheathing(wall, trialOf(wall, loadings, gravity, trial.settings.method))
    const frames = frameChecks(
      wall,
      atService.filter(({ pier }) => !isSheathed(pier)),
      gravity,
    )
    return {
      sheathing,
      cases: [...sheathing.cases, ...strapsOf(wall, atService, gravity, trial).cases, ...frames.cases],
    }
  })
  const cases = designs.flatMap((each) => each.cases)
  const heaviest = designs
    .map(({ sheathing }) => sheathing)
    .reduce((a, b) => (b.sides * b.nominalPlf > a.sides * a.nominalPlf ? b : a))
  const own = sum(walls, (wall) => endPostsOf(wall, atBase, system, trial).length)
  const drift = hasChoice(layout) ? leastDriftOf(walls, couplesIn, system, trial) : 0
  const [isStrong, isStiff] = [allPass(cases), isWithin(drift)]
  const overload = isStrong && isStiff ? 1 : Math.max(drift, ...cases.map(ratioIn))
  return {
    method,
    overload: layout.options.get(method)?.length ? overload : Infinity,
    failure: isStrong && !isStiff ? 'drift too far' : 'fail',
    holdDowns: own + postsPassedDown(layout, method),
    plf: heaviest.sides * heaviest.nominalPlf,
    nailing: `${heaviest.nail} nails at ${heaviest.edgeSpacingIn} in${heaviest.sides > 1 ? ' on both sides' : ''}`,
    couples: walls.flatMap(couplesIn),
  }
}

const WORDS = {
  segmented: 'by segments',
  perforated: 'as a perforated wall',
  strapped: 'with straps around its openings',
}

function whyOf([best, ...others]: Option[]): string {
  const outcomes = others.map(({ method, overload, failure, holdDowns, nailing }) =>
    overload > 1
      ? `${WORDS[method]} it would ${failure}`
      : `${WORDS[method]} it would need about ${countOf(holdDowns, 'hold-down')} and ${nailing}`,
  )
  const [next] = others
  const reason =
    best.overload > 1
      ? 'comes nearest to passing'
      : next.overload > 1
        ? 'alone passes'
        : next.holdDowns > best.holdDowns
          ? 'needs the fewest hold-downs'
          : next.plf > best.plf
            ? 'needs the lightest nailing, for no more hold-downs'
            : 'is the plainest, for no more hold-downs or nails'
  return `It is designed ${WORDS[best.method]}, which ${reason}: ${outcomes.join('; ')}`
}

function chosenFor(loads: LateralSystem, trial: Takedown): BuildingLoads {
  const systems = new Map<WallMethod, LateralSystem>([['segmented', loads]])
  function systemBy(method: WallMethod): LateralSystem {
    const known = systems.get(method)
    if (known) return known
    const building = relaid(loads, (layout) =>
      hasChoice(layout) && layout.options.has(method) ? { method } : undefined,
    )
    const system = lateralPathsOf({ ...trial.loads, buildings: [building] })?.systems[0] ?? loads
    systems.set(method, system)
    return system
  }
  const chosen = new Map<WallLayout, Partial<WallLayout>>()
  const standing: { bottom: number; couples: Load[] }[] = []
  for (const layout of new Set(loads.building.layouts.values())) {
    const [walls, { whole }] = [wallsOf(layout), layout]
    if (!isStud(walls[0])) continue
    const [bottom, top] = [walls[0].bottom, Math.max(...walls.map(highestOf))]
    const above = standing
      .filter((each) => each.bottom > bottom + MEET_FT && Math.abs(each.bottom - top) <= STEP_FT)
      .flatMap(({ couples }) => couples)
      .filter(({ start }) => distanceTo(whole, start) <= TOUCH_FT)
    const methods = hasChoice(layout) ? [...layout.options.keys()] : [layout.method]
    // The options come plainest first, and a tie keeps that order, so that a house has few kinds of wall.
    const options = methods
      .map((method) => optionOf(layout, method, above, hasChoice(layout) ? systemBy(method) : loads, trial))
      .sort((a, b) => Math.sign(a.overload - b.overload) || a.holdDowns - b.holdDowns || a.plf - b.plf)
    standing.push({ bottom, couples: options[0].couples })
    if (hasChoice(layout)) chosen.set(layout, { method: options[0].method, why: whyOf(options) })
  }
  return relaid(loads, (layout) => chosen.get(layout))
}

export const hasShearChoice = (lateral: Lateral | undefined): boolean =>
  !!lateral?.systems.some(({ building }) => [...building.layouts.values()].some(hasChoice))

/** The house with each choice made. Undefined where no wall has one. */
export function withBestShearWalls(trial: Takedown): LoadedHouse | undefined {
  const { house, framing, graph, lateral } = trial
  if (!lateral || !hasShearChoice(lateral)) return undefined
  const loads = { ...trial.loads, buildings: lateral.systems.map((system) => chosenFor(system, trial)) }
  return { house, framing, graph, loads, lateral: lateralPathsOf(loads) }
}
