<script setup lang="ts">
import { Columns2, X } from '@lucide/vue'
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { computed } from 'vue'
import { useAnalysis } from '../stores/analysis'
import { useCompare } from '../stores/compare'
import { useLayout, type ViewName } from '../stores/layout'
import IconButton from '../ui/IconButton.vue'
import { VIEWS } from './features'

const { pane } = defineProps<{ pane: number }>()
const analysis = useAnalysis()
const compare = useCompare()
const layout = useLayout()
const shown = computed({ get: () => layout.panes[pane], set: (name: ViewName) => layout.show(pane, name) })
</script>

<template>
  <TabsRoot v-model="shown" class="pane flex-column grows">
    <div class="bar flex-row rule-below space-between">
      <TabsList class="tab-list" :aria-label="pane ? 'Second view' : 'View'">
        <TabsTrigger v-for="{ name, icon } in VIEWS" :key="name" :value="name">
          <component :is="icon" :size="14" />{{ name }}
        </TabsTrigger>
      </TabsList>
      <IconButton
        v-if="layout.panes.length === 1"
        :icon="Columns2"
        label="Two views side by side"
        @click="layout.split"
      />
      <IconButton v-else :label="`Close the ${shown} view`" @click="layout.close(pane)"><X /></IconButton>
    </div>
    <TabsContent
      v-for="{ name, component, fadesItself } in VIEWS"
      :key="name"
      :value="name"
      class="view"
      :class="{ results: !fadesItself }"
      :aria-busy="(analysis.stale || compare.stale) && !fadesItself"
      :data-view="name"
      tabindex="-1"
    >
      <component :is="component" />
    </TabsContent>
  </TabsRoot>
</template>

<style scoped>
.pane + .pane {
  border-left: 1px solid var(--border);
}

.bar {
  height: 38px;
  padding: 0 6px;
  background: var(--panel);
  container-type: inline-size;
}

@container (width < 460px) {
  .tab-list svg {
    display: none;
  }

  .tab-list > [role='tab'] {
    padding: 0 6px;
  }
}

/* The tabs give way to the button that closes the pane. */
@container (width < 290px) {
  .tab-list {
    gap: 0;
    margin: 0 -6px;
    padding: 4px 2px;
    overflow-x: auto;
    scrollbar-width: none;
  }

  .tab-list > [role='tab'] {
    flex: none;
    padding: 0 3px;
    font-size: 11px;
  }
}

.view {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: hidden;
  outline: none;
  contain: strict;
}
</style>
