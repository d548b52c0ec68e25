<script setup lang="ts">
import { X } from '@lucide/vue'
import IconButton from '../ui/IconButton.vue'
import { useOffer } from './offer'

const offer = useOffer()
</script>

<template>
  <section v-if="offer.isMade" class="offer" aria-label="Is this house built already?">
    <div>
      <h3>Is this house built already?</h3>
      <IconButton label="No, it is a new design" class="small" @click="offer.decline"><X /></IconButton>
    </div>
    <p>
      You took out {{ offer.names }}. Every member with no size given was sized again, so one that passes here may be
      larger than the one that is built.
    </p>
    <button type="button" class="button primary" @click="offer.take">See what has to be added…</button>
  </section>
</template>

<style scoped>
.offer {
  display: grid;
  gap: 4px;
  padding: 6px 14px 12px;
  border-bottom: 1px solid var(--border);
  background: var(--accent-soft);
  overflow-wrap: anywhere;
}

div {
  display: flex;
  align-items: center;
  justify-content: space-between;
  margin-right: -6px;
}

h3 {
  font-size: inherit;
  font-weight: 600;
}

.button {
  justify-self: start;
  margin-top: 4px;
}
</style>
