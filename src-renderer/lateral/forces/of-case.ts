/** The engine's forces of the load case on view, in words and figures. */
import { areaOf, centroidOf, clipConvex, edgesOf, signedArea, type Polygon } from '@shared/geometry/polygon'
import { sideOf } from '@shared/geometry/segment'
import type { CaseForce } from '@shared/results/case-forces'
import { formatNumber, formatPounds } from '@shared/units'
import { at3, type Force, type ForceSource } from './force'

export const pullText = (lb: number): string => `${lb < 0 ? 'C' : 'T'} ${formatPounds(Math.abs(lb))}`

const PREFIXES: Partial<Record<CaseForce['kind'], string>> = {
  ...{ chord: '±', splice: '±', tie: '±', strap: '±', brace: '±', pull: '±' },
  ...{ plate: '↑ ', lifted: '↑ ' },
}

function textOf({ kind, value, capacity, unit }: CaseForce): string {
  if (kind === 'collector') return pullText(value)
  if (kind === 'carried') return `${value < 0 ? '↑' : '↓'} ${formatPounds(Math.abs(value))}`
  const of = capacity === undefined ? '' : ` of ${formatNumber(capacity)}`
  return `${PREFIXES[kind] ?? ''}${formatNumber(Math.abs(value))}${of} ${unit}`
}

const within = (ring: Polygon, zone: Polygon): Polygon =>
  edgesOf(zone).reduce((left, edge) => clipConvex(left, (at) => sideOf(edge, at) * Math.sign(signedArea(zone))), ring)

/** A zone is a rectangle, which is cut to its floor or roof. */
function zoneOf({ outline, members, at }: CaseForce, { shapes }: ForceSource): Partial<Force> {
  const shape = shapes.get(members[0])
  if (!outline || (shape?.kind !== 'floor' && shape?.kind !== 'roof')) return {}
  const rings = [shape.outline, ...(shape.holes ?? [])].map((ring) => within(ring, outline))
  if (areaOf(rings[0]) < 0.1) return { rings: [] }
  return { rings: rings.filter((ring) => ring.length > 2), at: at3(centroidOf(rings[0]), at[2]) }
}

export const caseForces = (source: ForceSource): Force[] =>
  source.forces.flatMap((force, index): Force[] => {
    const { kind, members, level, name, keys, combination, value, unit, note, at, runs } = force
    if (!keys.includes(source.cases[0]?.key)) return []
    return [
      {
        ...{ kind, members, level, name, at, runs, steps: [], traced: { index, unit } },
        ...{ value: textOf(force), about: `${note} Its combination is ${combination}.`, sense: Math.sign(value) },
        ...zoneOf(force, source),
      },
    ]
  })
