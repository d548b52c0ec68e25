/** The numbers that a dialog asks for, each read as it is typed. */
import type { Limits } from '@shared/house/templates/options'
import { reactive } from 'vue'
import type { Codec } from './codecs'

export interface Amount<Key extends string = string> {
  key: Key
  label: string
  codec: Codec
}

export interface Amounts<Key extends string = string> {
  textOf(amount: Amount<Key>): string
  type(amount: Amount<Key>, text: string): void
  problemOf(amount: Amount<Key>): string | undefined
  isTyped(key: Key): boolean
}

/** `answers` keeps the last value that could be read. */
export function useAmounts<Key extends string>(
  answers: Record<NoInfer<Key>, number>,
  limitsOf: (key: Key) => Limits,
): Amounts<Key> {
  const typed = reactive(new Map<string, string>())
  const textOf = ({ key, codec }: Amount<Key>): string => typed.get(key) ?? codec.show(answers[key])

  function type({ key, codec }: Amount<Key>, text: string): void {
    typed.set(key, text)
    const reading = codec.read(text.trim())
    if ('value' in reading) answers[key] = Number(reading.value)
  }

  function problemOf(amount: Amount<Key>): string | undefined {
    const { key, label, codec } = amount
    const text = textOf(amount).trim()
    const reading = text ? codec.read(text) : { problem: 'it needs a value' }
    if ('problem' in reading) return `${label}: ${reading.problem}.`
    const [min, max] = limitsOf(key)
    if (answers[key] >= min && answers[key] <= max) return undefined
    return `${label} must be from ${codec.show(min)} to ${codec.show(max)}${codec.unit ? ` ${codec.unit}` : ''}.`
  }

  return { textOf, type, problemOf, isTyped: (key) => typed.has(key) }
}
