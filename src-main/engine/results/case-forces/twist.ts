/** Each story's torsional moment under each load case, and the force that it puts on each wall line. Both are unfactored. */
import { add, dot, heading, scale, type Point } from '@shared/geometry/point'
import { directionOf, midpointOf } from '@shared/geometry/segment'
import { forceOf, isOrigin } from '@shared/results/lateral'
import { formatPounds } from '@shared/units'
import { acrossOf, pointOf } from '../../framing/lateral/slices'
import type { Path } from '../../lateral'
import { isOpen } from '../../lateral/fronts'
import { momentOf, poundsIn, type Arrival, type Story } from '../../lateral/stories'
import { directionsOf } from '../lateral'
import { lineOf, shareOf, torsionResultOf } from '../torsion'
import { arrowFrom, levelOf, runOf, type Cause, type Finder, type Found, type Run } from './found'

/** The radius of a moment's arc in 3D. */
const ARC_FT = 4

/** Three quarters of a circle. */
function arcOf(center: Point, z: number, sense: number, lb: number): Run[] {
  const pointAt = (step: number): Point => add(center, scale(heading(30 * step * sense), ARC_FT))
  return Array.from({ length: 9 }, (_, i) => runOf({ from: pointAt(i), to: pointAt(i + 1) }, z, lb))
}

/** The moment of each force: about the center of rigidity, or in a flexible story about the root of its open front. */
function momentsIn({ forces, across, fronts, isRigid, rigidity, torsion }: Story, axis: Point): Cause[] {
  const about = (station: number) => (force: Arrival) => {
    const shift = (isOrigin(force.flow) && torsion?.accidental?.ft) || 0
    return { flow: force.flow, value: -force.lb * (acrossOf(axis, force.at) + shift - station) }
  }
  if (!isRigid) return fronts.filter(isOpen).flatMap((front) => front.forces.map(about(front.root)))
  const crossing = (across?.forces ?? []).map(({ flow, at, lb }) => ({
    flow,
    value: lb * (dot(axis, at) - rigidity.center[0]),
  }))
  return [...forces.map(about(rigidity.center[1])), ...crossing]
}

function twistOf(story: Story, path: Path, level: string): Found[] {
  const [{ diaphragm, torsion, rigidity }, axis] = [story, path.flowPath.way]
  return directionsOf(path).flatMap(({ named, sign, turn }) => {
    const [facing, own] = [
      { axis, sign, turn },
      { level, keys: [named.key], combination: `${named.load} alone, unfactored` },
    ]
    const shares = [...story.taken].flatMap(([resister, { shares: all, direct, directLb }]): Found[] => {
      const lb = poundsIn(all) - directLb
      if (Math.abs(lb) < 0.5) return []
      const line = lineOf(resister, axis)
      const at: Run['from'] = [...midpointOf(line), diaphragm.z]
      return [
        {
          force: {
            ...{
              ...own,
              kind: 'share',
              name: 'From torsion',
              members: line.walls,
              value: Math.abs(lb),
              unit: 'lb',
              at,
            },
            note: `The line’s direct share is ${formatPounds(Math.abs(directLb))}.`,
            runs: [arrowFrom(at, scale(directionOf(line), turn * sign * Math.sign(lb)), Math.abs(lb))],
          },
          write: (calc) => calc.steps?.push(...shareOf(resister, story, facing).steps),
          causes: () =>
            [...all].map(([flow, share]) => ({
              flow,
              value: Math.sign(lb) * forceOf(flow) * (share - (direct.get(flow) ?? 0)),
            })),
        },
      ]
    })
    const moment = torsion && rigidity.isStable ? turn * sign * momentOf(torsion) : 0
    if (Math.abs(moment) < 0.5) return shares
    const center = pointOf(axis, rigidity.center[1], rigidity.center[0])
    const twist: Found = {
      force: {
        ...{ ...own, kind: 'twist', name: 'Torsion', members: [diaphragm.id], value: moment, unit: 'ft-lb' },
        note: `${moment > 0 ? 'Counterclockwise' : 'Clockwise'}${torsion?.accidental ? ', with accidental torsion' : ''}.`,
        at: [...center, diaphragm.z],
        runs: arcOf(center, diaphragm.z, Math.sign(moment), Math.max(1, ...shares.map(({ force }) => force.value))),
      },
      write: (calc) => calc.steps?.push(...(torsionResultOf(story, facing).torsion?.steps ?? [])),
      causes: () =>
        momentsIn(story, axis).map((each) => ({ ...each, value: each.value * turn * sign * Math.sign(moment) })),
    }
    return [twist, ...shares]
  })
}

export const torsionForces: Finder = ({ paths }, takedown) =>
  paths.flatMap((path) =>
    path.flowPath.stories.flatMap((story) => twistOf(story, path, levelOf(story.diaphragm, takedown))),
  )
