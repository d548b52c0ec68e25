import fc from 'fast-check'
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
  // The next step of a slow drag may still come, and would have to wait.
  await pause(400)
  expect(await answer()).toEqual([])
  await pause(100)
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

  it('gives it each slow step first, and the whole house next, with nothing faded', async () => {
    const { analysis, move, shown } = await planned()
    for (const [before, name] of ['ab', 'bc']) {
      move(name)
      expect(await answer()).toEqual([`glance a ${name}`])
      expect([...shown(), analysis.stale]).toEqual([name, before, false])
      expect(await answer()).toEqual([])
      await pause(32)
      expect(await answer()).toEqual([`revise a ${name}`])
      expect([...shown(), analysis.stale]).toEqual([name, name, false])
      await pause(150)
    }
  })

  /** Four steps, 40 ms apart, of which the first has come to the whole house. */
  async function hurried() {
    const drag = await planned()
    const questions = []
    for (const name of ['b', 'c', 'd', 'e']) {
      drag.move(name)
      questions.push(...(await answer()))
      await pause(40)
      questions.push(...(await answer()))
    }
    expect(questions).toEqual(['glance a b', 'revise a b', 'glance a c', 'glance a d', 'glance a e'])
    return drag
  }

  it('does not make the second step of a quick drag wait for the whole house', async () => {
    const { move } = await planned()
    move('b')
    expect(await answer()).toEqual(['glance a b'])
    await pause(20)
    move('c')
    expect([await answer(), await answer()]).toEqual([['glance a c'], []])
  })

  it('leaves the whole house, marked as stale, until quick steps pause', async () => {
    const { analysis, shown } = await hurried()
    expect([...shown(), analysis.stale, analysis.behindPlan]).toEqual(['e', 'b', true, true])
    await pause(110)
    expect([await answer(), await answer()]).toEqual([['revise a e'], []])
    expect([...shown(), analysis.stale, analysis.behindPlan]).toEqual(['e', 'e', false, false])
  })

  it('marks the plan as stale too when they are dropped, until the full analysis comes', async () => {
    const { project, analysis, shown } = await hurried()
    project.edit('Rename', (draft) => (draft.name = 'e'))
    expect([analysis.stale, analysis.behindPlan]).toEqual([true, false])
    expect(await answer()).toEqual(['analyze e'])
    expect([...shown(), analysis.stale]).toEqual([undefined, 'e', false])
  })

  it('marks the plan as stale too if it turns to a level that it has no step of', async () => {
    const { analysis, shown } = await hurried()
    analysis.planView = { level: 'upper', rated: false }
    expect([...shown(), analysis.stale, analysis.behindPlan]).toEqual([undefined, 'b', true, false])
  })

  it('does not draw the whole house for a step that a newer one has replaced', async () => {
    const { move, shown } = await planned()
    move('b')
    await answer()
    await pause(32)
    move('c')
    expect([await answer(), await answer()]).toEqual([['revise a b'], ['glance a c']])
    expect(shown()).toEqual(['c', 'a'])
  })

  it('ends on the results of the house on view, and marks them as stale whenever the plan is two steps ahead', async () => {
    const turns = fc.array(
      fc.tuple(fc.constantFrom('move', 'move', 'answer', 'answer', 'drop', 'cancel'), fc.nat(200)),
      { minLength: 10, maxLength: 30 },
    )
    const property = fc.asyncProperty(turns, async (all) => {
      const { project, analysis, move, shown } = await planned()
      /** The houses that the plan has shown since the results last changed. */
      let [since, settled] = [new Set(), 'a']
      for (const [i, [turn, ms]] of all.entries()) {
        if (turn === 'move') move(`${i}`)
        if (turn === 'drop') project.edit('Rename', (draft) => (draft.name = `${i}`))
        if (turn === 'cancel') project.endPreview()
        if (turn === 'answer') await answer()
        await pause(ms)
        const [ahead, whole] = shown()
        if (whole !== settled || !ahead) [since, settled] = [new Set(), whole]
        if (ahead && ahead !== whole) since.add(ahead)
        if (since.size > 1) expect(analysis.stale).toBe(true)
        if (!project.previewing && !analysis.stale) expect(ahead ?? whole).toBe(project.house.name)
      }
      for (let round = 0; round < 5; round++) await pause(500).then(answer)
      const { name } = project.shown
      expect([shown()[0] ?? name, shown()[1], analysis.stale]).toEqual([name, name, false])
    })
    await fc.assert(property, { seed: 10, numRuns: 100 })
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
    await pause(150)
    move('c')
    expect(shown()).toEqual([undefined, 'a'])
    expect([await answer(), await pause(32).then(answer)]).toEqual([['glance a c'], ['revise a c']])
  })

  it('shows no step of one level on another', async () => {
    const { analysis, move, shown } = await planned()
    move('b')
    await answer()
    analysis.planView = { level: 'upper', rated: false }
    expect(shown()).toEqual([undefined, 'a'])
    expect([await pause(32).then(answer), await pause(32).then(answer)]).toEqual([['glance a b'], ['revise a b']])
  })
})
