import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { buildHouse } from '../../../src-main/engine/building/index.ts'
import { checkHouse } from '../../../src-main/engine/checks/index.ts'
import { frameHouse } from '../../../src-main/engine/framing/index.ts'
import { analyzeWithModel } from '../../../src-main/engine/index.ts'
import { lateralPathsOf } from '../../../src-main/engine/lateral/index.ts'
import { loadsOf } from '../../../src-main/engine/loads/index.ts'
import { resultsOf } from '../../../src-main/engine/results/index.ts'
import { inspectionOf } from '../../../src-main/engine/results/inspection.ts'
import { modelOf } from '../../../src-main/engine/results/model.ts'
import { withBestShearWalls } from '../../../src-main/engine/takedown/best-shear-walls.ts'
import { buildGraph } from '../../../src-main/engine/takedown/graph.ts'
import { ownWeightsOf, paletteFrom, takeDown } from '../../../src-main/engine/takedown/index.ts'
import { founded, houseOf, valid, wall } from '../../support/houses.js'
import { soundHouse, strangeHouse } from '../../support/random-house.js'

/** These keep caches of what follows from their own fields. */
const CACHES = ['neighbors', 'index', 'flexure']

function refuse() {
  throw new Error("a stage wrote to an earlier stage's output")
}

/** Freezes all that can be reached, and fails on a function, which could read state later. */
function frozen(value, seen = new Set()) {
  if (typeof value === 'function') throw new Error(`a stage left the function ${value.name} for a later one`)
  if (typeof value !== 'object' || !value || seen.has(value)) return value
  seen.add(value)
  if (value instanceof Map) {
    for (const entry of value) entry.forEach((each) => frozen(each, seen))
    if (!Object.isFrozen(value)) Object.assign(value, { set: refuse, delete: refuse })
  } else {
    // A section's strength, a truss's sheathing check and a joint's options are pure functions of their arguments.
    for (const [key, part] of Object.entries(value))
      if (![...CACHES, 'strength', 'cases', 'brings'].includes(key)) frozen(part, seen)
  }
  return Object.freeze(value)
}

function inStages(house) {
  const seen = new Set()
  const framing = frozen(frameHouse(house, frozen(buildHouse(house), seen)), seen)
  const graph = frozen(buildGraph(framing), seen)
  const loads = frozen(loadsOf(house, framing, ownWeightsOf(house, framing, graph)), seen)
  const lateral = frozen(lateralPathsOf(loads), seen)
  const loaded = { house, framing, graph, loads, lateral }
  const first = frozen(takeDown(loaded), seen)
  const best = frozen(withBestShearWalls(first), seen)
  const palette = frozen(paletteFrom(first), seen)
  const takedown = best || palette ? frozen(takeDown({ ...(best ?? loaded), palette }), seen) : first
  const checks = frozen(checkHouse(takedown), seen)
  return { framing, takedown, results: resultsOf(takedown, checks, 0), model: modelOf(takedown) }
}

function staysFrozen(house) {
  const { takedown, results, model } = inStages(house)
  const usual = analyzeWithModel(house)
  expect({ results: { ...results, timing: usual.results.timing }, model }).toEqual(usual)
  for (const solved of [...takedown.solved.values()].slice(0, 4))
    expect(inspectionOf(solved, takedown).trace.id).toBe(solved.member.id)
}

test.each([
  ['a sound house', soundHouse, 4],
  ['a strange house', strangeHouse, 20],
])('no stage changes the output of an earlier one, in %s', (_, houses, numRuns) =>
  fc.assert(fc.property(houses, staysFrozen), { numRuns, seed: 19, endOnFailure: true }),
)

test('no stage changes the output of an earlier one, under wind, seismic load and snow', () => {
  const house = JSON.parse(readFileSync(new URL('../../../resources/examples/two-story.json', import.meta.url), 'utf8'))
  staysFrozen(valid({ ...house, criteria: { ...house.criteria, wind: { speedMph: 130 }, seismic: { sds: 1 } } }))
})

test("a header's longer bearing is an output of the takedown, and the framing keeps the shortest", () => {
  // 6,000 lb on each end, over a 5.5 in plate at 625 psi, needs 1.75 in, which is a second jack stud.
  const openings = [
    { id: 'H', start: 4, width: 4, member: { section: '6x12' }, loads: [{ type: 'D', lb: 12_000, at: 2.1 }] },
  ]
  const { framing, takedown } = inStages(houseOf(founded(wall('W', [0, 0], [12, 0], { openings }))))
  expect(framing.get('H').bearingIn).toBe(1.5)
  expect(takedown.solved.get('H').member.bearingIn).toBe(3)
})
