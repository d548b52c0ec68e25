// Perforated and strapped walls, portal frames and makers' panels, in each view and document.
import { sum } from '@shared/collections'
import { bracingOf, bracingSolids, symbolOf } from '@shared/picture/bracing'
import { schedulesOf } from '@shared/results/schedules'
import { cutSection } from '@shared/section/cut'
import { readFileSync, writeFileSync } from 'node:fs'
import { afterAll, describe, expect, test } from 'vitest'
import { compare } from '../../../src-main/compare/index.ts'
import { analyzeWithModel, inspect } from '../../../src-main/engine/index.ts'
import { lateralLines } from '../../../src-main/hosts/cli/lateral-text.ts'
import { render } from '../../../src-main/report'
import { withBracing } from '../../../src-renderer/plan/content/bracing-overlay.ts'
import { gravityOverlay } from '../../../src-renderer/plan/content/overlay.ts'
import { lateralStreams } from '../../../src-renderer/scene/lateral-streams.ts'
import { bracedGarage, PANEL_NAME } from '../../support/braced-garage.js'
import { scratchFolder } from '../../support/command.js'
import { collisions, readDxf, readPdf, readWorkbook } from '../../support/documents.js'
import { moved, valid } from '../../support/houses.js'

const house = valid(bracedGarage)
const analysis = analyzeWithModel(house)
const { model, results } = analysis
const { lateral } = results
const edited = (changes, more = []) => ({
  ...house,
  elements: [...house.elements.map((each) => ({ ...each, ...changes[each.id] })), ...more],
})

function rowsOf(title) {
  const { columns, rows } = schedulesOf(analysis).find((each) => each.title === title)
  return rows.map(({ cells }) => Object.fromEntries(columns.map(({ key }, i) => [key, cells[i]])))
}

test('the plan draws each kind outside its wall, and a wall with no sheathing is not taken for concrete', () => {
  const onView = { level: 'main', shapes: model.shapes, zoom: 10 }
  const { bracing, notes } = withBracing(gravityOverlay(lateral, model.shapes, 10), lateral, onView)
  expect(bracing.map(({ wall, kind }) => `${wall} ${kind}`).sort()).toEqual([
    'E portal',
    'E portal',
    'N perforated',
    'S strapped',
    'W panel',
    'W panel',
  ])
  const isInside = ([x, y]) => x > 0 && x < 240 && y < 0 && y > -200
  expect(bracing.flatMap(({ paths }) => paths.flat()).filter(isInside)).toEqual([])
  // Co = 24 x 8 / (3 x 2 x 4 x 3.5 + 16 x 8) = 0.906
  expect(notes.map(({ forms }) => forms[0][0]).sort()).toEqual([
    PANEL_NAME,
    PANEL_NAME,
    expect.stringMatching(/^CS20 straps, \d+ lb$/),
    'Perforated, Co 0.91',
    'Portal frame',
  ])
})

test('a perforated wall that is drawn in two pieces has one bracket', () => {
  const north = house.elements.find(({ id }) => id === 'N')
  const [first, second] = north.openings
  const rest = { ...north, id: 'N2', from: [11, 20], openings: [{ ...second, start: 1 }] }
  const cut = analyzeWithModel(edited({ N: { to: [11, 20], openings: [first] } }, [rest]))
  const own = bracingOf(cut.results.lateral.shearWalls, cut.model.shapes).filter(({ kind }) => kind === 'perforated')
  const ticks = own.flatMap((each) => symbolOf(each, 1, 2).flat()).filter(([, y]) => y < 21.5)
  expect(own).toHaveLength(2)
  expect(ticks.map(([x]) => Math.round(x)).sort((a, b) => a - b)).toEqual([0, 24])
})

test('straps, legs and panels are solids of their walls, and a section cuts them', () => {
  const solids = bracingSolids(lateral.shearWalls, model.shapes)
  expect(solids.map(({ shape, material, pieces }) => `${shape.id} ${material} ${pieces.length}`).sort()).toEqual([
    'E timber 2',
    'S steel 2',
    'W steel 2',
  ])
  const { figures } = cutSection(house, model, { from: [11, -2], to: [11, 22] }, lateral.shearWalls)
  const straps = figures.filter(({ id, layer, material }) => id === 'S' && layer === 'cut' && material === 'steel')
  const heights = straps.flatMap(({ ring }) => ring.map(([, z]) => z - lateral.shearWalls[0].bottom))
  expect(heights).toEqual(expect.arrayContaining([expect.closeTo(3), expect.closeTo(6.5)]))
})

test('a stream runs down each segment of a wall with openings, and all of its shear arrives', () => {
  const cases = lateral.cases.filter(({ name }) => name === 'Seismic from west')
  const streams = lateralStreams(cases, new Map(model.shapes.map((shape) => [shape.id, shape])), lateral.shearWalls)
  for (const [y, middles] of [
    [0, [2, 11, 21]],
    [20, [3, 13, 22]],
  ]) {
    const down = streams.filter(({ from, to }) => Math.abs(from[1] - y) < 0.01 && from[2] - to[2] > 4)
    expect(down.map(({ from }) => Math.round(from[0])).sort((a, b) => a - b)).toEqual(middles)
    expect(sum(down, ({ lb }) => lb[0])).toBeCloseTo(7200 / 6.5 / 2)
  }
})

