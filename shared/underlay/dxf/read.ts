/** Reads a DXF's model space, with every block and dimension put in its place. */
import DxfParser, { type IDimensionEntity, type IDxf, type IEntity, type IInsertEntity } from 'dxf-parser'
import { add, distance, heading, leftOf, scale, subtract, type Point } from '../../geometry/point'
import { adjacentPairs } from '../../geometry/stations'
import { Refusal } from '../../refusal'
import { formatNumber } from '../../units'
import { decodeDxf } from './characters'
import { extentOf, type DxfText, type Layer, type Linework } from './linework'
import { READERS } from './readers'
import { isSeenFromBelow, shapesOf } from './shapes'
import { xy } from './text'

const MAX_LINES = 500_000
const MAX_BLOCK_DEPTH = 16

const NOT_DRAWN = { HATCH: 'hatches', MLINE: 'multilines', '(MULTI)?LEADER': 'leaders', IMAGE: 'linked pictures' }

type Transform = (point: Point) => Point

function placed(text: DxfText, place: Transform): DxfText {
  const way: Point = [Math.cos(text.radians), Math.sin(text.radians)]
  const at = place(text.at)
  const [x, y] = subtract(place(add(text.at, way)), at)
  const height = distance(place(add(text.at, scale(leftOf(way), text.height))), at)
  return { ...text, at, height, radians: Math.atan2(y, x) }
}

/** A transform for each copy of the block, in its rows and columns. */
function* insertions(insert: IInsertEntity, base: Point): Generator<Transform> {
  const { xScale = 1, yScale = 1, rotation = 0, columnSpacing = 0, rowSpacing = 0 } = insert
  const way = heading(rotation)
  for (let column = 0; column < (insert.columnCount || 1); column++)
    for (let row = 0; row < (insert.rowCount || 1); row++)
      yield (point) => {
        const [x, y] = subtract(point, base)
        const [u, v] = [x * xScale + column * columnSpacing, y * yScale + row * rowSpacing]
        return add(xy(insert.position), add(scale(way, u), scale(leftOf(way), v)))
      }
}

function layersOf(dxf: IDxf, fileName: string): Layer[] {
  const blocks = new Map(Object.entries(dxf.blocks ?? {}))
  const table = new Map(Object.entries(dxf.tables?.layer?.layers ?? {}))
  const layers = new Map<string, Layer>()
  let count = 0

  function tally(): void {
    if (++count <= MAX_LINES) return
    throw new Refusal(
      `${fileName} has over ${formatNumber(MAX_LINES)} lines. Save only the plan that you need, or plot it as a PDF.`,
    )
  }

  function layerCalled(name: string): Layer {
    const { visible = true, frozen = false } = table.get(name) ?? {}
    const off = frozen || !visible
    const layer = layers.get(name) ?? { name, off, lines: [], chords: [], snapPoints: [], texts: [] }
    layers.set(name, layer)
    return layer
  }

  function trace(into: number[], paths: Point[][], place: Transform): void {
    for (const [from, to] of paths.flatMap((path) => adjacentPairs(path.map(place)))) {
      tally()
      const length = distance(from, to)
      if (length > 0 && length < Infinity) into.push(...from, ...to)
    }
  }

  function draw(entity: IEntity, outer: Transform, blockLayer: string, within: string[]): void {
    if (entity.visible === false) return
    // In a block, layer 0 stands for the layer that the block is put on.
    const name = !entity.layer || entity.layer === '0' ? blockLayer : String(entity.layer)
    const place: Transform = isSeenFromBelow(entity) ? ([x, y]) => outer([-x, y]) : outer
    if (entity.type === 'INSERT' || entity.type === 'DIMENSION') {
      const blockName = (entity as IInsertEntity).name ?? (entity as IDimensionEntity).block
      const block = blocks.get(blockName)
      if (!block || within.includes(blockName) || within.length > MAX_BLOCK_DEPTH) return tally()
      const copies = entity.type === 'INSERT' ? insertions(entity as IInsertEntity, xy(block.position)) : [null]
      for (const copy of copies) {
        tally()
        const inner: Transform = copy ? (point) => place(copy(point)) : place
        for (const part of block.entities ?? []) draw(part, inner, name, [...within, blockName])
      }
      return
    }
    const { lines = [], curves = [], snapPoints = [], text } = shapesOf(entity)
    const layer = layerCalled(name)
    trace(layer.lines, lines, place)
    trace(layer.chords, curves, place)
    for (const point of snapPoints.map(place)) if (point.every(Number.isFinite)) layer.snapPoints.push(...point)
    if (!lines.length && !curves.length) tally()
    if (text?.lines.some(Boolean)) layer.texts.push(placed(text, place))
  }

  for (const entity of dxf.entities ?? []) if (!entity.inPaperSpace) draw(entity, (point) => point, '0', [])
  return [...layers.values()]
    .filter(({ lines, chords, texts }) => lines.length || chords.length || texts.length)
    .sort((a, b) => a.name.localeCompare(b.name))
}

function parse(text: string, name: string): IDxf {
  try {
    const parser = new DxfParser()
    // The parser's types allow only the entities that it already knows.
    for (const reader of READERS) parser.registerEntityHandler(reader as never)
    const dxf = parser.parseSync(text)
    if (dxf) return dxf
  } catch {
    // The parser's own words would not help a user.
  }
  throw new Refusal(`${name} is damaged or incomplete. Save it again from the CAD program, as an ASCII DXF.`)
}

export function readDxf(bytes: Uint8Array, name: string): Linework {
  const { text, caveat } = decodeDxf(bytes)
  const dxf = parse(text, name)
  const layers = layersOf(dxf, name)
  if (!layers.some(({ lines, chords }) => lines.length || chords.length))
    throw new Refusal(`${name} has no lines in its model space. Bind any linked drawings and save it again.`)
  const units = dxf.header?.$INSUNITS
  return {
    layers,
    box: extentOf(layers),
    units: typeof units === 'number' ? units : undefined,
    leftOut: Object.entries(NOT_DRAWN)
      .filter(([type]) => new RegExp(`^ *0\\r?\\n${type}\\r?$`, 'm').test(text))
      .map(([, words]) => words),
    ...(caveat && {
      warning: `The file ${caveat}. If its text is garbled, save it again as a DXF of 2007 or later.`,
    }),
  }
}
