/** The anchorage of each concrete or masonry wall's top, and what it means for the stud walls that stand on it. */
import { maxBy, memoize } from '@shared/collections'
import { edgesOf } from '@shared/geometry/polygon'
import { segmentGap } from '@shared/geometry/segment'
import { isChimney } from '@shared/house/chimney'
import type { Detail } from '@shared/results/checks'
import { ALLOWABLE_LEVEL } from '@shared/results/method'
import type { WallTop } from '@shared/results/stability'
import { listOf } from '@shared/text'
import { formatNumber } from '@shared/units'
import { runTogether } from '../../building/meeting'
import { byId, isStud } from '../../building/parts'
import { TOUCH_FT } from '../../building/tolerances'
import { allPass } from '../../design/check-case'
import { designWallTop, type HeldTop } from '../../design/lateral/wall-top'
import { restsOn } from '../../framing/kinds'
import { holesOf, type WallMember } from '../../framing/members'
import type { Takedown } from '../../takedown/solved'
import type { FullChecks } from '../full-checks'

const topsIn = memoize((takedown: Takedown): ReadonlyMap<string, HeldTop> => {
  const tops = takedown.lateral?.systems.flatMap((system) =>
    system.building.walls
      .filter((wall) => !isStud(wall) && !isChimney(wall.element))
      .sort(byId)
      .flatMap((wall) => designWallTop(wall, system, takedown) ?? []),
  )
  return new Map(tops?.map((top) => [top.result.wall, top]))
})

export const heldTopOf = (wall: WallMember | undefined, takedown: Takedown): HeldTop | undefined =>
  wall && topsIn(takedown).get(wall.id)

export const wallTopsOf = (takedown: Takedown): WallTop[] => [...topsIn(takedown).values()].map(({ result }) => result)

const EXISTING = 'It is existing, so its sill bolts and blocking are not checked. Those listed are what it needs.'
const USUAL =
  'Its sill needs only the usual 1/2 in bolts at 72 in. Closer bolts that a shear wall on it lists govern there'

const holeNotes = (wall: WallMember, { into }: WallTop, { framing }: Takedown): string[] =>
  into.flatMap(({ member }) => {
    const edges = [framing.get(member)].flatMap((each) => (each ? holesOf(each) : [])).flatMap(edgesOf)
    return edges.some((edge) => runTogether(wall, edge) && segmentGap(wall, edge) <= TOUCH_FT)
      ? `A hole in ${member} runs along it. There its top must span sideways, and load the framing at the hole's ends, which is not checked.`
      : []
  })

export function wallTopChecks(wall: WallMember, takedown: Takedown): Partial<FullChecks> {
  const top = topsIn(takedown).get(wall.id)
  if (!top) return {}
  const { bolts, acrossPlf } = top.result
  const details: Detail[] = []
  if (bolts) {
    const text = `${bolts.text} along its top, for ${formatNumber(acrossPlf)} plf${ALLOWABLE_LEVEL[takedown.settings.method]} across the sill and the shear along it`
    details.push({ kind: 'anchor bolts', text, plf: acrossPlf })
  } else if (top.isUsual) details.push({ kind: 'note', text: USUAL })
  const notChecked = [...(wall.element.existing ? [EXISTING] : []), ...holeNotes(wall, top.result, takedown)]
  return { cases: wall.element.existing && allPass(top.cases) ? [] : top.cases, details, notChecked }
}

/** A stud wall shares its sill with the wall under it, whose bolts are chosen for the forces of both. */
export function withSharedSill(wall: WallMember, checks: Partial<FullChecks>, takedown: Takedown): Partial<FullChecks> {
  const { shearWall, details = [] } = checks
  const under = restsOn(wall).flatMap(({ id }) => {
    const bolts = topsIn(takedown).get(id)?.result.bolts
    return bolts ? [{ id, ...bolts }] : []
  })
  if (!shearWall?.anchorBolts || !under.length) return checks
  const lists = [...Map.groupBy(under.sort(byId), ({ text }) => text)].map(
    ([text, walls]) => `${text} over ${listOf(walls.map(({ id }) => id))}`,
  )
  const text = `${lists.join('; ')}, which govern there. Its shear alone needs ${shearWall.anchorBolts.text}`
  const { diameterIn, spacingIn } = maxBy(under, (each) => each.diameterIn / each.spacingIn)
  return {
    ...checks,
    shearWall: { ...shearWall, anchorBolts: { diameterIn, spacingIn, text } },
    details: details.map((each) => (each.text === shearWall.anchorBolts?.text ? { ...each, text } : each)),
  }
}
