/** The controls that a tool shows for its options. */
import type { Options } from '../stores/tool-options'
import type { Codec } from '../ui/codecs'

type KeysOf<Value> = { [Key in keyof Options]: Options[Key] extends Value ? Key : never }[keyof Options]

/** `modes` are shown side by side, and one key steps through them. */
export type Control =
  | { kind: 'modes' | 'list'; key: KeysOf<string>; label: string; choices: [value: string, label: string][] }
  | { kind: 'amount'; key: KeysOf<number>; label: string; codec: Codec; range: [number, number]; whole?: boolean }

const chooser =
  (kind: 'modes' | 'list') =>
  <Key extends KeysOf<string>>(key: Key, label: string, choices: Partial<Record<Options[Key], string>>): Control => ({
    kind,
    key,
    label,
    choices: Object.entries(choices) as [string, string][],
  })
export const modesControl = chooser('modes')
export const listControl = chooser('list')

export const amountControl = (
  key: KeysOf<number>,
  label: string,
  codec: Codec,
  low: number,
  high: number,
): Control => ({
  kind: 'amount',
  key,
  label,
  codec,
  range: [low, high],
  whole: key === 'copies',
})

/** The ways of drawing an area corner by corner, which every tool for areas offers. */
export const DRAWN_SHAPES = { rectangle: 'Rectangle', outline: 'Outline' }
