import { describe, expect, it } from 'vitest'
import hillside from '../../../../resources/examples/hillside.json'
import twoStory from '../../../../resources/examples/two-story.json'
import { lateralSheets } from '../../../../src-main/report/sheets/lateral/index.ts'
import { bracedGarage, PANEL_NAME } from '../../../support/braced-garage.js'
import { valid } from '../../../support/houses.js'
import { overprintedIn, sheetContext, textsOf, wordsOf } from '../../../support/sheets.js'

const sloping = valid(hillside)

function sheetOf(house, paper) {
  const context = sheetContext(house, paper)
  const [{ drawings }] = lateralSheets(context)
  const isPlan = ({ key }) => key.startsWith('lateral ')
  return {
    study: context.study,
    drawings,
    plans: drawings.filter(isPlan),
    rest: drawings.filter((each) => !isPlan(each)),
  }
}

describe('the lateral plans', { timeout: 60_000 }, () => {
  it('are left out where only the soil pushes', () => {
    const context = sheetContext(valid(twoStory))
    expect(context.study.results.lateral.soil.length).toBeGreaterThan(0)
    expect(lateralSheets(context)).toEqual([])
  })

  it('show a wall of each kind, with its length', () => {
    const { plans, rest } = sheetOf(valid(bracedGarage))
    expect(plans).toHaveLength(1)
    const words = wordsOf(plans)
    for (const tag of [`24'-0" PERF.`, `24'-0" STRAPPED`, `PF-1 2'-0"`, `SP-1 1'-6"`, 'OVER BLOCKING'])
      expect(words).toContain(tag)
    // Each wall takes 504 lb, which its two panels share.
    expect(wordsOf(rest)).toContain(PANEL_NAME)
    expect(wordsOf(rest)).toContain('252 LB')
  })

  it('show every hold-down, shear wall, tie and blocked area of a split-level house once', () => {
    const { study, plans, rest } = sheetOf(sloping)
    const { shearWalls, diaphragmTies, diaphragms } = study.results.lateral
    const joints = study.members.flatMap(({ connections }) => connections)
    const keys = plans.flatMap(({ tags }) => tags.map(({ key }) => key))
    const count = (start) => keys.filter((key) => key.startsWith(start)).length
    expect(new Set(keys.filter((key) => key.startsWith('hold-down '))).size).toBe(count('hold-down '))
    expect(count('hold-down ')).toBe(joints.filter(({ kind }) => kind === 'hold-down').length)
    expect(count('transfer of ')).toBe(shearWalls.filter(({ sheathing, frames }) => sheathing ?? frames).length)
    expect(count('tie ')).toBe(diaphragmTies.length)
    expect(count('blocking ')).toBe(diaphragms.flatMap(({ blocked }) => blocked).length)
    for (const { model } of joints.filter(({ kind, model: name }) => kind === 'hold-down' && name))
      for (const drawings of [plans, rest]) expect(wordsOf(drawings)).toContain(model)
  })

  it('schedule every mark that they use', () => {
    const { plans, rest } = sheetOf(sloping)
    const marks = new Set(wordsOf(plans).match(/\b(?:SW|HD|T|D|BLK)-\d+/g))
    expect(marks.size).toBeGreaterThan(10)
    expect(textsOf(rest)).toEqual(expect.arrayContaining([...marks]))
  })

  it('ask for 3x framing in each type that needs it', () => {
    const { study, rest } = sheetOf(sloping)
    const thick = study.results.lateral.shearWalls.filter(({ sheathing }) => sheathing?.edgeSpacingIn === 2)
    const rows = wordsOf(rest.filter(({ key }) => key.startsWith('Shear wall schedule'))).split(/(?=SW-\d)/)
    expect(thick.length).toBeGreaterThan(0)
    for (const { callout } of thick) expect(rows.find((row) => row.startsWith(`${callout} `))).toContain('3x')
  })

  it.each(['24x36', '11x17'])('have no word on another, on %s', (paper) => {
    expect(sheetOf(sloping, paper).drawings.flatMap(overprintedIn)).toEqual([])
  })
})
