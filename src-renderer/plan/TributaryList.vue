<script setup lang="ts">
import { useView } from '../stores/view'
import type { Shade } from './content/tributary'

defineProps<{ shades: Shade[] }>()
const view = useView()
</script>

<template>
  <div class="floating areas scrolls" role="group" aria-label="Tributary areas">
    <button
      v-for="{ element, level, color, text } in shades"
      :key="element"
      type="button"
      :title="`Show level ${level}`"
      class="list-row flex-row"
      @click="view.level = level"
    >
      <i :class="{ elsewhere: level !== view.level }" :style="{ color }" />
      <span class="clipped"
        >{{ element }} <span v-if="level !== view.level" class="muted">on {{ level }}</span></span
      >
      <span class="number at-end">{{ text }}</span>
    </button>
  </div>
</template>

<style scoped>
.areas {
  width: 236px;
  max-height: 140px;
  font-size: 11px;
}

button {
  gap: 7px;
  width: 100%;
  height: 24px;
  padding: 0 7px;
}

i {
  flex: none;
  width: 12px;
  height: 12px;
  border: 1px solid;
  border-radius: 3px;
  background: color-mix(in srgb, currentColor 50%, transparent);
}

.elsewhere {
  background: repeating-linear-gradient(-45deg, currentColor 0 1px, transparent 1px 3.5px);
}
</style>
