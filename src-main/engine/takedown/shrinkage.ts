/** How far the top of each wall and post settles as the wood that lies across the grain beneath it dries. */
import { midpointOf } from '@shared/geometry/point'
import { wallValues } from '@shared/house/kinds/wall'
import { gapTo } from '../framing/meeting'
import { isLine, supportsOf, type Member } from '../framing/members'
import type { Takedown } from './pass'

/** Of the depth, for each point of moisture lost: the rate for softwood lumber in ASTM D1990. */
const PER_POINT = 0.0022
/** A sole plate and two top plates. */
const PLATES_IN = 4.5
const SILL_IN = 1.5

/**
 * In inches, down the worst of each member's stacks. Engineered wood is made dry, and is taken not to shrink. A stack
 * with members that hold each other up has no bottom, and so no figure.
 */
export function shrinkageOf({ passed, site, graph, context }: Takedown): Map<Member, number> {
  const sawnIn = (member: Member): number => {
    const section = passed.get(member)?.design.section
    return section?.family === 'sawn' ? section.depthIn : 0
  }
  const isSolid = (member: Member): boolean => member.kind === 'wall' && wallValues(member.element).material !== 'stud'
  const ownIn = (member: Member): number => {
    if (member.kind === 'wall') return isSolid(member) ? 0 : PLATES_IN
    return member.kind === 'beam' || member.kind === 'floor' ? sawnIn(member) : 0
  }
  /** What lies between the two: a sill, and the joists of a floor that sits on the support. */
  const betweenIn = (member: Member, support: Member): number => {
    if (member.kind === 'floor' && support.kind === 'beam' && !support.element.dropped)
      return -Math.min(sawnIn(member), sawnIn(support))
    const isThrough =
      isLine(member) &&
      support.level < member.base &&
      (support.kind === 'wall' || (support.kind === 'beam' && !!support.element.dropped))
    const floors = isThrough
      ? site
          .near(member)
          .filter(
            (floor) =>
              floor.kind === 'floor' &&
              floor.level === support.level &&
              gapTo(floor, midpointOf(member)) <= support.reach,
          )
      : []
    const hasSill = isSolid(support) && (floors.length > 0 || member.kind === 'floor')
    return Math.max(0, ...floors.map(sawnIn)) + (hasSill ? SILL_IN : 0)
  }

  const stacked = new Map<Member, number>()
  const stands = (member: Member): boolean => member.kind === 'post' || (member.kind === 'wall' && !isSolid(member))
  const walled = graph.structures.filter((members) => members.some(stands))
  const looped = new Set(graph.loops.flat())
  for (const member of walled.flat().reverse()) {
    const under = member.kind === 'wall' ? member.stretches.flatMap(({ on }) => on) : supportsOf(member)
    const belowIn = Math.max(0, ...under.map((support) => betweenIn(member, support) + (stacked.get(support) ?? 0)))
    stacked.set(member, looped.has(member) ? NaN : ownIn(member) + belowIn)
  }
  const stacks = [...stacked].filter(([member, inches]) => stands(member) && !Number.isNaN(inches))
  return new Map(stacks.map(([member, inches]) => [member, inches * PER_POINT * context.rules.moistureLoss]))
}
