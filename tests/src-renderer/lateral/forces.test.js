import { sum } from '@shared/collections'
import { cross, distance, dot, subtract } from '@shared/geometry/point'
import { areaOf } from '@shared/geometry/polygon'
import { directionOf } from '@shared/geometry/segment'
import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { EXAMPLES } from '../../../resources/examples/index.ts'
import { analyzeWithModel } from '../../../src-main/engine/index.ts'
import { forcesOf, shownOf } from '../../../src-renderer/lateral/forces'
import { FORCE_KINDS, LAYERS } from '../../../src-renderer/lateral/forces/force'
import { forceAt, withForces } from '../../../src-renderer/plan/content/force-overlay'
import { pathOf, sampleOf } from '../../../src-renderer/plan/content/force-symbols'
import { lateralOverlay } from '../../../src-renderer/plan/content/lateral-overlay'
import { forceStreams } from '../../../src-renderer/scene/force-streams'
import { lateralStreams } from '../../../src-renderer/scene/lateral-streams'
import { bracedGarage } from '../../support/braced-garage.js'
import { draggedBox } from '../../support/dragged-box.js'
import { founded, houseOf, moved, rectangle, slab, valid, wall } from '../../support/houses.js'
import { carport, SITE } from '../../support/open-structures.js'

function viewOf(house) {
  const { results, model } = analyzeWithModel(house)
  const [{ lateral }, shapes] = [results, new Map(model.shapes.map((shape) => [shape.id, shape]))]
  const casesOf = (key) => lateral.cases.filter((each) => each.key === key)
  const under = (key) => forcesOf({ results: lateral, cases: casesOf(key), shapes, forces: model.forces })
  return { lateral, model, shapes, under }
}
const ofKind = (forces, wanted) => forces.filter(({ kind }) => kind === wanted)
const drawn = (forces, layer, level = 'main') =>
  withForces({ segments: [], arrows: [] }, shownOf(forces, layer, null), layer, { level, shapes: [], zoom: 10 })

describe('a wall that is solid for a third of its line', () => {
  const { under } = viewOf(draggedBox())
  const [south, north] = ['E:from south', 'E:from north'].map(under)

  it('drags 42 plf x 16 ft to its segment: in tension when pushed away from it, and otherwise in compression', () => {
    expect(ofKind(south, 'collector')).toMatchObject([{ members: ['E'], value: 'T 672 lb' }])
    expect(ofKind(north, 'collector')).toMatchObject([{ members: ['E'], value: 'C 672 lb' }])
    expect(distance(ofKind(south, 'collector')[0].at, [40, 8])).toBeLessThan(0.01)
  })

  it('streams toward that segment either way', () => {
    for (const forces of [south, north]) {
      const streams = forceStreams(ofKind(forces, 'collector'))
      expect(streams.map(({ from, to }) => Math.sign(to[1] - from[1]))).toEqual(streams.map(() => -1))
      expect(Math.max(...streams.flatMap(({ lb }) => lb))).toBeCloseTo(672, 0)
    }
  })

  it('draws tension and compression on opposite sides, where a click finds them', () => {
    const found = (forces) => [380, 420].map((x) => forceAt(drawn(forces, 'collectors').forces, [x, -80])?.kind)
    expect(found(south)).toEqual(['collector', undefined])
    expect(found(north)).toEqual([undefined, 'collector'])
  })

  it('has chords on the long edges, at 0.7 x 2,880 x 40 / (8 x 24), and a splice for the same', () => {
    const [chords] = ofKind(south, 'chord')
    expect(chords.value).toBe('±420 lb')
    expect(chords.runs.map(({ from, to }) => [from[1], to[1]]).sort()).toEqual([
      [0, 0],
      [24, 24],
    ])
    expect(ofKind(south, 'splice')[0].value).toBe('±420 lb')
  })

  it('shows nothing among the shear walls but the forces of the selected member', () => {
    const kindsFor = (id) => shownOf(south, 'walls', id).map(({ kind }) => kind)
    expect(kindsFor(null)).toEqual([])
    expect(kindsFor('E')).toContain('collector')
    expect(kindsFor('W')).not.toContain('collector')
  })
})

