<script setup lang="ts">
import { KINDS } from '@shared/house/kinds'
import { formatPounds } from '@shared/units'
import { computed, ref, useTemplateRef } from 'vue'
import { ARROWS } from '../drawing/gestures'
import { usePaint } from '../drawing/paint'
import { usePointing } from '../drawing/pointing'
import ProblemSymbol from '../drawing/ProblemSymbol.vue'
import { useAnalysis } from '../stores/analysis'
import { useSelection } from '../stores/selection'
import { CARD_HEIGHT, type Card, type Layout } from './layout/layout'
import { keyOf, type GraphNode } from './network/network'
import { nameOf, ownFigureOf, type CardText } from './useCardText'
import { cardToward } from './walk'

const { layout, traced, cardText } = defineProps<{
  layout: Layout
  traced: Map<string, number> | null
  cardText: CardText
}>()
const emit = defineEmits<{ reach: [card: Card] }>()
const analysis = useAnalysis()
const selection = useSelection()
const { stateOf } = usePaint()
const { pick } = usePointing()
const layer = useTemplateRef('layer')

const poundsOf = (node: GraphNode): number | undefined => (traced ? traced.get(node.key) : node.lb)

/** The worst problem of each member. Errors come first in the results. */
const problems = computed(() => {
  const found = analysis.results?.diagnostics.filter(({ severity }) => severity !== 'info') ?? []
  return new Map<string | null, string>(found.toReversed().map(({ elements, severity }) => [elements[0], severity]))
})

/** Only one card is a tab stop. The arrow keys move from it to the others. */
const focused = ref<string | null>(null)
const entry = computed(() => {
  const keys = layout.cards.flatMap(({ node }) => (node.id === null ? [] : node.key))
  return [focused.value, keyOf(selection.id ?? '')].find((key) => key !== null && keys.includes(key)) ?? keys[0]
})

function attributesOf(node: GraphNode): object {
  const { key, id, kind, role, folded } = node
  const lb = poundsOf(node)
  const faded = lb === undefined
  if (id === null || kind === 'ground' || kind === 'unresolved') return { class: [kind, { faded }] }
  const { selected, hovered } = stateOf(id)
  const said = [`${KINDS[kind].name} ${id}`, role, !faded && cardText.textOf(lb), problems.value.get(id)]
  return {
    class: {
      selected: selected && !role,
      hovered: hovered || folded.some((header) => header === selection.hovered),
      faded,
    },
    color: cardText.colorOf(node),
    role: 'button',
    tabindex: key === entry.value ? 0 : -1,
    'data-id': id,
    'aria-label': said.filter(Boolean).join(', '),
    'aria-pressed': selected,
  }
}

function onKey(card: Card, event: KeyboardEvent): void {
  const arrow = ARROWS.get(event.key)
  if (!arrow && event.key !== 'Enter' && event.key !== ' ') return
  event.preventDefault()
  if (!arrow) return pick(card.node.id, event)
  const next = cardToward(layout, card, arrow)
  if (next) (layer.value?.children[layout.cards.indexOf(next)] as SVGElement).focus({ preventScroll: true })
}

function onFocus(card: Card, { target }: FocusEvent): void {
  focused.value = card.node.key
  if ((target as Element).matches(':focus-visible')) emit('reach', card)
}

const groundText = (lb?: number): string => (lb === undefined ? 'Ground' : `Ground · ${formatPounds(lb)}`)
</script>

<template>
  <g ref="layer">
    <g
      v-for="card in layout.cards"
      :key="card.node.key"
      class="card"
      :data-key="card.node.key"
      :transform="`translate(${card.x} ${card.y})`"
      v-bind="attributesOf(card.node)"
      @keydown="onKey(card, $event)"
      v-on="card.node.id === null ? {} : { focus: (event: FocusEvent) => onFocus(card, event) }"
    >
      <rect :x="-card.width / 2" :width="card.width" :height="CARD_HEIGHT" rx="5" />
      <text v-if="card.node.kind === 'ground'" class="name" y="19">{{ groundText(poundsOf(card.node)) }}</text>
      <template v-else>
        <text class="name" :y="poundsOf(card.node) === undefined ? 19 : 13">{{ nameOf(card.node) }}</text>
        <text v-if="poundsOf(card.node) !== undefined" y="25">{{
          (!traced && ownFigureOf(card.node)) || cardText.figureOf(poundsOf(card.node) ?? 0)
        }}</text>
      </template>
      <ProblemSymbol
        v-if="problems.has(card.node.id) && !card.node.role"
        :error="problems.get(card.node.id) === 'error'"
        :transform="`translate(${card.width / 2 - 2} -2) scale(0.75)`"
      />
    </g>
  </g>
</template>

<style scoped>
.card {
  outline: none;
}

rect {
  fill: color-mix(in srgb, currentColor 11%, var(--raised));
  stroke: currentColor;
}

.name {
  font-weight: 600;
}

.ground {
  color: var(--text-muted);
}

.unresolved {
  color: var(--error);
  stroke-dasharray: 4 2;
}

.faded rect {
  fill: var(--canvas);
  stroke: var(--border);
}

.faded text {
  fill: var(--text-muted);
  font-weight: 400;
  opacity: 0.6;
}

.hovered rect {
  stroke: var(--accent);
  stroke-width: 2;
}

.selected rect {
  fill: var(--accent);
  stroke: var(--accent);
}

.selected text {
  fill: var(--on-accent);
}

.card:focus-visible rect {
  stroke: var(--text);
  stroke-width: 2.5;
}
</style>
