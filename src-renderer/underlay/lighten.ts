/** Takes the files of underlays out of what the window sends. The service puts them back where they are needed. */
import type { House } from '@shared/house/schema'
import type { Attachment } from '@shared/underlay/schema'

/** These never look at a file, so they are not even told of one. */
const ENGINE_ONLY = new Set(['analyze', 'revise', 'inspect', 'render', 'compare', 'rate', 'chosenSizes'])

const keys = new WeakMap<Attachment, string>()

const hasFiles = (value: unknown): value is House & { attachments: Attachment[] } =>
  typeof value === 'object' && value !== null && Array.isArray((value as House).attachments)

export function lighten(method: string, args: unknown[], hold: (data: string) => Promise<string>): Promise<unknown[]> {
  async function named(file: Attachment): Promise<object> {
    const { data, ...rest } = file
    if (!keys.has(file)) keys.set(file, await hold(data))
    return { ...rest, held: keys.get(file) }
  }
  return Promise.all(
    args.map(async (value) => {
      if (!hasFiles(value)) return value
      const { attachments, ...house } = value
      return ENGINE_ONLY.has(method) ? house : { ...house, attachments: await Promise.all(attachments.map(named)) }
    }),
  )
}
