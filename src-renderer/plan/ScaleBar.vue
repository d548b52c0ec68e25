<script setup lang="ts">
import { formatDistance } from '@shared/units'
import { computed } from 'vue'
import { roundLength } from '../drawing/sheet'

const { zoom } = defineProps<{ zoom: number }>()
const feet = computed(() => roundLength(zoom, 48))
</script>

<template>
  <div
    class="scale-bar number muted"
    role="img"
    :aria-label="`Scale bar, ${formatDistance(feet)} long`"
    :style="{ width: `${feet * zoom}px` }"
  >
    {{ formatDistance(feet) }}
  </div>
</template>

<style scoped>
.scale-bar {
  margin-right: 2px;
  border-bottom: 1px solid;
  background:
    linear-gradient(currentColor, currentColor) left bottom / 1px 5px no-repeat,
    linear-gradient(currentColor, currentColor) right bottom / 1px 5px no-repeat;
  font-size: 10px;
  text-align: center;
}
</style>
