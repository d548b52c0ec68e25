<script setup lang="ts">
import { pathOf, type DrawnForce } from '../content/force-symbols'

defineProps<{ forces: DrawnForce[] }>()
</script>

<template>
  <g pointer-events="none">
    <g v-for="{ force, strokes } in forces" :key="force.key" :data-force="`${force.kind} ${force.members[0]}`">
      <path
        v-for="(stroke, i) in strokes"
        :key="i"
        class="drawn-force"
        :class="`as-${stroke.look}`"
        :d="pathOf(stroke)"
      />
    </g>
  </g>
</template>

<style>
.plan-ink .drawn-force {
  stroke: var(--accent);
  stroke-linejoin: round;
  stroke-width: 2;

  &.as-tension {
    fill: var(--accent);
    fill-opacity: 0.35;
    stroke-width: 1.25;
  }

  &.as-compression,
  &.as-lifted {
    fill: var(--warning);
    fill-opacity: 0.14;
    stroke: var(--warning);
    stroke-dasharray: 4 2;
    stroke-width: 1.25;
  }

  &.as-chord {
    stroke-dasharray: 14 3 3 3;
    stroke-width: 4;
  }

  &.as-ledger {
    stroke-dasharray: 3 3;
    stroke-width: 5;
  }

  &.as-strap {
    stroke-width: 5;
  }

  &.as-plate {
    fill: var(--warning);
    fill-opacity: 0.3;
    stroke: var(--warning);
    stroke-width: 1.25;
  }

  &.as-front {
    stroke: var(--warning);
    stroke-dasharray: 10 5;
    stroke-width: 3;
  }

  &.as-edge {
    stroke-dasharray: 12 3;
  }

  &.as-heavy {
    stroke-width: 3;
  }

  &.as-blocked {
    fill: url('#plan-blocked');
    fill-rule: evenodd;
    stroke-width: 0.75;
  }

  &.as-filled {
    fill: var(--accent);
    stroke-width: 1;
  }

  &.as-hollow {
    fill: var(--panel);
    stroke-width: 1.5;
  }

  &.as-irregular {
    stroke: var(--warning);
    stroke-width: 2.5;
  }
}
</style>
