/** The date that a document bears. */
import type { Study } from './study'

export const today = (): string => new Date().toLocaleDateString('en-US', { dateStyle: 'long' })

/** The project's date, or else today's. */
export const dateOf = ({ house }: Study): string => house.project?.date?.trim() || today()
