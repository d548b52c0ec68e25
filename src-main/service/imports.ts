/** Imports each IFC file in a thread of its own, which can be stopped at once and is held to limits of memory and time. */
import { answerIn, type Reply } from '@shared/api'
import { IFC_LIMITS, type Imported, type ImportService } from '@shared/imports'
import type { Progress } from '@shared/report'
import { formatNumber } from '@shared/units'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { InputError } from '../project/errors'
import type { ImportJob, ImportMessage } from './import-worker'
import { explain } from './reply'

const SMALLER = 'Export the house alone, without its furniture, plants and site.'

export function createImports(
  entry = join(import.meta.dirname, 'import-worker.js'),
  limits: ImportJob['limits'] = IFC_LIMITS,
): ImportService & { cancelImports(): void } {
  const running = new Map<string, { progress: Progress; cancel(): void }>()
  return {
    async importIfc(ticket, file, placement) {
      running.get(ticket)?.cancel()
      const { promise, resolve } = Promise.withResolvers<Reply>()
      const job = { progress: { done: 0, doing: 'Starting' }, cancel: () => resolve({ value: null }) }
      running.set(ticket, job)
      const pastLimit = (needs: string) => (): void =>
        resolve({
          error: `${'path' in file ? file.path : file.name} ${needs} to read, which is Loadpath's limit. ${SMALLER}`,
        })
      const outOfMemory = pastLimit(`needs more than ${formatNumber(limits.memoryMegabytes)} MB of memory`)
      const timer = setTimeout(pastLimit(`takes more than ${limits.seconds} seconds`), limits.seconds * 1000)
      const worker = new Worker(entry, {
        workerData: { file, placement, limits } satisfies ImportJob,
        resourceLimits: { maxOldGenerationSizeMb: limits.memoryMegabytes / 2 },
        // What web-ifc prints is not for the user.
        stdout: true,
        stderr: true,
      })
        .on('message', (message: ImportMessage) => {
          if ('progress' in message) job.progress = message.progress
          else if ('reply' in message) resolve(message.reply)
          else outOfMemory()
        })
        .on('error', (error: NodeJS.ErrnoException) =>
          error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? outOfMemory() : resolve({ error: explain(error) }),
        )
        .on('exit', () => resolve({ error: explain('the import was not finished') }))
      for (const stream of [worker.stdout, worker.stderr]) stream.resume()
      const reply = await promise
      clearTimeout(timer)
      if (running.get(ticket) === job) running.delete(ticket)
      void worker.terminate()
      if ('error' in reply) throw new InputError(reply.error)
      return answerIn(reply) as Imported | null
    },
    importProgress: async (ticket) => running.get(ticket)?.progress ?? null,
    cancelImport: async (ticket) => running.get(ticket)?.cancel(),
    cancelImports: () => running.forEach((job) => job.cancel()),
  }
}
