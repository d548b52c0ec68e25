import { writeFileSync } from 'node:fs'
import { afterAll, expect, test } from 'vitest'
import { boxOf } from '../../../shared/geometry/polygon.ts'
import { render } from '../../../src-main/report'
import { drawKeyPlan, levelPlanOf } from '../../../src-main/report/sheets/key-plans/index.ts'
import { studyOf } from '../../../src-main/report/study.ts'
import { scratchFolder } from '../../support/command.js'
import { collisions, readPdf } from '../../support/documents.js'
import { about, box, houseOf, strip } from '../../support/houses.js'
import { typesetter } from '../../support/sheets.js'

const folder = scratchFolder()
afterAll(folder.remove)

const brick = { veneerPsf: 40, thicknessIn: 5.5 }
const drilled = { member: { cuts: [{ kind: 'hole', at: 2, diameterIn: 1 }] } }
const HOUSE = houseOf([
  box(20, 12, { S: brick, E: brick, N: drilled }),
  strip('High', [0, 20], [8, 20]),
  strip('Low', [8, 20], [16, 20], { offset: -1 }),
])

test('veneer is outside its wall and turns the corner, and a step crosses its strip', () => {
  const study = studyOf(HOUSE)
  const options = { scale: 1 / 4, words: 'none', linesOf: (id) => [id] }
  const { items } = drawKeyPlan(study, typesetter, levelPlanOf(study, 'main'), options)
  const boxesOf = (wanted) => items.filter(({ layer }) => layer === wanted).map(({ points }) => boxOf(points))
  // Half of a 5.5 in wall and a 1.5 in gap, then a 3.625 in brick.
  const [back, face] = [4.25 / 12, 7.875 / 12]
  expect(boxesOf('S-WALL-VENR')).toContainEqual(about({ minX: 0, maxX: 20 + face, minY: -face, maxY: -back }))
  expect(boxesOf('S-FNDN-STEP')).toMatchObject([about({ minX: 8, maxX: 8 })])
})

test('the DXF has each on its layer', async () => {
  const text = (await render(HOUSE, { format: 'dxf' })).bytes.toString()
  const countOn = (layer) => text.split(`\n8\n${layer}\n`).length - 1
  // The 20 ft wall has a stud at each end, and 14 between. Each veneer is an outline and a hatch.
  expect(['S-WALL-VENR', 'S-FNDN-STEP', 'S-ANNO-CUTS'].map(countOn)).toEqual([4, 1, 16])
})

test('the key names only what the house has, and a wall’s page has its stud', async () => {
  writeFileSync(folder.file('a.pdf'), (await render(HOUSE, { format: 'pdf', full: true })).bytes)
  const pdf = await readPdf(folder.file('a.pdf'))
  expect(collisions(pdf)).toEqual([])
  expect(pdf.text).toMatch(/VENEER\s+BORED HOLE/)
  expect(pdf.text).toContain('STEP IN A FOOTING')
  expect(pdf.text).not.toContain('NOTCH')
  expect(pdf.text).toContain('One stud')
})
