// Hardware, the Uplift schedule, the plan, the command, the package and the spreadsheets all say the same of what lifts.
import { readFileSync, writeFileSync } from 'node:fs'
import { createPinia, setActivePinia } from 'pinia'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { holdDownWallsOf } from '../../../shared/results/lateral.ts'
import { HELD_BY } from '../../../shared/results/uplift.ts'
import { roofTiesOf } from '../../../shared/results/roof-ties.ts'
import { formatNumber } from '../../../shared/units.ts'
import { analyzeWithModel } from '../../../src-main/engine/index.ts'
import { lateralLines } from '../../../src-main/hosts/cli/lateral-text.ts'
import { render } from '../../../src-main/report'
import { upliftText } from '../../../src-renderer/lateral/format.ts'
import { useLateral } from '../../../src-renderer/lateral/store.ts'
import { shapesOn } from '../../../src-renderer/plan/content/level.ts'
import { upliftOverlay } from '../../../src-renderer/plan/content/uplift-overlay.ts'
import { usePicture } from '../../../src-renderer/scene/picture.ts'
import { useAnalysis } from '../../../src-renderer/stores/analysis.ts'
import { lateralCasesOf } from '../../../src-renderer/stores/lateral-cases.ts'
import { useProject } from '../../../src-renderer/stores/project.ts'
import { useSelection } from '../../../src-renderer/stores/selection.ts'
import { useView } from '../../../src-renderer/stores/view.ts'
import { scratchFolder } from '../../support/command.js'
import { readDxf, readPdf, readWorkbook } from '../../support/documents.js'
import { valid } from '../../support/houses.js'

vi.mock('../../../src-renderer/host/service.ts', async () => {
  const { analyzeWithModel: analyze, inspect } = await import('../../../src-main/engine/index.ts')
  return { service: { analyze, inspect } }
})
vi.stubGlobal('matchMedia', () => ({ matches: false }))

const folder = scratchFolder()
afterAll(folder.remove)

const [wind, seismic] = [{ speedMph: 130, exposure: 'C' }, { sds: 1 }]

function example(name, criteria) {
  const house = JSON.parse(readFileSync(new URL(`../../../resources/examples/${name}.json`, import.meta.url), 'utf8'))
  return valid({ ...house, criteria: { ...house.criteria, combinations: 'asce7-16', ...criteria } })
}

const AT_BEARINGS = ['hanger', 'ledger', 'tie', 'post cap', 'post base']

/** The joints along a wall or a rake are by the foot, and are tested with the joints. */
const hardwareOf = ({ kind, connections }) =>
  connections.filter((joint) => kind !== 'wall' && AT_BEARINGS.includes(joint.kind) && !joint.name?.startsWith('Rake'))

const hardwareLb = (member) => Math.max(0, ...hardwareOf(member).map(({ up }) => up))

/** By member and support. */
function largestTies(rows) {
  const groups = Map.groupBy(
    rows.filter(({ tie }) => tie),
    ({ element, on }) => `${element} on ${on}`,
  )
  return Object.fromEntries(
    [...groups].map(([key, some]) => [key, Math.round(Math.max(...some.map(({ tie }) => tie)))]),
  )
}

