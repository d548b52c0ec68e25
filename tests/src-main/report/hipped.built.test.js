import { writeFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { newHouse } from '../../../shared/house/templates/house.ts'
import { DEFAULT_HOUSE } from '../../../shared/house/templates/options.ts'
import { loadpath, scratchFolder } from '../../support/command.js'
import { collisions, readPdf, readWorkbook } from '../../support/documents.js'

const folder = scratchFolder()
afterAll(folder.remove)

let pdf, ties
beforeAll(async () => {
  const [house, set, sheets] = ['house.json', 'set.pdf', 'sheets.xlsx'].map((name) => folder.file(name))
  const choices = { footprint: 'L', stories: 2, roof: 'hip', framing: 'rafters', sideways: 'both' }
  const made = newHouse({ ...DEFAULT_HOUSE, ...choices })
  // By segments, it has more hold-downs than a page holds.
  writeFileSync(house, JSON.stringify({ ...made, criteria: { ...made.criteria, shearMethod: 'segmented' } }))
  await loadpath(
    'report',
    house,
    '-o',
    set,
    '--sections',
    'cover,criteria,members,schedules',
    '--member',
    'W19',
    '--full',
  )
  await loadpath('export', house, '-o', sheets)
  pdf = await readPdf(set)
  ties = (await readWorkbook(sheets)).get('Roof ties')
})

test('the counts on the cover add up to the members', () => {
  const [, all, parts] = /^(\d+) members: ([^.\n]+)\. Of these, \d+ rests? on unconfirmed values$/m.exec(
    pdf.pages[0].text,
  )
  expect(parts.match(/\d+/g).reduce((sum, count) => sum + Number(count), 0)).toBe(Number(all))
})

test('the key to the combinations names wind and earthquake', () => {
  expect(pdf.text).toContain('D dead, L floor live, Lr roof live, S snow, W wind, E seismic')
})

test('a table that runs on says what it is', () => {
  expect(pdf.pages[pdf.pageOf('Hold-downs')].text).toMatch(/^Hold-downs, continued$/m)
  expect(collisions(pdf)).toEqual([])
})

test('each of a wall’s notes has a line of its own', () => {
  // Five openings divide the south wall into six segments, each with two ends.
  expect(pdf.text.match(/Hold-down for \d+ lb at \([^)]+\), under [^(]+\(from \w+\)$/gm)).toHaveLength(12)
})

test('the roof ties are cut to the worst on each support, and the spreadsheet keeps them all', () => {
  const pages = pdf.pages.slice(pdf.pageOf('Roof ties') - 1, pdf.pageOf('Uplift'))
  const rows = pages.flatMap(({ text }) => text.split('\n')).filter((line) => /^R1 .* (a tie|weight) /.test(line))
  const supports = Map.groupBy(ties, (row) => `${row.Mark} ${row['Bear on']}`)
  expect(ties.length).toBeGreaterThan(200)
  expect(rows).toHaveLength(supports.size)
  for (const like of supports.values()) {
    const worst = Math.round(Math.max(...like.map((row) => row['Tie (lb)'])))
    const printed = new RegExp(`^${like[0].Mark} .* ${like[0]['Bear on']} (\\S+ \\S+ )?${worst} (a tie|weight)`)
    expect(rows).toContainEqual(expect.stringMatching(printed))
  }
})
