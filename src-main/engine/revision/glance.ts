/** One level's figures, as soon as the pass has come down to it. Nothing below a member changes its load or its size. */
import type { House } from '@shared/house/schema'
import { arrivalsOn, type Glance, type PlanView, type Tagged } from '@shared/results/glance'
import type { MemberPart } from '@shared/results/revision'
import { isOnLevel } from '../framing/members'
import { Sums } from '../loads/sums'
import { flowsFrom, shapesOf } from '../model/model'
import type { Descent, Passed } from '../takedown/pass'
import { linksOf, passedInOrder, sizeOf } from '../takedown/results'
import { ownVerdictOf } from '../takedown/verdict'
import { withhold } from '../takedown/withheld'
import { isAlike } from './alike'

function taggedOf(passed: Passed): Tagged {
  const { member, carried, digest } = passed
  return {
    load: digest.figures?.load ?? new Sums(carried).byType(),
    section: sizeOf(passed).section,
    generatedBy: member.kind === 'beam' ? member.roof?.id : undefined,
  }
}

export function glanceOf(old: Map<string, MemberPart>, house: House, downTo: Descent, view: PlanView): Glance {
  const level = house.levels.findIndex(({ id }) => id === view.level)
  if (level < 0) return { members: [], arrivals: [] }
  const takedown = downTo(level, view.rated)
  const upper = passedInOrder(takedown).filter(({ member }) => takedown.graph.stageOf(member) >= level)
  const here = upper.filter(({ member }) => isOnLevel(member.kind === 'header' ? member.wall : member, level))
  const ids = new Set(here.map(({ member }) => member.id))
  const givers = upper.filter((each) => !ids.has(each.member.id) && linksOf(each).some(({ to }) => ids.has(to)))
  const verdicts = view.rated ? new Map(upper.map((each) => [each, ownVerdictOf(each)])) : undefined
  if (verdicts) withhold(verdicts, takedown)
  return {
    members: shapesOf(here, upper, takedown).map((shape, i) => {
      const { status, ratio } = verdicts?.get(here[i]) ?? {}
      const tagged = { ...taggedOf(here[i]), status, ratio }
      return isAlike(shape, old.get(shape.id)?.shape) ? [shape.id, tagged] : [shape.id, tagged, shape]
    }),
    arrivals: arrivalsOn(ids, givers.flatMap(flowsFrom)),
  }
}
