/** A wall's checks as a shear wall, and the hold-downs that it carries. */
import { memoize } from '@shared/collections'
import type { Detail } from '@shared/results/checks'
import { ALLOWABLE_LEVEL } from '@shared/results/method'
import type { HoldDown } from '@shared/results/shear-walls'
import { listOf } from '@shared/text'
import { formatPoint, formatPounds } from '@shared/units'
import { isStud } from '../../building/parts'
import { asExisting } from '../../design/lateral/existing-wall'
import { endPostsOf, type EndPost } from '../../design/lateral/hold-downs'
import { checkShearWall } from '../../design/lateral/shear-wall'
import { whyOf } from '../../design/lateral/shear-walls/segments'
import type { WallLayout } from '../../framing/lateral/pier-forms'
import type { WallMember } from '../../framing/members'
import type { LateralSystem } from '../../lateral'
import { poundsIn } from '../../lateral/stories'
import { loadsAtBase, type Takedown } from '../../takedown/solved'
import { merged, woodIn, type FullChecks } from '../full-checks'
import { hasKnownSheathing, type Sheathed } from '../../takedown/wall-deflection'
import { stiffnessesFor } from './stiffening'

/** A wall's design, its joints and its traces all ask. */
export const endPostsIn = memoize((takedown: Takedown) =>
  memoize((wall: WallMember): EndPost[] => {
    const system = takedown.lateral?.byMember.get(wall.id)
    return system && isStud(wall) ? endPostsOf(wall, (each) => loadsAtBase(each, takedown), system, takedown) : []
  }),
)

export const holdDownsOf = (wall: WallMember, takedown: Takedown): HoldDown[] =>
  endPostsIn(takedown)(wall).map(({ holdDown }) => holdDown)

/** It follows a wall's name. */
export const limitText = ({ asked, limits }: WallLayout): string =>
  `cannot be ${asked}, since ${listOf([...limits])}. Its figures there are for segments.`

/** Why it has its method, or cannot have the one that was asked for. A wall that asks for that itself never passes. */
function methodNotes(wall: WallMember, system: LateralSystem): Partial<FullChecks> {
  const [layout, why] = [system.building.layouts.get(wall), whyOf(wall, system)]
  if (why) return { details: [{ kind: 'note', text: why }] }
  if (!layout?.limits.length) return {}
  return { notChecked: [`It ${limitText(layout)}`], ...(layout.isOwn && { status: 'not checked' }) }
}

const UNBRACED = 'Its wall line takes shear, and has no full-height segment to resist it.'

const isInBareLine = (wall: WallMember, { paths }: LateralSystem): boolean =>
  paths.some(({ flowPath }) =>
    flowPath.stories.some(({ lines }) =>
      lines.some(
        ({ walls, piers, shares }) => !piers.length && walls.includes(wall) && Math.abs(poundsIn(shares)) >= 0.5,
      ),
    ),
  )

function checksOf(wall: WallMember, takedown: Takedown, leastGa?: number): Partial<FullChecks> {
  const [system, solved] = [takedown.lateral?.byMember.get(wall.id), takedown.solved.get(wall.id)]
  if (!system || !solved) return {}
  const holdDowns = holdDownsOf(wall, takedown)
  const { result, ...checks } = checkShearWall(wall, woodIn(solved), holdDowns, system, takedown, leastGa) ?? {}
  if (result || !holdDowns.length)
    return merged(
      { cases: [], shearWall: result },
      wall.element.existing ? asExisting(wall, checks) : checks,
      methodNotes(wall, system),
      !result && isInBareLine(wall, system) ? { status: 'not checked', notChecked: [UNBRACED] } : {},
    )
  const details = holdDowns.map(({ at, lb }): Detail => {
    const text = `Carry the hold-down above through it, for ${formatPounds(lb)}${ALLOWABLE_LEVEL[takedown.settings.method]} at ${formatPoint(at)}`
    return { kind: 'hold-down', at, lb, text }
  })
  return { details, throughWall: { wall: wall.id, level: takedown.framing.levels[wall.level].id, holdDowns } }
}

/** Each wall is sheathed for its strength first, since the drift of a line depends on every wall in it. */
const designsIn = memoize((takedown: Takedown) => {
  const sheathedBy = (design: typeof forStrength): Sheathed => ({
    takedown,
    gaOf: (wall) => (hasKnownSheathing(wall) ? design(wall).shearWall?.sheathing?.gaKipsPerIn : undefined),
  })
  const forStrength = memoize((wall: WallMember) => checksOf(wall, takedown))
  const first = sheathedBy(forStrength)
  const needs = stiffnessesFor(first)
  const design = memoize((wall: WallMember) =>
    needs.has(wall) ? checksOf(wall, takedown, needs.get(wall)) : forStrength(wall),
  )
  return { design, sheathed: needs.size ? sheathedBy(design) : first }
})

export const shearChecks = (wall: WallMember, takedown: Takedown): Partial<FullChecks> =>
  designsIn(takedown).design(wall)

export const sheathedIn = (takedown: Takedown): Sheathed => designsIn(takedown).sheathed
