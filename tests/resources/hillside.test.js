import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import hillside from '../../resources/examples/hillside.json'
import { analyze } from '../../src-main/engine/index.ts'
import { driftOf, greatestMoment, woodPlf } from '../support/by-hand.js'
import { edited, problemsOf, valid } from '../support/houses.js'

const failing = ({ members }) => Object.keys(members).filter((id) => members[id].status === 'fails')
const faultsOf = (results) => problemsOf(results).filter((each) => !each.startsWith('ties'))

describe('the hillside house as first drawn', () => {
  const file = new URL('../fixtures/hillside-as-first-drawn.json', import.meta.url)
  const results = analyze(valid(JSON.parse(readFileSync(file, 'utf8'))))

  test('has each of its mistakes named, and no other', () => {
    expect(faultsOf(results)).toEqual([
      // The bonus room's floor passes 5 ft up the east wall, and this opening's head is at 6'-8".
      'floor-in-opening: H6',
      // The low roof starts from the plate that the joists sit on.
      'floor-through-roof: Upper floor',
      // The great room's gable walls have a typed height of 12 ft, under a cathedral ceiling and its ridge beam.
      'gable-hinge: Great S',
      'gable-hinge: Window wall',
      'no-contact: Great S',
      'no-contact: Window wall',
      // Under wind and under seismic load. Its piers are 2 ft wide, and the wall in line with it stops 3 ft below its plate.
      'no-shear-wall: Window wall',
      'no-shear-wall: Window wall',
      // Their heads are at 13 ft.
      'opening-outside: HG3',
      'opening-outside: HG4',
      // It is set back 6 ft, and carries half of the upper roof.
      'wall-on-floor: Up S',
    ])
    expect(failing(results)).toEqual([])
  })

  test('says why a wall that is marked to rise to the roof does not', () =>
    expect(results.diagnostics.find(({ code }) => code === 'gable-hinge').message).toMatch(/clear its height/))

  test('says that its brick is too heavy for its site', () =>
    expect(results.members['Main S'].connections).toContainEqual(
      expect.objectContaining({ status: 'by others', text: expect.stringMatching(/heavier than the 30 psf/) }),
    ))
})

