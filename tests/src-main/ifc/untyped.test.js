import { expect, test } from 'vitest'
import { analyze } from '../../../src-main/engine'
import { importIfc } from '../../../src-main/ifc/import'
import { box, guidOf, ifcFile, part, profile, shell } from '../../support/ifc-files.js'

async function imported(parts) {
  const { house, guessed, leftOut } = await importIfc(Buffer.from(ifcFile(parts)), { name: 'house.ifc' })
  const own = (kind) => house.elements.filter((each) => each.kind === kind && each.source)
  const kindsFrom = (index) =>
    house.elements.flatMap(({ kind, source }) => (source?.includes(guidOf(index)) ? kind : []))
  const toldOf = (words) => guessed.filter(({ text }) => words.test(text)).flatMap(({ ids }) => ids)
  return { house, own, kindsFrom, toldOf, left: leftOut.flatMap(({ sources }) => sources) }
}
const generic = (...solids) => part('BUILDINGELEMENTPROXY', 'Group', ...solids)
const solidsOf = (parts) => parts.flatMap(({ solids }) => solids)
// prettier-ignore
const ROOF = profile([[0, 17], [15, 22], [30, 17], [30, 17.6], [15, 22.6], [0, 17.6]], 0, 20)
const PLATES = [box(0, 0, 30, 20, -0.33, 0), box(0, 0, 30, 20, 8, 9)]

test('generic objects are told apart by their shapes', async () => {
  const holed = [box(0, 0, 10, 0.5, 0, 8), box(10, 0, 15, 0.5, 7, 8), box(15, 0, 30, 0.5, 0, 8)]
  const steps = Array.from({ length: 13 }, (_, i) => box(3 + i * 0.9, 15, 3.9 + i * 0.9, 18, 0, ((i + 1) * 9) / 14))
  // prettier-ignore
  const rafter = profile([[0, 16.3], [15, 21.3], [15, 22], [0, 17]], 5, 5.3)
  const { own, kindsFrom, left, toldOf } = await imported([
    generic(box(10, 0.1, 15, 0.4, 0, 7)), // A door
    generic(rafter),
    generic(box(20, 5, 26, 5.6, 0, 2.6), box(20, 5.6, 26, 8, 0, 1.4)), // A sofa
    generic(box(0.5, 9.8, 29.5, 10.2, 7, 8)),
    generic(box(14.8, 9.8, 15.2, 10.2, 0, 7)),
    generic(...steps),
    generic(...holed),
    ...[...solidsOf([...shell(0, 8).slice(1), ...shell(9, 17)]), ...PLATES, ROOF].map((solid) => generic(solid)),
  ])
  expect([0, 1, 2, 3, 4, 5, 6].map(kindsFrom)).toEqual([[], [], [], ['beam'], ['post'], ['stair'], ['wall']])
  expect(left).toEqual([1, 2].map(guidOf))
  expect(own('wall').flatMap(({ openings = [] }) => openings)).toMatchObject([{ width: 5, source: [guidOf(0)] }])
  expect(toldOf(/shape of walls/)).toHaveLength(8)
})

test('a house that is all one mesh keeps its stories, floor, slab and roof', async () => {
  const { house, own } = await imported([generic(...solidsOf([...shell(0, 8), ...shell(9, 17)]), ...PLATES, ROOF)])
  expect(house.levels.map(({ elevation }) => elevation)).toEqual([0, 9])
  expect(['wall', 'slab', 'floor', 'roof'].map((kind) => own(kind).length)).toEqual([8, 1, 1, 1])
})

test('a model with no walls keeps its floor and its roof', async () => {
  const { own } = await imported([...PLATES, ROOF].map((solid) => part('SLAB', 'Slab', solid)))
  expect(['floor', 'roof'].map((kind) => own(kind).length)).toEqual([1, 1])
})

test('steel studs, a stepped bottom and an oblong pad are each told of', async () => {
  const { own, toldOf } = await imported([
    ...shell(0, 8),
    part('WALL', 'Metal Stud Partition', box(10, 0.5, 10.4, 19.5, 0, 8)),
    part('WALL', 'Stepped', box(20, 0.5, 20.5, 10, 0, 8), box(20, 10, 20.5, 19.5, 2, 8)),
    part('COLUMN', 'Post', box(14.8, 9.8, 15.2, 10.2, 0, 8)),
    part('FOOTING', 'Pad', box(14, 8.5, 16, 11.5, -1, 0)),
  ])
  const from = (kind, index) => own(kind).flatMap(({ id, source }) => (source.includes(guidOf(index)) ? id : []))
  expect([/steel studs/, /bottom of these walls/, /long side/].map(toldOf)).toEqual([
    from('wall', 4),
    from('wall', 5),
    from('footing', 7),
  ])
  expect(toldOf(/steel studs|bottom of these walls|long side/)).toHaveLength(3)
})

test("a footing keeps the model's size only if that carries its load", async () => {
  // 12 in of concrete 16 ft high is 2,400 plf: 2,400 psf on a strip 12 in wide, and 600 on one of 48 in. The soil bears 1,500.
  const { house, own, toldOf } = await imported([
    part('WALL', 'Concrete', box(0, 0, 20, 1, 0, 16)),
    part('WALL', 'Concrete', box(0, 15, 20, 16, 0, 16)),
    part('FOOTING', 'Narrow', box(0, 0, 20, 1, -1, 0)),
    part('FOOTING', 'Wide', box(0, 13.5, 20, 17.5, -1, 0)),
  ])
  const [narrow, wide] = own('footing').sort((a, b) => a.from[1] - b.from[1])
  expect([narrow.widthIn, wide.widthIn]).toEqual([undefined, 48])
  expect(toldOf(/fail at the model's sizes/)).toEqual([narrow.id])
  expect(analyze(house).diagnostics.filter(({ code }) => code === 'fails')).toEqual([])
})
