import { createPinia, setActivePinia } from 'pinia'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { useAnalysis } from '../../../src-renderer/stores/analysis.ts'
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
