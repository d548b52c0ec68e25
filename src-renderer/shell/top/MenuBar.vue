<script setup lang="ts">
import { MenubarContent, MenubarMenu, MenubarPortal, MenubarRoot, MenubarTrigger } from 'reka-ui'
import MenuItems from '../MenuItems.vue'
import { menuBar } from '../menus'
</script>

<template>
  <MenubarRoot class="flex-row" aria-label="Menus" loop>
    <MenubarMenu v-for="{ label, sections } in menuBar()" :key="label">
      <MenubarTrigger class="quiet-button">{{ label }}</MenubarTrigger>
      <MenubarPortal>
        <MenubarContent class="floating menu" align="start" :side-offset="6"><MenuItems :sections /></MenubarContent>
      </MenubarPortal>
    </MenubarMenu>
  </MenubarRoot>
</template>
