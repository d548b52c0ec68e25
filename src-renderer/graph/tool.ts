import type { ComputedRef } from 'vue'
import type { Pointer, Tool } from '../drawing/gestures'
import { memberNote, type Hint, type Note } from '../drawing/hint'
import { usePointing } from '../drawing/pointing'
import { jointSummary, type ListedJoint } from '../joints/sorts'
import { useJoints } from '../joints/store'
import { useLateral } from '../lateral/store'
import { useAnalysis } from '../stores/analysis'
import { useSelection } from '../stores/selection'
import { useView } from '../stores/view'
import type { GraphEdge, GraphNode } from './network/network'
import type { Graph } from './useGraph'

export function useSelectTool({ layout, traced, cardText }: Graph): Tool & { hint: ComputedRef<Hint | null> } {
  const analysis = useAnalysis()
  const joints = useJoints()
  const lateral = useLateral()
  const selection = useSelection()
  const view = useView()
  const { hint, point, pick } = usePointing()

  const keyAt = (pointer: Pointer | null): string | undefined =>
    (pointer?.event.target as Element | undefined)?.closest<SVGElement>('[data-key]')?.dataset.key
  const nodeOf = (key?: string): GraphNode | undefined => layout.value?.cards.find(({ node }) => node.key === key)?.node

  const edgeOf = (key?: string): GraphEdge | undefined =>
    layout.value?.ribbons.find(({ edge }) => edge.key === key)?.edge

  /** A wall's card stands for its headers too, but its own joint comes before one of theirs that passes. */
  function jointOf({ from, to }: Pick<GraphEdge, 'from' | 'to'>): ListedJoint | undefined {
    const [above, below] = [from, to].map(nodeOf).map((node) => (node?.id ? [node.id, ...node.folded] : []))
    const found = joints.between(above, below)
    const isOwn = ({ of, joint }: ListedJoint): boolean =>
      joint.status === 'fails' || of === above[0] || of === below[0]
    return found.find(isOwn) ?? found.at(0)
  }

  function tracedLine(key: string): string[] {
    const lb = traced.value?.get(key)
    return lb === undefined ? [] : [`${cardText.textOf(lb)} in the trace of ${analysis.tracedName}`]
  }

  function nodeNote({ key, id, name, lb, folded }: GraphNode): Note {
    const own =
      id !== null && analysis.results && !view.loadCase.lateralKey
        ? memberNote(analysis.results, id, view.pounds).lines
        : null
    const net = id !== null && own ? (lateral.noteOn(id) ?? []) : []
    const lines = own?.concat(net) ?? (traced.value?.has(key) ? [] : [cardText.textOf(lb)])
    const headers = folded.length ? [`Drawn with ${folded.join(', ')}`] : []
    return { title: name, lines: [...lines, ...(id === selection.id && own ? [] : tracedLine(key)), ...headers] }
  }

  function edgeNote({ key, from, to, lb, set }: GraphEdge): Note {
    const amount = traced.value?.has(key) ? tracedLine(key) : [cardText.textOf(lb)]
    const joint = jointOf({ from, to })
    return {
      title: `${nodeOf(from)?.name} → ${nodeOf(to)?.name}`,
      lines: [
        ...amount,
        ...(joint ? [jointSummary(joint), 'Click for its joint'] : []),
        ...(set ? ['Set by hand. Click it to see or remove the link'] : []),
      ],
    }
  }

  return {
    hint,
    hover(pointer) {
      const key = keyAt(pointer)
      point(pointer, nodeOf(key)?.id, () => {
        const node = nodeOf(key)
        const edge = edgeOf(key)
        return node ? nodeNote(node) : edge && edgeNote(edge)
      })
    },
    click(pointer) {
      const key = keyAt(pointer)
      // A click on a link that was set by hand selects its member, so that the link can be removed.
      const edge = edgeOf(key)
      const joint = edge && jointOf(edge)
      const id = nodeOf(edge?.set ? edge.from : key)?.id ?? joint?.of ?? null
      pick(id, pointer.event)
      if (joint && joint.of === selection.id) joints.open(joint)
    },
  }
}
