/** Brings the elements up to date with a new import. Their openings are merged afterward. */
import { liesOn, runsAlong } from '../../geometry/contact'
import { dot, roundOff } from '../../geometry/point'
import { directionOf, lengthOf } from '../../geometry/segment'
import { sentence } from '../../text'
import { isFraming } from '../edits/move/side'
import { removePart } from '../edits/ids'
import { lineOf, pointOf, ringsOf } from '../kinds'
import { levelIndex, openingsOf } from '../lookup'
import type { Element } from '../schema'
import { agreeBesides, agreeOn, copyOf, isSame, mergeFields, PLACE } from './fields'
import { follow, keepStations, movesOf, type Move } from './follow'
import { newIdFor, noteDeleted, noteMerged, noteRemoved, nounOf, remark, type Job } from './job'
import { coincide, overlap } from './match'

/** The framing is the user's from the first import on, whether or not they have changed what was proposed. */
const FRAMING = ['bearing', 'spanAngle', 'bearsOn', 'continuous', 'framing', 'spacingIn', 'use', 'loads', 'supports']
const APART = ['id', 'source', 'openings']

/** Where each element of the last import is in the new one, and in the user's house. */
interface Matches {
  next: Map<Element, Element>
  own: Map<Element, Element>
}

/** An import may draw a wall, beam or strip from either end. */
export function alignWith(last: Element, next: Element): void {
  const [was, now] = [lineOf(last), lineOf(next)]
  if (!was || !now || next.kind === 'stair' || dot(directionOf(was), directionOf(now)) >= 0) return
  Object.assign(next, { from: now.to, to: now.from })
  for (const opening of openingsOf(next)) opening.start = roundOff(lengthOf(now) - opening.start - opening.width)
}

/** True if its place is the user's and the file has moved it too, so that it should follow as their own members do. */
function update(job: Job, last: Element, next: Element, own: Element): boolean {
  const line = lineOf(own)
  const merged = mergeFields(last, next, own, [...APART, ...FRAMING])
  if (line && merged.taken.includes('from')) keepStations(own, line)
  if (next.source && !isSame(last.source, next.source)) own.source = next.source
  // The new import's framing may rest on a wall that carried nothing before. A bearing wall never becomes a partition.
  const isNeeded = last.kind === 'wall' && last.bearing === false && next.kind === 'wall' && next.bearing !== false
  if (isNeeded && own.kind === 'wall' && own.bearing === false) {
    delete own.bearing
    remark(job.changes, 'Partitions now proposed as bearing walls', own.id)
  }
  noteMerged(job, own, merged)
  return !agreeOn(PLACE, own, next)
}

/** Whether a proposed member was there for that wall, beam or post: along it or at it, on its level or below. */
function wasFor(job: Job, member: Element, gone: Element): boolean {
  if (levelIndex(job.house, member.level) > levelIndex(job.house, gone.level)) return false
  const [line, at] = [lineOf(member), pointOf(member)]
  if (gone.kind === 'post') return !!at && liesOn({ from: gone.at, to: gone.at }, at)
  return isFraming(gone) && (line ? runsAlong(gone, line) : !!at && liesOn(gone, at))
}

/** A proposed support stays, unless it was for something that has gone and the user has left it as it was. */
function goneFrom(job: Job, { next, own }: Matches): Element[] {
  const missing = job.last.elements.filter((each) => !next.has(each))
  const gone = missing.filter((each) => each.source || ringsOf(each).length)
  const spare = missing.filter((each) => !gone.includes(each) && agreeBesides(['id'], each, own.get(each) ?? {}))
  for (const cause of gone) gone.push(...spare.filter((each) => !gone.includes(each) && wasFor(job, each, cause)))
  return gone
}

function addElement(job: Job, next: Element, owned: Element[]): void {
  const there = owned.find((each) => (next.source ? coincide : overlap)(each, next))
  const id = there && next.source ? there.id : newIdFor(job, next)
  job.ids.set(next.id, id)
  const noun = nounOf(next)
  if (there && next.source) {
    there.source = next.source
    owned.splice(owned.indexOf(there), 1)
    remark(job.conflicts, `The file adds a ${noun} where you have drawn one. Yours is kept in its place.`, id)
  }
  if (there) return
  const added = { ...copyOf(next), id }
  if (added.kind === 'wall') delete added.openings
  job.house.elements.push(added)
  remark(job.changes, next.source ? sentence(`${noun}s added`) : 'Framing proposed for what has changed', id)
  const crossed = owned.find((each) => overlap(each, next))
  if (crossed) remark(job.conflicts, `The file adds a ${noun} that overlaps your ${crossed.id}. Both are kept.`, id)
}

/** Gives the elements that should go, which are left in the house until their openings have been merged. */
export function mergeElements(job: Job, matches: Matches): Element[] {
  const gone = goneFrom(job, matches)
  const [going, settled, moves] = [[] as Element[], new Set<Element>(), [] as Move[]]
  for (const last of job.last.elements) {
    const [next, own] = [matches.next.get(last), matches.own.get(last)]
    if (next) job.ids.set(next.id, own?.id ?? last.id)
    // A wall that the user has deleted still leads, since they may have put a beam in its place.
    if (next) moves.push(...movesOf(last, next))
    if (next && own) {
      if (!update(job, last, next, own)) settled.add(own)
    } else if (next && last.source && !agreeBesides([...APART, ...FRAMING], last, next)) noteDeleted(job, last)
    else if (own && gone.includes(last)) {
      noteRemoved(job, own, !agreeBesides([...APART, 'bearsOn'], last, own))
      going.push(own)
    }
  }
  const followers = job.house.elements.filter((each) => !settled.has(each) && !going.includes(each))
  follow(job, followers, moves)
  const [matched, known] = [new Set(matches.next.values()), new Set(matches.own.values())]
  // A proposed member gives way to any that the house has there; one of the model's, only to the user's own.
  const [owned, all] = [
    followers.filter((each) => !known.has(each)),
    job.house.elements.filter((e) => !going.includes(e)),
  ]
  for (const next of job.next.elements)
    if (!matched.has(next)) addElement(job, next, next.source || ringsOf(next).length ? owned : all)
  return going
}

export function removeElements(job: Job, going: Element[]): void {
  for (const { id } of going) {
    for (const each of job.house.elements)
      if (each.bearsOn?.includes(id) && !going.includes(each))
        remark(job.conflicts, `This was set to bear on ${id}, which is removed. Check what carries it now.`, each.id)
    removePart(job.house, id)
  }
}
