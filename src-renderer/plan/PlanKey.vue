<script setup lang="ts">
import { BRACING_KINDS, BRACING_NAMES, symbolOf, type BracingKind } from '@shared/picture/bracing'
import { cutMark } from '@shared/picture/cuts'
import { computed } from 'vue'
import { linesPath, ringsPath } from '../drawing/path'
import SymbolKey from '../drawing/SymbolKey.vue'
import JointSymbol from '../joints/JointSymbol.vue'
import { JOINT_KEY } from '../joints/key'
import { KIND_UI } from '../kinds'
import { KEY_BAR } from '../kinds/geometry'
import { FORCE_KINDS, type ForceKind } from '../lateral/forces/force'
import { useForces } from '../lateral/forces/store'
import { pathOf, sampleOf } from './content/force-symbols'
import type { Mark } from './content/marks'
import MarkSymbol from './layers/MarkSymbol.vue'

const MEANINGS = { perforated: ', across its openings', strapped: ', across its windows', portal: '', panel: '' }

function bracingPath(kind: BracingKind): string {
  const spans = {
    perforated: [[2, 38]],
    strapped: [[2, 38]],
    portal: [
      [2, 9],
      [38, 31],
    ],
    panel: [[13, 27]],
  }[kind]
  const paths = spans.flatMap(([first, last]) =>
    symbolOf({ kind, from: [first, 14], to: [last, 14], side: [0, -1], toward: [20, 14] }, 0, 8),
  )
  return linesPath(paths)
}

const SYMBOLS: { name: string; strokes?: Record<string, string>; mark?: Mark['kind'] }[] = [
  ...Object.values(KIND_UI).flatMap(({ key }) => key),
  { name: 'Notch', strokes: { joists: 'M2 10h36', 'cut-mark': ringsPath([cutMark('notch', [20, 10], 3)]) } },
  { name: 'Bored hole', strokes: { joists: 'M2 10h36', 'cut-mark': ringsPath([cutMark('hole', [20, 10], 3)]) } },
  { name: 'Level below', strokes: { ghost: KEY_BAR } },
  { name: 'Point load from above', mark: 'down' },
  { name: 'Added load', mark: 'added' },
  { name: 'Shear wall segment', strokes: { solid: KEY_BAR, 'shear-segment': 'M2 4h36v12H2z' } },
  ...BRACING_KINDS.map((kind) => ({
    name: BRACING_NAMES[kind] + MEANINGS[kind],
    strokes: { bracing: bracingPath(kind) },
  })),
  { name: 'Hold-down', mark: 'hold-down' },
  { name: 'Lateral force', strokes: { force: 'M8 10h24M25 6l7 4-7 4' } },
  { name: 'Wall line resisting it', strokes: { 'force line': 'M8 10h24M15 6l-7 4 7 4' } },
]

/** Only the kinds that are drawn now, since all of them would not fit in the window. */
const forces = useForces()
const forceKinds = computed((): ForceKind[] => [...new Set(forces.drawn.map(({ kind }) => kind))])
</script>

<template>
  <SymbolKey label="Key to the plan">
    <li v-for="{ name, strokes, mark } in SYMBOLS" :key="name">
      <svg class="plan-ink" aria-hidden="true">
        <path v-for="(d, look) in strokes" :key="look" :class="look" :d />
        <MarkSymbol v-if="mark" :kind="mark" transform="translate(20 10)" />
      </svg>
      {{ name }}
    </li>
    <li v-for="(look, name) in JOINT_KEY" :key="name">
      <svg aria-hidden="true" overflow="visible"><JointSymbol :look transform="translate(20 10)" /></svg>
      {{ name }}
    </li>
    <li v-for="kind in forceKinds" :key="kind">
      <svg class="plan-ink" aria-hidden="true">
        <path
          v-for="(stroke, i) in sampleOf(kind)"
          :key="i"
          class="drawn-force"
          :class="`as-${stroke.look}`"
          :d="pathOf(stroke)"
        />
      </svg>
      {{ FORCE_KINDS[kind].name }}
    </li>
  </SymbolKey>
</template>
