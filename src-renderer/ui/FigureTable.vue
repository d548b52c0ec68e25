<script setup lang="ts">
/** The slot gives the rows. A column that is `false` is left out. */
defineProps<{ columns: (string | false)[] }>()
</script>

<template>
  <table class="figures">
    <thead>
      <tr>
        <th v-for="(column, i) in columns.filter((each) => each !== false)" :key="i" scope="col">{{ column }}</th>
      </tr>
    </thead>
    <tbody>
      <slot />
    </tbody>
  </table>
</template>
