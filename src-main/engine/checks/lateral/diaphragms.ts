/** What diaphragms, chords and collectors add to each member's checks, and to the results. */
import { memoize } from '@shared/collections'
import type { Detail } from '@shared/results/checks'
import type { DiaphragmDesign, DiaphragmResults } from '@shared/results/diaphragms'
import { formatPoint, formatPounds } from '@shared/units'
import { isFloorOrRoof, type FloorOrRoof } from '../../framing/members'
import type { LateralSystem } from '../../lateral'
import type { Takedown } from '../../takedown/solved'
import { merged, type BuildingChecks } from '../full-checks'
import { designDiaphragm } from './diaphragm/floors'
import { forcesOf } from './diaphragm/forces'
import { pulledTiesOf, tiesOf } from './diaphragm/ties'
import { collectorChecks, collectorsOf } from './diaphragm/walls'

const designsIn = memoize((takedown: Takedown) =>
  memoize((system: LateralSystem) => memoize((member: FloorOrRoof) => designDiaphragm(member, system, takedown))),
)

export const diaphragmChecks: BuildingChecks = ({ member }, _, system, takedown) => {
  const ties = tiesOf(takedown)(system).filter((tie) => tie.member === member.id)
  const acrossHoles = pulledTiesOf(takedown)(system)
    .filter(({ holed }) => holed.includes(member.id))
    .map(
      ({ tie: { member: wall, from, to, lb } }) =>
        `The collector of ${wall}, from ${formatPoint(from)} to ${formatPoint(to)}, crosses a hole in it with up to ${formatPounds(lb)}, and that is not checked. Put a strut across the hole, or move the hole or the wall.`,
    )
  const tied = {
    details: ties.map(({ text, lb, from }): Detail => ({ kind: 'strap', text, lb, at: from })),
    notChecked: [
      ...acrossHoles,
      ...ties
        .filter(({ kind }) => kind === 'strut')
        .map(
          ({ from, to }) => `The strut from ${formatPoint(from)} to ${formatPoint(to)} is not checked for buckling.`,
        ),
    ],
  }
  if (isFloorOrRoof(member)) return merged(designsIn(takedown)(system)(member).checks, tied)
  return member.kind === 'wall' ? merged(collectorChecks(member, system, takedown), tied) : {}
}

export const diaphragmDesignsOf = (system: LateralSystem, takedown: Takedown): DiaphragmDesign[] =>
  system.building.members.filter(isFloorOrRoof).flatMap((each) => designsIn(takedown)(system)(each).result ?? [])

export function diaphragmResultsOf(takedown: Takedown): DiaphragmResults {
  const systems = takedown.lateral?.systems ?? []
  return {
    diaphragms: systems.flatMap((system) => diaphragmDesignsOf(system, takedown)),
    collectors: systems.flatMap((system) => forcesOf(takedown)(system).service.diagrams.flatMap(collectorsOf)),
    diaphragmTies: systems.flatMap(tiesOf(takedown)),
  }
}
