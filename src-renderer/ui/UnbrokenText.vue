<script setup lang="ts">
import { splitAtPhrases } from './phrases'

defineProps<{ text: string }>()
</script>

<template>
  <template v-for="(piece, i) in splitAtPhrases(text)" :key="i">
    <span v-if="i % 2" class="phrase">{{ piece }}</span>
    <template v-else>{{ piece }}</template>
  </template>
</template>

<style scoped>
.phrase {
  white-space: nowrap;
}
</style>
