<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'

/** A titled part of a panel. A card is one item inside such a part, and does not fold. */
defineProps<{ title: string; card?: boolean }>()
const open = defineModel<boolean>('open', { default: true })
</script>

<template>
  <div role="group" :aria-label="title" :class="card ? 'card' : 'section'">
    <div class="head flex-row">
      <h4 v-if="card" class="clipped grows">
        <slot name="title">{{ title }}</slot>
      </h4>
      <h3 v-else class="grows">
        <button type="button" class="flex-row" :aria-expanded="open" @click="open = !open">
          <span class="clipped">{{ title }}</span>
          <ChevronRight :size="12" class="muted" />
        </button>
      </h3>
      <slot name="actions" />
    </div>
    <div v-if="open" class="body"><slot /></div>
  </div>
</template>

<style scoped>
.section {
  --label-width: 100px;
  padding: 0 14px;
  border-bottom: 1px solid var(--border);
}

.card {
  --label-width: 91px;
  padding: 0 8px;
  border: 1px solid var(--border);
  border-radius: 8px;
}

.card .card {
  --label-width: 100px;
  margin: 3px -8px -8px;
  border-width: 1px 0 0;
  border-radius: 0;
}

.head {
  height: 36px;
}

.card > .head {
  height: 30px;
}

h4 {
  font-weight: 500;
}

h3 button {
  gap: 4px;
  width: 100%;
  height: 28px;
  outline-offset: 2px;
}

[aria-expanded='true'] svg {
  opacity: 0;
  rotate: 90deg;
}

[aria-expanded='true']:is(:hover, :focus-visible) svg {
  opacity: 1;
}

.body:has(*) {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
  padding-bottom: 12px;
}

.card > .body:has(*) {
  padding-bottom: 8px;
}
</style>
