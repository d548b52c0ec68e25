/** Readers for the entities that the parser does not support, or whose extrusion direction it drops. */
interface Group {
  code: number
  value: string | number | boolean
}

type Values = Map<number, Group['value']>

const pointAt = (values: Values, code: number) => values.has(code) && { x: values.get(code), y: values.get(code + 10) }

const readerOf = (type: string, fieldsOf: (values: Values) => object) =>
  class {
    ForEntityName = type

    parseEntity(scanner: { next(): Group; isEOF(): boolean }): object {
      const values: Values = new Map()
      for (let group = scanner.next(); group.code !== 0 && !scanner.isEOF(); group = scanner.next())
        if (!values.has(group.code)) values.set(group.code, group.value)
      return {
        type,
        layer: values.get(8),
        inPaperSpace: !!values.get(67),
        visible: !values.get(60),
        ...fieldsOf(values),
      }
    }
  }

export const READERS = [
  // A block's attribute, such as a room's name or a window's mark, is read as text.
  readerOf('ATTRIB', (values) => ({
    type: 'TEXT',
    visible: !(Number(values.get(70)) & 1),
    text: values.get(1),
    startPoint: pointAt(values, 10),
    endPoint: pointAt(values, 11),
    textHeight: values.get(40),
    xScale: values.get(41),
    rotation: values.get(50),
    halign: values.get(72),
    valign: values.get(74),
  })),
  readerOf('CIRCLE', (values) => ({
    center: pointAt(values, 10),
    radius: values.get(40),
    extrusionDirectionZ: values.get(230),
  })),
  // An ellipse is in world coordinates. A negative extrusion direction only reverses its minor axis.
  readerOf('ELLIPSE', (values) => ({
    center: pointAt(values, 10),
    majorAxisEndPoint: pointAt(values, 11),
    axisRatio: Number(values.get(40)) * (Number(values.get(230)) < 0 ? -1 : 1),
    startAngle: values.get(41),
    endAngle: values.get(42),
  })),
]
