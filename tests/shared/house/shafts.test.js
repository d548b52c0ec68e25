import { describe, expect, test } from 'vitest'
import capeCod from '../../../resources/examples/cape-cod.json'
import { boxOf } from '../../../shared/geometry/polygon.ts'
import { addChimney } from '../../../shared/house/edits/add-chimney.ts'
import { flipParts, copyParts, mirrorIn } from '../../../shared/house/edits/copy.ts'
import { changedBy } from '../../../shared/house/edits/follow.ts'
import { removePart, renamePart } from '../../../shared/house/edits/ids.ts'
import { moveParts } from '../../../shared/house/edits/move.ts'
import { addStair, planStair } from '../../../shared/house/edits/stairs.ts'
import { elementOf } from '../../../shared/house/lookup.ts'
import { analyze } from '../../../src-main/engine/index.ts'
import { beam, floor, houseOf, problemsOf, rectangle, rows, slab, valid } from '../../support/houses.js'

const moved = (house, id, by) => valid(changedBy(house, (draft) => moveParts(draft, [id], by)))
const without = (house, id) => valid(changedBy(house, (draft) => removePart(draft, id)))
/** All that is drawn, whatever it is called and in whatever order. */
const drawingOf = ({ elements }) =>
  elements
    .map(({ holes, ...each }) => ({
      ...each,
      id: '',
      holes: holes?.map((hole) => boxOf(hole)).sort((a, b) => a.minX - b.minX),
    }))
    .map((each) =>
      JSON.stringify(Object.entries(each).sort(), (_, value) =>
        typeof value === 'number' ? +value.toFixed(4) : value,
      ),
    )
    .sort()

describe("a stair's hole", () => {
  const plan = rectangle(0, 0, 30, 16)
  const bare = (more, ...others) =>
    valid(houseOf([rows(30, 0, 16), slab('S', plan), floor('FL', plan, { spanAngle: 90, ...more }), others]))
  const withStair = (more, house = bare()) =>
    changedBy(house, (draft) =>
      addStair(draft, planStair(house, { level: 'main', from: [5, 5], way: [1, 0], width: 3, treadIn: 10, ...more })),
    )

  test.each(['straight', 'L', 'U'])('follows and goes with a stair whose form is %s', (form) => {
    const house = withStair({ form, turn: 'left' })
    expect(drawingOf(moved(house, 'ST1', [2, 1]))).toEqual(drawingOf(withStair({ form, turn: 'left', from: [7, 6] })))
    expect(without(house, 'ST1')).toEqual(bare())
  })

  test('widens with its stair', () =>
    expect(drawingOf(changedBy(withStair(), (draft) => (elementOf(draft, 'ST1').width = 4)))).toEqual(
      drawingOf(withStair({ width: 4 })),
    ))

  test('is left alone when the stair is renamed', () => {
    const renamed = changedBy(withStair(), (draft) => renamePart(draft, 'ST1', 'Back stair'))
    expect(renamed.elements.slice(0, -1)).toEqual(withStair().elements.slice(0, -1))
  })

  test('takes its trimmers, and leaves the girder that it lay against', () => {
    const house = bare({}, beam('G', [0, 8], [30, 8]))
    expect(without(withStair({ from: [5, 6.5] }, house), 'ST1')).toEqual(house)
  })

  test('stays where it is a larger well', () => {
    const house = bare({ holes: [rectangle(2, 2, 5 + 130 / 12, 12)] })
    expect(without(withStair({}, house), 'ST1')).toEqual(house)
  })

  test('cannot be pushed past the edge of its floor', () =>
    expect(() => moved(withStair(), 'ST1', [0, 10.5])).toThrow('Its hole would reach past the edge of FL'))
})

describe("the Cape's chimney", () => {
  const house = valid(capeCod)
  const holesIn = ({ elements }) => elements.flatMap(({ holes = [] }) => holes.map((hole) => boxOf(hole)))

  test('takes its pad, its three holes and their framing along', () => {
    const after = moved(house, 'Chimney', [0, 4])
    expect(elementOf(after, 'Chimney pad').at).toEqual([32.5, 22])
    // It is 2'-6" long, and each hole is 5 in larger at each end.
    const ends = holesIn(after).flatMap(({ minX, minY, maxY }) => (minX > 31 ? [[minY, maxY]] : []))
    expect(ends).toEqual(Array(3).fill([expect.closeTo(22 - 20 / 12), expect.closeTo(22 + 20 / 12)]))
    expect(after.elements.filter(({ kind }) => kind === 'beam')).toHaveLength(
      house.elements.filter(({ kind }) => kind === 'beam').length,
    )
    expect(problemsOf(analyze(after)).map((each) => each.split(':')[0])).toEqual(['ties'])
  })

  test('leaves nothing behind when it is deleted', () => {
    const after = without(house, 'Chimney')
    expect(holesIn(after)).toHaveLength(holesIn(house).length - 3)
    // Itself, its pad, and four beams at each hole.
    expect(after.elements).toHaveLength(house.elements.length - 2 - 3 * 4)
  })

  test('hangs the ceiling joists that it cuts from the headers in the roof, with no posts', () => {
    const after = valid(changedBy(house, (draft) => addChimney(draft, 'First', rectangle(2, 13.75, 4, 15.25))))
    const added = after.elements.slice(house.elements.length)
    const results = analyze(after)
    expect(added.filter(({ kind }) => kind === 'post')).toEqual([])
    expect(results.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([])
    // The hole is 2'-10" wide. The joists that end on its south side span from 10 ft to 13'-4", under 10 psf.
    const header = added.find(({ toRoof, from, to }) => toRoof && from[1] === to[1] && from[1] < 14)
    const hung = results.members[header.id].sources.find(({ element, type }) => element === 'Ceiling' && type === 'L')
    expect(results.members.Ceiling.connections.map(({ text }) => text).join()).toMatch(/upright 2x4, which hangs it/)
    expect(hung.lb).toBeCloseTo((34 / 12) * (10 / 3 / 2) * 10)
  })

  test('cannot be moved into the girder', () =>
    expect(() => moved(house, 'Chimney', [0, -5])).toThrow('would cut through Girder'))

  test('keeps its framing when the whole house is mirrored', () => {
    const ids = house.elements.map(({ id }) => id)
    const mirror = mirrorIn({ from: [18, 0], to: [18, 1] })
    const after = changedBy(house, (draft) => flipParts(draft, copyParts(house, ids), mirror))
    expect(after.elements.map(({ id }) => id)).toEqual(expect.arrayContaining(['B18', 'B22', 'B26', 'Stair header']))
    expect(holesIn(after)).toHaveLength(holesIn(house).length)
  })
})
