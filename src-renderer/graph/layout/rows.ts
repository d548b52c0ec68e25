/** Puts each node on a row, so that load runs down the page and each level is one band of rows. */
import { KINDS } from '@shared/house/kinds'
import { GROUND, UNRESOLVED, type GraphNode, type Network } from '../network/network'

export interface Rows {
  /** By key, counted from the top. */
  rowOf: Map<string, number>
  count: number
  /** Top to bottom; `last` is the band's last row. */
  bands: { level: number; first: number; last: number }[]
}

/** Load goes no farther than what rests on the ground. */
const isEnd = ({ kind }: GraphNode): boolean =>
  kind === UNRESOLVED || (kind !== GROUND && !KINDS[kind].canBearOn.length)

export function rowsOf({ nodes, edges }: Network): Rows {
  const members = new Map(nodes.filter(({ key }) => key !== GROUND).map((node) => [node.key, node]))
  const leaving = Map.groupBy(edges, ({ from }) => from)
  const founded = new Set([...members.values()].filter(isEnd).map(({ level }) => level))
  /** `height` counts rows above the bottom of the band. A place is null while its node is being visited. */
  const places = new Map<string, { level: number; height: number } | null>()

  /** Puts a node as low as its supports allow. An edge that closes a loop is ignored. */
  function visit(node: GraphNode): { level: number; height: number } | null {
    const known = places.get(node.key)
    if (known !== undefined) return known
    places.set(node.key, null)
    const supports = (leaving.get(node.key) ?? []).flatMap(({ to }) => {
      const support = members.get(to)
      return (support && visit(support)) ?? []
    })
    // A roof that bears on a member of the next level up joins that band.
    const level = Math.max(node.level, ...supports.map((support) => support.level))
    const minHeight = !isEnd(node) && level === 0 && founded.has(0) ? 1 : 0
    const height = Math.max(
      minHeight,
      ...supports.filter((support) => support.level === level).map((s) => s.height + 1),
    )
    places.set(node.key, { level, height })
    return { level, height }
  }

  const placed = [...members.values()].map((node) => ({ key: node.key, level: 0, height: 0, ...visit(node) }))
  const rows: Rows = { rowOf: new Map(), count: 0, bands: [] }
  for (const [level, band] of [...Map.groupBy(placed, (each) => each.level)].sort(([a], [b]) => b - a)) {
    const last = rows.count + Math.max(...band.map(({ height }) => height))
    for (const { key, height } of band) rows.rowOf.set(key, last - height)
    rows.bands.push({ level, first: rows.count, last })
    rows.count = last + 1
  }
  if (members.size < nodes.length) rows.rowOf.set(GROUND, rows.count++)
  return rows
}
