/** The forces of each load case in straps around openings, along a perforated wall's plate, and across a wall's top. */
import { groupsBy, maxBy, sum } from '@shared/collections'
import { cross, scale } from '@shared/geometry/point'
import { directionOf, lengthOf, midpointOf, normalOf, pointAt } from '@shared/geometry/segment'
import { forceOf } from '@shared/results/lateral'
import { formatPoint } from '@shared/units'
import { isStud } from '../../building/parts'
import { SLACK_FT } from '../../building/tolerances'
import { heldTopOf } from '../../checks/lateral/wall-tops'
import { Calculation } from '../../codes/calculation'
import { plateUplift } from '../../codes/sdpws/perforated'
import { cornersIn } from '../../design/lateral/opening-straps'
import { plateLoadingsOf } from '../../design/lateral/shear-walls/anchors'
import { loadingsOn, type Loading } from '../../design/lateral/shear-walls/loadings'
import { basePlf, baseShear } from '../../design/lateral/shear-walls/zones'
import { stationIn } from '../../framing/lateral/whole-walls'
import type { WallMember } from '../../framing/members'
import { factorOn, shearsOn, type LateralSystem } from '../../lateral'
import { atServiceLevel } from '../../loads/combinations'
import type { Takedown } from '../../takedown/solved'
import {
  arrowFrom,
  begunOn,
  casesIn,
  keysIn,
  levelOf,
  runOf,
  scaledTo,
  type Cause,
  type Finder,
  type Found,
} from './found'

/** A building with only the paths of one load case, which come first, and those of the soil. */
const underEachCase = (system: LateralSystem): LateralSystem[] =>
  casesIn(system).map((own) => ({
    ...system,
    paths: [...new Set([...own, ...system.paths.filter(({ load }) => load === 'H')])],
  }))

/** For a force that is in proportion to a pier's shear. By ASD, the soil's shear has a factor of 1. */
function causesOf({ pier, lb }: Loading, value: number, under: LateralSystem): Cause[] {
  const soilLb = shearsOn(under, pier).H ?? 0
  const parts = [true, false].flatMap((isSoil) => {
    const paths = under.paths.filter(({ load }) => (load === 'H') === isSoil)
    const flows = paths.flatMap((path) =>
      (path.flowPath.piers.get(pier)?.flows ?? []).map((flow) => ({
        flow,
        value: factorOn(pier, path) * forceOf(flow),
      })),
    )
    return scaledTo(isSoil ? soilLb : lb - soilLb, flows)
  })
  return scaledTo(value, parts)
}

function strapsIn(wall: WallMember, under: LateralSystem, takedown: Takedown): Found[] {
  const [path] = under.paths
  const piers = (under.building.piers.get(wall) ?? []).filter(({ form }) => form.method === 'strapped')
  const loadings = loadingsOn(piers, under, atServiceLevel(takedown.settings)).filter(({ load }) => load === path.load)
  return loadings.flatMap((loading) =>
    groupsBy(cornersIn(wall, [loading]), ({ opening }) => opening).flatMap((corners): Found[] => {
      const [{ pier, combination }, { at, lb, find, opening }] = [loading, maxBy(corners, (each) => each.lb)]
      if (pier.form.method !== 'strapped') return []
      const heights = [pier.form.headFt, pier.form.sillFt].map((ft) => pier.bottom + ft)
      const middle = midpointOf({ from: pier.solid[opening].to, to: pier.solid[opening + 1].from })
      // A strap gathers its force along the opening, and hands it to the pier.
      const runs = corners.flatMap((corner) =>
        heights.flatMap((z) => [
          runOf({ from: middle, to: corner.at }, z, 0, corner.lb),
          runOf({ from: corner.at, to: midpointOf(pier.solid[opening + corner.side]) }, z, corner.lb, 0),
        ]),
      )
      return [
        {
          force: {
            ...{ kind: 'strap', name: 'Strap', members: [wall.id], level: levelOf(wall, takedown), keys: keysIn(path) },
            ...{ combination, value: lb, unit: 'lb', at: [...at, heights[0]], runs },
            note: `At the head and the sill of the opening at ${formatPoint(middle)}, beside its longer pier.`,
          },
          write: find,
          causes: () => causesOf(loading, lb, under),
        },
      ]
    }),
  )
}

