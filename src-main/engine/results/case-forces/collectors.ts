/** The collectors and ties of each load case. */
import { groupsBy, maxBy } from '@shared/collections'
import { midpointOf } from '@shared/geometry/segment'
import { adjacentPairs } from '@shared/geometry/stations'
import { forcesOf } from '../../checks/lateral/diaphragm/forces'
import { pulledTiesOf } from '../../checks/lateral/diaphragm/ties'
import { collectorForce } from '../../codes/mechanics/diaphragms'
import { giveFactors } from '../../design/lateral/diaphragm/factors'
import type { Building } from '../../framing/lateral/buildings'
import { pointOf } from '../../framing/lateral/slices'
import { peakOf, pullAt, wallsAt, type Diagram } from '../../lateral/diaphragm/collectors'
import { cornersOf, nameOfTie } from '../../lateral/diaphragm/corners'
import type { Stresses } from '../../lateral/diaphragm/stresses'
import type { Takedown } from '../../takedown/solved'
import { levelOf, runOf, type Finder, type Found } from './found'
import { causesIn, pullOn } from './in-diaphragm'

function collectorsOf(diagram: Diagram, building: Building, takedown: Takedown): Found[] {
  const { loading, across, walls, isUnder, points } = diagram
  const [{ diaphragm, axis, combination }, peak] = [loading, peakOf(points)]
  if (Math.abs(pullAt(peak)) < 1) return []
  const members = [...new Set([...wallsAt(diagram, peak.along), ...walls].map(({ id }) => id))]
  return loading.cases.map(({ key, sign }) => {
    // A collector in tension drags its force to a segment behind it, and one in compression to a segment ahead.
    const inOrder = sign * points[points.length - 1].taken > 0 ? points.toReversed() : points
    const runs = adjacentPairs(inOrder).map((ends) => {
      const [from, to] = ends.map(({ along }) => pointOf(axis, across, along))
      return runOf({ from, to }, diaphragm.z, sign * pullAt(ends[0]) || 0, sign * pullAt(ends[1]) || 0)
    })
    return {
      force: {
        ...{ kind: 'collector', name: isUnder ? 'Collector under a wall' : 'Collector', members, keys: [key] },
        ...{ level: levelOf(diaphragm, takedown), combination, value: sign * pullAt(peak), unit: 'lb', runs },
        note: `The largest force along its line in ${diaphragm.id}.`,
        at: [...pointOf(axis, across, peak.along), diaphragm.z],
      },
      write(calc) {
        giveFactors(calc, loading)
        collectorForce(calc, peak.delivered, peak.taken, peak.co)
      },
      causes: () => causesIn(loading, building, pullOn(diagram, peak, building)),
    }
  })
}

/** Where a line has several combinations of one load case, the worst is given. */
export const collectorForces: Finder = (system, takedown) => {
  const all = forcesOf(takedown)(system).design.diagrams.flatMap((each) =>
    collectorsOf(each, system.building, takedown),
  )
  const nameOf = ({ force }: Found): string =>
    JSON.stringify([force.keys, force.name, force.members.toSorted(), force.note])
  return groupsBy(all, nameOf).map((same) => maxBy(same, ({ force }) => Math.abs(force.value)))
}

const TIE_NAMES = { corner: 'Corner tie', drag: 'Drag tie', strut: 'Strut' }

export const tieForces: Finder = (system, takedown) =>
  pulledTiesOf(takedown)(system).flatMap(({ tie, under }) =>
    groupsBy(under, ({ loading }) => `${loading.cases.map(({ key }) => key)}`).map((same): Found => {
      const { loading, lb, force, onLine, ...line } = maxBy(same, (each) => each.lb)
      function atCorner(stresses: Stresses): number {
        const [first, second] = cornersOf(stresses).find((each) => nameOfTie(each) === nameOfTie(line))?.sides ?? [0, 0]
        return first - second
      }
      return {
        force: {
          ...{ kind: 'tie', name: TIE_NAMES[tie.kind], members: [tie.member], note: `${tie.text}.` },
          ...{ level: levelOf(loading.diaphragm, takedown), keys: loading.cases.map(({ key }) => key) },
          ...{ combination: loading.combination, value: lb, unit: 'lb', runs: [runOf(tie, tie.z, lb)] },
          at: [...midpointOf(tie), tie.z],
        },
        write(calc) {
          giveFactors(calc, loading)
          force(calc)
        },
        causes: () =>
          causesIn(loading, system.building, onLine ? pullOn(onLine.diagram, onLine.peak, system.building) : atCorner),
      }
    }),
  )
