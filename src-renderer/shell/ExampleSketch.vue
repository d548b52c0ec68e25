<script setup lang="ts">
import { useAsyncState } from '@vueuse/core'
import { service } from '../host/service'
import ModelSketch from '../members/ModelSketch.vue'

const { id } = defineProps<{ id: string }>()

// A failure here is ignored. The card still opens its example, and any failure is reported then.
const { state: shapes } = useAsyncState(
  async () => (await service.analyze((await service.openExample(id)).house)).model.shapes,
  undefined,
  { onError: () => {} },
)
</script>

<template>
  <ModelSketch :shapes />
</template>

<style scoped>
svg {
  flex: none;
  width: 100%;
  height: 160px;
  margin-bottom: 8px;
  border-radius: 7px;
  background: var(--canvas);
}
</style>