describe.each([
  ['two-story', 'wind and seismic', { wind, seismic }],
  ['l-shaped', 'wind and seismic', { wind, seismic }],
  ['l-shaped', 'seismic', { seismic }],
  ['hip-master', 'wind', { wind }],
])('the %s example under %s load', (name, _, criteria) => {
  const house = example(name, criteria)
  const { results, model } = analyzeWithModel(house)
  const { lateral, members } = results
  const rowOf = (id) => lateral.uplift.find(({ element }) => element === id)

  test('each member lifts by what its hardware carries', () => {
    const withHardware = Object.entries(members).filter(([, member]) => hardwareOf(member).length)
    expect(withHardware.some(([, member]) => hardwareLb(member))).toBe(true)
    for (const [id, member] of withHardware) {
      expect([id, rowOf(id)?.foot ?? 0]).toEqual([id, expect.closeTo(hardwareLb(member), 3)])
      if (hardwareLb(member))
        expect(rowOf(id)).toMatchObject({ heldBy: 'ties', combination: expect.stringMatching(/D/) })
    }
  })

  test('nothing that needs a tie or a hold-down is held by weight', () => {
    for (const { wall, holdDowns } of holdDownWallsOf(lateral))
      if (holdDowns.length) expect(rowOf(wall)?.heldBy).not.toBe('weight')
    for (const { cancelledIn } of lateral.upliftByStory)
      for (const id of cancelledIn) expect([id, hardwareLb(members[id])]).toEqual([id, 0])
  })

  test("a roof's hardware on each support is the largest of its ties there", () => {
    const ties = roofTiesOf(lateral)
    const hardware = Object.entries(members)
      .filter(([, { kind, role }]) => kind === 'roof' || role)
      .flatMap(([element, member]) => hardwareOf(member).map(({ on, up }) => ({ element, on, tie: up })))
    expect(largestTies(hardware)).toEqual(largestTies(ties))
    for (const [roof, own] of Map.groupBy(ties, (each) => each.roof)) {
      const onView = { level: members[roof].level, shapes: shapesOn(members[roof].level, model, house), zoom: 10 }
      const labeled = upliftOverlay(lateral, onView, roof).labels.map(({ forms }) => forms.at(-1)[0])
      for (const lb of Object.values(largestTies(own))) expect(labeled).toContain(`↑${formatNumber(lb)}`)
    }
  })

  test('the inspector, the tips and the 3D view give those forces, with or without a trace', async () => {
    setActivePinia(createPinia())
    useProject().load({ house, path: null })
    const analysis = useAnalysis()
    await vi.waitUntil(() => analysis.results)
    const [view, store, picture] = [useView(), useLateral(), usePicture()]
    view.chosenCase = view.loadCases.find(({ uplift }) => uplift).name
    for (const [id, member] of Object.entries(members)) {
      const row = rowOf(id)
      expect(store.noteOn(id)).toBe(row ? `Net uplift: ${upliftText(row)}` : 'No net uplift')
      if (hardwareOf(member).length && (!row || row.top <= row.foot))
        expect([id, store.netUpliftOf(id)]).toEqual([id, `${formatNumber(hardwareLb(member))} lb`])
      if (row) expect(store.pulls(id)).toBe(row.heldBy !== 'weight')
    }
    const tiesIn = (labels) => labels.filter(({ text }) => !text.startsWith('HD')).map(({ id, text }) => [id, text])
    const all = lateral.uplift.map((row) => [row.element, upliftText(row)])
    expect(tiesIn(picture.labels).sort()).toEqual(all.sort())
    expect(picture.hasUplift).toBe(true)

    const { element } = lateral.uplift.findLast(({ foot }) => foot)
    useSelection().select(element)
    await vi.waitUntil(() => analysis.lit)
    expect(tiesIn(picture.labels).sort()).toEqual(all.filter(([id]) => analysis.lit.has(id)))
  })

  test('the warning names each member that wind or seismic load lifts', () => {
    const { elements } = results.diagnostics.find(({ code }) => code === 'ties')
    for (const [id, member] of Object.entries(members))
      if (
        hardwareOf(member).length &&
        hardwareOf(member).every(({ upCombination = '' }) => /[WE] \(/.test(upCombination))
      )
        expect(elements).toContain(id)
    for (const id of elements) expect(rowOf(id).top + rowOf(id).foot).toBeGreaterThan(0)
  })

  test('the plan, the 3D labels and the command give those forces', () => {
    expect(lateralCasesOf(results).some(({ uplift }) => uplift)).toBe(true)
    const labels = house.levels.flatMap(
      ({ id: level }) =>
        upliftOverlay(lateral, { level, shapes: shapesOn(level, model, house), zoom: 20 }, null).labels,
    )
    const text = lateralLines(results).join('\n')
    const lines = text.slice(text.indexOf('Net uplift')).split('\n')
    for (const row of lateral.uplift) {
      const lb = hardwareLb(members[row.element])
      if (lb && row.top <= row.foot) expect(upliftText(row)).toBe(`↑ ${formatNumber(lb)} lb`)
      expect(
        labels.some(({ forms }) => forms.flat().includes(upliftText(row))),
        row.element,
      ).toBe(true)
      expect(lines.find((line) => line.trim().startsWith(`${row.element} `))).toContain(HELD_BY[row.heldBy])
    }
  })
})

test('the package and the spreadsheets tie down a header that overturning lifts', { timeout: 120_000 }, async () => {
  // By segments, the wall above has a hold-down over this header.
  const house = example('two-story', { wind, seismic, shearMethod: 'segmented' })
  const { members, lateral } = analyzeWithModel(house).results
  const lb = Math.round(hardwareLb(members.H15))
  expect(lb).toBeGreaterThan(100)
  for (const format of ['pdf', 'xlsx', 'csv', 'dxf'])
    writeFileSync(folder.file(`a.${format}`), (await render(house, { format, full: true })).bytes)

  const sheets = await readWorkbook(folder.file('a.xlsx'))
  expect(sheets.get('Uplift').map((row) => [row.Mark, row['At its foot'], row['Held by']])).toEqual(
    expect.arrayContaining(
      lateral.uplift.map(({ element, foot, heldBy }) => [element, Math.round(foot), HELD_BY[heldBy]]),
    ),
  )
  const ties = sheets.get('Hardware').filter(({ Mark }) => Mark === 'H15')
  expect(Math.round(Math.max(...ties.map((row) => row['Uplift (lb)'])))).toBe(lb)

  const marks = readDxf(folder.file('a.dxf')).entities.filter(({ layer }) => layer === 'S-WALL-HOLD')
  expect(marks).toHaveLength(holdDownWallsOf(lateral).flatMap(({ holdDowns }) => holdDowns).length)

  const { text } = await readPdf(folder.file('a.pdf'))
  expect(text).toMatch(new RegExp(`^H15 .* ${formatNumber(lb)} lb .*what is`, 'm'))
  expect(text).not.toMatch(/^H15 .* lb .*weight/m)
  expect(readFileSync(folder.file('a.csv'), 'utf8')).toMatch(new RegExp(`^H15,.*,${lb},lb,.*what is under it`, 'm'))
})

test(
  'the package and the spreadsheets give a hip roof the same ties in each schedule',
  { timeout: 120_000 },
  async () => {
    const house = example('hip-master', { wind })
    const { members, lateral } = analyzeWithModel(house).results
    for (const format of ['pdf', 'xlsx', 'csv'])
      writeFileSync(folder.file(`b.${format}`), (await render(house, { format, full: true })).bytes)
    const sheets = await readWorkbook(folder.file('b.xlsx'))
    const { text } = await readPdf(folder.file('b.pdf'))
    const csv = readFileSync(folder.file('b.csv'), 'utf8')
    const marks = new Set(lateral.roofUplift.map(({ element }) => element).filter((id) => hardwareLb(members[id])))
    expect(marks.size).toBeGreaterThan(1)
    for (const id of marks) {
      const lb = Math.round(hardwareLb(members[id]))
      const largest = (sheet, column) =>
        Math.round(Math.max(...sheets.get(sheet).flatMap((row) => (row.Mark === id ? row[column] : []))))
      expect([
        id,
        largest('Hardware', 'Uplift (lb)'),
        largest('Roof ties', 'Tie (lb)'),
        largest('Uplift', 'At its foot'),
      ]).toEqual([id, lb, lb, lb])
      const rowsOf = (all) => all.split('\n').filter((line) => line.replace('"', '').startsWith(id))
      expect(
        rowsOf(csv).some((line) => line.includes(`,${lb},${lb},lb,`)),
        id,
      ).toBe(true)
      expect(
        rowsOf(text).some((line) => line.includes(` ${formatNumber(lb)} lb `)),
        id,
      ).toBe(true)
    }
  },
)
