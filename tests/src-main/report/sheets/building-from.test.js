// What a framer needs in order to lay out and nail a house from its sheets.
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { detailSheets } from '../../../../src-main/report/sheets/details/index.ts'
import { framingSheets } from '../../../../src-main/report/sheets/framing/index.ts'
import { layOut } from '../../../../src-main/report/sheets/layout.ts'
import { sectionsOf } from '../../../../src-main/report/sheets/sections/cuts.ts'
import {
  beam,
  box,
  floor,
  founded,
  houseOf,
  moved,
  post,
  rectangle,
  roof,
  valid,
  wall,
} from '../../../support/houses.js'
import { sheetContext, textsOf, wordsOf } from '../../../support/sheets.js'

const example = (name) => valid(JSON.parse(readFileSync(`resources/examples/${name}.json`, 'utf8')))
const framingOf = (context) => framingSheets(context).flatMap(({ drawings }) => drawings)
const drawingsOf = (house) => framingOf(sheetContext(house))
const dimensionsOf = ({ items }) => items.filter(({ kind }) => kind === 'dimension').map(({ text }) => text)
const detailsIn = (context) =>
  Object.fromEntries(
    detailSheets(context).flatMap(({ drawings }) => drawings.map((each) => [each.key.replace('detail ', ''), each])),
  )

describe('a wall with openings', () => {
  const openings = [
    { id: 'H1', start: 2.5, width: 3 },
    { id: 'H2', start: 9.75, width: 6, headHeight: 6 },
    { id: 'H3', start: 20, width: 3.25 },
  ]
  const house = houseOf([box(30, 24, { S: { openings } }), roof('R', rectangle(0, 0, 30, 24), { overhang: 1.5 })])

  test.each([{}, { degrees: 30 }, { mirror: true }])(
    'has a string through its jambs that closes, moved by %j',
    (by) => {
      // 2.5 + 3 + 4.25 + 6 + 4.25 + 3.25 + 6.75 = 30, and the overhang.
      const string = [`2'-6"`, `3'-0"`, `4'-3"`, `6'-0"`, `4'-3"`, `3'-3"`, `6'-9"`]
      const [plan] = drawingsOf(valid(moved(house, by)))
      expect(dimensionsOf(plan).sort()).toEqual([...string, `30'-0"`, `24'-0"`, `1'-6"`].sort())
    },
  )

  test('has its usual head in the notes, any other in its tag, and a stud for each jack and king', () => {
    const context = sheetContext(house)
    const drawings = framingOf(context)
    expect(wordsOf(drawings)).toContain(`HEADS ARE 6'-8" ABOVE THE FLOOR`)
    expect(textsOf(drawings[0]).filter((text) => text.startsWith('HEAD '))).toEqual([`HEAD 6'-0"`])
    const studs = drawings[0].items.filter(({ layer, kind }) => layer === 'S-COLS' && kind === 'path')
    const jacks = openings.reduce((all, { id }) => all + 2 * context.study.member(id).build.jacks, 0)
    expect(['black', 'white'].map((color) => studs.filter(({ fill }) => fill === color).length)).toEqual([jacks, 6])
  })

  test('has its schedules to the right of its plan', () => {
    const context = sheetContext(house)
    const [{ drawings }] = layOut(framingSheets(context)[0], 2, { x: 0, y: 0, ...context.room })
    const [{ area: plan }, ...others] = drawings
    expect(others.length).toBeGreaterThan(4)
    for (const { area } of others) expect(area.x).toBeGreaterThan(plan.x + plan.width)
  })
})

const floored = (section, ...more) =>
  houseOf([box(20, 24), floor('Floor', rectangle(0, 0, 20, 24), { member: { section } }), ...more])

