import { describe, expect, it } from 'vitest'
import { shortName } from '../../../shared/underlay/dxf/linework.ts'
import { readDxf } from '../../../shared/underlay/dxf/read.ts'
import { checkSize, kindOf } from '../../../shared/underlay/kind.ts'
import { likelyUnits } from '../../../shared/underlay/scales.ts'
import { block, cabinAt, cabinDxf, dxfOf, entity, insert, line, ring, sheetDxf } from '../../support/drawings.js'
import { about } from '../../support/houses.js'

const read = (...given) => readDxf(dxfOf(...given), 'plan.dxf')
const first = (...given) => read(...given).layers[0]
const pointsOf = (numbers) => numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]]))

describe('a DXF', () => {
  it('has its blocks scaled, turned and nested about their base points, with layer 0 taking their layer', () => {
    const blocks = [
      block('leaf', [1, 0], line('0', 1, 0, 4, 0)),
      block('door', [0, 0], insert('0', 'leaf', 10, 0, 20, 1)),
    ]
    // The leaf runs from (0, 1) to (3, 1) in the door; doubled and turned 90°, from (-2, 0) to (-2, 6).
    expect(first([insert('DOORS', 'door', 10, 100, 20, 50, 41, 2, 42, 2, 50, 90)], { blocks })).toMatchObject({
      name: 'DOORS',
      lines: about([98, 50, 98, 56]),
    })
  })

  it('mirrors a block that is seen from below', () => {
    const mirrored = insert('A', 'b', 10, 10, 20, 0, 210, 0, 220, 0, 230, -1)
    expect(first([mirrored], { blocks: [block('b', [0, 0], line('0', 0, 0, 3, 1))] }).lines).toEqual([-10, 0, -13, 1])
  })

  it('mirrors a circle, and turns an ellipse the other way, where they are seen from below', () => {
    const below = [210, 0, 220, 0, 230, -1]
    const circle = entity('CIRCLE', 'A', 10, 10, 20, 3, 40, 1)
    expect([first([circle]).snapPoints, first([circle, below]).snapPoints]).toEqual([
      [10, 3],
      [-10, 3],
    ])
    // Half of an ellipse about (10, 0), from the end of its major axis: the minor axis is the normal crossed with that.
    const half = entity('ELLIPSE', 'A', 10, 10, 20, 0, 11, 4, 21, 0, 40, 0.5, 41, 0, 42, Math.PI)
    expect(read([half]).box).toEqual(about({ minX: 6, maxX: 14, minY: 0, maxY: 2 }))
    expect(read([half, below]).box).toEqual(about({ minX: 6, maxX: 14, minY: -2, maxY: 0 }))
  })

  it('draws an arc counterclockwise through 0°, and a bulge as the arc that it stands for', () => {
    const arc = first([entity('ARC', 'A', 10, 0, 20, 0, 40, 5, 50, 270, 51, 90)])
    expect(arc.snapPoints).toEqual(about([0, -5, 0, 5]))
    expect(Math.min(...pointsOf(arc.chords).map(([x]) => x))).toBeCloseTo(0)
    // A bulge of 1 is a half circle, counterclockwise: under a chord that runs east.
    const { box } = read([entity('LWPOLYLINE', 'A', 90, 2, 10, 0, 20, 0, 42, 1, 10, 10, 20, 0)])
    expect(box).toEqual(about({ minX: 0, maxX: 10, minY: -5, maxY: 0 }))
  })

  it('draws a spline through the points of its curve', () => {
    const knots = [0, 0, 0, 1, 1, 1].flatMap((knot) => [40, knot])
    // The top of a quadratic Bézier is halfway to its middle control point.
    const { box } = read([entity('SPLINE', 'A', 71, 2, knots, 10, 0, 20, 0, 10, 5, 20, 8, 10, 10, 20, 0)])
    expect(box.maxY).toBeCloseTo(4)
  })

  it('reads text in its code page, without its formatting', () => {
    const { texts } = first([
      line('A', 0, 0, 1, 1),
      entity('TEXT', 'A', 10, 1, 20, 2, 40, 6, 1, 'Café 45%%d'),
      entity('MTEXT', 'A', 10, 0, 20, 0, 40, 4, 71, 5, 1, '\\A1;{\\fArial|b1;3\\S1/2;"}\\PSLAB \\U+00B1'),
    ])
    expect(texts).toMatchObject([
      { lines: ['Café 45°'], at: [1, 2], height: 6 },
      { lines: ['3 1/2"', 'SLAB ±'], anchor: [0.5, 0.5] },
    ])
  })

  // The bytes are those of Python's codecs, as in 'Стена'.encode('cp866').
  it.each([
    ['ANSI_1251', '\xd1\xf2\xe5\xed\xe0', 'Стена'],
    ['dos866', '\x91\xe2\xa5\xad\xa0', 'Стена'],
    ['ISO8859-5', '\xc1\xe2\xd5\xdd\xd0', 'Стена'],
    ['ANSI_932', '\x95\xc7\x95\x5c', '壁表'],
    ['ANSI_936', '\xc7\xbd\xcc\xe5', '墙体'],
    ['GB2312', '\xc7\xbd\xcc\xe5', '墙体'],
    ['ANSI_949', '\xba\xae\xc3\xbc', '벽체'],
    ['BIG5', '\xc0\xf0\xc5\xe9', '牆體'],
    ['ANSI_1252', '\\U+0421\\U+0442 \\M+195C7\\M+5C7BD', 'Ст 壁墙'],
    ['ANSI_1251', '\xd0\xa1\xd1\x82', 'Ст'],
  ])('reads names and lettering under the code page %s', (codePage, bytes, words) => {
    const { layers, warning } = read([line(bytes, 0, 0, 1, 1), entity('MTEXT', bytes, 1, bytes)], { codePage })
    expect([shortName(layers[0].name), layers[0].texts[0].lines, warning]).toEqual([words, [words], undefined])
  })

  it.each([null, 'dos850', 'UNDEFINED'])('warns that it guesses under the code page %s', (codePage) => {
    expect(read([line('\xd1\xf2\xe5\xed\xe0', 0, 0, 1, 1)], { codePage }).warning).toContain('which gives "Ñòåíà"')
    expect(read([line('WALL', 0, 0, 1, 1)], { codePage }).warning).toBeUndefined()
  })

  it('keeps the rest of its UTF-8 where one letter is cut in two', () => {
    const whole = Buffer.from('Стена').toString('latin1')
    const { layers, warning } = read([line(whole, 0, 0, 1, 1), entity('TEXT', whole, 1, whole.slice(0, 3))])
    expect([layers[0].name, warning]).toEqual(['Стена', expect.stringContaining('as in "С\ufffd"')])
  })

  it("reads a block's attributes, but for the invisible", () => {
    const mark = (text, flags) => entity('ATTRIB', 'A', 10, 3, 20, 4, 40, 5, 1, text, 70, flags)
    const { texts, lines } = first([mark('KITCHEN', 0), mark('price', 1), line('A', 0, 0, 1, 1)])
    expect([texts, lines]).toMatchObject([[{ lines: ['KITCHEN'], at: [3, 4], height: 5 }], [0, 0, 1, 1]])
  })

  it('knows its frozen layers, leaves out paper space, and says what it does not draw', () => {
    const entities = [
      line('A', 0, 0, 1, 1),
      line('B', 0, 0, 2, 2),
      [line('Title', 0, 0, 9, 9), 67, 1],
      entity('HATCH', 'A'),
    ]
    expect(read(entities, { frozen: ['B'] })).toMatchObject({
      layers: [
        { name: 'A', off: false },
        { name: 'B', off: true },
      ],
      leftOut: ['its paper space', '1 hatch pattern'],
    })
    expect(['xref$0$A-WALL', 'xref|A-WALL', 'A-WALL'].map(shortName)).toEqual(['A-WALL', 'A-WALL', 'A-WALL'])
  })

  it('is sized without a stray line far away', () => {
    const rooms = Array.from({ length: 40 }, (_, i) => ring('A', [i, 0], [i + 1, 0], [i + 1, 30], [i, 30]))
    expect(read([rooms, line('A', 9e6, 9e6, 9e6, 9e6 + 1)]).box).toEqual({ minX: 0, minY: 0, maxX: 40, maxY: 30 })
  })

  it('draws a block that holds itself once, and refuses one that is repeated without end', () => {
    const blocks = [block('loop', [0, 0], line('0', 0, 0, 1, 0), insert('0', 'loop', 10, 1, 20, 1))]
    expect(first([insert('A', 'loop', 10, 0, 20, 0)], { blocks }).lines).toEqual([0, 0, 1, 0])
    expect(() => read([insert('A', 'loop', 10, 0, 20, 0, 70, 30000, 71, 30000)], { blocks })).toThrow(
      'over 500,000 lines',
    )
  })

  it('is refused when it is cut short or has no lines', () => {
    expect(() => readDxf(cabinDxf().subarray(0, 700), 'plan.dxf')).toThrow('plan.dxf is damaged or incomplete')
    expect(() => read([])).toThrow('no lines in its model space')
  })
})

