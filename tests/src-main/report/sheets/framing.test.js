import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { distance } from '../../../../shared/geometry/point.ts'
import { boxOf } from '../../../../shared/geometry/polygon.ts'
import { fitsOnSheet } from '../../../../src-main/report/sheets/context.ts'
import { framingSheets } from '../../../../src-main/report/sheets/framing/index.ts'
import { framingPlansOf, isFoundation } from '../../../../src-main/report/sheets/framing/plans.ts'
import { keyPlansOf } from '../../../../src-main/report/sheets/key-plans/index.ts'
import { planFrameOf } from '../../../../src-main/report/sheets/plans/frame.ts'
import {
  beam,
  box,
  edited,
  floor,
  founded,
  houseOf,
  moved,
  post,
  rectangle,
  roof,
  valid,
} from '../../../support/houses.js'
import { overprintedIn, sheetContext, textsOf, wordsOf } from '../../../support/sheets.js'
import { AWKWARD, beamsNamed } from '../houses.js'

function example(name) {
  const house = JSON.parse(readFileSync(`resources/examples/${name}.json`, 'utf8'))
  return valid({
    ...house,
    criteria: { wind: { speedMph: 115, exposure: 'B' }, seismic: { sds: 0.5 }, ...house.criteria },
  })
}

const drawingsOf = (house, paper) => framingSheets(sheetContext(house, paper)).flatMap(({ drawings }) => drawings)
const plansAmong = (drawings) => drawings.filter(({ scale }) => scale)

/** A floor of 20 by 24 ft, over a flush beam at y = 10 that has a post at x = 7. */
const floored = (joists) =>
  houseOf([
    box(20, 24),
    floor('Floor', rectangle(0, 0, 20, 24), { member: { section: '2x10' }, ...joists }),
    beam('Beam', [0, 10], [20, 10], { member: { section: '3-2x12' } }),
    founded(post('Post', [7, 10])),
  ])

describe.each([
  ['two-story', ['First floor', 'Second floor and low roof', 'Roof']],
  ['hillside', ['Main floor', 'Upper floor, Bonus floor and low roof', 'Roof']],
  ['cape-cod', ['First floor', 'Second floor', 'Roof and ceiling']],
])('%s', (name, titles) => {
  const context = sheetContext(example(name))
  const { study } = context
  const groups = framingSheets(context)

  test('has a plan for each floor and the roof, with each member tagged once or noted, and scheduled beside it', () => {
    expect(groups.map(({ title }) => title)).toEqual(titles.map((title) => `${title} framing plan`))
    const keys = groups.flatMap(({ drawings }) => drawings.flatMap(({ tags }) => tags.map(({ key }) => key)))
    for (const [i, { members }] of framingPlansOf(study).entries()) {
      const cells = textsOf(groups[i].drawings.filter(({ scale }) => !scale))
      const notes = wordsOf(groups[i].drawings.filter(({ scale }) => !scale))
      for (const { id, kind, callout, shape } of members.filter((member) => !isFoundation(study, member))) {
        const isPartition = study.member(kind === 'header' ? shape.wall : id).shape.bearing === false
        const isNoted = isPartition && notes.includes(`PARTITIONS ARE ${callout} U.N.O.`)
        expect(isNoted ? [0, 1] : [1], id).toContain(keys.filter((key) => key === `${kind} ${id}`).length)
        expect(cells, id).toContain(callout)
      }
    }
    const planned = framingPlansOf(study).flatMap(({ members }) => members)
    expect(study.members.filter((member) => !planned.includes(member) && !isFoundation(study, member))).toEqual([])
  })

  test('names each hanger, cap and tie on the plan that has it', () => {
    for (const [i, { members }] of framingPlansOf(study).entries()) {
      const words = wordsOf(plansAmong(groups[i].drawings))
      for (const { kind, model } of members.flatMap(({ connections }) => connections))
        if (model && ['hanger', 'post cap', 'tie'].includes(kind)) expect(words).toContain(model)
    }
  })

  test('fits its sheets, with no word on another and no tag under two keys', () => {
    for (const drawing of groups.flatMap(({ drawings }) => drawings)) {
      expect([drawing.key, fitsOnSheet(context, drawing), overprintedIn(drawing)]).toEqual([drawing.key, true, []])
      expect(new Set(drawing.tags.map(({ key }) => key)).size).toBe(drawing.tags.length)
    }
  })

  test('has key plans that tag each member once, on no more pages than its levels and its foundation', () => {
    const ids = keyPlansOf(study).flatMap(({ tagged }) => tagged.map(({ id }) => id))
    expect(ids.sort()).toEqual(study.members.map(({ id }) => id).sort())
    expect(keyPlansOf(study).length).toBeLessThanOrEqual(study.levels.length + 1)
  })
})

