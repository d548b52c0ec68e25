/** The forces that hold a deck, porch or carport: in its braced posts, and where it is tied to the house. */
import { append, memoize, sum } from '@shared/collections'
import { add, cross, dot, scale, subtract, type Point } from '@shared/geometry/point'
import { directionOf, distanceTo, midpointOf, sideOf } from '@shared/geometry/segment'
import { addInto, keysOf, type ByType } from '@shared/loads'
import { areParallel, nearestOf } from '../building/meeting'
import { TOUCH_FT } from '../building/tolerances'
import { TIMBER_FRAMES } from '../codes/asce7/seismic-category'
import { restsOn } from '../framing/kinds'
import { armsAlong, bracedPostsOf, postRowsOf, type BracedPost, type PostRow } from '../framing/lateral/braced-posts'
import { openStructuresOf, type Ledger, type OpenStructure } from '../framing/lateral/open-structures'
import { acrossOf } from '../framing/lateral/slices'
import { includesMember, type Member } from '../framing/members'
import type { Force } from '../loads/lateral-force'
import { pointLoad, type Load } from '../loads/load'
import { ownTag } from '../loads/own-loads'
import { INWARD } from '../loads/wind/keys'
import type { Lateral, LateralSystem, Path } from './index'
import { postShares } from './post-rows'

/** The shear at the top of a braced post along one of the building's axes, in each load case. It is positive along the axis. */
export interface PostShear {
  readonly axis: Point
  readonly lbs: ByType
  /** True where the posts alone hold the structure that way, so that it sways with them. */
  readonly sways: boolean
}

export interface Sway extends BracedPost {
  readonly shears: readonly PostShear[]
}

export interface Applied extends Pick<Force, 'at' | 'lb' | 'source'> {
  /** True where `source` is a post that passes it down, and it did not begin there. */
  readonly isPassed?: boolean
}

/** The forces that begin on a structure, and those of the walls and braced posts that stand on it. */
export function forcesOn(structure: OpenStructure, { forces, flowPath }: Path): Applied[] {
  const own = [...structure.sheets, ...structure.beams, ...structure.posts]
  const standsOn = (member: Member): boolean => restsOn(member).some((on) => includesMember(own, on))
  const walls = flowPath.building.walls.filter(
    (wall) => standsOn(wall) && !structure.ledgers.some((ledger) => ledger.walls.includes(wall)),
  )
  const ids = new Set([...own, ...walls].map(({ id }) => id))
  return [
    ...forces.filter(({ source, to }) => ids.has(source) && to === structure.diaphragm),
    ...[...flowPath.posts].flatMap(([post, lb]) =>
      post.kind === 'post' && standsOn(post) ? { at: post.from, lb, source: post.id, isPassed: true } : [],
    ),
  ]
}

/** The house takes all of an attached structure's force. Its braced posts are designed for their share along the wall as well. */
export function sharedWithLedgers(
  structure: OpenStructure,
  path: Path,
  { building }: LateralSystem,
  forces?: Applied[],
): Map<Member, number> {
  const { axis } = path
  const walls = structure.ledgers
    .filter((ledger) => areParallel(directionOf(ledger), axis))
    .map((ledger): PostRow => ({ at: acrossOf(axis, midpointOf(ledger)), posts: [] }))
  const isApart = (row: PostRow, i: number, all: PostRow[]): boolean =>
    all.slice(0, i).every(({ at }) => Math.abs(at - row.at) > TOUCH_FT)
  const rows = [...postRowsOf([structure], axis, building), ...walls].filter(isApart).sort((a, b) => a.at - b.at)
  const lbs = new Map<Member, number>()
  for (const { at, lb } of walls.length ? (forces ?? forcesOn(structure, path)) : [])
    for (const [{ post }, share] of postShares(rows, axis, at)) lbs.set(post, (lbs.get(post) ?? 0) + lb * share)
  return lbs
}

/** The posts that take any force. */
export const swaysOf = memoize((system: LateralSystem): ReadonlyMap<string, Sway> => {
  const { building, paths, seismic } = system
  const posts = [...bracedPostsOf(building).values()]
  const attached = [...new Set(posts.map(({ structure }) => structure))]
  const shared = new Map(
    paths.map((path) => [path, new Map(attached.flatMap((each) => [...sharedWithLedgers(each, path, system)]))]),
  )
  const sways = posts.map((braced): Sway => {
    const shears = building.axes.map((axis): PostShear => {
      const along = paths.filter((path) => path.axis === axis)
      const sways = along.some(({ flowPath }) => flowPath.posts.has(braced.post))
      const lbs: ByType = {}
      for (const path of along) {
        const lb = (sways ? path.flowPath.posts : shared.get(path))?.get(braced.post) ?? 0
        // A frame of posts is less ductile than the walls that the building's R is for.
        const brittle = sways && path.load === 'E' ? Math.max(1, (seismic?.r ?? 0) / TIMBER_FRAMES.r) : 1
        for (const { key, sign } of path.directions)
          addInto(lbs, { [key]: lb * brittle * path.redundancy * (path.load === 'H' ? 1 : sign) })
      }
      return { axis, lbs, sways }
    })
    return { ...braced, shears: shears.filter(({ lbs }) => keysOf(lbs).length) }
  })
  return new Map(sways.filter(({ shears }) => shears.length).map((sway) => [sway.post.id, sway]))
})

