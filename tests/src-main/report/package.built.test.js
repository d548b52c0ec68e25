import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { VERSION } from '../../../shared/about'
import { fixture, loadpath, scratchFolder } from '../../support/command.js'
import { collisions, readPdf } from '../../support/documents.js'
import { houseOf } from '../../support/houses.js'
import { carport, SITE } from '../../support/open-structures.js'
import { AWKWARD, beamsNamed } from './houses.js'

const folder = scratchFolder()
afterAll(folder.remove)

const TYPICAL = fixture('typical-house.json')
const whole = (lb) => Math.round(lb).toLocaleString('en-US').replace('-', '−')
const numberIn = (text) => (text === '–' ? 0 : Number(text.replaceAll(',', '').replace('−', '-')))

async function report(house, ...options) {
  const file = typeof house === 'string' ? house : folder.file('house.json')
  if (file !== house) writeFileSync(file, JSON.stringify(house))
  const ran = await loadpath('report', file, '-o', folder.file('out.pdf'), ...options)
  expect(ran.code, ran.stderr).not.toBe(2)
  return { ...ran, ...(await readPdf(folder.file('out.pdf'))) }
}

/** The lines of a member's table of loads, down to its total. */
function loadTable({ lines }) {
  const [first, last] = ['From', 'Carried'].map((word) => lines.findIndex((line) => line[0] === word))
  const types = lines[first].slice(lines[first].indexOf('How') + 1)
  const loadOf = (line) => Object.fromEntries(types.map((type, i) => [type, numberIn(line.at(i - types.length))]))
  const rows = lines.slice(first + 1, last).filter((line) => line.length > types.length)
  return {
    rows: rows.map((line) => ({ from: line[0], page: Number(line[1]), ...loadOf(line) })),
    total: loadOf(lines[last]),
  }
}