describe('a good DXF', () => {
  const plain = dxfOf([line('A', 0, 0, 1.5, 1), entity('TEXT', 'A', 1, 'Den')]).toString()

  it.each([
    ['a flag of 2', plain.replace('HEADER', 'HEADER\r\n9\r\n$XCLIPFRAME\r\n290\r\n2')],
    ['odd values in an entity', plain.replace('LINE', 'LINE\r\n291\r\n\r\n160\r\nx\r\n5000\r\n?')],
    ['a line break in a text', plain.replace('Den', 'Den\r\nand study')],
    ['decimal commas', plain.replace('1.5', '1,5')],
    ['blank lines around it', `\n${plain}\n\n\x1a`],
    ['no EOF', plain.replace('0\r\nEOF\r\n', '')],
    ['doubled carriage returns', plain.replaceAll('\r', '\r\r')],
    ['old Mac line ends', plain.replaceAll('\n', '')],
  ])('is read with %s', (_, text) => {
    expect(readDxf(Buffer.from(text), 'plan.dxf').layers).toMatchObject([
      { lines: [0, 0, 1.5, 1], texts: [{ lines: ['Den'] }] },
    ])
  })
})

describe("a header's units", () => {
  const border = ring('A', [0, 0], [7800, 0], [7800, 1200], [0, 1200])
  it.each([
    ['are believed for a house', dxfOf(cabinAt(0, 0, 25.4), { units: 4 }), 'Millimeters'],
    ['are believed for a sheet of 650 ft', sheetDxf(), 'Inches'],
    ['are believed for a wide sheet with no walls', dxfOf([border], { units: 1 }), 'Inches'],
    ['give way if they make a house 1 ft long', cabinDxf(), 'Inches'],
    ['give way if they make its walls 12 ft thick', dxfOf(cabinAt(0, 0, 25.4), { units: 1 }), 'Millimeters'],
  ])('%s', (_, bytes, label) => {
    expect(likelyUnits(readDxf(bytes, 'plan.dxf')).label).toBe(label)
  })
})

