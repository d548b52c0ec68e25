/** The load case under which a joint's trace shows what governs it. */
import { distance, dot, leftOf } from '@shared/geometry/point'
import { directionOf } from '@shared/geometry/segment'
import { jointPlaceOf } from '@shared/results/joint-words'
import type { Connection } from '@shared/results/joints'
import { useLateral } from '../lateral/store'
import { useAnalysis } from '../stores/analysis'
import type { ViewCase } from '../stores/lateral-cases'
import { useLayout } from '../stores/layout'
import { useSelection } from '../stores/selection'
import { useView } from '../stores/view'
import type { ListedJoint } from './sorts'

export interface JointTrace {
  /** What will be shown, as a sentence. */
  about: string
  show(): void
}

/** Of the directions of that load, the one that the combination names, or else that which loads the joint most. */
function lateralCaseOf({ kind, line, lateral, combination = '' }: Connection, load: string): ViewCase | undefined {
  const alike = useView().loadCases.filter(({ lateralKey }) => lateralKey?.startsWith(load))
  function poundsUnder({ lateralKey }: ViewCase): number {
    const trace = useAnalysis().inspection?.lateral?.find(({ key }) => key === lateralKey)
    if (!trace || !line || kind !== 'shear transfer') return Math.abs(trace?.lb ?? 0)
    return Math.abs(trace.lb * dot(trace.way, lateral ? leftOf(directionOf(line)) : directionOf(line)))
  }
  return (
    alike.find(({ lateralKey = 'H' }) => combination.includes(`(${lateralKey.slice(2)})`)) ??
    alike.sort((a, b) => poundsUnder(b) - poundsUnder(a)).at(0)
  )
}

/** Undefined where the views have no such case. The Uplift case has the pounds of only one combination. */
function caseOf(joint: Connection): ViewCase | undefined {
  const { kind, combination, upCombination, up, down } = joint
  const isLifted = up > 0 && (combination ? combination === upCombination || !down : up > down)
  const [cases, name] = [useView().loadCases, (isLifted ? upCombination : combination) ?? '']
  const [same, lifting] = [cases.find((each) => each.name === name), cases.find(({ uplift }) => uplift)]
  const load = /\b[WE]\b/.exec(name)?.[0] ?? /\bH\b/.exec(name)?.[0]
  if (!load) return same
  if (isLifted) return lifting?.name.endsWith(name) ? lifting : (same ?? lifting)
  return down > 0 || kind === 'rim' ? same : lateralCaseOf(joint, load)
}

export function traceOf({ of, joint }: ListedJoint): JointTrace {
  const [lateral, layout, selection, view] = [useLateral(), useLayout(), useSelection(), useView()]
  const isPulled =
    joint.kind === 'hold-down' || (joint.up > 0 && !joint.line && ['anchor', 'strap'].includes(joint.kind))
  if (isPulled && lateral.holdDownsOf(of).some(({ at }) => distance(at, joint.at) < 1e-3))
    return {
      about: 'It shows what overturns the wall, and what holds it down.',
      show() {
        lateral.pickHoldDown(of, joint.at)
        selection.selectJoint(jointPlaceOf(of, joint))
      },
    }
  const name = caseOf(joint)?.name
  return {
    about: `It shows the sources of its load, under ${name ?? 'the heaviest gravity case'}.`,
    show() {
      view.chosenCase = name ?? null
      layout.inspectorTab = 'Trace'
    },
  }
}
