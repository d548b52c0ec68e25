/** The file's lines, by the position of each attribute. web-ifc's named attributes shift on an ill-formed line. */
import type { IfcAPI } from 'web-ifc'

export interface Line {
  ref: number
  /** As in "IfcWall". */
  type: string
  values: unknown[]
}

export interface Lines {
  /** Those of a type and of its subtypes. */
  all(type: string): Line[]
  /** The line that an attribute names, if the file has it. */
  at(value: unknown): Line | undefined
  /** The lines that a list names. */
  each(value: unknown): Line[]
}

const REFERENCE = 5

/** An attribute without its wrapper, or the wrapper of its type. */
function plain(value: unknown): unknown {
  return value && typeof value === 'object' && 'value' in value ? plain(value.value) : value
}

export function textOf(value: unknown): string {
  const text = plain(value)
  return typeof text === 'string' ? text.trim().slice(0, 200) : ''
}

export function numberOf(value: unknown): number | undefined {
  const number = Number(plain(value) ?? NaN)
  return Number.isFinite(number) ? number : undefined
}

export const refOf = (value: unknown): number | undefined =>
  value && typeof value === 'object' && 'type' in value && value.type === REFERENCE ? numberOf(value) : undefined

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])

export function linesOf(api: IfcAPI, model: number): Lines {
  const read = new Map<number, Line | undefined>()
  const names = new Map<number, string>()
  function line(ref: number): Line | undefined {
    if (read.has(ref)) return read.get(ref)
    const raw = api.GetLineType(model, ref) ? api.GetRawLineData(model, ref) : undefined
    if (raw && !names.has(raw.type)) names.set(raw.type, api.GetNameFromTypeCode(raw.type))
    read.set(ref, raw?.arguments && { ref, type: names.get(raw.type) ?? '', values: raw.arguments })
    return read.get(ref)
  }
  function at(value: unknown): Line | undefined {
    const ref = refOf(value)
    return ref ? line(ref) : undefined
  }
  return {
    all(type) {
      const refs = api.GetLineIDsWithType(model, api.GetTypeCodeFromName(type.toUpperCase()), true)
      return Array.from({ length: refs.size() }, (_, i) => refs.get(i))
        .sort((a, b) => a - b)
        .flatMap((ref) => line(ref) ?? [])
    },
    at,
    each: (value) => listOf(value).flatMap((each) => at(each) ?? []),
  }
}
