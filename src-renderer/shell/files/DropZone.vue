<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import { ref } from 'vue'
import { useFiles } from '../../stores/files'
import { useLayout } from '../../stores/layout'
import { typing } from '../../ui/typing'
import { attach, isDrawingName } from '../../underlay/attach'

const files = useFiles()
const over = ref(false)

/** Every file is accepted here, or the browser would leave the page to open it. */
function take(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return
  event.preventDefault()
  over.value = event.type === 'dragover' && !files.asking
  const [file] = event.dataTransfer.files
  if (event.type !== 'drop' || !file || files.asking) return
  typing.value?.commit()
  useLayout().dialog = null
  void (isDrawingName(file.name) && !useLayout().startScreen ? attach(file) : files.openDropped(file))
}

useEventListener(['dragover', 'drop'], take)
useEventListener('dragleave', ({ relatedTarget }) => relatedTarget || (over.value = false))
</script>

<template>
  <div v-if="over" role="status">
    <b class="floating"
      >Drop a .loadpath or .json house to open it, an .ifc model to import it, or a plan to trace it</b
    >
  </div>
</template>

<style scoped>
div {
  position: fixed;
  z-index: 40;
  inset: 8px;
  display: grid;
  place-items: center;
  border: 2px dashed var(--accent);
  border-radius: 12px;
  background: color-mix(in srgb, var(--accent-soft) 70%, transparent);
  pointer-events: none;
}

b {
  padding: 14px 20px;
  font-size: 15px;
}
</style>
