/** A house while it is being made from a model. Each step adds its elements, and accounts for the products that it looked at. */
import { KINDS } from '@shared/house/kinds'
import type { MemberKind } from '@shared/house/kinds/kind'
import type { Element, Level } from '@shared/house/schema'
import type { Guess } from '@shared/imports'
import type { Model, Product } from '../read/model'

/** Its walls stand at `elevation`, and the floor overhead has its top at `elevation + height + floorDepth`. */
export type DraftLevel = Required<Pick<Level, 'id' | 'elevation' | 'height' | 'floorDepth'>>

export interface Draft {
  model: Model
  /** From the bottom up. */
  levels: DraftLevel[]
  /** A product is used when an element or opening has it in its `source`. */
  elements: Element[]
  guessed: Guess[]
  /** Why, by the product's id. A product that is neither used nor here is listed by its type. */
  leftOut: Map<string, string>
  counts: Partial<Record<MemberKind, number>>
}

export function newId({ counts }: Draft, kind: MemberKind): string {
  counts[kind] = (counts[kind] ?? 0) + 1
  return `${KINDS[kind].idPrefix}${counts[kind]}`
}

/** Guesses with the same text become one. */
export function guess(draft: Draft, text: string, ...ids: string[]): void {
  const same = draft.guessed.find((each) => each.text === text)
  if (same) same.ids = [...new Set([...same.ids, ...ids])]
  else draft.guessed.push({ text, ids })
}

/** Products of one type with the same `why` are listed together, so it is a sentence that suits one or many. */
export function leaveOut(draft: Draft, why: string, ...products: Product[]): void {
  for (const { id } of products) draft.leftOut.set(id, why)
}
