/** What is drawn with the forces of a case, and is no force to trace: centers, open fronts, drift and irregularities. */
import { add, dot, scale } from '@shared/geometry/point'
import { lengthOf, midpointOf } from '@shared/geometry/segment'
import { extentAt } from '@shared/picture/kinds'
import { formatLength, formatPoint } from '@shared/units'
import { formatPlf } from '../format'
import { at3, runOf, type Force, type ForceSource } from './force'

/** The length in 3D of an arrow at a point. */
const ARROW_FT = 5

export const torsionMarks = ({ cases }: ForceSource): Force[] =>
  cases.flatMap(({ load, stories }) =>
    stories.flatMap(({ torsion, diaphragm, level, z }): Force[] => {
      if (!torsion) return []
      const { centerOfMass, centerOfRigidity, eccentricity, openFronts, steps } = torsion
      const own = { members: [diaphragm], level, steps }
      return [
        {
          ...{ ...own, kind: 'mass', name: load === 'E' ? 'Center of mass' : 'Center of force' },
          value: formatPoint(centerOfMass),
          about: `The story’s shear acts here, ${formatLength(Math.abs(eccentricity))} to one side of the center of rigidity, before any accidental shift.`,
          at: at3(centerOfMass, z),
        },
        {
          ...{ ...own, kind: 'rigidity', name: 'Center of rigidity', value: formatPoint(centerOfRigidity) },
          about: 'The story twists about this point.',
          at: at3(centerOfRigidity, z),
        },
        ...openFronts.map((front): Force => ({
          ...{ ...own, kind: 'front', name: 'Open front', value: formatLength(front.length) },
          about: `This edge has no shear wall. It is ${formatLength(front.length)} past the last wall line, and ${formatLength(front.width)} wide. Its limits and its drift are among the checks of the floor or roof at the edge.`,
          at: at3(midpointOf(front), z),
          runs: [runOf(front, z, 0)],
        })),
      ]
    }),
  )

export const driftMarks = ({ results, cases }: ForceSource): Force[] =>
  results.storyDrifts.flatMap(({ building, diaphragm, level, way, wall, at, driftIn, limitIn, ratio, steps }) =>
    cases.flatMap((each): Force[] => {
      const story = each.stories.find((one) => one.diaphragm === diaphragm)
      if (each.load !== 'E' || each.building !== building || Math.abs(dot(way, each.way)) < 0.5 || !story) return []
      return [
        {
          ...{ kind: 'drift', members: [wall], level, name: ratio > 1 ? 'Drift fails' : 'Drift', steps },
          value: `${driftIn.toFixed(2)} of ${limitIn.toFixed(2)} in`,
          about: `The wall under ${diaphragm} that comes nearest to its limit, in any seismic case along this axis.`,
          at: at3(at, story.z),
          runs: [runOf({ from: at, to: add(at, scale(each.way, ARROW_FT)) }, story.z, 0)],
        },
      ]
    }),
  )

/** Its one source is its own backfill, so the trace of the wall is its trace. */
export const retainingMarks = ({ results, cases, shapes }: ForceSource): Force[] =>
  results.retainingWalls.flatMap(({ wall, footing, pushPlf, overturning, sliding, slab, steps, ...base }): Force[] => {
    const shape = shapes.get(wall)
    if (cases[0]?.load !== 'H' || shape?.kind !== 'wall' || !shape.grade) return []
    const [to, z] = [midpointOf(shape), shape.bottom + (Math.max(...shape.grade.z) - shape.bottom) / 3]
    const slides = sliding === undefined ? `and ${slab} holds its foot` : `and against sliding ${sliding.toFixed(2)}`
    return [
      {
        ...{ kind: 'retaining', members: [wall, footing], level: shape.level, name: 'Soil pushes', steps },
        value: formatPlf(pushPlf),
        about: `Its toe is ${formatLength(base.toeFt)} and its heel ${formatLength(base.heelFt)}. Its factor of safety against overturning is ${overturning.toFixed(2)}, ${slides}.`,
        at: at3(to, z),
        runs: [runOf({ from: add(to, scale(shape.grade.side, ARROW_FT)), to }, z, pushPlf * lengthOf(shape))],
      },
    ]
  })

/** They bear on seismic design alone. */
export const irregularityMarks = ({ results, cases, shapes }: ForceSource): Force[] =>
  results.irregularities.flatMap(({ type, name, clause, at, elements, what, consequence, isBarred }): Force[] => {
    const shape = shapes.get(elements[0])
    if (!shape || cases[0]?.load !== 'E') return []
    return [
      {
        ...{ kind: 'irregularity', members: elements, level: shape.level, name, steps: [] },
        value: `Type ${type}${isBarred ? ', not permitted' : ''}`,
        about: [what, consequence, clause].map((words) => words.replace(/\.?$/, '.')).join(' '),
        at: at3(at, extentAt(shape, at)[1]),
      },
    ]
  })
