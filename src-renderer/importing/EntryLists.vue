<script setup lang="ts">
import SeverityIcon from '../ui/SeverityIcon.vue'
import { idsText, type Entry, type EntryList } from './entries'

defineProps<{ lists: EntryList[] }>()
const picked = defineModel<Entry | null>({ required: true })
</script>

<template>
  <div class="flex-column lists">
    <section v-for="{ name, entries, none, warns } in lists" :key="name" :aria-label="name" class="framed flex-column">
      <h3>
        {{ name }} <span class="muted">{{ entries.length || '' }}</span>
      </h3>
      <p v-if="!entries.length" class="muted">{{ none }}</p>
      <ul v-else class="scrolls">
        <li v-for="(entry, i) in entries" :key="i">
          <button
            type="button"
            class="list-row icon-line"
            :aria-pressed="entry === picked"
            @click="picked = entry === picked ? null : entry"
          >
            <SeverityIcon v-if="warns" severity="warning" />
            <span class="flex-column">
              <b v-if="entry.title">{{ entry.title }}</b>
              <span>{{ entry.text }}</span>
              <span v-if="entry.ids.length" class="muted">{{ idsText(entry.ids) }}</span>
            </span>
          </button>
        </li>
      </ul>
    </section>
  </div>
</template>

<style scoped>
.lists {
  gap: 8px;
  overflow-y: auto;
}

h3 {
  background: var(--canvas);
  padding: 6px 8px;
  border-bottom: 1px solid var(--border);
}

/* Each list scrolls by itself, so that a long one cannot hide the next. */
section {
  flex: 1 1 0;
  min-height: 60px;
  overflow: hidden;
  max-height: max-content;
  font-size: 12px;
}

p,
button {
  width: 100%;
  padding: 6px 8px;
  text-align: left;
}

button {
  outline-offset: -2px;
}

button[aria-pressed='true'] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--series-2);
}
</style>
