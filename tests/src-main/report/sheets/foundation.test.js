import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import hillside from '../../../../resources/examples/hillside.json'
import twoStory from '../../../../resources/examples/two-story.json'
import { rangeOf } from '../../../../shared/collections.ts'
import { cross, dot, subtract } from '../../../../shared/geometry/point.ts'
import { lengthOf } from '../../../../shared/geometry/segment.ts'
import { readLength } from '../../../../shared/units.ts'
import { foundationSheets } from '../../../../src-main/report/sheets/foundation/index.ts'
import { outerEdgesOf } from '../../../../src-main/report/sheets/foundation/outlines.ts'
import { foundationOf } from '../../../../src-main/report/sheets/foundation/parts.ts'
import { gridOf } from '../../../../src-main/report/sheets/grid/index.ts'
import { shorthand } from '../../../../src-main/report/sheets/shorthand.ts'
import { founded, houseOf, moved, pad, post, rectangle, strip, valid, wall } from '../../../support/houses.js'
import { realHouse } from '../../../support/real-house.js'
import { overprintedIn, sheetContext, textsOf, wordsOf } from '../../../support/sheets.js'

const SITE = { wind: { speedMph: 115, exposure: 'B' }, seismic: { sds: 0.5 } }
const windy = valid({ ...twoStory, criteria: { ...twoStory.criteria, ...SITE } })
const sloping = valid(hillside)

function sheetOf(house, paper) {
  const context = sheetContext(house, paper)
  const [{ drawings }] = foundationSheets(context)
  const dimensions = drawings[0].items.filter(({ kind }) => kind === 'dimension').map(({ text }) => text)
  return { study: context.study, plan: drawings[0], rest: drawings.slice(1), drawings, dimensions }
}

const CORNERS = rectangle(0, 0, 30, 20)
const stems = (more) =>
  founded(...CORNERS.map((from, i) => wall(`W${i}`, from, CORNERS[(i + 1) % 4], { material: 'concrete', ...more })))

/** The stations that a crew reaches from the grid lines, by adding up the dimensions as they are printed. */
function stationsReached(plan, { way, lines }) {
  const steps = plan.items
    .filter(({ kind, from, to }) => kind === 'dimension' && Math.abs(cross(subtract(to, from), way)) < 1e-6)
    .map(({ from, to, text }) => ({ ends: rangeOf([dot(from, way), dot(to, way)]), text }))
  const reached = lines.map(({ station }) => station)
  const isAt = (a, b) => Math.abs(a - b) < 1e-4
  for (const station of reached)
    for (const { ends, text } of steps) {
      const side = ends.findIndex((end) => isAt(end, station))
      const next = station + (side ? -1 : 1) * readLength(text.replace(' F.O.C.', '')).value
      if (side >= 0 && !reached.some((each) => isAt(each, next))) reached.push(next)
    }
  return reached
}

function expectLocated(house) {
  const { study, plan } = sheetOf(house)
  const footings = study.model.shapes.filter(({ kind }) => kind === 'footing')
  const points = footings.flatMap(({ from, to, widenings = [] }) => [from, to, ...widenings.map(({ at }) => at)])
  const rods = plan.items.filter(({ symbol }) => symbol?.name === 'ANCHOR-ROD').map(({ at }) => at)
  for (const axis of gridOf(study)) {
    const reached = stationsReached(plan, axis)
    const typical = axis.lines.flatMap(({ station }) => [station - 0.25, station + 0.25])
    const missed = (stations) => (at) => stations.every((each) => Math.abs(each - dot(at, axis.way)) > 1 / 96)
    expect([...points.filter(missed(reached)), ...rods.filter(missed([...reached, ...typical]))]).toEqual([])
  }
}

