/** The forces of each load case on the ledgers, ties, knee braces and piers of decks, porches and carports. */
import { dot, type Point } from '@shared/geometry/point'
import { directionOf, lengthOf, midpointOf } from '@shared/geometry/segment'
import { forceOf } from '@shared/results/lateral'
import { formatLength, formatPounds } from '@shared/units'
import { ledgerTiesAt, swayResultsOf } from '../../checks/lateral/open-structures'
import { Calculation } from '../../codes/calculation'
import { endTieLb, kneeBraceLb, ledgerShearPlf, postShearLb } from '../../codes/mechanics/bracing'
import { armsAlong } from '../../framing/lateral/braced-posts'
import { openStructuresOf, type OpenStructure } from '../../framing/lateral/open-structures'
import type { LateralSystem, Path } from '../../lateral'
import {
  ledgerForces,
  sharedWithLedgers,
  swaysOf,
  forcesOn,
  type Applied,
  type Sway,
} from '../../lateral/open-structures'
import { atServiceLevel, loadAlone } from '../../loads/combinations'
import type { Takedown } from '../../takedown/solved'
import { arrowFrom, begunOn, keysIn, levelOf, runOf, scaledTo, type Cause, type Finder, type Found } from './found'

/** The flows into a post, in proportion to their forces. */
const into = (post: string, { flowPath }: Path): Cause[] =>
  flowPath.flows.flatMap((flow) => (flow.fate === 'wall' && flow.to === post ? { flow, value: forceOf(flow) } : []))

const causesOf = ({ source, isPassed }: Applied, value: number, path: Path): Cause[] =>
  isPassed ? scaledTo(value, into(source, path)) : begunOn(source, value, path)

function atLedgers(structure: OpenStructure, system: LateralSystem, takedown: Takedown): Found[] {
  const { main, ledgers } = structure
  return ledgers.flatMap((ledger) =>
    ledgerForces(structure, ledger, system).flatMap(({ path, parts, ...whole }) => {
      const { name: combination, factors } = loadAlone(atServiceLevel(takedown.settings), path.load)
      const [factor, length] = [factors[path.load] ?? 1, lengthOf(ledger)]
      const own = { members: [main.id], level: levelOf(main, takedown), keys: keysIn(path), combination }
      const foundBy = (find: typeof endTieLb) => ({
        value: find(new Calculation(), { ...whole, factor }, length),
        write: (calc: Calculation) => find(calc, { ...whole, factor }, length),
        causes: () =>
          parts().flatMap((part) => causesOf(part, find(new Calculation(), { ...part, factor }, length), path)),
      })
      const [{ value: plf, ...shear }, { value: lb, ...pull }] = [ledgerShearPlf, endTieLb].map(foundBy)
      const { ties = [] } =
        ledgerTiesAt(main, takedown).find(({ from, to }) => from === ledger.from && to === ledger.to) ?? {}
      const along: Found = {
        ...shear,
        force: {
          ...{ ...own, kind: 'ledger', name: 'Ledger', value: plf, unit: 'plf', note: 'The shear along it.' },
          at: [...midpointOf(ledger), ledger.z],
          runs: [
            runOf(
              dot(directionOf(ledger), path.axis) < 0 ? { from: ledger.to, to: ledger.from } : ledger,
              ledger.z,
              plf * length,
            ),
          ],
        },
      }
      const pulls = ties.map(({ at, way, lb: needed }): Found => ({
        ...pull,
        force: {
          ...{ ...own, kind: 'pull', name: 'Tie', value: lb, unit: 'lb', at: [...at, ledger.z] },
          note: `It pulls under one of two opposite cases, and pushes under the other. It must hold ${formatPounds(needed)}.`,
          runs: [arrowFrom([...at, ledger.z], way, lb)],
        },
      }))
      return [along, ...pulls].filter(({ force }) => force.value >= 0.5)
    }),
  )
}

/** In proportion to what each adds to the post's shear. */
function swayedBy({ post, structure }: Sway, sways: boolean, path: Path, system: LateralSystem): Cause[] {
  if (sways) return into(post.id, path)
  return forcesOn(structure, path).flatMap((force) =>
    causesOf(force, sharedWithLedgers(structure, path, system, [force]).get(post) ?? 0, path),
  )
}

function onPost(sway: Sway, path: Path, system: LateralSystem, takedown: Takedown): Found[] {
  const { post, heightFt, legFt } = sway
  const shear = sway.shears.find(({ axis }) => axis === path.axis)
  const unfactored = Math.abs(shear?.lbs[path.directions[0].key] ?? 0)
  if (!shear || unfactored < 0.5) return []
  const [design, service] = [takedown.settings, atServiceLevel(takedown.settings)].map((basis) => {
    const { name, factors } = loadAlone(basis, path.load)
    return { combination: name, find: (calc: Calculation) => postShearLb(calc, factors[path.load] ?? 1, unfactored) }
  })
  const own = { members: [post.id], level: levelOf(post, takedown), keys: keysIn(path), unit: 'lb' as const }
  const explained = (write: (calc: Calculation) => number) => {
    const value = write(new Calculation())
    return { value, write, causes: () => scaledTo(value, swayedBy(sway, shear.sways, path, system)) }
  }
  const [{ braces, base }, count] = [swayResultsOf(sway, takedown), armsAlong(sway, path.axis).length]
  // A post that is set in the ground has no braces.
  const { value: lb, ...inBrace } = explained((calc) =>
    count && legFt ? kneeBraceLb(calc, { shearLb: design.find(calc), heightFt, legFt }, count) : 0,
  )
  const isAlong = (way: Point): boolean => Math.abs(dot(way, path.axis)) > 0.7
  const inBraces = braces
    .filter(({ start, end }) => isAlong(directionOf({ from: [start[0], start[1]], to: [end[0], end[1]] })))
    .map(({ start, end, to, section }): Found => ({
      ...inBrace,
      force: {
        ...{ ...own, kind: 'brace', name: 'Knee brace', combination: design.combination, value: lb, at: end },
        note: `${section}, from ${post.id} toward ${to}.`,
        runs: [{ from: end, to: start, lb: [lb, lb] }],
      },
    }))
  if (!base) return inBraces
  const { value, ...atBase } = explained(service.find)
  const inPier: Found = {
    ...atBase,
    force: {
      ...{ ...own, kind: 'base', name: 'Shear at pier', combination: service.combination, value, at: base.at },
      note: `The pier is ${base.diameterIn} in across and ${formatLength(base.depthFt)} deep.`,
      runs: [{ from: [...post.from, post.top - legFt], to: base.at, lb: [value, value] }],
    },
  }
  return [...inBraces, inPier]
}

export const openForces: Finder = (system, takedown) => [
  ...openStructuresOf(system.building).flatMap((structure) => atLedgers(structure, system, takedown)),
  ...[...swaysOf(system).values()].flatMap((sway) =>
    system.paths.flatMap((path) => onPost(sway, path, system, takedown)),
  ),
]