describe.each([0, 37])('a rigid diaphragm turned by %i°', (degrees) => {
  const { lateral, model, shapes, under } = viewOf(moved(valid(draggedBox({ diaphragms: 'rigid' })), { degrees }))

  it('has arrows from torsion that add up to its moment, and to no force', () => {
    for (const { key, way, stories } of lateral.cases) {
      const [{ moment, centerOfRigidity }, forces] = [stories[0].torsion, under(key)]
      const arrows = ofKind(forces, 'share').map(({ runs: [run] }) => ({
        ...run,
        way: directionOf(run),
        lb: run.lb[0],
      }))
      expect(sum(arrows, (each) => each.lb * cross(subtract(each.from, centerOfRigidity), each.way))).toBeCloseTo(
        moment,
        0,
      )
      expect(sum(arrows, (each) => each.lb * dot(each.way, way))).toBeCloseTo(0, 0)
      expect(ofKind(forces, 'twist')[0].sense).toBe(Math.sign(moment))
    }
  })

  it('draws the reactions of its cross walls as a couple, and streams to them from the center of rigidity', () => {
    const [each] = lateral.cases
    const { arrows } = lateralOverlay(lateral, [each], { level: 'main', shapes: model.shapes, zoom: 10 })
    const across = arrows
      .filter(({ look }) => look === 'line')
      .map((arrow) => dot(directionOf(arrow), each.way.toReversed()))
    expect(across.map(Math.round).filter(Boolean).sort()).toEqual([-1, 1])
    const { centerOfRigidity } = each.stories[0].torsion
    const fed = lateralStreams([each], shapes).filter(
      ({ from, lb }) => distance(from, centerOfRigidity) < 1e-6 && !lb[0],
    )
    expect(fed.length).toBeGreaterThanOrEqual(2)
  })
})

it('draws the knee braces and piers of a carport', () => {
  const { lateral, under } = viewOf(houseOf(carport('knee'), { criteria: SITE, levels: [{ id: 'main', height: 8 }] }))
  // Each of four corner posts has a brace each way, and a case loads those that are along it.
  for (const { key, way } of lateral.cases) {
    const [braces, bases] = ['brace', 'base'].map((kind) => ofKind(under(key), kind))
    expect(braces.map(({ runs: [run] }) => Math.abs(dot(directionOf(run), way)))).toEqual([1, 1, 1, 1])
    expect(bases.length).toBe(4)
  }
})

it('pushes on a retaining wall from its backfill, at a third of its height', () => {
  const garden = founded(wall('W', [0, 0], [20, 0], { material: 'concrete', backfill: 6, soilPcf: 30 }))
  const { shapes, under } = viewOf(
    houseOf([garden, slab('Patio', rectangle(0, 0.4, 20, 10), { offset: 6 })], { levels: [{ id: 'main', height: 6 }] }),
  )
  const [{ runs, at }] = ofKind(under('H'), 'retaining')
  const { grade, bottom } = shapes.get('W')
  expect(dot(directionOf(runs[0]), grade.side)).toBeCloseTo(-1)
  expect(at[2] - bottom).toBeCloseTo(2)
})

