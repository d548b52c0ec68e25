/** Writes drawings to a DXF file in inches: symbols as blocks, fills as hatches, and dimensions as dimensions. */
import {
  BlockFlags,
  DimensionType,
  DxfWriter,
  HatchBoundaryPaths,
  HatchPolylineBoundary,
  HatchPredefinedPatterns,
  LWPolylineFlags,
  point3d,
  TextHorizontalAlignment,
  TrueColor,
  Units,
  type DxfBlock,
  type DxfInterface,
} from '@tarikjabiri/dxf'
import { add, distance, scale, type Point } from '@shared/geometry/point'
import { boxOf } from '@shared/geometry/polygon'
import { normalOf } from '@shared/geometry/segment'
import { formatDistance } from '@shared/units'
import type { Drawing } from './drawing'
import { definePattern, literal, rewrite, weighEntity, weighLayer } from './dxf-tags'
import { EXTENSION, flatten, TICK } from './flatten'
import { isPattern } from './hatch'
import { withoutHiddenLines } from './hidden-lines'
import {
  CAPITAL,
  TEXT,
  type CircleItem,
  type DimensionItem,
  type DrawingSymbol,
  type Item,
  type PathItem,
  type TextItem,
} from './items'
import { LAYERS, LINE_TYPES, SCREENED, TONES, type Layer } from './layers'

export interface DxfPlacing {
  /** Where the drawing's origin is, in inches. */
  origin: Point
  /** The inches in the file of one point on paper. */
  inchesPerPoint: number
  wordsOf?(item: TextItem): string
}

/** `zoom` is the points on paper in one of an item's units. What is in a symbol's block takes the layer of its insert. */
interface Target extends DxfPlacing {
  block: DxfBlock
  zoom: number
  isSymbol?: boolean
}

const ALIGNMENTS = {
  left: undefined,
  center: TextHorizontalAlignment.Center,
  right: TextHorizontalAlignment.Right,
}

const rounded = (value: number): number => Math.round(value * 1e6) / 1e6

const placeIn = ({ origin, zoom, inchesPerPoint }: Target, point: Point) =>
  point3d(...add(origin, scale(point, zoom * inchesPerPoint)).map(rounded))

export class DxfFile {
  private readonly dxf = new DxfWriter()
  private readonly defined = new Set<string>()
  private readonly corners: Point[] = []
  private dimensions = 0

  constructor() {
    const { dxf } = this
    dxf.setUnits(Units.Inches)
    // The text is UTF-8 in this version of the format, but some readers look for a code page before they believe it.
    dxf.setVariable('$DWGCODEPAGE', { 3: 'ANSI_1252' })
    // These set imperial units, shown as architectural feet and inches.
    dxf.setVariable('$MEASUREMENT', { 70: 0 })
    dxf.setVariable('$LUNITS', { 70: 4 })
    dxf.document.styleStandard.fontFileName = 'arial.ttf'
    dxf.tables.addStyle('Bold').fontFileName = 'arialbd.ttf'
    for (const [name, lengths] of Object.entries(LINE_TYPES))
      if (lengths.length)
        dxf.addLType(
          name,
          name,
          lengths.map((length, i) => (i % 2 ? -length : length)),
        )
    for (const [name, { color, weight, lineType }] of Object.entries(LAYERS))
      weighLayer(dxf.addLayer(name, color, lineType === 'CONTINUOUS' ? 'Continuous' : lineType), weight)
  }

  add(drawing: Drawing, placing: DxfPlacing): void {
    const target = { ...placing, block: this.dxf.modelSpace, zoom: drawing.zoom }
    for (const item of withoutHiddenLines(drawing.items)) this.write(item, target)
    const { minX, minY, maxX, maxY } = drawing.paperBox
    for (const corner of [
      [minX, minY],
      [maxX, maxY],
    ] satisfies Point[])
      this.corners.push(add(placing.origin, scale(corner, placing.inchesPerPoint)))
  }

  bytes(): Uint8Array {
    const { minX, minY, maxX, maxY } = boxOf(this.corners.length ? this.corners : [[0, 0]])
    this.dxf.setVariable('$EXTMIN', { 10: minX, 20: minY, 30: 0 })
    this.dxf.setVariable('$EXTMAX', { 10: maxX, 20: maxY, 30: 0 })
    return Buffer.from(`${this.dxf.stringify()}\n`)
  }

  private once(name: string, define: () => void): string {
    if (!this.defined.has(name)) define()
    this.defined.add(name)
    return name
  }

  private write(item: Item, target: Target): void {
    if (item.kind === 'text') return this.text(item, target)
    if (item.kind === 'dimension') return this.dimension(item, target)
    if (item.kind !== 'symbol') return this.outline(item, target)
    const size = target.inchesPerPoint
    target.block.addInsert(this.blockOf(item.symbol), placeIn(target, item.at), {
      layerName: item.layer,
      scaleFactor: { x: size, y: size, z: size },
      rotationAngle: item.angle,
    })
  }

  private blockOf({ name, parts }: DrawingSymbol): string {
    const blockName = name.toUpperCase().replace(/[^A-Z0-9]+/g, '-')
    return this.once(blockName, () => {
      const target: Target = {
        block: this.dxf.addBlock(blockName),
        origin: [0, 0],
        inchesPerPoint: 1,
        zoom: 1,
        isSymbol: true,
      }
      for (const part of parts) this.outline({ ...part, layer: 'S-ANNO-IDEN' }, target)
    })
  }

