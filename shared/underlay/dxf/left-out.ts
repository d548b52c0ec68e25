/** Says what a DXF has that is not drawn. */
import { countOf } from '../../text'
import type { DxfRecord } from './records'

const NOUNS: [RegExp, string][] = [
  [/^(HATCH|MPOLYGON)$/, 'hatch pattern'],
  [/^M(ULTI)?LEADER$/, 'multileader'],
  [/^(IMAGE|OLE2?FRAME|(PDF|DWF|DGN)(UNDERLAY|REFERENCE))$/, 'picture'],
  [/^(3DSOLID|BODY|REGION|\w*SURFACE)$/, '3D solid'],
  [/^(XLINE|RAY)$/, 'construction line'],
  [/^POINT$/, 'point'],
  [/^WIPEOUT$/, 'wipeout'],
  [/^ACAD_TABLE$/, 'table'],
  [/^(ACAD_PROXY_ENTITY|AECB?_.*)$/, 'add-on object'],
]

export const nounOf = ({ type }: DxfRecord): string =>
  NOUNS.find(([types]) => types.test(type))?.[1] ?? `${type.slice(0, 30)} object`

/** An entity in a block counts once, however often the block is used. */
export class LeftOut {
  private counted = new Map<string, Set<DxfRecord>>()
  private named = new Set<string>()

  count(noun: string, entity: DxfRecord): void {
    this.counted.set(noun, (this.counted.get(noun) ?? new Set()).add(entity))
  }

  name(words: string): void {
    this.named.add(words)
  }

  list(): string[] {
    return [...this.named, ...[...this.counted].map(([noun, { size }]) => countOf(size, noun))]
  }
}
