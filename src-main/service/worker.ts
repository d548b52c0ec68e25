/** The worker thread. It answers jobs in the order that they come. */
import type { Reply } from '@shared/api'
import { parentPort } from 'node:worker_threads'
import { JOBS, type Jobs } from './jobs'
import { replyFrom } from './reply'

parentPort?.on('message', async ({ ticket, job, args }: { ticket: number; job: keyof Jobs; args: unknown[] }) => {
  const reply: Reply = await replyFrom(() => Reflect.apply(JOBS[job], undefined, args))
  parentPort?.postMessage({ ticket, reply })
})