  private fill(item: PathItem | CircleItem, layerName: Layer | '0', target: Target): void {
    const [{ fill }, [flat]] = [item, flatten(item, 1)]
    if (!fill || flat.kind !== 'path') return
    const boundary = new HatchBoundaryPaths()
    for (const ring of [flat.points, ...(flat.holes ?? [])])
      boundary.addPolylineBoundary(new HatchPolylineBoundary(ring.map((point) => placeIn(target, point))))
    if (isPattern(fill)) {
      const name = `LOADPATH_${fill.toUpperCase()}` as HatchPredefinedPatterns
      const hatch = target.block.addHatch(boundary, { name }, { layerName })
      weighEntity(hatch, 'fine')
      return definePattern(hatch, fill, target.inchesPerPoint)
    }
    // White only hides what is behind it on paper. In a drawing program it would show as a block on the dark screen.
    if (fill === 'white') return
    const trueColor = fill === 'black' ? undefined : `${TrueColor.fromHex(TONES[fill])}`
    target.block.addHatch(boundary, { name: HatchPredefinedPatterns.SOLID }, { layerName, trueColor })
  }

  private outline(item: PathItem | CircleItem, target: Target): void {
    const layerName = target.isSymbol ? '0' : item.layer
    this.fill(item, layerName, target)
    const { weight, lineType, screened } = item
    if (weight === 'none') return
    const isDashed = (lineType ?? LAYERS[item.layer].lineType) !== 'CONTINUOUS'
    const options = {
      layerName,
      lineType: lineType === 'CONTINUOUS' ? 'Continuous' : lineType,
      lineTypeScale: isDashed ? target.inchesPerPoint : undefined,
      trueColor: screened ? `${TrueColor.fromHex(SCREENED)}` : undefined,
    }
    const entities: DxfInterface[] = []
    if (item.kind === 'circle') {
      const radius = item.radius * target.zoom * target.inchesPerPoint
      entities.push(target.block.addCircle(placeIn(target, item.at), radius, options))
    } else
      for (const ring of [item.points, ...(item.holes ?? [])]) {
        const points = ring.map((point) => placeIn(target, point))
        const flags = item.isClosed ? LWPolylineFlags.Closed : LWPolylineFlags.None
        entities.push(
          points.length === 2
            ? target.block.addLine(points[0], points[1], options)
            : target.block.addLWPolyline(
                points.map((point) => ({ point })),
                { ...options, flags },
              ),
        )
      }
    if (weight) for (const entity of entities) weighEntity(entity, weight)
  }

  private text(item: TextItem, target: Target): void {
    const [at, horizontalAlignment] = [placeIn(target, item.at), ALIGNMENTS[item.align]]
    const height = rounded(item.face.size * CAPITAL * target.inchesPerPoint)
    const text = target.block.addText(at, height, literal(target.wordsOf?.(item) ?? item.text), {
      layerName: item.layer,
      rotation: item.angle || undefined,
      horizontalAlignment,
      secondAlignmentPoint: horizontalAlignment ? at : undefined,
    })
    text.textStyle = item.face.bold ? 'Bold' : 'Standard'
  }

  /** A drawing that is not at full size in the file has a style that scales what it measures. */
  private dimensionStyleOf({ inchesPerPoint, zoom }: Target): string {
    const factor = rounded(12 / (zoom * inchesPerPoint))
    const name = `ARCH-${rounded(72 * inchesPerPoint)}${factor === 1 ? '' : `-X${factor}`}`
    return this.once(name, () =>
      Object.assign(this.dxf.tables.addDimStyle(name), {
        DIMSCALE: inchesPerPoint,
        DIMLFAC: factor,
        DIMTXT: TEXT.note.size * CAPITAL,
        DIMTXSTY: this.dxf.document.styleStandard.handle,
        DIMTSZ: TICK,
        DIMEXO: EXTENSION,
        DIMEXE: EXTENSION,
        DIMGAP: 3,
        // Text is over its line and turned with it, in feet and inches to a sixteenth, with unstacked fractions.
        ...{ DIMTAD: 1, DIMTIH: 0, DIMTOH: 0, DIMTOFL: 1, DIMLUNIT: 4, DIMDEC: 4, DIMFRAC: 2, DIMZIN: 3 },
      }),
    )
  }

  /** Its lines and text are a block of its own, which a drawing program remakes when the dimension is edited. */
  private dimension(item: DimensionItem, target: Target): void {
    const { from, to, offset, text, textAt } = item
    const blockName = `*D${++this.dimensions}`
    const block = this.dxf.blocks.addBlock(blockName, this.dxf.document.objects, false)
    block.flags = BlockFlags.AnonymousBlock
    for (const part of flatten(item, target.zoom)) this.write(part, { ...target, block, zoom: 1 })
    const dimension = target.block.addAlignedDim(placeIn(target, from), placeIn(target, to), {
      layerName: item.layer,
      blockName,
      styleName: this.dimensionStyleOf(target),
      definitionPoint: placeIn(target, add(to, scale(normalOf(item), offset))),
      middlePoint: placeIn(target, textAt),
      text: text === formatDistance(distance(from, to)) ? undefined : literal(text),
    })
    rewrite(dimension, 70, () => [[70, DimensionType.Aligned + DimensionType.ReferencedByThis]])
  }
}
