import { expect, test } from 'vitest'
import { IfcAPI } from 'web-ifc'
import { analyzeWithModel } from '../../../src-main/engine'
import { readModel } from '../../../src-main/ifc/read'
import { ifcOf } from '../../../src-main/ifc/write'
import { real, text } from '../../../src-main/ifc/write/step'
import { beam, box, founded, houseOf, post, rectangle, roof, valid, wall } from '../../support/houses.js'

const written = (house) => ifcOf(house, analyzeWithModel(house)).bytes
const read = (house) => readModel(written(house), { name: 'out.ifc', placement: { turnDeg: 0, shift: [0, 0, 0] } })
const near = (numbers) => numbers.map((each) => expect.closeTo(each, 3))

/** A 10 ft beam on two 6x6 posts, with a dead load 2 ft from its start. */
const loaded = (lb, more, options) =>
  houseOf(
    [
      beam('B', [0, 0], [10, 0], { member: { section: '4x12' }, loads: [{ type: 'D', lb, at: 2 }], ...more }),
      founded(...[0, 10].map((x) => post(`P${x}`, [x, 0], { member: { section: '6x6' } }))),
    ],
    options,
  )

/** The properties of the product with that name, as web-ifc reads them. */
async function propertiesOf(house, name) {
  const api = new IfcAPI()
  await api.Init()
  const model = api.OpenModel(written(house))
  const relations = [...api.GetLineIDsWithType(model, api.GetTypeCodeFromName('IFCRELDEFINESBYPROPERTIES'))]
  const properties = relations
    .map((ref) => api.GetLine(model, ref))
    .filter(({ RelatedObjects }) => RelatedObjects.some(({ value }) => api.GetLine(model, value).Name.value === name))
    .flatMap((each) => api.GetLine(model, each.RelatingPropertyDefinition.value, true).HasProperties)
  return Object.fromEntries(properties.map(({ Name, NominalValue }) => [Name.value, NominalValue.value]))
}

test('text and reals are written as ISO 10303-21 has them', () => {
  expect(text("Al's \\ é\n🏠")).toBe("'Al''s \\\\ \\X4\\000000E90000000A0001F3E0\\X0\\'")
  expect(text('café')).toBe("'caf\\X2\\00E9\\X0\\'")
  expect([10, 0, -1e-9, -0.25, 1e-5].map((each) => real(each))).toEqual(['10.', '0.', '0.', '-0.25', '0.00001'])
})

test('a beam and its posts have their true sizes, in their classes and storey', async () => {
  const { products, storeys } = await read(loaded(1000))
  const [b, p, f] = ['B', 'P10', 'F-P10'].map((name) => products.find((each) => each.name === name))
  expect([b.type, p.type, f.type, f.predefinedType]).toEqual(['IfcBeam', 'IfcColumn', 'IfcFooting', 'PAD_FOOTING'])
  expect(b.max.map((feet, i) => 12 * (feet - b.min[i]))).toEqual(near([120, 3.5, 11.25]))
  expect([p.min[0], p.max[0]]).toEqual(near([10 - 2.75 / 12, 10 + 2.75 / 12]))
  expect(storeys.find(({ id }) => id === b.storey).name).toBe('main')
})

test('studs and plates are parts of their wall, at the height of its storey', async () => {
  const levels = [{ id: 'main', height: 8, elevation: 3 }]
  const { products } = await read(houseOf(founded(wall('W', [0, 0], [8, 0], { spacingIn: 16 })), { levels }))
  const parts = products.filter(({ partOf }) => partOf?.type === 'IfcWall')
  const [studs, plates] = ['STUD', 'PLATE'].map((type) => parts.filter((part) => part.predefinedType === type))
  // 96 / 16 + 1 studs, which stand on one plate and under two.
  expect([studs.length, plates.length]).toEqual([7, 3])
  for (const { min, max } of studs) expect([min[2], max[2]]).toEqual(near([3 + 1.5 / 12, 11 - 3 / 12]))
})

