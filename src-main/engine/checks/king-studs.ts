/** The king studs of each opening, which can be sized only once its header has its reactions and its jack studs. */
import { groupsBy, memoize, rangeOf } from '@shared/collections'
import { openingValues } from '@shared/house/kinds/opening'
import { isWood } from '@shared/materials/types'
import { listOf } from '@shared/text'
import { isStud, topAt } from '../building/parts'
import { CONTACT_FT, TIE_FT } from '../building/tolerances'
import { serviceOf, suits } from '../codes/nds/service'
import type { MemberChecks } from '../design/context'
import { jackCount } from '../design/members/jacks'
import { kingStudsOf, windOnWall, type Jambs } from '../design/members/stud-wind'
import { asSized } from '../distribution'
import type { HeaderMember, WallMember } from '../framing/members'
import type { Takedown } from '../takedown/solved'

interface Kings extends MemberChecks {
  /** At each side. */
  count: number
  stations: Jambs['stations']
}

/** Openings that overlap in plan, however indirectly. No stud between them is of full height. */
function stacksOf({ headers }: WallMember): HeaderMember[][] {
  let [reached, stack] = [-Infinity, 0]
  return groupsBy(headers, ({ element: { start, width } }) => {
    if (start > reached - TIE_FT) stack++
    reached = Math.max(reached, start + width)
    return stack
  })
}

/** An opening at the edge of its stack has the stack's king studs. One that is well inside it has short ones of its own. */
function jambsOf(drawn: HeaderMember, stack: HeaderMember[], takedown: Takedown): Jambs {
  const edgesOf = ({ element: { start, width } }: HeaderMember): [number, number] => [start, start + width]
  const [own, outer] = [edgesOf(drawn), rangeOf(stack.flatMap(edgesOf))]
  const isInside = own.every((at, side) => Math.abs(at - outer[side]) > CONTACT_FT)
  const { reactions = [], design } = takedown.solved.get(drawn.id) ?? {}
  const beside = design?.type === 'spanning' ? design.jackLoads : []
  return {
    stations: isInside ? own : outer,
    jacks: drawn.element.bearsOn?.length ? 0 : jackCount(asSized(drawn, takedown)),
    onJacks: reactions.map((loads, side) => [...loads, ...beside.filter(({ from }) => from > 0 === side > 0)]),
  }
}

/** Jack studs that stop below this share of the wall's height do not reach all of the part that bends most. */
const LOW_HEAD = 2 / 3

function isLowIn({ wall, element }: HeaderMember): boolean {
  const top = Math.max(topAt(wall, element.start), topAt(wall, element.start + element.width))
  return openingValues(element).headHeight < LOW_HEAD * (top - wall.bottom) - TIE_FT
}

const shortJacks = (id: string): string =>
  `The jack studs of ${id} stop well below its top, and are checked as if they ran its whole height. The bending that the header's load adds to the king studs above them, as they deflect, is not checked.`

function findKings(wall: WallMember, takedown: Takedown): Map<string, Kings> {
  const wind = takedown.lateral?.byMember.get(wall.id)?.wind
  const { design, stationLoads = [] } = takedown.solved.get(wall.id) ?? {}
  const [stud, psf] = [design?.section, windOnWall(wall, wind)]
  if (!wind || !psf || !stud || !isWood(stud) || !suits(stud, serviceOf(wall.element.member))) return new Map()
  const found = stacksOf(wall).flatMap((stack) => {
    const sized = stack.map((header) => {
      const jambs = jambsOf(header, stack, takedown)
      const isLow = jambs.jacks > 0 && isLowIn(header)
      return { id: header.id, jambs, isLow, ...kingStudsOf(wall, jambs, stud, stationLoads, psf, takedown) }
    })
    return groupsBy(sized, ({ jambs }) => jambs.stations.join()).flatMap((sharing) => {
      const count = Math.max(...sharing.map(({ needed }) => needed))
      return sharing.map(({ id, casesOf, isLow, jambs: { stations } }): [string, Kings] => {
        const text = `${studsText(count)} at each side of ${id}${sharedText(id, sharing)}`
        const notChecked = isLow ? [shortJacks(id)] : []
        return [
          id,
          { count, stations, cases: casesOf(count), details: [{ kind: 'king studs', count, text }], notChecked },
        ]
      })
    })
  })
  return new Map(found)
}

const studsText = (count: number): string => `${count} king stud${count > 1 ? 's' : ''}`

function sharedText(id: string, sharing: { id: string }[]): string {
  const others = sharing.flatMap((each) => (each.id === id ? [] : each.id))
  return others.length ? `, shared with ${listOf(others)}` : ''
}

const kingsIn = memoize((takedown: Takedown) => memoize((wall: WallMember) => findKings(wall, takedown)))

/** Undefined where its wall takes no wind. */
export const kingsOf = ({ id, wall }: HeaderMember, takedown: Takedown): Kings | undefined =>
  kingsIn(takedown)(wall).get(id)

export const kingCountOf = (header: HeaderMember, takedown: Takedown): number | undefined =>
  kingsOf(header, takedown)?.count

export const kingStudChecks = (wall: WallMember, takedown: Takedown): MemberChecks[] =>
  [...kingsIn(takedown)(wall).values()].map(({ cases, details, notChecked }) => ({ cases, details, notChecked }))

const FLATWISE = 'sideways between the king studs under wind on the wall is not checked.'
const NO_KINGS = 'Its king studs are not checked for wind on the wall until the criteria give wind.'

/** The checks of its king studs are on its wall. */
export function headerWindNotes(header: HeaderMember, takedown: Takedown): Partial<MemberChecks> {
  const [{ wall, element }, count] = [header, kingCountOf(header, takedown)]
  if (!count)
    return isStud(wall) && wall.element.windPsf && !takedown.house.criteria?.wind ? { notChecked: [NO_KINGS] } : {}
  const note = element.sillHeight ? `The bending of the header and the sill ${FLATWISE}` : `Its bending ${FLATWISE}`
  return { details: [{ kind: 'king studs', count, text: `${studsText(count)} at each end` }], notChecked: [note] }
}