describe.each([0, 37])('turned by %i°, with more seismic load', (degrees) => {
  const turned = moved(
    { ...house, criteria: { ...house.criteria, seismic: { sds: 1, r: 2 } } },
    { degrees, shift: [9, 4] },
  )
  const { shearWalls } = analyzeWithModel(turned).results.lateral

  test.each(Object.entries({ S: 2, N: 2, E: 4, W: 4 }))('the trace of each hold-down of %s adds up', (id, count) => {
    const [{ holdDowns }, traces] = [shearWalls.find(({ wall }) => wall === id), inspect(turned, id).holdDowns]
    const total = (rows) => sum(rows, ({ lb }) => lb)
    expect(holdDowns).toHaveLength(count)
    for (const [i, { lb }] of holdDowns.entries()) {
      const { overturning, relief, sources, below } = traces[i]
      expect(total([...overturning, ...relief])).toBeCloseTo(lb, 3)
      expect(total(sources)).toBeCloseTo(total(overturning), 3)
      expect(total(below.filter(({ fate }) => fate === 'ground'))).toBeCloseTo(lb, 3)
    }
  })
})

test('the schedules and the command give each method and its figures', () => {
  // Each leg and panel takes half of 504 lb. A 24 in leg is good for 1,675 lb.
  expect(rowsOf('Shear walls')).toMatchObject([
    { id: 'E', method: 'Portal frame', shear: null, ratio: expect.closeTo(252 / 1675), status: 'passes' },
    { id: 'N', method: 'Perforated', shear: expect.closeTo(504 / ((192 / 212) * 16)) },
    { id: 'S', method: 'Strapped' },
    { id: 'W', method: "Maker's panel", sheathing: PANEL_NAME, ratio: expect.closeTo(0.252) },
  ])
  expect(rowsOf('Shear wall methods')).toMatchObject([
    { id: 'N', co: expect.closeTo(192 / 212), plate: expect.closeTo(504 / ((192 / 212) * 16)) },
    { id: 'S', co: null, straps: 'CS20' },
  ])
  expect(rowsOf('Portals and panels').map(({ shear, allowable }) => [shear, allowable].map(Math.round))).toEqual(
    [1675, 1675, 1000, 1000].map((lb) => [252, lb]),
  )
  const text = lateralLines(results).join('\n')
  expect(text).toMatch(/E +Portal frame at Door +2'-0" +252 +1,675 +0\.15/)
  expect(text).toMatch(/N +Perforated +Co 0\.91 +35/)
})

test('no wall of the hillside house is told of a method that only its neighbor has', () => {
  const hillside = valid(
    JSON.parse(readFileSync(new URL('../../../resources/examples/hillside.json', import.meta.url))),
  )
  const told = analyzeWithModel(hillside).results.lateral.shearWalls.filter(({ why }) =>
    /^It is designed as a perf/.test(why),
  )
  expect(told.length).toBeGreaterThan(0)
  expect(told.filter(({ acrossOpenings }) => !acrossOpenings)).toEqual([])
})

const folder = scratchFolder()
afterAll(() => folder.remove())

test("the documents show each kind, and a panel's name stays text", async () => {
  const bytes = {}
  for (const format of ['pdf', 'xlsx', 'csv', 'dxf'])
    writeFileSync(folder.file(`a.${format}`), (bytes[format] = (await render(house, { format })).bytes))
  const pdf = await readPdf(folder.file('a.pdf'))
  for (const words of ['Perforated, Co 0.91', 'CS20 straps', 'STRAPPED WALL', PANEL_NAME])
    expect(pdf.text).toContain(words)
  expect(collisions(pdf)).toEqual([])
  expect((await readWorkbook(folder.file('a.xlsx'))).get('Portals and panels').at(-1).Name).toBe(PANEL_NAME)
  expect(`${Buffer.from(bytes.csv)}`).toContain(`"\t${PANEL_NAME}"`)
  const { entities } = readDxf(folder.file('a.dxf'))
  const countOn = (name) => entities.filter(({ layer }) => layer === `S-WALL-${name}`).length
  expect(['PERF', 'STRP', 'PORT', 'PANL', 'SHER'].map(countOn)).toEqual([1, 2, 4, 4, 10])
  expect(entities.filter(({ text }) => text?.includes('%%'))).toEqual([])
})

test('a what-if counts new straps, plate anchorage and frames as work', () => {
  const old = { existing: true, shearPanel: '7/16 Sheathing, 8d at 6' }
  const plain = { ...old, shearMethod: 'segmented' }
  const before = edited({ S: plain, N: plain, W: { ...old, panels: undefined } })
  const { changes } = compare(before, edited({ S: old, N: old, W: old }))
  const needsOf = (wall) => changes.find(({ id }) => id === wall)?.needs.join('; ')
  expect(needsOf('S')).toMatch(/Straps over blocking.*CS20 at the joint/)
  expect(needsOf('N')).toContain('at the joint “Sill bolts in the concrete')
  expect(needsOf('W')).toContain(PANEL_NAME)
})
