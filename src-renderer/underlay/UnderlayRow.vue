<script setup lang="ts">
import { Eye, EyeOff, ImagePlus, Lock, Map as Sheet } from '@lucide/vue'
import { buttonFor } from '../stores/commands'
import IconButton from '../ui/IconButton.vue'
import SeverityIcon from '../ui/SeverityIcon.vue'
import { showUnderlay } from './attach'
import { UNDERLAY_COMMANDS } from './commands'
import { useUnderlay } from './store'

const store = useUnderlay()
</script>

<template>
  <div class="flex-row rule-below" role="group" aria-label="Underlay">
    <button type="button" class="quiet-button grows" :class="{ muted: !store.underlay }" @click="showUnderlay">
      <SeverityIcon v-if="store.problem" severity="error" />
      <component :is="store.underlay ? Sheet : ImagePlus" v-else :size="14" class="muted" />
      <span class="clipped">{{ store.underlay ? (store.file?.name ?? 'Missing underlay') : 'Add an underlay…' }}</span>
      <Lock v-if="store.underlay?.locked" :size="12" class="muted" aria-label="Locked" />
    </button>
    <IconButton
      v-if="store.underlay"
      class="small"
      v-bind="buttonFor(UNDERLAY_COMMANDS.hideUnderlay)"
      :icon="store.underlay.hidden ? EyeOff : Eye"
      :label="`${store.underlay.hidden ? 'Show' : 'Hide'} the underlay`"
    />
  </div>
</template>

<style scoped>
div {
  flex: none;
  padding: 3px 8px 3px 6px;
}

.quiet-button {
  gap: 8px;
}
</style>
