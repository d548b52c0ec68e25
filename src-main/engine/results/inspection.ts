/** The details of one member, computed on request: its diagram, calculations, trace and alternative sizes. */
import type { CalculationStep } from '@shared/results/checks'
import type { Inspection, MemberCalculations } from '@shared/results/inspection'
import { checkHouse } from '../checks'
import { checkMember } from '../checks/member'
import { alternativesTo } from '../design'
import { governing, stepsOf, type CheckCase } from '../design/check-case'
import type { SolvedMember, Takedown } from '../takedown/solved'
import { diagramOf } from './diagram'
import { jointAlternativesOf, jointCalculationsOf } from './joints'
import { loadBreakdownOf } from './load-breakdown'
import { traceOf } from './trace/gravity'
import { holdDownTracesOf } from './trace/hold-down'
import { jointTraceOf } from './trace/joint'
import { lateralTracesOf } from './trace/lateral'
import { passageInto } from './trace/passage'
import { tributaryOf } from './trace/tributary'

/** Keyed by the check's name. Each governing case is run again, this time recording its steps. */
const calculationsOf = (cases: CheckCase[]): Record<string, CalculationStep[]> =>
  Object.fromEntries(governing(cases).map(({ check, checkCase }) => [check.name, stepsOf(checkCase)]))

const jointsOn = ({ member }: SolvedMember, takedown: Takedown) => checkHouse(takedown).joints.get(member.id) ?? []

export const memberCalculationsOf = (solved: SolvedMember, takedown: Takedown): MemberCalculations => ({
  diagram: diagramOf(solved),
  workings: calculationsOf(checkMember(solved, takedown).cases),
  joints: jointsOn(solved, takedown).map(jointCalculationsOf),
  tributary: tributaryOf(passageInto(solved.member, takedown), takedown),
})

export function inspectionOf(solved: SolvedMember, takedown: Takedown, jointKey?: string): Inspection {
  const { member } = solved
  const { cases, shearWall, throughWall } = checkMember(solved, takedown)
  const diagram = diagramOf(solved)
  // A footing or slab is part of no building, and may be under several.
  const lateral = (takedown.lateral?.systems ?? []).flatMap((system) => lateralTracesOf(member, system))
  const system = (shearWall ?? throughWall)?.holdDowns.length ? takedown.lateral?.byMember.get(member.id) : undefined
  const chosen = jointsOn(solved, takedown).find(({ key }) => key === jointKey)
  const jointTrace = chosen && jointTraceOf(solved, chosen.forces, takedown)
  return {
    trace: traceOf(solved, takedown),
    workings: calculationsOf(cases),
    alternatives: alternativesTo(solved.design, takedown),
    joints: jointsOn(solved, takedown).map((joint) => ({
      ...jointCalculationsOf(joint),
      alternatives: jointAlternativesOf(joint),
    })),
    workup: loadBreakdownOf(solved, cases, takedown),
    ...(jointTrace && { jointTrace }),
    ...(diagram && { diagram }),
    ...(lateral.length && { lateral }),
    ...(system && member.kind === 'wall' && { holdDowns: holdDownTracesOf(member, system, takedown) }),
  }
}
