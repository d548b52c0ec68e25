/** The takedown of an edited house, in which each member that the edit cannot reach keeps its step from before. */
import type { House } from '@shared/house/schema'
import type { Section } from '@shared/materials/types'
import { isSame } from '../design/sizing/choose'
import { frameHouse } from '../framing/frame'
import { setBearing } from '../framing/headers'
import { isSheet, supportsOf, type Member } from '../framing/members'
import type { Site } from '../framing/site'
import type { Load } from '../loads/load'
import type { Sortings } from '../takedown/graph'
import { descent, isTied, takeDown, type Descent, type Passed, type Takedown } from '../takedown/pass'
import type { Emit } from '../takedown/transfer'
import { isAlike } from './alike'
import { reachOf } from './reach'
import { landsAsBefore, standsAsBefore } from './same-load'

function stepOf({ site, passed }: Takedown, id: string): Passed | undefined {
  const member = site.get(id)
  return member && passed.get(member)
}

function repeat(step: Passed, member: Member, site: Site, emit: Emit): Passed {
  if (member.kind === 'wall' && step.member.kind === 'wall') {
    for (const [i, { bearingIn }] of step.member.headers.entries())
      if (bearingIn !== member.headers[i].bearingIn) setBearing(member.headers[i], bearingIn)
  }
  for (const { to, load } of step.transfers) emit(typeof to === 'string' ? to : (site.get(to.id) ?? 'unresolved'), load)
  return step
}

function inFull(house: House): Descent {
  let takedown: Takedown | undefined
  return () => (takedown ??= takeDown(house))
}

/** It falls back on a full pass where this proves not to be enough. */
function inPart(old: Takedown, framed: Site, sortings: Sortings, house: House): Descent {
  const [site, full] = [frameHouse(house), inFull(house)]
  if (isTied(house, site)) return full
  const { solved, rechecked, undisturbed, reshaped } = reachOf(framed, site)
  const kept = new Set<Member>()
  function isKept(member: Member, landed: Load[], step: Passed): boolean {
    if (member.kind === 'header') return kept.has(member.wall)
    if (!solved.has(member.id)) return !rechecked.has(member.id)
    if (!undisturbed.has(member.id) || !landsAsBefore(landed, step.landed, reshaped)) return false
    return member.kind !== 'wall' || standsAsBefore(member, step, reshaped)
  }
  const settled = new Map<string, Section>()
  for (const id of rechecked) {
    const section = stepOf(old, id)?.design.section
    if (section) settled.set(id, section)
  }
  const downTo = descent(house, site, {
    settled,
    sortings,
    recall(member, landed, emit) {
      const step = stepOf(old, member.id)
      if (!step || !isKept(member, landed, step)) return undefined
      kept.add(member)
      return repeat(step, member, site, emit)
    },
  })
  return (level, toCheck) => {
    const takedown = downTo(level, toCheck)
    function isResized({ id }: Member): boolean {
      const [was, is] = [old, takedown].map((each) => stepOf(each, id)?.design.section)
      return was && is ? !isSame(was, is) : was !== is
    }
    // Joists are checked on their wall's plate, and its studs seldom change.
    const isChecked = (member: Member): boolean => !level || (!!toCheck && takedown.graph.stageOf(member) >= level)
    const isStale = [...kept].some((sheet) => isSheet(sheet) && isChecked(sheet) && supportsOf(sheet).some(isResized))
    return isStale || takedown.graph.loops.length ? full(level) : takedown
  }
}

/** Each gives the results that `takeDown` would. Its kept steps belong to the old site, so it is not for tracing. */
export function retaker(old: Takedown): (house: House) => Descent {
  if (isTied(old.house, old.site) || old.graph.loops.length) return inFull
  const framed = frameHouse(old.house)
  const isSetAlike = (house: House): boolean =>
    isAlike({ ...old.house, elements: undefined }, { ...house, elements: undefined })
  const sortings: Sortings = []
  return (house) => (isSetAlike(house) ? inPart(old, framed, sortings, house) : inFull(house))
}