describe('the foundation plan', { timeout: 60_000 }, () => {
  it('locates every footing and anchor rod to an eighth of an inch', () => {
    for (const house of [sloping, moved(windy, { degrees: 17 })]) expectLocated(house)
    for (const house of fc.sample(realHouse, { seed: 26, numRuns: 3 })) expectLocated(house)
  })

  it.each([0, 25])('locates a pad from the grid and gives the concrete out to out, turned %d degrees', (degrees) => {
    const elements = [...stems(), post('P', [11.5, 7.25]), pad('F', [11.5, 7.25], { widthIn: 30, thicknessIn: 10 })]
    const { dimensions, rest } = sheetOf(moved(houseOf(elements), { degrees }))
    // The walls are 8 in thick, on center lines of 30 by 20 ft.
    expect(dimensions).toEqual(expect.arrayContaining([`11'-6"`, `7'-3"`, `30'-8" F.O.C.`, `20'-8" F.O.C.`, '4"']))
    expect(wordsOf(rest)).toContain(`PAD-1 2'-6" 2'-6" 10"`)
  })

  it('locates a wall whose grid line has been moved off it', () => {
    const house = houseOf(stems())
    const { key } = sheetOf(house).plan.gridLines.find(({ name }) => name === '2')
    const { dimensions, rest } = sheetOf(valid({ ...house, sheets: { grid: [{ line: key, by: -1.5 }] } }))
    expect(dimensions).toEqual(expect.arrayContaining([`28'-6"`, `1'-6"`, `30'-8" F.O.C.`]))
    expect(wordsOf(rest)).toContain(`LINE 2 IS 1'-6" LEFT OF ITS CENTER LINE`)
  })

  it('shows the footings of every level of a hillside house, with their steps and elevations', () => {
    const { study, plan, rest } = sheetOf(sloping)
    const texts = textsOf(plan)
    for (const top of [`+3'-0"`, `+1'-6"`, `0'-0"`, `-1'-6"`, `-3'-0"`]) expect(texts).toContain(`T.O.F. ${top}`)
    expect(texts.filter((text) => text === `STEP 1'-6"`)).toHaveLength(8)
    for (const { callout } of study.members.filter(({ kind }) => kind === 'footing' || kind === 'slab')) {
      expect(wordsOf(plan)).toContain(callout)
      expect(textsOf(rest)).toContain(callout)
    }
  })

  it('marks each anchor rod where the analysis has it, and schedules its embedment', () => {
    const { study, plan, rest } = sheetOf(windy)
    const rods = study.members.flatMap(({ connections }) =>
      connections.filter(({ name }) => name === 'Hold-down to concrete'),
    )
    const symbols = plan.items.filter(({ symbol }) => symbol?.name === 'ANCHOR-ROD')
    expect(rods.length).toBeGreaterThan(4)
    expect(symbols.map(({ at }) => at).sort()).toEqual(rods.map(({ at }) => at).sort())
    for (const { embedmentIn } of rods) expect(wordsOf(rest)).toContain(`${embedmentIn}" INTO`)
  })

  it('gives each sill bolts as close as any check of it asks for', () => {
    const { sills, marks } = foundationOf(sheetContext(sloping).study).bolts
    const differing = sills.filter(({ joints }) => new Set(joints.map(({ spacingIn }) => spacingIn)).size > 1)
    expect(differing.length).toBeGreaterThan(0)
    for (const sill of sills) {
      const [, spacing] = marks.types.find(({ mark }) => mark === marks.of(sill)).cells
      for (const { spacingIn = Infinity } of sill.joints) expect(parseInt(spacing)).toBeLessThanOrEqual(spacingIn)
    }
  })

  it('locates and schedules the widening of a strip', () => {
    const widenings = [{ at: [7.5, 0], widthIn: 36, lengthIn: 42, thicknessIn: 12 }]
    const under = strip('F', [0, 0], [20, 0], { widthIn: 16, thicknessIn: 8, widenings })
    const { plan, rest, dimensions } = sheetOf(houseOf([under, strip('G', [0, 0], [0, 20]), post('P', [7.5, 0])]))
    expect(textsOf(plan)).toContain('WF-1')
    expect(dimensions).toContain(`7'-6"`)
    expect(wordsOf(rest)).toContain(`WF-1 3'-0" 3'-6" 12"`)
  })

  it('keeps the dimensions that a match line cuts', () => {
    const long = [0, 60, 130].map((x) => strip(`F${x}`, [x, 0], [x, 20]))
    const { drawings } = sheetOf(houseOf([...long, pad('P', [70, 10])]), '11x17')
    const [left, right] = drawings.map((drawing) => textsOf(drawing))
    expect(left).toContain(`70'-0" TO 3`)
    expect(right).toEqual(expect.arrayContaining([`70'-0" TO 2`, `10'-0" IN ALL`]))
  })

  it('tells existing work from new', () => {
    const old = { existing: true, widthIn: 16, thicknessIn: 8 }
    const { plan, rest } = sheetOf(houseOf([strip('Old', [0, 0], [20, 0], old), strip('New', [0, 10], [20, 10])]))
    expect(
      textsOf(plan)
        .filter((text) => /FTG-/.test(text))
        .map((text) => text.startsWith('(E) '))
        .sort(),
    ).toEqual([false, true])
    const lines = plan.items.filter(({ layer }) => layer === 'S-FNDN')
    expect(lines.map(({ screened }) => !!screened)).toEqual(lines.map(({ points }) => points[0][1] < 5))
    expect(wordsOf(rest)).toContain('VERIFY IN FIELD')
  })

  it.each(['24x36', '11x17'])('has no word on another, on %s', (paper) => {
    for (const house of [windy, sloping]) expect(sheetOf(house, paper).drawings.flatMap(overprintedIn)).toEqual([])
  })

  it('is left out of a house with no concrete', () => {
    expect(foundationSheets(sheetContext(houseOf([wall('W', [0, 0], [10, 0])])))).toEqual([])
  })
})

it('outlines footings that are cast together only once', () => {
  // An L of 10 by 8 ft has a perimeter of 36 ft, however its arms overlap.
  const edges = outerEdgesOf([rectangle(0, 0, 10, 2), rectangle(0, 0, 2, 8), rectangle(4, 0, 10, 2)]).flat()
  expect(edges.reduce((total, edge) => total + lengthOf(edge), 0)).toBeCloseTo(36, 2)
})

it.each([
  ['2 #4 bars at 12 in each way, 3 in from the bottom', '(2) #4 BARS @ 12" O.C. E.W., 3" FROM THE BOTTOM'],
  ['a 2-2x6 post, 2.75 in from its sides', 'A (2) 2x6 POST, 2 3/4" FROM ITS SIDES'],
  ['8d nails at 6 in on edges and 12 in elsewhere', '8d NAILS @ 6" O.C. ON EDGES AND 12" ELSEWHERE'],
  ['(2) 0.5 in bolts', '(2) 1/2" BOLTS'],
  ['(20) 0.148x2.5 total; 11 in each end', '(20) 0.148" x 2 1/2" NAILS TOTAL; 11" EACH END'],
])('writes "%s" as a drawing does', (sentence, words) => expect(shorthand(sentence)).toBe(words))
