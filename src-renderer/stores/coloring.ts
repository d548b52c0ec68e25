import { defineStore } from 'pinia'
import { ref } from 'vue'

/** What colours the members, in every view. */
export const useColoring = defineStore('coloring', () => ({ by: ref<'load' | 'ratio' | 'change'>('load') }))
