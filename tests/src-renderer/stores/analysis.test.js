import { createPinia, setActivePinia } from 'pinia'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { useAnalysis } from '../../../src-renderer/stores/analysis.ts'
import { useLayout } from '../../../src-renderer/stores/layout.ts'
import { useProject } from '../../../src-renderer/stores/project.ts'
import { useSelection } from '../../../src-renderer/stores/selection.ts'
import { founded, houseOf, post } from '../../support/houses.js'

/** Each question waits here until the test answers it. An answer holds the name of the house that was asked about. */
const asked = vi.hoisted(() => [])
vi.mock('../../../src-renderer/host/service.ts', () => {
  const asking =
    (method, answerOf) =>
    (...args) => {
      const names = args.flatMap(({ name }) => name ?? [])
      return new Promise((resolve) =>
        asked.push({ what: [method, ...names].join(' '), answer: () => resolve(answerOf(names.at(-1))) }),
      )
    }
  return {
    service: {
      analyze: asking('analyze', (name) => ({
        results: { name, members: {}, links: [] },
        model: { levels: [], shapes: [], flows: [] },
      })),
      glance: asking('glance', (name) => ({ members: [['P', { name }]], arrivals: [] })),
      revise: asking('revise', (name) => ({ results: { name }, levels: [], members: [] })),
      inspect: asking('inspect', (name) => ({ name })),
    },
  }
})

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const pause = (ms = 0) => vi.advanceTimersByTimeAsync(ms)

async function answer() {
  await pause()
  const waiting = asked.splice(0)
  for (const each of waiting) each.answer()
  await pause()
  return waiting.map(({ what }) => what)
}

function opened() {
  setActivePinia(createPinia())
  const project = useProject()
  project.load({ house: { ...houseOf(founded(post('P', [0, 0]))), name: 'a' }, path: null })
  return project
}

it("shows a drag's numbers without waiting for the inspection, which is marked stale until it follows", async () => {
  const project = opened()
  useSelection().select('P')
  const analysis = useAnalysis()
  const shown = () => [analysis.results.name, analysis.inspection.name, analysis.inspectionStale]
  expect(await answer()).toEqual(['analyze a', 'inspect a'])
  expect(shown()).toEqual(['a', 'a', false])

  project.preview((draft) => (draft.name = 'b'))
  await pause()
  project.preview((draft) => (draft.name = 'c'))
  expect(await answer()).toEqual(['revise a b'])
  expect(await answer()).toEqual(['revise a c'])
  expect(await answer()).toEqual([])
  expect(shown()).toEqual(['c', 'a', true])
  await pause(200)
  expect(await answer()).toEqual(['inspect c'])
  expect(shown()).toEqual(['c', 'c', false])

  project.edit('Rename', (draft) => (draft.name = 'd'))
  expect(analysis.stale).toBe(true)
  expect(await answer()).toEqual(['analyze d', 'inspect d'])
  expect(await answer()).toEqual([])
  expect(shown()).toEqual(['d', 'd', false])
})

it('revises only the analysis of the house that is being dragged, and has that at once if the drag is cancelled', async () => {
  const project = opened()
  const analysis = useAnalysis()
  await answer()
  project.edit('Rename', (draft) => (draft.name = 'b'))
  project.preview((draft) => (draft.name = 'c'))
  expect(await answer()).toEqual(['analyze c'])
  project.endPreview()
  expect(await answer()).toEqual(['analyze b'])
  project.preview((draft) => (draft.name = 'd'))
  expect(await answer()).toEqual(['revise b d'])
  project.endPreview()
  expect(await answer()).toEqual([])
  expect([analysis.results.name, analysis.stale]).toEqual(['b', false])
})

describe('with a plan on view', () => {
  async function planned() {
    const project = opened()
    const analysis = useAnalysis()
    analysis.planView = { level: 'main', rated: false }
    await answer()
    const move = (name) => project.preview((draft) => (draft.name = name))
    /** The house that the plan has ahead of the rest, and the house of the rest. */
    const shown = () => [analysis.glance?.tagged.get('P').name, analysis.results.name]
    return { project, analysis, move, shown }
  }

  it('gives it each step first, and the whole house next', async () => {
    const { move, shown } = await planned()
    move('b')
    expect(await answer()).toEqual(['glance a b'])
    expect(shown()).toEqual(['b', 'a'])
    expect(await answer()).toEqual(['revise a b'])
    expect(shown()).toEqual([undefined, 'b'])
  })

  it('puts newer steps before the whole house, but only for 0.1 s', async () => {
    const { move, shown } = await planned()
    const questions = []
    move('b')
    for (const name of ['c', 'd', 'e', 'f']) {
      await pause(40)
      move(name)
      questions.push(...(await answer()))
    }
    expect(questions).toEqual(['glance a b', 'glance a c', 'glance a d', 'revise a d'])
    expect(shown()).toEqual([undefined, 'd'])
    expect([await answer(), await answer(), await answer()]).toEqual([['glance a f'], ['revise a f'], []])
  })

  it('gives a second view every step too', async () => {
    const { move } = await planned()
    useLayout().split()
    move('b')
    await pause()
    move('c')
    const questions = [await answer(), await answer(), await answer(), await answer()]
    expect(questions.flat()).toEqual(['glance a b', 'revise a b', 'glance a c', 'revise a c'])
  })

  it('forgets a step of a cancelled drag, even when another begins', async () => {
    const { project, move, shown } = await planned()
    move('b')
    await pause()
    project.endPreview()
    expect(await answer()).toEqual(['glance a b'])
    expect(shown()).toEqual([undefined, 'a'])
    move('c')
    expect(shown()).toEqual([undefined, 'a'])
    expect([await answer(), await answer()]).toEqual([['glance a c'], ['revise a c']])
  })

  it('shows no step of one level on another', async () => {
    const { analysis, move, shown } = await planned()
    move('b')
    await answer()
    analysis.planView = { level: 'upper', rated: false }
    expect(shown()).toEqual([undefined, 'a'])
    expect(await answer()).toEqual(['revise a b'])
  })
})