describe('the package of the typical house', () => {
  let pdf, results
  beforeAll(async () => {
    pdf = await report(TYPICAL, '--full')
    results = JSON.parse((await loadpath('analyze', TYPICAL, '--json')).stdout)
  })

  test('is on Letter, with the version and a number on every page, and no text cut off or overprinted', () => {
    expect(pdf.code).toBe(0)
    for (const [i, { size, text }] of pdf.pages.entries()) {
      expect(size.toSorted()).toEqual([612, 792])
      expect(text).toContain(`Loadpath ${VERSION}`)
      expect(text).toContain(`Page ${i + 1} of ${pdf.pages.length}`)
    }
    expect(collisions(pdf)).toEqual([])
    expect(pdf.text).not.toMatch(/NaN|undefined|Infinity|\[object/)
  })

  test('has contents that agree with its bookmarks, and its problems before its members', () => {
    const titles = ['Design criteria', 'Problems and limits', 'Key plans', 'Summary of members', 'Schedules']
    const pages = titles.map(pdf.pageOf)
    expect(pages).toEqual(pages.toSorted((a, b) => a - b))
    for (const [i, title] of titles.entries()) expect(pdf.pages[0].lines).toContainEqual([title, `${pages[i]}`])
  })

  test("prints each member's load, reactions and checks as `analyze --json` gives them", () => {
    for (const [id, { load, reactions = [], checks }] of Object.entries(results.members)) {
      const page = pdf.page(id)
      const { rows, total } = loadTable(page)
      for (const [type, lb] of Object.entries(total)) {
        expect(Math.abs(lb - (load[type] ?? 0)), `${id} ${type}`).toBeLessThan(0.501)
        const added = rows.reduce((sum, row) => sum + row[type], 0)
        expect(Math.abs(added - lb), `${id} ${type} adds up`).toBeLessThanOrEqual(rows.length / 2 + 1)
      }
      for (const { max } of reactions)
        expect(page.lines.flat().map(numberIn), id).toContainEqual(expect.closeTo(max, -0.001))
      for (const { label, ratio } of checks) {
        const row = page.lines.find((line) => line[0] === label && line.at(-1) === 'OK')
        expect(Number(row.at(-2)), `${id} ${label}`).toBeCloseTo(ratio, 1.99)
      }
    }
  })

  test("lets a footing's snow be followed to the roof by its page numbers", () => {
    const path = ['F-S0']
    for (let page = pdf.page('F-S0'); path.at(-1) !== 'Roof' && path.length < 10;) {
      const [heaviest] = loadTable(page).rows.sort((a, b) => b.S - a.S)
      expect(heaviest.page).toBe(pdf.pageOf(heaviest.from))
      path.push(heaviest.from)
      page = pdf.pages[heaviest.page - 1]
    }
    expect(path).toEqual(['F-S0', 'S0', 'S1', 'S2', 'Roof'])
  })

  test('balances the house', () => {
    const { D, L, Lr, S } = results.totals.applied
    expect(pdf.text).toContain(`Applied ${[D, L, Lr, S].map(whole).join(' ')}`)
    expect(pdf.text).toMatch(/^Difference .* 0 0 0 0$/m)
  })
})

test('wind, earthquake and backfill are printed on A4, with a failing member first', async () => {
  const house = JSON.parse(readFileSync(TYPICAL, 'utf8'))
  Object.assign(house.criteria, { wind: { speedMph: 120 }, seismic: { ss: 1 } })
  house.elements.find(({ id }) => id === 'N0').backfill = 6
  house.elements.find(({ id }) => id === 'Flush').member = { section: '2-2x8' }
  const pdf = await report(house, '--paper', 'a4', '--member', 'S1', '--working')
  const { lateral } = JSON.parse((await loadpath('analyze', folder.file('house.json'), '--json')).stdout)
  expect(pdf.code).toBe(1)
  expect(pdf.pages[0].size).toEqual([595.28, 841.89])
  expect(pdf.page('Design criteria').text).toContain('120 mph')
  expect(pdf.page('Problems and limits').text).toMatch(/^Flush – BM-\d 2-2x8 Bending/m)
  expect(pdf.page('Summary of members').text).toMatch(/^Failing\nFlush \(BM-\d\) .* FAILS$/m)
  // Cases with the same figures share a band.
  for (const { name, balance } of lateral.cases)
    expect(pdf.text).toMatch(new RegExp(`${name}(; [^:\\n]+)?: ${whole(balance.applied)} lb`))
  for (const { sliding } of lateral.stability)
    expect(pdf.text).toContain(`${whole(sliding.demand)} ${whole(sliding.capacity)}`)
  const headings = [
    'Story drifts',
    'Calculation of sliding and overturning',
    'Calculation: Collectors and ties',
    'Wall tops',
  ]
  for (const heading of headings) expect(pdf.text).toContain(heading)
  for (const { lb } of lateral.shearWalls.flatMap(({ holdDowns }) => holdDowns)) expect(pdf.text).toContain(whole(lb))
  expect(collisions(pdf)).toEqual([])
})

test("a braced carport's story goes to its posts, and an unbraced one has no shear wall", async () => {
  const textOf = async (bracing) =>
    (await report(houseOf(carport(bracing), { criteria: SITE }), '--sections', 'lateral')).text
  const braced = await textOf('knee')
  expect(braced).toContain('No wall line: to ')
  expect(braced).not.toContain('No shear wall')
  expect(await textOf(undefined)).toContain('No shear wall')
})

test('one member is one page, and its calculations are an option', async () => {
  const house = beamsNamed(['A', 'B'])
  const plain = await report(house, '--sections', 'members', '--member', 'B')
  expect(plain.pages).toHaveLength(1)
  // 100 plf x 10² / 8 = 1,250 ft-lb; 15,000 in-lb / (3 x 9.25² / 6) = 350.6 psi.
  expect(plain.text).toContain(`1,250 at 5'-0"`)
  expect(plain.text).toMatch(/^Bending D at 5'-0" 350.6 /m)
  const full = await report(house, '--sections', 'members', '--member', 'B', '--working')
  expect(full.text).toContain('= 12 × 1,250 / (3 × 9.25² / 6)')
})

test('unresolved load, departures and unconfirmed values are said', async () => {
  const house = beamsNamed(['A'])
  house.elements[0].member = { section: '9.5 TJI 110' }
  house.elements.push({ id: 'Lost', kind: 'post', level: 'main', at: [20, 0], loads: [{ type: 'D', lb: 900 }] })
  const pdf = await report(house)
  const { members } = JSON.parse((await loadpath('analyze', folder.file('house.json'), '--json')).stdout)
  expect(pdf.code).toBe(1)
  expect(pdf.page('Problems and limits').text).toContain('no member below is designed for it: D 900 lb')
  expect(pdf.page('Lost').text).toMatch(/^UNRESOLVED .* 900$/m)
  expect(pdf.page('Design criteria').text).toContain('self-weight of beams, headers, posts and footings is left out')
  for (const title of ['Problems and limits', 'A']) expect(pdf.page(title).text).toContain(members.A.unconfirmed)
  for (const { text } of pdf.pages) expect(text).toContain('The house has 1 error')
})

test('awkward names come out as the same text', async () => {
  const project = {
    address: '12 Rue de l’Église\nMontréal',
    preparer: 'Zoë Nguyễn',
    jobNumber: '=26-014',
    date: '1 May',
    buildingCode: '2021 IRC',
  }
  const pdf = await report(beamsNamed(AWKWARD, { name: '<i>Casa</i> "Ñ"', project }), '--full')
  expect(pdf.stderr).toBe('')
  const bare = (text) => text.replace(/\s/g, '')
  for (const id of AWKWARD) expect(bare(pdf.page(id.replace('\n', ' ')).text)).toContain(bare(id))
  for (const words of ['<i>Casa</i> "Ñ"', ...Object.values(project)]) expect(pdf.pages[0].text).toContain(words)
  expect(collisions(pdf)).toEqual([])
})

test("a character beyond the bundled fonts comes from the machine's, or else is kept and reported", async () => {
  const house = beamsNamed(['B 𝔄'])
  mkdirSync(folder.file('fonts'))
  writeFileSync(folder.file('fonts/broken.ttf'), 'not a font')
  vi.stubEnv('LOADPATH_FONTS', folder.file('fonts'))
  const without = await report(house, '--sections', 'summary')
  copyFileSync('node_modules/dejavu-fonts-ttf/ttf/DejaVuMathTeXGyre.ttf', folder.file('fonts/math.ttf'))
  const found = await report(house, '--sections', 'summary')
  vi.unstubAllEnvs()
  expect(without.stderr).toContain('No font on this machine can print U+1D504')
  expect(found.stderr).toBe('')
  for (const { text } of [without, found]) expect(text).toContain('𝔄')
})

test('an empty house has a package', async () => {
  const pdf = await report(beamsNamed([]))
  expect(pdf.text).toContain('The house has nothing to schedule.')
})
