import { describe, expect, test } from 'vitest'
import { solve } from '../../../support/houses.js'
import { checkOf, FLAT, shearWallOf, stack } from '../../../support/lateral.js'

const PANEL = { shearPanel: '7/16 Sheathing, 8d at 6' }
const shaken = (more, criteria, stories = 1) =>
  solve(stack(40, 24, stories, { R: { ...FLAT, deadPsf: 15 }, ...more }), {
    criteria: { combinations: 'asce7-16', seismic: { sds: 1, partitionPsf: 0 }, ...criteria },
  })
const driftOf = (results, id = 'E1') => checkOf(results, id, 'drift')
const opening = (start, width, more) => ({ id: `O${start}`, start, width, ...more })

/** Half of the roof's 15 psf, times SDS / R. */
const V = (40 * 24 * 15) / 6.5 / 2

/** SDPWS Equation 4.3-1 for an 8 ft wall with two 2x6s at each end, of No. 2 Douglas fir. */
function byHand({ v, b, tension, ga = 11, arm = b }) {
  return (8 * v * 8 ** 3) / (1.6e6 * 16.5 * b) + (v * 8) / (1000 * ga) + (8 * Math.min(tension / 28000, 0.2)) / arm
}
const segment = (lb, b) => byHand({ v: lb / b, b, tension: (lb * 8) / (b - 0.5) })

describe("a wall's drift", () => {
  test.each(['asd', 'lrfd'])('is Cd times its deflection at strength level, with no ρ, under %s', (method) => {
    const { demand, capacity } = driftOf(shaken({ E1: PANEL }, { method }))
    expect(demand).toBeCloseTo(4 * segment(V, 24), 5)
    expect(capacity).toBeCloseTo(0.025 * 96)
  })

  test('is that of its whole line, whose segments move together', () => {
    const results = shaken({ E1: { ...PANEL, openings: [opening(12, 9)] } })
    // The 3 ft segment counts as 3 x 2b/h.
    const stiffness = [12, 3].map((b) => {
      const lb = (V * (b === 3 ? 2.25 : 12)) / 14.25
      return lb / segment(lb, b)
    })
    expect(driftOf(results).demand).toBeCloseTo((4 * V) / (stiffness[0] + stiffness[1]), 5)
  })

  test("takes a perforated wall's shear over Co, on the length of its segments", () => {
    const openings = [opening(8, 8, { sillHeight: 2, headHeight: 6 })]
    const results = shaken({ E1: { ...PANEL, shearMethod: 'perforated', openings } })
    const co = (24 * 8) / (3 * 8 * 4 + 16 * 8)
    const v = V / (co * 16)
    expect(driftOf(results).demand).toBeCloseTo(4 * byHand({ v, b: 16, tension: v * 8 }), 5)
  })

  test('turns a strapped wall as one', () => {
    const openings = [opening(8, 8, { sillHeight: 2, headHeight: 6 })]
    const results = shaken({ E1: { ...PANEL, shearMethod: 'strapped', openings } })
    expect(driftOf(results).demand).toBeCloseTo(4 * byHand({ v: V / 16, b: 16, arm: 24, tension: (V * 8) / 23.5 }), 5)
  })

  test("of a portal frame is in proportion to APA's table: 0.38 in at 1,675 lb on a 24 in leg", () => {
    const openings = [opening(2, 16, { portal: true }), opening(20, 4)]
    expect(driftOf(shaken({ E1: { openings } })).demand).toBeCloseTo((4 * 0.38 * (V / 2)) / 1675, 3)
  })

  test('has a limit of 0.020 h in a house with veneer', () =>
    expect(driftOf(shaken({ S1: { veneerPsf: 30 } })).capacity).toBeCloseTo(0.02 * 96))

  test.each([
    [
      "a maker's panel",
      {
        E1: { openings: [opening(2, 22)], panels: [{ name: 'P', start: 0, width: 2, windLb: 4000, seismicLb: 4000 }] },
      },
    ],
    ['an existing wall whose sheathing is not given', { E1: { existing: true } }],
    ['the HUD method', {}, { seismic: { method: 'hud', sds: 1 } }],
  ])('is said not to be checked for %s', (_, more, criteria) => {
    const results = shaken(more, criteria)
    expect(driftOf(results)).toBeUndefined()
    expect(results.members.E1.notChecked.join()).toMatch(/drift.* not checked/)
  })
})

describe('a slender wall that is strong enough, but drifts too far', () => {
  const more = (E1) => ({
    R: { ...FLAT, deadPsf: 25 },
    S1: { veneerPsf: 5 },
    E1: { openings: [opening(3, 18)], ...E1 },
  })
  const criteria = { seismic: { sds: 1, partitionPsf: 0, redundancy: 1 } }
  const fixed = shaken(more({ shearPanel: '7/16 Sheathing, 8d at 4' }), criteria)

  test('fails where its panel is named', () => {
    expect(checkOf(fixed, 'E1', 'shearWall').ratio).toBeLessThan(1)
    expect([driftOf(fixed).ratio > 1, fixed.members.E1.status]).toEqual([true, 'fails'])
  })

  test('is otherwise given stiffer sheathing, and says why', () => {
    const results = shaken(more(), criteria)
    expect(results.members.E1.status).toBe('passes')
    expect(shearWallOf(results, 'E1').sheathing.edgeSpacingIn).toBeLessThan(4)
    expect(results.members.E1.details.map(({ text }) => text).join()).toMatch(/chosen for story drift/)
    expect(shearWallOf(results, 'W1').sheathing.edgeSpacingIn).toBe(6)
  })
})

test("each story's drift along each axis is that of its worst wall", () => {
  const results = shaken({ E1: { openings: [opening(6, 12)] } }, {}, 2)
  const { storyDrifts } = results.lateral
  expect(storyDrifts.map(({ diaphragm }) => diaphragm)).toEqual(['R', 'Floor2', 'R', 'Floor2'])
  const worst = storyDrifts.find(({ diaphragm, way }) => diaphragm === 'Floor2' && Math.abs(way[1]) > 0.5)
  expect(worst).toMatchObject({ wall: 'E1', driftIn: driftOf(results).demand, limitIn: driftOf(results).capacity })
})

test('best passes over a method that would drift too far', () => {
  // Beside a 10 ft window, piers of 3 ft are strong enough by every method.
  const openings = [opening(3, 10, { sillHeight: 3, headHeight: 6 })]
  const by = (shearMethod, deadPsf) => {
    const E1 = { shearPanel: '15/32 Structural I, 10d at 2', shearMethod, openings }
    return solve(stack(40, 16, 1, { R: { ...FLAT, deadPsf }, S1: { veneerPsf: 1 }, E1 }), {
      criteria: { combinations: 'asce7-16', seismic: { sds: 1, partitionPsf: 0, redundancy: 1 } },
    })
  }
  const [perforated, best] = [by('perforated', 60), by('best', 60)]
  expect(checkOf(perforated, 'E1', 'shearWall').ratio).toBeLessThan(1)
  expect(driftOf(perforated).ratio).toBeGreaterThan(1)
  expect(shearWallOf(best, 'E1')).toMatchObject({ method: 'strapped', why: expect.stringMatching(/drift too far/) })
  expect(driftOf(best).ratio).toBeLessThan(1)
  expect(shearWallOf(by('best', 30), 'E1').method).toBe('perforated')
})
