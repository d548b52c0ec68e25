<script setup lang="ts">
import { ArrowDownToLine, MousePointer2, Ruler } from '@lucide/vue'
import KindIcon from '../members/KindIcon.vue'
import { DRAWING_TOOLS } from '../stores/tool-names'
import { useTools } from '../stores/tools'

const tools = useTools()
const ICONS = { select: MousePointer2, load: ArrowDownToLine, tape: Ruler }
</script>

<template>
  <div class="tools" role="group" aria-label="Tools">
    <button
      v-for="{ name, label, key } in DRAWING_TOOLS"
      :key="name"
      type="button"
      class="quiet-button"
      :aria-label="label"
      :aria-keyshortcuts="key"
      :aria-pressed="tools.name === name"
      @click="tools.choose(name)"
    >
      <component :is="ICONS[name]" v-if="name === 'select' || name === 'load' || name === 'tape'" :size="15" />
      <KindIcon v-else :kind="name === 'opening' ? 'header' : name" :size="15" />
      {{ name === 'tape' ? 'Tape' : label }}
      <span class="key" aria-hidden="true">{{ key }}</span>
    </button>
  </div>
</template>

<style scoped>
.tools {
  display: grid;
  flex: none;
  grid-template-columns: 1fr 1fr;
  gap: 1px 2px;
  padding: 5px 6px;
  border-bottom: 1px solid var(--border);
}

button {
  height: 27px;
  padding-right: 6px;
}

.key {
  margin-left: auto;
  color: var(--text-muted);
  font-size: 10px;
}

button[aria-pressed='true'],
button[aria-pressed='true']:enabled:hover {
  background: var(--accent-soft);
  color: var(--accent);
}
</style>