test('a story and a half has its roof over the upper story, and its dormers on a plan of their own', () => {
  const plans = plansAmong(drawingsOf(example('cape-cod')))
  const planOf = (key) => plans.find(({ tags }) => tags.some((tag) => tag.key === key)).key
  expect(['floor Second floor', 'roof Main roof', 'roof Shed roof'].map(planOf)).toEqual([
    'framing First',
    'framing Second',
    'dormers of framing Second',
  ])
})

test.each([
  [false, [9.4, 13.4]],
  [true, [23.4]],
])('joists with continuous %s have arrows of %j ft, which stop 0.3 ft short of each bearing', (continuous, lengths) => {
  const [plan] = drawingsOf(floored({ continuous }))
  const arrows = plan.items.filter(({ kind, layer }) => kind === 'path' && layer === 'S-JOIS-SPAN')
  expect(arrows.map(({ points }) => distance(...points)).sort((a, b) => a - b)).toEqual(
    lengths.map((each) => expect.closeTo(each)),
  )
  expect(wordsOf(plan)).toContain('FJ-1: 2x10 @ 16" O.C.')
  expect(wordsOf(plan).includes('CONT. OVER SUPPORTS')).toBe(continuous)
})

test.each([0, 30])('a post off the grid is located from the lines beside it, turned %i degrees', (degrees) => {
  const [plan] = drawingsOf(moved(floored(), { degrees }))
  const dimensions = plan.items.filter(({ kind }) => kind === 'dimension').map(({ text }) => text)
  expect(dimensions).toEqual(expect.arrayContaining([`7'-0"`, `13'-0"`, `20'-0"`, `10'-0"`, `14'-0"`]))
})

test('what fails and what exists say so where they are drawn', () => {
  const house = edited(floored(), ({ elements }) => {
    Object.assign(
      elements.find(({ id }) => id === 'Beam'),
      { existing: true, member: { section: '2x4' } },
    )
  })
  const drawings = drawingsOf(house)
  const texts = textsOf(drawings[0])
  expect(texts[texts.findIndex((text) => text.startsWith('(E) BM-1: 2x4')) + 1]).toBe('FAILS')
  expect(wordsOf(drawings)).toContain('(E) IS EXISTING')
})

test('the truss maker is given the reactions, and the plan has the slopes', () => {
  const drawings = drawingsOf(houseOf([box(30, 24), roof('Roof', rectangle(0, 0, 30, 24))]))
  // (15 + 25 psf) x 2 ft x 12 ft at each end.
  expect(wordsOf(drawings)).toContain(`TR-1 COMMON 24'-0" 960 NOT CHECKED`)
  expect(textsOf(drawings[0]).filter((text) => text === '6:12')).toHaveLength(2)
})

test('a long house takes a smaller scale, and then match lines that cut its drawing', () => {
  const long = (feet) => houseOf([box(feet, 24), roof('Roof', rectangle(0, 0, feet, 24))])
  // The sheet has about 26 in for a plan.
  const frames = [100, 130, 200, 300].map((feet) => planFrameOf(sheetContext(long(feet))))
  expect(frames.map(({ scale }) => scale)).toEqual([1 / 4, 3 / 16, 1 / 8, 1 / 8])
  expect(frames.map(({ parts }) => parts.length)).toEqual([1, 1, 1, 2])
  const context = sheetContext(long(300))
  const parts = plansAmong(framingSheets(context)[0].drawings)
  const walls = parts.map(({ items }) =>
    boxOf(items.filter(({ layer }) => layer === 'S-WALL').flatMap(({ points }) => points)),
  )
  expect([walls[0].maxX, walls[1].minX]).toEqual([expect.closeTo(150), expect.closeTo(150)])
  for (const [i, part] of parts.entries()) {
    expect(textsOf(part)).toEqual(expect.arrayContaining([`MATCH LINE: SEE PART ${2 - i}`, 'KEY PLAN']))
    expect(wordsOf(part)).toContain('TR-1')
    expect(fitsOnSheet(context, part)).toBe(true)
  }
})

test('awkward names break nothing', () => {
  const [plan] = drawingsOf(valid(beamsNamed(AWKWARD)))
  expect(plan.tags.map(({ key }) => key)).toEqual(expect.arrayContaining(AWKWARD.map((id) => `beam ${id}`)))
  expect(overprintedIn(plan)).toEqual([])
})

test.each(['hillside', 'cape-cod'])('the plans of %s fit on 11x17, and every callout is still on one', (name) => {
  const context = sheetContext(example(name), '11x17')
  const plans = plansAmong(framingSheets(context).flatMap(({ drawings }) => drawings))
  expect(plans.filter((plan) => !fitsOnSheet(context, plan)).map(({ key }) => key)).toEqual([])
  for (const member of context.study.members)
    if (!isFoundation(context.study, member)) expect(wordsOf(plans)).toContain(member.callout)
})
