/** Runs the engine's jobs in a worker thread, and starts a new one if it dies. */
import { Worker } from 'node:worker_threads'
import { InputError } from '../project/errors'
import type { Jobs } from './jobs'
import { explain, Written } from './reply'

export interface Engine {
  run<Job extends keyof Jobs>(job: Job, ...args: Parameters<Jobs[Job]>): Promise<Written>
  stop(): void
}

type Reply = { json: string } | { error: string }

/** Many times what a street of houses needs. */
const PATIENCE_MS = 120_000
const MEMORY_MB = 3072
/** V8 uses a third of it at a time, which is enough for the short-lived objects of one analysis. */
const YOUNG_MB = 192

export function startEngine(entry: URL, patienceMs = PATIENCE_MS): Engine {
  const waiting = new Map<number, (reply: Reply) => void>()
  let tickets = 0
  let fault: unknown
  let watchdog: NodeJS.Timeout | undefined
  let worker: Worker | null = start()

  /** Times the job at the head of the queue, so that an engine that hangs costs a message too. */
  function watch(): void {
    clearTimeout(watchdog)
    if (!waiting.size) return
    watchdog = setTimeout(() => {
      fault = new InputError('The analysis took too long and was stopped. Undo the last edit, or split the house.')
      void worker?.terminate()
    }, patienceMs).unref()
  }

  function start(): Worker {
    fault = 'the analysis was stopped'
    return new Worker(entry, {
      resourceLimits: { maxOldGenerationSizeMb: MEMORY_MB, maxYoungGenerationSizeMb: YOUNG_MB },
    })
      .on('message', ({ ticket, reply }: { ticket: number; reply: Reply }) => {
        waiting.get(ticket)?.(reply)
        waiting.delete(ticket)
        watch()
      })
      .on('error', (error) => (fault = error))
      .on('exit', () => {
        worker = null
        for (const answer of waiting.values()) answer({ error: explain(fault) })
        waiting.clear()
        watch()
      })
  }

  return {
    async run(job, ...args) {
      const ticket = tickets++
      const reply = await new Promise<Reply>((answer) => {
        waiting.set(ticket, answer)
        worker ??= start()
        if (waiting.size === 1) watch()
        worker.postMessage({ ticket, job, args })
      })
      if ('error' in reply) throw new InputError(reply.error)
      return new Written(reply.json)
    },
    stop: () => void worker?.terminate(),
  }
}
