<script setup lang="ts">
import { usePaint } from '../../drawing/paint'
import { linesPath } from '../../drawing/path'
import { arrowOf, type Span } from '../content/spans'

defineProps<{ spans: Span[] }>()
const { stateOf } = usePaint()
</script>

<template>
  <path v-for="span in spans" :key="span.id" class="span" :class="stateOf(span.id)" :d="linesPath(arrowOf(span))" />
</template>
