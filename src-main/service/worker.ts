/** The worker thread. It answers jobs in the order that they come. */
import { parentPort } from 'node:worker_threads'
import { JOBS, type Jobs } from './jobs'
import { replyFrom, Written } from './reply'

parentPort?.on('message', async ({ ticket, job, args }: { ticket: number; job: keyof Jobs; args: unknown[] }) => {
  const reply = await replyFrom(() => new Written(JSON.stringify(Reflect.apply(JOBS[job], undefined, args))))
  parentPort?.postMessage({ ticket, reply })
})