describe('the hillside house', () => {
  const { lateral, model, under } = viewOf(valid(EXAMPLES.find(({ id }) => id === 'hillside').house))
  const keys = [...new Set(lateral.cases.map(({ key }) => key))]

  it('leaves out no tie, blocked floor, irregularity or line with a collector', () => {
    const forces = under('E:from west')
    const linesOf = (all) => [...new Set(all.map((walls) => `${walls.toSorted()}`))].sort()
    const ties = keys.flatMap((key) => ofKind(under(key), 'tie'))
    expect(new Set(ties.map(({ about }) => about.split(' Its combination ')[0]))).toEqual(
      new Set(lateral.diaphragmTies.map(({ text }) => `${text}.`)),
    )
    expect(ofKind(forces, 'irregularity').length).toBe(lateral.irregularities.length)
    expect(linesOf(ofKind(forces, 'blocked').map(({ members }) => members))).toEqual(
      linesOf(lateral.diaphragms.filter(({ blocked }) => blocked.length).map(({ member }) => [member])),
    )
    expect(ofKind(forces, 'blocked').every(({ rings }) => areaOf(rings[0]) > 0)).toBe(true)
    for (const key of keys)
      expect(linesOf(ofKind(under(key), 'collector').map(({ members }) => members)), key).toEqual(
        linesOf(lateral.collectors.filter((each) => each.key === key).map(({ walls }) => walls)),
      )
  })

  it('has the backfill push the top of each basement wall inward', () => {
    const tops = ofKind(under('H'), 'top')
    expect(tops.length).toBeGreaterThan(0)
    for (const { members, runs } of tops)
      expect(dot(directionOf(runs[0]), model.shapes.find(({ id }) => id === members[0]).grade.side)).toBeCloseTo(-1)
  })

  it('has the soil push back against each case', () => {
    for (const { key, way } of lateral.cases.filter(({ load }) => load !== 'H'))
      expect(dot(directionOf(ofKind(under(key), 'sliding')[0].runs[0]), way)).toBeCloseTo(-1)
  })

  it('draws every force at a real place on one level, with a label', () => {
    for (const forces of keys.map(under)) {
      const overlays = Object.keys(LAYERS).flatMap((layer) => model.levels.map(({ id }) => drawn(forces, layer, id)))
      const all = overlays.flatMap((overlay) => overlay.forces)
      expect(all.length).toBe(forces.length)
      expect(all.flatMap(({ strokes }) => strokes.map(pathOf)).join()).not.toMatch(/NaN|Infinity/)
      expect(new Set(overlays.flatMap(({ labels = [] }) => labels.map(({ force }) => force))).size).toBe(forces.length)
    }
  })
})

it('draws straps at heads and sills, and plate uplift rising from the base of each segment', () => {
  const { lateral, under } = viewOf(valid(bracedGarage))
  const forces = under(lateral.cases.find(({ way }) => way[0] > 0.5).key)
  const [strap] = lateral.shearWalls.find(({ wall }) => wall === 'S').straps
  const heights = forceStreams(ofKind(forces, 'strap')).flatMap(({ from, to }) => [from[2], to[2]])
  expect(new Set(heights)).toEqual(new Set([strap.sillZ, strap.headZ]))
  const [plate] = ofKind(forces, 'plate')
  const rising = forceStreams([plate])
  // Its segments are 16 ft long in all.
  expect(sum(rising, ({ lb }) => lb[0]) / 16).toBeCloseTo(-parseFloat(plate.value.slice(2)), 0)
  expect(new Set(drawn(forces, 'openings').forces.map(({ force }) => force.kind))).toEqual(new Set(['strap', 'plate']))
})

it('draws the edge of an open front, and the drift of the story along the case', () => {
  const { house } = JSON.parse(readFileSync('tests/published/cases/lateral/open-front.json', 'utf8'))
  const { lateral, under } = viewOf(valid(house))
  const each = lateral.cases.find(({ stories }) => stories[0].torsion?.openFronts.length)
  const [[front], [drift]] = ['front', 'drift'].map((kind) => ofKind(under(each.key), kind))
  expect(front.runs[0].from.slice(0, 2)).toEqual(each.stories[0].torsion.openFronts[0].from)
  expect(dot(directionOf(drift.runs[0]), each.way)).toBeCloseTo(1)
  expect(forceStreams([front, drift])).toEqual([])
})

it('gives each kind a symbol of its own in the key', () => {
  const samples = Object.keys(FORCE_KINDS).map((kind) => JSON.stringify(sampleOf(kind)))
  expect(new Set(samples).size).toBe(samples.length)
})
