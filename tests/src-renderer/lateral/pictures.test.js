import { dot } from '@shared/geometry/point'
import { directionOf } from '@shared/geometry/segment'
import { describe, expect, it } from 'vitest'
import { EXAMPLES } from '../../../resources/examples/index.ts'
import { analyzeWithModel, inspect } from '../../../src-main/engine/index.ts'
import { lateralNetwork } from '../../../src-renderer/graph/network/lateral'
import { roundedToTotal } from '../../../src-renderer/lateral/rows'
import { casesOfHoldDown } from '../../../src-renderer/lateral/traced'
import { lateralOverlay } from '../../../src-renderer/plan/content/lateral-overlay'
import { lateralStreams } from '../../../src-renderer/scene/lateral-streams'
import { lateralCasesOf } from '../../../src-renderer/stores/lateral-cases'
import { moved, valid } from '../../support/houses.js'

const { house } = EXAMPLES.find(({ id }) => id === 'wind-and-earthquake')

describe.each([0, 37])('a house turned by %i°', (degrees) => {
  const turned = moved(valid(house), { degrees, shift: [100, -50] })
  const { results, model } = analyzeWithModel(turned)
  const { cases } = results.lateral
  const shapes = new Map(model.shapes.map((shape) => [shape.id, shape]))

  it('offers four wind cases, four seismic cases, the soil and the uplift', () => {
    expect(lateralCasesOf(results).map(({ name }) => name.match(/^\w+/)[0])).toEqual([
      ...Array(4).fill('Wind'),
      ...Array(4).fill('Seismic'),
      'Soil',
      'Uplift',
    ])
  })

  it('draws every stream at a real place, and none running upward as uplift does', () => {
    const streams = lateralStreams(cases, shapes)
    expect(streams.length).toBeGreaterThan(cases.length)
    expect(streams.filter(({ from, to, lb }) => ![...from, ...to, ...lb].every(Number.isFinite))).toEqual([])
    expect(streams.filter(({ lb }) => Math.min(...lb) < 0)).toEqual([])
  })

  it('loses no pounds at any card of the graph, under a seismic case or in a hold-down’s trace', () => {
    const { wall, holdDowns } = results.lateral.shearWalls.find((each) => each.wall === 'West 1')
    const chosen = { ...holdDowns[0], wall, trace: inspect(turned, wall).holdDowns[0] }
    const quake = cases.find(({ load }) => load === 'E')
    for (const [parts, lb] of [
      [[quake], quake.balance.applied],
      [casesOfHoldDown(chosen, cases), chosen.lb],
    ]) {
      const { nodes, edges } = lateralNetwork(parts, { results, model }, { folds: new Map() })
      expect(nodes.find(({ key }) => key === 'ground').lb).toBeCloseTo(lb, 1)
      for (const node of nodes.filter(({ id }) => id !== null)) {
        const sent = edges.filter(({ from }) => from === node.key).reduce((sum, edge) => sum + edge.lb, 0)
        expect(Math.abs(sent - node.lb), node.key).toBeLessThan(2)
      }
    }
  })

  it('points the plan’s arrows with the force, and the wall lines’ against it', () => {
    const place = { level: 'First', shapes: model.shapes.filter(({ level }) => level === 'First'), zoom: 10 }
    for (const each of cases.filter(({ load }) => load !== 'H')) {
      const { arrows } = lateralOverlay(results.lateral, [each], place)
      // The sheet's y runs down.
      const senses = arrows.map(
        (arrow) => `${arrow.look} ${dot(directionOf(arrow), [each.way[0], -each.way[1]]).toFixed(3)}`,
      )
      expect(new Set(senses)).toEqual(new Set(['push 1.000', 'line -1.000']))
    }
  })
})

it('rounds the rows of a trace so that they add up to its total', () => {
  expect(roundedToTotal([10.4, 20.45, -3.7].map((lb) => ({ lb }))).map(({ lb }) => lb)).toEqual([10, 21, -4])
})
