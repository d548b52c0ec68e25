<script setup lang="ts">
defineProps<{ title: string }>()
</script>

<template>
  <div class="frame">
    <div class="title">
      <h2>{{ title }}</h2>
      <slot name="buttons" />
    </div>
    <div class="scroller"><slot /></div>
  </div>
</template>

<style scoped>
.frame {
  display: flex;
  flex-direction: column;
  height: 100%;
}

.title {
  display: flex;
  flex: none;
  align-items: center;
  height: 38px;
  padding: 0 6px 0 14px;
  border-bottom: 1px solid var(--border);
}

h2 {
  flex: 1;
  font-size: 13px;
  font-weight: 600;
}

.scroller {
  overflow-y: auto;
}
</style>
