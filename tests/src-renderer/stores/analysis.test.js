import fc from 'fast-check'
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

const rename = (name) => (draft) => (draft.name = name)

it("is stale from a drag's first step until the analysis of its last, and skips the steps between", async () => {
  const project = opened()
  const analysis = useAnalysis()
  const shown = () => [analysis.results.name, analysis.stale]
  expect(await answer()).toEqual(['analyze a'])
  expect(shown()).toEqual(['a', false])

  for (const name of ['b', 'c', 'd']) {
    project.preview(rename(name))
    expect(shown()).toEqual(['a', true])
    await pause()
  }
  expect(await answer()).toEqual(['analyze b'])
  expect(shown()).toEqual(['b', true])
  expect(await answer()).toEqual(['analyze d'])
  expect(shown()).toEqual(['d', false])
  expect(await answer()).toEqual([])

  project.endPreview()
  expect(shown()).toEqual(['d', true])
  expect(await answer()).toEqual(['analyze a'])
  expect(shown()).toEqual(['a', false])
})

it('shows no analysis until the inspection of the same house has come', async () => {
  const project = opened()
  useSelection().select('P')
  const analysis = useAnalysis()
  const shown = () => [analysis.results.name, analysis.inspection.name, analysis.stale]
  expect(await answer()).toEqual(['analyze a', 'inspect a'])

  project.preview(rename('b'))
  await pause()
  asked.shift().answer()
  await pause()
  expect(shown()).toEqual(['a', 'a', true])
  expect(await answer()).toEqual(['inspect b'])
  expect(shown()).toEqual(['b', 'b', false])
})

it('only inspects when the selection changes, and fades nothing', async () => {
  opened()
  const analysis = useAnalysis()
  await answer()
  useSelection().select('P')
  await pause()
  expect([analysis.inspection, analysis.stale]).toEqual([null, false])
  expect(await answer()).toEqual(['inspect a'])
  expect(analysis.inspection.name).toBe('a')
})

it('is stale just when its results are of another house, whatever the order of edits and answers', async () => {
  const turns = fc.array(fc.constantFrom('move', 'move', 'answer', 'answer', 'drop', 'cancel', 'select'), {
    minLength: 10,
    maxLength: 30,
  })
  const property = fc.asyncProperty(turns, async (all) => {
    const [project, selection, analysis] = [opened(), useSelection(), useAnalysis()]
    await answer()
    for (const [i, turn] of all.entries()) {
      if (turn === 'move') project.preview(rename(`${i}`))
      if (turn === 'drop') project.edit('Rename', rename(`${i}`))
      if (turn === 'cancel') project.endPreview()
      if (turn === 'select') selection.select(selection.id ? null : 'P')
      if (turn === 'answer') await answer()
      await pause()
      expect(asked.filter(({ what }) => what.startsWith('analyze')).length).toBeLessThan(2)
      expect(analysis.stale).toBe(analysis.results.name !== project.shown.name)
      if (analysis.inspection) expect(analysis.inspection.name).toBe(analysis.results.name)
    }
    await answer()
    await answer()
    expect([analysis.results.name, analysis.stale, asked]).toEqual([project.shown.name, false, []])
  })
  await fc.assert(property, { seed: 10, numRuns: 100 })
})
