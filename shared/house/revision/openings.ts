/** Brings the openings up to date. Each is followed by its place in plan, since its wall's start may have moved. */
import { clamp, roundOff, type Point } from '../../geometry/point'
import { lengthOf, stationOf } from '../../geometry/segment'
import { removePart } from '../edits/ids'
import { panelProblem } from '../kinds/makers-panel'
import { openingProblem } from '../kinds/wall'
import { elementsOfKind } from '../lookup'
import type { Element, Opening, Wall } from '../schema'
import { agreeBesides, copyOf, isSame, mergeFields } from './fields'
import { newIdFor, noteDeleted, noteMerged, noteRemoved, remark, type Job } from './job'
import { matchOpenings, placedOpenings, sharesSource, type Placed } from './match'

const APART = ['id', 'source', 'start', 'bearsOn', 'loads']

/** An opening as the user had it, with its wall's line as that was. */
type OwnOpening = Placed & { was: Pick<Wall, 'from' | 'to'> }

export const ownOpenings = ({ house }: Job): OwnOpening[] =>
  placedOpenings(house).map((each) => ({ ...each, was: { from: each.wall.from, to: each.wall.to } }))

function place(wall: Wall, opening: Opening, from: Point): void {
  const start = roundOff(stationOf(wall, from))
  if (!isSame(start, opening.start)) opening.start = start
}

/** It stays where it is in plan, unless its whole wall has moved. */
function keepPlace({ wall, opening, from, was }: OwnOpening): void {
  if (!isSame(lengthOf(was), lengthOf(wall))) place(wall, opening, from)
}

function update(job: Job, last: Placed, next: Placed, own: OwnOpening, host: Wall | undefined): void {
  const merged = mergeFields(last.opening, next.opening, own.opening, APART)
  if (next.opening.source && !isSame(last.opening.source, next.opening.source)) own.opening.source = next.opening.source
  const isAt = (a: Placed, b: Placed): boolean => isSame(stationOf(last, a.from), stationOf(last, b.from))
  const isMoved = !isAt(last, next)
  const isWallStill = isSame(own.was, { from: own.wall.from, to: own.wall.to }) && sharesSource(last.wall, next.wall)
  if (isWallStill && isSame(last.from, next.from)) return noteMerged(job, own.opening, merged)
  if (isAt(last, own) || isAt(next, own)) {
    // A wall that the user has cut in two keeps the openings of each piece.
    const isOnOwn = stationOf(own.wall, next.from) > -0.01 && stationOf(own.wall, next.to) < lengthOf(own.wall) + 0.01
    const wall =
      host && !(isOnOwn && sharesSource(own.wall, next.wall) && own.wall.level === host.level) ? host : own.wall
    if (wall !== own.wall) {
      own.wall.openings = own.wall.openings?.filter((each) => each !== own.opening)
      ;(wall.openings ??= []).push(own.opening)
    }
    place(wall, own.opening, next.from)
    if (isMoved && !isAt(next, own)) merged.taken.push('start')
  } else {
    keepPlace(own)
    if (isMoved) merged.contested.push('start')
  }
  noteMerged(job, own.opening, merged)
}

function addOpening(job: Job, next: Placed, host: Wall | undefined): void {
  const id = newIdFor(job, next.opening)
  job.ids.set(next.opening.id, id)
  if (!host) return remark(job.conflicts, 'The file adds an opening to a wall that you have deleted. It is left out.')
  const opening = { ...copyOf(next.opening), id }
  place(host, opening, next.from)
  const problem = openingProblem(host, opening)
  if (problem) return remark(job.conflicts, `The file adds an opening that is left out. ${problem}.`, host.id)
  ;(host.openings ??= []).push(opening)
  remark(job.changes, 'Openings added', id)
}

/** Lists what no longer fits in a wall that has changed. A maker's panel cannot stay where it does not fit. */
function checkFit(job: Job, wall: Wall): void {
  for (const panel of wall.panels ?? []) {
    if (!panelProblem(wall, panel)) continue
    wall.panels = wall.panels?.filter((each) => each !== panel)
    remark(job.conflicts, `The shear panel "${panel.name}" no longer fits in this wall, and is removed.`, wall.id)
  }
  for (const opening of wall.openings ?? []) {
    const problem = openingProblem(wall, opening)
    if (!problem) continue
    opening.start = roundOff(clamp(opening.start, 0, Math.max(0, lengthOf(wall) - opening.width)))
    remark(job.conflicts, `${problem}. It is kept within the wall: check its place.`, opening.id)
  }
}

/** `owned` were found before any wall moved. The walls in `going` are about to be removed. */
export function mergeOpenings(job: Job, owned: OwnOpening[], going: Element[]): void {
  const [lasts, nexts] = [placedOpenings(job.last), placedOpenings(job.next)]
  const [toNext, toOwn] = [matchOpenings(lasts, nexts, false), matchOpenings(lasts, owned, true)]
  const walls = elementsOfKind(job.house, 'wall')
  const hostOf = ({ wall }: Placed): Wall | undefined => walls.find(({ id }) => id === job.ids.get(wall.id))
  const known = new Set(toOwn.values())
  for (const own of owned.filter((each) => !known.has(each))) {
    if (going.includes(own.wall)) noteRemoved(job, own.opening, true)
    else keepPlace(own)
  }
  for (const last of lasts) {
    const [next, own] = [toNext.get(last), owned.find((each) => each === toOwn.get(last))]
    if (next) job.ids.set(next.opening.id, own?.opening.id ?? last.opening.id)
    if (next && own) update(job, last, next, own, hostOf(next))
    else if (next && !(agreeBesides(APART, last.opening, next.opening) && isSame(stationOf(last, next.from), 0)))
      noteDeleted(job, last.opening)
    else if (own) {
      noteRemoved(job, own.opening, !agreeBesides(['id', 'start', 'source'], last.opening, own.opening))
      removePart(job.house, own.opening.id)
    }
  }
  const matched = new Set(toNext.values())
  for (const next of nexts) if (!matched.has(next)) addOpening(job, next, hostOf(next))
  const changed = new Set(job.changes.flatMap(({ ids }) => ids))
  for (const wall of walls) {
    if (going.includes(wall) || ![wall, ...(wall.openings ?? [])].some(({ id }) => changed.has(id))) continue
    checkFit(job, wall)
  }
}
