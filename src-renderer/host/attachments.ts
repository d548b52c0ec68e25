/** Takes the files of underlays and the logo out of what the window sends. The service puts them back where they are needed. */
import type { House } from '@shared/house/schema'
import type { Attachment } from '@shared/house/underlay-schema'

/** These methods never read a file, so the files are left out altogether. */
const ENGINE_ONLY = new Set(['analyze', 'inspect', 'traceForce', 'compare', 'rate', 'chosenSizes', 'frame'])

const keys = new WeakMap<Attachment, string>()

const hasFiles = (value: unknown): value is House & { attachments: Attachment[] } =>
  typeof value === 'object' && value !== null && Array.isArray((value as House).attachments)

function without(house: House): House {
  const bare = { ...house }
  delete bare.attachments
  return bare
}

/** Returns a call's arguments with each file left out, or replaced by the key that the service holds it under. */
export async function withoutFileData(
  method: string,
  args: unknown[],
  hold: (data: string) => Promise<string>,
): Promise<unknown[]> {
  async function named(file: Attachment): Promise<object> {
    const { data, ...rest } = file
    if (!keys.has(file)) keys.set(file, await hold(data))
    return { ...rest, held: keys.get(file) }
  }
  if (ENGINE_ONLY.has(method)) return args.map((value) => (hasFiles(value) ? without(value) : value))
  return Promise.all(
    args.map(async (value) => {
      if (!hasFiles(value)) return value
      // A document shows the logo, and no underlay.
      const files = value.attachments.filter(({ id }) => method !== 'render' || id === value.sheets?.logo)
      return { ...value, attachments: await Promise.all(files.map(named)) }
    }),
  )
}
