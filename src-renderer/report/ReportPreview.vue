<script setup lang="ts">
import { ZoomIn, ZoomOut } from '@lucide/vue'
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue'
import IconButton from '../ui/IconButton.vue'
import type { Pages } from './pages'
import PreviewPage from './PreviewPage.vue'

const { pages, stale } = defineProps<{ pages: Pages; stale: boolean }>()
const scroller = useTemplateRef('scroller')
const page = ref(1)
const large = ref(true)
const section = computed(() => pages.sections.findLast((each) => each.page <= page.value)?.page)

const sheets = (): Element[] => [...(scroller.value?.children ?? [])]
const turnTo = (to: number): void => sheets()[to - 1]?.scrollIntoView({ block: 'start' })

function follow(): void {
  const { top = 0 } = scroller.value?.getBoundingClientRect() ?? {}
  page.value = sheets().findIndex((sheet) => sheet.getBoundingClientRect().bottom > top + 60) + 1 || 1
}

function zoom(): void {
  const before = page.value
  large.value = !large.value
  void nextTick(() => turnTo(before))
}

watch(() => pages, follow, { flush: 'post' })
</script>

<template>
  <div class="bar panel-row">
    <label class="control">
      <select
        :value="section"
        aria-label="Go to a section"
        @change="turnTo(Number(($event.target as HTMLSelectElement).value))"
      >
        <option v-for="each in pages.sections" :key="each.page" :value="each.page">{{ each.title }}</option>
      </select>
    </label>
    <output class="muted number" aria-label="Pages">Page {{ page }} of {{ pages.sizes.length }}</output>
    <IconButton
      :icon="large ? ZoomOut : ZoomIn"
      :label="large ? 'Show several pages' : 'Fit the width'"
      @click="zoom"
    />
  </div>
  <div
    ref="scroller"
    class="sheets"
    :class="{ large, stale }"
    role="group"
    aria-label="Preview"
    tabindex="0"
    @scroll.passive="follow"
  >
    <PreviewPage v-for="number in pages.sizes.length" :key="number" :pages :page="number" :scroller />
  </div>
</template>

<style scoped>
.bar {
  gap: 10px;
  padding: 6px;
  background: var(--panel);
}

.bar > .control {
  flex: 0 1 220px;
  margin-right: auto;
}

.sheets {
  display: grid;
  flex: 1;
  grid-auto-rows: max-content;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  align-items: start;
  gap: 14px;
  padding: 14px;
  overflow-y: scroll;
}

.large {
  grid-template-columns: minmax(0, 1fr);
  padding: 14px 28px;
}

.stale {
  opacity: 0.45;
}
</style>