describe('the finished hillside house', () => {
  const results = analyze(valid(hillside))
  const { members } = results
  const checkOf = (id, name) => members[id].checks.find((check) => check.name === name)
  const lbFrom = (id, source, type) =>
    members[id].sources.find((each) => each.element === source && each.type === type).lb

  test('warns only of ties', () => {
    expect(faultsOf(results)).toEqual([])
    expect(failing(results)).toEqual([])
  })

  test("the window wall's king studs, by hand", () => {
    // The upper roof's mean height is 28 + 3 ft, less the mean grade.
    const kz = 2.01 * ((31 - results.lateral.buildings[0].grade) / 900) ** (2 / 9.5)
    const velocityPsf = 0.00256 * kz * 0.85 * 120 ** 2
    // Zone 5 runs from 1.4 at 10 sq ft to 0.8 at 500. The wall's tallest stud has a third of its height squared.
    const area = (12 + (10 * 8) / 12) ** 2 / 3
    const psf = velocityPsf * (1.4 - (0.6 * Math.log(area / 10)) / Math.log(50) + 0.18)
    // Two 2x8s, 18 ft tall at 9 ft from the corner, take half of a 4'-6" window and half of a stud space.
    const moment = (0.6 * psf * (4.5 / 2 + 8 / 12) * 18 ** 2) / 8
    const { demand, capacity } = checkOf('Window wall', 'kingStuds')
    expect(members.HG1.details.find(({ kind }) => kind === 'king studs').count).toBe(2)
    expect(demand).toBeCloseTo((moment * 12) / ((3 * 7.25 ** 2) / 6), 0)
    expect(capacity).toBeCloseTo(900 * 1.6 * 1.2)
  })

  test('the header under another, by hand', () => {
    const span = 4.5 + 1.5 / 12
    // The upper header has the gable over its 13 ft head, and the lower one the 5 ft between their heads, at 10 psf.
    const [upper, lower] = [12 + (6.75 * 8) / 12 - 13, 5].map((height) => height * 10 * span)
    expect(lbFrom('HG3', 'Window wall', 'D')).toBeCloseTo(upper)
    expect(lbFrom('HG1', 'Window wall', 'D')).toBeCloseTo(upper + lower)
    // The upper one's jacks stand over the lower one's, so they add no moment.
    const moment = ((lower + woodPlf(0.5, 3, 5.5) * span) * span) / 8
    expect(members.HG1.section).toBe('2-2x6')
    expect(checkOf('HG1', 'bending').demand).toBeCloseTo((moment * 12) / ((3 * 5.5 ** 2) / 6), 1)
  })

  test('the ridge beam, by hand', () => {
    // Half of each 10 ft rafter, less what the 18 in tail on the west lifts.
    const area = 30 * (10 - 1.5 ** 2 / 2 / 10)
    const slopeFactor = (70 - (Math.atan(8 / 12) * 180) / Math.PI) / 40
    expect(lbFrom('Ridge', 'Great roof', 'D')).toBeCloseTo((area * 17 * Math.hypot(12, 8)) / 12, 0)
    expect(lbFrom('Ridge', 'Great roof', 'S')).toBeCloseTo(area * 0.7 * 25 * slopeFactor, 0)
    // The drift against the upper story is a triangle, and the ridge takes its moment about the wall over 10 ft.
    const driftPlf = (fetch) => {
      const { psfAt, width } = driftOf(25, fetch)
      return (((psfAt(0) * width) / 2) * (width / 3)) / 10
    }
    // It gathers from the upper roof's 28 ft and its rakes. The bonus roof's 24 ft count too where that is under 2 ft
    // lower: 28 + (y - 6) / 2 - (24.17 + (22 - y) / 2) < 2, so up to y = 12.17.
    const moment = greatestMoment(30, [
      { plf: (area / 30) * ((17 * Math.hypot(12, 8)) / 12 + 0.7 * 25 * slopeFactor) + woodPlf(0.5, 5.125, 19.5) },
      { plf: driftPlf(1 + 28 + 24), from: 6, to: 12.17 },
      { plf: driftPlf(1 + 28 + 1), from: 12.17, to: 30 },
    ])
    const { demand, capacity, combination } = checkOf('Ridge', 'bending')
    expect(combination).toBe('D + S (drift)')
    expect(demand / ((moment * 12) / ((5.125 * 19.5 ** 2) / 6))).toBeCloseTo(1, 2)
    // 24F-V4, for snow and volume.
    expect(capacity).toBeCloseTo(2400 * 1.15 * ((21 / 30) * (12 / 19.5)) ** 0.1)
  })

  test('the strip under the veneer, by hand', () => {
    // Studs weigh 10 psf. The brick weighs 30, covers the 1 ft edge of the floor too, and leaves out the openings.
    const gable = 20 * (12 + (10 * 8) / 12 / 2)
    expect(lbFrom('F S', 'Great S', 'D')).toBeCloseTo(gable * 10 + (gable + 20 - 6 * (20 / 3)) * 30, 0)
    // This wall rises 10 ft, to the low roof that sits on the upper floor.
    const openings = 3 * (20 / 3) + (6 + 5) * (20 / 3 - 3)
    expect(lbFrom('F S', 'Main S', 'D')).toBeCloseTo(28 * 10 * 10 + (28 * 11 - openings) * 30, 0)
    expect(lbFrom('F S', 'Fdn S', 'D')).toBeCloseTo(48 * 9 * (8 / 12) * 150)
    expect(members['F S'].ownWeight).toBeCloseTo(48 * 2 * (8 / 12) * 150)
  })

  test("that strip's soil pressure under gravity, by hand", () => {
    // It peaks at the east end, under D + 0.75 L + 0.75 S. All is in pounds per foot.
    const total = ({ D = 0, L = 0, S = 0 }) => D + 0.75 * (L + S)
    // The low roof spans 6 ft, with an 18 in tail. The bonus roof drifts onto those 6 ft, here 1 ft from its wall.
    const eave = 7.5 ** 2 / 2 / 6
    const roof = total({ D: (eave * 15 * Math.hypot(12, 4)) / 12, S: eave * 17.5 + 3 * driftOf(25, 24).psfAt(1) })
    const upperFloor = total({ D: 3 * 15, L: 3 * 40 })
    // The main floor is continuous over two spans of 15 ft, with live load on the near one alone.
    const mainFloor = total({ D: (3 / 8) * 15 * 15, L: (7 / 16) * 15 * 40 })
    const [studs, brick, concrete, strip] = [10 * 10, 11 * 30, 9 * (8 / 12) * 150, 2 * (8 / 12) * 150]
    // What is over the nearest 5 ft window spreads at 45 degrees down the 9 ft foundation wall, over 18 ft.
    const window = (5.125 * (roof + upperFloor + (10 - 20 / 3) * (10 + 30))) / 18
    // The garage door's west jack has 8.125 ft of the bonus floor, its roof, 10 ft of studs, a header of some 20 plf, and
    // 2 ft of brick. That spreads 6 ft down the stem wall to the west, and 4.125 ft to a step on the east.
    const door = total({
      D: 11 * 15 + (12.5 * 15 * Math.hypot(12, 6)) / 12 + 100 + 20 + 60,
      L: 11 * 40,
      S: 12.5 * 17.5,
    })
    const plf = roof + upperFloor + mainFloor + studs + brick + concrete + strip + window + (8.125 * door) / 10.125
    const calm = edited(valid(hillside), ({ criteria, elements }) => {
      Object.assign(
        elements.find(({ id }) => id === 'F S'),
        { widthIn: 24, thicknessIn: 8 },
      )
      delete criteria.wind
      delete criteria.seismic
    })
    const { demand } = analyze(calm).members['F S'].checks.find(({ name }) => name === 'soil')
    expect(demand / (plf / 2)).toBeCloseTo(1, 2)
    expect(checkOf('F S', 'soil').demand).toBeGreaterThanOrEqual(demand)
  })

  test('the uphill basement wall, by hand', () => {
    // It spans 9 ft, behind 8 ft of soil at 45 pcf. The moment peaks where the soil above equals the floor's reaction.
    const atFloor = (45 * 8 ** 3) / 6 / 9
    const depth = Math.sqrt((2 * atFloor) / 45)
    const { demand, capacity } = checkOf('Fdn S', 'wallBending')
    expect(demand).toBeCloseTo(1.6 * (atFloor * (1 + depth) - (45 * depth ** 3) / 6), 0)
    // #4 at 12 in, centered in 8 in of 2,500 psi concrete.
    const tension = 0.2 * 60000
    expect(capacity).toBeCloseTo((0.9 * tension * (4 - tension / (0.85 * 2500 * 12) / 2)) / 12)
  })
})