test('each truss is an assembly of its own chords and webs', async () => {
  const { products } = await read(houseOf([box(20, 16), roof('R', rectangle(0, 0, 20, 16), { framing: 'trusses' })]))
  const trusses = Map.groupBy(
    products.filter(({ partOf }) => partOf?.type === 'IfcElementAssembly'),
    ({ partOf }) => partOf.id,
  )
  expect(trusses.size).toBe(20 / 2 + 1)
  for (const parts of trusses.values()) {
    expect(parts.filter(({ predefinedType }) => predefinedType === 'CHORD')).toHaveLength(3)
    expect(Math.max(...parts.map(({ max }) => max[0])) - Math.min(...parts.map(({ min }) => min[0]))).toBeCloseTo(0.125)
  }
})

test('a member has its section, status and reactions, in pounds and feet', async () => {
  expect(await propertiesOf(loaded(1000), 'B')).toMatchObject({
    Section: '4x12',
    Callout: 'BM-1',
    Status: 'passes',
    'Carries dead': 1000,
    'Reaction 1 on': 'P0',
    'Reaction 1 dead': (1000 * 8) / 10,
    'Reaction 2 at': 10,
    'Reaction 2 max': (1000 * 2) / 10,
  })
})

test('under LRFD a factored reaction is named so', async () => {
  const house = loaded(1000, {}, { criteria: { method: 'lrfd', combinations: 'asce7-16' } })
  const properties = await propertiesOf(house, 'B')
  expect(properties).toMatchObject({ 'Reaction 1 max (factored)': 1.4 * 800, 'Reaction 1 max (ASD)': 800 })
  expect(properties).not.toHaveProperty('Reaction 1 max')
})

test('what fails, or is not checked, says so', async () => {
  const failing = await propertiesOf(loaded(20_000), 'B')
  expect([failing.Status, failing.Ratio > 1]).toEqual(['FAILS', true])
  const loose = await propertiesOf(
    houseOf([beam('B', [0, 0], [10, 0], { loads: [{ type: 'D', lb: 99, at: 2 }] })]),
    'B',
  )
  expect(loose).toMatchObject({ Status: 'not checked, with an ERROR', 'Problem 1': expect.stringMatching(/^error: /) })
})

test("a user's text stays text", async () => {
  const id = "B');#1=IFCWALL('é\\S\\ /* 梁"
  const { products } = await read(loaded(1000, { id }))
  expect(products.filter(({ type }) => /Beam|Wall/.test(type)).map(({ name }) => name)).toEqual([id])
})

test('GlobalIds are well formed, unique, and kept when a member changes', async () => {
  const idsOf = (house) =>
    [...new TextDecoder().decode(written(house)).matchAll(/=IFC\w+\('(.{22})',\$/g)].map(([, id]) => id)
  const ids = idsOf(houseOf(box(20, 16)))
  expect(ids.filter((id) => !/^[0-3][\w$]{21}$/.test(id))).toEqual([])
  expect(new Set(ids).size).toBe(ids.length)
  const [light, heavy] = await Promise.all([loaded(1000), loaded(20_000)].map(read))
  expect(heavy.products.map(({ id }) => id)).toEqual(light.products.map(({ id }) => id))
})

test("an imported element keeps the architect's GlobalId, unless it shares it, and goes back to its place", async () => {
  const [own, split] = ['1'.repeat(22), '2'.repeat(22)]
  const house = loaded(1000, { source: [own] })
  const elements = house.elements.map((each) => (each.kind === 'post' ? { ...each, source: [split] } : each))
  const { products } = await read(valid({ ...house, elements, imported: { turnDeg: 90, shift: [-100, 0, 0] } }))
  expect(products.filter(({ id }) => [own, split].includes(id)).map(({ name }) => name)).toEqual(['B'])
  // The post at (10, 0) is shifted back to (110, 0), and turned back to (0, -110).
  const { min, max } = products.find(({ name }) => name === 'P10')
  expect([(min[0] + max[0]) / 2, (min[1] + max[1]) / 2]).toEqual(near([0, -110]))
})
