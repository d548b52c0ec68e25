import fc from 'fast-check'
import { createPinia, setActivePinia } from 'pinia'
import { expect, it } from 'vitest'
import { copyParts } from '../../../shared/house/edits/copy.ts'
import { removePart } from '../../../shared/house/edits/ids.ts'
import { namedParts } from '../../../shared/house/lookup.ts'
import { analyze } from '../../../src-main/engine/index.ts'
import { frameOf } from '../../../src-renderer/drafting/axes.ts'
import { dimensionsOf } from '../../../src-renderer/plan/editing/dimensions.ts'
import { controlsOf, STEP_TOOLS } from '../../../src-renderer/plan/tools/index.ts'
import { commit, tryOut } from '../../../src-renderer/stores/edit.ts'
import { useProject } from '../../../src-renderer/stores/project.ts'
import { defaultOptions } from '../../../src-renderer/stores/tool-options.ts'
import { box, floor, founded, houseOf, post, rectangle, roof, valid } from '../../support/houses.js'

const start = () =>
  houseOf([
    box(24, 20, { S: { openings: [{ id: 'Door', start: 10, width: 3 }] } }),
    founded(post('P', [12, 8])),
    floor('Floor', rectangle(0, 0, 24, 20)),
    roof('Roof', rectangle(0, 0, 24, 20)),
  ])

/** On a 4 ft grid, so that clicks often land on what is there. */
const point = fc.tuple(fc.nat(7), fc.nat(6)).map((steps) => steps.map((count) => count * 4))
const gesture = fc.record({
  name: fc.constantFrom(...Object.keys(STEP_TOOLS).filter((name) => STEP_TOOLS[name]), 'delete', 'dimension'),
  level: fc.constantFrom('main', 'main', 'upper'),
  mode: fc.nat(11),
  picks: fc.array(fc.nat(99), { minLength: 1, maxLength: 3 }),
  clicks: fc.array(point, { minLength: 2, maxLength: 4 }),
})

/** The edits that a gesture asks for, each from the house as the one before left it. */
function* editsOf(project, { name, level, mode, picks, clicks }) {
  const parts = namedParts(project.house)
  if (!parts.length) return
  const selected = [...new Set(picks.map((pick) => parts[pick % parts.length].id))]
  const frame = frameOf(project.house)
  if (name === 'delete') return yield { label: name, change: (draft) => removePart(draft, selected[0]) }
  if (name === 'dimension') {
    for (const { set } of dimensionsOf(project.house, level, selected[0], frame)) yield set(mode + 1)
    return
  }
  const options = defaultOptions()
  const [control] = controlsOf(name, options)
  if (control?.choices) options[control.key] = control.choices[mode % control.choices.length][0]
  const scene = { level, options, frame, selected, zoom: 12, clipboard: copyParts(project.house, selected) }
  let points = []
  for (const at of [...clicks, clicks[0]]) {
    const step = STEP_TOOLS[name].step({ ...scene, house: project.house, pointer: at }, points, at)
    if (step.problem ?? step.miss) continue
    if (step.edit) yield step.edit
    points = step.next ?? []
  }
}

it('any run of edits keeps the house valid, and undone and redone gives back each house on the way', () => {
  const labels = new Set()
  fc.assert(
    fc.property(fc.array(gesture, { minLength: 4, maxLength: 12 }), (gestures) => {
      setActivePinia(createPinia())
      const project = useProject()
      project.load({ house: start(), path: null })
      const texts = [JSON.stringify(start())]
      for (const each of gestures) {
        for (const edit of editsOf(project, each)) {
          const before = project.house
          tryOut(edit)
          expect(project.house).toBe(before)
          if (commit(edit)) expect(project.shown).toBe(before)
          if (project.house === before) continue
          labels.add(edit.label.split(' ')[0])
          valid(project.house)
          texts.push(JSON.stringify(project.house))
        }
      }
      const { applied, ground, unresolved } = analyze(project.house).totals
      expect((ground.D ?? 0) + (unresolved.D ?? 0)).toBeCloseTo(applied.D ?? 0, 1)

      expect(project.past).toHaveLength(texts.length - 1)
      for (const text of texts.toReversed()) {
        expect(JSON.stringify(project.house)).toBe(text)
        project.undo()
      }
      expect(project.unsaved).toBe(false)
      while (project.future.length) project.redo()
      expect(JSON.stringify(project.house)).toBe(texts.at(-1))
    }),
    { seed: 3, numRuns: 60 },
  )
  expect([...labels]).toEqual(
    expect.arrayContaining(['Draw', 'Place', 'Cut', 'Add', 'Move', 'Stretch', 'Mirror', 'Array']),
  )
})
