<script setup lang="ts">
import SymbolKey from '../drawing/SymbolKey.vue'
import type { Mark } from './content/marks'
import MarkSymbol from './layers/MarkSymbol.vue'

const BAR = 'M2 7h36v6H2z'
const SYMBOLS: { name: string; strokes?: Record<string, string>; mark?: Mark['kind'] }[] = [
  { name: 'Bearing stud wall', strokes: { solid: BAR } },
  { name: 'Concrete or masonry wall', strokes: { concrete: BAR, hatch: BAR } },
  { name: 'Non-bearing wall', strokes: { partition: BAR } },
  {
    name: 'Opening and its header',
    strokes: { opening: BAR, lintel: 'M2 9h36v2H2z', solid: 'M2 7h7v6H2zM31 7h7v6h-7z' },
  },
  { name: 'Beam', strokes: { beam: BAR, 'centre-line': 'M2 10h36' } },
  { name: 'Post', strokes: { post: 'M15 5h10v10H15z', cross: 'M15 5l10 10M25 5 15 15' } },
  { name: 'Footing', strokes: { footing: 'M2 3h36v14H2z' } },
  { name: 'Slab', strokes: { slab: 'M2 3h36v14H2z' } },
  { name: 'Joists run this way', strokes: { span: 'M10 6l-8 4h36l-8 4' } },
  { name: 'Roof slopes down this way', strokes: { span: 'M2 10h36M30 6l8 4-8 4' } },
  { name: 'Ridge or hip', strokes: { ridge: 'M2 10h36' } },
  { name: 'Valley', strokes: { valley: 'M2 10h36' } },
  { name: 'Level below', strokes: { ghost: BAR } },
  { name: 'Point load from above', mark: 'down' },
  { name: 'Typed load', mark: 'typed' },
  { name: 'Shear wall segment', strokes: { solid: BAR, 'shear-segment': 'M2 4h36v12H2z' } },
  { name: 'Hold-down', mark: 'hold-down' },
  { name: 'Sideways force', strokes: { force: 'M8 10h24M25 6l7 4-7 4' } },
  { name: 'Wall line resisting it', strokes: { 'force line': 'M8 10h24M15 6l-7 4 7 4' } },
]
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
  </SymbolKey>
</template>