test('a skewed beam has both of its ends located', () => {
  const [plan] = drawingsOf(floored('2x10', beam('B', [0, 9], [20, 14])))
  // One end is 9 ft from the south wall, and the other is 14 ft from it and 10 ft from the north wall.
  expect(dimensionsOf(plan)).toEqual(expect.arrayContaining([`9'-0"`, `14'-0"`, `10'-0"`]))
})

test.each([
  [true, 'CONT., NO SPLICES'],
  [false, 'SPLICE AT SUPPORTS'],
])('a beam over a post with continuous %s is marked %s', (continuous, words) => {
  const house = floored('2x10', beam('B', [0, 10], [20, 10], { continuous }), founded(post('P', [7, 10])))
  expect(textsOf(drawingsOf(house)[0])).toContain(words)
})

test('joists that do not fill the depth between the levels are noted', () => {
  // 9 1/4 + 3/4 and 11 1/4 + 3/4, in a floor of 12 in.
  expect(wordsOf(drawingsOf(floored('2x10')))).toContain('IS 10" DEEP, WHERE THE ELEVATIONS LEAVE 12"')
  expect(wordsOf(drawingsOf(floored('2x12')))).not.toContain('ELEVATIONS LEAVE')
})

test('a rim is of the joists, and an I-joist is not toe-nailed', () => {
  const [sawn, made] = ['2x10', '11.875 TJI 230'].map(
    (section) => detailsIn(sheetContext(floored(section)))['joists bearing on exterior wall'],
  )
  expect(wordsOf(sawn)).toMatch(/RIM: 2x10 .*BEARING: \(3\) 8d TOE-NAILS/)
  expect(wordsOf(made)).toMatch(/RIM: I-JOIST .*BEARING: A NAIL THROUGH THE FLANGE/)
  const iShapes = ({ items }) => items.filter(({ points }) => points?.length === 12).length
  expect([sawn, made].map(iShapes)).toEqual([0, 1])
})

test('a roof is nailed everywhere as closely as its worst zone needs', () => {
  const criteria = { combinations: 'asce7-16', wind: { speedMph: 170, exposure: 'C' } }
  const context = sheetContext(houseOf([box(30, 24), roof('R', rectangle(0, 0, 30, 24))], { criteria }))
  const { text } = context.study.member('R').details.find(({ kind }) => kind === 'sheathing nails')
  const spacings = [...text.matchAll(/(\d+) in in zone/g)].map(([, inches]) => Number(inches))
  const closest = Math.min(...spacings)
  expect([closest < 6, Math.max(...spacings) > closest]).toEqual([true, true])
  const words = wordsOf(framingOf(context))
  expect(words).toContain(`COMMON ${closest}" O.C. ${closest}" O.C.`)
  expect(words).not.toContain('ZONE')
})

describe('the two-story example', () => {
  const context = sheetContext(example('two-story'))
  const [words, details] = [wordsOf(framingOf(context)), detailsIn(context)]

  test('has no decimal size, and no reason in place of an instruction', () => {
    expect(words).toMatch(/\(\d\) 1 3\/4 x 11/)
    expect(words).toContain('(2) 2x10 JOISTS')
    expect(words).toContain('PRESERVATIVE-TREATED')
    expect(`${words} ${wordsOf(Object.values(details))}`).not.toMatch(/\d\.\d+x\d|\d-2x\d|SINCE|WET SERVICE/)
  })

  test('shows a cap only where there is one', () => {
    expect(wordsOf(details['beam on post cap'])).toContain('CCQ')
    expect(wordsOf(details['beam on post'])).not.toMatch(/CAP|CCQ/)
  })
})

test('rafters at a hip, a valley and a flush ridge beam are detailed as the plan has them', () => {
  const context = sheetContext(example('valley-rafter'))
  const words = wordsOf(framingOf(context))
  expect(words).toContain('FLUSH W/ RAFTERS')
  expect(words).not.toMatch(/HANGER \(\d\) \d+d/)
  for (const role of ['hip', 'valley']) {
    const { callout } = context.study.members.find((member) => member.role === role)
    expect(wordsOf(detailsIn(context)[`jack rafters at ${role}`])).toContain(`${role.toUpperCase()}: ${callout}`)
  }
})

