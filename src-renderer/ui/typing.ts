import { shallowRef } from 'vue'

/** The field whose text is not yet in the house. A command or a click elsewhere commits it first. */
export const typing = shallowRef<{ element: HTMLElement; commit(): void; revert(): void } | null>(null)