describe('a file', () => {
  it.each([
    ['%PDF-1.7', 'pdf'],
    ['\x89PNG\r\n', 'image'],
    ['\xff\xd8\xff\xe0', 'image'],
    ['999\nmade by hand\n  0\nSECTION\n', 'dxf'],
    ['\xef\xbb\xbf0\r\nSECTION', 'dxf'],
  ])('that begins %j is of the kind %s, whatever its name', (head, kind) => {
    expect(kindOf('plan.dwg', Buffer.from(head, 'latin1'))).toBe(kind)
  })

  it.each([
    ['AC1032\0\0', 'is a DWG.*choose DXF'],
    ['AutoCAD Binary DXF\r\n', 'as an ASCII DXF'],
    ['II*\0', 'not a PDF, PNG, JPEG or DXF'],
    ['', 'is empty'],
  ])('that begins %j is refused with its cure', (head, words) => {
    expect(() => kindOf('plan.dxf', Buffer.from(head, 'latin1'))).toThrow(new RegExp(words))
  })

  it('may be 20 MB, and no more', () => {
    expect(() => checkSize('scan.png', 20 * 2 ** 20)).not.toThrow()
    expect(() => checkSize('scan.png', 20 * 2 ** 20 + 1)).toThrow(
      'scan.png is 20.1 MB, and an underlay may be at most 20',
    )
  })
})