test('each kind of tie is detailed with a model that the house has', () => {
  const titles = { 'Collector to wall': 'collector strap', 'Tension tie to the house': 'deck tension tie' }
  const found = ['l-shaped', 'two-story'].flatMap((name) => {
    const house = example(name)
    const criteria = { wind: { speedMph: 115, exposure: 'B' }, seismic: { sds: 0.5 }, ...house.criteria }
    const context = sheetContext(valid({ ...house, criteria }))
    const [details, joints] = [detailsIn(context), context.study.members.flatMap(({ connections }) => connections)]
    return Object.entries(titles).flatMap(([joint, title]) => {
      const models = joints.flatMap(({ name, model }) => (name === joint && model) || [])
      return models.some((model) => wordsOf(details[title]).includes(model)) ? title : []
    })
  })
  expect(new Set(found)).toEqual(new Set(Object.values(titles)))
})

test('a crawl space beside a slab has its ground under its joists', () => {
  const { section } = sectionsOf(sheetContext(example('l-shaped')).study).find(({ title }) => /Length/.test(title))
  const floorZ = Math.min(...section.heights.filter(({ name }) => name === 'Top of subfloor').map(({ z }) => z))
  // The crawl space is the first stretch between walls, and its stem walls are 3 ft high.
  for (const [, z] of section.grade.slice(2, 4)) expect(z).toBeLessThan(floorZ - 3)
})

test('a section keeps off the bearing wall of a house that has no wide gap for it', () => {
  const { line } = sectionsOf(sheetContext(example('cape-cod')).study).find(({ title }) => /Length/.test(title))
  expect(Math.abs(line.from[1] - 13)).toBeGreaterThan(1)
})

describe('a house with many partitions', () => {
  const partition = (i, more) =>
    wall(`M${i}`, [3 * i + 3, 0], [3 * i + 3, 12], {
      bearing: false,
      thicknessIn: 3.5,
      openings: [{ id: `H${i}`, start: 4, width: 2.5 }],
      ...more,
    })
  const count = (words, part) => words.split(part).length - 1

  test('names the usual one and its header in a note, and tags those that differ', () => {
    const low = partition(6, { openings: [{ id: 'H6', start: 4, width: 2.5, headHeight: 5 }] })
    const walls = founded(...[0, 1, 2, 3, 4].map((i) => partition(i)), partition(5, { thicknessIn: 7.25 }), low)
    const context = sheetContext(houseOf([box(30, 12), walls, roof('R', rectangle(0, 0, 30, 12))]))
    const [usual, thick, header] = ['M0', 'M5', 'H0'].map((id) => context.study.member(id).callout)
    const [plan, ...rest] = framingOf(context)
    expect(wordsOf(rest)).toContain(`PARTITIONS ARE ${usual} U.N.O. HEADERS IN PARTITIONS ARE ${header} U.N.O.`)
    expect([usual, thick, `HEAD 5'-0"`].map((part) => count(wordsOf([plan]), part))).toEqual([0, 1, 1])
  })

  test('has one tag for the joists that are doubled under them', () => {
    const walls = [0, 1, 2, 3, 4].map((i) => partition(i, { level: 'upper', openings: [], deadPsf: 7 }))
    const levels = ['main', 'upper'].map((id) => ({ id, height: 8 }))
    const joists = floor('FL', rectangle(0, 0, 30, 12), { spanAngle: 90, member: { doubled: true } })
    const words = wordsOf(drawingsOf(houseOf([box(30, 12), joists, walls], { levels })))
    expect([/\(2\) 2x\d+ JOISTS/, 'JOISTS AT EA. DOUBLE LINE'].map((part) => count(words, part))).toEqual([1, 1])
  })
})
