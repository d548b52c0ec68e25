import { KINDS } from '@shared/house/kinds'
import type { Element, House } from '@shared/house/schema'
import type { MemberKind, Results } from '@shared/results/results'

interface Row {
  id: string
  kind: MemberKind
  /** It belongs to the row above: a header to its wall, a hip to its roof. */
  nested?: boolean
}

export interface RowGroup {
  title: string
  rows: Row[]
}

const TOP_DOWN = Object.keys(KINDS) as MemberKind[]

/** Fewer letters are taken as part of an id: `b` means Girder B, not every beam. */
const SHORTEST_KIND = 3

const rowsOf = (element: Element, generated: string[] = []): Row[] => [
  { id: element.id, kind: element.kind },
  ...(element.kind === 'wall' ? (element.openings ?? []) : []).map(({ id }): Row => ({
    id,
    kind: 'header',
    nested: true,
  })),
  ...generated.map((id): Row => ({ id, kind: 'beam', nested: true })),
]

/** One level's elements by kind, from the top down; or else what a search finds, by level. */
export function outlineOf(house: House, level: string, search: string, members: Results['members'] = {}): RowGroup[] {
  const generated = Map.groupBy(Object.keys(members), (id) => members[id].generatedBy)
  const words = search.toLowerCase().split(/\s+/).filter(Boolean)
  const on = (id: string, kind: MemberKind): Row[] =>
    house.elements
      .filter((element) => element.level === id && element.kind === kind)
      .flatMap((element) => rowsOf(element, generated.get(element.id)))
  const isFound = ({ id, kind }: Row): boolean =>
    words.every(
      (word) => id.toLowerCase().includes(word) || (word.length >= SHORTEST_KIND && `${kind}s`.startsWith(word)),
    )
  const groups = words.length
    ? house.levels
        .map(({ id }) => ({ title: id, rows: TOP_DOWN.flatMap((kind) => on(id, kind)).filter(isFound) }))
        .reverse()
    : TOP_DOWN.map((kind) => ({ title: `${KINDS[kind].name}s`, rows: on(level, kind) }))
  return groups.filter(({ rows }) => rows.length)
}
