import { middleOf } from '@shared/picture/kinds'
import type { ForceTrace } from '@shared/results/force-trace'
import { isOrigin } from '@shared/results/lateral'
import { formatNumber } from '@shared/units'
import { roundedToTotal } from '../rows'
import { FORCE_KINDS, type ForceSource, type KeyedForce, type Layer } from './force'
import { driftMarks, irregularityMarks, retainingMarks, torsionMarks } from './marks'
import { caseForces } from './of-case'

/** A key outlasts a change of load case, and an edit elsewhere. */
export function forcesOf(source: ForceSource): KeyedForce[] {
  const all = [caseForces, torsionMarks, driftMarks, retainingMarks, irregularityMarks].flatMap((find) => find(source))
  return [...Map.groupBy(all, ({ kind, members }) => `${kind} ${members[0]}`)].flatMap(([name, alike]) =>
    alike.map((force, i) => ({ ...force, key: `${name} ${i}` })),
  )
}

/** With the shear walls, only the selected member's own forces are drawn, and not those of its whole story. */
export const shownOf = (forces: KeyedForce[], layer: Layer, selected: string | null): KeyedForce[] =>
  forces.filter(({ kind, members }) => {
    const own = FORCE_KINDS[kind].layer
    if (layer !== 'walls') return own === layer
    return selected !== null && members.includes(selected) && !['chords', 'torsion', 'irregularities'].includes(own)
  })

const MOST_SOURCES = 6

/** A mark where each of the largest parts of a traced force begins. */
export const sourcesOf = (force: KeyedForce, { sources, sideways }: ForceTrace, shapes: ForceSource['shapes']) =>
  roundedToTotal(sources.map((each) => ({ ...each, lb: each.value })))
    .slice(0, MOST_SOURCES)
    .flatMap(({ element, load, lb: value }): KeyedForce[] => {
      const shape = shapes.get(element)
      if (!shape || Math.abs(value) < 0.5) return []
      const begun = sideways
        .flatMap(({ flows }) => flows)
        .find((flow) => isOrigin(flow) && flow.from === element && (flow.kind === 'soil') === (load === 'H'))
      return [
        {
          ...{ kind: 'source', key: `source ${load} ${element}`, members: [element], level: shape.level, steps: [] },
          ...{ name: value < 0 ? 'takes off' : 'adds', at: begun?.start ?? middleOf(shape) },
          value: `${formatNumber(Math.abs(value))} ${force.traced?.unit}`,
          about: `Its part of the force that is traced, ${force.value}.`,
        },
      ]
    })
