// What the user does in the preview, carried through the house to the sheets that are drawn from it.
import { changedBy } from '@shared/house/edits/follow'
import { renameLevel, renamePart } from '@shared/house/edits/ids'
import { moveGridLine, moveTag, removeNote, setNote } from '@shared/house/edits/sheets'
import { namedParts } from '@shared/house/lookup'
import { differOnlyOnPaper } from '@shared/house/on-paper'
import { addSection, changeSection } from '@shared/section/lines'
import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { outlineOf } from '../../../src-main/report/sheets/outline.ts'
import { drawingSetOf } from '../../../src-main/report/sheets/set.ts'
import { studyOf } from '../../../src-main/report/study.ts'
import { centerOf } from '../../../src-renderer/drawing/camera.ts'
import { handleAt, handlesOf, inDrawing } from '../../../src-renderer/report/sheets/handles.ts'
import { edited, valid } from '../../support/houses.js'
import { typesetter, wordsOf } from '../../support/sheets.js'

const example = (name) => valid(JSON.parse(readFileSync(`resources/examples/${name}.json`, 'utf8')))

function drawn(house, paper = '24x36') {
  const study = studyOf(house)
  const set = drawingSetOf(study, typesetter, paper, () => {})
  const { sheets, field } = outlineOf(study, set)
  const drawings = sheets.flatMap((sheet) => sheet.drawings)
  const plan = drawings.find(({ key }) => key === 'foundation')
  return { set, drawings, plan, field, handles: handlesOf(house, field, [plan]) }
}

const house = example('two-story')
const first = drawn(house)
const middleInFeet = ({ drawing, box }) => inDrawing(drawing, centerOf(box))
const near = (point) => point.map((feet) => expect.closeTo(feet, 2))
/** At 1/4 in to the foot, a foot is 18 points. */
const FOOT = 18

it('draws a tag where it is dropped, reruns no analysis, and puts it back', () => {
  const tag = first.handles.find(({ name }) => name.startsWith('SLAB'))
  expect([first.plan.zoom, handleAt(first.handles, centerOf(tag.box), 0)]).toEqual([FOOT, tag])
  const moved = changedBy(house, (draft) => tag.move(draft, [-2 * FOOT, -3 * FOOT]))
  expect(differOnlyOnPaper(house, moved)).toBe(true)

  const [x, y] = middleInFeet(tag)
  const ahead = handlesOf(moved, first.field, [first.plan]).find(({ id }) => id === tag.id)
  const after = drawn(moved).handles.find(({ id }) => id === tag.id)
  expect([ahead, after].map(middleInFeet)).toEqual([near([x - 2, y + 3]), near([x - 2, y + 3])])
  expect([ahead.drawn, after.drawn]).toEqual([tag.box, undefined])
  expect(changedBy(moved, after.reset)).toEqual(house)
  expect(tag.limit([-1e5, 0])).toEqual([first.field.minX - tag.box.minX, 0])
})

it('moves a grid line square to itself, by whole inches', () => {
  const line = first.handles.find(({ kind, name }) => kind === 'grid line' && name === 'B')
  const moved = edited(house, (draft) => line.move(draft, line.limit([50, 1.52 * FOOT])))
  expect(moved.sheets).toEqual({ grid: [{ line: line.grid.key, by: 1.5 }] })
  const [before, after] = [first, drawn(moved)].map(({ plan }) => plan.gridLines.find(({ name }) => name === 'B'))
  expect(after.to).toEqual(near([before.to[0], before.to[1] - 1.5]))
})

it('steps a tag off a word, and says so where it cannot', () => {
  const [a, b] = first.plan.tags.filter(({ words }) => words.includes(' ON FTG'))
  const onto = (draft, tag, [x, y]) => moveTag(draft, 'foundation', tag.key, [x - tag.anchor[0], y - tag.anchor[1]])
  const height = (a.box.maxY - a.box.minY + b.box.maxY - b.box.minY) / 2
  const warningsWith = (rise) =>
    drawn(edited(house, (draft) => [onto(draft, a, [20, -20]), onto(draft, b, [20, rise - 20])])).set.warnings
  expect(warningsWith(height - 0.5)).toEqual([])
  expect(warningsWith(0)).toEqual([expect.stringContaining('was moved onto other words')])
})

it('keeps a note on its place on any paper, moves its arrow, and leaves nothing when it is deleted', () => {
  const note = { id: 'N1', text: 'Sewer below', drawing: 'foundation, part 2', at: [10, 5] }
  const noted = edited(house, (draft) => setNote(draft, note))
  expect(drawn(noted, '11x17').set.warnings).toEqual([])
  const [words, arrow] = drawn(noted).handles.filter((handle) => handle.note)
  const moved = edited(noted, (draft) => [arrow.move(draft, [FOOT, 0]), words.move(draft, [0, -FOOT])])
  expect(moved.sheets.notes).toEqual([{ ...note, drawing: 'foundation', at: [11, 5] }])
  expect(edited(moved, (draft) => removeNote(draft, 'N1'))).toEqual(house)

  const { set } = drawn(edited(house, (draft) => setNote(draft, { ...note, at: [500, 5] })))
  expect(set.warnings).toEqual([expect.stringContaining('no longer drawn')])
  const general = set.sheets.filter(({ number }) => number.startsWith('S-0')).flatMap(({ drawings }) => drawings)
  expect(wordsOf(general.map(({ drawing }) => drawing))).toMatch(/sewer below/i)
})

it.each(['two-story', 'cape-cod', 'hillside'])('keeps every move in %s when all its parts are renamed', (name) => {
  const plain = edited(example(name), (draft) => {
    addSection(draft, { from: [9, -10], to: [9, 60] })
    Object.assign((draft.criteria ??= {}), { wind: { speedMph: 115, exposure: 'B' } })
  })
  const keysOf = (drawings) => drawings.flatMap(({ key, tags }) => tags.map((tag) => `${key} | ${tag.key}`))
  const { drawings, plan } = drawn(plain)
  expect(keysOf(drawings).filter((key, i, all) => all.indexOf(key) !== i)).toEqual([])

  const renamed = edited(plain, (draft) => {
    for (const { key, tags } of drawings) for (const tag of tags) moveTag(draft, key, tag.key, [1, 1])
    for (const { key } of plan.gridLines) moveGridLine(draft, key, 0.25)
    for (const { id } of namedParts(plain)) renamePart(draft, id, `new_${id}`)
    for (const { id } of plain.levels) renameLevel(draft, id, `new_${id}`)
    changeSection(draft, draft.sections.at(-1).name, { name: 'Stair' })
  })
  const after = drawn({ ...renamed, sheets: { grid: renamed.sheets.grid } })
  const saved = renamed.sheets.moves.map(({ drawing, tag }) => `${drawing} | ${tag}`)
  expect(keysOf(after.drawings).filter((key) => !saved.includes(key))).toEqual([])
  expect(after.plan.gridLines.map(({ movedBy }) => movedBy)).toEqual(plan.gridLines.map(() => 0.25))
})
