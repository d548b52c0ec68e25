import { createPinia, setActivePinia } from 'pinia'
import { expect, it } from 'vitest'
import { computed, effectScope } from 'vue'
import { usePlan } from '../../../src-renderer/plan/usePlan.ts'
import { useAnalysis } from '../../../src-renderer/stores/analysis.ts'

it("has a drag's steps first for as long as it is on view, in either pane", () => {
  setActivePinia(createPinia())
  const analysis = useAnalysis()
  const [right, left] = [effectScope(), effectScope()]
  for (const pane of [right, left]) pane.run(() => usePlan(computed(() => 10)))
  right.stop()
  expect(analysis.planView).toMatchObject({ rated: false })
  left.stop()
  expect(analysis.planView).toBeNull()
})
