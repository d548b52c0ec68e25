import { defineStore } from 'pinia'
import { ref } from 'vue'

/** What colors the members, in every view. */
export const useColoring = defineStore('coloring', () => ({ by: ref<'load' | 'ratio' | 'change'>('load') }))
