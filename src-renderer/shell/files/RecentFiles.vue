<script setup lang="ts">
import { House } from '@lucide/vue'
import { splitPath } from '../../host/paths'
import { service } from '../../host/service'
import { useFiles } from '../../stores/files'

const files = useFiles()
void files.listRecent()

async function clear(): Promise<void> {
  await service.forgetRecent().catch(() => undefined)
  await files.listRecent()
}
</script>

<template>
  <section v-if="files.recent.length">
    <h3>Recent files</h3>
    <button type="button" class="quiet-button muted" @click="clear">Clear the list</button>
    <ul aria-label="Recent files">
      <li v-for="path in files.recent" :key="path">
        <button type="button" :title="path" @click="files.openPath(path)">
          <House :size="16" class="muted" />
          <b class="clipped">{{ splitPath(path).name }}</b>
          <span class="clipped fine-print">{{ splitPath(path).folder }}</span>
        </button>
      </li>
    </ul>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: 1fr auto;
  align-items: center;
  gap: 6px;
  margin-bottom: 28px;
}

ul {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: repeat(auto-fill, minmax(220px, 1fr));
  gap: 8px 14px;
}

li > button {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-items: center;
  gap: 0 10px;
  width: 100%;
  padding: 8px 12px;
  border: 1px solid var(--border);
  border-radius: 10px;
  background: var(--panel);
}

li > button:hover {
  border-color: var(--accent);
}

svg {
  grid-row: span 2;
}
</style>
