/** An underlay's file crosses from the window once. After that a house names it by a key, and is made whole here. */
import { z } from 'zod'
import { hashOf } from '../project/disk'
import { InputError } from '../project/errors'

/** Kept until the process ends, since an undo may want any of them back. */
const held = new Map<string, string>()

export async function holdAttachment(data: string): Promise<string> {
  const key = hashOf(data)
  if (!held.has(key)) held.set(key, data)
  return key
}

const lightHouse = z.looseObject({ attachments: z.array(z.looseObject({ held: z.string() })) })

/** Any other argument is left as it is. */
export function refilled(argument: unknown): unknown {
  // A refusal costs zod more than the rest of a request.
  const house = Object(argument).attachments ? lightHouse.safeParse(argument).data : undefined
  if (!house) return argument
  const attachments = house.attachments.map(({ held: key, ...rest }) => {
    if (!held.has(key)) throw new InputError("An underlay's file did not arrive. Use Download as JSON, and open that.")
    return { ...rest, data: held.get(key) }
  })
  return { ...(argument as object), attachments }
}
