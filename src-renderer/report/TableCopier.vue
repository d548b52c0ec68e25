<script setup lang="ts">
/** One button, which goes to the corner of whatever table is pointed at. */
import { Copy } from '@lucide/vue'
import { useEventListener, useTimeoutFn } from '@vueuse/core'
import { shallowRef } from 'vue'
import { copyTable, tableInUse } from './clipboard'

const SIZE_PX = 22
/** Long enough to reach the button from the table. */
const LINGER_MS = 500

const place = shallowRef<{ left: string; top: string } | null>(null)
const { start: leave, stop: stay } = useTimeoutFn(() => (place.value = null), LINGER_MS, { immediate: false })

/** The top right corner of as much of the table as is in sight. */
function cornerOf(table: HTMLElement): { left: string; top: string } {
  let { right, top } = table.getBoundingClientRect()
  for (let outer = table.parentElement; outer; outer = outer.parentElement) {
    if (getComputedStyle(outer).overflow === 'visible') continue
    const box = outer.getBoundingClientRect()
    right = Math.min(right, box.right)
    top = Math.max(top, box.top)
  }
  return { left: `${right - SIZE_PX - 2}px`, top: `${top - SIZE_PX + 4}px` }
}

function notice({ target, type }: Event): void {
  if (!(target instanceof Element)) return
  if (target.closest('.table-copier')) return stay()
  const table = target.closest('table')
  if (table) tableInUse.value = table
  if (type !== 'pointerover') return
  if (!table) return void (place.value && leave())
  stay()
  place.value = cornerOf(table)
}

useEventListener(document, ['pointerover', 'focusin'], notice)
useEventListener(document, ['scroll', 'keydown'], () => (place.value = null), { capture: true })
</script>

<template>
  <!-- The press is stopped here, or an open dialog would take it for a click outside itself and close. -->
  <button
    v-if="place && tableInUse"
    type="button"
    class="table-copier muted"
    aria-label="Copy this table"
    title="Copy this table"
    tabindex="-1"
    :style="{ ...place, width: `${SIZE_PX}px`, height: `${SIZE_PX}px` }"
    @pointerdown.stop.prevent
    @click="copyTable(tableInUse)"
  >
    <Copy :size="12" />
  </button>
</template>

<style scoped>
.table-copier {
  position: fixed;
  z-index: 40;
  display: grid;
  place-items: center;
  border: 1px solid var(--border-strong);
  border-radius: 5px;
  background: var(--raised);
  pointer-events: auto;
}

.table-copier:hover {
  color: var(--text);
}
</style>
