/** The checks that lateral loads add once the pass has sized each member. */
import { wallValues } from '@shared/house/kinds/wall'
import { isWood, type WoodSection } from '@shared/materials/types'
import type { LateralResults } from '@shared/results/lateral'
import { formatNumber, formatPoint, formatPounds } from '@shared/units'
import { serviceOf, suits } from '../../design/strength/service'
import type { WallMember } from '../../framing/members'
import type { Tag } from '../../loads/load'
import type { Passed, Takedown } from '../../takedown/pass'
import { isOverturning, type Braced, type Lateral } from '../plan'
import { isStud } from '../walls'
import { withAddition, type Addition } from './addition'
import { designBasement } from './basement'
import { holdDownsOf } from './hold-downs'
import { designNails } from './nails'
import { designShearWall } from './shear-wall'
import { designKingStuds } from './studs'

export type Bracing = Pick<LateralResults, 'shearWalls' | 'throughWalls'>

const PACKS = 'Its stud packs are checked for axial load alone, and not in bending under wind on the wall.'
const JACKS = 'Wind square to the wall is left to the king studs: the header and its jack studs are not checked for it.'

const woodIn = ({ design: { section } }: Passed): WoodSection | undefined =>
  section && isWood(section) ? section : undefined

function soilAdditions(wall: WallMember, passed: Passed, lateral: Lateral, { context }: Takedown): Addition[] {
  const fill = lateral.fills.get(wall)
  if (!fill) return []
  const text = `The soil pushes ${formatNumber(fill.result.floorPlf)} plf into the floor and ${formatNumber(fill.result.footingPlf)} plf into the footing or slab`
  const details = [{ kind: 'note' as const, text }]
  if (fill.floor && wallValues(wall.element).material === 'concrete') {
    passed.design = designBasement(wall, fill, passed.alongIt ?? [], context)
    return [{ details }]
  }
  const { design } = passed
  passed.design = { ...design, notes: () => ({ ...design.notes(), standing: 'not checked' }) }
  return [{ details, notChecked: ['It is not checked against its backfill.'] }]
}

function wallAdditions(wall: WallMember, passed: Passed, braced: Braced, takedown: Takedown, found: Bracing) {
  const stud = woodIn(passed)
  const shear = designShearWall(wall, stud, braced, takedown)
  if (shear) found.shearWalls.push(shear.result)
  // The end of a shear wall above may come down through a wall that is not one.
  const passing = shear || !isStud(wall) ? [] : holdDownsOf(wall, braced, takedown)
  if (passing.length)
    found.throughWalls.push({ wall: wall.id, level: takedown.site.levels[wall.level].id, holdDowns: passing })
  const details = passing.map(({ at, lb }) => ({
    kind: 'hold-down' as const,
    at,
    lb,
    text: `Carry the hold-down above through it, for ${formatPounds(lb)} at ${formatPoint(at)}`,
  }))
  const hasKings = stud && braced.wind && suits(stud, serviceOf(wall.element.member))
  const isBlown = !!stud && !!(wall.element.windPsf ?? takedown.context.lateral?.onStuds(wall))
  const hasPacks = isBlown && passed.design.notes().details?.some(({ kind }) => kind === 'stud pack')
  const notChecked = hasPacks ? [PACKS] : []
  return [
    shear ?? {},
    { details, notChecked },
    hasKings ? designKingStuds(wall, stud, passed.alongIt ?? [], takedown.context) : {},
  ]
}

export function designLateral(takedown: Takedown, lateral: Lateral): Bracing {
  const bracing: Bracing = { shearWalls: [], throughWalls: [] }
  for (const member of takedown.site.members) {
    const [passed, braced] = [takedown.passed.get(member), lateral.of(member)]
    if (!passed) continue
    const additions: Addition[] = []
    if (member.kind === 'wall' && braced)
      additions.push(
        ...soilAdditions(member, passed, lateral, takedown),
        ...wallAdditions(member, passed, braced, takedown, bracing),
      )
    if (member.kind === 'header' && isStud(member.wall) && lateral.onStuds(member.wall))
      additions.push({ notChecked: [JACKS] })
    if (member.kind === 'roof' && braced?.wind)
      additions.push(designNails(member, woodIn(passed), braced.wind, takedown.context))
    const isTipped = (load: Tag): boolean => isOverturning(load, takedown.site)
    if (member.kind === 'footing' && !member.isPad && passed.carried.some(isTipped))
      additions.push({
        notChecked: ["It is not checked as a beam under the shear walls' overturning, nor for sliding."],
      })
    passed.design = additions.reduce(withAddition, passed.design)
  }
  return bracing
}