function plateOf(wall: WallMember, under: LateralSystem, takedown: Takedown): Found[] {
  const [path] = under.paths
  const piers = under.building.piers.get(wall) ?? []
  const stack = piers.length ? plateLoadingsOf(wall, under, atServiceLevel(takedown.settings), path.load) : []
  const plf = sum(stack, basePlf)
  if (plf < 0.5) return []
  const own = stack.find(({ pier }) => piers.includes(pier))
  const abovePlf = plf - (own ? basePlf(own) : 0)
  const lines = (abovePlf > 1e-6 ? piers : piers.filter(({ form }) => form.method === 'perforated'))
    .flatMap(({ solid }) => solid)
    .map(({ from, to }) => ({ from: pointAt(wall, stationIn(wall, from)), to: pointAt(wall, stationIn(wall, to)) }))
    .filter((line) => lengthOf(line) > SLACK_FT)
  if (!lines.length) return []
  const whose = own
    ? `its segments${abovePlf > 1e-6 ? ', with that of the walls above' : ''}`
    : 'the perforated wall above'
  return [
    {
      force: {
        ...{ kind: 'plate', name: 'Plate uplift', members: [wall.id], level: levelOf(wall, takedown) },
        ...{ keys: keysIn(path), combination: stack[0].combination, value: plf, unit: 'plf' },
        note: `The largest uplift along its bottom plate, from ${whose}.`,
        at: [...midpointOf(maxBy(lines, lengthOf)), wall.bottom],
        runs: lines.map((line) => runOf(line, wall.bottom, plf * lengthOf(line))),
      },
      write: (calc) => plateUplift(calc, own ? baseShear(calc, own) : 0, abovePlf),
      causes: () => stack.flatMap((loading) => causesOf(loading, basePlf(loading), under)),
    },
  ]
}

export const shearWallForces: Finder = (system, takedown) =>
  underEachCase(system).flatMap((under) =>
    system.building.walls
      .filter(isStud)
      .flatMap((wall) => [...strapsIn(wall, under, takedown), ...plateOf(wall, under, takedown)]),
  )

/** The force along a wall's top is drawn in lanes of about this width. */
const LANE_FT = 10

/** Seismic load is taken across a wall in the cases that are nearer to square to it. It adds to the soil's push. */
function topOf(wall: WallMember, system: LateralSystem, takedown: Takedown): Found[] {
  const top = heldTopOf(wall, takedown)
  if (!top) return []
  const [{ at, into, diaphragm }, all] = [top.result, top.forcesUnder(atServiceLevel(takedown.settings)).across]
  const soilPlf = all.find(({ load }) => load === 'H')?.find(new Calculation()) ?? 0
  const acrossOf = (way: [number, number]): number => cross(directionOf(wall), way)
  const soil = system.paths
    .filter(({ load }) => load === 'H')
    .flatMap((path) =>
      path.forces.filter(({ source }) => source === wall.id).map(({ lb }) => ({ path, lb: lb * acrossOf(path.axis) })),
    )
  const count = Math.max(1, Math.round(lengthOf(wall) / LANE_FT))
  const lanes = Array.from({ length: count }, (_, i) => (i + 0.5) / count)
  const pushed = Math.sign(sum(soil, ({ lb }) => lb))
  return casesIn(system).flatMap(([path]) => {
    const sill = all.find(({ load }) => load === path.load)
    if (!sill || (path.load === 'E' && Math.abs(acrossOf(path.axis)) < 0.7)) return []
    const plf = sill.find(new Calculation())
    const held = into.map(({ member, isBlocked }) => `${isBlocked ? 'blocks in' : 'the joists of'} ${member}`)
    const causes = (): Cause[] => [
      ...(soilPlf && soil.length ? begunOn(wall.id, soilPlf, maxBy(soil, ({ lb }) => Math.abs(lb)).path) : []),
      ...(path.load === 'E' ? begunOn(wall.id, plf - soilPlf, path) : []),
    ]
    // With backfill, it is drawn only in the case that pushes with the soil.
    const ways =
      path.load === 'H'
        ? [{ key: path.load, side: pushed }]
        : path.directions.map(({ key, way }) => ({ key, side: Math.sign(acrossOf(way)) }))
    return ways
      .filter(({ side }) => !soilPlf || side === pushed)
      .map(({ key, side }): Found => ({
        force: {
          ...{ kind: 'top', name: 'Top of wall', members: [wall.id], level: levelOf(wall, takedown), keys: [key] },
          ...{ combination: sill.combination, value: plf, unit: 'plf', at },
          note: `The force across its top, into ${held.join(' and ') || diaphragm}.`,
          runs: lanes.map((part) =>
            arrowFrom(
              [...pointAt(wall, part * lengthOf(wall)), at[2]],
              scale(normalOf(wall), side),
              (plf * lengthOf(wall)) / count,
            ),
          ),
        },
        write: sill.find,
        causes,
      }))
  })
}

export const wallTopForces: Finder = (system, takedown) =>
  system.building.walls.flatMap((wall) => topOf(wall, system, takedown))
