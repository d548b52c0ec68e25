import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { delimited } from '../../../shared/results/spreadsheet'
import { fixture, loadpath, scratchFolder } from '../../support/command.js'
import { readDxf, readWorkbook } from '../../support/documents.js'
import { AWKWARD, beamsNamed } from './houses.js'

const folder = scratchFolder()
afterAll(folder.remove)

const TYPICAL = fixture('typical-house.json')
let members
beforeAll(async () => ({ members } = JSON.parse((await loadpath('analyze', TYPICAL, '--json')).stdout)))

function saved(house) {
  writeFileSync(folder.file('house.json'), JSON.stringify(house))
  return folder.file('house.json')
}

async function exported(file, name, ...options) {
  const { code, stderr } = await loadpath('export', file, '-o', folder.file(name), ...options)
  expect(code, stderr).toBe(0)
  return folder.file(name)
}

test('the workbook holds the numbers of `analyze --json`, as numbers', async () => {
  const book = await readWorkbook(await exported(TYPICAL, 'a.xlsx'))
  expect(book.get('Members')).toHaveLength(Object.keys(members).length)
  for (const [sheet, kind] of Object.entries({
    Headers: 'header',
    Beams: 'beam',
    Posts: 'post',
    Footings: 'footing',
  })) {
    expect(book.get(sheet)).toHaveLength(Object.values(members).filter((member) => member.kind === kind).length)
    for (const row of book.get(sheet)) {
      const { section, ratio, design, load } = members[row.Mark]
      expect(row.Section ?? row['Size (in)']).toBe(section)
      expect([row.Ratio, row['Design load (lb)'], row['Dead (lb)']]).toEqual(
        [ratio, design.max, load.D].map((n) => expect.closeTo(n, 6)),
      )
    }
  }
  const truss = book.get('Truss loads').find((row) => row.Mark === 'Roof')
  expect(truss['Most (lb)']).toBeCloseTo(members.Roof.trusses[0].reactions[0].max, 6)
})

test('the take-off counts pieces, board feet and concrete', async () => {
  const line = (id, kind, y, rest) => ({ id, kind, level: 'main', from: [0, y], to: [8, y], ...rest })
  const outline = [
    [0, 0],
    [8, 0],
    [8, 22],
    [0, 22],
  ]
  const elements = [
    { id: 'Floor', kind: 'floor', level: 'main', outline, spanAngle: 90, member: { section: '2x10' } },
    ...[0, 11, 22].flatMap((y) => [
      line(`W${y}`, 'wall', y, { member: { section: '2x6' } }),
      line(`F${y}`, 'footing', y, { widthIn: 18, thicknessIn: 9 }),
    ]),
  ]
  const book = await readWorkbook(await exported(saved(beamsNamed([], { elements })), 'b.xlsx'))
  const rows = book.get('Take-off').map((row) => [row.Size, row.Use, row['Length (ft)'], row.Pieces, row['Board feet']])
  expect(rows).toEqual([
    // Three plates of 8 ft in each wall: two lengths of 16 ft. A 2x6 is one board foot to the foot.
    ['2x6', 'Plates', 16, 6, 96],
    // 8 ft at 16 in is 7 studs a wall.
    ['2x6', 'Studs', 8, 21, 168],
    // 7 lines of two 11 ft spans; 14 x 12 x 2 x 10 / 12 = 280.
    ['2x10', 'Joists', 12, 14, 280],
    [null, null, null, 41, 544],
  ])
  // 3 x 8 x 1.5 x 0.75 = 27 cubic feet.
  expect(book.get('Concrete').at(-1)['Cubic yards']).toBeCloseTo(1, 9)
})

