<script setup lang="ts">
import { Focus } from '@lucide/vue'
import type { Point } from '@shared/geometry/point'
import type { Box } from '@shared/geometry/polygon'
import { computed, ref, shallowRef, watch } from 'vue'
import { toScreen } from '../drawing/camera'
import DrawingCanvas from '../drawing/DrawingCanvas.vue'
import LoadLegend from '../drawing/LoadLegend.vue'
import { xy } from '../drawing/path'
import { useViewport } from '../drawing/viewport'
import { useLateral } from '../lateral/store'
import KindIcon from '../members/KindIcon.vue'
import { useAnalysis } from '../stores/analysis'
import { useSelection } from '../stores/selection'
import { useView } from '../stores/view'
import IconButton from '../ui/IconButton.vue'
import BandLayer from './BandLayer.vue'
import CardLayer from './CardLayer.vue'
import GraphKey from './GraphKey.vue'
import { CARD_HEIGHT, type Card } from './layout/layout'
import LinkBar from './LinkBar.vue'
import LinkDragLayer from './LinkDragLayer.vue'
import { useLinking } from './linking'
import LinkNotice from './LinkNotice.vue'
import { readablePart } from './narrow'
import RibbonLayer from './RibbonLayer.vue'
import { useSelectTool } from './tool'
import { GRAPH_CAMERA, showHeaders, useGraph } from './useGraph'

const analysis = useAnalysis()
const selection = useSelection()
const view = useView()
const lateral = useLateral()

const size = shallowRef<Point>([0, 0])
const graph = useGraph(() => size.value)
const { layout, traced, cardText, room, isNarrow, traceAlone } = graph
const { max } = cardText
/** True once the user has asked to see it all, however small. */
const showsAll = ref(false)
const bounds = computed(() => {
  const box = layout.value?.box
  return box && isNarrow.value && !showsAll.value ? readablePart(box, room.value) : (box ?? null)
})
const isCropped = computed(() => bounds.value !== (layout.value?.box ?? null))
const following = useViewport(GRAPH_CAMERA, () => bounds.value, { follow: true, size })
const viewport = { ...following, fit: () => fit(true) }

function fit(all: boolean): void {
  showsAll.value = all
  following.fit()
}

const { camera } = viewport
const { linkDrag, hint, drag } = useLinking(graph)
const picking = useSelectTool(graph)
// A link carries vertical load, so none can be dragged under a lateral case.
const tool = computed(() => (lateral.isLateral ? picking : { ...picking, drag }))
const title = computed(() =>
  lateral.holdDown ? 'Hold-down tension' : `${lateral.isLateral ? '' : 'Load carried · '}${view.loadCase.name}`,
)

const boxOf = ({ x, y, width }: Card): Box => ({
  minX: x - width / 2,
  minY: y,
  maxX: x + width / 2,
  maxY: y + CARD_HEIGHT,
})

viewport.onReveal(({ id }) =>
  layout.value?.cards
    .filter(({ node }) => node.id === id)
    .map(boxOf)
    .at(0),
)
// Each of these rearranges the graph, so the view is fitted again.
watch(
  [
    showHeaders,
    () => traceAlone.value && traced.value && selection.id,
    () => view.loadCase.lateralKey,
    () => lateral.holdDown?.at,
  ],
  () => fit(false),
)
</script>

<template>
  <div class="full-column">
    <div class="sheet grows">
      <DrawingCanvas :viewport :tool :hint="hint ?? picking.hint.value" label="Load graph">
        <g v-if="layout" :transform="`translate(${xy(toScreen(camera, [0, 0]))}) scale(${camera.scale})`">
          <BandLayer :layout />
          <RibbonLayer :layout :traced :card-text />
          <CardLayer :layout :traced :card-text @reach="(card) => viewport.show(boxOf(card))" />
          <LinkDragLayer v-if="linkDrag" :link-drag />
        </g>
        <template #top-left><LinkBar v-if="selection.id !== null && !lateral.isLateral" :id="selection.id" /></template>
        <template #bottom-left><LoadLegend v-if="max" class="legend" :max :title /></template>
        <template #buttons>
          <IconButton
            label="Show headers apart from their walls"
            :pressed="showHeaders"
            @click="showHeaders = !showHeaders"
          >
            <KindIcon kind="header" />
          </IconButton>
          <IconButton
            :icon="Focus"
            label="Show only the trace"
            :pressed="traceAlone"
            @click="traceAlone = !traceAlone"
          />
          <GraphKey />
        </template>
        <template v-if="lateral.holdDown" #caption
          >Hatched ribbons reduce it. Under {{ lateral.holdDown.combination }}</template
        >
        <template v-else-if="traced" #caption>Only the pounds that pass through {{ analysis.tracedName }}</template>
        <template v-else-if="lateral.isLateral" #caption>Lateral force, unfactored. Click a card to trace it</template>
        <template v-else-if="isCropped" #caption>Drag to see the rest, or click a card</template>
        <template v-else-if="layout?.cards.length" #caption>Drag from a member to a support to link them</template>
        <template v-if="layout && !layout.cards.length" #empty
          >The load graph appears once the house has members.</template
        >
      </DrawingCanvas>
    </div>
    <LinkNotice />
  </div>
</template>

<style scoped>
.sheet {
  position: relative;
}

/* Every card shows its own load, so a narrow view can do without the legend. */
@container (width < 580px) {
  .legend {
    display: none;
  }
}
</style>
