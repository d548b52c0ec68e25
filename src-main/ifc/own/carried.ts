/** The house that one of our IFC files carries, with a record of each member as it was written. */
import type { House } from '@shared/house/schema'
import { LIMITS } from '@shared/schema/limits'
import { deflateSync, inflateSync } from 'node:zlib'
import { z } from 'zod'
import { InputError } from '../../project/errors'
import { houseFromJson } from '../../project/json'
import { REACHES } from './outline'

/** The GlobalIds of a member's pieces share this many first digits, so they are known even when they are ungrouped. */
export const STEM_DIGITS = 14

const record = z.object({
  id: z.string().max(LIMITS.characters),
  globalId: z.string().length(22),
  stem: z.string().length(STEM_DIGITS),
  count: z.int().min(0),
  corner: z.tuple([z.number(), z.number(), z.number()]),
  reach: z.array(z.number()).length(REACHES),
})

const contents = z.object({
  /** As JSON text, so that it is read as any house file is. */
  house: z.string(),
  members: z.array(record),
  notCarried: z.array(z.enum(['underlays', 'baselines'])).max(2),
})

type MemberRecord = z.output<typeof record>
export type Carried = Omit<z.output<typeof contents>, 'house'> & { house: House }

export const notCarriedOf = ({ levels, baselines }: House): Carried['notCarried'] => [
  ...(levels.some(({ underlay }) => underlay) ? (['underlays'] as const) : []),
  ...(baselines?.length ? (['baselines'] as const) : []),
]

const MARK = 'loadpath-house:'
const CHUNK = new RegExp(`^${MARK}(\\d+):([\\w+/=]*)$`)
/** Some programs keep no more than 255 characters of a property. */
const CHUNK_CHARACTERS = 228

/** As numbered chunks of base64, which no program needs to escape. */
export function packed(house: House, members: MemberRecord[]): string[] {
  const levels = house.levels.map((level) => ({ ...level, underlay: undefined }))
  const light = JSON.stringify({ ...house, levels, baselines: undefined, attachments: undefined })
  const data = deflateSync(JSON.stringify({ house: light, members, notCarried: notCarriedOf(house) })).toString(
    'base64',
  )
  return Array.from(
    { length: Math.ceil(data.length / CHUNK_CHARACTERS) },
    (_, i) => `${MARK}${i}:${data.slice(i * CHUNK_CHARACTERS, (i + 1) * CHUNK_CHARACTERS)}`,
  )
}

/** A program that saves the file may reorder its lines, or break them anywhere. */
function chunksIn(file: Buffer): string[] {
  const chunks = new Map<number, string>()
  const opening = `IFCTEXT('${MARK}`
  const text = file.toString('latin1').replace(/[\r\n]/g, '')
  for (let at = text.indexOf(opening); at >= 0; at = text.indexOf(opening, at + 1)) {
    const [, number, data] = CHUNK.exec(text.slice(at, at + 300).split("'")[1]) ?? []
    if (number) chunks.set(Number(number), data)
  }
  return [...chunks].sort(([a], [b]) => a - b).map(([, data]) => data)
}

function unpacked(chunks: string[]): z.output<typeof contents> | undefined {
  try {
    const json = inflateSync(Buffer.from(chunks.join(''), 'base64'), { maxOutputLength: LIMITS.textMb * 2 ** 20 })
    return contents.parse(JSON.parse(json.toString()))
  } catch {
    return undefined
  }
}

/** Nothing for another program's file. For one of ours whose house cannot be used, `lost` says why. */
export function carriedIn(bytes: Uint8Array): { carried?: Carried; lost?: string } {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  if (!file.includes("'Loadpath_Member'") && !file.includes(MARK)) return {}
  const found = unpacked(chunksIn(file))
  if (!found) return { lost: 'The house that it carried is missing or damaged.' }
  try {
    return { carried: { ...found, house: houseFromJson(found.house, 'The house that it carries') } }
  } catch (error) {
    if (error instanceof InputError) return { lost: error.message.split('\n')[0] }
    throw error
  }
}