test('the drawing is in inches and in layers, with every tag and footing load', async () => {
  const { header, tables, entities } = readDxf(await exported(TYPICAL, 'a.dxf'))
  expect(header.$INSUNITS).toBe(1)
  for (const { layer } of entities) expect(tables.layer.layers).toHaveProperty([layer])
  const texts = entities.flatMap(({ text }) => text ?? [])
  expect(texts).toEqual(expect.arrayContaining(Object.keys(members)))
  expect(texts).toContain(`${Math.round(members['F-P9'].design.max).toLocaleString('en-US')} lb`)
  // That pad is at (9, 14) ft, on the first level.
  const half = parseInt(members['F-P9'].section) / 2
  const corners = entities.filter(({ layer }) => layer === 'S-FNDN').flatMap(({ vertices }) => vertices)
  expect(corners.some(({ x, y }) => Math.hypot(x - 108 - half, y - 168 - half) < 1e-6)).toBe(true)
  const one = readDxf(await exported(TYPICAL, 'b.dxf', '--level', 'second')).entities.map(({ text }) => text)
  expect([one.includes('Roof'), one.includes('Girder')]).toEqual([true, false])
})

test('awkward names stay text in all three', async () => {
  const file = saved(beamsNamed(AWKWARD))
  const beams = (await readWorkbook(await exported(file, 'c.xlsx'))).get('Beams')
  expect(beams.map(({ Mark }) => Mark).sort()).toEqual(AWKWARD.toSorted())
  expect(new Set(beams.map(({ Section }) => Section))).toEqual(new Set(['2-2x10']))

  const csv = readFileSync(await exported(file, 'c.csv', '--table', 'beams'), 'utf8')
  expect(csv).toMatch(/^\ufeffMark,Level,Section,/)
  for (const start of ['"\t=SUM(A1:A9)"', '"Poutre «é» ""q"", <b>&amp;"', '"two\nlines"', '"\t1-2"', '東京の梁'])
    expect(csv).toContain(`\r\n${start},main,2-2x10,DF-L No.2,passes,`)

  const shown = readDxf(await exported(file, 'c.dxf')).entities.map(({ text = '' }) =>
    text.replace(/\\U\+([\dA-F]{4})/g, (_, code) => String.fromCharCode(parseInt(code, 16))),
  )
  expect(shown).toEqual(expect.arrayContaining(AWKWARD.flatMap((id) => id.split('\n'))))
})

test('only text that a spreadsheet would misread is guarded', () => {
  for (const text of ['=1', '+A1', '-x', '@a', '007', '3/4', '1E5', 'MAR1', '2 PM', 'true', '#N/A'])
    expect(delimited([[text]], ',')).toBe(`"\t${text}"\r\n`)
  expect(delimited([['2-2x10', 'B1', 'Deck', 'W8x18', -1.5, null]], ',')).toBe('2-2x10,B1,Deck,W8x18,-1.5,\r\n')
})

test.each([
  [['report', '--member', 'nobody'], 'old.pdf', 'no member "nobody"'],
  [['report', '--sections', 'index'], 'old.pdf', 'Choose from cover'],
  [['report'], 'old.docx', 'end its name with .pdf'],
  [['export', '--table', 'doors'], 'old.csv', 'no table "doors"'],
  [['export', '--level', 'attic'], 'old.dxf', 'no level "attic"'],
  [['export', '--level', 'main'], 'old.ifc', '--level for .dxf'],
  [['export'], 'old.json', '.csv or .xlsx or .dxf or .ifc'],
])('%j to %s fails clearly, and leaves the earlier file', async ([command, ...options], name, message) => {
  writeFileSync(folder.file(name), 'earlier')
  const { code, stderr } = await loadpath(command, saved(beamsNamed(['A'])), '-o', folder.file(name), ...options)
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)])
  expect(readFileSync(folder.file(name), 'utf8')).toBe('earlier')
})

test('a file that cannot be written leaves nothing behind', async () => {
  mkdirSync(folder.file('place/taken.csv'), { recursive: true })
  const { code, stderr } = await loadpath('export', TYPICAL, '-o', folder.file('place/taken.csv'))
  expect([code, stderr]).toEqual([2, expect.stringContaining('it is a folder')])
  expect(readdirSync(folder.file('place'))).toEqual(['taken.csv'])
})
