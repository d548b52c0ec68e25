<script setup lang="ts">
import { TooltipContent, TooltipPortal, TooltipProvider, TooltipRoot, TooltipTrigger } from 'reka-ui'
import { closeTooltip, tooltip } from './tooltip'
</script>

<template>
  <TooltipProvider v-if="tooltip" disable-hoverable-content>
    <TooltipRoot open @update:open="closeTooltip">
      <TooltipTrigger as="span" hidden :reference="tooltip.button" />
      <TooltipPortal>
        <TooltipContent
          class="tooltip"
          side="bottom"
          :side-offset="6"
          :collision-padding="8"
          :aria-label="tooltip.text()"
        >
          {{ tooltip.text() }}
        </TooltipContent>
      </TooltipPortal>
    </TooltipRoot>
  </TooltipProvider>
</template>