/** Downward wind on the roof is one case for every direction, so it goes with the greatest shear of any. */
export function withInwardWind(lbs: ByType): ByType {
  const winds = keysOf(lbs).filter((key) => key.startsWith('W:'))
  return winds.length ? { ...lbs, [INWARD]: Math.max(...winds.map((key) => Math.abs(lbs[key] ?? 0))) } : lbs
}

/** A knee brace in tension pulls its beam down and its post up. A strut hands the same moment to the next post. */
const braceLoads = memoize((system: LateralSystem): ReadonlyMap<string, Load[]> => {
  const loads = new Map<string, Load[]>()
  for (const sway of swaysOf(system).values()) {
    const { post, heightFt, legFt } = sway
    for (const { axis, lbs } of sway.shears) {
      const arms = armsAlong(sway, axis)
      for (const { way, to, spanFt } of arms) {
        const [lever, at] = to.kind === 'beam' ? [legFt, add(post.from, scale(way, legFt))] : [spanFt, to.from]
        for (const key of keysOf(lbs)) {
          const lb = ((lbs[key] ?? 0) * Math.sign(dot(way, axis)) * heightFt) / lever / arms.length
          append(loads, to.id, pointLoad(ownTag(to, key), at, lb))
          append(loads, post.id, pointLoad(ownTag(post, key), post.from, -lb))
        }
      }
    }
  }
  return loads
})

/** The vertical forces that knee braces put on a beam or a post. Over a whole frame they add up to nothing. */
export function braceLoadsOn({ id }: Member, lateral: Lateral | undefined): Load[] {
  const system = lateral?.byMember.get(id)
  return (system && braceLoads(system).get(id)) ?? []
}

export function swayOf({ id }: Member, lateral: Lateral | undefined): Sway | undefined {
  const system = lateral?.byMember.get(id)
  return system && swaysOf(system).get(id)
}

/** What a ledger takes under one path, unfactored: along it, across it, and as a moment in plan about its middle. */
export interface LedgerForces {
  readonly path: Path
  readonly shearLb: number
  readonly pullLb: number
  readonly momentFtLb: number
  /** What each force adds to those three. */
  parts(): (Applied & Record<'shearLb' | 'pullLb' | 'momentFtLb', number>)[]
}

/** Each force goes to the nearest ledger. A seismic force is that of the diaphragm, Fpx. */
export function ledgerForces(structure: OpenStructure, ledger: Ledger, system: LateralSystem): LedgerForces[] {
  const { ledgers, diaphragm } = structure
  const held = system.paths.filter(
    ({ load, flowPath }) => load !== 'H' && !structure.posts.some((post) => flowPath.posts.has(post)),
  )
  return held.map((path) => {
    const factor = path.load === 'E' ? (system.seismic?.levels.get(diaphragm)?.factor ?? 1) : 1
    const own = forcesOn(structure, path).flatMap((force) => {
      const nearest = nearestOf(ledgers, (each) => distanceTo(each, force.at))
      return nearest.includes(ledger) ? { ...force, lb: (force.lb * factor) / nearest.length } : []
    })
    const momentOf = ({ at, lb }: Applied): number => lb * cross(subtract(at, midpointOf(ledger)), path.axis)
    const [total, moment] = [sum(own, ({ lb }) => lb), sum(own, momentOf)]
    const [along, across] = [dot, cross].map((of) => Math.sign(total) * Math.abs(of(directionOf(ledger), path.axis)))
    const partsOf = (lb: number, ftLb: number) => ({
      shearLb: lb * along,
      pullLb: lb * across,
      momentFtLb: ftLb * Math.sign(moment),
    })
    const parts = () => own.map((force) => ({ ...force, ...partsOf(force.lb, momentOf(force)) }))
    return { path, ...partsOf(total, moment), parts }
  })
}

export const structureOf = (member: Member, { building }: LateralSystem): OpenStructure | undefined =>
  openStructuresOf(building).find(({ sheets }) => sheets.some((sheet) => sheet === member))

/** True where the posts that are farthest from each of a structure's ledgers include a braced one. */
export function isHeldByPosts(member: Member, system: LateralSystem): boolean {
  const { posts = [], ledgers = [] } = structureOf(member, system) ?? {}
  const isHeld = (ledger: Ledger): boolean =>
    nearestOf(posts, ({ from }) => -Math.abs(sideOf(ledger, from))).some(({ id }) => swaysOf(system).has(id))
  return ledgers.length > 0 && ledgers.every(isHeld)
}
