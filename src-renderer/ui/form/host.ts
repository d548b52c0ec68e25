/** What forms need from the window around them. `App.vue` provides it, so that `ui/` imports no store. */
import type { House } from '@shared/house/schema'
import type { Problem } from '@shared/house/validate'
import { inject, provide, type Component, type InjectionKey } from 'vue'

export interface EditableHouse {
  readonly house: House
  /** Makes one undoable step, or returns the problems that refuse it. */
  edit(label: string, change: (draft: House) => void): Problem[]
}

interface FormHost {
  project: EditableHouse
  /** Reports a refused entry whose field has left the screen. */
  warn(title: string, text: string): void
  /** Draws a group's `link`. It takes the member's `id`. */
  link: Component
}

const FORM_HOST: InjectionKey<FormHost> = Symbol('form host')

export const provideFormHost = (host: FormHost): void => provide(FORM_HOST, host)

export function useFormHost(): FormHost {
  const host = inject(FORM_HOST)
  if (!host) throw new Error('A form needs provideFormHost() in a component around it')
  return host
}
