import { produce } from 'immer'
import { expect, it } from 'vitest'
import { moveParts } from '../../../../shared/house/edits/move.ts'
import { analyzeWithModel } from '../../../../src-main/engine/index.ts'
import { followedShapes } from '../../../../src-renderer/plan/content/follow.ts'
import { about, box, floor, founded, houseOf, post, rectangle, roof } from '../../../support/houses.js'

const house = houseOf([
  box(20, 12, { N: { openings: [{ id: 'H', start: 2, width: 4 }] } }),
  founded(post('P', [30, 6])),
  floor('Floor', rectangle(0, 0, 20, 12)),
  roof('Roof', rectangle(0, 0, 20, 12), { gables: [], framing: 'rafters', overhang: 1 }),
])
const analysis = analyzeWithModel(house)
const byId = (shapes) => Object.fromEntries(shapes.map((shape) => [shape.id, shape]))

/** The shapes that are drawn at once after a change, and those that the engine gives later. */
function drawnAfter(change) {
  const shown = produce(house, (draft) => void change(draft))
  return [followedShapes(analysis, house, shown), analyzeWithModel(shown).model.shapes].map(byId)
}

it('draws a moved wall, and all that is joined to it, where the engine will', () => {
  const [drawn, framed] = drawnAfter((draft) => moveParts(draft, ['N'], [0, 3]))
  expect(drawn.N.from).toEqual([20, 15])
  for (const id of ['N', 'E', 'W', 'F-N', 'F-E'])
    expect(drawn[id]).toMatchObject({ from: framed[id].from, to: framed[id].to })
  expect(drawn.H).toMatchObject({ from: [18, 15], to: [14, 15], start: 2 })
  expect(drawn.Floor.outline).toEqual(framed.Floor.outline)
  expect(drawn.Roof.edge).toMatchObject(about(framed.Roof.edge))
})

it('carries joists, rafters, hips and pads along when everything moves as a whole', () => {
  const ids = house.elements.map(({ id }) => id)
  const [drawn, framed] = drawnAfter((draft) => moveParts(draft, ids, [5, 2], true))
  expect(drawn.Floor.joists).toMatchObject(about(framed.Floor.joists))
  expect(drawn.Roof.rafters).toMatchObject(about(framed.Roof.rafters))
  expect([drawn.P.at, drawn['F-P'].from]).toEqual([
    [35, 8],
    [35, 8],
  ])
  const hips = Object.values(framed).filter(({ role }) => role === 'hip')
  expect(hips).toHaveLength(4)
  for (const { id, from, to } of hips) expect(drawn[id]).toMatchObject(about({ from, to }))
})

it('leaves out what was deleted, with its headers and hips', () => {
  const [drawn, framed] = drawnAfter(
    (draft) => (draft.elements = draft.elements.filter(({ id }) => id !== 'N' && id !== 'Roof')),
  )
  expect(Object.keys(drawn).sort()).toEqual(Object.keys(framed).sort())
})
